/** The names and signatures that mods use most in UE1, as in Unreal Tournament. A function without a body is the host's. */
export const UE1_CLASSES = `
package Core

class Object;
  struct Vector { var float X, Y, Z; };
  struct Plane extends Vector { var float W; };
  struct Rotator { var int Pitch, Yaw, Roll; };
  enum ESheerAxis { SHEER_None, SHEER_XY, SHEER_XZ, SHEER_YX, SHEER_YZ, SHEER_ZX, SHEER_ZY };
  struct Scale { var vector Scale; var float SheerRate; var ESheerAxis SheerAxis; };
  struct Color { var byte R, G, B, A; };
  const RF_Transactional = 0x00000001;
  const RF_Public = 0x00000004;
  const RF_Transient = 0x00004000;
  const RF_NotForClient = 0x00100000;
  const RF_NotForServer = 0x00200000;
  const RF_NotForEdit = 0x00400000;
  const MaxInt = 0x7fffffff;
  const Pi = 3.1415926535897932;
  var const Object Outer;
  var const int ObjectFlags;
  var() const name Name;
  var() const class Class;
  preoperator bool !(bool A);
  operator(24) bool ==(bool A, bool B);
  operator(26) bool !=(bool A, bool B);
  operator(30) bool &&(bool A, bool B);
  operator(30) bool ^^(bool A, bool B);
  operator(32) bool ||(bool A, bool B);
  operator(34) byte *=(out byte A, byte B);
  operator(34) byte /=(out byte A, byte B);
  operator(34) byte +=(out byte A, byte B);
  operator(34) byte -=(out byte A, byte B);
  preoperator byte ++(out byte A);
  preoperator byte --(out byte A);
  postoperator byte ++(out byte A);
  postoperator byte --(out byte A);
  preoperator int ~(int A);
  preoperator int -(int A);
  operator(16) int *(int A, int B);
  operator(16) int /(int A, int B);
  operator(20) int +(int A, int B);
  operator(20) int -(int A, int B);
  operator(22) int <<(int A, int B);
  operator(22) int >>(int A, int B);
  operator(22) int >>>(int A, int B);
  operator(24) bool <(int A, int B);
  operator(24) bool >(int A, int B);
  operator(24) bool <=(int A, int B);
  operator(24) bool >=(int A, int B);
  operator(24) bool ==(int A, int B);
  operator(26) bool !=(int A, int B);
  operator(28) int &(int A, int B);
  operator(28) int ^(int A, int B);
  operator(28) int |(int A, int B);
  operator(34) int *=(out int A, float B);
  operator(34) int /=(out int A, float B);
  operator(34) int +=(out int A, int B);
  operator(34) int -=(out int A, int B);
  preoperator int ++(out int A);
  preoperator int --(out int A);
  postoperator int ++(out int A);
  postoperator int --(out int A);
  final native static function int Rand(int Max);
  final native static function int Min(int A, int B);
  final native static function int Max(int A, int B);
  final native static function int Clamp(int V, int A, int B);
  preoperator float -(float A);
  operator(12) float **(float A, float B);
  operator(16) float *(float A, float B);
  operator(16) float /(float A, float B);
  operator(18) float %(float A, float B);
  operator(20) float +(float A, float B);
  operator(20) float -(float A, float B);
  operator(24) bool <(float A, float B);
  operator(24) bool >(float A, float B);
  operator(24) bool <=(float A, float B);
  operator(24) bool >=(float A, float B);
  operator(24) bool ==(float A, float B);
  operator(24) bool ~=(float A, float B);
  operator(26) bool !=(float A, float B);
  operator(34) float *=(out float A, float B);
  operator(34) float /=(out float A, float B);
  operator(34) float +=(out float A, float B);
  operator(34) float -=(out float A, float B);
  final native static function float Abs(float A);
  final native static function float Sin(float A);
  final native static function float Cos(float A);
  final native static function float Tan(float A);
  final native static function float Atan(float A);
  final native static function float Exp(float A);
  final native static function float Loge(float A);
  final native static function float Sqrt(float A);
  final native static function float Square(float A);
  final native static function float FRand();
  final native static function float FMin(float A, float B);
  final native static function float FMax(float A, float B);
  final native static function float FClamp(float V, float A, float B);
  final native static function float Lerp(float Alpha, float A, float B);
  final native static function float Smerp(float Alpha, float A, float B);
  preoperator vector -(vector A);
  operator(16) vector *(vector A, float B);
  operator(16) vector *(float A, vector B);
  operator(16) vector *(vector A, vector B);
  operator(16) vector /(vector A, float B);
  operator(20) vector +(vector A, vector B);
  operator(20) vector -(vector A, vector B);
  operator(22) vector <<(vector A, rotator B);
  operator(22) vector >>(vector A, rotator B);
  operator(24) bool ==(vector A, vector B);
  operator(26) bool !=(vector A, vector B);
  operator(16) float Dot(vector A, vector B);
  operator(16) vector Cross(vector A, vector B);
  operator(34) vector *=(out vector A, float B);
  operator(34) vector *=(out vector A, vector B);
  operator(34) vector /=(out vector A, float B);
  operator(34) vector +=(out vector A, vector B);
  operator(34) vector -=(out vector A, vector B);
  final native static function float VSize(vector A);
  final native static function vector Normal(vector A);
  final native static function Invert(out vector X, out vector Y, out vector Z);
  final native static function vector VRand();
  final native static function vector MirrorVectorByNormal(vector Vect, vector Normal);
  operator(24) bool ==(rotator A, rotator B);
  operator(26) bool !=(rotator A, rotator B);
  operator(16) rotator *(rotator A, float B);
  operator(16) rotator *(float A, rotator B);
  operator(16) rotator /(rotator A, float B);
  operator(34) rotator *=(out rotator A, float B);
  operator(34) rotator /=(out rotator A, float B);
  operator(20) rotator +(rotator A, rotator B);
  operator(20) rotator -(rotator A, rotator B);
  operator(34) rotator +=(out rotator A, rotator B);
  operator(34) rotator -=(out rotator A, rotator B);
  final native static function GetAxes(rotator A, out vector X, out vector Y, out vector Z);
  final native static function GetUnAxes(rotator A, out vector X, out vector Y, out vector Z);
  final native static function rotator RotRand(optional bool bRoll);
  final native static function rotator OrthoRotation(vector X, vector Y, vector Z);
  final native static function rotator Normalize(rotator Rot);
  operator(40) string $(coerce string A, coerce string B);
  operator(40) string @(coerce string A, coerce string B);
  operator(24) bool <(string A, string B);
  operator(24) bool >(string A, string B);
  operator(24) bool <=(string A, string B);
  operator(24) bool >=(string A, string B);
  operator(24) bool ==(string A, string B);
  operator(26) bool !=(string A, string B);
  operator(24) bool ~=(string A, string B);
  operator(44) string $=(out string A, coerce string B);
  operator(44) string @=(out string A, coerce string B);
  operator(45) string -=(out string A, coerce string B);
  final native static function int Len(coerce string S);
  final native static function int InStr(coerce string S, coerce string t);
  final native static function string Mid(coerce string S, int i, optional int j);
  final native static function string Left(coerce string S, int i);
  final native static function string Right(coerce string S, int i);
  final native static function string Caps(coerce string S);
  final native static function string Chr(int i);
  final native static function int Asc(string S);
  final native static function string Locs(coerce string S);
  final native static function string Repl(coerce string Src, coerce string Match, coerce string With,
    optional bool bCaseSensitive);
  operator(24) bool ==(Object A, Object B);
  operator(26) bool !=(Object A, Object B);
  operator(24) bool ==(name A, name B);
  operator(26) bool !=(name A, name B);
  final native static function Log(coerce string S, optional name Tag);
  final native static function Warn(coerce string S);
  native static function string Localize(string SectionName, string KeyName, string PackageName);
  final native function GotoState(optional name NewState, optional name Label);
  final native function bool IsInState(name TestState);
  final native function name GetStateName();
  final native static function bool ClassIsChildOf(class TestClass, class ParentClass);
  final native function bool IsA(name ClassName);
  final native function Enable(name ProbeFunc);
  final native function Disable(name ProbeFunc);
  final native function string GetPropertyText(string PropName);
  final native function bool SetPropertyText(string PropName, string PropValue);
  final native static function name GetEnum(Object E, int i);
  final native static function Object DynamicLoadObject(string ObjectName, class ObjectClass, optional bool MayFail);
  final native function SaveConfig();
  final native function ClearConfig(optional string PropName);
  final native static function StaticSaveConfig();
  final native static function ResetConfig(optional string PropName);
  final native static function StaticClearConfig(optional string PropName);
  final native function float RandRange(float Min, float Max);
  event BeginState() {}
  event EndState() {}
  final native static function SetUTracing(bool bNewUTracing);
  final native static function bool IsUTracing();

class Commandlet extends Object;
  native event int Main(string Parms);

package Engine

class Actor extends Object;
  enum EPhysics { PHYS_None, PHYS_Walking, PHYS_Falling, PHYS_Swimming, PHYS_Flying, PHYS_Rotating, PHYS_Projectile,
    PHYS_Rolling, PHYS_Interpolating, PHYS_MovingBrush, PHYS_Spider, PHYS_Trailer };
  enum ENetRole { ROLE_None, ROLE_DumbProxy, ROLE_SimulatedProxy, ROLE_AutonomousProxy, ROLE_Authority };
  enum EDrawType { DT_None, DT_Sprite, DT_Mesh, DT_Brush, DT_RopeSprite, DT_VerticalSprite, DT_Terraform,
    DT_SpriteAnimOnce };
  enum ERenderStyle { STY_None, STY_Normal, STY_Masked, STY_Translucent, STY_Modulated };
  enum ESoundSlot { SLOT_None, SLOT_Misc, SLOT_Pain, SLOT_Interact, SLOT_Ambient, SLOT_Talk, SLOT_Interface };
  enum ELightType { LT_None, LT_Steady, LT_Pulse, LT_Blink, LT_Flicker, LT_Strobe, LT_BackdropLight, LT_SubtlePulse,
    LT_TexturePaletteOnce, LT_TexturePaletteLoop };
  enum ELightEffect { LE_None, LE_TorchWaver, LE_FireWaver, LE_WateryShimmer, LE_Searchlight, LE_SlowWave,
    LE_FastWave, LE_CloudCast, LE_StaticSpot, LE_Shock, LE_Disco, LE_Warp, LE_Spotlight, LE_NonIncidence, LE_Shell,
    LE_OmniBumpMap, LE_Interference, LE_Cylinder, LE_Rotor, LE_Unused };
  enum EDodgeDir { DODGE_None, DODGE_Left, DODGE_Right, DODGE_Forward, DODGE_Back, DODGE_Active, DODGE_Done };
  enum ETravelType { TRAVEL_Absolute, TRAVEL_Partial, TRAVEL_Relative };
  enum EInputAction { IST_None, IST_Press, IST_Hold, IST_Release, IST_Axis };
  enum EInputKey { IK_None, IK_LeftMouse, IK_RightMouse, IK_Cancel, IK_MiddleMouse, IK_Unknown05, IK_Unknown06,
    IK_Unknown07, IK_Backspace, IK_Tab, IK_Unknown0A, IK_Unknown0B, IK_Unknown0C, IK_Enter, IK_Unknown0E,
    IK_Unknown0F, IK_Shift, IK_Ctrl, IK_Alt, IK_Pause, IK_CapsLock, IK_MouseButton4, IK_MouseButton5,
    IK_MouseButton6, IK_MouseButton7, IK_MouseButton8, IK_Unknown1A, IK_Escape, IK_Unknown1C, IK_Unknown1D,
    IK_Unknown1E, IK_Unknown1F, IK_Space, IK_PageUp, IK_PageDown, IK_End, IK_Home, IK_Left, IK_Up, IK_Right, IK_Down,
    IK_Select, IK_Print, IK_Execute, IK_PrintScrn, IK_Insert, IK_Delete, IK_Help, IK_0, IK_1, IK_2, IK_3, IK_4, IK_5,
    IK_6, IK_7, IK_8, IK_9, IK_Unknown3A, IK_Unknown3B, IK_Unknown3C, IK_Unknown3D, IK_Unknown3E, IK_Unknown3F,
    IK_Unknown40, IK_A, IK_B, IK_C, IK_D, IK_E, IK_F, IK_G, IK_H, IK_I, IK_J, IK_K, IK_L, IK_M, IK_N, IK_O, IK_P,
    IK_Q, IK_R, IK_S, IK_T, IK_U, IK_V, IK_W, IK_X, IK_Y, IK_Z, IK_Unknown5B, IK_Unknown5C, IK_Unknown5D,
    IK_Unknown5E, IK_Unknown5F, IK_NumPad0, IK_NumPad1, IK_NumPad2, IK_NumPad3, IK_NumPad4, IK_NumPad5, IK_NumPad6,
    IK_NumPad7, IK_NumPad8, IK_NumPad9, IK_GreyStar, IK_GreyPlus, IK_Separator, IK_GreyMinus, IK_NumPadPeriod,
    IK_GreySlash, IK_F1, IK_F2, IK_F3, IK_F4, IK_F5, IK_F6, IK_F7, IK_F8, IK_F9, IK_F10, IK_F11, IK_F12, IK_F13,
    IK_F14, IK_F15, IK_F16, IK_F17, IK_F18, IK_F19, IK_F20, IK_F21, IK_F22, IK_F23, IK_F24, IK_Unknown88,
    IK_Unknown89, IK_Unknown8A, IK_Unknown8B, IK_Unknown8C, IK_Unknown8D, IK_Unknown8E, IK_Unknown8F, IK_NumLock,
    IK_ScrollLock, IK_Unknown92, IK_Unknown93, IK_Unknown94, IK_Unknown95, IK_Unknown96, IK_Unknown97, IK_Unknown98,
    IK_Unknown99, IK_Unknown9A, IK_Unknown9B, IK_Unknown9C, IK_Unknown9D, IK_Unknown9E, IK_Unknown9F, IK_LShift,
    IK_RShift, IK_LControl, IK_RControl, IK_UnknownA4, IK_UnknownA5, IK_UnknownA6, IK_UnknownA7, IK_UnknownA8,
    IK_UnknownA9, IK_UnknownAA, IK_UnknownAB, IK_UnknownAC, IK_UnknownAD, IK_UnknownAE, IK_UnknownAF, IK_UnknownB0,
    IK_UnknownB1, IK_UnknownB2, IK_UnknownB3, IK_UnknownB4, IK_UnknownB5, IK_UnknownB6, IK_UnknownB7, IK_UnknownB8,
    IK_UnknownB9, IK_Semicolon, IK_Equals, IK_Comma, IK_Minus, IK_Period, IK_Slash, IK_Tilde, IK_UnknownC1,
    IK_UnknownC2, IK_UnknownC3, IK_UnknownC4, IK_UnknownC5, IK_UnknownC6, IK_UnknownC7, IK_Joy1, IK_Joy2, IK_Joy3,
    IK_Joy4, IK_Joy5, IK_Joy6, IK_Joy7, IK_Joy8, IK_Joy9, IK_Joy10, IK_Joy11, IK_Joy12, IK_Joy13, IK_Joy14, IK_Joy15,
    IK_Joy16, IK_UnknownD8, IK_UnknownD9, IK_UnknownDA, IK_LeftBracket, IK_Backslash, IK_RightBracket,
    IK_SingleQuote, IK_UnknownDF, IK_JoyX, IK_JoyY, IK_JoyZ, IK_JoyR, IK_MouseX, IK_MouseY, IK_MouseZ, IK_MouseW,
    IK_JoyU, IK_JoyV, IK_UnknownEA, IK_UnknownEB, IK_MouseWheelUp, IK_MouseWheelDown, IK_Unknown10E, UK_Unknown10F,
    IK_JoyPovUp, IK_JoyPovDown, IK_JoyPovLeft, IK_JoyPovRight, IK_UnknownF4, IK_UnknownF5, IK_Attn, IK_CrSel,
    IK_ExSel, IK_ErEof, IK_Play, IK_Zoom, IK_NoName, IK_PA1, IK_OEMClear };
  struct PointRegion { var ZoneInfo Zone; var int iLeaf; var byte ZoneNumber; };
  var() const bool bStatic, bNoDelete, bNetTemporary, bNetOptional, bCollideActors;
  var() bool bHidden, bCanTeleport, bOwnerNoSee, bOnlyOwnerSee, bAlwaysRelevant, bHighDetail, bStasis, bForceStasis,
    bHiddenEd, bDirectional, bEdShouldSnap, bDifficulty0, bDifficulty1, bDifficulty2, bDifficulty3, bSinglePlayer,
    bNet, bNetSpecial, bUnlit, bNoSmooth, bParticles, bRandomFrame, bMeshEnviroMap, bMeshCurvy, bFilterByVolume,
    bShadowCast, bGameRelevant, bIsSecretGoal, bIsKillGoal, bIsItemGoal, bCollideWhenPlacing, bTravel, bMovable,
    bCollideWorld, bBlockActors, bBlockPlayers, bProjTarget, bSpecialLit, bActorShadows, bCorona, bLensFlare,
    bBounce, bFixedRotationDir, bRotateToDesired;
  var bool bAnimFinished, bAnimLoop, bAnimNotify, bAnimByOwner, bLightChanged, bDynamicLight, bTimerLoop,
    bReplicateInstigator, bTrailerSameRotation, bTrailerPrePivot, bClientAnim, bSimFall, bEdLocked, bEdSnap,
    bScriptInitialized, bHurtEntry, bCarriedItem, bForcePhysicsUpdate, bInterpolating;
  var const bool bDeleteMe, bAssimilated, bTicked, bIsMover, bAlwaysTick, bIsPawn, bSelected, bMemorized,
    bHighlighted, bTempEditor, bJustTeleported, bNetInitial, bNetOwner, bNetRelevant, bNetSee, bNetHear, bNetFeel,
    bSimulatedPawn, bDemoRecording, bClientDemoRecording, bClientDemoNetFunc;
  var() const EPhysics Physics;
  var ENetRole Role;
  var() ENetRole RemoteRole;
  var const int NetTag, LatentInt, CollisionTag, LightingTag, OtherTag, ExtraTag, SpecialTag;
  var const Actor Owner, Base, LatentActor, Touching[4], Deleted;
  var() name InitialState, Group, AnimSequence, Tag, Event, AttachTag;
  var float TimerRate, TweenRate, PhysAlpha, PhysRate, AnimLast, AnimMinRate, OldAnimRate;
  var const float TimerCounter, LatentFloat;
  var() float LifeSpan, AnimFrame, AnimRate, LODBias, OddsOfAppearing, DrawScale, ScaleGlow, VisibilityRadius,
    VisibilityHeight, SpriteProjForward, TransientSoundVolume, TransientSoundRadius, Mass, Buoyancy, NetPriority,
    NetUpdateFrequency;
  var Animation SkelAnim;
  var const LevelInfo Level;
  var const Level XLevel;
  var Actor Target, HitActor, PendingTouch;
  var Pawn Instigator;
  var() Sound AmbientSound;
  var Inventory Inventory;
  var const PointRegion Region;
  var const byte StandingCount, MiscNumber, LatentByte;
  var() byte TransientSoundPriority, AmbientGlow, Fatness, SoundRadius, SoundVolume, SoundPitch, SoundPriority,
    LightBrightness, LightHue, LightSaturation, LightRadius, LightPeriod, LightPhase, LightCone, VolumeBrightness,
    VolumeRadius, VolumeFog;
  var() const vector Location;
  var() const rotator Rotation;
  var const vector OldLocation, ColLocation;
  var() vector Velocity;
  var vector Acceleration, PrePivot;
  var() EDrawType DrawType;
  var() ERenderStyle Style;
  var() Texture Sprite, Texture, Skin, MultiSkins[8];
  var() Mesh Mesh;
  var const Model Brush;
  var() const float CollisionRadius, CollisionHeight;
  var() ELightType LightType;
  var() ELightEffect LightEffect;
  var EDodgeDir DodgeDir;
  var() rotator RotationRate, DesiredRotation;
  var Plane SimAnim;
  var() class<RenderIterator> RenderIteratorClass;
  var RenderIterator RenderInterface;
  native function string ConsoleCommand(string Command);
  final native function Error(coerce string S);
  final latent native function Sleep(float Seconds);
  final native function SetCollision(optional bool NewColActors, optional bool NewBlockActors,
    optional bool NewBlockPlayers);
  final native function bool SetCollisionSize(float NewRadius, float NewHeight);
  final native function bool Move(vector Delta);
  final native function bool SetLocation(vector NewLocation);
  final native function bool SetRotation(rotator NewRotation);
  final native function bool MoveSmooth(vector Delta);
  final native function AutonomousPhysics(float DeltaSeconds);
  final native function SetBase(Actor NewBase);
  final native function SetOwner(Actor NewOwner);
  final native function PlayAnim(name Sequence, optional float Rate, optional float TweenTime);
  final native function LoopAnim(name Sequence, optional float Rate, optional float TweenTime,
    optional float MinRate);
  final native function TweenAnim(name Sequence, float Time);
  final native function bool IsAnimating();
  final native function name GetAnimGroup(name Sequence);
  final latent native function FinishAnim();
  final native function bool HasAnim(name Sequence);
  event AnimEnd();
  final native function LinkSkelAnim(Animation Anim);
  final latent native function FinishInterpolation();
  final native function SetPhysics(EPhysics newPhysics);
  event Spawned() {}
  event Destroyed() {}
  event Expired() {}
  event GainedChild(Actor Other) {}
  event LostChild(Actor Other) {}
  event Tick(float DeltaTime) {}
  event Trigger(Actor Other, Pawn EventInstigator);
  event UnTrigger(Actor Other, Pawn EventInstigator);
  event BeginEvent();
  event EndEvent();
  event Timer() {}
  event HitWall(vector HitNormal, Actor HitWall);
  event Falling();
  event Landed(vector HitNormal);
  event ZoneChange(ZoneInfo NewZone);
  event Touch(Actor Other);
  event PostTouch(Actor Other) {}
  event UnTouch(Actor Other);
  event Bump(Actor Other);
  event BaseChange();
  event Attach(Actor Other);
  event Detach(Actor Other) {}
  event KillCredit(Actor Other) {}
  event Actor SpecialHandling(Pawn Other);
  event bool EncroachingOn(Actor Other);
  event EncroachedBy(Actor Other);
  event InterpolateEnd(Actor Other);
  event EndedRotation() {}
  event FellOutOfWorld();
  event KilledBy(Pawn EventInstigator);
  event TakeDamage(int Damage, Pawn EventInstigator, vector HitLocation, vector Momentum, name DamageType);
  final native function Actor Trace(out vector HitLocation, out vector HitNormal, vector TraceEnd,
    optional vector TraceStart, optional bool bTraceActors, optional vector Extent);
  final native function bool FastTrace(vector TraceEnd, optional vector TraceStart);
  final native function Actor Spawn(class<Actor> SpawnClass, optional Actor SpawnOwner, optional name SpawnTag,
    optional vector SpawnLocation, optional rotator SpawnRotation);
  final native function bool Destroy();
  final native function SetTimer(float NewTimerRate, bool bLoop);
  final native function PlaySound(Sound Sound, optional ESoundSlot Slot, optional float Volume,
    optional bool bNoOverride, optional float Radius, optional float Pitch);
  final native function PlayOwnedSound(Sound Sound, optional ESoundSlot Slot, optional float Volume,
    optional bool bNoOverride, optional float Radius, optional float Pitch);
  native event DemoPlaySound(Sound Sound, optional ESoundSlot Slot, optional float Volume, optional bool bNoOverride,
    optional float Radius, optional float Pitch);
  final native function float GetSoundDuration(Sound Sound);
  final native function MakeNoise(float Loudness);
  final native function bool PlayerCanSeeMe();
  event bool PreTeleport(Teleporter InTeleporter) {}
  event PostTeleport(Teleporter OutTeleporter) {}
  event BeginPlay() {}
  final native function string GetMapName(string NameEnding, string MapName, int Dir);
  final native function GetNextSkin(string Prefix, string CurrentSkin, int Dir, out string SkinName,
    out string SkinDesc);
  final native function string GetURLMap();
  final native function string GetNextInt(string ClassName, int Num);
  final native function GetNextIntDesc(string ClassName, int Num, out string Entry, out string Description);
  final native function bool GetCacheEntry(int Num, out string GUID, out string Filename);
  final native function bool MoveCacheEntry(string GUID, optional string NewFilename);
  final iterator native function AllActors(class<Actor> BaseClass, out Actor Actor, optional name MatchTag);
  final iterator native function ChildActors(class<Actor> BaseClass, out Actor Actor);
  final iterator native function BasedActors(class<Actor> BaseClass, out Actor Actor);
  final iterator native function TouchingActors(class<Actor> BaseClass, out Actor Actor);
  final iterator native function TraceActors(class<Actor> BaseClass, out Actor Actor, out vector HitLoc,
    out vector HitNorm, vector End, optional vector Start, optional vector Extent);
  final iterator native function RadiusActors(class<Actor> BaseClass, out Actor Actor, float Radius,
    optional vector Loc);
  final iterator native function VisibleActors(class<Actor> BaseClass, out Actor Actor, optional float Radius,
    optional vector Loc);
  final iterator native function VisibleCollidingActors(class<Actor> BaseClass, out Actor Actor,
    optional float Radius, optional vector Loc, optional bool bIgnoreHidden, optional bool bAddOtherRadius);
  event RenderOverlays(Canvas Canvas);
  event PreBeginPlay() {}
  event BroadcastMessage(coerce string Msg, optional bool bBeep, optional name Type);
  event BroadcastLocalizedMessage(class<LocalMessage> Message, optional int Switch,
    optional PlayerReplicationInfo RelatedPRI_1, optional PlayerReplicationInfo RelatedPRI_2,
    optional Object OptionalObject);
  event PostBeginPlay() {}
  event SetInitialState() { if (InitialState == '') GotoState('Auto'); else GotoState(InitialState); }
  event PostNetBeginPlay() {}
  final function HurtRadius(float DamageAmount, float DamageRadius, name DamageName, float Momentum,
    vector HitLocation);
  event TravelPreAccept();
  event TravelPostAccept();
  event RenderTexture(ScriptedTexture Tex) {}
  function BecomeViewTarget();
  function string GetItemName(string FullName);
  function string GetHumanName();
  function SetDisplayProperties(ERenderStyle NewStyle, Texture NewTexture, bool bLighting, bool bEnviroMap);
  function SetDefaultDisplayProperties();
  defaultproperties { bHidden=False bAnimFinished=False bAnimLoop=False bAnimNotify=False bAnimByOwner=False
    bDeleteMe=False bDynamicLight=False bTimerLoop=False bCanTeleport=False bOwnerNoSee=False bOnlyOwnerSee=False
    bIsMover=False bAlwaysRelevant=False bAlwaysTick=False bHighDetail=False bStasis=False bForceStasis=False
    bIsPawn=False bNetTemporary=False bNetOptional=False bReplicateInstigator=False bTrailerSameRotation=False
    bTrailerPrePivot=False bClientAnim=False bSimFall=False Physics=PHYS_None Role=ROLE_Authority
    RemoteRole=ROLE_DumbProxy TimerRate=0 TimerCounter=0 LifeSpan=0 AnimFrame=0 AnimRate=0 TweenRate=0 LODBias=1
    StandingCount=0 MiscNumber=0 LatentByte=0 TransientSoundPriority=16 LatentInt=0 LatentFloat=0 OddsOfAppearing=1
    bHiddenEd=False bDirectional=False bSelected=False bMemorized=False bHighlighted=False bEdLocked=False
    bEdShouldSnap=False bDifficulty0=True bDifficulty1=True bDifficulty2=True bDifficulty3=True bSinglePlayer=True
    bNet=True bNetSpecial=True bScriptInitialized=False DrawType=DT_Sprite Style=STY_Normal DrawScale=1 ScaleGlow=1
    VisibilityRadius=0 VisibilityHeight=0 AmbientGlow=0 Fatness=128 SpriteProjForward=32 bUnlit=False
    bNoSmooth=False bParticles=False bRandomFrame=False bMeshEnviroMap=False bMeshCurvy=False bFilterByVolume=False
    bShadowCast=False bHurtEntry=False bGameRelevant=False bCarriedItem=False bForcePhysicsUpdate=False
    bIsSecretGoal=False bIsKillGoal=False bIsItemGoal=False bCollideWhenPlacing=False bTravel=False bMovable=True
    SoundRadius=32 SoundVolume=128 SoundPitch=64 SoundPriority=16 TransientSoundVolume=1 TransientSoundRadius=0
    CollisionRadius=22 CollisionHeight=22 bCollideActors=False bCollideWorld=False bBlockActors=False
    bBlockPlayers=False bProjTarget=False LightBrightness=0 LightHue=0 LightSaturation=0 LightRadius=0 LightPeriod=0
    LightPhase=0 LightCone=0 VolumeBrightness=0 VolumeRadius=0 VolumeFog=0 bSpecialLit=False bActorShadows=False
    bCorona=False bLensFlare=False bBounce=False bFixedRotationDir=False bRotateToDesired=False bInterpolating=False
    bJustTeleported=True Mass=100 Buoyancy=0 PhysAlpha=0 PhysRate=0 AnimLast=0 AnimMinRate=0 OldAnimRate=0
    NetPriority=1 NetUpdateFrequency=100 bNetInitial=False bNetOwner=False bNetRelevant=False bNetSee=False
    bNetHear=False bNetFeel=False bSimulatedPawn=False bDemoRecording=False bClientDemoRecording=False
    bClientDemoNetFunc=False }

class Info extends Actor;
  defaultproperties { bHidden=True NetUpdateFrequency=4 }

class ZoneInfo extends Info;
  var() vector ZoneGravity, ZoneVelocity, ViewFlash, ViewFog;
  var int NumCarcasses;
  var() int DamagePerSec;
  var() name DamageType;
  var() string ZoneName;
  var() Sound EntrySound, ExitSound;
  var() class<Actor> EntryActor, ExitActor;
  var() bool bWaterZone, bNeutralZone, bPainZone, bDestructive;
  event ActorEntered(Actor Other);
  event ActorLeaving(Actor Other);
  defaultproperties { bAlwaysRelevant=True NetUpdateFrequency=2 }

class LevelInfo extends ZoneInfo;
  enum ENetMode { NM_Standalone, NM_DedicatedServer, NM_ListenServer, NM_Client };
  var() float TimeDilation, Brightness;
  var float TimeSeconds;
  var int Year, Month, Day, Hour, Minute, Second;
  var() string Title, Author, IdealPlayerCount;
  var string Pauser, EngineVersion;
  var bool bHighDetailMode, bDropDetail;
  var() bool bHumansOnly;
  var Texture DefaultTexture;
  var ENetMode NetMode;
  var GameInfo Game;
  var const NavigationPoint NavigationPointList;
  var const Pawn PawnList;
  native function string GetAddressURL();
  event ServerTravel(string URL, bool bItems);
  defaultproperties { TimeDilation=1 bHighDetailMode=True Brightness=1 bHiddenEd=True }

class Pawn extends Actor;
  enum EAttitude { ATTITUDE_Fear, ATTITUDE_Hate, ATTITUDE_Frenzy, ATTITUDE_Threaten, ATTITUDE_Ignore,
    ATTITUDE_Friendly, ATTITUDE_Follow };
  enum EIntelligence { BRAINS_NONE, BRAINS_REPTILE, BRAINS_MAMMAL, BRAINS_HUMAN };
  var bool bBehindView, bIsPlayer, bJustLanded, bUpAndOut, bIsWalking, bCanJump, bCanWalk, bCanSwim, bCanFly,
    bCanOpenDoors, bCanDoSpecial, bDrowning, bFromWall, bHunting, bAvoidLedges, bJumpOffPawn, bAutoActivate,
    bIsHuman, bIsFemale, bIsMultiSkinned, bCountJumps;
  var() bool bCanStrafe;
  var float PainTime, SpeechTime, MoveTimer, DesiredSpeed, MaxDesiredSpeed, MinHitWall, Alertness, LastSeenTime,
    EyeHeight, SpecialPause, LastPainSound, SoundDampening, DamageScaling;
  var PointRegion FootRegion, HeadRegion;
  var Actor MoveTarget, FaceTarget;
  var vector Destination, Focus, LastSeenPos;
  var() float MeleeRange, GroundSpeed, WaterSpeed, AirSpeed, AccelRate, JumpZ, MaxStepHeight, AirControl,
    SightRadius, PeripheralVision, HearingThreshold, BaseEyeHeight, FovAngle, ReducedDamagePct, UnderWaterTime,
    Skill, CombatStyle;
  var() byte Visibility, VoicePitch;
  var Pawn Enemy;
  var Weapon Weapon, PendingWeapon;
  var Inventory SelectedItem;
  var rotator ViewRotation;
  var const vector Floor;
  var int DieCount, KillCount, Spree;
  var() int Health;
  var() string SelectionMesh, SpecialMesh, MenuName, VoiceType;
  var() name ReducedDamageType, AlarmTag;
  var() EAttitude AttitudeToPlayer;
  var() EIntelligence Intelligence;
  var const Pawn nextPawn;
  var() Sound HitSound1, HitSound2, Land, Die, WaterStep;
  var byte bDuck, bFire, bAltFire;
  var NavigationPoint home;
  var name NextState, NextLabel, PlayerReStartState;
  var Decoration carriedDecoration;
  var() class<PlayerReplicationInfo> PlayerReplicationInfoClass;
  var PlayerReplicationInfo PlayerReplicationInfo;
  var Decal Shadow;
  final latent native function MoveTo(vector NewDestination, optional float speed);
  final latent native function MoveToward(Actor NewTarget, optional float speed);
  final latent native function StrafeTo(vector NewDestination, vector NewFocus);
  final latent native function StrafeFacing(vector NewDestination, Actor NewTarget);
  final latent native function TurnTo(vector NewFocus);
  final latent native function TurnToward(Actor NewTarget);
  final native function bool LineOfSightTo(Actor Other);
  final native function bool CanSee(Actor Other);
  final native function Actor FindPathTo(vector aPoint, optional bool bSinglePath, optional bool bClearPaths);
  final native function Actor FindPathToward(Actor anActor, optional bool bSinglePath, optional bool bClearPaths);
  final native function NavigationPoint FindRandomDest(optional bool bClearPaths);
  final native function vector EAdjustJump();
  final native function bool pointReachable(vector aPoint);
  final native function bool actorReachable(Actor anActor);
  final native function bool PickWallAdjust();
  final latent native function WaitForLanding();
  final native function Actor FindBestInventoryPath(out float MinWeight, bool bPredictRespawns);
  final native function Pawn PickTarget(out float bestAim, out float bestDist, vector FireDir, vector projStart);
  native function StopWaiting();
  event MayFall() {}
  event ClientMessage(coerce string S, optional name Type, optional bool bBeep);
  event ReceiveLocalizedMessage(class<LocalMessage> Message, optional int Switch,
    optional PlayerReplicationInfo RelatedPRI_1, optional PlayerReplicationInfo RelatedPRI_2,
    optional Object OptionalObject);
  function PlayRecoil(float Rate) {}
  function SpecialFire() {}
  function bool CheckFutureSight(float DeltaTime);
  function RestartPlayer() {}
  function SendGlobalMessage(PlayerReplicationInfo Recipient, name MessageType, byte MessageID, float Wait);
  function SendTeamMessage(PlayerReplicationInfo Recipient, name MessageType, byte MessageID, float Wait);
  function FearThisSpot(Actor ASpot) {}
  function AddVelocity(vector NewVelocity);
  function ClientSetRotation(rotator NewRotation);
  function ClientReStart();
  function ClientGameEnded();
  function NextItem();
  function Inventory FindInventoryType(class DesiredClass);
  function bool AddInventory(Inventory NewItem);
  function bool DeleteInventory(Inventory Item);
  function ChangedWeapon();
  function JumpOffPawn();
  event LongFall() {}
  function PreSetMovement();
  static function SetMultiSkin(Actor SkinActor, string SkinName, string FaceName, byte TeamNum);
  static function GetMultiSkin(Actor SkinActor, out string SkinName, out string FaceName);
  static function bool SetSkinElement(Actor SkinActor, int SkinNo, string SkinName, string DefaultSkinName);
  function PlayRunning() {}
  function PlayWalking();
  function PlayWaiting() {}
  function PlayMovingAttack();
  function PlayWaitingAmbush();
  function TweenToFighter(float tweentime) {}
  function TweenToRunning(float tweentime);
  function TweenToWalking(float tweentime);
  function TweenToPatrolStop(float tweentime);
  function TweenToWaiting(float tweentime);
  function PlayThreatening();
  function PlayPatrolStop();
  function PlayTurning();
  function PlayBigDeath(name DamageType) {}
  function PlayHeadDeath(name DamageType) {}
  function PlayLeftDeath(name DamageType) {}
  function PlayRightDeath(name DamageType) {}
  function PlayGutDeath(name DamageType) {}
  function PlayDying(name DamageType, vector HitLoc);
  function PlayGutHit(float tweentime);
  function PlayHeadHit(float tweentime);
  function PlayLeftHit(float tweentime);
  function PlayRightHit(float tweentime);
  function FireWeapon() {}
  function Actor TraceShot(out vector HitLocation, out vector HitNormal, vector EndTrace, vector StartTrace);
  function bool AdjustHitLocation(out vector HitLocation, vector TraceDir);
  function PlayTakeHit(float tweentime, vector HitLoc, int damage);
  function PlayVictoryDance();
  function PlayOutOfWater();
  function PlayDive() {}
  function TweenToFalling() {}
  function PlayInAir() {}
  function PlayDuck() {}
  function PlayCrawling() {}
  function PlayLanded(float impactVel);
  function PlayFiring() {}
  function PlayWeaponSwitch(Weapon NewWeapon) {}
  function TweenToSwimming(float tweentime) {}
  function PlayTakeHitSound(int Damage, name damageType, int Mult);
  function Gasp() {}
  function StopFiring() {}
  function ShakeView(float shaketime, float RollMag, float vertmag);
  function rotator AdjustAim(float projSpeed, vector projStart, int aimerror, bool bLeadTarget, bool bWarnTarget);
  function rotator AdjustToss(float projSpeed, vector projStart, int aimerror, bool bLeadTarget, bool bWarnTarget);
  function WarnTarget(Pawn shooter, float projSpeed, vector FireDir) {}
  function SetMovementPhysics() {}
  function PlayHit(float Damage, vector HitLocation, name damageType, vector Momentum);
  function PlayDeathHit(float Damage, vector HitLocation, name damageType, vector Momentum) {}
  function Died(Pawn Killer, name damageType, vector HitLocation);
  function bool Gibbed(name damageType);
  function Carcass SpawnCarcass();
  event HearNoise(float Loudness, Actor NoiseMaker) {}
  event SeePlayer(Actor Seen) {}
  event EnemyNotVisible() {}
  function Killed(Pawn Killer, Pawn Other, name damageType);
  function string KillMessage(name damageType, Pawn Other);
  function damageAttitudeTo(Pawn Other);
  event FootZoneChange(ZoneInfo newFootZone);
  event HeadZoneChange(ZoneInfo newHeadZone);
  event SpeechTimer() {}
  event PainTimer();
  function bool CheckWaterJump(out vector WallNormal);
  function bool SwitchToBestWeapon();
  state Dying {}
  state GameEnded {}
  defaultproperties { MaxDesiredSpeed=1 GroundSpeed=320 WaterSpeed=200 AccelRate=500 JumpZ=325 MaxStepHeight=25
    Visibility=128 SightRadius=2500 HearingThreshold=1 FovAngle=90 Health=100 SoundDampening=1 DamageScaling=1
    bCanTeleport=True bStasis=True bIsPawn=True RemoteRole=ROLE_SimulatedProxy bDirectional=True bIsKillGoal=True
    SoundRadius=9 SoundVolume=240 TransientSoundVolume=2 bCollideActors=True bCollideWorld=True bBlockActors=True
    bBlockPlayers=True bProjTarget=True bRotateToDesired=True NetPriority=2 }

class Inventory extends Actor;
  var() byte AutoSwitchPriority, InventoryGroup;
  var() bool bActivatable, bDisplayableInv, bIsAnArmor, bMuzzleFlashParticles;
  var bool bActive, bHeldItem, bTossedOut;
  var() string PickupMessage, ItemName;
  var() float RespawnTime, PlayerViewScale, BobDamping, MaxDesireability, MuzzleFlashScale;
  var() vector PlayerViewOffset;
  var() Mesh PlayerViewMesh, PickupViewMesh, ThirdPersonMesh, MuzzleFlashMesh;
  var() Texture StatusIcon, MuzzleFlashTexture, Icon;
  var() name ProtectionType1, ProtectionType2;
  var() int Charge, ArmorAbsorption, AbsorptionPriority;
  var byte FlashCount, OldFlashCount;
  var() ERenderStyle MuzzleFlashStyle;
  var() Sound PickupSound, ActivateSound, DeActivateSound, RespawnSound;
  var() class<LocalMessage> PickupMessageClass;
  event float BotDesireability(Pawn Bot);
  final function vector CalcDrawOffset();
  function BecomePickup();
  function BecomeItem();
  function GiveTo(Pawn Other);
  function Inventory SpawnCopy(Pawn Other);
  function SetRespawn();
  function Activate();
  function bool HandlePickupQuery(Inventory Item);
  function DropFrom(vector StartLocation);
  function Fire(float Value);
  function AltFire(float Value);
  function Use(Pawn User) {}
  function int ReduceDamage(int Damage, name DamageType, vector HitLocation);
  function OwnerJumped();
  function ChangedWeapon();
  function SetOwnerDisplay();
  auto state Pickup {}
  state Activated {}
  state Sleeping {}
  state Idle2 {}
  defaultproperties { PlayerViewScale=1 MuzzleFlashStyle=STY_None RemoteRole=ROLE_SimulatedProxy DrawType=DT_Mesh
    AmbientGlow=255 bIsItemGoal=True bTravel=True CollisionRadius=30 CollisionHeight=30 bCollideActors=True
    bFixedRotationDir=True NetPriority=1.4 NetUpdateFrequency=10 }

class Bitmap extends Object;
  var const int USize, VSize;

class Texture extends Bitmap;
  enum ELODSet { LODSET_None, LODSET_World, LODSET_Skin };
  var() float Alpha, DrawScale;
  var bool bInvisible;
  var() bool bNoSmooth, bUnlit;
  var const bool bMirrored;
  var() ELODSet LODSet;
  defaultproperties { DrawScale=1 }

class NavigationPoint extends Actor;
  var bool taken, bSpecialCost;
  var const NavigationPoint nextNavigationPoint;
  event int SpecialCost(Pawn Seeker) {}
  function PlayTeleportEffect(Actor Incoming, bool bOut);
  defaultproperties { bHidden=True bCollideWhenPlacing=True CollisionRadius=46 CollisionHeight=50 }

class Teleporter extends NavigationPoint;
  var() string URL;
  var() bool bEnabled;
  defaultproperties { bEnabled=True RemoteRole=ROLE_SimulatedProxy bDirectional=True SoundVolume=128
    CollisionRadius=18 CollisionHeight=40 bCollideActors=True }

class Canvas extends Object;
  enum FontFamily { FF_Arial, FF_Times, FF_Courier, FF_Tahoma };
  var Font Font, SmallFont, MedFont, BigFont, LargeFont;
  var float SpaceX, OrgX, OrgY, ClipX, ClipY, CurX, CurY, Z;
  var byte Style;
  var Color DrawColor;
  var bool bCenter, bNoSmooth;
  final native function StrLen(coerce string String, out float XL, out float YL);
  final native function DrawText(coerce string Text, optional bool CR);
  final native function DrawTile(Texture Tex, float XL, float YL, float U, float V, float UL, float VL);
  final native function DrawActor(Actor A, bool WireFrame, optional bool ClearZ);
  final native function DrawTextClipped(coerce string Text, optional bool bCheckHotKey);
  final native function TextSize(coerce string String, out float XL, out float YL);
  final native function DrawClippedActor(Actor A, bool WireFrame, int X, int Y, int XB, int YB, optional bool ClearZ);
  final native static function Font CreateFont(FontFamily Font, int Size, bool Bold, bool Italic, bool Underlined,
    bool DPIScaled, bool AntiAliased);
  event Reset();
  final function SetPos(float X, float Y);
  final function SetOrigin(float X, float Y);
  final function SetClip(float X, float Y);
  final function DrawIcon(Texture Tex, float Scale);
  defaultproperties { Z=1 Style=1 }

class LocalMessage extends Info;
  var bool bComplexString, bIsSpecial, bIsUnique, bIsConsoleMessage, bFadeMessage, bBeep, bCenter;
  var int Lifetime;
  var Color DrawColor;
  var float XPos, YPos;
  static function RenderComplexMessage(Canvas Canvas, out float XL, out float YL, optional string MessageString,
    optional int Switch, optional PlayerReplicationInfo RelatedPRI_1, optional PlayerReplicationInfo RelatedPRI_2,
    optional Object OptionalObject) {}
  static function string GetString(optional int Switch, optional PlayerReplicationInfo RelatedPRI_1,
    optional PlayerReplicationInfo RelatedPRI_2, optional Object OptionalObject);
  static function string AssembleString(HUD myHUD, optional int Switch, optional PlayerReplicationInfo RelatedPRI_1,
    optional string MessageString);
  static function ClientReceive(PlayerPawn P, optional int Switch, optional PlayerReplicationInfo RelatedPRI_1,
    optional PlayerReplicationInfo RelatedPRI_2, optional Object OptionalObject);
  static function Color GetColor(optional int Switch, optional PlayerReplicationInfo RelatedPRI_1,
    optional PlayerReplicationInfo RelatedPRI_2);
  static function float GetOffset(int Switch, float YL, float ClipY);
  defaultproperties { Lifetime=3 }

class ReplicationInfo extends Info;
  defaultproperties { bAlwaysRelevant=True }

class PlayerReplicationInfo extends ReplicationInfo;
  var string PlayerName, TeamName;
  var int PlayerID, TeamID, Ping, StartTime;
  var byte Team;
  var float Score, Deaths;
  var class<VoicePack> VoiceType;
  var Decoration HasFlag;
  var bool bIsFemale, bIsABot, bIsSpectator, bWaitingPlayer, bAdmin;
  var Texture TalkTexture;
  var LocationID PlayerLocation;
  defaultproperties { Team=255 NetUpdateFrequency=2 }

class Weapon extends Inventory;
  var() class<Ammo> AmmoName;
  var() int PickupAmmoCount, FlashS;
  var Ammo AmmoType;
  var bool bPointing, bChangeWeapon, bHideWeapon;
  var() bool bInstantHit, bAltInstantHit, bWarnTarget, bAltWarnTarget, bSplashDamage, bWeaponStay, bOwnsCrosshair,
    bMeleeWeapon, bRapidFire, bDrawMuzzleFlash;
  var() float FiringSpeed, ShakeMag, ShakeTime, ShakeVert, AIRating, RefireRate, AltRefireRate, MuzzleScale, FlashY,
    FlashO, FlashC, FlashLength;
  var() vector FireOffset;
  var() class<Projectile> ProjectileClass, AltProjectileClass;
  var() name MyDamageType;
  var float ProjectileSpeed, AltProjectileSpeed, AimError;
  var() Sound FireSound, AltFireSound, CockingSound, SelectSound, Misc1Sound, Misc2Sound;
  var() string DeathMessage;
  var() Color NameColor;
  var rotator AdjustedAim;
  var byte bMuzzleFlash;
  var() Texture MFTexture;
  function SetWeaponStay();
  function float RateSelf(out int bUseAltMode);
  function float SuggestAttackStyle();
  function float SuggestDefenseStyle();
  function PostRender(Canvas Canvas) {}
  function setHand(float Hand);
  function SetSwitchPriority(Pawn Other);
  function GiveAmmo(Pawn Other);
  function bool WeaponSet(Pawn Other);
  function CheckVisibility();
  function bool ClientFire(float Value);
  function ForceFire();
  function ForceAltFire();
  function bool ClientAltFire(float Value);
  function PlayFiring() {}
  function PlayAltFiring() {}
  function Projectile ProjectileFire(class<Projectile> ProjClass, float ProjSpeed, bool bWarn);
  function TraceFire(float Accuracy);
  function ProcessTraceHit(Actor Other, vector HitLocation, vector HitNormal, vector X, vector Y, vector Z) {}
  function Finish();
  function bool PutDown();
  function TweenDown();
  function PlaySelect();
  function PlayPostSelect() {}
  function PlayIdleAnim() {}
  state NormalFire {}
  state AltFiring {}
  state Idle {}
  state Active {}
  state DownWeapon {}
  defaultproperties { ProjectileSpeed=1000 AltProjectileSpeed=1000 aimerror=550 shakemag=300 shakevert=5
    MuzzleScale=4 AutoSwitchPriority=1 InventoryGroup=1 RespawnTime=30 bNoSmooth=True }

class Decoration extends Actor;
  var() bool bPushable, bOnlyTriggerable;
  var bool bBobbing;
  var() Sound PushSound, EndPushSound;
  function Drop(vector newVel) {}
  function skinnedFrag(class<Fragment> FragType, Texture FragSkin, vector Momentum, float DSize, int NumFrags);
  function Frag(class<Fragment> FragType, vector Momentum, float DSize, int NumFrags);
  defaultproperties { bStasis=True }

class Decal extends Actor;
  var int MultiDecalLevel;
  native function Texture AttachDecal(float TraceDistance, optional vector DecalDir);
  native function DetachDecal();
  function AttachToSurface();
  event Update(Actor L) {}
  defaultproperties { MultiDecalLevel=4 bHighDetail=True bNetTemporary=True bNetOptional=True RemoteRole=ROLE_None
    DrawType=DT_None bUnlit=True bGameRelevant=True }

class Carcass extends Decoration;
  var bool bPlayerCarcass, bDecorative;
  var() byte flies;
  var() bool bReducedHeight;
  var int CumulativeDamage;
  var PlayerReplicationInfo PlayerOwner;
  var Pawn Bugs;
  function CreateReplacement();
  function Initfor(Actor Other) {}
  function ChunkUp(int Damage);
  static function bool AllowChunk(int N, name A);
  auto state Dying {}
  state Dead {}
  defaultproperties { bDecorative=True Physics=PHYS_Falling LifeSpan=180 DrawType=DT_Mesh CollisionRadius=18
    CollisionHeight=4 bCollideActors=True bCollideWorld=True bProjTarget=True Mass=180 Buoyancy=105 }

class GameInfo extends Info;
  var byte Difficulty;
  var() bool bNoMonsters, bHumansOnly, bRestartLevel, bPauseable, bCoopWeaponMode, bTeamGame, bDeathMatch;
  var bool bLowGore, bCanChangeSkin, bVeryLowGore, bGameEnded, bLoggingGame;
  var() float GameSpeed;
  var float StartTime;
  var() class<PlayerPawn> DefaultPlayerClass;
  var() class<Weapon> DefaultWeapon;
  var() int MaxSpectators, MaxPlayers;
  var() class<ScoreBoard> ScoreBoardType;
  var() class<Menu> GameMenuType;
  var() string BotMenuType, RulesMenuType, SettingsMenuType, GameUMenuType, MultiplayerUMenuType,
    GameOptionsMenuType, MapPrefix, BeaconName;
  var() class<HUD> HUDType;
  var() class<MapList> MapListType;
  var string EnteredMessage, GameName;
  var int NumPlayers, DemoBuild, DemoHasTuts;
  var Mutator BaseMutator;
  var() class<GameReplicationInfo> GameReplicationInfoClass;
  var GameReplicationInfo GameReplicationInfo;
  var StatLog LocalLog, WorldLog;
  function InitGameReplicationInfo();
  function string GetRules();
  function bool SetPause(bool bPause, PlayerPawn P);
  function LogGameParameters(StatLog StatLog);
  function SetGameSpeed(float T);
  static function ResetGame() {}
  function bool IsRelevant(Actor Other);
  function string ParseOption(string Options, string InKey);
  event InitGame(string Options, out string Error);
  event PlayerPawn Login(string Portal, string Options, out string Error, class<PlayerPawn> SpawnClass);
  event PostLogin(PlayerPawn NewPlayer);
  function bool AddBot() {}
  function Logout(Pawn Exiting);
  event AcceptInventory(Pawn PlayerPawn);
  function AddDefaultInventory(Pawn PlayerPawn);
  function NavigationPoint FindPlayerStart(Pawn Player, optional byte InTeam, optional string incomingName);
  function bool RestartPlayer(Pawn aPlayer);
  function Killed(Pawn Killer, Pawn Other, name damageType);
  function ScoreKill(Pawn Killer, Pawn Other);
  static function string KillMessage(name damageType, Pawn Other);
  function bool CanSpectate(Pawn Viewer, Actor ViewTarget);
  function int ReduceDamage(int Damage, name DamageType, Pawn injured, Pawn instigatedBy);
  function bool ShouldRespawn(Actor Other);
  function DiscardInventory(Pawn Other);
  function float PlayerJumpZScaling();
  function ChangeName(Pawn Other, coerce string S, bool bNameChange);
  function bool ChangeTeam(Pawn Other, int N);
  function float PlaySpawnEffect(Inventory Inv);
  static function string PlayerKillMessage(name damageType, PlayerReplicationInfo Other);
  function PlayTeleportEffect(Actor Incoming, bool bOut, bool bSound) {}
  function RestartGame();
  function EndGame(string Reason);
  function bool SetEndCams(string Reason);
  defaultproperties { Difficulty=1 bRestartLevel=True bPauseable=True bCanChangeSkin=True GameSpeed=1
    MaxSpectators=2 MaxPlayers=16 }

class PlayerPawn extends Pawn;
  var const Player Player;
  var string Password, ProgressMessage[8];
  var Actor ViewTarget;
  var HUD myHUD;
  var ScoreBoard Scoring;
  var class<HUD> HUDType;
  var class<ScoreBoard> ScoringType;
  var float DesiredFOV, DefaultFOV, shakevert, Handedness, aForward, aStrafe, aLookUp, ProgressTimeOut;
  var int shakemag;
  var() class<Carcass> CarcassType;
  var() Sound JumpSound;
  var bool bAdmin, bIsCrouching, bAnimTransition, bShowScores, bShowMenu, bPressedJump, bUpdatePosition,
    bReadyToPlay, bMessageBeep;
  var() bool bSinglePlayer;
  var GameReplicationInfo GameReplicationInfo;
  native event ClientTravel(string URL, ETravelType TravelType, bool bItems);
  final native function ResetKeyboard();
  final native function UpdateURL(string NewOption, string NewValue, bool bSaveDefault);
  final native function string GetDefaultURL(string Option);
  final native function LevelInfo GetEntryLevel();
  final native function string GetPlayerNetworkAddress();
  native function CopyToClipboard(string Text);
  function Ping();
  function ViewPlayerNum(optional int num);
  function Profile();
  function Admin(string CommandLine);
  function PlayerList();
  function PlayBeepSound() {}
  function ServerMove(float TimeStamp, vector InAccel, vector ClientLoc, bool NewbRun, bool NewbDuck,
    bool NewbJumpStatus, bool bFired, bool bAltFired, bool bForceFire, bool bForceAltFire, EDodgeDir DodgeMove,
    byte ClientRoll, int View, optional byte OldTimeDelta, optional int OldAccel);
  function ProcessMove(float DeltaTime, vector newAccel, EDodgeDir DodgeMove, rotator DeltaRot);
  function ClientUpdatePosition();
  function ReplicateMove(float DeltaTime, vector NewAccel, EDodgeDir DodgeMove, rotator DeltaRot);
  function SetFOVAngle(float newFOV);
  function ClientFlash(float scale, vector fog);
  function ClientInstantFlash(float scale, vector fog);
  function ClientPlaySound(Sound ASound, optional bool bInterrupt, optional bool bVolumeControl);
  function ServerReStartPlayer();
  function Jump(optional float F);
  function Taunt(name Sequence);
  function CallForHelp();
  function Grab();
  function Speech(int Type, int Index, int Callsign);
  function PlayChatting() {}
  function Say(string Msg);
  function TeamSay(string Msg);
  function ThrowWeapon();
  function NextWeapon();
  function bool SetPause(bool bPause);
  function Pause();
  event PostRender(Canvas Canvas);
  function SwitchWeapon(byte F);
  function GetWeapon(class<Weapon> NewWeaponClass);
  function Fire(optional float F);
  function AltFire(optional float F);
  function Suicide();
  final function ReplaceText(out string Text, string Replace, string With);
  function Name(coerce string S);
  function ChangeName(coerce string S);
  function ChangeTeam(int N);
  function SetHand(string S);
  function ShowScores();
  function ClearProgressMessages();
  function Fly();
  function SetWeaponStay(bool B);
  function Walk();
  function Summon(string ClassName);
  event Possess();
  event PlayerTick(float Time);
  function PlayDodge(EDodgeDir DodgeMove);
  function PlaySwimming();
  function PlayFeignDeath() {}
  function PlayRising() {}
  function EAttitude AttitudeTo(Pawn Other);
  event PlayerCalcView(out Actor ViewActor, out vector CameraLocation, out rotator CameraRotation);
  function ViewFlash(float DeltaTime);
  function UpdateRotation(float DeltaTime, float maxPitch);
  auto state InvalidState {}
  state PlayerWalking {}
  state FeigningDeath {}
  state PlayerSwimming {}
  state PlayerFlying {}
  state CheatFlying {}
  state PlayerWaiting {}
  state PlayerSpectating {}
  state PlayerWaking {}
  state Dying {}
  state GameEnded {}
  defaultproperties { DesiredFOV=106 DefaultFOV=106 Handedness=-1 bMessageBeep=True bIsPlayer=True bCanJump=True
    SightRadius=4100 bTravel=True NetPriority=3 }

class ScoreBoard extends Info;
  var Font RegFont;
  function ShowScores(Canvas Canvas) {}

class HUD extends Actor;
  var int HudMode, Crosshair;
  var Color WhiteColor;
  var Menu MainMenu;
  var Mutator HUDMutator;
  var PlayerPawn PlayerOwner;
  event PostRender(Canvas Canvas) {}
  function Message(PlayerReplicationInfo PRI, coerce string Msg, name N) {}
  function LocalizedMessage(class<LocalMessage> Message, optional int Switch,
    optional PlayerReplicationInfo RelatedPRI_1, optional PlayerReplicationInfo RelatedPRI_2,
    optional Object OptionalObject, optional string CriticalString) {}
  function bool DisplayMessages(Canvas Canvas);
  defaultproperties { Crosshair=7 bHidden=True bAlwaysTick=True RemoteRole=ROLE_SimulatedProxy }

class Mutator extends Info;
  var Mutator NextMutator;
  var class<Weapon> DefaultWeapon;
  event PostRender(Canvas Canvas) {}
  function ModifyPlayer(Pawn Other);
  function bool HandleRestartGame();
  function bool HandleEndGame();
  function bool HandlePickupQuery(Pawn Other, Inventory item, out byte bAllowPickup);
  function bool HandlePauseRequest(PlayerPawn Other);
  function bool PreventDeath(Pawn Killed, Pawn Killer, name damageType, vector HitLocation);
  function ModifyLogin(out class<PlayerPawn> SpawnClass, out string Portal, out string Options);
  function ScoreKill(Pawn Killer, Pawn Other);
  function class<Weapon> MutatedDefaultWeapon();
  function class<Weapon> MyDefaultWeapon();
  function AddMutator(Mutator M);
  function bool ReplaceWith(Actor Other, string aClassName);
  function bool AlwaysKeep(Actor Other);
  function bool IsRelevant(Actor Other, out byte bSuperRelevant);
  function bool CheckReplacement(Actor Other, out byte bSuperRelevant);
  function Mutate(string MutateString, PlayerPawn Sender);
  function MutatorTakeDamage(out int ActualDamage, Pawn Victim, Pawn InstigatedBy, out vector HitLocation,
    out vector Momentum, name DamageType);
  function bool MutatorTeamMessage(Actor Sender, Pawn Receiver, PlayerReplicationInfo PRI, coerce string S,
    name Type, optional bool bBeep);
  function bool MutatorBroadcastMessage(Actor Sender, Pawn Receiver, out coerce string Msg, optional bool bBeep,
    out optional name Type);
  function bool MutatorBroadcastLocalizedMessage(Actor Sender, Pawn Receiver, out class<LocalMessage> Message,
    out optional int Switch, out optional PlayerReplicationInfo RelatedPRI_1,
    out optional PlayerReplicationInfo RelatedPRI_2, out optional Object OptionalObject);
  function RegisterHUDMutator();

class GameReplicationInfo extends ReplicationInfo;
  var string GameName, GameClass, GameEndedComments;
  var bool bTeamGame, bStopCountDown;
  var int RemainingTime, ElapsedTime, NumPlayers;
  var() string ServerName, AdminName, AdminEmail, MOTDLine1, MOTDLine2, MOTDLine3, MOTDLine4;
  var() int Region;
  var PlayerReplicationInfo PRIArray[32];
  defaultproperties { bStopCountDown=True RemoteRole=ROLE_SimulatedProxy }

class Keypoint extends Actor;
  defaultproperties { bHidden=True CollisionRadius=10 CollisionHeight=10 }

class Pickup extends Inventory;
  var Inventory Inv;
  var() string ExpireMessage;
  var() bool bAutoActivate;
  function PickupFunction(Pawn Other) {}
  function UsedUp();
  auto state Pickup {}
  state Activated {}

class Ammo extends Pickup;
  var() int AmmoAmount, MaxAmmo;
  var() class<Ammo> ParentAmmo;
  var() byte UsedInWeaponSlot[10];
  var Ammo PAmmo;
  function bool UseAmmo(int AmountNeeded);
  defaultproperties { RespawnTime=30 }

class Projectile extends Actor;
  var() float Speed, MaxSpeed, Damage;
  var() int MomentumTransfer;
  var() name MyDamageType;
  var() Sound SpawnSound, ImpactSound, MiscSound;
  var() class<Decal> ExplosionDecal;
  function ProcessTouch(Actor Other, vector HitLocation) {}
  function Explode(vector HitLocation, vector HitNormal);
  final function RandSpin(float spinRate);
  defaultproperties { MaxSpeed=2000 bNetTemporary=True bReplicateInstigator=True Physics=PHYS_Projectile
    LifeSpan=140 TransientSoundPriority=32 bDirectional=True DrawType=DT_Mesh bGameRelevant=True bCollideActors=True
    bCollideWorld=True NetPriority=2.5 }

class DamageType extends Actor;
  var() string Name, AltName;
  var() float ViewFlash;
  var() vector ViewFog;
  var() class<Effects> DamageEffect;
  static function string DeathMessage();

class Effects extends Actor;
  var() Sound EffectSound1;
  var() bool bOnlyTriggerable;
  defaultproperties { bNetTemporary=True DrawType=DT_None bGameRelevant=True }

class PlayerStart extends NavigationPoint;
  var() byte TeamNumber;
  var() bool bEnabled;
  defaultproperties { bEnabled=True bDirectional=True SoundVolume=128 CollisionRadius=18 CollisionHeight=40 }

class Triggers extends Actor;
  defaultproperties { bHidden=True TransientSoundPriority=32 SoundPriority=32 CollisionRadius=40 CollisionHeight=40
    bCollideActors=True }

class Trigger extends Triggers;
  enum ETriggerType { TT_PlayerProximity, TT_PawnProximity, TT_ClassProximity, TT_AnyProximity, TT_Shoot };
  var() ETriggerType TriggerType;
  var() string Message;
  var() bool bTriggerOnceOnly, bInitiallyActive;
  function bool IsRelevant(Actor Other);
  defaultproperties { bInitiallyActive=True }

class Light extends Actor;
  defaultproperties { bHidden=True CollisionRadius=24 CollisionHeight=24 LightBrightness=64 LightSaturation=255
    LightRadius=64 LightPeriod=32 LightCone=128 VolumeBrightness=64 }

class Player extends Object;
  var const PlayerPawn Actor;
  var const Console Console;
  var int CurrentNetSpeed;

class Console extends Object;
  enum EInputAction { IST_None, IST_Press, IST_Hold, IST_Release, IST_Axis };
  enum EInputKey { IK_None, IK_LeftMouse, IK_RightMouse, IK_Cancel, IK_MiddleMouse, IK_Unknown05, IK_Unknown06,
    IK_Unknown07, IK_Backspace, IK_Tab, IK_Unknown0A, IK_Unknown0B, IK_Unknown0C, IK_Enter, IK_Unknown0E,
    IK_Unknown0F, IK_Shift, IK_Ctrl, IK_Alt, IK_Pause, IK_CapsLock, IK_MouseButton4, IK_MouseButton5,
    IK_MouseButton6, IK_MouseButton7, IK_MouseButton8, IK_Unknown1A, IK_Escape, IK_Unknown1C, IK_Unknown1D,
    IK_Unknown1E, IK_Unknown1F, IK_Space, IK_PageUp, IK_PageDown, IK_End, IK_Home, IK_Left, IK_Up, IK_Right, IK_Down,
    IK_Select, IK_Print, IK_Execute, IK_PrintScrn, IK_Insert, IK_Delete, IK_Help, IK_0, IK_1, IK_2, IK_3, IK_4, IK_5,
    IK_6, IK_7, IK_8, IK_9, IK_Unknown3A, IK_Unknown3B, IK_Unknown3C, IK_Unknown3D, IK_Unknown3E, IK_Unknown3F,
    IK_Unknown40, IK_A, IK_B, IK_C, IK_D, IK_E, IK_F, IK_G, IK_H, IK_I, IK_J, IK_K, IK_L, IK_M, IK_N, IK_O, IK_P,
    IK_Q, IK_R, IK_S, IK_T, IK_U, IK_V, IK_W, IK_X, IK_Y, IK_Z, IK_Unknown5B, IK_Unknown5C, IK_Unknown5D,
    IK_Unknown5E, IK_Unknown5F, IK_NumPad0, IK_NumPad1, IK_NumPad2, IK_NumPad3, IK_NumPad4, IK_NumPad5, IK_NumPad6,
    IK_NumPad7, IK_NumPad8, IK_NumPad9, IK_GreyStar, IK_GreyPlus, IK_Separator, IK_GreyMinus, IK_NumPadPeriod,
    IK_GreySlash, IK_F1, IK_F2, IK_F3, IK_F4, IK_F5, IK_F6, IK_F7, IK_F8, IK_F9, IK_F10, IK_F11, IK_F12, IK_F13,
    IK_F14, IK_F15, IK_F16, IK_F17, IK_F18, IK_F19, IK_F20, IK_F21, IK_F22, IK_F23, IK_F24, IK_Unknown88,
    IK_Unknown89, IK_Unknown8A, IK_Unknown8B, IK_Unknown8C, IK_Unknown8D, IK_Unknown8E, IK_Unknown8F, IK_NumLock,
    IK_ScrollLock, IK_Unknown92, IK_Unknown93, IK_Unknown94, IK_Unknown95, IK_Unknown96, IK_Unknown97, IK_Unknown98,
    IK_Unknown99, IK_Unknown9A, IK_Unknown9B, IK_Unknown9C, IK_Unknown9D, IK_Unknown9E, IK_Unknown9F, IK_LShift,
    IK_RShift, IK_LControl, IK_RControl, IK_UnknownA4, IK_UnknownA5, IK_UnknownA6, IK_UnknownA7, IK_UnknownA8,
    IK_UnknownA9, IK_UnknownAA, IK_UnknownAB, IK_UnknownAC, IK_UnknownAD, IK_UnknownAE, IK_UnknownAF, IK_UnknownB0,
    IK_UnknownB1, IK_UnknownB2, IK_UnknownB3, IK_UnknownB4, IK_UnknownB5, IK_UnknownB6, IK_UnknownB7, IK_UnknownB8,
    IK_UnknownB9, IK_Semicolon, IK_Equals, IK_Comma, IK_Minus, IK_Period, IK_Slash, IK_Tilde, IK_UnknownC1,
    IK_UnknownC2, IK_UnknownC3, IK_UnknownC4, IK_UnknownC5, IK_UnknownC6, IK_UnknownC7, IK_Joy1, IK_Joy2, IK_Joy3,
    IK_Joy4, IK_Joy5, IK_Joy6, IK_Joy7, IK_Joy8, IK_Joy9, IK_Joy10, IK_Joy11, IK_Joy12, IK_Joy13, IK_Joy14, IK_Joy15,
    IK_Joy16, IK_UnknownD8, IK_UnknownD9, IK_UnknownDA, IK_LeftBracket, IK_Backslash, IK_RightBracket,
    IK_SingleQuote, IK_UnknownDF, IK_JoyX, IK_JoyY, IK_JoyZ, IK_JoyR, IK_MouseX, IK_MouseY, IK_MouseZ, IK_MouseW,
    IK_JoyU, IK_JoyV, IK_UnknownEA, IK_UnknownEB, IK_MouseWheelUp, IK_MouseWheelDown, IK_Unknown10E, UK_Unknown10F,
    IK_JoyPovUp, IK_JoyPovDown, IK_JoyPovLeft, IK_JoyPovRight, IK_UnknownF4, IK_UnknownF5, IK_Attn, IK_CrSel,
    IK_ExSel, IK_ErEof, IK_Play, IK_Zoom, IK_NoName, IK_PA1, IK_OEMClear };
  const MaxLines = 64;
  var string History[16];
  var int NumLines;
  var name MsgType[64];
  var bool bTyping, bNoDrawWorld;
  var float StartTime;
  native function bool ConsoleCommand(coerce string S);
  function Type();
  event Message(PlayerReplicationInfo PRI, coerce string Msg, name N);
  event AddString(coerce string Msg);
  event bool KeyEvent(EInputKey Key, EInputAction Action, float Delta);
  event Tick(float Delta);
  event PostRender(Canvas C);
  state Typing {}
  state EndMenuing {}
  state MenuTyping {}
  state KeyMenuing {}

class Brush extends Actor;
  defaultproperties { bHidden=True bEdShouldSnap=True DrawType=DT_Brush bFixedRotationDir=True }

class Mover extends Brush;
  var() byte KeyNum;
  var() const byte NumKeys;
  var() float MoveTime, DelayTime;
  var() bool bTriggerOnceOnly, bSlave, bDamageTriggered;
  var Actor SavedTrigger;
  var Mover Leader;
  var() Sound OpeningSound, ClosingSound, MoveAmbientSound;
  var bool bOpening, bDelaying;
  function bool HandleDoor(Pawn Other);
  final function InterpolateTo(byte NewKeyNum, float Seconds);
  function FinishedClosing();
  function FinishedOpening();
  function DoOpen();
  function DoClose();
  state TriggerToggle {}
  state TriggerControl {}
  state TriggerPound {}
  defaultproperties { NumKeys=2 MoveTime=1 bIsMover=True bAlwaysRelevant=True Physics=PHYS_MovingBrush
    RemoteRole=ROLE_SimulatedProxy SoundVolume=228 TransientSoundVolume=3 CollisionRadius=160 CollisionHeight=160
    bCollideActors=True bBlockActors=True bBlockPlayers=True NetPriority=2.7 }

class Spectator extends PlayerPawn;
  defaultproperties { AirSpeed=400 bHidden=True }

class SpawnNotify extends Actor;
  var SpawnNotify Next;
  defaultproperties { bHidden=True bAlwaysRelevant=True bNetTemporary=True }
class RenderIterator extends Object;
class ScriptedTexture extends Texture;
class Menu extends Actor;
class MapList extends Info;
class StatLog extends Info;
class VoicePack extends Info;
class LocationID extends Keypoint;
class Fragment extends Projectile;
`;

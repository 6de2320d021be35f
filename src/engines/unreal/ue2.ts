/** The names and signatures that mods use most in UE2, as in UT2004. A function without a body is the host's. */
export const UE2_CLASSES = `
package Core

class Object;
  struct Guid { var int A, B, C, D; };
  struct Vector { var float X, Y, Z; };
  struct Plane extends Vector { var float W; };
  struct Rotator { var int Pitch, Yaw, Roll; };
  struct Coords { var vector Origin, XAxis, YAxis, ZAxis; };
  struct Quat { var float X, Y, Z, W; };
  struct Range { var float Min, Max; };
  enum ESheerAxis { SHEER_None, SHEER_XY, SHEER_XZ, SHEER_YX, SHEER_YZ, SHEER_ZX, SHEER_ZY };
  struct Scale { var vector Scale; var float SheerRate; var ESheerAxis SheerAxis; };
  enum EAxis { AXIS_X, AXIS_Y, AXIS_Z };
  struct Color { var byte B, G, R, A; };
  struct Box { var vector Min, Max; var byte IsValid; };
  struct IntBox { var int X1, Y1, X2, Y2; };
  struct FloatBox { var float X1, Y1, X2, Y2; };
  struct Matrix { var Plane XPlane, YPlane, ZPlane, WPlane; };
  struct InterpCurvePoint { var float InVal, OutVal; };
  struct InterpCurve { var array<InterpCurvePoint> Points; };
  enum EDrawPivot { DP_UpperLeft, DP_UpperMiddle, DP_UpperRight, DP_MiddleRight, DP_LowerRight, DP_LowerMiddle,
    DP_LowerLeft, DP_MiddleLeft, DP_MiddleMiddle };
  enum EDetailMode { DM_Low, DM_High, DM_SuperHigh };
  struct TMultiMap { var int FArray_ArrayNum, FArray_ArrayMax, TMapBase_HashCount; };
  const RF_Transactional = 0x00000001;
  const RF_Public = 0x00000004;
  const RF_Transient = 0x00004000;
  const RF_Standalone = 0x00080000;
  const RF_NotForClient = 0x00100000;
  const RF_NotForServer = 0x00200000;
  const RF_NotForEdit = 0x00400000;
  const MaxInt = 0x7fffffff;
  const Pi = 3.1415926535897932;
  var const Object Outer;
  var const int ObjectFlags;
  var() const name Name;
  var const class Class;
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
  final native static function float Asin(float A);
  final native static function float Cos(float A);
  final native static function float Acos(float A);
  final native static function float Tan(float A);
  final native static function float Atan(float A, float B);
  final native static function float Exp(float A);
  final native static function float Loge(float A);
  final native static function float Sqrt(float A);
  final native static function float Square(float A);
  final native static function float FRand();
  final native static function float FMin(float A, float B);
  final native static function float FMax(float A, float B);
  final native static function float FClamp(float V, float A, float B);
  final native static function float Lerp(float Alpha, float A, float B, optional bool bClampRange);
  final native static function float Smerp(float Alpha, float A, float B);
  final native static function float Ceil(float A);
  final native static function float Round(float A);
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
  operator(24) bool ClockwiseFrom(int A, int B);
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
  final native static function bool Divide(coerce string Src, string Divider, out string LeftPart,
    out string RightPart);
  final native static function int Split(coerce string Src, string Divider, out array<string> Parts);
  final native static function int StrCmp(coerce string S, coerce string T, optional int Count,
    optional bool bCaseSensitive);
  final native static function string Repl(coerce string Src, coerce string Match, coerce string With,
    optional bool bCaseSensitive);
  final native static function string Eval(bool Condition, coerce string ResultIfTrue, coerce string ResultIfFalse);
  operator(24) bool ==(Object A, Object B);
  operator(26) bool !=(Object A, Object B);
  operator(24) bool ==(name A, name B);
  operator(26) bool !=(name A, name B);
  final native static function float InterpCurveEval(InterpCurve curve, float input);
  final native static function InterpCurveGetOutputRange(InterpCurve curve, out float min, out float max);
  final native static function InterpCurveGetInputDomain(InterpCurve curve, out float min, out float max);
  final native static function Quat QuatProduct(Quat A, Quat B);
  final native static function Quat QuatInvert(Quat A);
  final native static function vector QuatRotateVector(Quat A, vector B);
  final native static function Quat QuatFindBetween(vector A, vector B);
  final native static function Quat QuatFromAxisAndAngle(vector Axis, float Angle);
  final native static function Quat QuatFromRotator(rotator A);
  final native static function rotator QuatToRotator(Quat A);
  final native static function Quat QuatSlerp(Quat A, Quat B, float Slerp);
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
  final native static function name GetEnum(Object E, coerce int i);
  final native static function Object DynamicLoadObject(string ObjectName, class ObjectClass, optional bool MayFail);
  final native static function Object FindObject(string ObjectName, class ObjectClass);
  final native function SaveConfig();
  final native function ClearConfig(optional string PropName);
  final native static function StaticSaveConfig();
  final native static function ResetConfig(optional string PropName);
  final native static function StaticClearConfig(optional string PropName);
  final native static function array<string> GetPerObjectNames(string ININame, optional string ObjectClass,
    optional int MaxResults);
  final function float RandRange(float Min, float Max);
  final native static function StopWatch(optional bool bStop);
  final native function bool IsOnConsole();
  final native function bool IsSoaking();
  final native function bool PlatformIsMacOS();
  final native function bool PlatformIsUnix();
  final native function bool PlatformIsWindows();
  final native function bool PlatformIs64Bit();
  event BeginState() {}
  event EndState() {}
  event Created() {}
  final iterator native function AllObjects(class baseClass, out Object obj);
  final native function GetReferencers(Object Target, out array<Object> Referencers);
  static function string GetItemName(string FullName);
  final static function ReplaceText(out string Text, string Replace, string With);
  final static function EatStr(out string Dest, out string Source, int Num);

class Commandlet extends Object;
  native event int Main(string Parms);

package Engine

class Actor extends Object;
  enum ELightType { LT_None, LT_Steady, LT_Pulse, LT_Blink, LT_Flicker, LT_Strobe, LT_BackdropLight, LT_SubtlePulse,
    LT_TexturePaletteOnce, LT_TexturePaletteLoop, LT_FadeOut };
  enum ELightEffect { LE_None, LE_TorchWaver, LE_FireWaver, LE_WateryShimmer, LE_Searchlight, LE_SlowWave,
    LE_FastWave, LE_CloudCast, LE_StaticSpot, LE_Shock, LE_Disco, LE_Warp, LE_Spotlight, LE_NonIncidence, LE_Shell,
    LE_OmniBumpMap, LE_Interference, LE_Cylinder, LE_Rotor, LE_Negative, LE_Sunlight, LE_QuadraticNonIncidence };
  enum EDrawType { DT_None, DT_Sprite, DT_Mesh, DT_Brush, DT_RopeSprite, DT_VerticalSprite, DT_Terraform,
    DT_SpriteAnimOnce, DT_StaticMesh, DT_DrawType, DT_Particle, DT_AntiPortal, DT_FluidSurface };
  enum EPhysics { PHYS_None, PHYS_Walking, PHYS_Falling, PHYS_Swimming, PHYS_Flying, PHYS_Rotating, PHYS_Projectile,
    PHYS_Interpolating, PHYS_MovingBrush, PHYS_Spider, PHYS_Trailer, PHYS_Ladder, PHYS_RootMotion, PHYS_Karma,
    PHYS_KarmaRagDoll, PHYS_Hovering, PHYS_CinMotion };
  enum ENetRole { ROLE_None, ROLE_DumbProxy, ROLE_SimulatedProxy, ROLE_AutonomousProxy, ROLE_Authority };
  enum ERenderStyle { STY_None, STY_Normal, STY_Masked, STY_Translucent, STY_Modulated, STY_Alpha, STY_Additive,
    STY_Subtractive, STY_Particle, STY_AlphaZ };
  enum ESoundSlot { SLOT_None, SLOT_Misc, SLOT_Pain, SLOT_Interact, SLOT_Ambient, SLOT_Talk, SLOT_Interface };
  enum EMusicTransition { MTRAN_None, MTRAN_Instant, MTRAN_Segue, MTRAN_Fade, MTRAN_FastFade, MTRAN_SlowFade };
  struct KRBVec { var float X, Y, Z; };
  struct KRigidBodyState { var KRBVec Position, LinVel, AngVel; var Quat Quaternion; };
  enum EForceType { FT_None, FT_DragAlong, FT_Constant };
  enum ETravelType { TRAVEL_Absolute, TRAVEL_Partial, TRAVEL_Relative };
  enum eKillZType { KILLZ_None, KILLZ_Lava, KILLZ_Suicide };
  enum EFlagState { FLAG_Home, FLAG_HeldFriendly, FLAG_HeldEnemy, FLAG_Down };
  struct FireProperties { var class<Ammunition> AmmoClass; var class<Projectile> ProjectileClass; var float
    WarnTargetPct, MaxRange; var bool bTossed, bTrySplash, bLeadTarget, bInstantHit, bInitialized; };
  enum EFilterState { FS_Maybe, FS_Yes, FS_No };
  struct ActorRenderDataPtr {  };
  struct LightRenderDataPtr {  };
  struct BatchReference { var int BatchIndex, ElementIndex; };
  struct PointRegion { var ZoneInfo Zone; var int iLeaf; var byte ZoneNumber; };
  struct ProjectorRenderInfoPtr {  };
  struct StaticMeshProjectorRenderInfoPtr {  };
  enum EUV2Mode { UVM_MacroTexture, UVM_LightMap, UVM_Skin };
  enum ESurfaceTypes { EST_Default, EST_Rock, EST_Dirt, EST_Metal, EST_Wood, EST_Plant, EST_Flesh, EST_Ice, EST_Snow,
    EST_Water, EST_Glass, EST_Custom00, EST_Custom01, EST_Custom02, EST_Custom03, EST_Custom04, EST_Custom05,
    EST_Custom06, EST_Custom07, EST_Custom08, EST_Custom09, EST_Custom10, EST_Custom11, EST_Custom12, EST_Custom13,
    EST_Custom14, EST_Custom15, EST_Custom16, EST_Custom17, EST_Custom18, EST_Custom19, EST_Custom20, EST_Custom21,
    EST_Custom22, EST_Custom23, EST_Custom24, EST_Custom25, EST_Custom26, EST_Custom27, EST_Custom28, EST_Custom29,
    EST_Custom30, EST_Custom31 };
  enum ESoundOcclusion { OCCLUSION_Default, OCCLUSION_None, OCCLUSION_BSP, OCCLUSION_StaticMeshes };
  struct AnimRep { var name AnimSequence; var bool bAnimLoop; var byte AnimRate, AnimFrame, TweenRate; };
  struct KSimParams { var float GammaPerSec, Epsilon, PenetrationOffset, PenetrationScale, ContactSoftness,
    MaxPenetration, MaxTimestep; };
  enum EDoubleClickDir { DCLICK_None, DCLICK_Left, DCLICK_Right, DCLICK_Forward, DCLICK_Back, DCLICK_Active,
    DCLICK_Done };
  const MAXSTEPHEIGHT = 35.0;
  const MINFLOORZ = 0.7;
  var() ELightType LightType;
  var() ELightEffect LightEffect;
  var() byte LightHue, LightSaturation, LightPeriod, LightPhase, LightCone, AmbientGlow, MaxLights, SoundVolume,
    SoundPitch;
  var() float LightBrightness, LightRadius, CullDistance, LifeSpan, LODBias, ScaleGlow, SoundRadius,
    TransientSoundVolume, TransientSoundRadius, Mass, Buoyancy, ForceRadius, ForceScale, ForceNoise, OverlayTimer,
    ClientOverlayTimer, ClientOverlayCounter;
  var() const EDrawType DrawType;
  var const EFilterState StaticFilterState;
  var() const StaticMesh StaticMesh;
  var const Actor Owner, Base, Deleted;
  var const ActorRenderDataPtr ActorRenderData;
  var const LightRenderDataPtr LightRenderData;
  var const int RenderRevision, NetTag, CollisionTag, JoinedTag, KStepTag;
  var const array<BatchReference> StaticSectionBatches;
  var() const name ForcedVisibilityZoneTag;
  var() bool bSpecialLit, bActorShadows, bCorona, bDirectionalCorona, bAttenByLife, bLightingVisibility,
    bUseDynamicLights, bHidden, bDynamicLight, bHighDetail, bSuperHighDetail, bStasis, bAcceptsProjectors,
    bDisableSorting, bIgnoreEncroachers, bDeferRendering, bUnlit, bShadowCast, bStaticLighting, bUseLightingFromBase,
    bGameRelevant, bCollideWhenPlacing, bMovable, bShouldBaseAtStartup, bCanTeleport, bFullVolume, bHardAttach,
    bBlockActors, bProjTarget, bBlockZeroExtentTraces, bBlockNonZeroExtentTraces, bAutoAlignToTerrain,
    bUseCylinderCollision, bAlwaysFaceCamera, bBounce, bFixedRotationDir, bRotateToDesired, bIgnoreTerminalVelocity,
    bOrientToVelocity, bHiddenEd, bHiddenEdGroup, bDirectional, bEdShouldSnap, bPathColliding, bLockLocation;
  var bool bLightChanged, bDramaticLighting, bTimerLoop, bOnlyOwnerSee, bOnlyDrawIfAttached, bTrailerAllowRotation,
    bTrailerSameRotation, bTrailerPrePivot, bWorldGeometry, bOrientOnSlope, bShowOctreeNodes, bWasSNFiltered,
    bOnlyRelevantToOwner, bAlwaysRelevant, bReplicateInstigator, bReplicateMovement, bSkipActorPropertyReplication,
    bUpdateSimulatedPosition, bTearOff, bOnlyDirtyReplication, bReplicateAnimations, bCompressedPosition,
    bAlwaysZeroBoneOffset, bIgnoreVehicles, bBadStateCode, bHurtEntry, bTravel, bDestroyInPainVolume, bCanBeDamaged,
    bPendingDelete, bAnimByOwner, bOwnerNoSee, bClientAnim, bDisturbFluidSurface, bNotifyLocalPlayerTeamReceived,
    bForceSkelUpdate, bCollideWorld, bBlockPlayers, bBlockProjectiles, bBlocksTeleport, bNetNotify, bClientTrigger,
    bUseCollisionStaticMesh, bSmoothKarmaStateUpdates, bIgnoreOutOfWorld, bInterpolating, bNoRepMesh,
    bNotOnDedServer, bAlreadyPrecachedMaterials, bAlreadyPrecachedMeshes, bEdSnap, bObsolete, bPathTemp,
    bScriptInitialized, bTraceWater;
  var const bool bStatic, bDeleteMe, bTicked, bOnlyAffectPawns, bShouldStopKarma, bDetailAttachment, bNetTemporary,
    bNetDirty, bNetInitialRotation, bAlwaysTick, bClientAuthoritative, bJustTeleported, bNetInitial, bNetOwner,
    bNetRelevant, bDemoRecording, bClientDemoRecording, bRepClientDemo, bClientDemoNetFunc, bDemoOwner, bSelected,
    bTempEditor;
  var() const bool bNoDelete, bCollideActors, bBlockKarma;
  var() const EPhysics Physics;
  var ENetRole RemoteRole, Role;
  var float NetUpdateTime, NetUpdateFrequency, NetPriority, TimerRate, LastRenderTime, FluidSurfaceShootStrengthMod,
    AccumKarmaAngleError;
  var Pawn Instigator;
  var() Sound AmbientSound;
  var const name AttachmentBone;
  var const LevelInfo Level;
  var const Level XLevel;
  var const PointRegion Region;
  var() Material OverlayMaterial, Texture, UV2Texture;
  var() const Mesh Mesh;
  var() name Tag, Event, InitialState, Group, AttachTag, ExcludeTag[8];
  var array<int> Leaves;
  var Inventory Inventory;
  var const float TimerCounter, LatentFloat;
  var const array<Actor> Touching, Attached;
  var const Box OctreeBox;
  var const vector OctreeBoxCenter, OctreeBoxRadii, CachedLocation, RelativeLocation, ColLocation;
  var const PhysicsVolume PhysicsVolume;
  var() const vector Location, DrawScale3D;
  var() const rotator Rotation;
  var() vector Velocity, PrePivot;
  var vector Acceleration;
  var const rotator CachedRotation, RelativeRotation;
  var Matrix CachedLocalToWorld;
  var const Matrix HardRelMatrix;
  var const array<ProjectorRenderInfoPtr> Projectors;
  var const array<StaticMeshProjectorRenderInfoPtr> StaticMeshProjectors;
  var const Model Brush;
  var() const float DrawScale, CollisionRadius, CollisionHeight;
  var() array<Material> Skins;
  var Material RepSkin, HighDetailOverlay;
  var() EUV2Mode UV2Mode;
  var() ESurfaceTypes SurfaceType;
  var() ERenderStyle Style;
  var() ESoundOcclusion SoundOcclusion;
  var() rotator RotationRate, DesiredRotation;
  var Actor PendingTouch;
  var() KarmaParamsCollision KParams;
  var AnimRep SimAnim;
  var() EForceType ForceType;
  var class<LocalMessage> MessageClass;
  native function string ConsoleCommand(string Command, optional bool bWriteToLog);
  native function CopyObjectToClipboard(Object Obj);
  native function TextToSpeech(string Text, float Volume);
  final native function Error(coerce string S);
  final native static function bool ShouldBeHidden();
  final latent native function Sleep(float Seconds);
  final native function SetCollision(optional bool NewColActors, optional bool NewBlockActors,
    optional bool NewBlockPlayers);
  final native function bool SetCollisionSize(float NewRadius, float NewHeight);
  final native function SetDrawScale(float NewScale);
  final native function SetDrawScale3D(vector NewScale3D);
  final native function SetStaticMesh(StaticMesh NewStaticMesh);
  final native function SetDrawType(EDrawType NewDrawType);
  final native function bool Move(vector Delta);
  final native function bool SetLocation(vector NewLocation);
  final native function bool SetRotation(rotator NewRotation);
  final native function bool SetRelativeRotation(rotator NewRotation);
  final native function bool SetRelativeLocation(vector NewLocation);
  final native function bool MoveSmooth(vector Delta);
  final native function AutonomousPhysics(float DeltaSeconds);
  final native function SetBase(Actor NewBase, optional vector NewFloor);
  final native function SetOwner(Actor NewOwner);
  final native function bool IsJoinedTo(Actor Other);
  final native function string GetMeshName();
  final native function bool PlayAnim(name Sequence, optional float Rate, optional float TweenTime,
    optional int Channel);
  final native function bool LoopAnim(name Sequence, optional float Rate, optional float TweenTime,
    optional int Channel);
  final native function bool TweenAnim(name Sequence, float Time, optional int Channel);
  final native function bool IsAnimating(optional int Channel);
  final latent native function FinishAnim(optional int Channel);
  final native function bool HasAnim(name Sequence);
  final native function StopAnimating(optional bool ClearAllButBase);
  final native function FreezeAnimAt(float Time, optional int Channel);
  final native function SetAnimFrame(float Time, optional int Channel, optional int UnitFlag);
  final native function bool IsTweening(int Channel);
  final native function AnimStopLooping(optional int Channel);
  final native function PlayLIPSincAnim(name LIPSincAnimName, optional float Volume, optional float Radius,
    optional float Pitch);
  final native function StopLIPSincAnim();
  final native function bool HasLIPSincAnim(name LIPSincAnimName);
  final native function bool IsPlayingLIPSincAnim();
  final native function string CurrentLIPSincAnim();
  event LIPSincAnimEnd() {}
  event AnimEnd(int Channel);
  final native function EnableChannelNotify(int Channel, int Switch);
  final native function int GetNotifyChannel();
  final native function LinkSkelAnim(MeshAnimation Anim, optional Mesh NewMesh);
  final native function LinkMesh(Mesh NewMesh, optional bool bKeepAnim);
  final native function BoneRefresh();
  final native function AnimBlendParams(int Stage, optional float BlendAlpha, optional float InTime,
    optional float OutTime, optional name BoneName, optional bool bGlobalPose);
  final native function AnimBlendToAlpha(int Stage, float TargetAlpha, float TimeInterval);
  final native function Coords GetBoneCoords(name BoneName);
  final native function rotator GetBoneRotation(name BoneName, optional int Space);
  final native function vector GetRootLocation();
  final native function rotator GetRootRotation();
  final native function vector GetRootLocationDelta();
  final native function rotator GetRootRotationDelta();
  final native function bool AttachToBone(Actor Attachment, name BoneName);
  final native function bool DetachFromBone(Actor Attachment);
  final native function LockRootMotion(int Lock);
  final native function SetBoneScale(int Slot, optional float BoneScale, optional name BoneName);
  final native function SetBoneDirection(name BoneName, rotator BoneTurn, optional vector BoneTrans,
    optional float Alpha, optional int Space);
  final native function SetBoneLocation(name BoneName, optional vector BoneTrans, optional float Alpha);
  final native function SetBoneRotation(name BoneName, optional rotator BoneTurn, optional int Space,
    optional float Alpha);
  final native function GetAnimParams(int Channel, out name OutSeqName, out float OutAnimFrame,
    out float OutAnimRate);
  final native function bool AnimIsInGroup(int Channel, name GroupName);
  final native function name GetClosestBone(vector loc, vector ray, out float boneDist, optional name BiasBone,
    optional float BiasDistance);
  final native function UpdateURL(string NewOption, string NewValue, bool bSaveDefault);
  final native function string GetUrlOption(string Option);
  final native function Plane GetRenderBoundingSphere();
  final native function DrawDebugLine(vector LineStart, vector LineEnd, byte R, byte G, byte B);
  final native function DrawStayingDebugLine(vector LineStart, vector LineEnd, byte R, byte G, byte B);
  final native function DrawDebugCircle(vector Base, vector X, vector Y, float Radius, int NumSides, byte R, byte G,
    byte B);
  final native function DrawDebugSphere(vector Base, float Radius, int NumDivisions, byte R, byte G, byte B);
  final native function ClearStayingDebugLines();
  final native function DebugClock();
  final native function DebugUnclock();
  final latent native function FinishInterpolation();
  final native function SetPhysics(EPhysics newPhysics);
  final native function OnlyAffectPawns(bool B);
  final native function KGetSimParams(out KSimParams SimParams);
  final native function KSetSimParams(KSimParams SimParams);
  final native function Quat KGetRBQuaternion();
  final native function KGetRigidBodyState(out KRigidBodyState RBstate);
  final native function KDrawRigidBodyState(KRigidBodyState RBState, bool AltColour);
  final native function vector KRBVecToVector(KRBVec RBvec);
  final native function KRBVec KRBVecFromVector(vector v);
  final native function KSetMass(float mass);
  final native function float KGetMass();
  final native function KSetInertiaTensor(vector it1, vector it2);
  final native function KGetInertiaTensor(out vector it1, out vector it2);
  final native function KSetDampingProps(float lindamp, float angdamp);
  final native function KGetDampingProps(out float lindamp, out float angdamp);
  final native function KSetFriction(float friction);
  final native function float KGetFriction();
  final native function KSetRestitution(float rest);
  final native function float KGetRestitution();
  final native function KSetCOMOffset(vector offset);
  final native function KGetCOMOffset(out vector offset);
  final native function KGetCOMPosition(out vector pos);
  final native function KSetImpactThreshold(float thresh);
  final native function float KGetImpactThreshold();
  final native function KWake();
  final native function bool KIsAwake();
  final native function KAddImpulse(vector Impulse, vector Position, optional name BoneName);
  final native function KAddAngularImpulse(vector AngImpulse);
  final native function KSetStayUpright(bool stayUpright, bool allowRotate);
  final native function KSetStayUprightParams(float stiffness, float damping);
  final native function KSetBlockKarma(bool newBlock);
  final native function KSetActorGravScale(float ActorGravScale);
  final native function float KGetActorGravScale();
  final native function KDisableCollision(Actor Other);
  final native function KEnableCollision(Actor Other);
  final native function KSetSkelVel(vector Velocity, optional vector AngVelocity, optional bool AddToCurrent);
  final native function float KGetSkelMass();
  final native function KFreezeRagdoll();
  final native function KScaleJointLimits(float scale, float stiffness);
  final native function KAddBoneLifter(name BoneName, InterpCurve LiftVel, float LateralFriction,
    InterpCurve Softness);
  final native function KRemoveLifterFromBone(name BoneName);
  final native function KRemoveAllBoneLifters();
  final native function KMakeRagdollAvailable();
  final native function bool KIsRagdollAvailable();
  event KImpact(Actor other, vector pos, vector impactVel, vector impactNorm) {}
  event KVelDropBelow() {}
  event KSkelConvulse() {}
  event KApplyForce(out vector Force, out vector Torque) {}
  event bool KUpdateState(out KRigidBodyState newState) {}
  final native function Clock(out float time);
  final native function UnClock(out float time);
  final native function AllowMusicPlayback(bool Allow);
  final native function int PlayStream(string Song, optional bool UseMusicVolume, optional float Volume,
    optional float FadeInTime, optional float SeekTime);
  final native function StopStream(int Handle, optional float FadeOutTime);
  final native function int SeekStream(int Handle, float Seconds);
  final native function bool AdjustVolume(int Handle, float NewVolume);
  final native function bool PauseStream(int Handle);
  final native function int PlayMusic(string Song, optional float FadeInTime);
  final native function StopMusic(int SongHandle, optional float FadeOutTime);
  final native function StopAllMusic(optional float FadeOutTime);
  event Destroyed() {}
  event GainedChild(Actor Other) {}
  event LostChild(Actor Other) {}
  event Tick(float DeltaTime) {}
  event PostNetReceive();
  event ClientTrigger() {}
  event Trigger(Actor Other, Pawn EventInstigator);
  event UnTrigger(Actor Other, Pawn EventInstigator);
  event BeginEvent();
  event EndEvent();
  function TimerPop(VolumeTimer T);
  event Timer() {}
  event HitWall(vector HitNormal, Actor HitWall);
  event Falling();
  event Landed(vector HitNormal);
  event ZoneChange(ZoneInfo NewZone) {}
  event PhysicsVolumeChange(PhysicsVolume NewVolume);
  event Touch(Actor Other);
  event PostTouch(Actor Other) {}
  event UnTouch(Actor Other);
  event Bump(Actor Other);
  event BaseChange();
  event Attach(Actor Other);
  event Detach(Actor Other) {}
  event Actor SpecialHandling(Pawn Other);
  event bool EncroachingOn(Actor Other);
  event EncroachedBy(Actor Other);
  event RanInto(Actor Other);
  event FinishedInterpolation();
  event EndedRotation() {}
  event UsedBy(Pawn user);
  event FellOutOfWorld(eKillZType KillType);
  event KilledBy(Pawn EventInstigator);
  event TakeDamage(int Damage, Pawn EventInstigator, vector HitLocation, vector Momentum,
    class<DamageType> DamageType);
  function bool HealDamage(int Amount, Controller Healer, class<DamageType> DamageType);
  final native function Actor Trace(out vector HitLocation, out vector HitNormal, vector TraceEnd,
    optional vector TraceStart, optional bool bTraceActors, optional vector Extent, optional out Material Material);
  final native function bool FastTrace(vector TraceEnd, optional vector TraceStart);
  final native function bool TraceThisActor(out vector HitLocation, out vector HitNormal, vector TraceEnd,
    vector TraceStart, optional vector Extent);
  final native function Actor Spawn(class<Actor> SpawnClass, optional Actor SpawnOwner, optional name SpawnTag,
    optional vector SpawnLocation, optional rotator SpawnRotation);
  final native function bool Destroy();
  event TornOff() {}
  final native function SetTimer(float NewTimerRate, bool bLoop);
  event PreSaveGame() {}
  event PostLoadSavedGame() {}
  final native function PlaySound(Sound Sound, optional ESoundSlot Slot, optional float Volume,
    optional bool bNoOverride, optional float Radius, optional float Pitch, optional bool Attenuate);
  final native function PlayOwnedSound(Sound Sound, optional ESoundSlot Slot, optional float Volume,
    optional bool bNoOverride, optional float Radius, optional float Pitch, optional bool Attenuate);
  native event DemoPlaySound(Sound Sound, optional ESoundSlot Slot, optional float Volume, optional bool bNoOverride,
    optional float Radius, optional float Pitch, optional bool Attenuate);
  final native function float GetSoundDuration(Sound Sound);
  final native function PlayFeedbackEffect(string EffectName);
  final native function StopFeedbackEffect(optional string EffectName);
  final native function ChangeSpringFeedbackEffect(string EffectName, float CenterX, float CenterY);
  final native function ChangeBaseParamsFeedbackEffect(string EffectName, optional float DirectionX,
    optional float DirectionY, optional float Gain);
  final native function bool ForceFeedbackSupported(optional bool Enable);
  final native function MakeNoise(float Loudness);
  final native function bool PlayerCanSeeMe();
  final native function vector SuggestFallVelocity(vector Destination, vector Start, float MaxZ, float MaxXYSpeed);
  event bool PreTeleport(Teleporter InTeleporter) {}
  event PostTeleport(Teleporter OutTeleporter) {}
  event BeginPlay() {}
  final native function ResetStaticFilterState();
  final native function AddToPackageMap(optional string PackageName);
  final native function string GetMapName(string NameEnding, string MapName, int Dir);
  final native function GetNextSkin(string Prefix, string CurrentSkin, int Dir, out string SkinName,
    out string SkinDesc);
  final native function string GetURLMap(optional bool bIncludeOptions);
  final native function string GetNextInt(string ClassName, int Num);
  final native function GetNextIntDesc(string ClassName, int Num, out string Entry, out string Description);
  final native static function GetAllInt(string MetaClass, array<string> Entries);
  final native static function GetAllIntDesc(string MetaClass, out array<string> Entry,
    out array<string> Description);
  final native function bool GetCacheEntry(int Num, out string GUID, out string Filename);
  final native function bool MoveCacheEntry(string GUID, optional string NewFilename);
  final iterator native function AllActors(class<Actor> BaseClass, out Actor Actor, optional name MatchTag);
  final iterator native function DynamicActors(class<Actor> BaseClass, out Actor Actor, optional name MatchTag);
  final iterator native function ChildActors(class<Actor> BaseClass, out Actor Actor);
  final iterator native function BasedActors(class<Actor> BaseClass, out Actor Actor);
  final iterator native function TouchingActors(class<Actor> BaseClass, out Actor Actor);
  final iterator native function TraceActors(class<Actor> BaseClass, out Actor Actor, out vector HitLoc,
    out vector HitNorm, vector End, optional vector Start, optional vector Extent);
  final iterator native function RadiusActors(class<Actor> BaseClass, out Actor Actor, float Radius,
    optional vector Loc);
  final iterator native function VisibleActors(class<Actor> BaseClass, out Actor Actor, optional float Radius,
    optional vector Loc);
  final iterator native function VisibleCollidingActors(class<Actor> BaseClass, out Actor Actor, float Radius,
    optional vector Loc, optional bool bIgnoreHidden);
  final iterator native function CollidingActors(class<Actor> BaseClass, out Actor Actor, float Radius,
    optional vector Loc);
  event RecoverFromBadStateCode() {}
  function RenderOverlays(Canvas Canvas);
  event RenderTexture(ScriptedTexture Tex) {}
  event PreBeginPlay() {}
  event BroadcastLocalizedMessage(class<LocalMessage> MessageClass, optional int Switch,
    optional PlayerReplicationInfo RelatedPRI_1, optional PlayerReplicationInfo RelatedPRI_2,
    optional Object OptionalObject);
  event PostBeginPlay() {}
  event SetInitialState() { if (InitialState == '') GotoState('Auto'); else GotoState(InitialState); }
  event PostNetBeginPlay() {}
  function UpdatePrecacheMaterials();
  function UpdatePrecacheStaticMeshes();
  function UpdateAnnouncements() {}
  function PrecacheAnnouncer(AnnouncerVoice V, bool bRewardSounds) {}
  function HurtRadius(float DamageAmount, float DamageRadius, class<DamageType> DamageType, float Momentum,
    vector HitLocation);
  function bool CheckForErrors();
  event TravelPreAccept();
  event TravelPostAccept();
  function BecomeViewTarget();
  function POVChanged(PlayerController PC, bool bBehindViewChanged);
  function string GetHumanReadableName();
  function SetDisplayProperties(ERenderStyle NewStyle, Material NewTexture, bool bLighting);
  function SetDefaultDisplayProperties();
  static function string GetLocalString(optional int Switch, optional PlayerReplicationInfo RelatedPRI_1,
    optional PlayerReplicationInfo RelatedPRI_2);
  function MatchStarting();
  function SetGRI(GameReplicationInfo GRI);
  function string GetDebugName();
  function DisplayDebug(Canvas Canvas, out float YL, out float YPos);
  final function bool NearSpot(vector Spot);
  final function bool TouchingActor(Actor A);
  function StartInterpolation();
  function Reset();
  event TriggerEvent(name EventName, Actor Other, Pawn EventInstigator);
  function UntriggerEvent(name EventName, Actor Other, Pawn EventInstigator);
  function bool IsInVolume(Volume aVolume);
  function bool IsInPain();
  function PlayTeleportEffect(bool bOut, bool bSound);
  function bool CanSplash();
  function vector GetCollisionExtent();
  static function Crash();
  function SetOverlayMaterial(Material mat, float time, bool bOverride);
  function bool CheckMaxEffectDistance(PlayerController P, vector SpawnLocation);
  function bool EffectIsRelevant(vector SpawnLocation, bool bForceDedicated);
  function bool SelfTriggered();
  function bool TeamLink(int TeamNum);
  function SetDelayedDamageInstigatorController(Controller C);
  function NotifyLocalPlayerDead(PlayerController PC) {}
  function NotifyLocalPlayerTeamReceived() {}
  function bool IsStationary();
  function PawnBaseDied() {}
  function bool BlocksShotAt(Actor Other);
  defaultproperties { DrawType=DT_Sprite bLightingVisibility=True bAcceptsProjectors=True bReplicateMovement=True
    bDeferRendering=True RemoteRole=ROLE_DumbProxy Role=ROLE_Authority NetUpdateFrequency=100 NetPriority=1
    LODBias=1 DrawScale=1 MaxLights=4 ScaleGlow=1 Style=STY_Normal bMovable=True FluidSurfaceShootStrengthMod=1
    SoundVolume=128 SoundPitch=64 SoundRadius=64 TransientSoundVolume=0.3 TransientSoundRadius=300
    CollisionRadius=22 CollisionHeight=22 bBlockZeroExtentTraces=True bBlockNonZeroExtentTraces=True
    bSmoothKarmaStateUpdates=True bJustTeleported=True Mass=100 ForceNoise=0.5 }

class Inventory extends Actor;
  var byte InventoryGroup, GroupOffset;
  var class<Pickup> PickupClass;
  var() int Charge;
  var vector PlayerViewOffset;
  var() rotator PlayerViewPivot;
  var() float BobDamping;
  var Actor ThirdPersonActor;
  var class<InventoryAttachment> AttachmentClass;
  var() Material IconMaterial;
  var() IntBox IconCoords;
  var() string ItemName;
  function Use(float Value) {}
  function Weapon PrevWeapon(Weapon CurrentChoice, Weapon CurrentWeapon);
  function Weapon NextWeapon(Weapon CurrentChoice, Weapon CurrentWeapon);
  function GiveTo(Pawn Other, optional Pickup Pickup);
  defaultproperties { DrawType=DT_None bHidden=True bOnlyOwnerSee=True bOnlyRelevantToOwner=True
    bOnlyDirtyReplication=True RemoteRole=ROLE_SimulatedProxy NetPriority=1.4 bTravel=True bClientAnim=True }

class Ammunition extends Inventory;
  var int MaxAmmo, AmmoAmount, InitialAmount;
  var bool bRecommendSplashDamage, bTossed, bTrySplash, bLeadTarget, bInstantHit, bSplashDamage;
  var class<Projectile> ProjectileClass;
  var class<DamageType> MyDamageType;
  var float WarnTargetPct, RefireRate, MaxRange;
  var Sound FireSound;
  function bool HasAmmo();
  function bool AddAmmo(int AmmoToAdd);
  defaultproperties { InitialAmount=10 NetUpdateFrequency=1 }

class Projectile extends Actor;
  var float Speed, MaxSpeed, TossZ, Damage, DamageRadius, MomentumTransfer;
  var bool bNoFX;
  var class<DamageType> MyDamageType;
  var Sound ImpactSound;
  var class<Projector> ExplosionDecal;
  var Controller InstigatorController;
  function ProcessTouch(Actor Other, vector HitLocation);
  function BlowUp(vector HitLocation);
  function Explode(vector HitLocation, vector HitNormal);
  final function RandSpin(float spinRate);
  defaultproperties { MaxSpeed=2000 TossZ=100 DamageRadius=220 DrawType=DT_Mesh bNetTemporary=True
    bReplicateInstigator=True bNetInitialRotation=True Physics=PHYS_Projectile RemoteRole=ROLE_SimulatedProxy
    NetPriority=2.5 LifeSpan=14 bUnlit=True bGameRelevant=True bCanBeDamaged=True bDisturbFluidSurface=True
    bCollideActors=True bCollideWorld=True bUseCylinderCollision=True }

class Pawn extends Actor;
  var Controller Controller, DelayedDamageInstigatorController;
  var bool bWantsToCrouch, bCanFly, bCanStrafe, bIsFemale, bCanPickupInventory, bStationary, bSpecialHUD,
    bPhysicsAnimUpdate, bPlayedDeath;
  var const bool bIsCrouched;
  var() bool bCanCrouch;
  var byte FlashCount;
  var() float SightRadius, HearingThreshold, ShieldStrength;
  var bool bNoWeaponFiring;
  var float MeleeRange, SpawnTime, GroundSpeed, WaterSpeed, AirSpeed, AccelRate, JumpZ, AirControl, WalkingPct,
    CrouchedPct, BaseEyeHeight, EyeHeight, HealthMax, DamageScaling;
  var NavigationPoint Anchor;
  var Vehicle DrivenVehicle;
  var() int PitchUpLimit, PitchDownLimit;
  var Weapon Weapon, PendingWeapon;
  var int Health;
  var string MenuName, TauntAnimNames[16];
  var Projector Shadow;
  var class<AIController> ControllerClass;
  var PlayerReplicationInfo PlayerReplicationInfo;
  var PlayerStart LastStartSpot;
  var vector TearOffMomentum;
  var name MovementAnims[4], TurnLeftAnim, TurnRightAnim, SwimAnims[4], WalkAnims[4], AirAnims[4], TakeoffAnims[4],
    LandAnims[4], DodgeAnims[4], AirStillAnim, TakeoffStillAnim, IdleSwimAnim, IdleWeaponAnim;
  var array<name> TauntAnims;
  static function StaticPrecache(LevelInfo L) {}
  native function bool ReachedDestination(Actor Goal);
  function bool HasWeapon();
  function ChooseFireAt(Actor A);
  function Fire(optional float F);
  function AltFire(optional float F);
  function bool RecommendLongRangedAttack();
  function bool CanAttack(Actor Other);
  function bool TooCloseToAttack(Actor Other);
  function float RefireRate();
  function bool IsFiring();
  function float ModifyThreat(float current, Pawn Threat);
  function DrawHUD(Canvas Canvas) {}
  function PossessedBy(Controller C);
  event SetWalking(bool bNewIsWalking);
  function vector CalcDrawOffset(Inventory Inv);
  function bool IsPlayerPawn();
  function ClientSetRotation(rotator NewRotation);
  function bool IsHumanControlled();
  function bool IsLocallyControlled();
  function bool IsFirstPerson();
  function rotator GetViewRotation();
  function Actor GetMoveTarget();
  function bool LineOfSightTo(Actor Other);
  final function rotator AdjustAim(FireProperties FiredAmmunition, vector projStart, int aimerror);
  function ReceiveLocalizedMessage(class<LocalMessage> Message, optional int Switch,
    optional PlayerReplicationInfo RelatedPRI_1, optional PlayerReplicationInfo RelatedPRI_2,
    optional Object OptionalObject);
  event ClientMessage(coerce string S, optional name Type);
  function CreateInventory(string InventoryClassName);
  function GiveWeapon(string aClassName);
  function ShouldCrouch(bool Crouch);
  function RestartPlayer() {}
  function AddVelocity(vector NewVelocity);
  function bool InCurrentCombo();
  function bool AddShieldStrength(int Amount) {}
  function PrevWeapon();
  function NextWeapon();
  function SwitchWeapon(byte F);
  function Inventory FindInventoryType(class DesiredClass);
  function bool IsHeadShot(vector loc, vector ray, float AdditionalScale);
  function vector EyePosition();
  function SetMovementPhysics() {}
  function bool GiveHealth(int HealAmount, int HealMax);
  function bool HasUDamage();
  function int GetTeamNum();
  function TeamInfo GetTeam();
  function Died(Controller Killer, class<DamageType> damageType, vector HitLocation);
  event HeadVolumeChange(PhysicsVolume newHeadVolume);
  event BreathTimer();
  function bool CanDoubleJump() {}
  function UpdateRocketAcceleration(float DeltaTime, float YawChange, float PitchChange) {}
  function bool Dodge(EDoubleClickDir DoubleClickMove);
  function bool DoJump(bool bUpdating);
  event SetAnimAction(name NewAction);
  event PlayDying(class<DamageType> DamageType, vector HitLoc);
  function PlayFiring(optional float Rate, optional name FiringMode) {}
  function PlayTakeHit(vector HitLoc, int Damage, class<DamageType> damageType);
  function Vehicle GetVehicleBase();
  function Suicide();
  function float RangedAttackTime();
  state Dying {}
  defaultproperties { SightRadius=5000 GroundSpeed=440 WaterSpeed=300 AirSpeed=440 AccelRate=2048 JumpZ=420
    PitchUpLimit=18000 PitchDownLimit=49153 BaseEyeHeight=64 EyeHeight=54 HealthMax=100 Health=100 DamageScaling=1
    DrawType=DT_Mesh bUseDynamicLights=True bStasis=True bUpdateSimulatedPosition=True
    RemoteRole=ROLE_SimulatedProxy NetPriority=2 bTravel=True bCanBeDamaged=True bShouldBaseAtStartup=True
    bOwnerNoSee=True bCanTeleport=True bDisturbFluidSurface=True SoundVolume=255 SoundRadius=160 CollisionRadius=34
    CollisionHeight=78 bCollideActors=True bCollideWorld=True bBlockActors=True bProjTarget=True
    bRotateToDesired=True bNoRepMesh=True bDirectional=True }

class Info extends Actor;
  var const string RulesGroup, GameGroup;
  static function FillPlayInfo(PlayInfo PlayInfo);
  static event bool AcceptPlayInfoProperty(string PropertyName);
  static event string GetDescriptionText(string PropName);
  defaultproperties { bHidden=True bSkipActorPropertyReplication=True bOnlyDirtyReplication=True
    RemoteRole=ROLE_None NetUpdateFrequency=10 }

class ZoneInfo extends Info;
  var() string LocationName;
  var() bool bDistanceFog;
  var() color DistanceFogColor;
  var() float DistanceFogStart, DistanceFogEnd;
  defaultproperties { DistanceFogStart=3000 DistanceFogEnd=8000 }

class LevelInfo extends ZoneInfo;
  enum ENetMode { NM_Standalone, NM_DedicatedServer, NM_ListenServer, NM_Client };
  var float TimeDilation, TimeSeconds;
  var int Year, Month, Day, Second;
  var() string Title, Author, Description, DecoTextName;
  var() Material Screenshot;
  var PlayerReplicationInfo Pauser;
  var const EDetailMode DetailMode;
  var bool bDropDetail, bLevelChange;
  var() float Brightness;
  var GameReplicationInfo GRI;
  var ENetMode NetMode;
  var string EngineVersion;
  var GameInfo Game;
  var const NavigationPoint NavigationPointList;
  var const Controller ControllerList;
  var ObjectPool ObjectPool;
  native function DetailChange(EDetailMode NewDetailMode);
  function class<GameInfo> GetGameClass();
  function AddPrecacheMaterial(Material mat);
  function AddPrecacheStaticMesh(StaticMesh stat);
  final native static function bool IsDemoBuild();
  final native static function bool IsSoftwareRendering();
  native function string GetAddressURL();
  native function bool IsPendingConnection();
  event ServerTravel(string URL, bool bItems);
  function PlayerController GetLocalPlayerController();
  defaultproperties { TimeDilation=1.1 Brightness=1 bWorldGeometry=True bAlwaysRelevant=True
    RemoteRole=ROLE_DumbProxy bHiddenEd=True }

class Material extends Object;
  function Reset();
  function Trigger(Actor Other, Actor EventInstigator);
  native function int MaterialUSize();
  native function int MaterialVSize();

class Modifier extends Material;
  var() Material Material;

class ColorModifier extends Modifier;
  var() color Color;

class TexModifier extends Modifier;

class TexPanner extends TexModifier;
  var() rotator PanDirection;
  var() float PanRate;

class AntiPortalActor extends Actor;

class MaterialSwitch extends Modifier;
  var() int Current;
  var() array<Material> Materials;

class Brush extends Actor;
  defaultproperties { DrawType=DT_Brush bUseDynamicLights=True bHidden=True bFixedRotationDir=True
    bEdShouldSnap=True }

class Volume extends Brush;
  var Actor AssociatedActor;
  var() name AssociatedActorTag;
  var() string LocationName;
  native function bool Encompasses(Actor Other);
  defaultproperties { bSkipActorPropertyReplication=True bCollideActors=True }

class DefaultPhysicsVolume extends PhysicsVolume;
class PhysicsVolume extends Volume;
  var() vector Gravity;
  var() class<DamageType> DamageType;
  var() int Priority;
  var() bool bWaterVolume, bDistanceFog;
  var() float DistanceFogEnd;
  defaultproperties { bAlwaysRelevant=True bOnlyDirtyReplication=True }

class LocalMessage extends Info;
  enum EStackMode { SM_None, SM_Up, SM_Down };
  var() bool bComplexString, bIsSpecial, bIsUnique, bIsPartiallyUnique, bIsConsoleMessage, bFadeMessage, bBeep;
  var() int Lifetime, FontSize;
  var() Color DrawColor;
  var() EDrawPivot DrawPivot;
  var() EStackMode StackMode;
  var() float PosX, PosY;
  static function RenderComplexMessage(Canvas Canvas, out float XL, out float YL, optional string MessageString,
    optional int Switch, optional PlayerReplicationInfo RelatedPRI_1, optional PlayerReplicationInfo RelatedPRI_2,
    optional Object OptionalObject) {}
  static function string GetString(optional int Switch, optional PlayerReplicationInfo RelatedPRI_1,
    optional PlayerReplicationInfo RelatedPRI_2, optional Object OptionalObject);
  static function ClientReceive(PlayerController P, optional int Switch, optional PlayerReplicationInfo RelatedPRI_1,
    optional PlayerReplicationInfo RelatedPRI_2, optional Object OptionalObject);
  static function Color GetColor(optional int Switch, optional PlayerReplicationInfo RelatedPRI_1,
    optional PlayerReplicationInfo RelatedPRI_2);
  defaultproperties { bIsSpecial=True bIsConsoleMessage=True Lifetime=3 }

class DamageType extends Actor;
  var() string DeathString, FemaleSuicide, MaleSuicide;
  var() bool bArmorStops, bInstantHit, bLocationalHit, bAlwaysSevers, bDetonatesGoop, bSkeletize, bCausesBlood;
  var bool bDelayedDamage, bNeverSevers, bThrowRagdoll, bRagdollBullet, bFlaming, bBulletHit;
  var() float GibModifier, DamageOverlayTime, GibPerterbation, KDamageImpulse;
  var() vector FlashFog;
  var() Material DamageOverlayMaterial;
  var float VehicleDamageScaling, VehicleMomentumScaling;
  static function ScoreKill(Controller Killer, Controller Killed);
  static function GetHitEffects(out class<xEmitter> HitEffects[4], int VictemHealth) {}
  defaultproperties { bArmorStops=True bLocationalHit=True bCausesBlood=True GibModifier=1 KDamageImpulse=8000
    VehicleDamageScaling=1 VehicleMomentumScaling=1 }

class Controller extends Actor;
  const LATENT_MOVETOWARD = 503;
  var Pawn Pawn, Enemy;
  var float FovAngle, MoveTimer, LastSeenTime, Adrenaline;
  function ClientSetWeapon(class<Weapon> WeaponClass);
  var bool bIsPlayer, bGodMode, bPreparingMove, bSoaking, bAdrenalineEnabled;
  var byte bFire, bAltFire;
  var const Controller nextController;
  var Actor MoveTarget, Focus, Target, RouteCache[16], RouteGoal;
  var vector Destination, FocalPoint;
  var NavigationPoint home, StartSpot;
  var string VoiceType;
  var() class<PlayerReplicationInfo> PlayerReplicationInfoClass;
  var PlayerReplicationInfo PlayerReplicationInfo;
  var class<Pawn> PawnClass;
  final latent native function MoveTo(vector NewDestination, optional Actor ViewFocus, optional bool bShouldWalk);
  final latent native function MoveToward(Actor NewTarget, optional Actor ViewFocus,
    optional float DestinationOffset, optional bool bUseStrafing, optional bool bShouldWalk);
  final latent native function FinishRotation();
  final native function bool LineOfSightTo(Actor Other);
  final native function bool CanSee(Pawn Other);
  final native function Actor FindPathToward(Actor anActor, optional bool bWeightDetours);
  final native function NavigationPoint FindRandomDest();
  final native function vector EAdjustJump(float BaseZ, float XYSpeed);
  final native function bool actorReachable(Actor anActor);
  final native function bool PickWallAdjust(vector HitNormal);
  final latent native function WaitForLanding();
  final native function Pawn PickTarget(out float bestAim, out float bestDist, vector FireDir, vector projStart,
    float MaxRange);
  final native function bool InLatentExecution(int LatentActionNumber);
  function AwardAdrenaline(float Amount);
  function rotator GetViewRotation();
  event SoakStop(string problem) {}
  function Possess(Pawn aPawn);
  function UnPossess();
  function PawnDied(Pawn P);
  function Restart();
  function NotifyTakeHit(Pawn InstigatedBy, vector HitLocation, int Damage, class<DamageType> damageType,
    vector Momentum);
  function int GetTeamNum();
  function bool SameTeamAs(Controller C);
  function GameHasEnded();
  function ClientGameEnded();
  function byte GetMessageIndex(name PhraseName);
  function SendMessage(PlayerReplicationInfo Recipient, name MessageType, byte MessageID, float Wait,
    name BroadcastType);
  event SeePlayer(Pawn Seen) {}
  function ShakeView(vector shRotMag, vector shRotRate, float shRotTime, vector shOffsetMag, vector shOffsetRate,
    float shOffsetTime);
  function NotifyKilled(Controller Killer, Controller Killed, Pawn Other);
  function bool FireWeaponAt(Actor A) {}
  function StopFiring();
  function rotator AdjustAim(FireProperties FiredAmmunition, vector projStart, int aimerror);
  function SwitchToBestWeapon();
  function ClientSwitchToBestWeapon();
  function ServerReStartPlayer();
  function bool AutoTaunt();
  state Dead {}
  state GameEnded {}
  state RoundEnded {}
  defaultproperties { FovAngle=90 bAdrenalineEnabled=True bHidden=True bOnlyRelevantToOwner=True
    RemoteRole=ROLE_None bHiddenEd=True }

class NavigationPoint extends Actor;
  var const bool bNotBased;
  var const array<ReachSpec> PathList;
  var const NavigationPoint nextNavigationPoint;
  var int cost;
  event bool Accept(Actor Incoming, Actor Source);
  defaultproperties { bHidden=True bCollideWhenPlacing=True CollisionRadius=40 CollisionHeight=43 }
class SmallNavigationPoint extends NavigationPoint;

class Canvas extends Object;
  var Font Font;
  var float OrgX, OrgY, ClipX, ClipY, CurX, CurY, Z;
  var byte Style;
  var Color DrawColor;
  var const int SizeX, SizeY;
  var Plane ColorModulate;
  final native function StrLen(coerce string String, out float XL, out float YL);
  final native function DrawText(coerce string Text, optional bool CR);
  final native function DrawTile(Material Mat, float XL, float YL, float U, float V, float UL, float VL);
  final native function DrawActor(Actor A, bool WireFrame, optional bool ClearZ, optional float DisplayFOV);
  final native function DrawTileClipped(Material Mat, float XL, float YL, float U, float V, float UL, float VL);
  final native function DrawTextClipped(coerce string Text, optional bool bCheckHotKey);
  final native function TextSize(coerce string String, out float XL, out float YL);
  final native function vector WorldToScreen(vector WorldLoc);
  final native function GetCameraLocation(out vector CameraLocation, out rotator CameraRotation);
  final native function Clear(optional bool ClearRGB, optional bool ClearZ);
  final native function WrapStringToArray(string Text, out array<string> OutArray, float dx, optional string EOL);
  final native function DrawTilePartialStretched(Material Mat, float XL, float YL);
  final native function DrawTileStretched(Material Mat, float XL, float YL);
  final native function DrawTileJustified(Material Mat, byte Justification, float XL, float YL);
  final native function DrawTextJustified(coerce string String, byte Justification, float x1, float y1, float x2,
    float y2);
  final native function DrawActorClipped(Actor A, bool WireFrame, float Left, float Top, float Width, float Height,
    optional bool ClearZ, optional float DisplayFOV);
  event Reset();
  final function SetPos(float X, float Y);
  final function SetDrawColor(byte R, byte G, byte B, optional byte A);
  final static function Color MakeColor(byte R, byte G, byte B, optional byte A);
  function DrawScreenText(string Text, float X, float Y, EDrawPivot Pivot);
  defaultproperties { Z=1 Style=1 }
class RenderedMaterial extends Material;

class BitmapMaterial extends RenderedMaterial;
  enum ETextureFormat { TEXF_P8, TEXF_RGBA7, TEXF_RGB16, TEXF_DXT1, TEXF_RGB8, TEXF_RGBA8, TEXF_NODATA, TEXF_DXT3,
    TEXF_DXT5, TEXF_L8, TEXF_G16, TEXF_RRRGGGBBB };
  enum ETexClampMode { TC_Wrap, TC_Clamp };
  var() const ETextureFormat Format;
  var() ETexClampMode UClampMode, VClampMode;
  var const int USize, VSize;

class ReplicationInfo extends Info;
  defaultproperties { bAlwaysRelevant=True RemoteRole=ROLE_SimulatedProxy }

class PlayerReplicationInfo extends ReplicationInfo;
  var float Score, Deaths;
  var Decoration HasFlag;
  var byte Ping;
  var int NumLives, PlayerID, TeamID, StartTime, Kills;
  var string PlayerName, CharacterName, VoiceTypeName;
  var TeamInfo Team;
  var class<VoicePack> VoiceType;
  var bool bAdmin, bIsFemale, bIsSpectator, bOnlySpectator, bWaitingPlayer, bReadyToPlay, bOutOfLives, bBot;
  var LinkedReplicationInfo CustomReplicationInfo;
  function string GetLocationName();
  function Material GetPortrait() {}
  defaultproperties { NetUpdateFrequency=1 bNetNotify=True }

class PlayerController extends Controller;
  var const Player Player;
  var bool bBehindView, bNoMatureLanguage, bSmallWeapons;
  var() bool bEnableGUIForceFeedback;
  var const Actor ViewTarget;
  var float DesiredFOV, DefaultFOV;
  var vector FlashFog, ShakeOffsetRate, ShakeOffsetTime, ShakeRotRate, ShakeRotTime;
  var Hud myHUD;
  var GameReplicationInfo GameReplicationInfo;
  var VoiceChatReplicationInfo VoiceReplicationInfo;
  var VotingReplicationInfoBase VoteReplicationInfo;
  var string StatsUsername, StatsPassword;
  var MaplistManagerBase MapHandler;
  var PlayerChatManager ChatManager;
  var VoiceChatRoom ActiveRoom;
  final native function string GetPlayerIDHash();
  final native function string GetPlayerNetworkAddress();
  final native function string GetServerNetworkAddress();
  final native function ResetKeyboard();
  final native function SetViewTarget(Actor NewViewTarget);
  native event ClientTravel(string URL, ETravelType TravelType, bool bItems);
  final native function string GetURLProtocol();
  native function CopyToClipboard(string Text);
  native function string PasteFromClipboard();
  function bool BeyondViewDistance(vector OtherLocation, float CullDistance);
  event KickWarning();
  var vector FlashScale;
  state PlayerFlying {}
  function ClientFlash(float scale, vector fog);
  event ClientSetViewTarget(Actor a);
  function ClientPlayForceFeedback(string EffectName);
  function StopForceFeedback(optional string EffectName);
  event ReceiveLocalizedMessage(class<LocalMessage> Message, optional int Switch,
    optional PlayerReplicationInfo RelatedPRI_1, optional PlayerReplicationInfo RelatedPRI_2,
    optional Object OptionalObject);
  event ClientMessage(coerce string S, optional name Type);
  event TeamMessage(PlayerReplicationInfo PRI, coerce string S, name Type);
  function PlayBeepSound() {}
  function PlayStatusAnnouncement(name AName, byte AnnouncementLevel, optional bool bForce);
  function PlayRewardAnnouncement(name AName, byte AnnouncementLevel, optional bool bForce);
  function PlayAnnouncement(Sound ASound, byte AnnouncementLevel, optional bool bForce);
  function QueueAnnouncement(name ASoundName, byte AnnouncementLevel, optional EAPriority Priority,
    optional byte Switch);
  function ClientPlaySound(Sound ASound, optional bool bVolumeControl, optional float inAtten,
    optional ESoundSlot slot);
  function ClientSetMusic(string NewSong, EMusicTransition NewTransition);
  function SetFOV(float NewFOV);
  function ToggleZoom();
  function StopZoom();
  function EndZoom();
  function FOV(float F);
  function Mutate(string MutateString);
  function Say(string Msg);
  function TeamSay(string Msg);
  function bool IsDead();
  function ClientSetBehindView(bool B);
  function Jump(optional float F);
  function Speech(name Type, int Index, string Callsign);
  function bool SetPause(bool bPause);
  function Pause();
  function ShowMenu();
  function PrevWeapon();
  function NextWeapon();
  function SwitchWeapon(byte F);
  function Fire(optional float F);
  function AltFire(optional float F);
  function Use();
  function Suicide();
  function SetName(coerce string S);
  function ChangeTeam(int N);
  function ClearProgressMessages();
  function BehindView(bool B);
  function bool IsSpectating();
  event ClientOpenMenu(string Menu, optional bool bDisconnect, optional string Msg1, optional string Msg2);
  function Admin(string CommandLine);
  function AdminLogin(string CmdLine);
  function AdminCommand(string CommandLine);
  function AdminLogout();
  function command(string RecognizedString);
  function Join(string ChanName, string ChanPwd);
  function Leave(string ChannelTitle);
  function Speak(string ChannelTitle);
  state PlayerWalking {}
  state PlayerSpaceFlying {}
  state PlayerRocketing {}
  state PlayerTurreting {}
  state Scripting {}
  state GameEnded {}
  state RoundEnded {}
  state Dead {}
  defaultproperties { bSmallWeapons=True DesiredFOV=110 DefaultFOV=110 bIsPlayer=True NetPriority=3 bTravel=True }

class GameReplicationInfo extends ReplicationInfo;
  var string GameName, GameClass;
  var bool bTeamGame, bMatchHasBegun, bNoTeamChanges;
  var int RemainingTime, ElapsedTime, GoalScore, TimeLimit, MaxLives, MatchID;
  var float WeaponBerserk;
  var TeamInfo Teams[2];
  var() string ServerName, AdminName, AdminEmail;
  var Actor Winner;
  var VoiceChatReplicationInfo VoiceReplicationInfo;
  var() Texture TeamSymbols[2];
  var() array<PlayerReplicationInfo> PRIArray;
  var vector FlagPos;
  var EFlagState FlagState[2];
  function PlayerReplicationInfo FindPlayerByID(int PlayerID);
  defaultproperties { WeaponBerserk=1 }

class Vehicle extends Pawn;
  struct SVehicleIcon { var Material Material; var float X, Y, SizeX, SizeY; var bool bIsGreyScale; };
  var bool bDriving, bDefensive, bRemoteControlled, bTurnInPlace, bDropDetail, bWeaponisAltFiring, bTeamLocked,
    bKeyVehicle, bShowChargingBar, bDriverHoldsFlag;
  var() bool bDrawDriverInTP, bRelativeExitPos, bDrawMeshInFP;
  var() byte Team;
  var byte PrevTeam;
  var() float Rise, EntryRadius;
  var() vector DrivePos, EntryPosition, FPCamPos, FPCamViewOffset, TPCamLookat, TPCamWorldOffset;
  var() array<vector> ExitPositions;
  var float TPCamDistance, MomentumMult, DriverDamageMult, LinkHealMult, TeamUseTime, MaxDesireability,
    ObjectiveGetOutDist;
  var Pawn Driver;
  var SVehicleFactory ParentFactory;
  var Vehicle NextVehicle;
  var string VehiclePositionString, VehicleNameString;
  var class<DamageType> RanOverDamageType, CrushedDamageType;
  var name FlagBone;
  var array<Sound> HornSounds;
  var SVehicleIcon VehicleIcon;
  function float BotDesireability(Actor S, int TeamIndex, Actor Objective);
  function SpecialCalcFirstPersonView(PlayerController PC, out Actor ViewActor, out vector CameraLocation,
    out rotator CameraRotation);
  function Vehicle FindEntryVehicle(Pawn P);
  function bool TryToDrive(Pawn P);
  function KDriverEnter(Pawn P);
  event bool KDriverLeave(bool bForceLeave);
  function ClientKDriverEnter(PlayerController PC);
  function ClientKDriverLeave(PlayerController PC);
  function Pawn CheckForHeadShot(vector loc, vector ray, float AdditionalScale);
  function DriverDied();
  function ClientVehicleCeaseFire(bool bWasAltFire);
  function bool IndependentVehicle();
  function Vehicle GetMoveTargetFor(Pawn P);
  event DrivingStatusChanged();
  event NotifyEnemyLockedOn();
  function SetTeamNum(byte T);
  event TeamChanged() {}
  function Flip(vector HitNormal, float ForceScale) {}
  function float ChargeBar() {}
  function ClientPlayForceFeedback(string EffectName);
  function StopForceFeedback(string EffectName);
  function Pawn GetInstigator();
  function ShouldTargetMissile(Projectile P);
  function bool ImportantVehicle();
  state UnDeployed {}
  state Deployed {}
  defaultproperties { bRelativeExitPos=True bDriverHoldsFlag=True Team=255 PrevTeam=255 EntryRadius=100
    TPCamDistance=600 MomentumMult=4 DriverDamageMult=1 ObjectiveGetOutDist=1000 SightRadius=15000 WalkingPct=1
    CrouchedPct=1 NetUpdateFrequency=4 NetPriority=1 bForceSkelUpdate=True CollisionRadius=120 CollisionHeight=50 }

class Weapon extends Inventory;
  enum EWeaponClientState { WS_None, WS_Hidden, WS_BringUp, WS_PutDown, WS_ReadyToFire };
  var() class<WeaponFire> FireModeClass[2];
  var() WeaponFire FireMode[2];
  var() Ammunition Ammo[2];
  var() name SelectAnim, PutDownAnim;
  var() float IdleAnimRate, SelectAnimRate, PutDownAnimRate, AIRating, DisplayFOV, CenteredOffsetY;
  var float BringUpTime, CurrentRating, Hand, CustomCrossHairScale, MinReloadPct;
  var() Sound SelectSound;
  var() string SelectForce, Description;
  var() int BotMode, CenteredRoll, CenteredYaw;
  var() bool bMeleeWeapon, bSniping, bCanThrow;
  var bool bShowChargingBar, bDebugging, bNoInstagibReplace, bBerserk;
  var class<Ammunition> AmmoClass[2];
  var Mesh OldMesh;
  var string OldPickup, CustomCrossHairTextureName;
  var() vector EffectOffset, SmallViewOffset;
  var() EWeaponClientState ClientState;
  var() byte Priority;
  var Color HudColor, CustomCrossHairColor;
  var int CustomCrosshair;
  function float ChargeBar() {}
  function int MaxAmmo(int mode);
  function int AmmoAmount(int mode);
  function bool ConsumeAmmo(int Mode, float load, optional bool bAmountNeededIsMax);
  function bool AddAmmo(int AmmoToAdd, int Mode);
  function bool HasAmmo();
  function DrawWeaponInfo(Canvas C) {}
  function NewDrawWeaponInfo(Canvas C, float YPos) {}
  function float RangedAttackTime();
  function bool RecommendRangedAttack();
  function bool RecommendLongRangedAttack();
  function bool FocusOnLeader(bool bLeaderFiring);
  function float RefireRate();
  function Loaded() {}
  function byte BestMode();
  function bool BotFire(bool bFinished, optional name FiringMode);
  function vector GetFireStart(vector X, vector Y, vector Z);
  function float GetAIRating();
  function float SuggestAttackStyle();
  function float SuggestDefenseStyle();
  function bool CanAttack(Actor Other);
  function bool WeaponCentered();
  function GetViewAxes(out vector xaxis, out vector yaxis, out vector zaxis);
  function vector GetEffectStart();
  function IncrementFlashCount(int Mode);
  function ClientPlayForceFeedback(string EffectName);
  function StopForceFeedback(string EffectName);
  function BringUp(optional Weapon PrevWeapon);
  function bool PutDown();
  function Fire(float F) {}
  function AltFire(float F) {}
  function OutOfAmmo();
  function DoAutoSwitch();
  event ClientStartFire(int Mode);
  event ClientStopFire(int Mode);
  function bool StartFire(int Mode);
  function bool IsFiring();
  function StartBerserk();
  function StopBerserk();
  function bool CheckReflect(vector HitLocation, out vector RefNormal, int AmmoDrain);
  function WeaponFire GetFireMode(byte Mode);
  state Hidden {}
  defaultproperties { IdleAnimRate=1 SelectAnimRate=1.3636 PutDownAnimRate=1.3636 bCanThrow=True DisplayFOV=90
    CenteredOffsetY=-10 CenteredRoll=2000 CustomCrossHairScale=1 InventoryGroup=1 DrawType=DT_Mesh
    NetUpdateFrequency=2 NetPriority=3 AmbientGlow=20 MaxLights=6 ScaleGlow=1.5 SoundVolume=255 bNetNotify=True }

class AIController extends Controller;
  var float Skill;
  function SetOrders(name NewOrders, Controller OrderGiver) {}
  function name GetOrders();
  function bool PriorityObjective();

class PlayerStart extends SmallNavigationPoint;
  var() byte TeamNumber;
  var() bool bEnabled;
  defaultproperties { bEnabled=True bDirectional=True }

class TeamInfo extends ReplicationInfo;
  var string TeamName, ColorNames[4];
  var int Size, TeamIndex;
  var float Score;
  var Actor HomeBase;
  function bool AddToTeam(Controller Other);
  defaultproperties { NetUpdateFrequency=2 }

class GameInfo extends Info;
  struct KeyValuePair { var string Key, Value; };
  struct PlayerResponseLine { var int PlayerNum, Ping, Score, StatsID; var string PlayerName; };
  struct ServerResponseLine { var int ServerID, Port, QueryPort, CurrentPlayers, MaxPlayers, Ping,
    Flags; var string IP, ServerName, MapName, GameType,
    SkillLevel; var array<KeyValuePair> ServerInfo; var array<PlayerResponseLine> PlayerInfo; };
  var bool bWeaponStay, bTeamGame, bGameEnded, bOverTime, bAllowVehicles;
  var float GameDifficulty, GameSpeed, StartTime;
  var string ScoreBoardType, HUDType, MapListType, MapPrefix, BeaconName, MutatorClass;
  var() int ResetCountDown;
  var int MaxPlayers, NumPlayers, NumBots, GoalScore, MaxLives, TimeLimit;
  var class<LocalMessage> DeathMessageClass;
  var name OtherMesgGroup;
  var Mutator BaseMutator;
  var AccessControl AccessControl;
  var GameRules GameRulesModifiers;
  var BroadcastHandler BroadcastHandler;
  var GameReplicationInfo GameReplicationInfo;
  var VoiceChatReplicationInfo VoiceReplicationInfo;
  var MaplistManagerBase MaplistHandler;
  var GameStats GameStats;
  var() string GameName, Description, ScreenShotName, DecoTextName, Acronym;
  var VotingHandler VotingHandler;
  var() GameProfile CurrentGameProfile;
  final native function Object CreateDataObject(class objClass, string objName, string packageName);
  final native function Object LoadDataObject(class objClass, string objName, string packageName);
  final iterator native function AllDataObjects(class objClass, out Object obj, string packageName);
  final native function bool SavePackage(string packageName);
  final native function bool DeletePackage(string packageName);
  final native static function LoadMapList(string MapPrefix, out array<string> Maps);
  static function PrecacheGameTextures(LevelInfo myLevel) {}
  static function PrecacheGameStaticMeshes(LevelInfo myLevel) {}
  static function PrecacheGameAnnouncements(AnnouncerVoice V, bool bRewardSounds) {}
  function string FindPlayerByID(int PlayerID);
  static function bool UseLowGore();
  function GetServerDetails(out ServerResponseLine ServerState);
  function bool SetPause(bool bPause, PlayerController P);
  static function string ParseOption(string Options, string InKey);
  event InitGame(string Options, out string Error);
  function AddMutator(string mutname, optional bool bUserAdded);
  event PlayerController Login(string Portal, string Options, out string Error);
  function StartMatch();
  function RestartPlayer(Controller aPlayer);
  event PostLogin(PlayerController NewPlayer);
  function Logout(Controller Exiting);
  function AddDefaultInventory(Pawn PlayerPawn);
  function SetPlayerDefaults(Pawn PlayerPawn);
  function NotifyKilled(Controller Killer, Controller Killed, Pawn KilledPawn);
  function Killed(Controller Killer, Controller Killed, Pawn KilledPawn, class<DamageType> damageType);
  function bool PreventDeath(Pawn Killed, Controller Killer, class<DamageType> damageType, vector HitLocation);
  function Kick(string S);
  function KickBan(string S);
  function int ReduceDamage(int Damage, Pawn injured, Pawn instigatedBy, vector HitLocation, out vector Momentum,
    class<DamageType> DamageType);
  function DiscardInventory(Pawn Other);
  function bool ChangeTeam(Controller Other, int N, bool bNewTeam);
  function MapList GetMapList(string MapListClassType);
  event Broadcast(Actor Sender, coerce string Msg, optional name Type);
  function bool CheckEndGame(PlayerReplicationInfo Winner, string Reason);
  function EndGame(PlayerReplicationInfo Winner, string Reason);
  function NavigationPoint FindPlayerStart(Controller Player, optional byte InTeam, optional string incomingName);
  function float RatePlayerStart(NavigationPoint N, byte Team, Controller Player);
  function ScoreObjective(PlayerReplicationInfo Scorer, float Score);
  function CheckScore(PlayerReplicationInfo Scorer);
  function ScoreEvent(PlayerReplicationInfo Who, float Points, string Desc);
  function TeamScoreEvent(int Team, float Points, string Desc);
  function ScoreKill(Controller Killer, Controller Other);
  static function int OrderToIndex(int Order);
  function TeamInfo OtherTeam(TeamInfo Requester);
  function int GetDefenderNum();
  event SetGrammar();
  native function LoadSRGrammar(string Grammar);
  static function array<string> GetAllLoadHints(optional bool bThisClassOnly) {}
  static function string MakeColorCode(Color NewColor);
  static function AddServerDetail(out ServerResponseLine ServerState, string RuleName, coerce string RuleValue);
  defaultproperties { GameDifficulty=1 GameSpeed=1 MaxPlayers=16 }

class Mutator extends Info;
  var Mutator NextMutator;
  var() string GroupName, FriendlyName, Description;
  function bool MutatorIsAllowed();
  function Mutate(string MutateString, PlayerController Sender);
  function ModifyLogin(out string Portal, out string Options);
  function NotifyLogout(Controller Exiting);
  function ModifyPlayer(Pawn Other);
  function class<Weapon> GetDefaultWeapon();
  function class<Inventory> GetInventoryClass(string InventoryClassName);
  function string GetInventoryClassOverride(string InventoryClassName);
  function class<Weapon> MyDefaultWeapon();
  function AddMutator(Mutator M);
  function string RecommendCombo(string ComboName);
  function string NewRecommendCombo(string ComboName, AIController C);
  function bool ReplaceWith(Actor Other, string aClassName);
  function bool AlwaysKeep(Actor Other);
  function bool IsRelevant(Actor Other, out byte bSuperRelevant);
  function bool CheckRelevance(Actor Other);
  function bool CheckReplacement(Actor Other, out byte bSuperRelevant);
  function PlayerChangedClass(Controller aPlayer);
  function GetServerDetails(out ServerResponseLine ServerState);
  function GetServerPlayers(out ServerResponseLine ServerState) {}
  function string ParseChatPercVar(Controller Who, string Cmd);
  function MutatorFillPlayInfo(PlayInfo PlayInfo);
  event bool OverrideDownload(string PlayerIP, string PlayerID, string PlayerURL, out string RedirectURL);
  function ServerTraveling(string URL, bool bItems);
  function bool CanEnterVehicle(Vehicle V, Pawn P);
  function DriverEnteredVehicle(Vehicle V, Pawn P);
  function bool CanLeaveVehicle(Vehicle V, Pawn P);
  function DriverLeftVehicle(Vehicle V, Pawn P);

class AccessControl extends Info;
  var xAdminUserList Users;
  var xAdminGroupList Groups;
  function bool AdminLogin(PlayerController P, string Username, string Password);
  function bool AdminLogout(PlayerController P);
  function bool IsAdmin(PlayerController P);
  function Kick(string S);
  function KickBan(string S);
  function xAdminUser GetUser(string uname);
  function bool CanPerform(PlayerController P, string Action);

class GameRules extends Info;
  var GameRules NextGameRules;
  function AddGameRules(GameRules GR);
  function NavigationPoint FindPlayerStart(Controller Player, optional byte InTeam, optional string incomingName);
  function string GetRules();
  function GetServerDetails(out ServerResponseLine ServerState) {}
  function bool HandleRestartGame();
  function bool CheckEndGame(PlayerReplicationInfo Winner, string Reason);
  function bool CheckScore(PlayerReplicationInfo Scorer);
  function bool OverridePickupQuery(Pawn Other, Pickup item, out byte bAllowPickup);
  function bool PreventDeath(Pawn Killed, Controller Killer, class<DamageType> damageType, vector HitLocation);
  function bool PreventSever(Pawn Killed, name boneName, int Damage, class<DamageType> DamageType);
  function ScoreObjective(PlayerReplicationInfo Scorer, int Score);
  function ScoreKill(Controller Killer, Controller Killed);
  function bool CriticalPlayer(Controller Other);
  function int NetDamage(int OriginalDamage, int Damage, Pawn injured, Pawn instigatedBy, vector HitLocation,
    out vector Momentum, class<DamageType> DamageType);

class BroadcastHandler extends Info;
  function Broadcast(Actor Sender, coerce string Msg, optional name Type);

class PlayInfo extends Object;
  enum EPlayInfoType { PIT_Check, PIT_Select, PIT_Text, PIT_Custom };
  struct PlayInfoData { var Property ThisProp; var class<Info> ClassFrom; var string SettingName, DisplayName,
    Description, Grouping, Data, ExtraPriv, Value; var EPlayInfoType RenderType; var byte SecLevel,
    Weight; var bool bMPOnly, bAdvanced, bGlobal, bStruct; var int ArrayDim; };
  var const array<PlayInfoData> Settings;
  var const array<class<Info> > InfoClasses;
  var const array<string> Groups;
  final native function bool Clear();
  final native function bool PopClass();
  final native function bool AddSetting(string Group, string PropertyName, string Description, byte SecLevel,
    byte Weight, string RenderType, optional string Extras, optional string ExtraPrivs,
    optional bool bMultiPlayerOnly, optional bool bAdvanced);
  final native function bool SaveSettings();
  final native function bool StoreSetting(int index, coerce string NewVal, optional string RangeData);
  final native function bool GetSettings(string GroupName, out array<PlayInfoData> GroupSettings);
  final native function int FindIndex(string SettingName);
  final native function Sort(byte SortingMethod);
  final function Dump(optional string group);
  final function bool Init(array<class<Info> > Classes, optional bool bStrict);

class Hud extends Actor;
  var() PlayerController PlayerOwner;
  var() Pawn PawnOwner;
  var() PlayerReplicationInfo PawnOwnerPRI;
  var() ScoreBoard ScoreBoard;
  var Color WhiteColor, RedColor, GreenColor, BlueColor, GoldColor, TurqColor, BlackColor;
  var() bool bHideHUD, bShowScoreBoard, bShowWeaponInfo, bShowPersonalInfo, bShowPoints;
  var bool bNoEnemyNames;
  var() float HudScale, CrosshairScale;
  var() Color CrossHairColor;
  var float ResScaleX, ResScaleY, LastPickupTime;
  var int ConsoleMessageCount;
  var string FontArrayNames[9], MOTD[4];
  final native static function StaticDrawCanvasLine(Canvas C, float X1, float Y1, float X2, float Y2,
    Color LineColor);
  event PostRender(Canvas Canvas);
  function DrawHud(Canvas C) {}
  function DrawSpectatingHud(Canvas C) {}
  function Message(PlayerReplicationInfo PRI, coerce string Msg, name MsgType);
  function DrawCrosshair(Canvas C) {}
  static function Font LoadFontStatic(int i);
  static function Font GetConsoleFont(Canvas C);
  function Font GetFontSizeIndex(Canvas C, int FontSize);
  static function Font GetMediumFontFor(Canvas Canvas);
  defaultproperties { bShowPoints=True bNoEnemyNames=True ConsoleMessageCount=8 bHidden=True RemoteRole=ROLE_None }

class ScoreBoard extends Info;
  var() GameReplicationInfo GRI;
  var() class<Hud> HUDClass;
  function Font GetSmallerFontFor(Canvas Canvas, int offset);
  function Init() {}
  function string FormatTime(int Seconds);
  function UpdateScoreBoard(Canvas Canvas) {}

class Decoration extends Actor;
  var() bool bDamageable;
  var() int Health;
  function Drop(vector newVel) {}
  defaultproperties { DrawType=DT_Mesh bStasis=True bOrientOnSlope=True NetUpdateFrequency=10 bCanBeDamaged=True
    bShouldBaseAtStartup=True }

class LinkedReplicationInfo extends ReplicationInfo;
  var LinkedReplicationInfo NextReplicationInfo;
  defaultproperties { NetUpdateFrequency=1 }

class Texture extends BitmapMaterial;
  enum ELODSet { LODSET_None, LODSET_World, LODSET_PlayerSkin, LODSET_WeaponSkin, LODSET_Terrain, LODSET_Interface,
    LODSET_RenderMap, LODSET_Lightmap };
  var() Material Detail;
  var() ELODSet LODSet;

class Pickup extends Actor;
  var float MaxDesireability;
  var() class<Inventory> InventoryType;
  var() float RespawnTime;
  var() string PickupMessage, PickupForce;
  var() Sound PickupSound;
  static function StaticPrecache(LevelInfo L) {}
  static function UpdateHUD(Hud H);
  function float BotDesireability(Pawn Bot);
  function AnnouncePickup(Pawn Receiver);
  function SetRespawn();
  function bool ReadyToPickup(float MaxWait);
  auto state Pickup {}
  state Sleeping {}
  state Disabled {}
  defaultproperties { DrawType=DT_Mesh CullDistance=8000 bOrientOnSlope=True bIgnoreEncroachers=True
    bAlwaysRelevant=True bOnlyDirtyReplication=True bIgnoreVehicles=True NetPriority=1.4 bShouldBaseAtStartup=True
    bCollideActors=True bCollideWorld=True bUseCylinderCollision=True bFixedRotationDir=True }

class WeaponFire extends Object;
  enum ESpreadStyle { SS_None, SS_Random, SS_Line, SS_Ring };
  var() bool bSplashDamage, bRecommendSplashDamage, bTossed, bLeadTarget, bInstantHit, bPawnRapidFireAnim,
    bFireOnRelease, bWaitForRelease, bModeExclusive;
  var bool bIsFiring;
  var float TimerInterval, NextFireTime, TransientSoundVolume, TransientSoundRadius;
  var() Weapon Weapon;
  var Pawn Instigator;
  var LevelInfo Level;
  var Actor Owner;
  var() float MaxHoldTime, HoldTime, FireAnimRate, TweenTime, FireRate, Load, ShakeRotTime, ShakeOffsetTime,
    BotRefireRate, WarnTargetPct, AimError, Spread, DamageAtten;
  var() int ThisModeNum, AmmoPerFire;
  var() name FireAnim, FireLoopAnim, FireEndAnim;
  var() Sound FireSound;
  var() string FireForce;
  var() class<Ammunition> AmmoClass;
  var() vector ShakeRotMag, ShakeRotRate, ShakeOffsetMag, ShakeOffsetRate;
  var() class<Projectile> ProjectileClass;
  var() class<xEmitter> FlashEmitterClass;
  var() xEmitter FlashEmitter;
  var() ESpreadStyle SpreadStyle;
  function SetTimer(float NewTimerRate, bool bLoop);
  event Timer() {}
  function PreBeginPlay() {}
  function BeginPlay() {}
  function PostNetBeginPlay() {}
  function PostBeginPlay();
  function DestroyEffects();
  function InitEffects();
  function DoFireEffect() {}
  function DrawMuzzleFlash(Canvas Canvas);
  function FlashMuzzleFlash();
  function ShakeView();
  function ClientPlayForceFeedback(string EffectName);
  function StopForceFeedback(string EffectName);
  function Update(float dt) {}
  function StartFiring() {}
  function StopFiring() {}
  function StartBerserk();
  function StopBerserk();
  function StartSuperBerserk();
  function bool IsFiring();
  event ModeTick(float dt) {}
  event ModeDoFire();
  event ModeHoldFire();
  function bool AllowFire();
  function PlayFiring();
  function rotator AdjustAim(vector Start, float InAimError);
  function vector GetFireStart(vector X, vector Y, vector Z);
  function DisplayDebug(Canvas Canvas, out float YL, out float YPos);
  function float MaxRange();
  function Actor Spawn(class<Actor> SpawnClass, optional Actor SpawnOwner, optional name SpawnTag,
    optional vector SpawnLocation, optional rotator SpawnRotation);
  function Actor Trace(out vector HitLocation, out vector HitNormal, vector TraceEnd, optional vector TraceStart,
    optional bool bTraceActors, optional vector Extent, optional out Material Material);
  defaultproperties { bInstantHit=True bModeExclusive=True TransientSoundRadius=400 FireAnimRate=1 aimerror=600
    DamageAtten=1 }

class Triggers extends Actor;
  defaultproperties { bHidden=True RemoteRole=ROLE_None CollisionRadius=40 CollisionHeight=40 bCollideActors=True }

class Trigger extends Triggers;
  var() string Message;
  var() bool bInitiallyActive;
  function bool IsRelevant(Actor Other);
  defaultproperties { bInitiallyActive=True }

class Keypoint extends Actor;
  defaultproperties { bHidden=True RemoteRole=ROLE_None CollisionRadius=10 CollisionHeight=10 }

class Light extends Actor;
  defaultproperties { LightSaturation=255 LightBrightness=64 LightRadius=64 LightPeriod=32 LightCone=128
    bHidden=True CollisionRadius=24 CollisionHeight=24 }

class Player extends Object;
  var const PlayerController Actor;
  var Console Console;
  var int ConfiguredInternetSpeed;
  var BaseGUIController GUIController;
  defaultproperties { ConfiguredInternetSpeed=9636 }

class Interactions extends Object;
  enum EInputAction { IST_None, IST_Press, IST_Hold, IST_Release, IST_Axis };
  enum EInputKey { IK_None, IK_LeftMouse, IK_RightMouse, IK_Cancel, IK_MiddleMouse, IK_Unknown05, IK_Unknown06,
    IK_Unknown07, IK_Backspace, IK_Tab, IK_Unknown0A, IK_Unknown0B, IK_Unknown0C, IK_Enter, IK_Unknown0E,
    IK_Unknown0F, IK_Shift, IK_Ctrl, IK_Alt, IK_Pause, IK_CapsLock, IK_Unknown15, IK_Unknown16, IK_Unknown17,
    IK_Unknown18, IK_Unknown19, IK_Unknown1A, IK_Escape, IK_Unknown1C, IK_Unknown1D, IK_Unknown1E, IK_Unknown1F,
    IK_Space, IK_PageUp, IK_PageDown, IK_End, IK_Home, IK_Left, IK_Up, IK_Right, IK_Down, IK_Select, IK_Print,
    IK_Execute, IK_PrintScrn, IK_Insert, IK_Delete, IK_Help, IK_0, IK_1, IK_2, IK_3, IK_4, IK_5, IK_6, IK_7, IK_8,
    IK_9, IK_Unknown3A, IK_Unknown3B, IK_Unknown3C, IK_Unknown3D, IK_Unknown3E, IK_Unknown3F, IK_Unknown40, IK_A,
    IK_B, IK_C, IK_D, IK_E, IK_F, IK_G, IK_H, IK_I, IK_J, IK_K, IK_L, IK_M, IK_N, IK_O, IK_P, IK_Q, IK_R, IK_S, IK_T,
    IK_U, IK_V, IK_W, IK_X, IK_Y, IK_Z, IK_Unknown5B, IK_Unknown5C, IK_Unknown5D, IK_Unknown5E, IK_Unknown5F,
    IK_NumPad0, IK_NumPad1, IK_NumPad2, IK_NumPad3, IK_NumPad4, IK_NumPad5, IK_NumPad6, IK_NumPad7, IK_NumPad8,
    IK_NumPad9, IK_GreyStar, IK_GreyPlus, IK_Separator, IK_GreyMinus, IK_NumPadPeriod, IK_GreySlash, IK_F1, IK_F2,
    IK_F3, IK_F4, IK_F5, IK_F6, IK_F7, IK_F8, IK_F9, IK_F10, IK_F11, IK_F12, IK_F13, IK_F14, IK_F15, IK_F16, IK_F17,
    IK_F18, IK_F19, IK_F20, IK_F21, IK_F22, IK_F23, IK_F24, IK_Unknown88, IK_Unknown89, IK_Unknown8A, IK_Unknown8B,
    IK_Unknown8C, IK_Unknown8D, IK_Unknown8E, IK_Unknown8F, IK_NumLock, IK_ScrollLock, IK_Unknown92, IK_Unknown93,
    IK_Unknown94, IK_Unknown95, IK_Unknown96, IK_Unknown97, IK_Unknown98, IK_Unknown99, IK_Unknown9A, IK_Unknown9B,
    IK_Unknown9C, IK_Unknown9D, IK_Unknown9E, IK_Unknown9F, IK_LShift, IK_RShift, IK_LControl, IK_RControl,
    IK_UnknownA4, IK_UnknownA5, IK_UnknownA6, IK_UnknownA7, IK_UnknownA8, IK_UnknownA9, IK_UnknownAA, IK_UnknownAB,
    IK_UnknownAC, IK_UnknownAD, IK_UnknownAE, IK_UnknownAF, IK_UnknownB0, IK_UnknownB1, IK_UnknownB2, IK_UnknownB3,
    IK_UnknownB4, IK_UnknownB5, IK_UnknownB6, IK_UnknownB7, IK_UnknownB8, IK_Unicode, IK_Semicolon, IK_Equals,
    IK_Comma, IK_Minus, IK_Period, IK_Slash, IK_Tilde, IK_Mouse4, IK_Mouse5, IK_Mouse6, IK_Mouse7, IK_Mouse8,
    IK_UnknownC6, IK_UnknownC7, IK_Joy1, IK_Joy2, IK_Joy3, IK_Joy4, IK_Joy5, IK_Joy6, IK_Joy7, IK_Joy8, IK_Joy9,
    IK_Joy10, IK_Joy11, IK_Joy12, IK_Joy13, IK_Joy14, IK_Joy15, IK_Joy16, IK_UnknownD8, IK_UnknownD9, IK_UnknownDA,
    IK_LeftBracket, IK_Backslash, IK_RightBracket, IK_SingleQuote, IK_UnknownDF, IK_UnknownE0, IK_UnknownE1,
    IK_UnknownE2, IK_UnknownE3, IK_MouseX, IK_MouseY, IK_MouseZ, IK_MouseW, IK_JoyU, IK_JoyV, IK_JoySlider1,
    IK_JoySlider2, IK_MouseWheelUp, IK_MouseWheelDown, IK_Unknown10E, UK_Unknown10F, IK_JoyX, IK_JoyY, IK_JoyZ,
    IK_JoyR, IK_UnknownF4, IK_UnknownF5, IK_Attn, IK_CrSel, IK_ExSel, IK_ErEof, IK_Play, IK_Zoom, IK_NoName, IK_PA1,
    IK_OEMClear };

class Interaction extends Interactions;
  var bool bActive, bVisible;
  var Player ViewportOwner;
  var InteractionMaster Master;
  native function Initialize();
  native function bool ConsoleCommand(coerce string S);
  native function vector WorldToScreen(vector Location, optional vector CameraLocation,
    optional rotator CameraRotation);
  event Initialized();
  event NotifyLevelChange();
  function Message(coerce string Msg, float MsgLife) {}
  function PostRender(Canvas Canvas) {}
  function SetFocus();
  function Tick(float DeltaTime);
  defaultproperties { bActive=True }

class Console extends Interaction;
  var string History[16];
  function Type();
  function Talk();
  function DelayedConsoleCommand(string command);
  function Chat(coerce string Msg, float MsgLife, PlayerReplicationInfo PRI) {}
  state Typing {}

class Ammo extends Pickup;
  var() int AmmoAmount;
  defaultproperties { RespawnTime=30 CullDistance=4000 AmbientGlow=128 }

class Powerups extends Inventory;
  var bool bActive;
  function Activate();
  state Activated {}

class Effects extends Actor;
  defaultproperties { bNetTemporary=True bNetInitialRotation=True RemoteRole=ROLE_None bUnlit=True
    bGameRelevant=True }

class Mover extends Actor;
  enum EMoverGlideType { MV_MoveByTime, MV_GlideByTime };
  var() EMoverGlideType MoverGlideType;
  var() byte KeyNum;
  var byte PrevKeyNum;
  var() const byte NumKeys;
  var() float MoveTime, StayOpenTime;
  var vector KeyPos[24], BasePos, OldPos;
  var rotator KeyRot[24], BaseRot, OldRot;
  var float PhysAlpha, PhysRate;
  var Mover Leader;
  var bool bOpening;
  final function InterpolateTo(byte NewKeyNum, float Seconds);
  event KeyFrameReached();
  function DoOpen();
  function DoClose();
  state TriggerToggle {}
  state TriggerControl {}
  state TriggerPound {}
  defaultproperties { bUseDynamicLights=True bAlwaysRelevant=True bOnlyDirtyReplication=True
    Physics=PHYS_MovingBrush RemoteRole=ROLE_SimulatedProxy NetUpdateFrequency=1 NetPriority=2.7 bShadowCast=True
    SoundVolume=228 TransientSoundVolume=1 CollisionRadius=160 CollisionHeight=160 bCollideActors=True
    bBlockActors=True bEdShouldSnap=True bPathColliding=True }

class InteractionMaster extends Interactions;
  var const Interaction Console;
  event NotifyLevelChange(array<Interaction> InteractionArray);

class Emitter extends Actor;
  var() array<ParticleEmitter> Emitters;
  var() bool AutoDestroy;
  var int Initialized;
  native function Kill();
  event SpawnParticle(int Amount);
  defaultproperties { DrawType=DT_Particle RemoteRole=ROLE_None Style=STY_Particle bUnlit=True bNotOnDedServer=True }
class Sound extends Object;
class KarmaParamsCollision extends Object;
class VolumeTimer extends Info;
class Teleporter extends SmallNavigationPoint;
class ScriptedTexture extends BitmapMaterial;
class AnnouncerVoice extends Info;
class Projector extends Actor;
class VoiceChatReplicationInfo extends ReplicationInfo;
class MaplistManagerBase extends Info;
class GameStats extends Info;
class VotingHandler extends Info;
class GameProfile extends Object;
class MapList extends Info;
class VoicePack extends Info;
class InventoryAttachment extends Actor;
class xEmitter extends Actor;
class ReachSpec extends Object;
class BaseGUIController extends Interaction;
class VotingReplicationInfoBase extends ReplicationInfo;
class PlayerChatManager extends Info;
class VoiceChatRoom extends Info;

class AnnouncerQueueManager extends Info;
  enum EAPriority { AP_Normal, AP_NoDuplicates, AP_InstantPlay, AP_InstantOrQueueSwitch };
class ObjectPool extends Object;
class xAdminBase extends Object;
class xAdminUserList extends xAdminBase;
class xAdminGroupList extends xAdminBase;
class xAdminUser extends xAdminBase;
class SVehicleFactory extends Actor;
class ParticleEmitter extends Object;
`;

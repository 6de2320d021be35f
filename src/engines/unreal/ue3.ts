/** The names and signatures that mods use most in UE3, as in the UDK. A function without a body is the host's. */
export const UE3_CLASSES = `
package Core

class Object;
  struct Guid { var int A, B, C, D; };
  struct Vector { var float X, Y, Z; };
  struct Vector2D { var float X, Y; };
  struct Plane extends Vector { var float W; };
  struct Rotator { var int Pitch, Yaw, Roll; };
  struct Quat { var float X, Y, Z, W; };
  struct IntPoint { var int X, Y; };
  struct TPOV { var vector Location; var rotator Rotation; var float FOV; };
  enum EAxis { AXIS_NONE, AXIS_X, AXIS_Y, AXIS_BLANK, AXIS_Z };
  enum EInputEvent { IE_Pressed, IE_Released, IE_Repeat, IE_DoubleClick, IE_Axis };
  struct Color { var byte B, G, R, A; };
  struct LinearColor { var float R, G, B, A; };
  struct Box { var vector Min, Max; var byte IsValid; };
  struct Matrix { var Plane XPlane, YPlane, ZPlane, WPlane; };
  struct Cylinder { var float Radius, Height; };
  enum EInterpCurveMode { CIM_Linear, CIM_CurveAuto, CIM_Constant, CIM_CurveUser, CIM_CurveBreak,
    CIM_CurveAutoClamped };
  struct InterpCurvePointFloat { var float InVal, OutVal, ArriveTangent,
    LeaveTangent; var EInterpCurveMode InterpMode; };
  enum EInterpMethodType { IMT_UseFixedTangentEvalAndNewAutoTangents, IMT_UseFixedTangentEval,
    IMT_UseBrokenTangentEval };
  struct InterpCurveFloat { var array<InterpCurvePointFloat> Points; var EInterpMethodType InterpMethod; };
  struct InterpCurvePointVector2D { var float InVal; var Vector2D OutVal, ArriveTangent,
    LeaveTangent; var EInterpCurveMode InterpMode; };
  struct InterpCurveVector2D { var array<InterpCurvePointVector2D> Points; var EInterpMethodType InterpMethod; };
  struct InterpCurvePointVector { var float InVal; var vector OutVal, ArriveTangent,
    LeaveTangent; var EInterpCurveMode InterpMode; };
  struct InterpCurveVector { var array<InterpCurvePointVector> Points; var EInterpMethodType InterpMethod; };
  struct InterpCurvePointLinearColor { var float InVal; var LinearColor OutVal, ArriveTangent,
    LeaveTangent; var EInterpCurveMode InterpMode; };
  struct InterpCurveLinearColor { var array<InterpCurvePointLinearColor> Points; var EInterpMethodType InterpMethod;
    };
  enum ETickingGroup { TG_PreAsyncWork, TG_DuringAsyncWork, TG_PostAsyncWork, TG_PostUpdateWork,
    TG_EffectsUpdateWork };
  enum EDebugBreakType { DEBUGGER_NativeOnly, DEBUGGER_ScriptOnly, DEBUGGER_Both };
  struct BoneAtom { var Quat Rotation; var vector Translation; var float Scale; };
  struct BoxSphereBounds { var vector Origin, BoxExtent; var float SphereRadius; };
  const MaxInt = 0x7fffffff;
  const Pi = 3.1415926535897932;
  const RadToDeg = 57.295779513082321600;
  const DegToRad = 0.017453292519943296;
  const UnrRotToRad = 0.00009587379924285;
  const RadToUnrRot = 10430.3783504704527;
  const DegToUnrRot = 182.0444;
  const UnrRotToDeg = 0.00549316540360483;
  const INDEX_NONE = -1;
  const AspectRatio4x3 = 1.33333;
  const AspectRatio5x4 = 1.25;
  const AspectRatio16x9 = 1.77778;
  const InvAspectRatio4x3 = 0.75;
  const InvAspectRatio5x4 = 0.8;
  const InvAspectRatio16x9 = 0.56249;
  var const Object Outer;
  var() const name Name;
  var const class Class;
  var() const Object ObjectArchetype;
  preoperator bool !(bool A);
  operator(24) bool ==(bool A, bool B);
  operator(26) bool !=(bool A, bool B);
  operator(30) bool &&(bool A, bool B);
  operator(30) bool ^^(bool A, bool B);
  operator(32) bool ||(bool A, bool B);
  operator(34) byte *=(out byte A, byte B);
  operator(34) byte *=(out byte A, float B);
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
  operator(18) int %(int A, int B);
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
  final native static function string ToHex(int A);
  preoperator float -(float A);
  operator(12) float **(float Base, float Exp);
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
  final native static function float Atan(float A);
  final native static function float Atan2(float A, float B);
  final native static function float Exp(float A);
  final native static function float Loge(float A);
  final native static function float Sqrt(float A);
  final native static function float Square(float A);
  final native static function float FRand();
  final native static function float FMin(float A, float B);
  final native static function float FMax(float A, float B);
  final native static function float FClamp(float V, float A, float B);
  final native static function float Lerp(float A, float B, float Alpha);
  final native static function int Round(float A);
  final native static function int FFloor(float A);
  final native static function int FCeil(float A);
  final native static function float FCubicInterp(float P0, float T0, float P1, float T1, float A);
  final static function float FInterpEaseIn(float A, float B, float Alpha, float Exp);
  final static function float FInterpEaseOut(float A, float B, float Alpha, float Exp);
  final native static function float FInterpEaseInOut(float A, float B, float Alpha, float Exp);
  final static function float RandRange(float InMin, float InMax);
  final static function float FPctByRange(float Value, float InMin, float InMax);
  final native static function float FInterpTo(float Current, float Target, float DeltaTime, float InterpSpeed);
  final native static function float FInterpConstantTo(float Current, float Target, float DeltaTime,
    float InterpSpeed);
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
  final native static function float VSize2D(vector A);
  final native static function float VSizeSq(vector A);
  final native static function float VSizeSq2D(vector A);
  final native static function vector Normal(vector A);
  final native static function vector Normal2D(vector A);
  final native static function vector VLerp(vector A, vector B, float Alpha);
  final native static function vector VRand();
  final native static function vector VRandCone(vector Dir, float ConeHalfAngleRadians);
  final native static function vector VRandCone2(vector Dir, float HorizontalConeHalfAngleRadians,
    float VerticalConeHalfAngleRadians);
  final native static function vector MirrorVectorByNormal(vector InVect, vector InNormal);
  final native static function vector ProjectOnTo(vector x, vector y);
  final native static function bool IsZero(vector A);
  final native static function vector VInterpTo(vector Current, vector Target, float DeltaTime, float InterpSpeed);
  final native static function vector ClampLength(vector V, float MaxLength);
  final native static function float NoZDot(vector A, vector B);
  final function bool InCylinder(vector Origin, rotator Dir, float Width, vector A, optional bool bIgnoreZ);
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
  operator(24) bool ClockwiseFrom(int A, int B);
  final native static function GetAxes(rotator A, out vector X, out vector Y, out vector Z);
  final native static function GetUnAxes(rotator A, out vector X, out vector Y, out vector Z);
  final native static function vector GetRotatorAxis(rotator A, int Axis);
  final native static function rotator RotRand(optional bool bRoll);
  final native static function rotator OrthoRotation(vector X, vector Y, vector Z);
  final native static function rotator Normalize(rotator Rot);
  final native static function rotator RLerp(rotator A, rotator B, float Alpha, optional bool bShortestPath);
  final native static function rotator RTransform(rotator R, rotator RBasis);
  final native static function rotator RInterpTo(rotator Current, rotator Target, float DeltaTime, float InterpSpeed,
    optional bool bConstantInterpSpeed);
  final native static function int NormalizeRotAxis(int Angle);
  final native static function float RDiff(rotator A, rotator B);
  final native static function float RSize(rotator R);
  final static function ClampRotAxis(int ViewAxis, out int out_DeltaViewAxis, int MaxLimit, int MinLimit);
  final static function int ClampRotAxisFromBase(int Current, int Center, int MaxDelta);
  final static function int ClampRotAxisFromRange(int Current, int Min, int Max);
  final static function bool SClampRotAxis(float DeltaTime, int ViewAxis, out int out_DeltaViewAxis, int MaxLimit,
    int MinLimit, float InterpolationSpeed);
  final static function rotator MakeRotator(int Pitch, int Yaw, int Roll);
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
  final native static function int InStr(coerce string S, coerce string t, optional bool bSearchFromRight,
    optional bool bIgnoreCase, optional int StartPos);
  final native static function string Mid(coerce string S, int i, optional int j);
  final native static function string Left(coerce string S, int i);
  final native static function string Right(coerce string S, int i);
  final native static function string Caps(coerce string S);
  final native static function string Locs(coerce string S);
  final native static function string Chr(int i);
  final native static function int Asc(string S);
  final native static function string Repl(coerce string Src, coerce string Match, coerce string With,
    optional bool bCaseSensitive);
  final static function string Split(coerce string Text, coerce string SplitStr, optional bool bOmitSplitStr);
  final static function string GetRightMost(coerce string Text);
  final static function JoinArray(array<string> StringArray, out string out_Result, optional string delim = ",",
    optional bool bIgnoreBlanks = true);
  final native static function ParseStringIntoArray(string BaseString, out array<string> Pieces, string Delim,
    bool bCullEmpty);
  final static function array<string> SplitString(string Source, optional string Delimiter = ",",
    optional bool bCullEmpty);
  final native static function string PathName(Object CheckObject);
  operator(24) bool ==(Object A, Object B);
  operator(26) bool !=(Object A, Object B);
  operator(24) bool ==(Interface A, Interface B);
  operator(26) bool !=(Interface A, Interface B);
  final native static function bool ClassIsChildOf(class TestClass, class ParentClass);
  final native function bool IsA(name ClassName);
  operator(24) bool ==(name A, name B);
  operator(26) bool !=(name A, name B);
  operator(34) Matrix *(Matrix A, Matrix B);
  final native static function vector TransformVector(Matrix TM, vector A);
  final native static function vector InverseTransformVector(Matrix TM, vector A);
  final native static function vector TransformNormal(Matrix TM, vector A);
  final native static function vector InverseTransformNormal(Matrix TM, vector A);
  final native static function Matrix MakeRotationTranslationMatrix(vector Translation, rotator Rotation);
  final native static function Matrix MakeRotationMatrix(rotator Rotation);
  final native static function rotator MatrixGetRotator(Matrix TM);
  final native static function vector MatrixGetOrigin(Matrix TM);
  final native static function vector MatrixGetAxis(Matrix TM, EAxis Axis);
  final native static function Quat QuatProduct(Quat A, Quat B);
  final native static function float QuatDot(Quat A, Quat B);
  final native static function Quat QuatInvert(Quat A);
  final native static function vector QuatRotateVector(Quat A, vector B);
  final native static function Quat QuatFindBetween(vector A, vector B);
  final native static function Quat QuatFromAxisAndAngle(vector Axis, float Angle);
  final native static function Quat QuatFromRotator(rotator A);
  final native static function rotator QuatToRotator(Quat A);
  final native static function Quat QuatSlerp(Quat A, Quat B, float Alpha, optional bool bShortestPath);
  operator(16) Quat +(Quat A, Quat B);
  operator(16) Quat -(Quat A, Quat B);
  operator(16) Vector2D +(Vector2D A, Vector2D B);
  operator(16) Vector2D -(Vector2D A, Vector2D B);
  operator(16) Vector2D *(Vector2D A, float B);
  operator(16) Vector2D /(Vector2D A, float B);
  operator(34) Vector2D *=(out Vector2D A, float B);
  operator(34) Vector2D /=(out Vector2D A, float B);
  operator(34) Vector2D +=(out Vector2D A, Vector2D B);
  operator(34) Vector2D -=(out Vector2D A, Vector2D B);
  final static function float GetRangeValueByPct(Vector2D Range, float Pct);
  final static function float GetRangePctByValue(Vector2D Range, float Value);
  final native static function float GetMappedRangeValue(Vector2D InputRange, Vector2D OutputRange, float Value);
  final static function Vector2D vect2d(float InX, float InY);
  final native static function float EvalInterpCurveFloat(const out InterpCurveFloat FloatCurve, float InVal);
  final native static function vector EvalInterpCurveVector(const out InterpCurveVector VectorCurve, float InVal);
  final native static function Vector2D EvalInterpCurveVector2D(const out InterpCurveVector2D Vector2DCurve,
    float InVal);
  operator(20) Color -(Color A, Color B);
  operator(16) Color *(float A, Color B);
  operator(16) Color *(Color A, float B);
  operator(20) Color +(Color A, Color B);
  final static function Color MakeColor(byte R, byte G, byte B, optional byte A);
  final static function Color LerpColor(Color A, Color B, float Alpha);
  final static function LinearColor MakeLinearColor(float R, float G, float B, float A);
  final static function LinearColor ColorToLinearColor(Color OldColor);
  operator(16) LinearColor *(LinearColor LC, float Mult);
  operator(20) LinearColor -(LinearColor A, LinearColor B);
  final native static function LogInternal(coerce string S, optional name Tag);
  final native static function WarnInternal(coerce string S);
  native static function string Localize(string SectionName, string KeyName, string PackageName);
  final static function string ParseLocalizedPropertyPath(string PathName);
  final native static function ScriptTrace();
  final native static function string GetScriptTrace();
  final native static function DebugBreak(optional int UserFlags, optional EDebugBreakType DebuggerType);
  final native static function name GetFuncName();
  final native static function SetUTracing(bool bShouldUTrace);
  final native static function bool IsUTracing();
  final native function GotoState(optional name NewState, optional name Label, optional bool bForceEvents,
    optional bool bKeepStack);
  final native function bool IsInState(name TestState, optional bool bTestStateStack);
  final native function bool IsChildState(name TestState, name TestParentState);
  final native function name GetStateName();
  final native function PushState(name NewState, optional name NewLabel);
  final native function PopState(optional bool bPopAll);
  final native function DumpStateStack();
  event BeginState(name PreviousStateName) {}
  event EndState(name NextStateName) {}
  event PushedState() {}
  event PoppedState() {}
  event PausedState() {}
  event ContinuedState() {}
  final native function Enable(name ProbeFunc);
  final native function Disable(name ProbeFunc);
  final native static function name GetEnum(Object E, coerce int i);
  final native static function Object DynamicLoadObject(string ObjectName, class ObjectClass, optional bool MayFail);
  final native static function Object FindObject(string ObjectName, class ObjectClass);
  final native function SaveConfig();
  final native static function StaticSaveConfig();
  final native static function ImportJSON(string PropertyName, const out string JSON);
  final native static function bool GetPerObjectConfigSections(class SearchClass, out array<string> out_SectionNames,
    optional Object ObjectOuter, optional int MaxResults = 1024);
  final native function float PointDistToLine(vector Point, vector Line, vector Origin,
    optional out vector OutClosestPoint);
  final native function float PointDistToSegment(vector Point, vector StartPoint, vector EndPoint,
    optional out vector OutClosestPoint);
  final function float PointDistToPlane(vector Point, rotator Orientation, vector Origin,
    optional out vector out_ClosestPoint);
  final native static function vector PointProjectToPlane(vector Point, vector A, vector B, vector C);
  final native static function bool GetDotDistance(out Vector2D OutDotDist, vector Direction, vector AxisX,
    vector AxisY, vector AxisZ);
  final native static function bool GetAngularDistance(out Vector2D OutAngularDist, vector Direction, vector AxisX,
    vector AxisY, vector AxisZ);
  final native static function GetAngularFromDotDist(out Vector2D OutAngDist, Vector2D DotDist);
  final static function GetAngularDegreesFromRadians(out Vector2D OutFOV);
  final static function float GetHeadingAngle(vector Dir);
  final static function float FindDeltaAngle(float A1, float A2);
  final static function float UnwindHeading(float a);
  final function byte FloatToByte(float inputFloat, optional bool bSigned);
  final function float ByteToFloat(byte inputByte, optional bool bSigned);
  final native function bool IsPendingKill();
  final function name GetPackageName();
  final native function vector TransformVectorByRotation(rotator SourceRotation, vector SourceVector,
    optional bool bInverse);
  final native function string TimeStamp();
  final native function GetSystemTime(out int Year, out int Month, out int DayOfWeek, out int Day, out int Hour,
    out int Min, out int Sec, out int MSec);
  final native function int GetEngineVersion();
  final native function int GetBuildChangelistNumber();
  final function int GetRandomOptionSumFrequency(const out array<float> FreqList);
  final native static function string GetLanguage();
  final native static function InvalidateGuid(out Guid InGuid);
  final native static function bool IsGuidValid(const out Guid InGuid);
  final native static function Guid CreateGuid();
  final native static function Guid GetGuidFromString(const out string InGuidString);
  final native static function string GetStringFromGuid(const out Guid InGuid);
  final native static function ProfNodeStart(string TimerName);
  final native static function ProfNodeStop();
  final native static function ProfNodeSetTimeThresholdSeconds(float Threshold);
  final native static function ProfNodeSetDepthThreshold(int Depth);
interface Interface;
class Component extends Object;

class Commandlet extends Object;
  event int Main(string Params) {}

package Engine

class Actor extends Object;
  enum EPhysics { PHYS_None, PHYS_Walking, PHYS_Falling, PHYS_Swimming, PHYS_Flying, PHYS_Rotating, PHYS_Projectile,
    PHYS_Interpolating, PHYS_Spider, PHYS_Ladder, PHYS_RigidBody, PHYS_SoftBody, PHYS_NavMeshWalking, PHYS_Unused,
    PHYS_Custom };
  enum EMoveDir { MD_Stationary, MD_Forward, MD_Backward, MD_Left, MD_Right, MD_Up, MD_Down };
  enum ENetRole { ROLE_None, ROLE_SimulatedProxy, ROLE_AutonomousProxy, ROLE_Authority };
  struct TraceHitInfo { var Material Material; var PhysicalMaterial PhysMaterial; var int Item,
    LevelIndex; var name BoneName; var PrimitiveComponent HitComponent; };
  struct ImpactInfo { var Actor HitActor; var vector HitLocation, HitNormal, RayDir,
    StartTrace; var TraceHitInfo HitInfo; };
  struct RigidBodyContactInfo { var vector ContactPosition, ContactNormal,
    ContactVelocity[2]; var float ContactPenetration; var PhysicalMaterial PhysMaterial[2]; };
  struct CollisionImpactData { var array<RigidBodyContactInfo> ContactInfos; var vector TotalNormalForceVector,
    TotalFrictionForceVector; };
  enum ETravelType { TRAVEL_Absolute, TRAVEL_Partial, TRAVEL_Relative };
  struct BasedPosition { var Actor Base; var vector Position; var vector CachedBaseLocation,
    CachedTransPosition; var rotator CachedBaseRotation; };
  struct TimerData { var bool bLoop, bPaused; var name FuncName; var float Rate, Count,
    TimerTimeDilation; var Object TimerObj; };
  enum ECollisionType { COLLIDE_CustomDefault, COLLIDE_NoCollision, COLLIDE_BlockAll, COLLIDE_BlockWeapons,
    COLLIDE_TouchAll, COLLIDE_TouchWeapons, COLLIDE_BlockAllButWeapons, COLLIDE_TouchAllButWeapons,
    COLLIDE_BlockWeaponsKickable };
  enum EActorMetricsType { METRICS_VERTS, METRICS_TRIS, METRICS_SECTIONS };
  const TRACEFLAG_Bullet = 1;
  const TRACEFLAG_PhysicsVolumes = 2;
  const TRACEFLAG_SkipMovers = 4;
  const TRACEFLAG_Blocking = 8;
  const REP_RBLOCATION_ERROR_TOLERANCE_SQ = 16.0f;
  var const array<ActorComponent> Components;
  var() const vector Location, DrawScale3D, PrePivot;
  var() const rotator Rotation;
  var() const float DrawScale;
  var() Color EditorIconColor;
  var float CustomTimeDilation, NetUpdateFrequency, NetPriority, TimeSinceLastTick, LifeSpan, LastRenderTime;
  var() const EPhysics Physics;
  var const Actor Owner;
  var() const Actor Base;
  var const array<TimerData> Timers;
  var const bool bStatic, bNoDelete, bDeleteMe, bTicked, bOnlyOwnerSee, bTickIsDisabled, bIgnoreEncroachers,
    bRouteBeginPlayEvenIfStatic, bIsMoving, bNetTemporary, bOnlyRelevantToOwner, bNetInitialRotation,
    bExchangedRoles, bPendingNetUpdate, bMovable, bAlwaysTick, bCollideActors, bComponentOutsideWorld,
    bRigidBodyWasAwake, bJustTeleported, bNetInitial, bNetOwner, bHiddenEd, bEditable, bHiddenEdLayer,
    bHiddenEdCustom, bTempEditor, bForceAllowKismetModification;
  var() const bool bHidden, bHardAttach, BlockRigidBody;
  var bool bWorldGeometry, bIgnoreRigidBodyPawns, bOrientOnSlope, bPushedByEncroachers, bDestroyedByInterpActor,
    bAlwaysEncroachCheck, bHasAlternateTargetLocation, bNetDirty, bAlwaysRelevant, bReplicateInstigator,
    bReplicateMovement, bSkipActorPropertyReplication, bUpdateSimulatedPosition, bTearOff, bOnlyDirtyReplication,
    bDemoRecording, bDemoOwner, bForceDemoRelevant, bReplicateRigidBodyLocation, bKillDuringLevelTransition,
    bPostRenderIfNotVisible, bForceNetUpdate, bCanBeAdheredTo, bCanBeFrictionedTo, bHurtEntry, bGameRelevant,
    bDestroyInPainVolume, bCanBeDamaged, bShouldBaseAtStartup, bPendingDelete, bCanTeleport, bCollideWhenPlacing,
    bCollideWorld, bBlockActors, bProjTarget, bBlocksTeleport, bMoveIgnoresDestruction,
    bProjectileMoveSingleBlocking, bCollideAsEncroacher, bForceOctreeSNFilter, bForceOctreeMNFilter,
    bCallRigidBodyWakeEvents, bBounce, bHiddenEdTemporary, bHiddenEdLevel, bHiddenEdScene, bPathTemp,
    bScriptInitialized;
  var() bool bCanStepUpOn, bAllowFluidSurfaceInteraction, bConsiderAllStaticMeshComponentsForStreaming, bDebug,
    bIgnoreBaseRotation, bShadowParented, bSkipAttachedMoves, bBlocksNavigation, bCollideComplex, bNoEncroachCheck,
    bPhysRigidBodyOutOfWorldCheck, bEnableMobileTouch, bEdShouldSnap, bPathColliding, bLockLocation,
    bDebugEffectIsRelevant;
  var ENetRole RemoteRole, Role;
  var const int NetTag;
  var const float NetUpdateTime, LastNetUpdateTime, CreationTime, LatentFloat;
  var Pawn Instigator;
  var const WorldInfo WorldInfo;
  var() name Tag, Layer, BaseBoneName;
  var name InitialState;
  var const array<Actor> Touching, Children, Attached;
  var const AnimNodeSequence LatentSeqNode;
  var const PhysicsVolume PhysicsVolume;
  var vector Velocity, Acceleration;
  var const vector AngularVelocity, RelativeLocation;
  var() SkeletalMeshComponent BaseSkelComponent;
  var const rotator RelativeRotation;
  var() PrimitiveComponent CollisionComponent;
  var int OverlapTag;
  var() const ECollisionType CollisionType;
  var ECollisionType ReplicatedCollisionType;
  var() rotator RotationRate;
  var Actor PendingTouch;
  var class<LocalMessage> MessageClass;
  var const ETickingGroup TickGroup;
  var const array<class<SequenceEvent> > SupportedEvents;
  var const array<SequenceEvent> GeneratedEvents;
  var array<SeqAct_Latent> LatentActions;
  native function ForceUpdateComponents(optional bool bCollisionUpdate = FALSE, optional bool bTransformOnly = TRUE);
  native function string ConsoleCommand(string Command, optional bool bWriteToLog = true);
  final latent native function Sleep(float Seconds);
  final latent native function FinishAnim(AnimNodeSequence SeqNode, optional bool bFinishOnBlendOut);
  final native function SetCollision(optional bool bNewColActors, optional bool bNewBlockActors,
    optional bool bNewIgnoreEncroachers);
  final native function SetCollisionSize(float NewRadius, float NewHeight);
  final native function SetCollisionType(ECollisionType NewCollisionType);
  final native function SetDrawScale(float NewScale);
  final native function SetDrawScale3D(vector NewScale3D);
  final native function bool Move(vector Delta);
  final native function bool SetLocation(vector NewLocation);
  final native function bool SetRotation(rotator NewRotation);
  native function EMoveDir MovingWhichWay(out float Amount);
  final native function SetZone(bool bForceRefresh);
  final native function bool SetRelativeRotation(rotator NewRotation);
  final native function bool SetRelativeLocation(vector NewLocation);
  native function SetShadowParentOnAllAttachedComponents(PrimitiveComponent MyPrimComp,
    LightEnvironmentComponent MyLightEnv);
  final native function int fixedTurn(int Current, int Desired, int DeltaRate);
  final native function bool MoveSmooth(vector Delta);
  final native function AutonomousPhysics(float DeltaSeconds);
  native function float GetTerminalVelocity();
  final native function SetBase(Actor NewBase, optional vector NewFloor, optional SkeletalMeshComponent SkelComp,
    optional name AttachName);
  final native function SetOwner(Actor NewOwner);
  native function FindBase();
  native function SearchForBaseBelow(float HeightBelow, out Actor NewBase, out vector HitNormal);
  final native function bool IsBasedOn(Actor TestActor);
  native function Actor GetBaseMost();
  final native function bool IsOwnedBy(Actor TestActor);
  final native function vector GetAggregateBaseVelocity(optional Actor TestBase);
  event ReplicatedEvent(name VarName);
  final native function SetForcedInitialReplicatedProperty(Property PropToReplicate, bool bAdd);
  final native static function Vect2BP(out BasedPosition BP, vector Pos, optional Actor ForcedBase);
  final native static function vector BP2Vect(BasedPosition BP);
  final native static function SetBasedPosition(out BasedPosition BP, vector Pos, optional Actor ForcedBase);
  final native static function vector GetBasedPosition(BasedPosition BP);
  final native static function FlushPersistentDebugLines();
  final native static function DrawDebugLine(vector LineStart, vector LineEnd, byte R, byte G, byte B,
    optional bool bPersistentLines);
  final native static function DrawDebugPoint(vector Position, float Size, LinearColor PointColor,
    optional bool bPersistentLines);
  final native static function DrawDebugBox(vector Center, vector Extent, byte R, byte G, byte B,
    optional bool bPersistentLines);
  final native static function DrawDebugStar(vector Position, float Size, byte R, byte G, byte B,
    optional bool bPersistentLines);
  final native static function DrawDebugCoordinateSystem(vector AxisLoc, rotator AxisRot, float Scale,
    optional bool bPersistentLines);
  final native static function DrawDebugSphere(vector Center, float Radius, int Segments, byte R, byte G, byte B,
    optional bool bPersistentLines);
  final native static function DrawDebugCylinder(vector Start, vector End, float Radius, int Segments, byte R,
    byte G, byte B, optional bool bPersistentLines);
  final native static function DrawDebugCone(vector Origin, vector Direction, float Length, float AngleWidth,
    float AngleHeight, int NumSides, Color DrawColor, optional bool bPersistentLines);
  final native static function DrawDebugString(vector TextLocation, coerce string Text, optional Actor TestBaseActor,
    optional Color TextColor, optional float Duration = -1.f);
  final native static function DrawDebugFrustrum(const out Matrix FrustumToWorld, byte R, byte G, byte B,
    optional bool bPersistentLines);
  final native static function FlushDebugStrings();
  final native function ChartData(string DataName, float DataValue);
  final native function SetHidden(bool bNewHidden);
  final native function SetOnlyOwnerSee(bool bNewOnlyOwnerSee);
  final native function SetPhysics(EPhysics newPhysics);
  final native function Clock(out float time);
  final native function UnClock(out float time);
  final native function AttachComponent(ActorComponent NewComponent);
  final native function DetachComponent(ActorComponent ExComponent);
  final native function ReattachComponent(ActorComponent ComponentToReattach);
  final native function SetTickGroup(ETickingGroup NewTickGroup);
  final native function SetTickIsDisabled(bool bInDisabled);
  event Destroyed() {}
  event GainedChild(Actor Other) {}
  event LostChild(Actor Other) {}
  event Tick(float DeltaTime) {}
  event Timer() {}
  event HitWall(vector HitNormal, Actor Wall, PrimitiveComponent WallComp);
  event Falling() {}
  event Landed(vector HitNormal, Actor FloorActor);
  event PhysicsVolumeChange(PhysicsVolume NewVolume) {}
  event Touch(Actor Other, PrimitiveComponent OtherComp, vector HitLocation, vector HitNormal);
  event PostTouch(Actor Other) {}
  event UnTouch(Actor Other);
  event Bump(Actor Other, PrimitiveComponent OtherComp, vector HitNormal) {}
  event BaseChange();
  event Attach(Actor Other) {}
  event Detach(Actor Other) {}
  event Actor SpecialHandling(Pawn Other) {}
  event CollisionChanged();
  event bool EncroachingOn(Actor Other);
  event EncroachedBy(Actor Other);
  event RanInto(Actor Other) {}
  event OnWakeRBPhysics() {}
  event OnSleepRBPhysics() {}
  final native function bool ClampRotation(out rotator out_Rot, rotator rBase, rotator rUpperLimits,
    rotator rLowerLimits);
  event bool OverRotated(out rotator out_Desired, out rotator out_Actual) {}
  function bool UsedBy(Pawn User);
  event FellOutOfWorld(class<DamageType> dmgType);
  event OutsideWorldBounds();
  function VolumeBasedDestroy(PhysicsVolume PV);
  final native function Actor Trace(out vector HitLocation, out vector HitNormal, vector TraceEnd,
    optional vector TraceStart, optional bool bTraceActors, optional vector Extent,
    optional out TraceHitInfo HitInfo, optional int ExtraTraceFlags);
  final native function bool TraceComponent(out vector HitLocation, out vector HitNormal,
    PrimitiveComponent InComponent, vector TraceEnd, optional vector TraceStart, optional vector Extent,
    optional out TraceHitInfo HitInfo, optional bool bComplexCollision);
  final native function bool PointCheckComponent(PrimitiveComponent InComponent, vector PointLocation,
    vector PointExtent);
  final native function bool FastTrace(vector TraceEnd, optional vector TraceStart, optional vector BoxExtent,
    optional bool bTraceBullet);
  final native function bool TraceAllPhysicsAssetInteractions(SkeletalMeshComponent SkelMeshComp, vector EndTrace,
    vector StartTrace, out array<ImpactInfo> out_Hits, optional vector Extent);
  final native function bool FindSpot(vector BoxExtent, out vector SpotLocation);
  final native function bool ContainsPoint(vector Spot);
  final native function bool IsOverlapping(Actor A);
  final native function GetComponentsBoundingBox(out Box ActorBox);
  native function GetBoundingCylinder(out float CollisionRadius, out float CollisionHeight);
  final native function bool IsBlockedBy(const Actor Other);
  coerce final native function Actor Spawn(class<Actor> SpawnClass, optional Actor SpawnOwner,
    optional name SpawnTag, optional vector SpawnLocation, optional rotator SpawnRotation,
    optional Actor ActorTemplate, optional bool bNoCollisionFail);
  final native function bool Destroy();
  event TornOff();
  final native function SetTimer(float InRate, optional bool inbLoop, optional name inTimerFunc = 'Timer',
    optional Object inObj);
  final native function ClearTimer(optional name inTimerFunc = 'Timer', optional Object inObj);
  final native function ClearAllTimers(optional Object inObj);
  final native function PauseTimer(bool bPause, optional name inTimerFunc = 'Timer', optional Object inObj);
  final native function bool IsTimerActive(optional name inTimerFunc = 'Timer', optional Object inObj);
  final native function float GetTimerCount(optional name inTimerFunc = 'Timer', optional Object inObj);
  final native function float GetTimerRate(optional name TimerFuncName = 'Timer', optional Object inObj);
  final function float GetRemainingTimeForTimer(optional name TimerFuncName = 'Timer', optional Object inObj);
  final native function ModifyTimerTimeDilation(const name TimerName, const float InTimerTimeDilation,
    optional Object inObj);
  final native function ResetTimerTimeDilation(const name TimerName, optional Object inObj);
  final native function AudioComponent CreateAudioComponent(SoundCue InSoundCue, optional bool bPlay,
    optional bool bStopWhenOwnerDestroyed, optional bool bUseLocation, optional vector SourceLocation,
    optional bool bAttachToSelf = true);
  final native function PlaySound(SoundCue InSoundCue, optional bool bNotReplicated, optional bool bNoRepToOwner,
    optional bool bStopWhenOwnerDestroyed, optional vector SoundLocation, optional bool bNoRepToRelevant);
  final native function MakeNoise(float Loudness, optional name NoiseType);
  final native function bool PlayerCanSeeMe(optional bool bForceLOSCheck);
  final native function bool SuggestTossVelocity(out vector TossVelocity, vector Destination, vector Start,
    float TossSpeed, optional float BaseTossZ, optional float DesiredZPct, optional vector CollisionSize,
    optional float TerminalVelocity, optional float OverrideGravityZ, optional bool bOnlyTraceUp);
  final native function bool CalculateMinSpeedTrajectory(out vector out_Velocity, vector End, vector Start,
    float MaxTossSpeed, float MinTossSpeed, optional vector CollisionSize, optional float TerminalVelocity,
    optional float GravityZ, optional bool bOnlyTraceUp);
  final native function vector GetDestination(Controller C);
  function bool PreTeleport(Teleporter InTeleporter) {}
  function PostTeleport(Teleporter OutTeleporter) {}
  final native function string GetURLMap();
  final iterator native function AllActors(class<Actor> BaseClass, out Actor Actor,
    optional class<Interface> InterfaceClass);
  final iterator native function DynamicActors(class<Actor> BaseClass, out Actor Actor,
    optional class<Interface> InterfaceClass);
  final iterator native function ChildActors(class<Actor> BaseClass, out Actor Actor);
  final iterator native function BasedActors(class<Actor> BaseClass, out Actor Actor);
  final iterator native function TouchingActors(class<Actor> BaseClass, out Actor Actor);
  final iterator native function TraceActors(class<Actor> BaseClass, out Actor Actor, out vector HitLoc,
    out vector HitNorm, vector End, optional vector Start, optional vector Extent, optional out TraceHitInfo HitInfo,
    optional int ExtraTraceFlags);
  final iterator native function VisibleActors(class<Actor> BaseClass, out Actor Actor, optional float Radius,
    optional vector Loc);
  final iterator native function VisibleCollidingActors(class<Actor> BaseClass, out Actor Actor, float Radius,
    optional vector Loc, optional bool bIgnoreHidden, optional vector Extent, optional bool bTraceActors,
    optional class<Interface> InterfaceClass, optional out TraceHitInfo HitInfo);
  final iterator native function CollidingActors(class<Actor> BaseClass, out Actor Actor, float Radius,
    optional vector Loc, optional bool bUseOverlapCheck, optional class<Interface> InterfaceClass,
    optional out TraceHitInfo HitInfo);
  final iterator native function OverlappingActors(class<Actor> BaseClass, out Actor out_Actor, float Radius,
    optional vector Loc, optional bool bIgnoreHidden);
  final iterator native function ComponentList(class<ActorComponent> BaseClass, out ActorComponent out_Component);
  final iterator native function AllOwnedComponents(class<Component> BaseClass, out ActorComponent OutComponent);
  final iterator native function LocalPlayerControllers(class<PlayerController> BaseClass, out PlayerController PC);
  final native function PlayerController GetALocalPlayerController();
  event PreBeginPlay() {}
  event BroadcastLocalizedMessage(class<LocalMessage> InMessageClass, optional int Switch,
    optional PlayerReplicationInfo RelatedPRI_1, optional PlayerReplicationInfo RelatedPRI_2,
    optional Object OptionalObject);
  event BroadcastLocalizedTeamMessage(int TeamIndex, class<LocalMessage> InMessageClass, optional int Switch,
    optional PlayerReplicationInfo RelatedPRI_1, optional PlayerReplicationInfo RelatedPRI_2,
    optional Object OptionalObject);
  event PostBeginPlay() {}
  event SetInitialState() { if (InitialState == '') GotoState('Auto'); else GotoState(InitialState); }
  event ConstraintBrokenNotify(Actor ConOwner, RB_ConstraintSetup ConSetup, RB_ConstraintInstance ConInstance) {}
  event NotifySkelControlBeyondLimit(SkelControlLookAt LookAt) {}
  function bool StopsProjectile(Projectile P);
  function bool HurtRadius(float BaseDamage, float DamageRadius, class<DamageType> DamageType, float Momentum,
    vector HurtOrigin, optional Actor IgnoredActor, optional Controller InstigatedByController,
    optional bool bDoFullDamage);
  function KilledBy(Pawn EventInstigator);
  event TakeDamage(int DamageAmount, Controller EventInstigator, vector HitLocation, vector Momentum,
    class<DamageType> DamageType, optional TraceHitInfo HitInfo, optional Actor DamageCauser);
  event bool HealDamage(int Amount, Controller Healer, class<DamageType> DamageType);
  function TakeRadiusDamage(Controller InstigatedBy, float BaseDamage, float DamageRadius,
    class<DamageType> DamageType, float Momentum, vector HurtOrigin, bool bFullDamage, Actor DamageCauser,
    optional float DamageFalloffExponent = 1.f);
  final function CheckHitInfo(out TraceHitInfo HitInfo, PrimitiveComponent FallBackComponent, vector Dir,
    out vector out_HitLocation);
  native function float GetGravityZ();
  event DebugFreezeGame(optional Actor ActorToLookAt);
  function bool CheckForErrors() {}
  event BecomeViewTarget(PlayerController PC);
  event EndViewTarget(PlayerController PC) {}
  function bool CalcCamera(float fDeltaTime, out vector out_CamLoc, out rotator out_CamRot, out float out_FOV);
  function string GetItemName(string FullName);
  function string GetHumanReadableName();
  static function ReplaceText(out string Text, string Replace, string With);
  static function string GetLocalString(optional int Switch, optional PlayerReplicationInfo RelatedPRI_1,
    optional PlayerReplicationInfo RelatedPRI_2);
  function MatchStarting() {}
  function string GetDebugName();
  function DisplayDebug(HUD HUD, out float out_YL, out float out_YPos);
  function string GetPhysicsName();
  event ModifyHearSoundComponent(AudioComponent AC) {}
  event AudioComponent GetFaceFXAudioComponent();
  event Reset();
  function bool IsInPain();
  function PlayTeleportEffect(bool bOut, bool bSound);
  function bool CanSplash();
  function ApplyFluidSurfaceImpact(FluidSurfaceActor Fluid, vector HitLocation);
  function bool EffectIsRelevant(vector SpawnLocation, bool bForceDedicated,
    optional float VisibleCullDistance = 5000.0, optional float HiddenCullDistance = 350.0);
  function bool ActorEffectIsRelevant(Pawn EffectInstigator, bool bForceDedicated,
    optional float VisibleCullDistance = 5000.0, optional float HiddenCullDistance = 350.0);
  function bool ImpactEffectIsRelevant(Pawn EffectInstigator, vector SpawnLocation, bool bForceDedicated,
    optional float VisibleCullDistance = 5000.0, optional float HiddenCullDistance = 350.0,
    optional bool bSkipLOSCheck);
  final event DebugMessagePlayer(coerce string Msg);
  function bool TriggerEventClass(class<SequenceEvent> InEventClass, Actor InInstigator,
    optional int ActivateIndex = -1, optional bool bTest, optional out array<SequenceEvent> ActivatedEvents);
  event ReceivedNewEvent(SequenceEvent Evt);
  function bool TriggerGlobalEventClass(class<SequenceEvent> InEventClass, Actor InInstigator,
    optional int ActivateIndex = -1);
  final function bool ActivateEventClass(class<SequenceEvent> InClass, Actor InInstigator,
    const out array<SequenceEvent> EventList, optional const out array<int> ActivateIndices, optional bool bTest,
    optional out array<SequenceEvent> ActivatedEvents);
  final function bool FindEventsOfClass(class<SequenceEvent> EventClass,
    optional out array<SequenceEvent> out_EventList, optional bool bIncludeDisabled);
  final function ClearLatentAction(class<SeqAct_Latent> actionClass, optional bool bAborted,
    optional SeqAct_Latent exceptionAction);
  function OnDestroy(SeqAct_Destroy Action);
  event ForceNetRelevant();
  final native function SetNetUpdateTime(float NewUpdateTime);
  event ShutDown();
  native function PrestreamTextures(float Seconds, bool bEnableStreaming, optional int CinematicTextureGroups = 0);
  function OnModifyHealth(SeqAct_ModifyHealth Action);
  function OnTeleport(SeqAct_Teleport Action);
  function OnSetVelocity(SeqAct_SetVelocity Action);
  function OnSetBlockRigidBody(SeqAct_SetBlockRigidBody Action);
  function OnSetPhysics(SeqAct_SetPhysics Action);
  function OnChangeCollision(SeqAct_ChangeCollision Action);
  function OnToggleHidden(SeqAct_ToggleHidden Action);
  function OnAttachToActor(SeqAct_AttachToActor Action);
  function DoKismetAttachment(Actor Attachment, SeqAct_AttachToActor Action);
  event OnAnimEnd(AnimNodeSequence SeqNode, float PlayedTime, float ExcessTime) {}
  event OnAnimPlay(AnimNodeSequence SeqNode) {}
  event BeginAnimControl(InterpGroup InInterpGroup);
  event SetAnimPosition(name SlotName, int ChannelIndex, name InAnimSeqName, float InPosition, bool bFireNotifies,
    bool bLooping, bool bEnableRootMotion);
  event FinishAnimControl(InterpGroup InInterpGroup);
  event bool PlayActorFaceFXAnim(FaceFXAnimSet AnimSet, string GroupName, string SeqName, SoundCue SoundCueToPlay);
  event StopActorFaceFXAnim();
  event SetMorphWeight(name MorphNodeName, float MorphWeight);
  event SetSkelControlScale(name SkelControlName, float Scale);
  event TickSkelControl(float DeltaTime, SkeletalMeshComponent SkelComp, SkelControlBase SkelCtrl) {}
  function bool IsActorPlayingFaceFXAnim();
  function bool CanActorPlayFaceFXAnim();
  event FaceFXAsset GetActorFaceFXAsset();
  function bool IsStationary();
  event GetActorEyesViewPoint(out vector out_Location, out rotator out_Rotation);
  native function bool IsPlayerOwned();
  function PawnBaseDied() {}
  native function byte GetTeamNum();
  event byte ScriptGetTeamNum();
  function NotifyLocalPlayerTeamReceived() {}
  function FindGoodEndView(PlayerController PC, out rotator GoodRotation);
  native function vector GetTargetLocation(optional Actor RequestedBy, optional bool bRequestAlternateLoc);
  event SpawnedByKismet();
  event InterpolationStarted(SeqAct_Interp InterpAction, InterpGroupInst GroupInst);
  event InterpolationFinished(SeqAct_Interp InterpAction);
  event InterpolationChanged(SeqAct_Interp InterpAction) {}
  event RigidBodyCollision(PrimitiveComponent HitComponent, PrimitiveComponent OtherComponent,
    const out CollisionImpactData RigidCollisionData, int ContactIndex) {}
  event OnRanOver(SVehicle Vehicle, PrimitiveComponent RunOverComponent, int WheelIndex) {}
  native function SetHUDLocation(vector NewHUDLocation);
  native function NativePostRenderFor(PlayerController PC, Canvas Canvas, vector CameraPosition, vector CameraDir);
  event PostRenderFor(PlayerController PC, Canvas Canvas, vector CameraPosition, vector CameraDir);
  event RootMotionModeChanged(SkeletalMeshComponent SkelComp) {}
  event RootMotionProcessed(SkeletalMeshComponent SkelComp) {}
  event RootMotionExtracted(SkeletalMeshComponent SkelComp, out BoneAtom ExtractedRootMotionDelta) {}
  event PostInitAnimTree(SkeletalMeshComponent SkelComp);
  final native static function Guid GetPackageGuid(name PackageName);
  event OnRigidBodySpringOverextension(RB_BodyInstance BodyInstance) {}
  final native function bool IsInPersistentLevel(optional bool bIncludeLevelStreamingPersistent);
  function GetAimFrictionExtent(out float Width, out float Height, out vector Center);
  function GetAimAdhesionExtent(out float Width, out float Height, out vector Center);
  event bool PlayParticleEffect(const AnimNotify_PlayParticleEffect AnimNotifyData);
  event bool CreateForceField(const AnimNotify_ForceField AnimNotifyData);
  event TrailsNotify(const AnimNotify_Trails AnimNotifyData) {}
  event TrailsNotifyTick(const AnimNotify_Trails AnimNotifyData) {}
  event TrailsNotifyEnd(const AnimNotify_Trails AnimNotifyData) {}
  native function ParticleSystem GetAnimTrailParticleSystem(const AnimNotify_Trails AnimNotifyData);
  final native function bool SupportsKismetModification(SequenceOp AskingOp, out string Reason);
  event AnimTreeUpdated(SkeletalMeshComponent SkelMesh) {}
  event PostDemoRewind() {}
  event ReplicationEnded() {}
  final native function vector GetAvoidanceVector(const out array<Actor> Obstacles, vector GoalLocation,
    float CollisionRadius, float MaxSpeed, optional int NumSamples = 8, optional float VelocityStepRate = 0.1f,
    optional float MaxTimeTilOverlap = 1.f);
  final native function bool WillOverlap(vector PosA, vector VelA, vector PosB, vector VelB, float StepSize,
    float Radius, out float Time);
  native function bool ShouldBeHiddenBySHOW_NavigationNodes();
  function bool IsMobileTouchEnabled();
  event bool OnMobileTouch(PlayerController InPC, Vector2D TouchLocation);
  native function int GetActorMetrics(EActorMetricsType MetricsType);
  native function SpriteComponent GetActorSpriteComponent();
  defaultproperties { CustomTimeDilation=1 DrawScale=1 bJustTeleported=true Role=ROLE_Authority RemoteRole=ROLE_None
    NetPriority=1 bMovable=true NetUpdateFrequency=100 bEditable=true bHiddenEdLayer=false bHiddenEdTemporary=false
    bHiddenEdLevel=false bHiddenEdScene=false bReplicateMovement=true bRouteBeginPlayEvenIfStatic=TRUE
    bPushedByEncroachers=true bCanStepUpOn=TRUE bAllowFluidSurfaceInteraction=TRUE bSkipAttachedMoves=true }
class Surface extends Object;

class MaterialInterface extends Surface;
  final native function Material GetMaterial();
  native function bool GetScalarParameterValue(name ParameterName, out float OutValue);
  native function bool GetTextureParameterValue(name ParameterName, out Texture OutValue);

class ActorComponent extends Component;
  var const Actor Owner;
  var const bool bAttached;
  var const ETickingGroup TickGroup;
  final native function SetTickGroup(ETickingGroup NewTickGroup);
  final native function ForceUpdate(bool bTransformOnly);

class PrimitiveComponent extends ActorComponent;
  enum ERBCollisionChannel { RBCC_Default, RBCC_Nothing, RBCC_Pawn, RBCC_Vehicle, RBCC_Water, RBCC_GameplayPhysics,
    RBCC_EffectPhysics, RBCC_Untitled1, RBCC_Untitled2, RBCC_Untitled3, RBCC_Untitled4, RBCC_Cloth, RBCC_FluidDrain,
    RBCC_SoftBody, RBCC_FracturedMeshPart, RBCC_BlockingVolume, RBCC_DeadPawn, RBCC_Clothing,
    RBCC_ClothingCollision };
  struct RBCollisionChannelContainer { var bool Default, Pawn, Vehicle, Water, GameplayPhysics, EffectPhysics,
    Untitled1, Untitled2, Untitled3, Untitled4, Cloth, FluidDrain, SoftBody, FracturedMeshPart, BlockingVolume,
    DeadPawn, Clothing, ClothingCollision; var bool Nothing; };
  var const int Tag;
  var const BoxSphereBounds Bounds;
  var const LightEnvironmentComponent LightEnvironment;
  var() const ERBCollisionChannel RBChannel;
  var() const bool HiddenGame, bOwnerNoSee, bOnlyOwnerSee, bAcceptsLights, CollideActors, BlockActors,
    BlockZeroExtent, BlockNonZeroExtent, BlockRigidBody, AbsoluteRotation;
  var bool bUseAsOccluder;
  var() bool CastShadow, bCastDynamicShadow;
  var const bool bForceDirectLightMap;
  var() const RBCollisionChannelContainer RBCollideWithChannels;
  var() const vector Translation, Scale3D;
  var() const rotator Rotation;
  var() const float Scale;
  var float LastRenderTime, ScriptRigidBodyCollisionThreshold;
  final native function AddImpulse(vector Impulse, optional vector Position, optional name BoneName,
    optional bool bVelChange);
  final native function AddForce(vector Force, optional vector Position, optional name BoneName);
  final native function SetRBLinearVelocity(vector NewVel, optional bool bAddToCurrent);
  final native function SetRBAngularVelocity(vector NewAngVel, optional bool bAddToCurrent);
  final native function WakeRigidBody(optional name BoneName);
  final native function SetBlockRigidBody(bool bNewBlockRigidBody);
  final native function SetRBCollidesWithChannel(ERBCollisionChannel Channel, bool bNewCollides);
  final native function SetRBChannel(ERBCollisionChannel Channel);
  final native function SetNotifyRigidBodyCollision(bool bNewNotifyRigidBodyCollision);
  final native function SetPhysMaterialOverride(PhysicalMaterial NewPhysMaterial);
  final native function RB_BodyInstance GetRootBodyInstance();
  final native function SetHidden(bool NewHidden);
  final native function SetOwnerNoSee(bool bNewOwnerNoSee);
  final native function SetOnlyOwnerSee(bool bNewOnlyOwnerSee);
  final native function SetIgnoreOwnerHidden(bool bNewIgnoreOwnerHidden);
  final native function SetShadowParent(PrimitiveComponent NewShadowParent);
  final native function SetLightEnvironment(LightEnvironmentComponent NewLightEnvironment);
  final native function SetCullDistance(float NewCullDistance);
  final native function SetTraceBlocking(bool NewBlockZeroExtent, bool NewBlockNonZeroExtent);
  final native function SetActorCollision(bool NewCollideActors, bool NewBlockActors,
    optional bool NewAlwaysCheckCollision);
  native function SetTranslation(vector NewTranslation);
  native function SetRotation(rotator NewRotation);
  native function SetScale(float NewScale);
  native function SetScale3D(vector NewScale3D);
  native function SetAbsolute(optional bool NewAbsoluteTranslation, optional bool NewAbsoluteRotation,
    optional bool NewAbsoluteScale);
  native function vector GetPosition();
  defaultproperties { LastRenderTime=-1000 Scale=1 bCastDynamicShadow=TRUE }

class Pawn extends Actor;
  var const float WalkableFloorZ;
  var Controller Controller;
  var() bool bCanCrouch;
  var bool bCanFly, bCanStrafe, bCanPickupInventory, bStationary;
  var float NonPreferredVehiclePathMultiplier, GroundSpeed, AirSpeed, AccelRate;
  var const NavigationPoint Anchor, LastAnchor;
  var() float BaseEyeHeight, EyeHeight, ViewPitchMin, ViewPitchMax;
  var() int Health, HealthMax;
  var PlayerReplicationInfo PlayerReplicationInfo;
  var vector TearOffMomentum;
  var() SkeletalMeshComponent Mesh;
  var CylinderComponent CylinderComponent;
  var Vehicle DrivenVehicle;
  var() const rotator DesiredRotation;
  var InventoryManager InvManager;
  var Weapon Weapon;
  var byte FiringMode;
  final native function bool ValidAnchor();
  native function bool SuggestJumpVelocity(out vector JumpVelocity, vector Destination, vector Start,
    optional bool bRequireFallLanding);
  native function bool IsInvisible();
  native function SetAnchor(NavigationPoint NewAnchor);
  native function NavigationPoint GetBestAnchor(Actor TestActor, vector TestLocation, bool bStartPoint,
    bool bOnlyCheckVisible, out float out_Dist);
  native function bool ReachedDestination(Actor Goal);
  native function bool ReachedPoint(vector Point, Actor NewAnchor);
  function StartFire(byte FireModeNum);
  function IncrementFlashCount(Weapon InWeapon, byte InFiringMode);
  function SetFlashLocation(Weapon InWeapon, byte InFiringMode, vector NewLoc);
  function ClearFlashLocation(Weapon InWeapon);
  function bool CanAttack(Actor Other);
  function bool TooCloseToAttack(Actor Other);
  function bool IsFiring();
  function PossessedBy(Controller C, bool bVehicleTransition);
  function bool RecommendLongRangedAttack();
  final native function bool IsHumanControlled(optional Controller PawnController);
  final native function bool IsLocallyControlled();
  native function bool IsPlayerPawn();
  function bool IsFirstPerson();
  function ProcessViewRotation(float DeltaTime, out rotator out_ViewRotation, out rotator out_DeltaRot);
  native event rotator GetViewRotation();
  native event vector GetPawnViewLocation();
  event vector GetWeaponStartTraceLocation(optional Weapon CurrentWeapon);
  function bool LineOfSightTo(Actor Other);
  function bool Died(Controller Killer, class<DamageType> DamageType, vector HitLocation);
  event TickSpecial(float DeltaTime) {}
  function bool DoJump(bool bUpdating);
  native function Vehicle GetVehicleBase();
  function Suicide();
  final function Inventory FindInventoryType(class<Inventory> DesiredClass, optional bool bAllowSubclass);
  function float GetCollisionRadius();
  function float GetCollisionHeight();
  function float GetDamageScaling();
  state Dying {}
  defaultproperties { bCanBeDamaged=true bCanTeleport=true bProjTarget=true bShouldBaseAtStartup=true AccelRate=2048
    NonPreferredVehiclePathMultiplier=1 AirSpeed=600 GroundSpeed=600 ViewPitchMin=-16384 ViewPitchMax=16383
    RemoteRole=ROLE_SimulatedProxy NetPriority=2 bUpdateSimulatedPosition=true Health=100 BaseEyeHeight=64
    EyeHeight=54 bCollideActors=true bCollideWorld=true bBlockActors=true }

class Info extends Actor;
  defaultproperties { RemoteRole=ROLE_None NetUpdateFrequency=10 bHidden=TRUE bOnlyDirtyReplication=TRUE
    bSkipActorPropertyReplication=TRUE }

class ZoneInfo extends Info;
  defaultproperties { bGameRelevant=true }

class WorldInfo extends ZoneInfo;
  enum ENetMode { NM_Standalone, NM_DedicatedServer, NM_ListenServer, NM_Client };
  enum EConsoleType { CONSOLE_Any, CONSOLE_Xbox360, CONSOLE_PS3, CONSOLE_Mobile, CONSOLE_IPhone, CONSOLE_Android,
    CONSOLE_WiiU, CONSOLE_Flash };
  var float TimeDilation, TimeSeconds, RealTimeSeconds;
  var const float DeltaSeconds;
  var bool bDropDetail, bUseConsoleInput;
  var GameReplicationInfo GRI;
  var ENetMode NetMode;
  var GameInfo Game;
  var() string Title;
  var EmitterPool MyEmitterPool;
  final native function Sequence GetGameSequence();
  final native static function bool IsDemoBuild();
  final native static function bool IsConsoleBuild(optional EConsoleType ConsoleType);
  final native static function bool IsPlayInEditor();
  final native function ForceGarbageCollection(optional bool bFullPurge);
  final iterator native function AllNavigationPoints(class<NavigationPoint> BaseClass, out NavigationPoint N);
  final iterator native function RadiusNavigationPoints(class<NavigationPoint> BaseClass, out NavigationPoint N,
    vector Point, float Radius);
  final iterator native function AllControllers(class<Controller> BaseClass, out Controller C);
  final iterator native function AllPawns(class<Pawn> BaseClass, out Pawn P, optional vector TestLocation,
    optional float TestRadius);
  final native function bool IsInSeamlessTravel();
  final native function SetSeamlessTravelMidpointPause(bool bNowPaused);
  final native function MapInfo GetMapInfo();
  final native function string GetMapName(optional bool bIncludePrefix);
  final native function bool IsRecordingDemo();
  final native static function WorldInfo GetWorldInfo();
  defaultproperties { RemoteRole=ROLE_SimulatedProxy bAlwaysRelevant=true TimeDilation=1 bHiddenEd=True
    bWorldGeometry=true bBlockActors=true }

class Brush extends Actor;
  defaultproperties { bHidden=True bEdShouldSnap=True }

class Volume extends Brush;
  native function bool Encompasses(Actor Other);
  function OnToggle(SeqAct_Toggle Action);
  defaultproperties { bCollideActors=True bSkipActorPropertyReplication=true }

class PhysicsVolume extends Volume;
  var() float TerminalVelocity;
  var() class<DamageType> DamageType;
  var() int Priority;
  var bool bWaterVolume;
  defaultproperties { TerminalVelocity=4000 bAlwaysRelevant=true bOnlyDirtyReplication=true
    bSkipActorPropertyReplication=true bForceAllowKismetModification=true }

class MeshComponent extends PrimitiveComponent;
  var() const array<MaterialInterface> Materials;
  native function MaterialInterface GetMaterial(int ElementIndex);
  native function SetMaterial(int ElementIndex, MaterialInterface Material);
  native function int GetNumElements();
  function MaterialInstanceConstant CreateAndSetMaterialInstanceConstant(int ElementIndex);
  defaultproperties { CastShadow=TRUE bAcceptsLights=TRUE bUseAsOccluder=TRUE }

class SkeletalMeshComponent extends MeshComponent;
  var() SkeletalMesh SkeletalMesh;
  var() const AnimTree AnimTreeTemplate;
  var() const AnimNode Animations;
  var() const PhysicsAsset PhysicsAsset;
  var const PhysicsAssetInstance PhysicsAssetInstance;
  var() float PhysicsWeight;
  var() array<AnimSet> AnimSets;
  var() array<MorphTargetSet> MorphSets;
  var() bool bUpdateSkelWhenNotRendered;
  var() const bool bHasPhysicsAssetInstance;
  final native function AttachComponent(ActorComponent Component, name BoneName, optional vector RelativeLocation,
    optional rotator RelativeRotation, optional vector RelativeScale);
  final native function DetachComponent(ActorComponent Component);
  final native function AttachComponentToSocket(ActorComponent Component, name SocketName);
  final native function bool GetSocketWorldLocationAndRotation(name InSocketName, out vector OutLocation,
    optional out rotator OutRotation, optional int Space);
  final native function SkeletalMeshSocket GetSocketByName(name InSocketName);
  final native function SetSkeletalMesh(SkeletalMesh NewMesh, optional bool bKeepSpaceBases);
  final native function SetPhysicsAsset(PhysicsAsset NewPhysicsAsset, optional bool bForceReInit);
  final native function SetAttachClothVertsToBaseBody(bool bAttachVerts);
  final native function AnimNode FindAnimNode(name InNodeName);
  final native function SkelControlBase FindSkelControl(name InControlName);
  final native function MorphNodeBase FindMorphNode(name InNodeName);
  final native function Quat GetBoneQuaternion(name BoneName, optional int Space);
  final native function vector GetBoneLocation(name BoneName, optional int Space);
  final native function int MatchRefBone(name BoneName);
  final native function Matrix GetBoneMatrix(int BoneIndex);
  final native function GetBoneNames(out array<name> BoneNames);
  final native function vector GetBoneAxis(name BoneName, EAxis Axis);
  final native function SetAnimTreeTemplate(AnimTree NewTemplate);
  final native function SetParentAnimComponent(SkeletalMeshComponent NewParentAnimComp);
  final native function SetHasPhysicsAssetInstance(bool bHasInstance, optional bool bUseCurrentPosition);
  final native function UpdateRBBonesFromSpaceBases(bool bMoveUnfixedBodies, bool bTeleport);
  final native function ForceSkelUpdate();
  function PlayAnim(name AnimName, optional float Duration, optional bool bLoop,
    optional bool bRestartIfAlreadyPlaying = true, optional float StartTime = 0.0f,
    optional bool bPlayBackwards = false);
  function StopAnim();
  defaultproperties { bUpdateSkelWhenNotRendered=TRUE }

class LocalMessage extends Object;
  var bool bIsSpecial, bIsUnique, bIsPartiallyUnique, bIsConsoleMessage, bBeep;
  var float Lifetime;
  var Color DrawColor;
  var int FontSize;
  static function ClientReceive(PlayerController P, optional int Switch, optional PlayerReplicationInfo RelatedPRI_1,
    optional PlayerReplicationInfo RelatedPRI_2, optional Object OptionalObject);
  static function string GetString(optional int Switch, optional bool bPRI1HUD,
    optional PlayerReplicationInfo RelatedPRI_1, optional PlayerReplicationInfo RelatedPRI_2,
    optional Object OptionalObject);
  static function Color GetColor(optional int Switch, optional PlayerReplicationInfo RelatedPRI_1,
    optional PlayerReplicationInfo RelatedPRI_2, optional Object OptionalObject);
  static function int GetFontSize(int Switch, PlayerReplicationInfo RelatedPRI1, PlayerReplicationInfo RelatedPRI2,
    PlayerReplicationInfo LocalPlayer);
  defaultproperties { bIsSpecial=true Lifetime=3 bIsConsoleMessage=True }

class DamageType extends Object;
  var() bool bArmorStops;
  var() float KDamageImpulse, KDeathUpKick;
  var float VehicleDamageScaling, VehicleMomentumScaling;
  defaultproperties { bArmorStops=true KDamageImpulse=800 VehicleDamageScaling=1 VehicleMomentumScaling=1 }

class SoundCue extends Object;
  var float Duration;

class Controller extends Actor;
  const LATENT_MOVETOWARD = 503;
  var bool bGodMode;
  var Pawn Pawn, Enemy;
  var PlayerReplicationInfo PlayerReplicationInfo;
  var bool bIsPlayer;
  var float MoveTimer;
  var Actor MoveTarget, Focus, RouteGoal;
  var array<NavigationPoint> RouteCache;
  native function bool IsLocalPlayerController();
  function SwitchToBestWeapon(optional bool bForceNewWeapon);
  final native function bool LineOfSightTo(Actor Other, optional vector chkLocation,
    optional bool bTryAlternateTargetLoc);
  final native function bool CanSee(Pawn Other);
  final native function Pawn PickTarget(class<Pawn> TargetClass, out float bestAim, out float bestDist,
    vector FireDir, vector projStart, float MaxRange);
  final latent native function MoveTo(vector NewDestination, optional Actor ViewFocus,
    optional float DestinationOffset, optional bool bShouldWalk);
  final latent native function MoveToDirectNonPathPos(vector NewDestination, optional Actor ViewFocus,
    optional float DestinationOffset, optional bool bShouldWalk);
  final latent native function MoveToward(Actor NewTarget, optional Actor ViewFocus,
    optional float DestinationOffset, optional bool bUseStrafing, optional bool bShouldWalk);
  final native function Actor FindPathToward(Actor anActor, optional bool bWeightDetours, optional int MaxPathLength,
    optional bool bReturnPartial);
  final native function NavigationPoint FindRandomDest();
  final native function bool PointReachable(vector aPoint);
  final native function bool ActorReachable(Actor anActor);
  event GetPlayerViewPoint(out vector out_Location, out rotator out_rotation);
  final native function bool InLatentExecution(int LatentActionNumber);
  function SendMessage(PlayerReplicationInfo Recipient, name MessageType, float Wait,
    optional class<DamageType> DamageType) {}
  state Dead {}
  state RoundEnded {}
  defaultproperties { bHidden=TRUE bHiddenEd=TRUE RemoteRole=ROLE_None bOnlyRelevantToOwner=TRUE }

class NavigationPoint extends Actor;
  var() bool bDestinationOnly;
  var CylinderComponent CylinderComponent;
  var const SpriteComponent GoodSprite, BadSprite;
  final native function ReachSpec GetReachSpecTo(NavigationPoint Nav, optional class<ReachSpec> SpecClass);
  event bool Accept(Actor Incoming, Actor Source);
  event float DetourWeight(Pawn Other, float PathWeight) {}
  function OnToggle(SeqAct_Toggle inAction);
  defaultproperties { bCollideWhenPlacing=true bForceAllowKismetModification=true }

class PlayerController extends Controller;
  struct ViewTargetTransitionParams { var float BlendTime, BlendExp; var byte BlendFunction; var bool bLockOutgoing; };
  var const Player Player;
  var() Camera PlayerCamera;
  var const Actor ViewTarget;
  var float FOVAngle, DefaultFOV;
  var HUD myHUD;
  var() PlayerInput PlayerInput;
  var class<PlayerInput> InputClass;
  var CylinderComponent CylinderComponent;
  var OnlineSubsystem OnlineSub;
  var UIDataStore_OnlinePlayerData OnlinePlayerData;
  final function OnlineSubsystem GetOnlineSubsystem();
  event InitInputSystem();
  native function bool IsControllerTiltActive();
  native function SetControllerTiltActive(bool bActive);
  native function SetOnlyUseControllerTiltInput(bool bActive);
  native function SetUseTiltForwardAndBack(bool bActive);
  native function bool IsKeyboardAvailable();
  native function bool IsMouseAvailable();
  event ReceiveLocalizedMessage(class<LocalMessage> Message, optional int Switch,
    optional PlayerReplicationInfo RelatedPRI_1, optional PlayerReplicationInfo RelatedPRI_2,
    optional Object OptionalObject);
  event ClientPlaySound(SoundCue ASound);
  native function SetViewTarget(Actor NewViewTarget, optional ViewTargetTransitionParams TransitionParams);
  event ClientSetViewTarget(Actor A, optional ViewTargetTransitionParams TransitionParams);
  function SetFOV(float NewFOV);
  function FOV(float F);
  function Camera(name NewMode);
  function StartFire(optional byte FireModeNum);
  function Suicide();
  function ChangeTeam(optional string TeamName);
  function ProcessViewRotation(float DeltaTime, out rotator out_ViewRotation, rotator DeltaRot);
  event ClientPlayForceFeedbackWaveform(ForceFeedbackWaveform FFWaveform, optional Actor FFWaveformInstigator);
  state PlayerWalking {}
  state PlayerSwimming {}
  state PlayerFlying {}
  state BaseSpectating {}
  state RoundEnded {}
  state Dead {}
  defaultproperties { FOVAngle=85 NetPriority=3 bIsPlayer=true Physics=PHYS_None DefaultFOV=85 }

class ReplicationInfo extends Info;
  defaultproperties { RemoteRole=ROLE_SimulatedProxy bAlwaysRelevant=True }

class PlayerReplicationInfo extends ReplicationInfo;
  var float Score;
  var int Deaths, PlayerID, StartTime, Kills;
  var string PlayerName;
  var TeamInfo Team;
  var bool bIsSpectator, bOnlySpectator, bBot;
  defaultproperties { RemoteRole=ROLE_SimulatedProxy bAlwaysRelevant=True NetUpdateFrequency=1 }

class Projectile extends Actor;
  var() float Speed, MaxSpeed, Damage, DamageRadius, MomentumTransfer;
  var class<DamageType> MyDamageType;
  var() SoundCue ImpactSound;
  var Controller InstigatorController;
  var Actor ImpactedActor;
  var CylinderComponent CylinderComponent;
  var bool bRotationFollowsVelocity;
  native function Init(vector Direction);
  function ProcessTouch(Actor Other, vector HitLocation, vector HitNormal);
  function Explode(vector HitLocation, vector HitNormal);
  defaultproperties { bCanBeDamaged=true DamageRadius=220 MaxSpeed=2000 Speed=2000 bCollideActors=true
    bCollideWorld=true bNetTemporary=true bGameRelevant=true bReplicateInstigator=true Physics=PHYS_Projectile
    LifeSpan=14 NetPriority=2.5 RemoteRole=ROLE_SimulatedProxy }

class HUD extends Actor;
  var const Color WhiteColor, RedColor;
  var PlayerController PlayerOwner;
  var Canvas Canvas;
  var float RenderDelta, SizeX, SizeY;
  final native function Draw2DLine(int X1, int Y1, int X2, int Y2, Color LineColor);
  event PostRender();
  function Message(PlayerReplicationInfo PRI, coerce string Msg, name MsgType, optional float LifeTime);
  function DrawText(string Text, Vector2D Position, Font TextFont, Vector2D FontScale, Color TextColor,
    optional const out FontRenderInfo RenderInfo);
  static function Font GetFontSizeIndex(int FontSize);
  defaultproperties { bHidden=true RemoteRole=ROLE_None }

class Vehicle extends Pawn;
  var Pawn Driver;
  var bool bDriving, bTurnInPlace, bSeparateTurretFocus, bFollowLookDir;
  var() float Rise, MomentumMult;
  var float DriverDamageMult;
  function bool TryToDrive(Pawn P);
  function bool DriverEnter(Pawn P);
  event bool DriverLeave(bool bForceLeave);
  function DriverLeft();
  function DrivingStatusChanged();
  defaultproperties { MomentumMult=1 }

class Canvas extends Object;
  struct DepthFieldGlowInfo { var bool bEnableGlow; var LinearColor GlowColor; var Vector2D GlowOuterRadius,
    GlowInnerRadius; };
  struct FontRenderInfo { var bool bClipText, bEnableShadow; var DepthFieldGlowInfo GlowInfo; };
  var Font Font;
  var float OrgY, ClipX, ClipY;
  var Color DrawColor;
  var const int SizeX, SizeY;
  final native function DrawRotatedTile(Texture Tex, rotator Rotation, float XL, float YL, float U, float V,
    float UL, float VL, optional float AnchorX = 0.5f, optional float AnchorY = 0.5f);
  final native function DrawTileStretched(Texture Tex, float XL, float YL, float U, float V, float UL, float VL,
    optional LinearColor LColor, optional bool bStretchHorizontally, optional bool bStretchVertically,
    optional float ScalingFactor);
  final native function StrLen(coerce string String, out float XL, out float YL);
  final native function TextSize(coerce string String, out float XL, out float YL, optional float XScale = 1.0,
    optional float YScale = 1.0);
  final native function DrawText(coerce string Text, optional bool CR = true, optional float XScale = 1.0,
    optional float YScale = 1.0, optional const out FontRenderInfo RenderInfo);
  final native function vector Project(vector location);
  final native function DeProject(Vector2D ScreenPos, out vector WorldOrigin, out vector WorldDirection);
  event Reset(optional bool bKeepOrigin);
  final native function SetPos(float PosX, float PosY, optional float PosZ = 0.0);
  final native function SetDrawColor(byte R, byte G, byte B, optional byte A = 255);
  final native function Draw2DLine(float X1, float Y1, float X2, float Y2, Color LineColor);

class ParticleSystem extends Object;
  var() float SecondsBeforeInactive;

class CylinderComponent extends PrimitiveComponent;
  var() const float CollisionHeight, CollisionRadius;
  final native function SetCylinderSize(float NewRadius, float NewHeight);
  defaultproperties { HiddenGame=TRUE BlockZeroExtent=true BlockNonZeroExtent=true CollisionRadius=22
    CollisionHeight=22 }

class InventoryManager extends Actor;
  var Weapon PendingWeapon;
  final iterator native function InventoryActors(class<Inventory> BaseClass, out Inventory Inv);
  event Inventory FindInventoryType(class<Inventory> DesiredClass, optional bool bAllowSubclass);
  function SwitchToBestWeapon(optional bool bForceADifferentWeapon);
  defaultproperties { bReplicateInstigator=TRUE RemoteRole=ROLE_SimulatedProxy bOnlyDirtyReplication=TRUE
    bOnlyRelevantToOwner=TRUE NetPriority=1.4 bHidden=TRUE Physics=PHYS_None }

class Inventory extends Actor;
  var Inventory Inventory;
  var InventoryManager InvManager;
  var() float RespawnTime;
  var float MaxDesireability;
  var() SoundCue PickupSound;
  var PrimitiveComponent DroppedPickupMesh, PickupFactoryMesh;
  static function float BotDesireability(Actor PickupHolder, Pawn P, Controller C);
  static function float DetourWeight(Pawn Other, float PathWeight);
  final function GiveTo(Pawn Other);
  function GivenTo(Pawn thisPawn, optional bool bDoNotActivate);
  function ItemRemovedFromInvManager();
  defaultproperties { bOnlyDirtyReplication=true bOnlyRelevantToOwner=true NetPriority=1.4 bHidden=true
    Physics=PHYS_None RemoteRole=ROLE_SimulatedProxy }

class Weapon extends Inventory;
  enum EWeaponFireType { EWFT_InstantHit, EWFT_Projectile, EWFT_Custom, EWFT_None };
  var byte CurrentFireMode;
  var array<name> FiringStatesArray;
  var array<EWeaponFireType> WeaponFireTypes;
  var array<class<Projectile> > WeaponProjectiles;
  var() array<float> FireInterval, Spread, InstantHitDamage, InstantHitMomentum;
  var array<class<DamageType> > InstantHitDamageTypes;
  var() float EquipTime, WeaponRange;
  var() vector FireOffset;
  var bool bWeaponPutDown, bInstantHit;
  var() MeshComponent Mesh;
  var float Priority, AIRating;
  var AIController AIController;
  var array<byte> ShouldFireOnRelease;
  event bool IsFiring();
  function int AddAmmo(int Amount) {}
  function bool HasAmmo(byte FireModeNum, optional int Amount);
  function bool HasAnyAmmo();
  function class<Projectile> GetProjectileClass();
  function float MaxRange();
  function float GetAIRating();
  function bool CanAttack(Actor Other);
  function PlayWeaponAnimation(name Sequence, float fDesiredDuration, optional bool bLoop,
    optional SkeletalMeshComponent SkelMesh);
  function PlayFireEffects(byte FireModeNum, optional vector HitLocation) {}
  function float GetFireInterval(byte FireModeNum);
  function TimeWeaponFiring(byte FireModeNum);
  function RefireCheckTimer();
  function Activate();
  function WeaponEmpty() {}
  function IncrementFlashCount();
  function SetFlashLocation(vector HitLocation);
  function ClearFlashLocation();
  function AttachWeaponTo(SkeletalMeshComponent MeshCpnt, optional name SocketName) {}
  function StartFire(byte FireModeNum);
  function BeginFire(byte FireModeNum);
  function EndFire(byte FireModeNum);
  function FireAmmunition();
  function rotator GetAdjustedAim(vector StartFireLoc);
  event float GetTraceRange();
  function InstantFire();
  function ProcessInstantHit(byte FiringMode, ImpactInfo Impact, optional int NumHits);
  function Projectile ProjectileFire();
  function CustomFire() {}
  native event vector GetPhysicalFireStartLoc(optional vector AimDir);
  function bool TryPutDown();
  auto state Inactive {}
  state Active {}
  state WeaponFiring {}
  state WeaponEquipping {}
  state WeaponPuttingDown {}
  defaultproperties { bOnlyRelevantToOwner=true RespawnTime=30 bHidden=true bReplicateInstigator=true
    RemoteRole=ROLE_SimulatedProxy AIRating=0.5 EquipTime=0.33 WeaponRange=16384 }

class GameInfo extends Info;
  var bool bTeamGame, bGameEnded, bWaitingToStartMatch;
  var float GameDifficulty;
  var class<Pawn> DefaultPawnClass;
  var class<HUD> HUDType;
  var int NumPlayers, NumBots, GoalScore, TimeLimit;
  var string GameName;
  var AccessControl AccessControl;
  var class<PlayerController> PlayerControllerClass;
  var GameReplicationInfo GameReplicationInfo;
  var OnlineSubsystem OnlineSub;
  var OnlineGameInterface GameInterface;
  var class<OnlineStatsWrite> OnlineStatsWriteClass;
  var const class<OnlineGameSettings> OnlineGameSettingsClass;
  static function string ParseOption(string Options, string InKey);
  event InitGame(string Options, out string ErrorMessage);
  function StartMatch();
  function RestartPlayer(Controller NewPlayer);
  function Logout(Controller Exiting);
  function bool ChangeTeam(Controller Other, int N, bool bNewTeam);
  function ScoreKill(Controller Killer, Controller Other);
  event Broadcast(Actor Sender, coerce string Msg, optional name Type);
  function EndGame(PlayerReplicationInfo Winner, string Reason);
  static function bool AllowMutator(string MutatorClassName);
  auto state PendingMatch {}

class GameReplicationInfo extends ReplicationInfo;
  var class<GameInfo> GameClass;
  var bool bMatchIsOver;
  var int RemainingTime, ElapsedTime, GoalScore, TimeLimit;
  var array<TeamInfo> Teams;
  var() string ServerName;
  var Actor Winner;
  var array<PlayerReplicationInfo> PRIArray;
  native function bool OnSameTeam(Actor A, Actor B);
  function SetTeam(int Index, TeamInfo TI);
  function StartMatch();
  defaultproperties { RemoteRole=ROLE_SimulatedProxy bAlwaysRelevant=True }

class Mutator extends Info;
  var Mutator NextMutator;
  var() array<string> GroupNames;
  function bool MutatorIsAllowed();
  function Mutate(string MutateString, PlayerController Sender);
  function ModifyLogin(out string Portal, out string Options);
  function ModifyPlayer(Pawn Other);
  function AddMutator(Mutator M);
  function bool AlwaysKeep(Actor Other);
  function bool IsRelevant(Actor Other);
  function bool CheckRelevance(Actor Other);
  function bool CheckReplacement(Actor Other);
  function NotifyLogout(Controller Exiting);
  function NotifyLogin(Controller NewPlayer);
  function DriverEnteredVehicle(Vehicle V, Pawn P);
  function bool CanLeaveVehicle(Vehicle V, Pawn P);
  function DriverLeftVehicle(Vehicle V, Pawn P);
  function InitMutator(string Options, out string ErrorMessage);
  function GetSeamlessTravelActorList(bool bToEntry, out array<Actor> ActorList);
  function NavigationPoint FindPlayerStart(Controller Player, optional byte InTeam, optional string incomingName);
  function bool HandleRestartGame();
  function bool CheckEndGame(PlayerReplicationInfo Winner, string Reason);
  function bool OverridePickupQuery(Pawn Other, class<Inventory> ItemClass, Actor Pickup, out byte bAllowPickup);
  function bool PreventDeath(Pawn Killed, Controller Killer, class<DamageType> damageType, vector HitLocation);
  function ScoreObjective(PlayerReplicationInfo Scorer, int Score);
  function ScoreKill(Controller Killer, Controller Killed);
  function NetDamage(int OriginalDamage, out int Damage, Pawn Injured, Controller InstigatedBy, vector HitLocation,
    out vector Momentum, class<DamageType> DamageType, Actor DamageCauser);

class Texture extends Surface;
  enum EPixelFormat { PF_Unknown, PF_A32B32G32R32F, PF_A8R8G8B8, PF_G8, PF_G16, PF_DXT1, PF_DXT3, PF_DXT5, PF_UYVY,
    PF_FloatRGB, PF_FloatRGBA, PF_DepthStencil, PF_ShadowDepth, PF_FilteredShadowDepth, PF_R32F, PF_G16R16,
    PF_G16R16F, PF_G16R16F_FILTER, PF_G32R32F, PF_A2B10G10R10, PF_A16B16G16R16, PF_D24, PF_R16F, PF_R16F_FILTER,
    PF_BC5, PF_V8U8, PF_A1, PF_FloatR11G11B10, PF_A4R4G4B4 };

class TeamInfo extends ReplicationInfo;
  var int Size, TeamIndex;
  var float Score;
  var Color TeamColor;
  defaultproperties { TeamIndex=-1 NetUpdateFrequency=2 }

class AIController extends Controller;
  var float Skill;
  event SetTeam(int inTeamIdx);
  state ScriptedMove {}

class PlayerStart extends NavigationPoint;
  var() bool bEnabled;
  var() int TeamIndex;
  var int Score;
  defaultproperties { bEnabled=true bEdShouldSnap=true }

class Trigger extends Actor;
  var() const CylinderComponent CylinderComponent;
  defaultproperties { bHidden=true bCollideActors=true bProjTarget=true }

class Keypoint extends Actor;
  defaultproperties { bHidden=True }

class PointLight extends Light;
class Light extends Actor;
  var bool bEnabled;
  function OnToggle(SeqAct_Toggle action);
  defaultproperties { bHidden=TRUE }

class Player extends Object;
  var const PlayerController Actor;
  native function SwitchController(PlayerController PC);

class UIRoot extends Object;
  struct TextureCoordinates { var float U, V, UL, VL; };
  struct InputEventParameters { var int PlayerIndex,
    ControllerId; var name InputKeyName; var EInputEvent EventType; var float InputDelta,
    DeltaTime; var bool bAltPressed, bCtrlPressed, bShiftPressed; };
  struct SubscribedInputEventParameters extends InputEventParameters { var name InputAliasName; };
  final native static function UIInteraction GetCurrentUIController();
  final native static function GameUISceneClient GetSceneClient();

class Interaction extends UIRoot;
  enum ETouchType { Touch_Began, Touch_Moved, Touch_Stationary, Touch_Ended, Touch_Cancelled };
  event Tick(float DeltaTime) {}
  event PostRender(Canvas Canvas) {}
  final native function Init();
  function NotifyGameSessionEnded() {}

class Console extends Interaction;
  function ConsoleCommand(string Command);
  function bool InputKey(int ControllerId, name Key, EInputEvent Event, optional float AmountDepressed = 1.f,
    optional bool bGamepad = FALSE);
  state Typing {}
  state Open {}

class StaticMeshComponent extends MeshComponent;
  var() const StaticMesh StaticMesh;
  native function bool SetStaticMesh(StaticMesh NewMesh, optional bool bForce);
  defaultproperties { CollideActors=True BlockActors=True BlockZeroExtent=True BlockNonZeroExtent=True
    BlockRigidBody=True }

class Texture2D extends Texture;
  var const int SizeX, SizeY;
  final native static function Texture2D Create(int InSizeX, int InSizeY, optional EPixelFormat InFormat);
class Material extends MaterialInterface;
class PhysicalMaterial extends Object;
class AnimObject extends Object;
class AnimNode extends AnimObject;
class AnimNodeSequence extends AnimNode;
class SequenceObject extends Object;
class SequenceOp extends SequenceObject;
class SequenceEvent extends SequenceOp;
class SequenceAction extends SequenceOp;
class SeqAct_Latent extends SequenceAction;
class LightEnvironmentComponent extends ActorComponent;
class AudioComponent extends ActorComponent;
class Teleporter extends NavigationPoint;
class RB_ConstraintSetup extends Object;
class RB_ConstraintInstance extends Object;
class SkelControlBase extends AnimObject;
class SkelControlLookAt extends SkelControlBase;
class FluidSurfaceActor extends Actor;
class SeqAct_Destroy extends SequenceAction;
class SeqAct_ModifyHealth extends SequenceAction;
class SeqAct_Teleport extends SequenceAction;
class SeqAct_SetVelocity extends SequenceAction;
class SeqAct_SetBlockRigidBody extends SequenceAction;
class SeqAct_SetPhysics extends SequenceAction;
class SeqAct_ChangeCollision extends SequenceAction;
class SeqAct_Toggle extends SequenceAction;
class SeqAct_ToggleHidden extends SeqAct_Toggle;
class SeqAct_AttachToActor extends SequenceAction;
class InterpGroup extends Object;
class FaceFXAnimSet extends Object;
class FaceFXAsset extends Object;
class SeqAct_Interp extends SeqAct_Latent;
class InterpGroupInst extends Object;
class SVehicle extends Vehicle;
class RB_BodyInstance extends Object;
class AnimNotify extends Object;
class AnimNotify_PlayParticleEffect extends AnimNotify;
class AnimNotify_ForceField extends AnimNotify;
class AnimNotify_Trails extends AnimNotify;
class SpriteComponent extends PrimitiveComponent;
class AccessControl extends Info;
class OnlineSubsystem extends Object;
interface OnlineGameInterface;
class OnlineStats extends Object;
class OnlineStatsWrite extends OnlineStats;
class Settings extends Object;
class OnlineGameSettings extends Settings;
class Font extends Object;
class ReachSpec extends Object;
class Camera extends Actor;
class Input extends Interaction;
class PlayerInput extends Input;
class UIDataProvider extends UIRoot;
class UIDataStore extends UIDataProvider;
class UIDataStore_Remote extends UIDataStore;
class UIDataStore_OnlinePlayerData extends UIDataStore_Remote;
class ForceFeedbackWaveform extends Object;
class EmitterPool extends Actor;
class Sequence extends SequenceOp;
class MapInfo extends Object;
class MaterialInstance extends MaterialInterface;
class MaterialInstanceConstant extends MaterialInstance;
class SkeletalMesh extends Object;
class AnimNodeBlendBase extends AnimNode;
class AnimTree extends AnimNodeBlendBase;
class PhysicsAsset extends Object;
class PhysicsAssetInstance extends Object;
class AnimSet extends Object;
class MorphTargetSet extends Object;
class SkeletalMeshSocket extends Object;
class MorphNodeBase extends AnimObject;
class UIInteraction extends Interaction;
class UISceneClient extends UIRoot;
class GameUISceneClient extends UISceneClient;
`;

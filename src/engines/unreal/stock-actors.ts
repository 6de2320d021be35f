import type { Dialect } from "./dialects.js";

// What a level's everyday actors do, for a run that lacks the game's own scripts. The names and the behaviour are the
// games'. `$Fire(tag, other, instigator)` and `$Unfire` stand for each generation's way to reach the actors of a tag.

const MOVER = `
class Mover extends $MoverParent;
  enum EMoverEncroachType { ME_StopWhenEncroach, ME_ReturnWhenEncroach, ME_CrushWhenEncroach, ME_IgnoreWhenEncroach };
  enum EMoverGlideType { MV_MoveByTime, MV_GlideByTime };
  enum EBumpType { BT_PlayerBump, BT_PawnBump, BT_AnyBump };
  var() EMoverEncroachType MoverEncroachType;
  var() EMoverGlideType MoverGlideType;
  var() EBumpType BumpType;
  var() byte KeyNum, NumKeys;
  var() float MoveTime, StayOpenTime, OtherTime, DelayTime, DamageThreshold;
  var() int EncroachDamage;
  var() bool bTriggerOnceOnly, bSlave, bUseTriggered, bDamageTriggered;
  var() name BumpEvent, PlayerBumpEvent, OpeningEvent, OpenedEvent, ClosingEvent, ClosedEvent;
  var() Sound OpeningSound, OpenedSound, ClosingSound, ClosedSound, MoveAmbientSound;
  var byte PrevKeyNum;
  var vector KeyPos[24], BasePos, OldPos;
  var rotator KeyRot[24], BaseRot, OldRot;
  var Actor SavedTrigger;
  var bool bOpening, bDelaying, bInCycle;
  var int numTriggerEvents;
  $MoverVariables

  function BeginPlay() { SetLocation(BasePos + KeyPos[KeyNum]); SetRotation(BaseRot + KeyRot[KeyNum]); }
  function PostBeginPlay() {
    local Mover Other;
    if (bSlave) InitialState = 'Slaved';
    else foreach AllActors(class'Mover', Other, Tag) if (Other.bSlave) Other.SetBase(self);
  }
  function InterpolateTo(byte NewKeyNum, float Seconds) {
    if (NewKeyNum == PrevKeyNum && NewKeyNum != KeyNum) {
      OldPos = BasePos + KeyPos[KeyNum]; OldRot = BaseRot + KeyRot[KeyNum]; PhysAlpha = 1 - PhysAlpha;
    } else { OldPos = Location; OldRot = Rotation; PhysAlpha = 0; }
    PrevKeyNum = KeyNum; KeyNum = NewKeyNum;
    PhysRate = 1 / FMax(Seconds, 0.005); bInterpolating = true;
    SetPhysics(PHYS_MovingBrush);
  }
  event $AtKey {
    local int Next;
    Next = KeyNum + Clamp(KeyNum - PrevKeyNum, -1, 1);
    PrevKeyNum = KeyNum; PhysAlpha = 0;
    if (Next != KeyNum && Next >= 0 && Next < NumKeys) InterpolateTo(Next, MoveTime);
    else AmbientSound = None;
  }
  function SetOut(bool bOpens, byte Key, Sound Noise, name Signal) {
    bOpening = bOpens; bDelaying = false;
    InterpolateTo(Key, MoveTime);
    PlaySound(Noise); AmbientSound = MoveAmbientSound;
    $Fire(Signal, self, Instigator);
  }
  function DoOpen() { SetOut(true, 1, OpeningSound, OpeningEvent); }
  function DoClose() { SetOut(false, Max(KeyNum - 1, 0), ClosingSound, ClosingEvent); $Unfire(Event, self, Instigator); }
  function FinishedOpening() {
    PlaySound(OpenedSound);
    $Fire(Event, self, Instigator);
    $Fire(OpenedEvent, self, Instigator);
  }
  function FinishedClosing() {
    PlaySound(ClosedSound);
    $Fire(ClosedEvent, self, Instigator);
    SavedTrigger = None; Instigator = None;
  }
  function bool Notices(Actor Other) {
    return BumpType == BT_AnyBump || (Pawn(Other) != None && (BumpType == BT_PawnBump || Pawn(Other).$IsPlayer));
  }
  function Go(name Label, Actor Other, Pawn By) { SavedTrigger = Other; Instigator = By; GotoState(, Label); }
  function StartCycle(Actor Other, Pawn By) { if (!bInCycle) { bInCycle = true; Go('Open', Other, By); } }
  function Hold(int Change, Actor Other, Pawn By) {
    numTriggerEvents = Max(0, numTriggerEvents + Change);
    if (Change > 0) Go('Open', Other, By);
    else if (numTriggerEvents == 0) Go('Close', Other, By);
  }
  function Bump(Actor Other) {
    if (!Notices(Other)) return;
    $Fire(BumpEvent, self, Pawn(Other));
    if (Pawn(Other) != None && Pawn(Other).$IsPlayer) { $Fire(PlayerBumpEvent, self, Pawn(Other)); }
  }
  function TakeDamage(int Damage, Pawn By, vector Place, vector Momentum, $DamageType Type) {
    if (bDamageTriggered && Damage >= DamageThreshold) Trigger(self, By);
  }
  function bool EncroachingOn(Actor Other) {
    if (EncroachDamage != 0) Other.TakeDamage(EncroachDamage, Instigator, Other.Location, vect(0,0,0), $NoDamageType);
    if (MoverEncroachType == ME_CrushWhenEncroach) Other.KilledBy(Instigator);
    if (MoverEncroachType >= ME_CrushWhenEncroach) return false;
    bInterpolating = false; AmbientSound = None;
    if (MoverEncroachType == ME_StopWhenEncroach) GotoState(, 'Stalled');
    else if (KeyNum < PrevKeyNum) GotoState(, 'Open');
    else GotoState(, 'Close');
    return true;
  }

  state Slaved {}
  state Travelling {
  Open:
    if (DelayTime > 0) { bDelaying = true; Sleep(DelayTime); }
    DoOpen(); FinishInterpolation(); FinishedOpening();
    Goto('Opened');
  Close:
    DoClose(); FinishInterpolation(); FinishedClosing();
    bInCycle = false;
    Stop;
  Opened:
  Stalled:
  }
  state OpenTimed extends Travelling {
  Opened:
    Sleep(StayOpenTime);
    if (!bTriggerOnceOnly) Goto('Close');
  }
  state() TriggerOpenTimed extends OpenTimed { function Trigger(Actor Other, Pawn By) { StartCycle(Other, By); } }
  state() StandOpenTimed extends OpenTimed { function Attach(Actor Other) { if (Notices(Other)) StartCycle(None, None); } }
  state() BumpOpenTimed extends OpenTimed {
    function Bump(Actor Other) { if (Notices(Other) && !bInCycle) { Global.Bump(Other); StartCycle(None, Pawn(Other)); } }
  }
  state() BumpButton extends BumpOpenTimed { Opened: if (!bTriggerOnceOnly) Goto('Close'); }
  state() TriggerToggle extends Travelling {
    function Trigger(Actor Other, Pawn By) {
      if (KeyNum == 0 || KeyNum < PrevKeyNum) Go('Open', Other, By);
      else Go('Close', Other, By);
    }
  }
  state() TriggerControl extends Travelling {
    function Trigger(Actor Other, Pawn By) { Hold(1, Other, By); }
    function UnTrigger(Actor Other, Pawn By) { Hold(-1, Other, By); }
  Opened:
    if (bTriggerOnceOnly) GotoState('');
  }
  state() TriggerPound extends TriggerControl {
  Open:
    if (DelayTime > 0) Sleep(DelayTime);
    DoOpen(); FinishInterpolation(); Sleep(OtherTime);
  Close:
    DoClose(); FinishInterpolation(); Sleep(StayOpenTime);
    if (bTriggerOnceOnly) GotoState('');
    if (numTriggerEvents > 0) Goto('Open');
  }
  state() ConstantLoop {
    event $AtKey { InterpolateTo((KeyNum + 1) % NumKeys, MoveTime); }
  Begin:
    InterpolateTo(1, MoveTime);
  }
  defaultproperties {
    MoverEncroachType=ME_ReturnWhenEncroach MoverGlideType=MV_GlideByTime NumKeys=2 MoveTime=1 StayOpenTime=4
    InitialState=BumpOpenTimed Physics=PHYS_MovingBrush bHidden=False CollisionRadius=160 CollisionHeight=160
    bCollideActors=True bBlockActors=True bBlockPlayers=True SoundVolume=228
  }
`;

const TRIGGERS = `
class Trigger extends Triggers;
  enum ETriggerType { TT_PlayerProximity, TT_PawnProximity, TT_ClassProximity, TT_AnyProximity, TT_Shoot,
    TT_HumanPlayerProximity, TT_LivePlayerProximity };
  var() ETriggerType TriggerType;
  var() string Message;
  var() bool bTriggerOnceOnly, bInitiallyActive;
  var() class<Actor> ClassProximityType;
  var() float RepeatTriggerTime, ReTriggerDelay, DamageThreshold;
  var float TriggerTime;

  function bool IsRelevant(Actor Other) {
    if (!bInitiallyActive) return false;
    if (TriggerType == TT_AnyProximity) return true;
    if (TriggerType == TT_ClassProximity) return ClassIsChildOf(Other.Class, ClassProximityType);
    if (TriggerType == TT_Shoot) return Projectile(Other) != None && Projectile(Other).Damage >= DamageThreshold;
    if (Pawn(Other) == None || (TriggerType == TT_LivePlayerProximity && Pawn(Other).Health <= 0)) return false;
    return TriggerType == TT_PawnProximity || Pawn(Other).$IsPlayer;
  }
  function GoOff(Actor Other, Pawn By) {
    if (ReTriggerDelay > 0 && Level.TimeSeconds - TriggerTime < ReTriggerDelay) return;
    TriggerTime = Level.TimeSeconds;
    $Fire(Event, $Cause, By);
    if (Message != "" && By != None) By.ClientMessage(Message);
    if (bTriggerOnceOnly) SetCollision(false);
    else if (RepeatTriggerTime > 0) SetTimer(RepeatTriggerTime, false);
  }
  function Touch(Actor Other) { if (IsRelevant(Other)) GoOff(Other, Other.Instigator); }
  function UnTouch(Actor Other) { if (IsRelevant(Other)) { $Unfire(Event, $Cause, Other.Instigator); } }
  function TakeDamage(int Damage, Pawn By, vector Place, vector Momentum, $DamageType Type) {
    if (bInitiallyActive && TriggerType == TT_Shoot && Damage >= DamageThreshold && By != None) GoOff(By, By);
  }
  function Timer() { local Actor Other; foreach TouchingActors(class'Actor', Other) Touch(Other); }
  function SetActive(bool bActive) {
    if (bActive == bInitiallyActive) return;
    bInitiallyActive = bActive;
    Timer();
  }
  state() NormalTrigger {}
  state() OtherTriggerToggles { function Trigger(Actor Other, Pawn By) { SetActive(!bInitiallyActive); } }
  state() OtherTriggerTurnsOn { function Trigger(Actor Other, Pawn By) { SetActive(true); } }
  state() OtherTriggerTurnsOff { function Trigger(Actor Other, Pawn By) { SetActive(false); } }
  defaultproperties { bInitiallyActive=True InitialState=NormalTrigger }

class Counter extends Triggers;
  var() byte NumToCount;
  var() bool bShowMessage;
  var() string CompleteMessage;
  function Trigger(Actor Other, Pawn By) {
    if (NumToCount == 0) return;
    NumToCount -= 1;
    if (NumToCount > 0) return;
    if (bShowMessage && By != None) By.ClientMessage(CompleteMessage);
    $Fire(Event, Other, By);
  }
  defaultproperties { NumToCount=2 CompleteMessage="Completed!" }

class Dispatcher extends Triggers;
  var() name OutEvents[8];
  var() float OutDelays[8];
  var int Step;
  function Trigger(Actor Other, Pawn By) { Instigator = By; GotoState('Dispatch'); }
  state Dispatch {
    ignores Trigger;
  Begin:
    for (Step = 0; Step < 8; Step++)
      if (OutEvents[Step] != '') { Sleep(OutDelays[Step]); $Fire(OutEvents[Step], self, Instigator); }
    GotoState('');
  }

class Teleporter extends $TeleporterParent;
  var() string URL;
  var() bool bEnabled, bChangesYaw, bChangesVelocity;
  var() vector TargetVelocity;
  function Trigger(Actor Other, Pawn By) {
    local Actor Inside;
    bEnabled = !bEnabled;
    foreach TouchingActors(class'Actor', Inside) Touch(Inside);
  }
  function Touch(Actor Other) {
    local Teleporter Exit;
    if (!bEnabled || !Other.bCanTeleport) return;
    foreach AllActors(class'Teleporter', Exit)
      if (Exit != self && URL ~= string(Exit.Tag)) {
        Exit.Accept(Other, self);
        if (Pawn(Other) != None) { $Fire(Event, Other, Pawn(Other)); }
        return;
      }
  }
  function bool Accept(Actor Incoming, Actor Source) {
    local rotator Facing;
    Facing = Incoming.Rotation;
    if (bChangesYaw) Facing.Yaw += Rotation.Yaw - Source.Rotation.Yaw + 32768;
    Disable('Touch'); Incoming.SetLocation(Location); Enable('Touch');
    Incoming.SetRotation(Facing);
    if (bChangesVelocity) Incoming.Velocity = TargetVelocity;
    return true;
  }
  defaultproperties { bEnabled=True bChangesYaw=True CollisionRadius=18 CollisionHeight=40 bCollideActors=True }

class TriggerLight extends Light;
  var() float ChangeTime, RemainOnTime;
  var() bool bInitiallyOn;
  var float FullBrightness, Share, Goal;
  function BeginPlay() {
    FullBrightness = LightBrightness; Goal = float(bInitiallyOn); Share = Goal;
    LightBrightness = Share * FullBrightness;
  }
  function Tick(float Seconds) {
    local float Most;
    if (Share == Goal) return;
    Most = Seconds / FMax(ChangeTime, 0.0001);
    Share += FClamp(Goal - Share, -Most, Most);
    LightBrightness = Share * FullBrightness;
  }
  function FadeTo(bool bOn) { Goal = float(bOn); SetTimer(ChangeTime + 0.1, false); }
  state() TriggerTurnsOn { function Trigger(Actor Other, Pawn By) { FadeTo(true); } }
  state() TriggerTurnsOff { function Trigger(Actor Other, Pawn By) { FadeTo(false); } }
  state() TriggerToggle { function Trigger(Actor Other, Pawn By) { FadeTo(Goal == 0); } }
  state() TriggerControl {
    function Trigger(Actor Other, Pawn By) { FadeTo(!bInitiallyOn); }
    function UnTrigger(Actor Other, Pawn By) { FadeTo(bInitiallyOn); }
  }
`;

const OF_UE2 = `
class UseTrigger extends Triggers;
  var() string Message;
  function UsedBy(Pawn User) { TriggerEvent(Event, self, User); }
  function Touch(Actor Other) { if (Pawn(Other) != None && Message != "") Pawn(Other).ClientMessage(Message); }

class Volume extends Brush;
  var Actor AssociatedActor;
  var() name AssociatedActorTag;
  var() string LocationName;
  native function bool Encompasses(Actor Other);
  function PostBeginPlay() {
    if (AssociatedActorTag != '') foreach AllActors(class'Actor', AssociatedActor, AssociatedActorTag) break;
    if (AssociatedActor != None) InitialState = 'AssociatedTouch';
  }
  state AssociatedTouch {
    event Touch(Actor Other) { AssociatedActor.Touch(Other); }
    event UnTouch(Actor Other) { AssociatedActor.UnTouch(Other); }
  }
  defaultproperties { bSkipActorPropertyReplication=True bCollideActors=True }

class PhysicsVolume extends Volume;
  var() vector Gravity;
  var() class<DamageType> DamageType;
  var() int Priority;
  var() float DamagePerSec, DistanceFogEnd;
  var() bool bPainCausing, bWaterVolume, bDistanceFog;
  event PawnEnteredVolume(Pawn Other) { if (Other.IsPlayerPawn()) TriggerEvent(Event, self, Other); }
  event PawnLeavingVolume(Pawn Other) { if (Other.IsPlayerPawn()) UntriggerEvent(Event, self, Other); }
  function Touch(Actor Other) { if (Pawn(Other) != None) CausePainTo(Other); }
  function Timer() { local Pawn Inside; foreach TouchingActors(class'Pawn', Inside) CausePainTo(Inside); }
  function Trigger(Actor Other, Pawn By) { bPainCausing = DamagePerSec != 0 && !bPainCausing; Timer(); }
  function CausePainTo(Actor Other) {
    if (!bPainCausing) return;
    Other.TakeDamage(DamagePerSec, None, Location, vect(0,0,0), DamageType);
    SetTimer(1, false);
  }
  defaultproperties { Gravity=(Z=-950) }

class BlockingVolume extends Volume;
  defaultproperties { bBlockActors=True bWorldGeometry=True }
`;

const WORDS: Readonly<Record<"ue1" | "ue2", Readonly<Record<string, string>>>> = {
  ue1: {
    MoverParent: "Brush",
    TeleporterParent: "NavigationPoint",
    MoverVariables: "",
    AtKey: "InterpolateEnd(Actor Other)",
    IsPlayer: "bIsPlayer",
    DamageType: "name",
    NoDamageType: "'Crushed'",
    Cause: "Other",
  },
  ue2: {
    MoverParent: "Actor",
    TeleporterParent: "SmallNavigationPoint",
    MoverVariables: "var float PhysAlpha, PhysRate;",
    AtKey: "KeyFrameReached()",
    IsPlayer: "IsPlayerPawn()",
    DamageType: "class<DamageType>",
    NoDamageType: "None",
    Cause: "self",
  },
};

/** Classes that take the place of the built-in declarations of the same names. UE3 does these jobs in Kismet. */
export function stockActors(dialect: Dialect): string {
  if (dialect === "ue3") return "";
  const isUe1 = dialect === "ue1";
  const call = (_: string, verb: string, tag: string, rest: string): string =>
    isUe1
      ? `if (${tag} != '') foreach AllActors(class'Actor', Target, ${tag}) Target.${verb === "Fire" ? "" : "Un"}Trigger(${rest});`
      : `${verb === "Fire" ? "T" : "Unt"}riggerEvent(${tag}, ${rest});`;
  return `package Engine\n${MOVER}${TRIGGERS}${isUe1 ? "" : OF_UE2}`
    .replace(/\$(Fire|Unfire)\(([^,]+), (.*?)\);/g, call)
    .replace(/\$(\w+)/g, (_, word: string) => WORDS[dialect][word] ?? "");
}

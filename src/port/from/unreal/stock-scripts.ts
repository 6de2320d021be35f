import type { Dialect } from "../../../engines/unreal/dialects.js";

// What the stock classes do by themselves, as a port has it. `PortedX` stands for `X`, and its members take the place of
// those that a run gives `X`. Each native is a rule of the tables, but for these:
//   Differs(sentence), Loses(sentence)   make the class approximate or manual, if the port can reach them
//   Later(seconds, function)             calls a function after a time, in place of its pending call
// `Appear` is called before any other event.

const BOTH = `
class PortedProjectile extends Projectile;
  var float ExploWallOut;
  function Touch(Actor Other) { ProcessTouch(Other, Location); }
  function ProcessTouch(Actor Other, vector HitLocation) { $AtTouch }
  function HitWall(vector HitNormal, Actor Wall) {
    if (ExplosionDecal != None) Spawn(ExplosionDecal, , , Location, rotator($DecalWay));
    if (ExploWallOut == 0) Explode(Location, HitNormal);
    else Explode(Location + ExploWallOut * HitNormal, HitNormal);
  }
  function Explode(vector HitLocation, vector HitNormal) { Destroy(); }
  $BlowUp

class PortedFragment extends Fragment;
  var Mesh Fragments[11];
  var int numFragmentTypes;
  var Sound ImpactSound;
  function Appear() {
    Differs("a fragment keeps the shape of its template, and lies for 20 seconds");
    RandSpin(125000);
  }
  function CalcVelocity($CalcParameters) { Velocity = VRand() * ($ThrowSpeed); }
  function Touch(Actor Other) {}
  function HitWall(vector HitNormal, Actor Wall) {
    Velocity = 0.5 * MirrorVectorByNormal(Velocity, HitNormal);
    if (VSize(Velocity) < 60 && HitNormal.Z > 0.7) SetPhysics(PHYS_None);
    else if (ImpactSound != None) PlaySound(ImpactSound);
  }
  defaultproperties { Physics=PHYS_Falling LifeSpan=20 bBounce=True bCollideWorld=True bCollideActors=False }

class PortedTrigger extends Trigger;
  function GoOff(Actor Other, Pawn By) {
    Differs("it does not take its \`Event\` back when the player leaves");
    if (ReTriggerDelay > 0) {
      if (Level.TimeSeconds - TriggerTime < ReTriggerDelay) return;
      TriggerTime = Level.TimeSeconds;
    }
    Signal(Event, By);
    if (Message != "") By.ClientMessage(Message);
    if (bTriggerOnceOnly) SetCollision(false);
    else if (RepeatTriggerTime > 0) SetTimer(RepeatTriggerTime, false);
  }
  function UnTouch(Actor Other) {}

class PortedTeleporter extends Teleporter;
  native function SendTo(Actor Other, string Place, bool bTurns);
  function Touch(Actor Other) {
    if (!bEnabled || Pawn(Other) == None) return;
    SendTo(Other, URL, bChangesYaw);
    Signal(Event, Pawn(Other));
  }

class PortedMover extends Mover;
  native function GlideToKey(byte Key, float Seconds);
  native function EaseOver(float Seconds);
  native function HaltGlide();
  function BeginPlay() {}
  function PostBeginPlay() { if (bSlave) Loses("a slave does not follow the mover that has its \`Tag\`"); }
  function InterpolateTo(byte NewKeyNum, float Seconds) {
    Differs("a move that is turned back takes its whole time, and its \`Event\` is never taken back");
    PrevKeyNum = KeyNum; KeyNum = NewKeyNum; bInterpolating = true;
    if (MoverGlideType == MV_GlideByTime) EaseOver(Seconds);
    // A key that was never placed is where the mover starts.
    if (NewKeyNum >= NumKeys) NewKeyNum = 0;
    GlideToKey(NewKeyNum, Seconds);
    Later(FMax(Seconds, 0.005), 'Arrive');
  }
  function Arrive() { if (bInterpolating) { bInterpolating = false; $AtKeyCall; } }
  event $AtKey {
    if (KeyNum > PrevKeyNum && KeyNum + 1 < NumKeys) InterpolateTo(KeyNum + 1, MoveTime);
    else if (KeyNum < PrevKeyNum && KeyNum > 0) InterpolateTo(KeyNum - 1, MoveTime);
    else {
      PrevKeyNum = KeyNum;
      if (MoveAmbientSound != None) AmbientSound = None;
    }
  }
  function DoOpen() {
    bOpening = true; InterpolateTo(1, MoveTime);
    if (OpeningSound != None) PlaySound(OpeningSound);
    if (MoveAmbientSound != None) AmbientSound = MoveAmbientSound;
    if (OpeningEvent != '') Signal(OpeningEvent, Instigator);
  }
  function DoClose() {
    bOpening = false; InterpolateTo(Max(KeyNum - 1, 0), MoveTime);
    if (ClosingSound != None) PlaySound(ClosingSound);
    if (MoveAmbientSound != None) AmbientSound = MoveAmbientSound;
    if (ClosingEvent != '') Signal(ClosingEvent, Instigator);
  }
  function FinishedOpening() {
    if (OpenedSound != None) PlaySound(OpenedSound);
    Signal(Event, Instigator);
    if (OpenedEvent != '') Signal(OpenedEvent, Instigator);
  }
  function FinishedClosing() {
    if (ClosedSound != None) PlaySound(ClosedSound);
    if (ClosedEvent != '') Signal(ClosedEvent, Instigator);
  }
  function Go(name Label, Actor Other, Pawn By) { Instigator = By; GotoState(, Label); }
  function Bump(Actor Other) {
    if (BumpEvent != '') { if (Notices(Other)) Signal(BumpEvent, Pawn(Other)); }
    if (PlayerBumpEvent != '') { if (Notices(Other)) Signal(PlayerBumpEvent, Pawn(Other)); }
  }
  function bool EncroachingOn(Actor Other) {
    if (EncroachDamage != 0) Other.TakeDamage(EncroachDamage, Instigator, Other.Location, vect(0,0,0), $NoDamageType);
    if (MoverEncroachType == ME_CrushWhenEncroach) Other.KilledBy(Instigator);
    else if (MoverEncroachType == ME_StopWhenEncroach) { bInterpolating = false; HaltGlide(); GotoState(, 'Stalled'); }
    else if (MoverEncroachType == ME_ReturnWhenEncroach) {
      if (KeyNum < PrevKeyNum) GotoState(, 'Open');
      else GotoState(, 'Close');
    }
  }
`;

const PUSHING = `
  var() Sound PushSound;
  function Bump(Actor Other) {
    if (!bPushable) return;
    Differs("it is pushed straight away from whoever bumps it, and neither floats nor is carried");
    if (Physics != PHYS_None) return;
    if (PushSound != None) PlaySound(PushSound);
    Velocity = Normal((Location - Other.Location) * vect(1,1,0)) * 120 + vect(0,0,25);
    SetPhysics(PHYS_Falling);
  }
  function Trigger(Actor Other, Pawn By) { TakeDamage(1000, By, Location, vect(0,0,900), $NoDamageType); }`;

const RESPAWNING = `
  var bool bIsAway;
  native function GiveItem(Actor Other, class<Actor> Item);
  native function GiveAmmo(Actor Other, class<Actor> Kind, int Amount);
  native function LetThrough();
  function Appear() {
    Differs("it comes back as in a deathmatch, and gives the target's item of the same name, without that one's script");
    LetThrough();
    if ($Spins && RotationRate != rot(0,0,0)) RotationRate = RotationRate;
  }
  function bool ValidTouch(Actor Other) {
    if (bIsAway || Pawn(Other) == None || !Pawn(Other).$IsPlayer) return false;
    Signal(Event, Pawn(Other));
    return true;
  }`;

const OWN: Readonly<Record<"ue1" | "ue2", string>> = {
  ue1: `
class PortedDecoration extends Decoration;
  var() class<Inventory> contents, content2, content3;
  ${PUSHING}
  function TakeDamage(int Damage, Pawn By, vector Place, vector Momentum, name Type) {}
  function Destroyed() {
    if (contents != None) {
      if (content3 != None && FRand() < 0.3) Spawn(content3);
      else if (content2 != None && FRand() < 0.3) Spawn(content2);
      else Spawn(contents);
    }
    Signal(Event, None);
  }
  function Frag(class<Fragment> FragType, vector Momentum, float DSize, int NumFrags) {
    local int I;
    local Fragment Piece;
    if (bOnlyTriggerable) return;
    Differs("its fragments have the size and skin of their template");
    Signal(Event, None);
    for (I = 0; I < NumFrags; I++) {
      Piece = Spawn(FragType);
      if (Piece != None) Piece.CalcVelocity(Momentum, 0);
    }
    Destroy();
  }
  function skinnedFrag(class<Fragment> FragType, Texture FragSkin, vector Momentum, float DSize, int NumFrags) {
    Frag(FragType, Momentum / 100, DSize, NumFrags);
  }

class PortedInventory extends Inventory;
  var() bool bRotatingPickup;
  ${RESPAWNING}
  function Inventory SpawnCopy(Pawn Other) {
    if (bActivatable) Loses("what it does once it is carried is not carried over");
    GiveItem(Other, Class);
    SetRespawn();
  }
  function Touch(Actor Other) {
    if (!ValidTouch(Other)) return;
    if (PickupMessage != "") Pawn(Other).ClientMessage(PickupMessage);
    if (PickupSound != None) PlaySound(PickupSound);
    SpawnCopy(Pawn(Other));
  }
  function Landed(vector HitNormal) {}
  function SetRespawn() {
    if (RespawnTime == 0) Destroy();
    else { bIsAway = true; bHidden = true; Later(RespawnTime, 'ComeBack'); }
  }
  function ComeBack() {
    bIsAway = false; bHidden = false;
    if (RespawnSound != None) PlaySound(RespawnSound);
  }
  defaultproperties { bCollideWorld=True }

class PortedPickup extends Pickup;

class PortedAmmo extends Ammo;
  function Inventory SpawnCopy(Pawn Other) {
    if (ParentAmmo != None) GiveAmmo(Other, ParentAmmo, AmmoAmount);
    else GiveAmmo(Other, Class, AmmoAmount);
    SetRespawn();
  }

class PortedZoneInfo extends ZoneInfo;
  var() name ZonePlayerEvent;
  var bool bIsVisited;
  event ActorEntered(Actor Other) {
    if (ZonePlayerEvent != '') { if (Pawn(Other) != None && Pawn(Other).bIsPlayer) Signal(ZonePlayerEvent, Pawn(Other)); }
    if (DamagePerSec != 0) Later(0.01, 'CausePain');
  }
  function Trigger(Actor Other, Pawn By) { if (DamagePerSec != 0) bPainZone = true; }
  function CausePain() {
    local Pawn Inside;
    foreach ZoneActors(class'Pawn', Inside) {
      if (bPainZone) Inside.TakeDamage(DamagePerSec, None, Location, vect(0,0,0), '');
      Later(1, 'CausePain');
    }
  }
`,
  ue2: `
class PortedDecoration extends Decoration;
  var() int Health, NumFrags;
  var() bool bPushable;
  var() class<Inventory> contents;
  var() class<Fragment> FragType;
  ${PUSHING}
  function TakeDamage(int Damage, Pawn By, vector Place, vector Momentum, class<DamageType> Type) {
    if (!bDamageable) return;
    Differs("a blow does not move it");
    Health -= Damage;
    if (Health < 0) Destroy();
  }
  function Destroyed() {
    local int I;
    local Fragment Piece;
    if (contents != None) Loses("it does not drop its \`contents\`");
    Signal(Event, None);
    if (FragType == None) return;
    for (I = 0; I < NumFrags; I++) {
      Piece = Spawn(FragType, , , Location + CollisionRadius * VRand());
      if (Piece != None) Piece.CalcVelocity(vect(0,0,0));
    }
  }

class PortedPickup extends Pickup;
  var float RespawnEffectTime;
  ${RESPAWNING}
  function Inventory SpawnCopy(Pawn Other) { if (InventoryType != None) GiveItem(Other, InventoryType); }
  function AnnouncePickup(Pawn Receiver) {
    if (PickupMessage != "") Receiver.ClientMessage(PickupMessage);
    if (PickupSound != None) PlaySound(PickupSound);
  }
  function Touch(Actor Other) {
    if (!ValidTouch(Other)) return;
    SpawnCopy(Pawn(Other));
    AnnouncePickup(Pawn(Other));
    SetRespawn();
  }
  function SetRespawn() {
    if (RespawnTime == 0) Destroy();
    else StartSleeping();
  }
  function float GetRespawnTime() { return RespawnTime; }
  function StartSleeping() { bIsAway = true; bHidden = true; Later(GetRespawnTime() - RespawnEffectTime, 'Wake'); }
  function Wake() { RespawnEffect(); Later(RespawnEffectTime, 'ComeBack'); }
  function RespawnEffect() {}
  function ComeBack() { bIsAway = false; bHidden = false; }
  defaultproperties { RespawnEffectTime=0.5 }

class PortedWeaponPickup extends WeaponPickup;
  function PostBeginPlay() { Differs("weapons do not stay"); SetWeaponStay(); }
  function SetWeaponStay() {}
  defaultproperties { RespawnTime=30 Physics=PHYS_Rotating RotationRate=(Yaw=32768) }

class PortedAmmo extends Ammo;
  function Inventory SpawnCopy(Pawn Other) { GiveAmmo(Other, InventoryType, AmmoAmount); }

class PortedPhysicsVolume extends PhysicsVolume;
  event PawnEnteredVolume(Pawn Other) { if (Other.IsPlayerPawn()) Signal(Event, Other); }
  event PawnLeavingVolume(Pawn Other) {}
  function Touch(Actor Other) { if (bPainCausing) CausePainTo(Other); }
`,
};

/** Each class may use these. */
const NATIVES = `
  native function Differs(string Sentence);
  native function Loses(string Sentence);
  native function Later(float Seconds, name Function);
  native function Signal(name Tagged, Pawn By);`;

const WORDS: Readonly<Record<"ue1" | "ue2", Readonly<Record<string, string>>>> = {
  ue1: {
    AtTouch: "",
    DecalWay: "HitNormal",
    BlowUp: "",
    CalcParameters: "vector Momentum, float ExplosionSize",
    ThrowSpeed: "ExplosionSize + 100 + 150 * FRand() + VSize(Momentum) / 80",
    AtKey: "InterpolateEnd(Actor Other)",
    AtKeyCall: "InterpolateEnd(self)",
    NoDamageType: "''",
    IsPlayer: "bIsPlayer",
    Spins: "bRotatingPickup",
  },
  ue2: {
    AtTouch: "if (Other != Instigator) Explode(HitLocation, Normal(HitLocation - Other.Location));",
    DecalWay: "-HitNormal",
    BlowUp:
      "function BlowUp(vector Place) { HurtRadius(Damage, DamageRadius, MyDamageType, MomentumTransfer, Place); }",
    CalcParameters: "vector Momentum",
    ThrowSpeed: "70 + 70 * FRand() + 0.0077 * VSize(Momentum)",
    AtKey: "KeyFrameReached()",
    AtKeyCall: "KeyFrameReached()",
    NoDamageType: "None",
    IsPlayer: "IsPlayerPawn()",
    Spins: "Physics == PHYS_Rotating",
  },
};

/** The classes whose behaviour in a run serves a port as it is. */
const AS_THEY_RUN = {
  ue1: ["Counter", "Dispatcher", "TriggerLight"],
  ue2: ["Counter", "Dispatcher", "TriggerLight", "UseTrigger", "Volume"],
};

/** The text of each class, by the name of the stock class that it stands for. UE3 has none. */
export function stockScripts(dialect: Dialect): Map<string, string> {
  if (dialect === "ue3") return new Map();
  const plain = AS_THEY_RUN[dialect].map((name) => `class Ported${name} extends ${name};\n`);
  const texts = [BOTH, OWN[dialect], ...plain]
    .join("")
    .replace(/\$(\w+)/g, (_, word: string) => WORDS[dialect][word] ?? "")
    .split(/^(?=class )/m)
    .filter((text) => text.trim() !== "");
  // Variables have to come before functions.
  const withNatives = (text: string): string =>
    text.replace(/^(?= {2}(?:native|function|event|default))|$(?![^])/m, `${NATIVES}\n`);
  return new Map(texts.map((text) => [/^class Ported(\w+)/.exec(text)?.[1] ?? "", withNatives(text)]));
}

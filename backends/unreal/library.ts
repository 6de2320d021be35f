import type { Dialect } from "../../src/engines/unreal/dialects.js";
import { inDialect } from "./dialect.js";
import { EFFECT_LIBRARY } from "./effect-library.js";
import { THREAD_PIECES } from "./threads.js";

// The variables and functions that ports use for what the engine has no single call for. An empty line ends each.
// A dialect's own replaces the common one.

const COMMON = `
// Stays None, for where the compiler wants a variable.
var Actor NoActor;

// The engine's own remainder works in floats.
function int Remainder(int A, int B)
{
	if (B == 0)
		return 0;
	return A - A / B * B;
}

function vector MakeVector(float X, float Y, float Z)
{
	local vector V;
	V.X = X;
	V.Y = Y;
	V.Z = Z;
	return V;
}

// Angles are kept as vectors of pitch, yaw and roll.
function rotator ToRotator(vector V)
{
	local rotator R;
	R.Pitch = V.X;
	R.Yaw = V.Y;
	R.Roll = V.Z;
	return R;
}

function vector AnglesOf(Actor A)
{
	return MakeVector(A.Rotation.Pitch, A.Rotation.Yaw, A.Rotation.Roll);
}

var name NameBuffer;

function name ToName(string S)
{
	SetPropertyText("NameBuffer", S);
	return NameBuffer;
}

function StartScript();

function StartWithPlayer()
{
	if (FirstPlayer() != None)
		StartScript();
	else
		Spawn(class'PortedUsher', self);
}

function AlarmRang(int AlarmNumber);

function Notify(int Which, Actor Other, float Amount);

var PortedAlarm FirstAlarm;

function PortedAlarm AlarmNumbered(int N)
{
	local PortedAlarm A;
	for (A = FirstAlarm; A != None; A = A.NextAlarm)
		if (A.Number == N)
			return A;
	A = Spawn(class'PortedAlarm', self);
	A.Number = N;
	A.NextAlarm = FirstAlarm;
	FirstAlarm = A;
	return A;
}

function SetAlarm(int N, float Seconds)
{
	AlarmNumbered(N).SetTimer(FMax(Seconds, 0.001), false);
}

function CancelAlarm(int N)
{
	AlarmNumbered(N).SetTimer(0, false);
}

// Has a relay tell Notify of one kind of event.
function Watch(Actor A, name Kind, int N)
{
	if (A != None)
		Spawn(class'PortedRelay', self,, A.Location).Follow(A, Kind, N);
}

function PortedMotion MotionOf(Actor A)
{
	local PortedMotion M;
	foreach AllActors(class'PortedMotion', M)
		if (M.Moved == A)
			return M;
	M = Spawn(class'PortedMotion', self);
	M.Moved = A;
	return M;
}

function bool IsPresent(Actor A)
{
	return A != None && !A.bDeleteMe;
}

function Actor FindTagged(string S)
{
	local Actor A;
	foreach AllActors(class'Actor', A)
		if (string(A.Tag) ~= S && !A.IsA('PortedRelay'))
			return A;
	return None;
}

function Actor FirstPlayer()
{
	return PlayerAfter(None);
}

function Actor PlayerAfter(Actor After)
{
	local Pawn P;
	foreach AllActors(class'Pawn', P)
	{
		if (After == None && IsPlayerActor(P))
			return P;
		if (P == After)
			After = None;
	}
	return None;
}

function bool IsPlayerActor(Actor A)
{
	return Pawn(A) != None && PlayerController(Pawn(A).Controller) != None;
}

function class<Actor> ClassNamed(string S)
{
	return class<Actor>(DynamicLoadObject(S, class'Class'));
}

function Actor SpawnNamed(string S, Actor Maker, vector V, rotator R)
{
	local class<Actor> C;
	C = ClassNamed(S);
	if (C == None)
		return None;
	Instigator = Pawn(Maker);
	return Spawn(C, Maker,, V, R);
}

function Actor SpawnAt(string S, Actor Maker, Actor A)
{
	if (A == None)
		return None;
	return SpawnNamed(S, Maker, A.Location, A.Rotation);
}

function Actor SpawnMarker(vector V)
{
	return Spawn(class'PortedMarker',,, V, rot(0,0,0));
}

function PutAt(Actor A, Actor B)
{
	if (A == None || B == None)
		return;
	A.SetLocation(B.Location);
	TurnActor(A, B.Rotation);
}

// A pawn looks where its controller does.
function TurnActor(Actor A, rotator R)
{
	A.SetRotation(R);
	if (Pawn(A) != None)
		Pawn(A).ClientSetRotation(R);
}

function vector LocalPlaceOf(Actor A)
{
	if (A.Base == None || Pawn(A) != None)
		return A.Location;
	return (A.Location - A.Base.Location) << A.Base.Rotation;
}

// Moving an actor takes it off its base.
function PutLocally(Actor A, vector V)
{
	local Actor OldBase;
	OldBase = A.Base;
	if (OldBase == None || Pawn(A) != None)
	{
		A.SetLocation(V);
		return;
	}
	A.SetLocation(OldBase.Location + (V >> OldBase.Rotation));
	A.SetBase(OldBase);
}

function PushAlong(Actor A, vector V)
{
	if (A.Physics == PHYS_Walking)
		A.SetPhysics(PHYS_Falling);
	else if (Pawn(A) == None && A.Physics != PHYS_Falling)
		A.SetPhysics(PHYS_Projectile);
	A.Velocity = V;
}

function KeepTurning(Actor A, rotator R)
{
	if (Pawn(A) == None && A.Physics != PHYS_Falling)
		A.SetPhysics(PHYS_Projectile);
	A.bFixedRotationDir = true;
	A.RotationRate = R;
}

function WalkTo(Actor A, Actor B)
{
	local PortedWalk W;
	if (Pawn(A) == None || Pawn(A).Controller == None || B == None)
		return;
	Pawn(A).Controller.MoveTarget = B;
	W = Spawn(class'PortedWalk', A);
	W.Goal = B;
}

function HaltActor(Actor A)
{
	local PortedMotion M;
	foreach AllActors(class'PortedMotion', M)
		if (M.Moved == A)
			M.Abandon();
	A.Velocity = vect(0,0,0);
	if (Pawn(A) == None)
		A.RotationRate = rot(0,0,0);
}

function Actor ZoneOf(Actor A)
{
	local Volume V;
	foreach AllActors(class'Volume', V)
		if (V != A && V.Encompasses(A))
			return V;
	return None;
}

function bool IsWithin(Actor A, Actor B)
{
	if (A == None || B == None)
		return false;
	if (Volume(B) != None)
		return Volume(B).Encompasses(A);
	return A.Region.Zone == B;
}

function bool IsTangible(Actor A)
{
	return A.bCollideActors && Info(A) == None && !A.IsA('Volume') && !A.IsA('Triggers');
}

function Actor NextWithin(Actor B, Actor After)
{
	local Actor A;
	foreach AllActors(class'Actor', A)
	{
		if (After == None && IsTangible(A) && IsWithin(A, B))
			return A;
		if (A == After)
			After = None;
	}
	return None;
}

function Actor NextNear(vector V, float Reach, Actor After)
{
	local Actor A;
	foreach AllActors(class'Actor', A)
	{
		if (After == None && IsTangible(A) && VSize(A.Location - V) <= Reach)
			return A;
		if (A == After)
			After = None;
	}
	return None;
}

function SetSolid(Actor A, bool bSolid)
{
	A.SetCollision(bSolid, bSolid, bSolid);
}

function SetOff(name Wanted, Actor A)
{
	TriggerEvent(Wanted, self, Pawn(A));
}

function float HealthOf(Actor A)
{
	if (Pawn(A) == None)
		return 0;
	return Pawn(A).Health;
}

function SetHealthOf(Actor A, float Amount)
{
	if (Pawn(A) != None)
		Pawn(A).Health = Amount + 0.5;
}

function HealActor(Actor A, float Amount)
{
	if (Pawn(A) != None && Pawn(A).Health < Pawn(A).HealthMax)
		Pawn(A).Health = Min(Pawn(A).Health + Amount + 0.5, Pawn(A).HealthMax);
}

function Hurt(Actor A, float Amount, Actor B)
{
	A.TakeDamage(Amount + 0.5, Pawn(B), A.Location, vect(0,0,0), class'DamageType');
}

function HurtAround(vector V, float Reach, float Amount, Actor A)
{
	Instigator = Pawn(A);
	HurtRadius(Amount, Reach, class'DamageType', 0, V);
}

function SetFrozen(Actor A, bool bFrozen)
{
	if (bFrozen)
		Pawn(A).GroundSpeed = 0;
	else
		Pawn(A).GroundSpeed = Pawn(A).default.GroundSpeed;
}

var PortedRegistry TheRegistry;

function PortedRegistry Registry()
{
	if (TheRegistry == None)
		foreach AllActors(class'PortedRegistry', TheRegistry)
			break;
	if (TheRegistry == None)
		TheRegistry = Spawn(class'PortedRegistry');
	return TheRegistry;
}

// The player is number 0.
function int NumberOf(Actor A)
{
	local int N;
	if (A == None)
		return -1;
	if (A == FirstPlayer())
		return 0;
	for (N = 1; N <= Registry().LastNumber; N++)
		if (TheRegistry.Numbered[N] == A)
			return N;
	if (N == 256)
		return -1;
	TheRegistry.Numbered[N] = A;
	TheRegistry.LastNumber = N;
	return N;
}

function Actor ActorNumbered(int N)
{
	if (N == 0)
		return FirstPlayer();
	if (N < 0 || N > Registry().LastNumber)
		return None;
	return TheRegistry.Numbered[N];
}

function PortedKeys KeysOf(Actor A)
{
	local PortedKeys Keys;
	foreach AllActors(class'PortedKeys', Keys)
		if (Keys.Subject == A)
			return Keys;
	Keys = Spawn(class'PortedKeys');
	Keys.Subject = A;
	return Keys;
}

// The engine gives a changed option only to the next map, so the script also keeps it.
function string OptionNamed(string S)
{
	if (KeysOf(Level).Names[KeysOf(Level).SlotOf(S)] == "")
		return GetUrlOption(S);
	return KeysOf(Level).Get(S);
}

function SetOption(string S, string Value)
{
	KeysOf(Level).Set(S, Value);
	UpdateURL(S, Value, false);
}

function float AmountCarried(Actor A, string S)
{
	local Ammunition Held;
	Held = Ammunition(Pawn(A).FindInventoryType(class<Actor>(DynamicLoadObject(S, class'Class'))));
	if (Held == None)
		return 0;
	return Held.AmmoAmount;
}

function SetAmountCarried(Actor A, string S, float Amount)
{
	local class<Actor> C;
	local Ammunition Held;
	C = class<Actor>(DynamicLoadObject(S, class'Class'));
	if (C == None || Pawn(A) == None)
		return;
	Held = Ammunition(Pawn(A).FindInventoryType(C));
	if (Held == None)
	{
		Held = Ammunition(Spawn(C, A));
		Held.GiveTo(Pawn(A));
	}
	Held.AmmoAmount = Max(Amount, 0);
}

var Actor TracedActor;

var vector TracedLocation;

var vector TracedNormal;

var float TracedFraction;

// Gives the part of the line that is clear. An actor's trace passes through that actor.
function float TraceLine(vector From, vector To, Actor A)
{
	if (A == None)
		A = self;
	TracedActor = A.Trace(TracedLocation, TracedNormal, To, From, true);
	TracedFraction = 1;
	if (TracedActor == None)
		TracedLocation = To;
	else if (To != From)
		TracedFraction = VSize(TracedLocation - From) / VSize(To - From);
	return TracedFraction;
}

var int ChannelCount;

var float ChannelEnds[32];

var Actor ChannelLoops[32];

function int NewChannel(float Seconds, Actor A)
{
	ChannelCount++;
	ChannelEnds[ChannelCount & 31] = Level.TimeSeconds + Seconds;
	ChannelLoops[ChannelCount & 31] = A;
	return ChannelCount;
}

function int PlaySoundOn(string S, Actor A)
{
	local Sound Loaded;
	if (S != "")
		Loaded = Sound(DynamicLoadObject(S, class'Sound'));
	if (Loaded == None || A == None)
		return -1;
	A.PlaySound(Loaded);
	return NewChannel(GetSoundDuration(Loaded), None);
}

function int LoopSoundOn(string S, Actor A)
{
	if (S == "" || A == None)
		return -1;
	A.AmbientSound = None;
	A.SoundVolume = 255;
	A.AmbientSound = Sound(DynamicLoadObject(S, class'Sound'));
	return NewChannel(0, A);
}

function bool IsChannelPlaying(int N)
{
	return N > 0 && Level.TimeSeconds < ChannelEnds[N & 31];
}

function StopChannel(int N)
{
	if (N <= 0 || ChannelLoops[N & 31] == None)
		return;
	ChannelLoops[N & 31].AmbientSound = None;
	ChannelLoops[N & 31] = None;
}

function SetChannelVolume(int N, float Amount)
{
	if (N > 0 && ChannelLoops[N & 31] != None)
		ChannelLoops[N & 31].SoundVolume = 255 * FClamp(Amount, 0, 1);
}

function SetOpacity(Actor A, float Amount)
{
	A.ScaleGlow = Amount;
	if (Amount < 1)
		A.Style = STY_Translucent;
	else
		A.Style = STY_Normal;
}

function ShowSkinFrame(Actor A, int N)
{
	local MaterialSwitch M;
	if (A != None && A.Skins.Length > 0)
		M = MaterialSwitch(A.Skins[0]);
	if (M == None)
		return;
	M.Current = N;
	if (N >= 0 && N < M.Materials.Length)
		M.Material = M.Materials[N];
}

function ViewFrom(Actor A)
{
	local PlayerController PC;
	PC = PlayerController(Pawn(FirstPlayer()).Controller);
	PC.SetViewTarget(A);
	PC.ClientSetViewTarget(A);
}

function EndLevel()
{
	Level.Game.EndGame(None, "triggered");
}
`;

const OWN: Readonly<Record<Dialect, string>> = {
  ue1: `
function bool IsPlayerActor(Actor A)
{
	return PlayerPawn(A) != None;
}

function Actor ZoneOf(Actor A)
{
	local PortedArea Area;
	foreach AllActors(class'PortedArea', Area)
		if (Area != A && Area.Holds(A))
			return Area;
	if (A.Region.Zone == Level)
		return None;
	return A.Region.Zone;
}

function bool IsWithin(Actor A, Actor B)
{
	if (A != None && PortedArea(B) != None)
		return PortedArea(B).Holds(A);
	return A != None && A.Region.Zone == B;
}

function SetOff(name Wanted, Actor A)
{
	local Actor B;
	if (Wanted != '')
		foreach AllActors(class'Actor', B, Wanted)
			B.Trigger(self, Pawn(A));
}

function Hurt(Actor A, float Amount, Actor B)
{
	A.TakeDamage(Amount + 0.5, Pawn(B), A.Location, vect(0,0,0), '');
}

function EndLevel()
{
	Level.Game.EndGame("triggered");
}
`,
  ue2: `
// A volume that senses visitors for another actor is no zone.
function Actor ZoneOf(Actor A)
{
	local Volume V;
	foreach AllActors(class'Volume', V)
		if (V != A && V.Base == None && V.AssociatedActor == None && !V.IsA('DefaultPhysicsVolume') && V.Encompasses(A))
			return V;
	return None;
}

function SetEnabledOf(Actor A, bool bOn)
{
	local Actor B;
	if (A == None)
		return;
	foreach AllActors(class'Actor', B, A.Tag)
		if (B.IsA('PortedTrigger'))
			PortedTrigger(B).SetEnabled(bOn);
		else
			B.SetPropertyText("bEnabled", string(bOn));
}

function SetGravityTo(float Pull)
{
	local PhysicsVolume V;
	foreach AllActors(class'PhysicsVolume', V)
		V.Gravity = vect(0,0,-1) * Pull;
}

function SetMostHealth(Actor A, float Amount)
{
	if (Pawn(A) == None)
		return;
	Pawn(A).HealthMax = Amount;
	Pawn(A).Health = Min(Pawn(A).Health, Amount);
}

function float HealthOf(Actor A)
{
	if (Pawn(A) != None)
		return Pawn(A).Health;
	if (Decoration(A) != None)
		return Decoration(A).Health;
	return 0;
}

function SetHealthOf(Actor A, float Amount)
{
	if (Pawn(A) != None)
		Pawn(A).Health = Amount + 0.5;
	else if (Decoration(A) != None)
		Decoration(A).Health = Amount + 0.5;
}
`,
  ue3: `
function Actor ZoneOf(Actor A)
{
	local Actor B;
	foreach AllActors(class'Actor', B)
		if (B != A && IsWithin(A, B))
			return B;
	return None;
}

function bool IsWithin(Actor A, Actor B)
{
	if (A != None && PortedArea(B) != None)
		return PortedArea(B).Holds(A);
	return A != None && Volume(B) != None && Volume(B).Encompasses(A);
}

function KeepTurning(Actor A, rotator R)
{
	if (A.Physics == PHYS_None)
		A.SetPhysics(PHYS_Rotating);
	A.RotationRate = R;
}

function SetSolid(Actor A, bool bSolid)
{
	A.SetCollision(bSolid, bSolid);
}

function Hurt(Actor A, float Amount, Actor B)
{
	local Controller C;
	if (Pawn(B) != None)
		C = Pawn(B).Controller;
	A.TakeDamage(Amount + 0.5, C, A.Location, vect(0,0,0), class'DamageType');
}

function int PlaySoundOn(string S, Actor A)
{
	if (S == "" || A == None)
		return -1;
	A.PlaySound(SoundCue(DynamicLoadObject(S, class'SoundCue')));
	return 0;
}
`,
};

/** Each piece's code by its name, in the order in which a port lists them. */
export function libraryOf(dialect: Dialect): ReadonlyMap<string, string> {
  const common = dialect === "ue1" ? COMMON.replaceAll("Ammunition", "Ammo") : COMMON;
  const pieces = inDialect(common + THREAD_PIECES + OWN[dialect] + (dialect === "ue2" ? EFFECT_LIBRARY : ""), dialect)
    .trim()
    .split("\n\n");
  return new Map(
    pieces.map((code) => [
      /^(?:var|function) .*?(\w+)[([;]/m.exec(code)?.[1] ?? "",
      code.replace(/(\tlocal .*\n)(?!\tlocal )/, "$1\n"),
    ]),
  );
}

import { EFFECT_CLASSES } from "./effect-classes.js";
import { MOVER_CLASSES } from "./mover-classes.js";

const DROPS_SENSORS = `// What senses visitors for it goes with it.
function Destroyed()
{
	local Actor A;

	foreach BasedActors(class'Actor', A)
		if (A.IsA('Triggers') || A.IsA('Volume'))
			A.LifeSpan = 0.001;
	Super.Destroyed();
}`;

const TRIGGER = `// Sets off its Event and its Targets. It is set off by its Tag, and as its flags say.
class PortedTrigger extends Triggers;

// A touch comes from a Volume that has this one's Tag as its AssociatedActorTag, and repeats while the player stays.
var() bool bByTouch, bByUse, bByDamage;
var() bool bEnabled;
var() float WaitTime, DelayTime;
// It leaves the level after so many times. Below 0 there is no limit.
var() int Uses;
var() array<name> Targets;

var bool bWaiting;
var array<float> DueTimes;
var array<Pawn> Activators;

function Trigger(Actor Other, Pawn EventInstigator)
{
	if (!bEnabled || bWaiting || Uses == 0)
		return;
	Uses--;
	bWaiting = WaitTime > 0;
	if (bWaiting || bByTouch)
		SetTimer(FMax(WaitTime, 0.05), false);
	if (DelayTime <= 0)
	{
		Fire(EventInstigator);
		return;
	}
	DueTimes[DueTimes.Length] = Level.TimeSeconds + DelayTime;
	Activators[Activators.Length] = EventInstigator;
	if (DueTimes.Length == 1)
		GotoState('Delaying');
}

function Fire(Pawn Activator)
{
	local int I;

	for (I = 0; I < Targets.Length; I++)
		TriggerEvent(Targets[I], self, Activator);
	TriggerEvent(Event, self, Activator);
	if (Uses == 0 && DueTimes.Length <= 1)
		Destroy();
}

function Touch(Actor Other)
{
	if (bByTouch && Pawn(Other) != None && Pawn(Other).IsPlayerPawn())
		Trigger(Other, Pawn(Other));
}

function UsedBy(Pawn User)
{
	if (bByUse)
		Trigger(User, User);
}

function TakeDamage(int Damage, Pawn EventInstigator, vector HitLocation, vector Momentum, class<DamageType> DamageType)
{
	if (bByDamage)
		Trigger(EventInstigator, EventInstigator);
}

function SetEnabled(bool bNewEnabled)
{
	bEnabled = bNewEnabled;
	if (!bWaiting)
		SetTimer(0.001, false);
}

function Timer()
{
	local Volume V;
	local Pawn P;

	bWaiting = false;
	foreach AllActors(class'Volume', V)
		if (V.AssociatedActor == self)
			foreach V.TouchingActors(class'Pawn', P)
				Touch(P);
}

function Destroyed()
{
	local Volume V;

	foreach AllActors(class'Volume', V)
		if (V.AssociatedActor == self)
			V.GotoState('');
	Super.Destroyed();
}

state Delaying
{
Begin:
	while (DueTimes.Length > 0)
	{
		Sleep(DueTimes[0] - Level.TimeSeconds);
		Fire(Activators[0]);
		DueTimes.Remove(0, 1);
		Activators.Remove(0, 1);
	}
}

defaultproperties
{
	bEnabled=True
	Uses=-1
	bGameRelevant=True
}`;

const VOLUME = `// Sets off its Event for each pawn that comes in, and takes that back when the pawn leaves.
class PortedVolume extends Volume;

var() bool bEnabled;

function Touch(Actor Other)
{
	if (bEnabled && Pawn(Other) != None)
		TriggerEvent(Event, self, Pawn(Other));
}

function UnTouch(Actor Other)
{
	if (bEnabled && Pawn(Other) != None)
		UntriggerEvent(Event, self, Pawn(Other));
}

defaultproperties
{
	bEnabled=True
	bStatic=False
	bNoDelete=False
	bGameRelevant=True
}`;

const THING = `// Something that stays where it is put, and that a script can change or remove.
class PortedThing extends Decoration placeable;

// A stock decoration falls when it is hurt or loses its base.
function TakeDamage(int Damage, Pawn EventInstigator, vector HitLocation, vector Momentum, class<DamageType> DamageType)
{
	local EPhysics OldPhysics;
	local vector OldVelocity;

	OldPhysics = Physics;
	OldVelocity = Velocity;
	Super.TakeDamage(Damage, EventInstigator, HitLocation, Momentum, DamageType);
	if (Physics == OldPhysics)
		return;
	SetPhysics(OldPhysics);
	Velocity = OldVelocity;
}

singular function BaseChange()
{
}

$DropsSensors

defaultproperties
{
	Health=100
	bStatic=False
	bStasis=False
	bShouldBaseAtStartup=False
	bCollideActors=True
	bBlockActors=True
	bGameRelevant=True
}`;

const CHARACTER = `// Stands in for a character of the original. It has no mind of its own.
class PortedCharacter extends Pawn placeable;

var() byte Team;

simulated function int GetTeamNum()
{
	return Team;
}

defaultproperties
{
	Physics=PHYS_Walking
	CollisionRadius=25
	CollisionHeight=44
	bGameRelevant=True
}`;

const SHOT = `// Flies straight, and hurts what it hits.
class PortedShot extends Projectile abstract;

simulated function PostBeginPlay()
{
	Super.PostBeginPlay();
	Velocity = vector(Rotation) * Speed;
}

simulated function ProcessTouch(Actor Other, vector HitLocation)
{
	if (Other == Owner)
		return;
	Other.TakeDamage(Damage, Instigator, HitLocation, vect(0,0,0), MyDamageType);
	Destroy();
}

defaultproperties
{
	MaxSpeed=0
	MyDamageType=class'DamageType'
	DrawType=DT_Sprite
}`;

/** The classes that UT2004's rooms place, and that templates extend, by name. */
export const LEVEL_CLASSES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries({
    ...MOVER_CLASSES,
    ...EFFECT_CLASSES,
    PortedTrigger: TRIGGER,
    PortedVolume: VOLUME,
    PortedThing: THING,
    PortedCharacter: CHARACTER,
    PortedShot: SHOT,
  }).map(([name, text]) => [name, text.replace("$DropsSensors", DROPS_SENSORS)]),
);

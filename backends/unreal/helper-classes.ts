import type { Dialect } from "../../src/engines/unreal/dialects.js";
import { inDialect } from "./dialect.js";
import { FRAME_CLASS } from "./threads.js";

const RELEVANT = `

defaultproperties
{
	bGameRelevant=True
}`;

const ALARM = `// An actor has one timer, so each timer of a script gets one of these.
class PortedAlarm extends Info;

var int Number;
var PortedAlarm NextAlarm;

function Timer()
{
	PortedScript(Owner).AlarmRang(Number);
}${RELEVANT}`;

const MARKER = `// Holds a place for a script, unseen.
class PortedMarker extends Info;${RELEVANT}`;

/** How many keys an actor can have. */
export const MOST_KEYS = 64;

const KEYS = `// Named values that the level or a script has put on an actor.
class PortedKeys extends Info placeable;

var() Actor Subject;
var() string Names[${MOST_KEYS}], Values[${MOST_KEYS}];
var Actor Actors[${MOST_KEYS}];

function int SlotOf(string Key)
{
	local int I;

	for (I = 0; I < ArrayCount(Names) - 1; I++)
		if (Names[I] == "" || Names[I] ~= Key)
			break;
	return I;
}

function string Get(string Key)
{
	if (Names[SlotOf(Key)] ~= Key)
		return Values[SlotOf(Key)];
	return "";
}

function Set(string Key, string Value)
{
	Names[SlotOf(Key)] = Key;
	Values[SlotOf(Key)] = Value;
}

function Actor GetActor(string Key)
{
	if (Names[SlotOf(Key)] ~= Key)
		return Actors[SlotOf(Key)];
	return None;
}

function SetActor(string Key, Actor Value)
{
	Names[SlotOf(Key)] = Key;
	Actors[SlotOf(Key)] = Value;
}${RELEVANT}`;

const REGISTRY = `// What the ports of a level tell each other, and the actors that they have given numbers.
class PortedRegistry extends Info;

var float Numbers[256];
var Actor Numbered[256];
var int LastNumber;${RELEVANT}`;

const USHER = `// Starts a script once a player has a pawn, which is not until the match begins.
class PortedUsher extends Info;

function Tick(float DeltaTime)
{
	if (PortedScript(Owner).FirstPlayer() == None)
		return;
	PortedScript(Owner).StartScript();
	Destroy();
}${RELEVANT}`;

const WALK = `// Steers its owner towards an actor for a script, until it is there or is sent elsewhere.
class PortedWalk extends Info;

var Actor Goal;

function Tick(float DeltaTime)
{
	local Pawn Walker;
	local vector Way;

	Walker = Pawn(Owner);
	if (Walker == None || Goal == None || Walker.Controller == None || Walker.Controller.MoveTarget != Goal)
	{
		Destroy();
		return;
	}
	Way = Goal.Location - Walker.Location;
	Way.Z = 0;
	Walker.Controller.FocalPoint = Goal.Location;
	Walker.Acceleration = Normal(Way) * Walker.AccelRate;
	if (VSize(Way) <= Walker.CollisionRadius)
	{
		Walker.Acceleration = vect(0,0,0);
		Destroy();
	}
}${RELEVANT}`;

const SIGNALS: Readonly<Record<Dialect, string>> = {
  ue1: `
	if (Moved.Event != '')
		foreach AllActors(class'Actor', Listener, Moved.Event)
			Listener.Trigger(Moved, None);`,
  ue2: `
	TriggerEvent(Moved.Event, Moved, None);`,
  ue3: "",
};

function motion(dialect: Dialect): string {
  return `// Moves and turns an actor for a script.
class PortedMotion extends Info;

var Actor Moved;${dialect === "ue1" ? "\nvar Actor Listener;" : ""}
var float Seconds, Speed, RiseTime, FallTime;
var vector Goal, TopVelocity;
var rotator Aim;
var float MoveStarts, MoveEnds, Rise, Fall, TurnEnds;
var bool bMoving, bTurning;

function SetPace(float NewSeconds, float NewSpeed)
{
	Seconds = NewSeconds;
	Speed = NewSpeed;
}

function bool IsUnderWay()
{
	return bMoving || bTurning;
}

function StartMove(vector NewGoal)
{
	local float Duration;

	Goal = NewGoal;
	Duration = Seconds;
	if (Speed > 0)
	{
		Duration = VSize(Goal - Moved.Location) / Speed;
		Duration += FMin((RiseTime + FallTime) / 2, Duration);
	}
	Duration = FMax(Duration, 0.001);
	Rise = RiseTime * Duration / FMax(Duration, RiseTime + FallTime);
	Fall = FallTime * Duration / FMax(Duration, RiseTime + FallTime);
	MoveStarts = Level.TimeSeconds;
	MoveEnds = MoveStarts + Duration;
	TopVelocity = (Goal - Moved.Location) / (Duration - (Rise + Fall) / 2);
	bMoving = true;
	Moved.SetPhysics(PHYS_Projectile);
	Push();
	GotoState('UnderWay');
}

function Push()
{
	if (Level.TimeSeconds < MoveStarts + Rise)
		Moved.Velocity = TopVelocity * ((Level.TimeSeconds - MoveStarts) / Rise);
	else if (Level.TimeSeconds > MoveEnds - Fall)
		Moved.Velocity = TopVelocity * ((MoveEnds - Level.TimeSeconds) / Fall);
	else
		Moved.Velocity = TopVelocity;
}

// The engine wraps a rotation, so the actor's is taken to be the one nearest to where it was last sent.
function rotator Heading()
{
	return Aim + Normalize(Moved.Rotation - Aim);
}

function TurnTo(rotator NewAim)
{
	TurnBy(NewAim - Heading());
}

function TurnBy(rotator Change)
{
	Aim = Heading() + Change;
	TurnEnds = Level.TimeSeconds + Seconds;
	bTurning = true;
	Moved.SetPhysics(${dialect === "ue3" ? "PHYS_Rotating);" : "PHYS_Projectile);\n\tMoved.bFixedRotationDir = true;"}
	Moved.RotationRate = Change / FMax(Seconds, 0.001);
	GotoState('UnderWay');
}

function Abandon()
{
	bMoving = false;
	bTurning = false;
	GotoState('');
}

state UnderWay
{
Begin:
	while (IsUnderWay() && Moved != None)
	{
		Sleep(0);
		if (bMoving && Level.TimeSeconds >= MoveEnds)
		{
			bMoving = false;
			Moved.Velocity = vect(0,0,0);
			Moved.SetLocation(Goal);
		}
		else if (bMoving && Rise + Fall > 0)
			Push();
		if (bTurning && Level.TimeSeconds >= TurnEnds)
		{
			bTurning = false;
			Moved.RotationRate = rot(0,0,0);
		}
	}
	bMoving = false;
	bTurning = false;${SIGNALS[dialect]}
}

defaultproperties
{
	Seconds=1.0
	bGameRelevant=True
}`;
}

/** The classes that a port may need beside its own, by name. */
export function helperClasses(dialect: Dialect): Record<string, string> {
  return {
    PortedAlarm: ALARM,
    PortedFrame: inDialect(FRAME_CLASS, dialect),
    PortedKeys: dialect === "ue1" ? KEYS.replace(" placeable", "") : KEYS,
    PortedMarker: MARKER,
    PortedMotion: inDialect(motion(dialect), dialect),
    PortedRegistry: REGISTRY,
    PortedUsher: USHER,
    PortedWalk: WALK,
  };
}

import type { Dialect } from "../../src/engines/unreal/dialects.js";
import { inDialect } from "./dialect.js";

// `$Script` stands for the name of the ported class, and `$Alarm` for its function that takes an alarm.

const RELEVANT = `

defaultproperties
{
	bGameRelevant=True
}`;

const ALARM = `// An actor has one timer, so each wait and timer of $Script gets one of these.
class $ScriptAlarm extends Info;

var int Number;
var $ScriptAlarm NextAlarm;

function Timer()
{
	$Script(Owner).$Alarm(Number);
}${RELEVANT}`;

const MARKER = `// Holds a place for $Script, unseen.
class $ScriptMarker extends Info;${RELEVANT}`;

const WALK = `// Steers its owner towards an actor for $Script, until it is there or is sent elsewhere.
class $ScriptWalk extends Info;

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
  return `// Moves and turns an actor for $Script, at an even speed.
class $ScriptMotion extends Info;

var Actor Moved;${dialect === "ue1" ? "\nvar Actor Listener;" : ""}
var float Seconds, Speed;
var vector Goal;
var rotator Aim;
var float MoveEnds, TurnEnds;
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
		Duration = VSize(Goal - Moved.Location) / Speed;
	Duration = FMax(Duration, 0.001);
	MoveEnds = Level.TimeSeconds + Duration;
	bMoving = true;
	Moved.SetPhysics(PHYS_Projectile);
	Moved.Velocity = (Goal - Moved.Location) / Duration;
	GotoState('UnderWay');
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

/** The classes that a port may need beside its own, by what follows that one's name in theirs. */
export function helperClasses(dialect: Dialect): Record<string, string> {
  return { Alarm: ALARM, Marker: MARKER, Walk: WALK, Motion: inDialect(motion(dialect), dialect) };
}

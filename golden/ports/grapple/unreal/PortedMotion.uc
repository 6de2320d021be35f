// Moves and turns an actor for a script.
class PortedMotion extends Info;

var Actor Moved;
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
	Moved.SetPhysics(PHYS_Projectile);
	Moved.bFixedRotationDir = true;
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
	bTurning = false;
	TriggerEvent(Moved.Event, Moved, None);
}

defaultproperties
{
	Seconds=1.0
	bGameRelevant=True
}

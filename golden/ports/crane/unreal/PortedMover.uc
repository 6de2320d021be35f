// A mover that a script sends to its keys or anywhere else. It sets off its Event when it comes to rest.
class PortedMover extends Mover;

const SpareKey = 23;

// If this is above 0, a move goes by it and not by MoveTime.
var() float Speed;
var() float RiseTime, FallTime;

var vector From, Goal, Pivot, BaseWas;
// Angles are vectors of pitch, yaw and roll.
var vector Turn, Swing, SpinRate;
// The shares of the move under way in which it gains and loses speed.
var float Rise, Fall;
var float MoveSpan, MoveLeft, TurnLeft, Leg, KeySpeed;
var int LastKey, NextKey, GoalKey;
var rotator Aim;
var Actor BlockListener;

function SetPace(float NewTime, float NewSpeed)
{
	MoveTime = NewTime;
	Speed = NewSpeed;
}

function bool IsUnderWay()
{
	return MoveLeft > 0 || TurnLeft > 0;
}

function bool IsTurning()
{
	return TurnLeft > 0 || SpinRate != vect(0,0,0);
}

function vector KeyPlace(int Key)
{
	return BasePos + KeyPos[Key];
}

function vector KeyAngles(int Key)
{
	return AsVector(BaseRot + KeyRot[Key]);
}

function int CurrentKey()
{
	local int Key;

	if (IsUnderWay() || VSize(KeyPlace(LastKey) - Location) < 1)
		return LastKey;
	for (Key = 0; Key < NumKeys; Key++)
		if (VSize(KeyPlace(Key) - Location) < 1)
			return Key;
	return LastKey;
}

function StartMove(vector Place)
{
	local float Seconds;

	Seconds = MoveTime;
	if (Speed > 0)
	{
		Seconds = VSize(Place - Location) / Speed;
		Seconds += FMin((RiseTime + FallTime) / 2, Seconds);
	}
	Pause();
	PlanMove(Place, Seconds);
	Resume();
}

function MoveToKey(int Key, float Rate)
{
	HeadFor(Key, Key, Rate, false);
}

// Goes by way of the keys between, and turns to the rotation of each, in a second at least.
function FollowKeys(int Key, float Rate)
{
	HeadFor(CurrentKey() + Clamp(Key - CurrentKey(), -1, 1), Key, Rate, true);
}

function HeadFor(int Key, int FinalKey, float Rate, bool bTurns)
{
	local rotator Change;

	if (FinalKey < 0 || FinalKey >= NumKeys || Rate <= 0)
		return;
	LastKey = CurrentKey();
	Pause();
	PlanMove(KeyPlace(Key), VSize(KeyPlace(Key) - Location) / Rate);
	Change = Normalize(BaseRot + KeyRot[Key] - Rotation);
	if (bTurns && Change != rot(0,0,0))
		PlanTurn(Change, FMax(MoveSpan, 1));
	NextKey = Key;
	GoalKey = FinalKey;
	KeySpeed = Rate;
	Resume();
}

// The engine may wrap a rotation, so this one is taken to be the nearest to where it was last sent.
function rotator Heading()
{
	return Aim + Normalize(Rotation - Aim);
}

function TurnTo(rotator NewAim)
{
	TurnBy(NewAim - Heading());
}

function TurnBy(rotator Change)
{
	Pause();
	PlanTurn(Change, MoveTime);
	Resume();
}

function SwingAbout(vector Place, rotator Change)
{
	Pause();
	PlanMove(Place + ((Location - Place) >> Change), MoveTime);
	PlanTurn(Change, MoveTime);
	Pivot = Place;
	Swing = Turn;
	Resume();
}

function Spin(rotator Rate)
{
	Pause();
	TurnLeft = 0;
	SpinRate = AsVector(Rate);
	Resume();
}

function Halt(bool bMove, bool bTurn)
{
	Pause();
	if (bMove)
	{
		MoveLeft = 0;
		NextKey = -1;
		GoalKey = 0;
	}
	if (bTurn)
	{
		TurnLeft = 0;
		SpinRate = vect(0,0,0);
	}
	Resume();
	if (bMove)
		Velocity = vect(0,0,0);
}

function PlanMove(vector Place, float Seconds)
{
	From = Location;
	Goal = Place;
	MoveSpan = FMax(Seconds, 0.005);
	MoveLeft = MoveSpan;
	Rise = RiseTime / FMax(MoveSpan, RiseTime + FallTime);
	Fall = FallTime / FMax(MoveSpan, RiseTime + FallTime);
	Swing = vect(0,0,0);
	NextKey = -1;
}

function PlanTurn(rotator Change, float Seconds)
{
	Aim = Heading() + Change;
	Turn = AsVector(Change);
	TurnLeft = FMax(Seconds, 0.005);
	SpinRate = vect(0,0,0);
}

// A move and a turn may end at different times, so the engine is given one leg at a time.
function Resume()
{
	local vector Change;

	if (!IsUnderWay() && SpinRate == vect(0,0,0))
		return;
	Leg = FMax(MoveLeft, TurnLeft);
	if (Leg == 0)
		Leg = 1;
	else if (MoveLeft > 0 && TurnLeft > 0)
		Leg = FMin(MoveLeft, TurnLeft);
	Change = SpinRate * Leg;
	if (TurnLeft > 0)
		Change = Turn * (Leg / TurnLeft);
	if (MoveLeft == 0)
	{
		From = Location;
		Goal = Location;
		MoveSpan = 1;
		Swing = vect(0,0,0);
	}
	if (Base != None)
		BaseWas = Base.Location;
	KeyNum = SpareKey;
	PrevKeyNum = SpareKey;
	KeyRot[SpareKey] = Rotation + AsRotator(Change) - BaseRot;
	InterpolateTo(SpareKey, Leg);
	Steer(0);
}

function Pause()
{
	if (bInterpolating)
		Spend(Leg * PhysAlpha);
	bInterpolating = false;
}

function Spend(float Seconds)
{
	if (TurnLeft > 0)
		Turn *= 1 - FMin(Seconds / TurnLeft, 1);
	MoveLeft = FMax(MoveLeft - Seconds, 0);
	TurnLeft = FMax(TurnLeft - Seconds, 0);
}

// How much of its way it has covered when a share of the move's time has gone.
function float PartCovered(float Share)
{
	local float Covered;

	Covered = Share - Rise / 2;
	if (Share < Rise)
		Covered = Square(Share) / (2 * Rise);
	else if (1 - Share < Fall)
		Covered = 1 - (Rise + Fall) / 2 - Square(1 - Share) / (2 * Fall);
	return Covered / (1 - (Rise + Fall) / 2);
}

function vector PlaceAt(float Share)
{
	if (Swing != vect(0,0,0))
		return Pivot + ((From - Pivot) >> AsRotator(Swing * Share));
	return From + (Goal - From) * PartCovered(Share);
}

// The share of the move's time that has gone at a part of the leg.
function float ShareAt(float Alpha)
{
	return FClamp(1 - (MoveLeft - Leg * Alpha) / MoveSpan, 0, 1);
}

// The engine moves evenly along a line. This shifts the line, so that it is on course at that part of the leg.
function Steer(float Alpha)
{
	local vector Step;

	Step = (Goal - From) * (Leg / MoveSpan);
	OldPos = PlaceAt(ShareAt(Alpha)) - Step * Alpha;
	KeyPos[SpareKey] = OldPos + Step - BasePos;
}

function Tick(float DeltaTime)
{
	if (!bInterpolating)
		return;
	if (Base != None)
	{
		From += Base.Location - BaseWas;
		Goal += Base.Location - BaseWas;
		Pivot += Base.Location - BaseWas;
		BaseWas = Base.Location;
	}
	Steer(FMin(PhysAlpha + PhysRate * DeltaTime, 1));
}

simulated event KeyFrameReached()
{
	local bool bWasUnderWay;

	bWasUnderWay = IsUnderWay();
	Spend(Leg);
	Resume();
	if (!bWasUnderWay || IsUnderWay())
		return;
	if (NextKey >= 0)
		LastKey = NextKey;
	if (NextKey >= 0 && NextKey != GoalKey)
		FollowKeys(GoalKey, KeySpeed);
	else
		Arrive();
}

function Arrive()
{
	NextKey = -1;
	GoalKey = 0;
	TriggerEvent(Event, self, None);
}

// A pawn that it cannot push aside holds it up, if a script is to hear of that.
function bool EncroachingOn(Actor Other)
{
	if (BlockListener == None || Pawn(Other) == None)
		return false;
	BlockListener.Trigger(self, Pawn(Other));
	return true;
}

function vector AsVector(rotator R)
{
	return vect(1,0,0) * R.Pitch + vect(0,1,0) * R.Yaw + vect(0,0,1) * R.Roll;
}

function rotator AsRotator(vector V)
{
	local rotator R;

	R.Pitch = Round(V.X);
	R.Yaw = Round(V.Y);
	R.Roll = Round(V.Z);
	return R;
}

// What senses visitors for it goes with it.
function Destroyed()
{
	local Actor A;

	foreach BasedActors(class'Actor', A)
		if (A.IsA('Triggers') || A.IsA('Volume'))
			A.LifeSpan = 0.001;
	Super.Destroyed();
}

state() Scripted
{
}

defaultproperties
{
	NextKey=-1
	InitialState="Scripted"
	MoverGlideType=MV_MoveByTime
	bNoDelete=False
	bGameRelevant=True
}

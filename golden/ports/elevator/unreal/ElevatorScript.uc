// A freight lift between the cellar and the yard.
// The map has a script_object $lift, a waypoint for each stop, and a trigger_use at each landing.
class ElevatorScript extends PortedScript placeable;

var int LiftStop;
var bool LiftBusy;
var() Actor LiftGate;
var() Actor Lift;
var() Actor LiftCall1;
var() Actor LiftCall2;
var bool LiftCall1Awaited;
var bool LiftCall2Awaited;
var int LandingStep[255];
var int LandingStop[255];
var int TravelStep[255];
var int TravelTo[255];
var Actor WaitForMoverE[255];
var bool Asleep;
var int Running;
var int Step;
var int ThreadKind[255];

function PostBeginPlay()
{
	Super.PostBeginPlay();
	StartMain();
}

function Trigger(Actor Other, Pawn EventInstigator)
{
	if (Other.Tag == 'lift_call1_button' || Other.Tag == 'lift_call1_zone' || Other.Tag == 'lift_call1')
		StartOnLiftCall1Trigger();
	else if (Other.Tag == 'lift_call2_button' || Other.Tag == 'lift_call2_zone' || Other.Tag == 'lift_call2')
		StartOnLiftCall2Trigger();
}

function AlarmRang(int AlarmNumber)
{
	Alarm(AlarmNumber);
}

function Main()
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
	{
		Asleep = false;
		goto Resume;
	}
	LiftStop = 1; // 1 is the cellar, 2 the yard
	LiftBusy = false;

	SetAlarm(Running, 0.01);
	Asleep = true;
	return;
	Resume:
	LiftGate.SetBase(Lift);
	PortedMover(Lift).Speed = 45.72;

	LiftCall1Awaited = true;
	LiftCall2Awaited = true;
}

// Each landing's button brings the lift, or sends it away if it is already there.
function Landing(Actor Self_, int Stop_)
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
	{
		Step = LandingStep[Running];
		Stop_ = LandingStop[Running];
		if (Step == 1)
			goto Resume1;
		goto Resume2;
	}
	if (LiftBusy)
	{
		PlaySoundOn("lift_buzzer", Self_);
		return;
	}

	if (LiftStop == Stop_)
	{
		Resume1:
		Travel_(3 - Stop_);
		if (IsAsleepAt(1))
			goto Suspend;
	}
	else
	{
		Resume2:
		Travel_(Stop_);
		if (IsAsleepAt(2))
			goto Suspend;
	}
	return;
	Suspend:
	LandingStep[Running] = Step;
	LandingStop[Running] = Stop_;
}

function Travel_(int To)
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
	{
		Step = TravelStep[Running];
		To = TravelTo[Running];
		Asleep = Step > 1;
		if (Step == 1)
			goto Resume1;
		if (Step == 2)
			goto Resume2;
		if (Step == 3)
			goto Resume3;
		goto Resume4;
	}
	LiftBusy = true;
	Resume2:
	SwingGate(-90.0);
	if (IsAsleepAt(2))
		goto Suspend;

	LoopSoundOn("lift_motor", Lift);
	PortedMover(Lift).StartMove(FindTagged("lift_stop" $ string(To)).Location);
	Resume3:
	WaitForMover(Lift);
	if (IsAsleepAt(3))
		goto Suspend;
	Lift.AmbientSound = None;
	LiftStop = To;

	Resume4:
	SwingGate(90.0);
	if (IsAsleepAt(4))
		goto Suspend;
	PauseAt(0.5, 1); // let the riders off
	goto Suspend;
	Resume1:
	LiftBusy = false;
	return;
	Suspend:
	TravelStep[Running] = Step;
	TravelTo[Running] = To;
}

function SwingGate(float Degrees)
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	PortedMover(LiftGate).SetPace(1.2, 0);
	PortedMover(LiftGate).TurnBy(ToRotator(MakeVector(0.0, Degrees * -182.04445, 0.0)));
	Resume:
	WaitForMover(LiftGate);
	if (Asleep)
		return;
}

function OnLiftCall1Trigger()
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	if (LiftCall1Awaited)
	{
		LiftCall1Awaited = false;
		Resume:
		Landing(LiftCall1, 1);
		if (Asleep)
			return;
		LiftCall1Awaited = true;
	}
}

function OnLiftCall2Trigger()
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	if (LiftCall2Awaited)
	{
		LiftCall2Awaited = false;
		Resume:
		Landing(LiftCall2, 2);
		if (Asleep)
			return;
		LiftCall2Awaited = true;
	}
}

// Runs main as a new thread, up to its first wait.
function StartMain()
{
	local int Starter;

	Starter = BeginThread(1);
	Main();
	EndTurn(Starter);
}

// Runs on_lift_call1_trigger as a new thread, up to its first wait.
function StartOnLiftCall1Trigger()
{
	local int Starter;

	Starter = BeginThread(2);
	OnLiftCall1Trigger();
	EndTurn(Starter);
}

// Runs on_lift_call2_trigger as a new thread, up to its first wait.
function StartOnLiftCall2Trigger()
{
	local int Starter;

	Starter = BeginThread(3);
	OnLiftCall2Trigger();
	EndTurn(Starter);
}

// Wakes a thread, or runs a timer.
function Alarm(int Number)
{
	local int Kind;

	Running = Number;
	Asleep = true;
	Kind = ThreadKind[Number];
	switch (Kind)
	{
		case 1:
			Main();
			break;
		case 2:
			OnLiftCall1Trigger();
			break;
		case 3:
			OnLiftCall2Trigger();
			break;
	}
	EndTurn(0);
}

function WaitForMover(Actor E)
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
	{
		E = WaitForMoverE[Running];
		Asleep = false;
		goto Resume;
	}
	while (PortedMover(E).IsUnderWay())
	{
		SetAlarm(Running, 0.01);
		Asleep = true;
		goto Suspend;
		Resume:
	}
	return;
	Suspend:
	WaitForMoverE[Running] = E;
}

function bool IsAsleepAt(int Place)
{
	Step = Place;
	return Asleep;
}

function PauseAt(float Seconds, int Place)
{
	Step = Place;
	SetAlarm(Running, Seconds);
	Asleep = true;
}

function int BeginThread(int Kind)
{
	local int Starter;

	Starter = Running;
	Running = 1;
	while (Running < 254 && ThreadKind[Running] != 0)
	{
		Running++;
	}
	if (ThreadKind[Running] != 0)
	{
		Log("Too many threads are waiting at once.");
		Running = 0;
	}
	else
	{
		ThreadKind[Running] = Kind;
	}
	return Starter;
}

function EndTurn(int Next)
{
	if (!Asleep)
	{
		ThreadKind[Running] = 0;
	}
	Asleep = false;
	Running = Next;
}

defaultproperties
{
}

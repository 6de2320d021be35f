// A freight lift between the cellar and the yard.
// The map has a script_object $lift, a waypoint for each stop, and a trigger_use at each landing.
class ElevatorScript extends PortedScript placeable;

var int LiftStop;
var bool LiftBusy;
var Actor Stops[3];
var() Actor CellarStop;
var() Actor YardStop;
var() Actor LiftGate;
var() Actor Lift;
var() Actor CellarButton;
var() Actor YardButton;
var bool CellarButtonAwaited;
var bool YardButtonAwaited;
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
	if (Other.Tag == 'cellar_button_button' || Other.Tag == 'cellar_button_zone' || Other.Tag == 'cellar_button')
		StartOnCellarButtonTrigger();
	else if (Other.Tag == 'yard_button_button' || Other.Tag == 'yard_button_zone' || Other.Tag == 'yard_button')
		StartOnYardButtonTrigger();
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
	Stops[1] = CellarStop;
	Stops[2] = YardStop;
	LiftGate.SetBase(Lift);
	PortedMover(Lift).Speed = 45.72;

	CellarButtonAwaited = true;
	YardButtonAwaited = true;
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
	PortedMover(Lift).StartMove(StopsAt(To).Location);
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

function Actor StopsAt(int Index)
{
	if (Index < 0 || Index > 2)
		return None;
	return Stops[Index];
}

function OnCellarButtonTrigger()
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	if (CellarButtonAwaited)
	{
		CellarButtonAwaited = false;
		Resume:
		Landing(CellarButton, 1);
		if (Asleep)
			return;
		CellarButtonAwaited = true;
	}
}

function OnYardButtonTrigger()
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	if (YardButtonAwaited)
	{
		YardButtonAwaited = false;
		Resume:
		Landing(YardButton, 2);
		if (Asleep)
			return;
		YardButtonAwaited = true;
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

// Runs on_cellar_button_trigger as a new thread, up to its first wait.
function StartOnCellarButtonTrigger()
{
	local int Starter;

	Starter = BeginThread(2);
	OnCellarButtonTrigger();
	EndTurn(Starter);
}

// Runs on_yard_button_trigger as a new thread, up to its first wait.
function StartOnYardButtonTrigger()
{
	local int Starter;

	Starter = BeginThread(3);
	OnYardButtonTrigger();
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
			OnCellarButtonTrigger();
			break;
		case 3:
			OnYardButtonTrigger();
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

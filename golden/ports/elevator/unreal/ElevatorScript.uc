// A freight lift between the cellar and the yard.
// The map has a script_object $lift, a waypoint for each stop, and a trigger_use at each landing.
class ElevatorScript extends Actor placeable;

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
var Actor WaitForMoveE[255];
var bool Asleep;
var int Running;
var int Step;
var int ThreadKind[255];

var ElevatorScriptAlarm FirstAlarm;
var int ChannelCount;
var float ChannelEnds[32];
var Actor ChannelLoops[32];

function PostBeginPlay()
{
	Super.PostBeginPlay();
	Watch(CellarButton, 'Used', 1);
	Watch(CellarButton, 'Entered', 2);
	Watch(CellarButton, 'Triggered', 3);
	Watch(YardButton, 'Used', 4);
	Watch(YardButton, 'Entered', 5);
	Watch(YardButton, 'Triggered', 6);
	StartMain();
}

function Notify(int Which, Actor Other, float Amount)
{
	switch (Which)
	{
		case 1:
		case 2:
		case 3:
			StartOnCellarButtonTrigger();
			break;
		case 4:
		case 5:
		case 6:
			StartOnYardButtonTrigger();
			break;
	}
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
	MotionOf(Lift).Speed = 45.72;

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
	MotionOf(Lift).StartMove(StopsAt(To).Location);
	Resume3:
	WaitForMove(Lift);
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
	MotionOf(LiftGate).SetPace(1.2, 0);
	MotionOf(LiftGate).TurnBy(ToRotator(MakeVector(0.0, Degrees * -182.04445, 0.0)));
	Resume:
	WaitForMove(LiftGate);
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

function WaitForMove(Actor E)
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
	{
		E = WaitForMoveE[Running];
		Asleep = false;
		goto Resume;
	}
	while (MotionOf(E).IsUnderWay())
	{
		SetAlarm(Running, 0.01);
		Asleep = true;
		goto Suspend;
		Resume:
	}
	return;
	Suspend:
	WaitForMoveE[Running] = E;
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

function ElevatorScriptAlarm AlarmNumbered(int N)
{
	local ElevatorScriptAlarm A;

	for (A = FirstAlarm; A != None; A = A.NextAlarm)
		if (A.Number == N)
			return A;
	A = Spawn(class'ElevatorScriptAlarm', self);
	A.Number = N;
	A.NextAlarm = FirstAlarm;
	FirstAlarm = A;
	return A;
}

function SetAlarm(int N, float Seconds)
{
	AlarmNumbered(N).SetTimer(FMax(Seconds, 0.001), false);
}

// Has a relay tell Notify of one kind of event.
function Watch(Actor A, name Kind, int N)
{
	if (A != None)
		Spawn(class'ElevatorScriptRelay', self,, A.Location).Follow(A, Kind, N);
}

function ElevatorScriptMotion MotionOf(Actor A)
{
	local ElevatorScriptMotion M;

	foreach ChildActors(class'ElevatorScriptMotion', M)
		if (M.Moved == A)
			return M;
	M = Spawn(class'ElevatorScriptMotion', self);
	M.Moved = A;
	return M;
}

function bool IsWithin(Actor A, Actor B)
{
	if (A == None || B == None)
		return false;
	if (Volume(B) != None)
		return Volume(B).Encompasses(A);
	return A.Region.Zone == B;
}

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
	A.AmbientSound = Sound(DynamicLoadObject(S, class'Sound'));
	return NewChannel(0, A);
}

defaultproperties
{
	bHidden=True
	bGameRelevant=True
	RemoteRole=ROLE_None
}

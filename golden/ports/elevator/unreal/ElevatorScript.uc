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
var int CellarButtonTriggers;
var int YardButtonTriggers;
var int LandingStep[255];
var Actor LandingSelf[255];
var int LandingStop[255];
var int LandingSeen[255];
var int TravelStep[255];
var int TravelTo[255];
var Actor WaitForMoveE[255];
var bool Asleep;
var int Running;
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
			OnCellarButtonTrigger();
			break;
		case 4:
		case 5:
		case 6:
			OnYardButtonTrigger();
			break;
	}
}

function Main()
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	LiftStop = 1; // 1 is the cellar, 2 the yard
	LiftBusy = false;

	SetAlarm(Running, 0.01);
	Asleep = true;
	return;
	Resume:
	Asleep = false;
	Stops[1] = CellarStop;
	Stops[2] = YardStop;
	LiftGate.SetBase(Lift);
	MotionOf(Lift).Speed = 45.72;

	StartLanding(CellarButton, 1);
	StartLanding(YardButton, 2);
}

// Each landing's button brings the lift, or sends it away if it is already there.
function Landing(Actor Self_, int Stop_)
{
	local int Seen;

	// After a wait, carry on where this thread left off.
	if (Asleep)
	{
		Self_ = LandingSelf[Running];
		Stop_ = LandingStop[Running];
		Seen = LandingSeen[Running];
		if (LandingStep[Running] == 1)
			goto Resume1;
		if (LandingStep[Running] == 2)
			goto Resume2;
		if (LandingStep[Running] == 3)
			goto Resume3;
		goto Resume4;
	}
	while (true)
	{
		if (Self_ == CellarButton)
		{
			Seen = CellarButtonTriggers;
			while (CellarButtonTriggers == Seen)
			{
				SetAlarm(Running, 0.01);
				LandingStep[Running] = 1;
				Asleep = true;
				goto Suspend;
				Resume1:
				Asleep = false;
			}
		}
		else
		{
			Seen = YardButtonTriggers;
			while (YardButtonTriggers == Seen)
			{
				SetAlarm(Running, 0.01);
				LandingStep[Running] = 2;
				Asleep = true;
				goto Suspend;
				Resume2:
				Asleep = false;
			}
		}
		if (LiftBusy)
		{
			PlaySoundOn("lift_buzzer", Self_);
			continue;
		}

		if (LiftStop == Stop_)
		{
			LandingStep[Running] = 3;
			Resume3:
			Travel_(3 - Stop_);
			if (Asleep)
				goto Suspend;
		}
		else
		{
			LandingStep[Running] = 4;
			Resume4:
			Travel_(Stop_);
			if (Asleep)
				goto Suspend;
		}
	}
	Suspend:
	LandingSelf[Running] = Self_;
	LandingStop[Running] = Stop_;
	LandingSeen[Running] = Seen;
}

function OnCellarButtonTrigger()
{
	CellarButtonTriggers++;
}

function OnYardButtonTrigger()
{
	YardButtonTriggers++;
}

function Travel_(int To)
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
	{
		To = TravelTo[Running];
		if (TravelStep[Running] == 1)
			goto Resume1;
		if (TravelStep[Running] == 2)
			goto Resume2;
		if (TravelStep[Running] == 3)
			goto Resume3;
		goto Resume4;
	}
	LiftBusy = true;
	TravelStep[Running] = 1;
	Resume1:
	SwingGate(-90.0);
	if (Asleep)
		goto Suspend;

	LoopSoundOn("lift_motor", Lift);
	MotionOf(Lift).StartMove(StopsAt(To).Location);
	TravelStep[Running] = 2;
	Resume2:
	WaitForMove(Lift);
	if (Asleep)
		goto Suspend;
	Lift.AmbientSound = None;
	LiftStop = To;

	TravelStep[Running] = 3;
	Resume3:
	SwingGate(90.0);
	if (Asleep)
		goto Suspend;
	SetAlarm(Running, 0.5); // let the riders off
	TravelStep[Running] = 4;
	Asleep = true;
	goto Suspend;
	Resume4:
	Asleep = false;
	LiftBusy = false;
	return;
	Suspend:
	TravelTo[Running] = To;
}

function Actor StopsAt(int Index)
{
	if (Index < 0 || Index > 2)
		return None;
	return Stops[Index];
}

function SwingGate(float Degrees)
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	MotionOf(LiftGate).SetPace(1.2, 0);
	MotionOf(LiftGate).TurnBy(ToRotator(AnglesToEngine(MakeVector(0.0, Degrees, 0.0))));
	Resume:
	WaitForMove(LiftGate);
	if (Asleep)
		return;
}

// Converts angles from the script's units and axes to the engine's.
function vector AnglesToEngine(vector V)
{
	return MakeVector(V.X * -182.04445, V.Y * -182.04445, V.Z * 182.04445);
}

function WaitForMove(Actor E)
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
	{
		E = WaitForMoveE[Running];
		goto Resume;
	}
	while (MotionOf(E).IsUnderWay())
	{
		SetAlarm(Running, 0.01);
		Asleep = true;
		goto Suspend;
		Resume:
		Asleep = false;
	}
	return;
	Suspend:
	WaitForMoveE[Running] = E;
}

// Runs landing as a new thread, up to its first wait.
function StartLanding(Actor Self_, int Stop_)
{
	local int Outer_;

	Outer_ = Running;
	Running = ClaimSlot(1);
	if (Running != 0)
	{
		Landing(Self_, Stop_);
		EndTurn();
	}
	Running = Outer_;
}

// Runs main as a new thread, up to its first wait.
function StartMain()
{
	local int Outer_;

	Outer_ = Running;
	Running = ClaimSlot(2);
	if (Running != 0)
	{
		Main();
		EndTurn();
	}
	Running = Outer_;
}

// Wakes a thread, or runs a timer.
function Alarm(int Number)
{
	if (Number <= 254)
	{
		Running = Number;
		Asleep = true;
		if (ThreadKind[Running] == 1)
		{
			Landing(None, 0);
		}
		else if (ThreadKind[Running] == 2)
		{
			Main();
		}
		EndTurn();
	}
}

function int ClaimSlot(int Kind)
{
	local int Slot;

	for (Slot = 1; Slot <= 254; Slot++)
	{
		if (ThreadKind[Slot] == 0)
		{
			ThreadKind[Slot] = Kind;
			return Slot;
		}
	}
	Log("Too many threads are waiting at once.");
	return 0;
}

function EndTurn()
{
	if (!Asleep)
	{
		ThreadKind[Running] = 0;
	}
	Asleep = false;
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

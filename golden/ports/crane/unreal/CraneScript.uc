// A cargo crane, worked from a console: it lowers its hook, picks up what it finds, and carries that to the belt.
class CraneScript extends PortedScript placeable;

var float HookSpeed; // units a second
var float HookReach;
var float BeltYaw;

var Actor Load; // what hangs from the hook
var bool Busy;
var() Actor Hook;
var() Actor Jib;
var() Actor Beacon;
var int FlashBeaconThread;
var() Actor World_;
var() Actor Console_;
var int FlashBeaconStep[255];
var int FetchStep[255];
var float FetchDepth[255];
var Actor WaitForMoverE[255];
var bool Asleep;
var int Step;
var int Running;
var int ThreadCount;
var int ThreadNumber[255];
var int ThreadKind[255];

function PostBeginPlay()
{
	Super.PostBeginPlay();
	Main();
}

function AlarmRang(int AlarmNumber)
{
	Alarm(AlarmNumber);
}

// How far the hook can fall before it meets something.
function float DropHeight()
{
	local vector From;
	local vector To;

	From = PositionFromEngine(Hook.Location);
	To = From;

	To = MakeVector(To.X, To.Y, To.Z - HookReach);
	return HookReach * TraceLine(PositionToEngine(From), PositionToEngine(To), Hook);
}

function MoveHook(float Direction, float Distance)
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	PortedMover(Hook).Speed = HookSpeed;
	PortedMover(Hook).StartMove(Hook.Location + PositionToEngine(MoveDirection(Hook, Direction) * Distance));
	Resume:
	WaitForMover(Hook);
	if (Asleep)
		return;
}

function FlashBeacon()
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
	{
		Step = FlashBeaconStep[Running];
		Asleep = false;
		if (Step == 1)
			goto Resume1;
		goto Resume2;
	}
	while (true)
	{
		Beacon.LightBrightness = 255.0;
		PauseAt(0.3, 1);
		goto Suspend;
		Resume1:
		Beacon.LightBrightness = 0.0;
		PauseAt(0.3, 2);
		goto Suspend;
		Resume2:
	}
	Suspend:
	FlashBeaconStep[Running] = Step;
}

// The console's button calls this.
function Fetch()
{
	local float Depth;

	// After a wait, carry on where this thread left off.
	if (Asleep)
	{
		Step = FetchStep[Running];
		Depth = FetchDepth[Running];
		if (Step == 1)
			goto Resume1;
		if (Step == 2)
			goto Resume2;
		goto Resume3;
	}
	if (Busy)
		return;
	Busy = true;
	FlashBeaconThread = StartFlashBeacon();

	Depth = DropHeight();
	Load = TracedActor;
	Resume1:
	MoveHook(-2.0, Depth);
	if (IsAsleepAt(1))
		goto Suspend;
	if (!IsPresent(Load) || Load == World_)
	{
		KeysOf(Console_).Set("gui_status", "Nothing at " $ string(int(Depth)) $ " units");
	}
	else
	{
		Load.SetBase(Hook);
		KeysOf(Console_).Set("gui_status", "Lifting " $ string(Load.Tag));
	}
	Resume2:
	MoveHook(-1.0, Depth);
	if (IsAsleepAt(2))
		goto Suspend;

	PortedMover(Jib).TurnTo(ToRotator(vect(0,-182.04445,0) * BeltYaw));
	Resume3:
	WaitForMover(Jib);
	if (IsAsleepAt(3))
		goto Suspend;
	Load.SetBase(None); // harmless when there is no load

	KillThread(FlashBeaconThread);
	Busy = false;
	return;
	Suspend:
	FetchStep[Running] = Step;
	FetchDepth[Running] = Depth;
}

function Main()
{
	Hook.SetBase(Jib);
	Beacon.LightBrightness = 0.0;
}

// Runs flash_beacon as a new thread, up to its first wait.
function int StartFlashBeacon()
{
	local int Starter;
	local int Number;

	Starter = BeginThread(1);
	ThreadCount++;
	ThreadNumber[Running] = ThreadCount;
	Number = ThreadCount;
	FlashBeacon();
	EndTurn(Starter);
	return Number;
}

// Runs fetch as a new thread, up to its first wait.
function int StartFetch()
{
	local int Starter;
	local int Number;

	Starter = BeginThread(2);
	ThreadCount++;
	ThreadNumber[Running] = ThreadCount;
	Number = ThreadCount;
	Fetch();
	EndTurn(Starter);
	return Number;
}

// Wakes a thread, or runs a timer.
function Alarm(int Number)
{
	local int Kind;

	Running = Number;
	Asleep = true;
	Kind = ThreadKind[Number];
	if (Kind == 1)
	{
		FlashBeacon();
	}
	else if (Kind == 2)
	{
		Fetch();
	}
	EndTurn(0);
}

function vector MoveDirection(Actor E, float Way)
{
	local float Yaw;

	if (Way == -1.0 || Way == -7.0)
		return vect(0,0,1);
	if (Way == -2.0 || Way == -8.0)
		return vect(0,0,-1);
	if (Way == -11.0)
		return DirectionFromEngine(vector(E.Rotation));
	if (Way == -12.0)
		return DirectionFromEngine(vector(E.Rotation)) * -1.0;
	Yaw = Way;
	if (Way == -3.0 || Way == -9.0)
	{
		Yaw = AnglesOf(E).Y * -0.005493164 + 90.0;
	}
	else if (Way == -4.0 || Way == -10.0)
	{
		Yaw = AnglesOf(E).Y * -0.005493164 - 90.0;
	}
	else if (Way == -5.0)
	{
		Yaw = AnglesOf(E).Y * -0.005493164;
	}
	else if (Way == -6.0)
	{
		Yaw = AnglesOf(E).Y * -0.005493164 + 180.0;
	}
	return MakeVector(Cos(Yaw * Pi / 180), Sin(Yaw * Pi / 180), 0.0);
}

// Converts a position from the engine's units and axes to the script's.
function vector PositionFromEngine(vector V)
{
	return MakeVector(V.X * 0.78740156, 0.0 - V.Y * 0.78740156, V.Z * 0.78740156);
}

// Converts a position from the script's units and axes to the engine's.
function vector PositionToEngine(vector V)
{
	return MakeVector(V.X * 1.27, V.Y * -1.27, V.Z * 1.27);
}

// Converts a direction from the engine's units and axes to the script's.
function vector DirectionFromEngine(vector V)
{
	return MakeVector(V.X, -V.Y, V.Z);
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

function PauseAt(float Seconds, int Place)
{
	Step = Place;
	SetAlarm(Running, Seconds);
	Asleep = true;
}

function bool IsAsleepAt(int Place)
{
	Step = Place;
	return Asleep;
}

function KillThread(int Number)
{
	local int Slot;

	Slot = SlotOfThread(Number);
	if (Slot != 0)
	{
		CancelAlarm(Slot);
		ThreadKind[Slot] = 0;
	}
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

function int SlotOfThread(int Number)
{
	local int Slot;

	for (Slot = 1; Slot <= 254; Slot++)
	{
		if (ThreadKind[Slot] != 0 && ThreadNumber[Slot] == Number)
			return Slot;
	}
	return 0;
}

defaultproperties
{
	HookSpeed=60.96
	HookReach=256.0
	BeltYaw=90.0
}

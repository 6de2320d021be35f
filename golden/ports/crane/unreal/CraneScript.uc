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
var int ThreadInSlot[32];
var int ThreadCount;

function PostBeginPlay()
{
	Super.PostBeginPlay();
	Main();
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

function bool MoveHook(float Direction, float Distance)
{
	switch (ResumedStep())
	{
		case 0:
			PortedMover(Hook).Speed = HookSpeed;
			PortedMover(Hook).StartMove(Hook.Location + PositionToEngine(MoveDirection(Hook, Direction) * Distance));
		case 1:
			if (PortedMover(Hook).IsUnderWay())
				return WaitAt("move_hook", 1, 0.01);
	}
	return false;
}

function FlashBeacon(int Thread)
{
	if (IsResuming())
	{
		Thread = KeptInt();
	}
	switch (ResumedStep())
	{
		case 1:
			goto Resume1;
		case 2:
			goto Resume2;
	}
	while (true)
	{
		Beacon.LightBrightness = 255.0;
		WaitAt("flash_beacon", 1, 0.3);
		goto Suspend;
		Resume1:
		if (ThreadInSlot[Thread & 31] != Thread)
			goto Done;
		Beacon.LightBrightness = 0.0;
		WaitAt("flash_beacon", 2, 0.3);
		goto Suspend;
		Resume2:
		if (ThreadInSlot[Thread & 31] != Thread)
			goto Done;
	}
	Done:
	EndThread(Thread);
	return;
	Suspend:
	KeepInt(Thread);
}

// The console's button calls this.
function Fetch()
{
	local int Number;
	local float Depth;

	if (IsResuming())
	{
		Depth = KeptFloat();
	}
	switch (ResumedStep())
	{
		case 0:
			if (Busy)
				return;
			Busy = true;
			Number = NewThread();
			FlashBeacon(Number);
			FlashBeaconThread = Number;

			Depth = DropHeight();
			Load = TracedActor;
			if (MoveHook(-2.0, Depth))
			{
				WaitInCall("fetch", 1);
				goto Suspend;
			}
		case 1:
			if (!IsPresent(Load) || Load == World_)
			{
				KeysOf(Console_).Set("gui_status", "Nothing at " $ string(int(Depth)) $ " units");
			}
			else
			{
				Load.SetBase(Hook);
				KeysOf(Console_).Set("gui_status", "Lifting " $ string(Load.Tag));
			}
			if (MoveHook(-1.0, Depth))
			{
				WaitInCall("fetch", 2);
				goto Suspend;
			}
		case 2:
			PortedMover(Jib).TurnTo(ToRotator(vect(0,-182.04445,0) * BeltYaw));
		case 3:
			if (PortedMover(Jib).IsUnderWay())
			{
				WaitAt("fetch", 3, 0.01);
				goto Suspend;
			}
			Load.SetBase(None); // harmless when there is no load

			EndThread(FlashBeaconThread);
			Busy = false;
	}
	return;
	Suspend:
	KeepFloat(Depth);
}

function Main()
{
	Hook.SetBase(Jib);
	Beacon.LightBrightness = 0.0;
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

function EndThread(int Number)
{
	if (ThreadInSlot[Number & 31] == Number)
	{
		ThreadInSlot[Number & 31] = 0;
	}
}

function int NewThread()
{
	local int Slot;

	Slot = 1;
	while (Slot < 31 && ThreadInSlot[Slot] != 0)
	{
		Slot++;
	}
	if (ThreadInSlot[Slot] != 0)
	{
		Log("Too many threads are running at once.");
	}
	ThreadCount++;
	ThreadInSlot[Slot] = ThreadCount * 32 + Slot;
	return ThreadInSlot[Slot];
}

// Carries on with a function that has waited.
function bool CarryOn(string Routine)
{
	switch (Routine)
	{
		case "move_hook":
			return MoveHook(0.0, 0.0);
		case "flash_beacon":
			FlashBeacon(0);
			break;
		case "fetch":
			Fetch();
			break;
	}
	return false;
}

defaultproperties
{
	HookSpeed=60.96
	HookReach=256.0
	BeltYaw=90.0
}

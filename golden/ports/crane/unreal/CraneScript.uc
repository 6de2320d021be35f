// A cargo crane, worked from a console: it lowers its hook, picks up what it finds, and carries that to the belt.
class CraneScript extends PortedCommon placeable;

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

	From = Xs_PositionFromEngine(Hook.Location);
	To = From;

	To.Z = To.Z - HookReach;
	return HookReach * TraceLine(Xs_PositionToEngine(From), Xs_PositionToEngine(To), Hook);
}

function bool MoveHook(float Direction, float Distance)
{
	switch (ResumedStep())
	{
		case 0:
			PortedMover(Hook).Speed = HookSpeed;
			PortedMover(Hook).StartMove(Hook.Location + Xs_PositionToEngine(Xs_MoveDirection(Hook, Direction) * Distance));
		case 1:
			if (PortedMover(Hook).IsUnderWay())
				return WaitAt("MoveHook", 1, 0.01);
	}
	return false;
}

function bool FlashBeacon()
{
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
		return WaitAt("FlashBeacon", 1, 0.3);
		Resume1:
		Beacon.LightBrightness = 0.0;
		return WaitAt("FlashBeacon", 2, 0.3);
		Resume2:
	}
}

// The console's button calls this.
function Fetch()
{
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
			FlashBeaconThread = NumberThread(FlashBeacon());

			Depth = DropHeight();
			Load = TracedActor;
			if (MoveHook(-2.0, Depth))
			{
				WaitInCall("Fetch", 1);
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
				WaitInCall("Fetch", 2);
				goto Suspend;
			}
		case 2:
			PortedMover(Jib).TurnTo(ToRotator(vect(0,-182.04445,0) * BeltYaw));
		case 3:
			if (PortedMover(Jib).IsUnderWay())
			{
				WaitAt("Fetch", 3, 0.01);
				goto Suspend;
			}
			Load.SetBase(None); // harmless when there is no load

			StopThread(FlashBeaconThread);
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

// Carries on with a function that has waited, and tells whether it waits again.
function bool CarryOn(string Routine)
{
	switch (Routine)
	{
		case "MoveHook":
			return MoveHook(0, 0);
		case "FlashBeacon":
			return FlashBeacon();
		case "Fetch":
			Fetch();
			return false;
	}
	return Super.CarryOn(Routine);
}

defaultproperties
{
	HookSpeed=60.96
	HookReach=256.0
	BeltYaw=90.0
}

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

function PostBeginPlay()
{
	Super.PostBeginPlay();
	Main();
}

function Trigger(Actor Other, Pawn EventInstigator)
{
	if (Other.Tag == 'lift_call1_button' || Other.Tag == 'lift_call1_zone' || Other.Tag == 'lift_call1')
		OnLiftCall1Trigger();
	else if (Other.Tag == 'lift_call2_button' || Other.Tag == 'lift_call2_zone' || Other.Tag == 'lift_call2')
		OnLiftCall2Trigger();
}

function Main()
{
	switch (ResumedStep())
	{
		case 0:
			LiftStop = 1; // 1 is the cellar, 2 the yard
			LiftBusy = false;

			WaitAt("Main", 1, 0.01);
			return;
		case 1:
			LiftGate.SetBase(Lift);
			PortedMover(Lift).Speed = 45.72;

			LiftCall1Awaited = true;
			LiftCall2Awaited = true;
	}
}

// Each landing's button brings the lift, or sends it away if it is already there.
function bool Landing(Actor Self_, int Stop_)
{
	if (LiftBusy)
	{
		PlaySoundOn("lift_buzzer", Self_);
		return false;
	}

	if (LiftStop == Stop_)
	{
		return Travel_(3 - Stop_);
	}
	else
	{
		return Travel_(Stop_);
	}
}

function bool Travel_(int To)
{
	if (IsResuming())
	{
		To = KeptInt();
	}
	switch (ResumedStep())
	{
		case 0:
			LiftBusy = true;
			if (SwingGate(-90.0))
			{
				WaitInCall("Travel_", 1);
				goto Suspend;
			}
		case 1:
			LoopSoundOn("lift_motor", Lift);
			PortedMover(Lift).StartMove(FindTagged("lift_stop" $ string(To)).Location);
		case 2:
			if (PortedMover(Lift).IsUnderWay())
			{
				WaitAt("Travel_", 2, 0.01);
				goto Suspend;
			}
			Lift.AmbientSound = None;
			LiftStop = To;

			if (SwingGate(90.0))
			{
				WaitInCall("Travel_", 3);
				goto Suspend;
			}
		case 3:
			WaitAt("Travel_", 4, 0.5); // let the riders off
			goto Suspend;
		case 4:
			LiftBusy = false;
	}
	return false;
	Suspend:
	KeepInt(To);
	return true;
}

function bool SwingGate(float Degrees)
{
	switch (ResumedStep())
	{
		case 0:
			PortedMover(LiftGate).SetPace(1.2, 0);
			PortedMover(LiftGate).TurnBy(ToRotator(MakeVector(0.0, Degrees * -182.04445, 0.0)));
		case 1:
			if (PortedMover(LiftGate).IsUnderWay())
				return WaitAt("SwingGate", 1, 0.01);
	}
	return false;
}

function OnLiftCall1Trigger()
{
	switch (ResumedStep())
	{
		case 1:
			goto Resume1;
	}
	if (LiftCall1Awaited)
	{
		LiftCall1Awaited = false;
		if (Landing(LiftCall1, 1))
		{
			WaitInCall("OnLiftCall1Trigger", 1);
			return;
		}
		Resume1:
		LiftCall1Awaited = true;
	}
}

function OnLiftCall2Trigger()
{
	switch (ResumedStep())
	{
		case 1:
			goto Resume1;
	}
	if (LiftCall2Awaited)
	{
		LiftCall2Awaited = false;
		if (Landing(LiftCall2, 2))
		{
			WaitInCall("OnLiftCall2Trigger", 1);
			return;
		}
		Resume1:
		LiftCall2Awaited = true;
	}
}

// Carries on with a function that has waited, and tells whether it waits again.
function bool CarryOn(string Routine)
{
	switch (Routine)
	{
		case "Main":
			Main();
			return false;
		case "Travel_":
			return Travel_(0);
		case "SwingGate":
			return SwingGate(0);
		case "OnLiftCall1Trigger":
			OnLiftCall1Trigger();
			return false;
		case "OnLiftCall2Trigger":
			OnLiftCall2Trigger();
			return false;
	}
	return Super.CarryOn(Routine);
}

defaultproperties
{
}

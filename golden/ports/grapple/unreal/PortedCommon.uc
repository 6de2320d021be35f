// The helpers and the shared code that the ports of a package use.
class PortedCommon extends PortedScript abstract;

var int Xs_Sleepers;

function float Xs_SleepTime(float Seconds)
{
	if (Seconds > 0.0)
		return Seconds;
	return 0.1;
}

function bool Xs_WaitInTurn(float Seconds)
{
	local int Place;

	if (IsResuming())
	{
		Place = KeptInt();
	}
	switch (ResumedStep())
	{
		case 0:
			Xs_Sleepers++;
			Place = Xs_Sleepers;
			WaitAt("Xs_WaitInTurn", 1, Seconds);
			goto Suspend;
		case 1:
		case 2:
			if (Xs_Sleepers > Place)
			{
				WaitAt("Xs_WaitInTurn", 2, 0.01);
				goto Suspend;
			}
			Xs_Sleepers--;
	}
	return false;
	Suspend:
	KeepInt(Place);
	return true;
}

// Converts a position from the engine's units and axes to the script's.
function vector Xs_PositionFromEngine(vector V)
{
	return MakeVector(V.Y * 0.002, V.X * 0.002, V.Z * 0.002);
}

// Converts a position from the script's units and axes to the engine's.
function vector Xs_PositionToEngine(vector V)
{
	return MakeVector(V.Y * 500.0, V.X * 500.0, V.Z * 500.0);
}

// Carries on with a function that has waited, and tells whether it waits again.
function bool CarryOn(string Routine)
{
	switch (Routine)
	{
		case "Xs_WaitInTurn":
			return Xs_WaitInTurn(0);
	}
	return Super.CarryOn(Routine);
}

// The helpers and the shared code that the ports of a package use.
class PortedCommon extends PortedScript abstract;

// Converts a direction from the engine's units and axes to the script's.
function vector Xs_DirectionFromEngine(vector V)
{
	return MakeVector(V.X, -V.Y, V.Z);
}

function vector Xs_MoveDirection(Actor E, float Way)
{
	local float Yaw;

	if (Way == -1.0 || Way == -7.0)
		return vect(0,0,1);
	if (Way == -2.0 || Way == -8.0)
		return vect(0,0,-1);
	if (Way == -11.0)
		return Xs_DirectionFromEngine(vector(E.Rotation));
	if (Way == -12.0)
		return Xs_DirectionFromEngine(vector(E.Rotation)) * -1.0;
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
function vector Xs_PositionFromEngine(vector V)
{
	return MakeVector(V.X * 0.78740156, 0.0 - V.Y * 0.78740156, V.Z * 0.78740156);
}

// Converts a position from the script's units and axes to the engine's.
function vector Xs_PositionToEngine(vector V)
{
	return MakeVector(V.X * 1.27, V.Y * -1.27, V.Z * 1.27);
}

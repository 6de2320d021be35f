// Turret: turns by steps, and keeps its last bearings in a ring.
class TurretSweep extends Actor;

var rotator Bearing;
var byte Heat;
var bool bJammed;
var vector Seen[3];

function Swap(out int A, out int B)
{
	local int Kept;

	Kept = A;
	A = B;
	B = Kept;
}

function Step(optional int Extra)
{
	Bearing.Yaw += 16384 + Extra;
	Heat += 100;
	Seen[Bearing.Yaw / 16384 - 1] = vector(Bearing);
	Seen[0].Z += 1;
}

auto state Sweeping
{
Begin:
	do
	{
		Step();
		Sleep(0.25);
		bJammed = bJammed ^^ Heat < 100;
	} until (bJammed);
	if (Heat == 44)
		Log("heat wrapped");
	if (Seen[1].X < -0.9 && Seen[2].Y < -0.9 && Seen[0].Z > 2.5)
		Log("three bearings");
	Swap(Bearing.Pitch, Bearing.Yaw);
	if (Bearing == rot(49152, 0, 0))
		Log("axes swapped");
}

// What the ported scripts of a package share.
class PortedScript extends Actor abstract;

var PortedAlarm FirstAlarm;
var Actor TracedActor;
var vector TracedLocation;
var vector TracedNormal;
var float TracedFraction;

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

function vector AnglesOf(Actor A)
{
	return MakeVector(A.Rotation.Pitch, A.Rotation.Yaw, A.Rotation.Roll);
}

function AlarmRang(int AlarmNumber);

function PortedAlarm AlarmNumbered(int N)
{
	local PortedAlarm A;

	for (A = FirstAlarm; A != None; A = A.NextAlarm)
		if (A.Number == N)
			return A;
	A = Spawn(class'PortedAlarm', self);
	A.Number = N;
	A.NextAlarm = FirstAlarm;
	FirstAlarm = A;
	return A;
}

function SetAlarm(int N, float Seconds)
{
	AlarmNumbered(N).SetTimer(FMax(Seconds, 0.001), false);
}

function CancelAlarm(int N)
{
	AlarmNumbered(N).SetTimer(0, false);
}

function bool IsPresent(Actor A)
{
	return A != None && !A.bDeleteMe;
}

function PortedKeys KeysOf(Actor A)
{
	local PortedKeys Keys;

	foreach AllActors(class'PortedKeys', Keys)
		if (Keys.Subject == A)
			return Keys;
	Keys = Spawn(class'PortedKeys');
	Keys.Subject = A;
	return Keys;
}

// Gives the part of the line that is clear. An actor's trace passes through that actor.
function float TraceLine(vector From, vector To, Actor A)
{
	if (A == None)
		A = self;
	TracedActor = A.Trace(TracedLocation, TracedNormal, To, From, true);
	TracedFraction = 1;
	if (TracedActor == None)
		TracedLocation = To;
	else if (To != From)
		TracedFraction = VSize(TracedLocation - From) / VSize(To - From);
	return TracedFraction;
}

defaultproperties
{
	bHidden=True
	bGameRelevant=True
	RemoteRole=ROLE_None
}

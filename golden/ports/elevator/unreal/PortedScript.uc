// What the ported scripts of a package share.
class PortedScript extends Actor abstract;

var PortedAlarm FirstAlarm;
var int ChannelCount;
var float ChannelEnds[32];
var Actor ChannelLoops[32];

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

function AlarmRang(int AlarmNumber);

function Notify(int Which, Actor Other, float Amount);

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

function Actor FindTagged(string S)
{
	local Actor A;

	foreach AllActors(class'Actor', A)
		if (string(A.Tag) ~= S && !A.IsA('PortedRelay'))
			return A;
	return None;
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

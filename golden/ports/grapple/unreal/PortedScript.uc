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

function class<Actor> ClassNamed(string S)
{
	return class<Actor>(DynamicLoadObject(S, class'Class'));
}

function Actor SpawnNamed(string S, Actor Maker, vector V, rotator R)
{
	local class<Actor> C;

	C = ClassNamed(S);
	if (C == None)
		return None;
	Instigator = Pawn(Maker);
	return Spawn(C, Maker,, V, R);
}

function Actor SpawnAt(string S, Actor Maker, Actor A)
{
	if (A == None)
		return None;
	return SpawnNamed(S, Maker, A.Location, A.Rotation);
}

function PushAlong(Actor A, vector V)
{
	if (A.Physics == PHYS_Walking)
		A.SetPhysics(PHYS_Falling);
	else if (Pawn(A) == None && A.Physics != PHYS_Falling)
		A.SetPhysics(PHYS_Projectile);
	A.Velocity = V;
}

function HaltActor(Actor A)
{
	local PortedMotion M;

	foreach AllActors(class'PortedMotion', M)
		if (M.Moved == A)
			M.Abandon();
	A.Velocity = vect(0,0,0);
	if (Pawn(A) == None)
		A.RotationRate = rot(0,0,0);
}

function float HealthOf(Actor A)
{
	if (Pawn(A) != None)
		return Pawn(A).Health;
	if (Decoration(A) != None)
		return Decoration(A).Health;
	return 0;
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

defaultproperties
{
	bHidden=True
	bGameRelevant=True
	RemoteRole=ROLE_None
}

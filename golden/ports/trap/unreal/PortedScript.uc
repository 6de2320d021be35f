// What the ported scripts of a package share.
class PortedScript extends Actor abstract;

var int ChannelCount;
var float ChannelEnds[32];
var Actor ChannelLoops[32];

function bool IsPresent(Actor A)
{
	return A != None && !A.bDeleteMe;
}

function bool IsPlayerActor(Actor A)
{
	return Pawn(A) != None && PlayerController(Pawn(A).Controller) != None;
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

function Actor SpawnMarker(vector V)
{
	return Spawn(class'PortedMarker',,, V, rot(0,0,0));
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

function ShowSkinFrame(Actor A, int N)
{
	local MaterialSwitch M;

	if (A != None && A.Skins.Length > 0)
		M = MaterialSwitch(A.Skins[0]);
	if (M == None)
		return;
	M.Current = N;
	if (N >= 0 && N < M.Materials.Length)
		M.Material = M.Materials[N];
}

// A script calls the function of that name, and tells whether it waits again.
function bool CarryOn(string Routine)
{
	return false;
}

defaultproperties
{
	bHidden=True
	bGameRelevant=True
	RemoteRole=ROLE_None
}

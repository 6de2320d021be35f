// trap.cog: four turrets that a wall switch arms and a sector sets off (Jedi Knight).
//
// The level supplies, in order: the switch surface, the trigger sector, four ghost
// things aimed at the sector, and optionally the template, volley count and interval.
// The state flag is called "armed": an int named "activated" would be the message
// symbol itself and would start at 1.
class TrapScript extends Actor placeable;

var() Actor Lever;
var() Actor Zone;

// Keep these four together: the code indexes them as turret0[i].
var() Actor Turret0;
var() Actor Turret1;
var() Actor Turret2;
var() Actor Turret3;
var Actor Turret[4];

var() string Shot;
var() int Volleys;
var() float Interval;

var string ShotSound;
var string ArmSound;
var string SafeSound;

var bool Armed;
var bool Busy;
var int Volley;
var int I;

var int ChannelCount;
var float ChannelEnds[32];
var Actor ChannelLoops[32];

function SetInitialState()
{
	Super.SetInitialState();
	Watch(Lever, 'Used', 1);
	Watch(Zone, 'Entered', 2);
	Begin_();
}

function Notify(int Which, Actor Other, float Amount)
{
	switch (Which)
	{
		case 1:
			Activated();
			break;
		case 2:
			ZoneEntered(Other);
			break;
	}
}

function Startup()
{
	ShowSkinFrame(Lever, int(Armed));
}

function Activated()
{
	Armed = !Armed;
	ShowSkinFrame(Lever, int(Armed));
	if (Armed)
	{
		PlaySoundAt(ArmSound, Lever.Location);
	}
	else
	{
		PlaySoundAt(SafeSound, Lever.Location);
	}
}

function Entered()
{
	// Messages still arrive while this handler sleeps: busy keeps a second
	// burst out, and the switch can stop this one between shots.
	if (!Armed || Busy)
		return;
	Busy = true;
	GotoState('EnteredRunning');
}

state EnteredRunning
{
Begin:
	for (Volley = 0; Volley < Volleys && Armed; Volley++)
	{
		for (I = 0; I < 4 && Armed; I++)
		{
			PlaySoundOn(ShotSound, Turret[I]);
			SpawnAt(Shot, Turret[I], Turret[I]);
			Sleep(SleepTime(Interval));
		}
	}
	Busy = false;
}

function ZoneEntered(Actor Other)
{
	if (IsPresent(Other) && !IsPlayerActor(Other))
		return;
	Entered();
}

function Begin_()
{
	Turret[0] = Turret0;
	Turret[1] = Turret1;
	Turret[2] = Turret2;
	Turret[3] = Turret3;
	Startup();
}

function float SleepTime(float Seconds)
{
	if (Seconds > 0.0)
		return Seconds;
	return 0.1;
}

function int PlaySoundAt(string Sound_, vector Place)
{
	local Actor Speaker;

	Speaker = SpawnMarker(Place);
	Speaker.LifeSpan = 10.0;
	return PlaySoundOn(Sound_, Speaker);
}

// Has a relay tell Notify of one kind of event.
function Watch(Actor A, name Kind, int N)
{
	if (A != None)
		Spawn(class'TrapScriptRelay', self,, A.Location).Follow(A, Kind, N);
}

function bool IsPresent(Actor A)
{
	return A != None && !A.bDeleteMe;
}

function bool IsPlayerActor(Actor A)
{
	return Pawn(A) != None && PlayerController(Pawn(A).Controller) != None;
}

function Actor SpawnNamed(string S, Actor Maker, vector V, rotator R)
{
	local class<Actor> C;

	C = class<Actor>(DynamicLoadObject(S, class'Class'));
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
	return Spawn(class'TrapScriptMarker',,, V, rot(0,0,0));
}

function bool IsWithin(Actor A, Actor B)
{
	if (A == None || B == None)
		return false;
	if (Volume(B) != None)
		return Volume(B).Encompasses(A);
	return A.Region.Zone == B;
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

defaultproperties
{
	Shot="+stlaser"
	Volleys=2
	Interval=0.25
	ShotSound="turret-1.wav"
	ArmSound="set_hi2.wav"
	SafeSound="lgclick1.wav"
	bHidden=True
	bGameRelevant=True
	RemoteRole=ROLE_None
}

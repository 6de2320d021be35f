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
var bool Asleep;
var int Running;
var int ThreadKind[255];

var TrapScriptAlarm FirstAlarm;
var int ChannelCount;
var float ChannelEnds[32];
var Actor ChannelLoops[32];

function PostBeginPlay()
{
	Super.PostBeginPlay();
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
			StartZoneEntered(Other);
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
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	// Messages still arrive while this handler sleeps: busy keeps a second
	// burst out, and the switch can stop this one between shots.
	if (!Armed || Busy)
		return;
	Busy = true;
	for (Volley = 0; Volley < Volleys && Armed; Volley++)
	{
		Resume:
		Sweep();
		if (Asleep)
			return;
	}
	Busy = false;
}

function ZoneEntered(Actor Other)
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	if (IsPresent(Other) && !IsPlayerActor(Other))
		return;
	Resume:
	Entered();
	if (Asleep)
		return;
}

function Sweep()
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	for (I = 0; I < 4 && Armed; I++)
	{
		PlaySoundOn(ShotSound, Turret[I]);
		SpawnAt(Shot, Turret[I], Turret[I]);
		SetAlarm(Running, SleepTime(Interval));
		Asleep = true;
		return;
		Resume:
		Asleep = false;
	}
}

function float SleepTime(float Seconds)
{
	if (Seconds > 0.0)
		return Seconds;
	return 0.1;
}

function Begin_()
{
	Turret[0] = Turret0;
	Turret[1] = Turret1;
	Turret[2] = Turret2;
	Turret[3] = Turret3;
	Startup();
}

function int PlaySoundAt(string Sound_, vector Place)
{
	local Actor Speaker;

	Speaker = SpawnMarker(Place);
	Speaker.LifeSpan = 10.0;
	return PlaySoundOn(Sound_, Speaker);
}

// Runs zone_entered as a new thread, up to its first wait.
function StartZoneEntered(Actor Other)
{
	local int Outer_;

	Outer_ = Running;
	Running = ClaimSlot(1);
	if (Running != 0)
	{
		ZoneEntered(Other);
		EndTurn();
	}
	Running = Outer_;
}

// Wakes a thread, or runs a timer.
function Alarm(int Number)
{
	if (Number <= 254)
	{
		Running = Number;
		Asleep = true;
		if (ThreadKind[Running] == 1)
		{
			ZoneEntered(None);
		}
		EndTurn();
	}
}

function int ClaimSlot(int Kind)
{
	local int Slot;

	for (Slot = 1; Slot <= 254; Slot++)
	{
		if (ThreadKind[Slot] == 0)
		{
			ThreadKind[Slot] = Kind;
			return Slot;
		}
	}
	Log("Too many threads are waiting at once.");
	return 0;
}

function EndTurn()
{
	if (!Asleep)
	{
		ThreadKind[Running] = 0;
	}
	Asleep = false;
}

function TrapScriptAlarm AlarmNumbered(int N)
{
	local TrapScriptAlarm A;

	for (A = FirstAlarm; A != None; A = A.NextAlarm)
		if (A.Number == N)
			return A;
	A = Spawn(class'TrapScriptAlarm', self);
	A.Number = N;
	A.NextAlarm = FirstAlarm;
	FirstAlarm = A;
	return A;
}

function SetAlarm(int N, float Seconds)
{
	AlarmNumbered(N).SetTimer(FMax(Seconds, 0.001), false);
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

// A grappling hook on a post. Using the post throws the hook the way the player looks;
// once it has flown for a moment it bites, and reels the player in.
class GrappleScript extends Actor placeable;

var() Actor Post;
var() string HookTemplate;
var() float FlightTime;
var() float ReelSpeed; // units a second
var() float LetGo; // how near is near enough

var string ThrowSound;
var string BiteSound;
var Actor Player_;
var Actor Hook;
var vector Rope;
var Actor Source;
var float PulsePeriod;
var int Sleepers;
var int SleepInTurnStep[255];
var int SleepInTurnPlace[255];
var int EndWaitPlace[255];
var bool Asleep;
var int Step;
var int Running;
var int ThreadKind[255];

var GrappleScriptAlarm FirstAlarm;
var int ChannelCount;
var float ChannelEnds[32];
var Actor ChannelLoops[32];

function PostBeginPlay()
{
	Super.PostBeginPlay();
	Watch(Post, 'Used', 1);
}

function Notify(int Which, Actor Other, float Amount)
{
	switch (Which)
	{
		case 1:
			StartPostActivated(Other);
			break;
	}
}

function Activated()
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	if (IsPresent(Hook))
		return;
	Player_ = Source;
	PlaySoundOn(ThrowSound, Player_);
	Hook = SpawnAt(HookTemplate, Player_, Player_);
	Resume:
	SleepInTurn(FlightTime);
	if (Asleep)
		return;

	HaltActor(Hook);
	PlaySoundOn(BiteSound, Hook);
	PulsePeriod = 0.2;
	SetAlarm(255, 0.2);
}

function Pulse()
{
	Rope = PositionFromEngine(Hook.Location - Player_.Location);
	if (VSize(Rope) < LetGo || HealthOf(Player_) <= 0.0)
	{
		Release();
	}
	else
	{
		PushAlong(Player_, PositionToEngine(Normal(Rope) * ReelSpeed));
	}
}

function Release()
{
	CancelAlarm(255);
	HaltActor(Player_);
	Hook.Destroy();
	Hook = None;
}

function PostActivated(Actor Other)
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
		goto Resume;
	Source = Other;
	Resume:
	Activated();
	if (Asleep)
		return;
}

function PulseDue()
{
	SetAlarm(255, PulsePeriod);
	Pulse();
}

// Runs post_activated as a new thread, up to its first wait.
function StartPostActivated(Actor Other)
{
	local int Starter;

	Starter = BeginThread(1);
	PostActivated(Other);
	EndTurn(Starter);
}

// Wakes a thread, or runs a timer.
function Alarm(int Number)
{
	if (Number <= 254)
	{
		Running = Number;
		Asleep = true;
		if (ThreadKind[Number] == 1)
		{
			PostActivated(None);
		}
		EndTurn(0);
	}
	else if (Number == 255)
	{
		PulseDue();
	}
}

function SleepInTurn(float Seconds)
{
	local int Place;

	// After a wait, carry on where this thread left off.
	if (Asleep)
	{
		Step = SleepInTurnStep[Running];
		Place = SleepInTurnPlace[Running];
		Asleep = Step > 1;
		if (Step == 1)
			goto Resume1;
		goto Resume2;
	}
	Sleepers++;
	Place = Sleepers;
	PauseAt(SleepTime(Seconds), 1);
	goto Suspend;
	Resume1:
	Resume2:
	EndWait(Place);
	if (IsAsleepAt(2))
		goto Suspend;
	return;
	Suspend:
	SleepInTurnStep[Running] = Step;
	SleepInTurnPlace[Running] = Place;
}

function float SleepTime(float Seconds)
{
	if (Seconds > 0.0)
		return Seconds;
	return 0.1;
}

function EndWait(int Place)
{
	// After a wait, carry on where this thread left off.
	if (Asleep)
	{
		Place = EndWaitPlace[Running];
		Asleep = false;
		goto Resume;
	}
	while (Sleepers > Place)
	{
		SetAlarm(Running, 0.01);
		Asleep = true;
		goto Suspend;
		Resume:
	}
	Sleepers--;
	return;
	Suspend:
	EndWaitPlace[Running] = Place;
}

// Converts a position from the engine's units and axes to the script's.
function vector PositionFromEngine(vector V)
{
	return MakeVector(V.Y * 0.002, V.X * 0.002, V.Z * 0.002);
}

// Converts a position from the script's units and axes to the engine's.
function vector PositionToEngine(vector V)
{
	return MakeVector(V.Y * 500.0, V.X * 500.0, V.Z * 500.0);
}

function PauseAt(float Seconds, int Place)
{
	Step = Place;
	SetAlarm(Running, Seconds);
	Asleep = true;
}

function bool IsAsleepAt(int Place)
{
	Step = Place;
	return Asleep;
}

function int BeginThread(int Kind)
{
	local int Starter;

	Starter = Running;
	Running = 1;
	while (Running < 254 && ThreadKind[Running] != 0)
	{
		Running++;
	}
	if (ThreadKind[Running] != 0)
	{
		Log("Too many threads are waiting at once.");
		Running = 0;
	}
	else
	{
		ThreadKind[Running] = Kind;
	}
	return Starter;
}

function EndTurn(int Next)
{
	if (!Asleep)
	{
		ThreadKind[Running] = 0;
	}
	Asleep = false;
	Running = Next;
}

function vector MakeVector(float X, float Y, float Z)
{
	local vector V;

	V.X = X;
	V.Y = Y;
	V.Z = Z;
	return V;
}

function GrappleScriptAlarm AlarmNumbered(int N)
{
	local GrappleScriptAlarm A;

	for (A = FirstAlarm; A != None; A = A.NextAlarm)
		if (A.Number == N)
			return A;
	A = Spawn(class'GrappleScriptAlarm', self);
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

// Has a relay tell Notify of one kind of event.
function Watch(Actor A, name Kind, int N)
{
	if (A != None)
		Spawn(class'GrappleScriptRelay', self,, A.Location).Follow(A, Kind, N);
}

function bool IsPresent(Actor A)
{
	return A != None && !A.bDeleteMe;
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
	local GrappleScriptMotion M;

	foreach ChildActors(class'GrappleScriptMotion', M)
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
	HookTemplate="+grapple"
	FlightTime=0.5
	ReelSpeed=0.5
	LetGo=0.25
	ThrowSound="whoosh.wav"
	BiteSound="clank.wav"
	bHidden=True
	bGameRelevant=True
	RemoteRole=ROLE_None
}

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
var int TriggerId;
var float PulsePeriod;
var int Sleepers;
var int ActivatedStep[25];
var int SleepInTurnStep[25];
var int SleepInTurnPlace[25];
var int EndWaitStep[25];
var int EndWaitPlace[25];
var int Running;
var bool Suspending;
var int ThreadKind[25];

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
			PostActivated(Other);
			break;
	}
}

function Activated()
{
	// After a wait, carry on where this thread left off.
	if (ActivatedStep[Running] != 0)
	{
		goto Resume;
	}
	if (IsPresent(Hook))
	{
		return;
	}
	Player_ = Source;
	PlaySoundOn(ThrowSound, Player_);
	Hook = SpawnAt(HookTemplate, Player_, Player_);
	Resume:
	ActivatedStep[Running] = 0;
	SleepInTurn(FlightTime);
	if (Suspending)
	{
		ActivatedStep[Running] = 1;
		goto Suspend;
	}

	HaltActor(Hook);
	PlaySoundOn(BiteSound, Hook);
	PulsePeriod = 0.2;
	SetAlarm(25, 0.2);
	return;
	Suspend:
	Suspending = true;
}

function PostActivated(Actor Other)
{
	Source = Other;
	TriggerId = 0;
	StartActivated();
}

function PulseDue()
{
	SetAlarm(25, PulsePeriod);
	TriggerId = 0;
	Pulse();
}

function Pulse()
{
	Rope = PositionFromEngine(Hook.Location) - PositionFromEngine(Player_.Location);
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
	CancelAlarm(25);
	HaltActor(Player_);
	Hook.Destroy();
	Hook = None;
}

function SleepInTurn(float Seconds)
{
	local float FloatValue;
	local int Place;

	// After a wait, carry on where this thread left off.
	if (SleepInTurnStep[Running] != 0)
	{
		Place = SleepInTurnPlace[Running];
		if (SleepInTurnStep[Running] == 1)
		{
			goto Resume_;
		}
		goto Resume_2;
	}
	Sleepers++;
	Place = Sleepers;
	if (Seconds > 0.0)
	{
		FloatValue = Seconds;
	}
	else
	{
		FloatValue = 0.1;
	}
	SetAlarm(Running, FloatValue);
	SleepInTurnStep[Running] = 1;
	goto Suspend_;
	Resume_:
	SleepInTurnStep[Running] = 0;
	Resume_2:
	SleepInTurnStep[Running] = 0;
	EndWait(Place);
	if (Suspending)
	{
		SleepInTurnStep[Running] = 2;
		goto Suspend_;
	}
	return;
	Suspend_:
	SleepInTurnPlace[Running] = Place;
	Suspending = true;
}

function EndWait(int Place)
{
	// After a wait, carry on where this thread left off.
	if (EndWaitStep[Running] != 0)
	{
		Place = EndWaitPlace[Running];
		goto Resume_3;
	}
	while (Sleepers > Place)
	{
		SetAlarm(Running, 0.01);
		EndWaitStep[Running] = 1;
		goto Suspend_2;
		Resume_3:
		EndWaitStep[Running] = 0;
	}
	Sleepers--;
	return;
	Suspend_2:
	EndWaitPlace[Running] = Place;
	Suspending = true;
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

// Runs activated as a new thread, up to its first wait.
function StartActivated()
{
	local int Outer_;

	Outer_ = Running;
	Running = ClaimSlot(1);
	if (Running != 0)
	{
		Activated();
		EndTurn();
	}
	Running = Outer_;
}

// Wakes a thread, or runs a timer.
function Alarm(int Number)
{
	if (Number <= 24)
	{
		Running = Number;
		if (ThreadKind[Running] == 1)
		{
			Activated();
		}
		EndTurn();
	}
	else if (Number == 25)
	{
		PulseDue();
	}
}

function int ClaimSlot(int Kind)
{
	local int Slot;

	for (Slot = 1; Slot <= 24; Slot++)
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
	if (!Suspending)
	{
		ThreadKind[Running] = 0;
	}
	Suspending = false;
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
	ReelSpeed=1.5
	LetGo=0.2
	ThrowSound="whoosh.wav"
	BiteSound="clank.wav"
	bHidden=True
	bGameRelevant=True
	RemoteRole=ROLE_None
}

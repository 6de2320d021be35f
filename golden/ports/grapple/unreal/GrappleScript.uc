// A grappling hook on a post. Using the post throws the hook the way the player looks;
// once it has flown for a moment it bites, and reels the player in.
class GrappleScript extends PortedScript placeable;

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

function Trigger(Actor Other, Pawn EventInstigator)
{
	if (Other.Tag == 'post_button')
		StartPostActivated(EventInstigator);
}

function AlarmRang(int AlarmNumber)
{
	Alarm(AlarmNumber);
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

function class<Actor> ClassNamed(string S)
{
	if (S ~= "+grapple")
		return class'Grapple';
	return Super.ClassNamed(S);
}

defaultproperties
{
	HookTemplate="+grapple"
	FlightTime=0.5
	ReelSpeed=0.5
	LetGo=0.25
	ThrowSound="whoosh.wav"
	BiteSound="clank.wav"
}

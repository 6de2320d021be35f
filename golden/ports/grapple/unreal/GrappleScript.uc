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

function Trigger(Actor Other, Pawn EventInstigator)
{
	if (Other.Tag == 'post_button')
		PostActivated(EventInstigator);
}

function Timer()
{
	PulseDue();
}

function bool Activated()
{
	switch (ResumedStep())
	{
		case 0:
			if (IsPresent(Hook))
				return false;
			Player_ = Source;
			PlaySoundOn(ThrowSound, Player_);
			Hook = SpawnAt(HookTemplate, Player_, Player_);
			if (SleepInTurn(FlightTime))
				return WaitInCall("activated", 1);
		case 1:
			HaltActor(Hook);
			PlaySoundOn(BiteSound, Hook);
			PulsePeriod = 0.2;
			SetTimer(0.2, false);
	}
	return false;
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
	SetTimer(0.0, false);
	HaltActor(Player_);
	Hook.Destroy();
	Hook = None;
}

function PostActivated(Actor Other)
{
	Source = Other;
	Activated();
}

function PulseDue()
{
	SetTimer(FMax(PulsePeriod, 0.001), false);
	Pulse();
}

function bool SleepInTurn(float Seconds)
{
	local int Place;

	if (IsResuming())
	{
		Place = KeptInt();
	}
	switch (ResumedStep())
	{
		case 0:
			Sleepers++;
			Place = Sleepers;
			WaitAt("sleepinturn", 1, SleepTime(Seconds));
			goto Suspend;
		case 1:
		case 2:
			if (Sleepers > Place)
			{
				WaitAt("sleepinturn", 2, 0.01);
				goto Suspend;
			}
			Sleepers--;
	}
	return false;
	Suspend:
	KeepInt(Place);
	return true;
}

function float SleepTime(float Seconds)
{
	if (Seconds > 0.0)
		return Seconds;
	return 0.1;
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

// Carries on with a function that has waited.
function bool CarryOn(string Routine)
{
	switch (Routine)
	{
		case "activated":
			return Activated();
		case "sleepinturn":
			return SleepInTurn(0.0);
	}
	return false;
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

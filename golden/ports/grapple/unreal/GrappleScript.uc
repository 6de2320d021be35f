// A grappling hook on a post. Using the post throws the hook the way the player looks;
// once it has flown for a moment it bites, and reels the player in.
class GrappleScript extends PortedCommon placeable;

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
			if (Xs_SleepInTurn(FlightTime))
				return WaitInCall("Activated", 1);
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
	Rope = Xs_PositionFromEngine(Hook.Location - Player_.Location);
	if (VSize(Rope) < LetGo || HealthOf(Player_) <= 0.0)
	{
		Release();
	}
	else
	{
		// The floor would hold him down.
		Player_.SetBase(None);
		PushAlong(Player_, Xs_PositionToEngine(Normal(Rope) * ReelSpeed));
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

// Carries on with a function that has waited, and tells whether it waits again.
function bool CarryOn(string Routine)
{
	switch (Routine)
	{
		case "Activated":
			return Activated();
	}
	return Super.CarryOn(Routine);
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
	ReelSpeed=1.5
	LetGo=0.25
	ThrowSound="whoosh.wav"
	BiteSound="clank.wav"
}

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

function Trigger(Actor Other, Pawn EventInstigator)
{
	if (Other.Tag == 'post_button')
		Activated(EventInstigator);
}

function Timer()
{
	PulseDue();
}

function Activated(Actor Source)
{
	switch (ResumedStep())
	{
		case 0:
			if (IsPresent(Hook))
				return;
			Player_ = Source;
			PlaySoundOn(ThrowSound, Player_);
			Hook = SpawnAt(HookTemplate, Player_, Player_);
			if (Xs_WaitInTurn(Xs_SleepTime(FlightTime)))
			{
				WaitInCall("Activated", 1);
				return;
			}
		case 1:
			HaltActor(Hook);
			PlaySoundOn(BiteSound, Hook);
			SetTimer(0.2, false);
	}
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

function PulseDue()
{
	SetTimer(0.2, false);
	Pulse();
}

// Carries on with a function that has waited, and tells whether it waits again.
function bool CarryOn(string Routine)
{
	switch (Routine)
	{
		case "Activated":
			Activated(None);
			return false;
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

// Tells GrappleScript of one kind of event that happens to another actor.
class GrappleScriptRelay extends Info;

var Actor Subject;
var int Number;

function Follow(Actor A, name Kind, int N)
{
	Subject = A;
	Number = N;
	InitialState = Kind;
	GotoState(Kind);
}

function Tell(Actor Other, float Amount)
{
	GrappleScript(Owner).Notify(Number, Other, Amount);
}

function Surround()
{
	SetCollisionSize(Subject.CollisionRadius + 16, Subject.CollisionHeight + 16);
	SetCollision(true, false);
	SetBase(Subject);
}

state Used
{
	function BeginState()
	{
		Surround();
	}

	function UsedBy(Pawn User)
	{
		Tell(User, 0);
	}
}

defaultproperties
{
	bGameRelevant=True
}

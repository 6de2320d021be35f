// Tells a script of one kind of event that happens to another actor.
class PortedRelay extends Info;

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
	PortedScript(Owner).Notify(Number, Other, Amount);
}

defaultproperties
{
	bGameRelevant=True
}

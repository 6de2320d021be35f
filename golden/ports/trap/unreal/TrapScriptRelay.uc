// Tells TrapScript of one kind of event that happens to another actor.
class TrapScriptRelay extends Info;

var Actor Subject;
var int Number;
var Pawn Inside[32];

function Follow(Actor A, name Kind, int N)
{
	Subject = A;
	Number = N;
	InitialState = Kind;
	GotoState(Kind);
}

function Tell(Actor Other, float Amount)
{
	TrapScript(Owner).Notify(Number, Other, Amount);
}

function Surround()
{
	SetCollisionSize(Subject.CollisionRadius + 16, Subject.CollisionHeight + 16);
	SetCollision(true, false);
	SetBase(Subject);
}

function int SlotOf(Pawn P)
{
	local int I;

	for (I = 0; I < ArrayCount(Inside); I++)
		if (Inside[I] == P)
			return I;
	return -1;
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

state Entered
{
	function Tick(float DeltaTime)
	{
		local Pawn P;
		local int I;

		for (I = 0; I < ArrayCount(Inside); I++)
		{
			P = Inside[I];
			if (P != None && !TrapScript(Owner).IsWithin(P, Subject))
			{
				Inside[I] = None;
			}
		}
		foreach AllActors(class'Pawn', P)
		{
			if (TrapScript(Owner).IsWithin(P, Subject) && SlotOf(P) < 0 && SlotOf(None) >= 0)
			{
				Inside[SlotOf(None)] = P;
				Tell(P, 0);
			}
		}
	}
}

defaultproperties
{
	bGameRelevant=True
}

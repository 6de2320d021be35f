// Where a function of a script stands while its thread waits, and the variables that it will need.
class PortedFrame extends Info;

var string Routine;
var int Step;
var PortedFrame Caller;
var float Due;
// Of the thread, in its innermost frame, if the script has kept it.
var int Number;
var int Count;
var int Ints[64];
var float Floats[64];
var string Texts[64];
var vector Vectors[64];
var Actor Actors[64];

function int Next()
{
	Count++;
	return Count - 1;
}

// A timer counts the whole of the tick in which it was set, if its actor has that tick still to come.
function Timer()
{
	if (Due - Level.TimeSeconds > 0.0005)
		SetTimer(Due - Level.TimeSeconds, false);
	else
		PortedScript(Owner).Wake(self);
}

defaultproperties
{
	bGameRelevant=True
}

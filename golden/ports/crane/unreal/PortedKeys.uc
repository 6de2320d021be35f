// Named values that the level or a script has put on an actor.
class PortedKeys extends Info placeable;

var() Actor Subject;
var() string Names[64], Values[64];
var Actor Actors[64];

function int SlotOf(string Key)
{
	local int I;

	for (I = 0; I < ArrayCount(Names) - 1; I++)
		if (Names[I] == "" || Names[I] ~= Key)
			break;
	return I;
}

function string Get(string Key)
{
	if (Names[SlotOf(Key)] ~= Key)
		return Values[SlotOf(Key)];
	return "";
}

function Set(string Key, string Value)
{
	Names[SlotOf(Key)] = Key;
	Values[SlotOf(Key)] = Value;
}

function Actor GetActor(string Key)
{
	if (Names[SlotOf(Key)] ~= Key)
		return Actors[SlotOf(Key)];
	return None;
}

function SetActor(string Key, Actor Value)
{
	Names[SlotOf(Key)] = Key;
	Actors[SlotOf(Key)] = Value;
}

defaultproperties
{
	bGameRelevant=True
}

// Sets off its Event for each pawn that comes in, and takes that back when the pawn leaves.
class PortedVolume extends Volume;

var() bool bEnabled;

function Touch(Actor Other)
{
	if (bEnabled && Pawn(Other) != None)
		TriggerEvent(Event, self, Pawn(Other));
}

function UnTouch(Actor Other)
{
	if (bEnabled && Pawn(Other) != None)
		UntriggerEvent(Event, self, Pawn(Other));
}

defaultproperties
{
	bEnabled=True
	bStatic=False
	bNoDelete=False
	bGameRelevant=True
}

// Holds a place for a script, unseen.
class PortedMarker extends Info;

defaultproperties
{
	bGameRelevant=True
}

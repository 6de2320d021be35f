// Holds a place for TrapScript, unseen.
class TrapScriptMarker extends Info;

defaultproperties
{
	bGameRelevant=True
}

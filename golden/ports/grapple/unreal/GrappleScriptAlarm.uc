// An actor has one timer, so each wait and timer of GrappleScript gets one of these.
class GrappleScriptAlarm extends Info;

var int Number;
var GrappleScriptAlarm NextAlarm;

function Timer()
{
	GrappleScript(Owner).Alarm(Number);
}

defaultproperties
{
	bGameRelevant=True
}

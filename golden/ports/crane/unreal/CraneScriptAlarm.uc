// An actor has one timer, so each wait and timer of CraneScript gets one of these.
class CraneScriptAlarm extends Info;

var int Number;
var CraneScriptAlarm NextAlarm;

function Timer()
{
	CraneScript(Owner).Alarm(Number);
}

defaultproperties
{
	bGameRelevant=True
}

// An actor has one timer, so each wait and timer of TrapScript gets one of these.
class TrapScriptAlarm extends Info;

var int Number;
var TrapScriptAlarm NextAlarm;

function Timer()
{
	TrapScript(Owner).Alarm(Number);
}

defaultproperties
{
	bGameRelevant=True
}

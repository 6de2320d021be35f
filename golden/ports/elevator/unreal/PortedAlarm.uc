// An actor has one timer, so each wait and timer of a script gets one of these.
class PortedAlarm extends Info;

var int Number;
var PortedAlarm NextAlarm;

function Timer()
{
	PortedScript(Owner).AlarmRang(Number);
}

defaultproperties
{
	bGameRelevant=True
}

// An actor has one timer, so each wait and timer of ElevatorScript gets one of these.
class ElevatorScriptAlarm extends Info;

var int Number;
var ElevatorScriptAlarm NextAlarm;

function Timer()
{
	ElevatorScript(Owner).Alarm(Number);
}

defaultproperties
{
	bGameRelevant=True
}

// Alarm bell: a timer means something else in each state, and cuts a long wait short.
class AlarmBell extends Actor;

var int Rings;
var name Mood;

function Timer()
{
	Log("tick");
}

auto state Quiet
{
	function BeginState()
	{
		SetTimer(0.5, true);
	}

	function EndState()
	{
		Log("quiet no more");
	}

	function Timer()
	{
		Global.Timer();
		Mood = 'Loud';
		GotoState(Mood, 'Ring');
	}

Begin:
	Sleep(1.25);
	Log("overslept");
}

state Ringing
{
	function Timer()
	{
		if (++Rings == 3)
			Destroy();
	}

Ring:
	Log("ring");
	Sleep(0.625);
	Goto('Again');
Again:
	Log("fading");
}

state Loud extends Ringing
{
Again:
	if (IsInState('Ringing') && GetStateName() == 'loud')
		Log("louder");
	Sleep(2.0);
	Log("never");
}

function Destroyed()
{
	Log("bell broken");
}

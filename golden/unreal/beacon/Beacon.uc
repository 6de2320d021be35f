/** Pulses to its listeners, and makes a relay when it runs low. */
class Beacon extends Actor
	placeable;

`include(Signals.uci)

struct Channel
{
	var name Id;
	var float Gain;

	structdefaultproperties
	{
		Gain=1.0
	}
};

var() array<Channel> Channels;
var() bool bVerbose;
var int Charge;
var array<Listener> Listeners;

event PostBeginPlay()
{
	local Actor A;

	super.PostBeginPlay();
	foreach DynamicActors(class'Actor', A)
		if (Listener(A) != none)
			Listeners.AddItem(Listener(A));
	SetTimer(`PULSE_RATE, true, nameof(Pulse));
}

function float GainOf(optional name Id = 'Main')
{
	local int Index;

	Index = Channels.Find('Id', Id);
	return Index == INDEX_NONE ? 0.0 : Channels[Index].Gain;
}

function Pulse()
{
	local Listener One;

	foreach Listeners(One)
		One.Heard(self, GainOf());
	if (--Charge == 0)
		PushState('Recharging');
}

state Recharging
{
	ignores Pulse;

Begin:
	`Report("recharging");
	Spawn(class'Relay', self,, Location + vect(0,0,64));
	Sleep(3.0);
	Charge = default.Charge;
	PopState();
}

defaultproperties
{
	Begin Object Class=CylinderComponent Name=Reach
		CollisionRadius=40.0
	End Object
	CollisionComponent=Reach
	Components.Add(Reach)

	Charge=20
	Channels=((Id=Main),(Id=Spare,Gain=0.5))
}

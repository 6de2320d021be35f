/** A short-lived beacon that repeats what it hears. Its parent spawns it, so the two refer to each other. */
class Relay extends Beacon
	implements(Listener);

function Heard(Beacon Source, float Strength)
{
	if (Source != self && Strength > 0.75)
		Pulse();
}

defaultproperties
{
	Begin Object Name=Reach
		CollisionRadius=10.0
	End Object

	LifeSpan=3.0
	Charge=-1
	Channels(0)=(Gain=0.5)
}

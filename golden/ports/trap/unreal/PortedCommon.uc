// The helpers and the shared code that the ports of a package use.
class PortedCommon extends PortedScript abstract;

function float Xs_SleepTime(float Seconds)
{
	if (Seconds > 0.0)
		return Seconds;
	return 0.1;
}

function int Xs_PlaySoundAt(string Sound_, vector Place)
{
	local Actor Speaker;

	Speaker = SpawnMarker(Place);
	Speaker.LifeSpan = 10.0;
	return PlaySoundOn(Sound_, Speaker);
}

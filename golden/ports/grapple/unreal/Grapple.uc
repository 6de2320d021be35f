class Grapple extends PortedShot;

defaultproperties
{
	Speed=1200.0
	LifeSpan=30.0
}

// Something that stays where it is put, and that a script can change or remove.
class PortedThing extends Decoration placeable;

// A stock decoration falls when it is hurt or loses its base.
function TakeDamage(int Damage, Pawn EventInstigator, vector HitLocation, vector Momentum, class<DamageType> DamageType)
{
	local EPhysics OldPhysics;
	local vector OldVelocity;

	OldPhysics = Physics;
	OldVelocity = Velocity;
	Super.TakeDamage(Damage, EventInstigator, HitLocation, Momentum, DamageType);
	if (Physics == OldPhysics)
		return;
	SetPhysics(OldPhysics);
	Velocity = OldVelocity;
}

singular function BaseChange()
{
}

// What senses visitors for it goes with it.
function Destroyed()
{
	local Actor A;

	foreach BasedActors(class'Actor', A)
		if (A.IsA('Triggers') || A.IsA('Volume'))
			A.LifeSpan = 0.001;
	Super.Destroyed();
}

defaultproperties
{
	Health=100
	bStatic=False
	bStasis=False
	bShouldBaseAtStartup=False
	bCollideActors=True
	bBlockActors=True
	bGameRelevant=True
}

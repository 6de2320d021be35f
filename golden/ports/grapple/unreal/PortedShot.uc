// Flies straight, and hurts what it hits.
class PortedShot extends Projectile abstract;

simulated function PostBeginPlay()
{
	Super.PostBeginPlay();
	Velocity = vector(Rotation) * Speed;
}

simulated function ProcessTouch(Actor Other, vector HitLocation)
{
	if (Other == Owner)
		return;
	Other.TakeDamage(Damage, Instigator, HitLocation, vect(0,0,0), MyDamageType);
	Destroy();
}

defaultproperties
{
	MaxSpeed=0
	MyDamageType=class'DamageType'
	DrawType=DT_Sprite
}

import type { Dialect } from "../../src/engines/unreal/dialects.js";

// UE3 keeps an actor's size in a component, so a prop there has the properties that UE1 gives every actor.
const SIZE = `
var() float CollisionRadius, CollisionHeight;`;
const SIZING = `
	SetCollisionSize(CollisionRadius, CollisionHeight);`;
const CYLINDER = `
	Begin Object Class=CylinderComponent Name=Cylinder
		CollideActors=true
		BlockActors=true
	End Object
	CollisionComponent=Cylinder
	Components.Add(Cylinder)`;

/** The classes that the rooms of UE1 and UE3 place, by name. */
export function plainClasses(dialect: Dialect): Readonly<Record<string, string>> {
  const inUe3 = (text: string): string => (dialect === "ue3" ? text : "");
  return {
    PortedProp: `// Stands in for an entity of the original, which a script can move, change or remove.
class PortedProp extends Actor${inUe3(" placeable")};

var() Actor Carrier;${inUe3(SIZE)}

function PreBeginPlay()
{
	Super.PreBeginPlay();${inUe3(SIZING)}
	if (Carrier != None)
		SetBase(Carrier);
}

defaultproperties
{
	bGameRelevant=True${inUe3(CYLINDER)}
}`,
    PortedArea: `// A zone in the shape of its collision cylinder.
class PortedArea extends PortedProp;

function bool Holds(Actor Other)
{
	local vector Way;

	Way = Other.Location - Location;
	return Abs(Way.Z) <= CollisionHeight && VSize(Way * vect(1,1,0)) <= CollisionRadius;
}

defaultproperties
{
	bHidden=True
}`,
    PortedCharacter: `// Stands in for a character of the original. It has no mind of its own.
class PortedCharacter extends Pawn${inUe3(" placeable")};

defaultproperties
{
	Physics=PHYS_Walking
	bGameRelevant=True${dialect === "ue1" ? "\n\tCollisionRadius=17\n\tCollisionHeight=39" : ""}
}`,
  };
}

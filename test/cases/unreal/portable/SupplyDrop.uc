// Supply drop: a queue of crates, handed out by weight.
class SupplyDrop extends Actor;

enum ECrate { CRATE_Ammo, CRATE_Health, CRATE_Armour };

struct Crate
{
	var ECrate Kind;
	var int Weight;
};

var array<Crate> Queue;
var Crate Spare;

function Enqueue(ECrate Kind, int Weight)
{
	local int I;

	while (I < Queue.Length && Queue[I].Weight <= Weight)
		I++;
	Queue.Insert(I, 1);
	Queue[I].Kind = Kind;
	Queue[I].Weight = Weight;
}

function bool Take(out Crate Taken, out int Left)
{
	if (Queue.Length == 0)
		return false;
	Taken = Queue[0];
	Queue.Remove(0, 1);
	Left = Queue.Length;
	return true;
}

function PostBeginPlay()
{
	local Crate C;
	local int Left;

	Enqueue(CRATE_Health, 9);
	Enqueue(CRATE_Ammo, 2);
	Enqueue(Spare.Kind, Spare.Weight);
	while (Take(C, Left))
	{
		switch (C.Kind)
		{
			case CRATE_Ammo:
				Log("ammo");
				break;
			case CRATE_Health:
				Log("health");
			default:
				Log("heavy");
		}
		if (C == Spare)
			Log("that was the spare");
		if (Left == 0)
			Log("last one");
	}
}

defaultproperties
{
	Spare=(Kind=CRATE_Armour,Weight=5)
}

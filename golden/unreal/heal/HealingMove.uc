// Heals the user's team mates, nearest first, for as long as energy lasts.
// SpecialMove belongs to another mod, so what this class uses of it is inferred.
class HealingMove extends SpecialMove
	config(Moves);

enum EReach
{
	REACH_Touch, // whoever is looked at
	REACH_Aura
};

struct Patient
{
	var Pawn Who;
	var float Distance;
};

const MAX_PATIENTS = 4;

var config EReach Reach;
var config float Radius[2];
var array<Patient> Patients;

delegate OnHealed(Pawn Who, int Amount);

function bool StartMove(int Strength)
{
	if (Energy <= 0)
		return false;
	Super.StartMove(Strength);
	SetTimer(0.5, true);
	return true;
}

function FindPatients(out array<Patient> Found)
{
	local Pawn P;
	local float Distance;
	local vector HitLocation, HitNormal, Ahead;
	local int I;

	Found.Length = 0;
	if (Reach == REACH_Touch)
	{
		Ahead = Instigator.Location + vector(Instigator.Rotation) * Radius[Reach];
		P = Pawn(Instigator.Trace(HitLocation, HitNormal, Ahead, Instigator.Location, true));
		if (P != None && P.GetTeamNum() == Instigator.GetTeamNum())
		{
			Found.Length = 1;
			Found[0].Who = P;
		}
		return;
	}
	foreach Instigator.RadiusActors(class'Pawn', P, Radius[Reach])
	{
		if (P == Instigator || P.GetTeamNum() != Instigator.GetTeamNum())
			continue;
		Distance = VSize(P.Location - Instigator.Location);
		for (I = 0; I < Found.Length && Found[I].Distance < Distance; I++);
		Found.Insert(I, 1);
		Found[I].Who = P;
		Found[I].Distance = Distance;
	}
}

function Timer()
{
	local int I, Amount;
	local Pawn Who;

	FindPatients(Patients);
	for (I = 0; I < Min(Patients.Length, MAX_PATIENTS) && Energy > 0; I++)
	{
		Who = Patients[I].Who;
		if (Who != None && Who.Health < Who.HealthMax)
		{
			Amount = Min(5, Who.HealthMax - Who.Health);
			Who.Health += Amount;
			Energy -= Amount * 0.1;
			OnHealed(Who, Amount);
		}
	}
}

static event string GetDescriptionText(string PropName)
{
	switch (PropName)
	{
		case "Reach":
			return "Whom the move heals.";
	}
	return Super.GetDescriptionText(PropName);
}

defaultproperties
{
	Reach=REACH_Aura
	Radius(0)=96.0
	Radius(1)=750.0
	// These two are SpecialMove's.
	MoveName="Heal"
	Icon=Texture'Moves.Icons.Heal'
}

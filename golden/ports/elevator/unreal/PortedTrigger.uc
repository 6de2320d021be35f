// Sets off its Event and its Targets. It is set off by its Tag, and as its flags say.
class PortedTrigger extends Triggers;

// A touch comes from a Volume that has this one's Tag as its AssociatedActorTag, and repeats while the player stays.
var() bool bByTouch, bByUse, bByDamage;
var() bool bEnabled;
var() float WaitTime, DelayTime;
// It leaves the level after so many times. Below 0 there is no limit.
var() int Uses;
var() array<name> Targets;

var bool bWaiting;
var array<float> DueTimes;
var array<Pawn> Activators;

function Trigger(Actor Other, Pawn EventInstigator)
{
	if (!bEnabled || bWaiting || Uses == 0)
		return;
	Uses--;
	bWaiting = WaitTime > 0;
	if (bWaiting || bByTouch)
		SetTimer(FMax(WaitTime, 0.05), false);
	if (DelayTime <= 0)
	{
		Fire(EventInstigator);
		return;
	}
	DueTimes[DueTimes.Length] = Level.TimeSeconds + DelayTime;
	Activators[Activators.Length] = EventInstigator;
	if (DueTimes.Length == 1)
		GotoState('Delaying');
}

function Fire(Pawn Activator)
{
	local int I;

	for (I = 0; I < Targets.Length; I++)
		TriggerEvent(Targets[I], self, Activator);
	TriggerEvent(Event, self, Activator);
	if (Uses == 0 && DueTimes.Length <= 1)
		Destroy();
}

function Touch(Actor Other)
{
	if (bByTouch && Pawn(Other) != None && Pawn(Other).IsPlayerPawn())
		Trigger(Other, Pawn(Other));
}

function UsedBy(Pawn User)
{
	if (bByUse)
		Trigger(User, User);
}

function TakeDamage(int Damage, Pawn EventInstigator, vector HitLocation, vector Momentum, class<DamageType> DamageType)
{
	if (bByDamage)
		Trigger(EventInstigator, EventInstigator);
}

function SetEnabled(bool bNewEnabled)
{
	bEnabled = bNewEnabled;
	if (!bWaiting)
		SetTimer(0.001, false);
}

function Timer()
{
	local Volume V;
	local Pawn P;

	bWaiting = false;
	foreach AllActors(class'Volume', V)
		if (V.AssociatedActor == self)
			foreach V.TouchingActors(class'Pawn', P)
				Touch(P);
}

function Destroyed()
{
	local Volume V;

	foreach AllActors(class'Volume', V)
		if (V.AssociatedActor == self)
			V.GotoState('');
	Super.Destroyed();
}

state Delaying
{
Begin:
	while (DueTimes.Length > 0)
	{
		Sleep(DueTimes[0] - Level.TimeSeconds);
		Fire(Activators[0]);
		DueTimes.Remove(0, 1);
		Activators.Remove(0, 1);
	}
}

defaultproperties
{
	bEnabled=True
	Uses=-1
	bGameRelevant=True
}

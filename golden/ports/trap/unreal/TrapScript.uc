// trap.cog: four turrets that a wall switch arms and a sector sets off (Jedi Knight).
//
// The level supplies, in order: the switch surface, the trigger sector, four ghost
// things aimed at the sector, and optionally the template, volley count and interval.
// The state flag is called "armed": an int named "activated" would be the message
// symbol itself and would start at 1.
class TrapScript extends PortedCommon placeable;

var() Actor Lever;
var() Actor Zone;

// Keep these four together: the code indexes them as turret0[i].
var() Actor Turret0;
var() Actor Turret1;
var() Actor Turret2;
var() Actor Turret3;
var Actor Turret[4];

var() string Shot;
var() int Volleys;
var() float Interval;

var string ShotSound;
var string ArmSound;
var string SafeSound;

var bool Armed;
var bool Busy;
var int Volley;
var int I;

function SetInitialState()
{
	Super.SetInitialState();
	Begin_();
}

function Trigger(Actor Other, Pawn EventInstigator)
{
	if (Other.Tag == 'lever_button')
		Activated();
	else if (Other.Tag == 'zone')
		ZoneEntered(EventInstigator);
}

function Startup()
{
	ShowSkinFrame(Lever, int(Armed));
}

function Activated()
{
	Armed = !Armed;
	ShowSkinFrame(Lever, int(Armed));
	if (Armed)
	{
		Xs_PlaySoundAt(ArmSound, Lever.Location);
	}
	else
	{
		Xs_PlaySoundAt(SafeSound, Lever.Location);
	}
}

function Entered()
{
	// Messages still arrive while this handler sleeps: busy keeps a second
	// burst out, and the switch can stop this one between shots.
	if (!Armed || Busy)
		return;
	Busy = true;
	GotoState('EnteredRunning');
}

state EnteredRunning
{
Begin:
	for (Volley = 0; Volley < Volleys && Armed; Volley++)
	{
		for (I = 0; I < 4 && Armed; I++)
		{
			PlaySoundOn(ShotSound, Turret[I]);
			SpawnAt(Shot, Turret[I], Turret[I]);
			Sleep(Xs_SleepTime(Interval));
		}
	}
	Busy = false;
}

function ZoneEntered(Actor Other)
{
	if (IsPresent(Other) && !IsPlayerActor(Other))
		return;
	Entered();
}

function Begin_()
{
	Turret[0] = Turret0;
	Turret[1] = Turret1;
	Turret[2] = Turret2;
	Turret[3] = Turret3;
	Startup();
}

defaultproperties
{
	Shot="+stlaser"
	Volleys=2
	Interval=0.25
	ShotSound="turret-1.wav"
	ArmSound="set_hi2.wav"
	SafeSound="lgclick1.wav"
}

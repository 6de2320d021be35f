// What goes on by itself in UT2004, once a script has started it.

const RELEVANT = `

defaultproperties
{
	bGameRelevant=True
}`;

const SWING = `// Keeps an actor bobbing or swaying for a script. What is based on the actor goes along.
class PortedSwing extends Info;

var Actor Subject;
var bool bTurns;
// An offset, or else a pitch, yaw and roll.
var vector Reach;
var float Period, StartTime;
var vector Shifted;
var rotator Turned;

function Tick(float DeltaTime)
{
	local vector Now;
	local rotator Aim;

	if (Subject == None || Period <= 0)
	{
		Destroy();
		return;
	}
	Now = Reach * Sin(2 * Pi * FMax(Level.TimeSeconds - StartTime, 0) / Period);
	if (bTurns)
	{
		Aim.Pitch = Now.X;
		Aim.Yaw = Now.Y;
		Aim.Roll = Now.Z;
		Subject.SetRotation(Subject.Rotation + Aim - Turned);
		Turned = Aim;
	}
	else if (Subject.Move(Now - Shifted))
		Shifted = Now;
}${RELEVANT}`;

const SPLINE_MOVER = `// A mover that can also follow a smooth curve through the keys of another.
class PortedSplineMover extends PortedMover;

var Mover Path;
var bool bTurnsWithPath, bHasFollowed;
// This is added to the curve's heading.
var rotator OwnRotation;

function FollowSpline(Mover NewPath)
{
	if (NewPath == None)
		return;
	if (!bHasFollowed)
		OwnRotation = Rotation;
	bHasFollowed = true;
	Pause();
	Move(NewPath.BasePos + NewPath.KeyPos[0] - Location);
	PlanMove(NewPath.BasePos + NewPath.KeyPos[NewPath.NumKeys - 1], MoveTime);
	Path = NewPath;
	Resume();
}

function ZeroSplineRotation()
{
	if (Path != None)
		OwnRotation = rot(0,0,0) - HeadingAt(0);
}

function PlanMove(vector Place, float Seconds)
{
	Path = None;
	Super.PlanMove(Place, Seconds);
}

// A Catmull-Rom curve, which bends at its ends as it does beside them.
function vector PointAt(float Part)
{
	local int Key;
	local float T;
	local vector Way, Leaving, Reaching;

	T = FClamp(Part, 0, 1) * (Path.NumKeys - 1);
	Key = Min(T, Path.NumKeys - 2);
	T -= Key;
	Way = Path.KeyPos[Key + 1] - Path.KeyPos[Key];
	Leaving = Way;
	Reaching = Way;
	if (Key > 0)
		Leaving = (Path.KeyPos[Key + 1] - Path.KeyPos[Key - 1]) / 2;
	if (Key + 2 < Path.NumKeys)
		Reaching = (Path.KeyPos[Key + 2] - Path.KeyPos[Key]) / 2;
	if (Key == 0)
		Leaving = Way * 2 - Reaching;
	else if (Key + 2 == Path.NumKeys)
		Reaching = Way * 2 - Leaving;
	return Path.BasePos + Path.KeyPos[Key] + Way * (T * T * (3 - 2 * T)) + (Leaving * (1 - T) - Reaching * T) * (T * (1 - T));
}

function rotator HeadingAt(float Part)
{
	return rotator(PointAt(Part + 0.002) - PointAt(Part - 0.002));
}

function vector PlaceAt(float Share)
{
	if (Path == None || MoveLeft == 0)
		return Super.PlaceAt(Share);
	return PointAt(PartCovered(Share));
}

function Steer(float Alpha)
{
	Super.Steer(Alpha);
	if (Path == None || MoveLeft == 0 || !bTurnsWithPath)
		return;
	OldRot = OwnRotation + HeadingAt(PartCovered(ShareAt(Alpha)));
	KeyRot[SpareKey] = OldRot - BaseRot;
}

defaultproperties
{
	bTurnsWithPath=True
}`;

const FADE = `// Takes an actor's Light, Sound or Opacity evenly to a value. It gives way as soon as something else changes that.
class PortedFade extends Info;

var Actor Subject;
var name Kind;
var float Value, Shown, Goal, TimeLeft;
var bool bEndsSound;

function float Reading()
{
	if (Kind == 'Light')
		return Subject.LightBrightness / 255.0;
	if (Kind == 'Sound')
		return Subject.SoundVolume / 255.0;
	return Subject.ScaleGlow;
}

function Tick(float DeltaTime)
{
	if (Subject == None || Reading() != Shown || (Kind == 'Light' && Value == Goal))
	{
		Destroy();
		return;
	}
	Value += (Goal - Value) * FMin(DeltaTime / FMax(TimeLeft, 0.001), 1);
	TimeLeft -= DeltaTime;
	if (Kind == 'Light')
		Subject.LightBrightness = 255 * Value;
	else if (Kind == 'Sound')
		Subject.SoundVolume = 255 * Value + 0.5;
	else
		PortedScript(Owner).SetOpacity(Subject, Value);
	Shown = Reading();
	if (TimeLeft > 0)
		return;
	if (bEndsSound)
		Subject.AmbientSound = None;
	Destroy();
}${RELEVANT}`;

const SCREEN = `// Holds the local player's view faded to a colour. The engine would let a flash die away.
class PortedScreen extends Info;

var vector Tint;
var float Opacity, Goal, TimeLeft;

function Tick(float DeltaTime)
{
	local PlayerController PC;

	Opacity += (Goal - Opacity) * FMin(DeltaTime / FMax(TimeLeft, 0.001), 1);
	TimeLeft -= DeltaTime;
	PC = Level.GetLocalPlayerController();
	if (PC != None)
	{
		PC.FlashScale = vect(1,1,1) * (1 - Opacity);
		PC.FlashFog = Tint * Opacity;
	}
	if (TimeLeft <= 0 && Goal == 0)
		Destroy();
}${RELEVANT}`;

export const EFFECT_CLASSES: Readonly<Record<string, string>> = {
  PortedSwing: SWING,
  PortedSplineMover: SPLINE_MOVER,
  PortedFade: FADE,
  PortedScreen: SCREEN,
};

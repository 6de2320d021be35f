// What the ported scripts of a package share.
class PortedScript extends Actor abstract;

var Actor TracedActor;
var vector TracedLocation;
var vector TracedNormal;
var float TracedFraction;
// The outermost frame of the thread that has just begun to wait.
var PortedFrame Waiting;
// And its innermost.
var PortedFrame Sleeper;
var PortedFrame Woken;
var int ThreadCount;
// The number of the thread that has been woken, unless it has been stopped since.
var int WokenThread;
var PortedFrame SpareFrames;

function vector MakeVector(float X, float Y, float Z)
{
	local vector V;

	V.X = X;
	V.Y = Y;
	V.Z = Z;
	return V;
}

// Angles are kept as vectors of pitch, yaw and roll.
function rotator ToRotator(vector V)
{
	local rotator R;

	R.Pitch = V.X;
	R.Yaw = V.Y;
	R.Roll = V.Z;
	return R;
}

function vector AnglesOf(Actor A)
{
	return MakeVector(A.Rotation.Pitch, A.Rotation.Yaw, A.Rotation.Roll);
}

function bool IsPresent(Actor A)
{
	return A != None && !A.bDeleteMe;
}

function PortedKeys KeysOf(Actor A)
{
	local PortedKeys Keys;

	foreach AllActors(class'PortedKeys', Keys)
		if (Keys.Subject == A)
			return Keys;
	Keys = Spawn(class'PortedKeys');
	Keys.Subject = A;
	return Keys;
}

// Gives the part of the line that is clear. An actor's trace passes through that actor.
function float TraceLine(vector From, vector To, Actor A)
{
	if (A == None)
		A = self;
	TracedActor = A.Trace(TracedLocation, TracedNormal, To, From, true);
	TracedFraction = 1;
	if (TracedActor == None)
		TracedLocation = To;
	else if (To != From)
		TracedFraction = VSize(TracedLocation - From) / VSize(To - From);
	return TracedFraction;
}

// A script calls the function of that name, and tells whether it waits again.
function bool CarryOn(string Routine)
{
	return false;
}

// The function returns after this, and is called again when the time is up.
function bool WaitAt(string Routine, int Step, float Seconds)
{
	Waiting = None;
	WaitInCall(Routine, Step);
	Sleeper = Waiting;
	Sleeper.Due = Level.TimeSeconds + FMax(Seconds, 0.001);
	Sleeper.SetTimer(FMax(Seconds, 0.001), false);
	return true;
}

// The function returns after this, and is called again when the one that it called is done.
function bool WaitInCall(string Routine, int Step)
{
	local PortedFrame F;

	F = SpareFrames;
	if (F == None)
		F = Spawn(class'PortedFrame', self);
	SpareFrames = F.Caller;
	F.Routine = Routine;
	F.Step = Step;
	F.Caller = None;
	F.Count = 0;
	if (Waiting != None)
		Waiting.Caller = F;
	Waiting = F;
	return true;
}

// Gives its caller's frame. What it keeps can be read until the next wait.
function PortedFrame FreeFrame(PortedFrame F)
{
	local PortedFrame Caller;

	Caller = F.Caller;
	F.Caller = SpareFrames;
	F.Count = 0;
	F.Number = 0;
	SpareFrames = F;
	return Caller;
}

function Wake(PortedFrame F)
{
	local int Number;

	Number = F.Number;
	WokenThread = Number;
	while (F != None)
	{
		Woken = F;
		F = FreeFrame(F);
		if (CarryOn(Woken.Routine))
		{
			Waiting.Caller = F;
			Sleeper.Number = Number;
			if (WokenThread != Number)
				StopThread(Number);
			break;
		}
	}
	WokenThread = 0;
}

// Takes the result of the call that started a thread.
function int NumberThread(bool bWaits)
{
	ThreadCount++;
	if (bWaits)
		Sleeper.Number = ThreadCount;
	return ThreadCount;
}

function PortedFrame FrameOfThread(int Number)
{
	local PortedFrame F;

	foreach AllActors(class'PortedFrame', F)
		if (F.Owner == self && F.Number == Number && Number != 0)
			return F;
	return None;
}

// One that is running goes on to its next wait.
function StopThread(int Number)
{
	local PortedFrame F;

	if (Number == WokenThread)
		WokenThread = 0;
	F = FrameOfThread(Number);
	if (F != None)
		F.SetTimer(0, false);
	while (F != None)
		F = FreeFrame(F);
}

function bool IsResuming()
{
	return Woken != None;
}

// Where the function left off, or 0 if this is a new call.
function int ResumedStep()
{
	local int Step;

	if (Woken != None)
		Step = Woken.Step;
	Woken = None;
	return Step;
}

function KeepFloat(float Value)
{
	Waiting.Floats[Waiting.Next()] = Value;
}

function float KeptFloat()
{
	return Woken.Floats[Woken.Next()];
}

defaultproperties
{
	bHidden=True
	bGameRelevant=True
	RemoteRole=ROLE_None
}

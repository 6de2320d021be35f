// What the ported scripts of a package share.
class PortedScript extends Actor abstract;

var int ChannelCount;
var float ChannelEnds[32];
var Actor ChannelLoops[32];
// The outermost frame of the thread that has just begun to wait.
var PortedFrame Waiting;
// And its innermost.
var PortedFrame Sleeper;
var PortedFrame Woken;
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

function Notify(int Which, Actor Other, float Amount);

function Actor FindTagged(string S)
{
	local Actor A;

	foreach AllActors(class'Actor', A)
		if (string(A.Tag) ~= S && !A.IsA('PortedRelay'))
			return A;
	return None;
}

function int NewChannel(float Seconds, Actor A)
{
	ChannelCount++;
	ChannelEnds[ChannelCount & 31] = Level.TimeSeconds + Seconds;
	ChannelLoops[ChannelCount & 31] = A;
	return ChannelCount;
}

function int PlaySoundOn(string S, Actor A)
{
	local Sound Loaded;

	if (S != "")
		Loaded = Sound(DynamicLoadObject(S, class'Sound'));
	if (Loaded == None || A == None)
		return -1;
	A.PlaySound(Loaded);
	return NewChannel(GetSoundDuration(Loaded), None);
}

function int LoopSoundOn(string S, Actor A)
{
	if (S == "" || A == None)
		return -1;
	A.AmbientSound = None;
	A.SoundVolume = 255;
	A.AmbientSound = Sound(DynamicLoadObject(S, class'Sound'));
	return NewChannel(0, A);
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

function KeepInt(int Value)
{
	Waiting.Ints[Waiting.Next()] = Value;
}

function int KeptInt()
{
	return Woken.Ints[Woken.Next()];
}

defaultproperties
{
	bHidden=True
	bGameRelevant=True
	RemoteRole=ROLE_None
}

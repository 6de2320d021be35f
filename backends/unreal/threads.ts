import { MOST_KEPT } from "../../src/port/waits/as-frames.js";

const KEPT_TYPES = { Int: "int", Float: "float", Text: "string", Vector: "vector", Actor: "Actor" };

export const FRAME_CLASS = `// Where a function of a script stands while its thread waits, and the variables that it will need.
class PortedFrame extends Info;

var string Routine;
var int Step;
var PortedFrame Caller;
var float Due;
// Of the thread, in its innermost frame, if the script has kept it.
var int Number;
var int Count;
${Object.entries(KEPT_TYPES)
  .map(([word, type]) => `var ${type} ${word}s[${MOST_KEPT}];`)
  .join("\n")}

function int Next()
{
	Count++;
	return Count - 1;
}

// A timer counts the whole of the tick in which it was set, if its actor has that tick still to come.
function Timer()
{
	if (Due - Level.TimeSeconds > 0.0005)
		SetTimer(Due - Level.TimeSeconds, false);
	else
		PortedScript(Owner).Wake(self);
}

defaultproperties
{
	bGameRelevant=True
}`;

/** Pieces of the library. */
export const THREAD_PIECES = `
// The outermost frame of the thread that has just begun to wait.
var PortedFrame Waiting;

// And its innermost.
var PortedFrame Sleeper;

var PortedFrame Woken;

var int ThreadCount;

// The number of the thread that has been woken, unless it has been stopped since.
var int WokenThread;

var PortedFrame SpareFrames;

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

function bool IsThreadAlive(int Number)
{
	return Number != 0 && (Number == WokenThread || FrameOfThread(Number) != None);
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
${Object.entries(KEPT_TYPES)
  .map(
    ([word, type]) => `
function Keep${word}(${type} Value)
{
	Waiting.${word}s[Waiting.Next()] = Value;
}

function ${type} Kept${word}()
{
	return Woken.${word}s[Woken.Next()];
}
`,
  )
  .join("")}`;

const ZEROS: Readonly<Record<string, string>> = { bool: "false", string: '""', vector: "vect(0,0,0)", Actor: "None" };

/**
 * The function that calls each of a class's functions that wait again, by the name in its frame, where its arguments
 * are too. It is made from their text, since a shared class has nothing else of those that earlier ports put there.
 */
export function carryOnFor(functions: readonly string[]): string[] {
  const cases = functions.flatMap((code) => {
    const [, result, name, parameters = ""] = /^[\0\d]*function (bool )?(\w+)\((.*)\)/m.exec(code) ?? [];
    if (!/^\t[\0\d]*switch \(ResumedStep\(\)\)/m.test(code)) return [];
    const zeros = parameters.match(/\w+(?= \w)/g)?.map((type) => ZEROS[type] ?? "0") ?? [];
    const call = `${name}(${zeros.join(", ")});`;
    return [`\t\tcase "${name}":`, ...(result ? [`\t\t\treturn ${call}`] : [`\t\t\t${call}`, "\t\t\treturn false;"])];
  });
  if (cases.length === 0) return [];
  return [
    "// Carries on with a function that has waited, and tells whether it waits again.",
    ...["function bool CarryOn(string Routine)", "{", "\tswitch (Routine)", "\t{", ...cases, "\t}"],
    ...["\treturn Super.CarryOn(Routine);", "}"],
  ];
}

import type { Intrinsic, Operation } from "../../ir/intrinsics.js";
import { DYNAMIC, FLOAT, INT, STRING, VECTOR, VOID, type Type } from "../../ir/types.js";
import type { HandleKind } from "./games.js";
import { irType, methodName, VERBS, type Verb } from "./verbs.js";

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

/** Verbs that the IR's own operators express. */
export const OPERATOR_VERBS =
  words(`VectorAdd VectorSub VectorScale VectorDot VectorCross VectorSet VectorX VectorY VectorZ
  VectorEqual BitSet BitTest BitClear`);
/** Verbs that are functions of their arguments alone. */
const FUNCTION_VERBS = words("VectorLen VectorDist VectorNorm Sin Cos Tan ArcTan Pow Abs Round Truncate");
/** Verbs about the script itself, its clock and its text, which the runtime's `Cog` class has. */
const SCRIPT_VERBS =
  words(`Sleep SetPulse SetTimer SetTimerEx KillTimerEx Reset SendMessage SendMessageEx SendTrigger ReturnEx
  GetParam SetParam GetSenderId GetSenderRef GetSenderType GetSourceRef GetSourceType GetSelfCog GetMasterCog SetMasterCog
  HeapNew HeapSet HeapGet HeapFree Rand RandVec RandBetween GetLevelTime GetGameTime GetFlexGameTime Print PrintInt PrintFlex
  PrintHex PrintVector jkStringClear jkStringOutput jkStringConcatAsciiString jkStringConcatInt jkStringConcatFlex
  jkStringConcatVector jkStringConcatSpace jkStringConcatFormattedInt jkStringConcatFormattedFlex jkStringConcatPlayerName
  jkStringConcatUniString`);
/** These look at what kind of value they were given. */
const TAKE_ANY_VALUE = words("Print PrintVector jkStringConcatVector jkStringConcatAsciiString");

const OPERATIONS: Readonly<Record<string, Operation>> = {
  Sleep: "wait",
  SetPulse: "setTimer",
  SetTimer: "setTimer",
  SetTimerEx: "setTimer",
  KillTimerEx: "setTimer",
  Print: "print",
};

export function isHostVerb({ name }: Verb): boolean {
  return !OPERATOR_VERBS.has(name) && !FUNCTION_VERBS.has(name) && !SCRIPT_VERBS.has(name);
}

/** The verb may run a handler of the calling script before it returns. */
export function canReenter({ name, waits }: Verb): boolean {
  return waits || /^(Send|DamageThing|TakeItem)/.test(name);
}

/** Verbs that only store a value, or start what a later frame carries on. The engine sends no message from them. */
const QUIET_VERBS = [
  /^(?:jk|ai)?(?:Set|Clear)\w*(?:Flags|Cel|Light|Tint|Thrust|Vel|Adjoins|Alpha|Mode|Model|Mass|Look|UserData)$/i,
  /^(?:jk)?(?:Play|Stop|Change)(?:Sound|Key|PovKey)|^(?:jk)?Print|^jkString|^Heap|^Slide|^Load|^Rand|Anim$/i,
  /^(?:Sector|Surface|Thing)(?:Light|Thrust|Adjoins)$|^(?:Capture|Release)Thing$|^(?:Set|Kill)Timer|^SetPulse$/i,
  /^(?:ReturnEx|SetParam|MoveToFrame|ApplyForce|AddThingVel|AddDynamicTint|(?:First|Next)ThingInView)$/i,
];

/** The new thing's own cog hears of it, as do those of its sector. They in turn may send what cogs send each other. */
const AT_CREATION = /^(?:created|entered|splash|trigger|user\d|global\d)$/i;

/** Whether the calling script's handler of the message could run before the verb returns. When in doubt, it could. */
export function mayDeliver({ name, effect, waits }: Intrinsic, message: string): boolean {
  if (waits) return true;
  if (/^CreateThing/i.test(name)) return AT_CREATION.test(message);
  return effect === "writes" && !QUIET_VERBS.some((pattern) => pattern.test(name));
}

/** What a script's class inherits, so that its own names must differ. */
export const INHERITED_NAMES: readonly string[] = [
  ...new Set(VERBS.filter(({ name }) => SCRIPT_VERBS.has(name)).map(methodName)),
  ..."engine load globals resets arrayAt valuesAt unknownVerb".split(" "),
];

const intrinsics = new Map<Verb, Intrinsic>();

/** Unless its `access` is `import`, it takes the script as its first argument. */
export function verbIntrinsic(verb: Verb): Intrinsic {
  const known = intrinsics.get(verb);
  if (known) return known;
  const { name } = verb;
  const isFunction = FUNCTION_VERBS.has(name);
  const onlyReads = /^(jk)?(AI)?(Get|Is|Has)|^(HeapGet|SurfaceCenter|(Next|First|Prev)ThingInSector)$/.test(name);
  const intrinsic: Intrinsic = {
    name: methodName(verb),
    parameters: TAKE_ANY_VALUE.has(name) ? [DYNAMIC] : verb.parameters.map(irType),
    result: irType(verb.result),
    access: isFunction ? "import" : "receiver",
    effect: isFunction ? "pure" : onlyReads ? "reads" : "writes",
    ...(name !== "HeapSet" && { roundsArguments: true }),
    ...(isHostVerb(verb) && { host: true, path: ["engine"] }),
    ...(verb.waits && { waits: true }),
    ...(OPERATIONS[name] && { operation: OPERATIONS[name] }),
  };
  intrinsics.set(verb, intrinsic);
  return intrinsic;
}

function pure(name: string, parameters: readonly Type[], result: Type): Intrinsic {
  return { name, parameters, result, access: "import", effect: "pure" };
}

function onScript(name: string, parameters: readonly Type[], result: Type): Intrinsic {
  return { name, parameters, result, access: "receiver", effect: "reads" };
}

export const TO_INT = pure("toInt", [DYNAMIC], INT);
export const TO_FLEX = pure("toFlex", [DYNAMIC], FLOAT);
export const TO_VECTOR = pure("toVector", [DYNAMIC], VECTOR);
export const TO_TEXT = pure("toText", [DYNAMIC], STRING);
/** Gives 0 for a divisor of 0. */
export const DIVIDE: Intrinsic = { ...pure("divide", [FLOAT, FLOAT], FLOAT), unrounded: true };
export const DEFINE_COG: Intrinsic = { ...pure("defineCog", [], VOID), effect: "writes" };
export const GLOBALS: Intrinsic = {
  ...onScript("globals", [], { kind: "array", element: DYNAMIC, length: 16 }),
  property: true,
};
/** How often the script has called `Reset`. */
export const RESETS: Intrinsic = { ...onScript("resets", [], INT), property: true };
export const UNKNOWN_VERB: Intrinsic = {
  ...onScript("unknownVerb", [STRING], VOID),
  effect: "writes",
  roundsArguments: true,
};
export const ARRAY_AT = onScript("arrayAt", [STRING], { kind: "array", element: DYNAMIC });
export const VALUES_AT = onScript("valuesAt", [STRING], { kind: "array", element: DYNAMIC });

/** A member of one of the runtime's sets of flags and enums. */
export function namedValue(set: string, name: string): Intrinsic {
  return { ...pure(name, [], INT), path: [set], property: true };
}

export function messageNumber(name: string): Intrinsic {
  return namedValue("Message", name);
}

export function assetLoader(kind: HandleKind): Intrinsic {
  return { ...onScript(kind, [STRING], irType(kind)), path: ["load"], host: true };
}

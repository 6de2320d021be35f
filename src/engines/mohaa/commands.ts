import type { Intrinsic } from "../../ir/intrinsics.js";
import { BOOL, DYNAMIC, FLOAT, INT, STRING, VECTOR, VOID, type Type } from "../../ir/types.js";
import { commandsNamed, WAITING_COMMANDS } from "./classes.js";
import { imported, LISTENER, SIGNAL_WAITS, STARTERS, TELL, THROW, TO_TEXT } from "./intrinsics.js";
import type { Kind } from "./refinements.js";

function family(
  names: string,
  parameters: readonly Type[],
  result: Type,
  more?: Partial<Intrinsic>,
): [string, Intrinsic][] {
  return names.split(" ").map((name) => [name, imported(name, parameters, result, more)]);
}

const WRITES = { effect: "writes" } as const;

/** The commands without a receiver that the runtime carries out itself, by the script's name for them. */
export const LIBRARY: ReadonlyMap<string, Intrinsic> = new Map([
  ...family("abs acos asin atan ceil cos cosh exp floor log log10 sin sinh sqrt tan tanh", [FLOAT], FLOAT),
  ...family("atan2 fmod pow", [FLOAT, FLOAT], FLOAT),
  ...family("randomint", [INT], INT, WRITES),
  ...family("randomfloat", [FLOAT], FLOAT, WRITES),
  ...family("angles_toforward angles_toleft angles_toup vector_normalize vector_toangles", [VECTOR], VECTOR),
  ...family("vector_add vector_cross vector_subtract", [VECTOR, VECTOR], VECTOR),
  ...family("vector_scale", [VECTOR, FLOAT], VECTOR),
  ...family("vector_length", [VECTOR], FLOAT),
  ...family("vector_dot", [VECTOR, VECTOR], FLOAT),
  ...family("vector_within", [VECTOR, VECTOR, FLOAT], BOOL),
  ...family("vector_closer", [VECTOR, VECTOR, VECTOR], BOOL),
  ...family("isalive isarray isdefined", [DYNAMIC], BOOL, { effect: "reads" }),
  ...family("getarraykeys getarrayvalues", [DYNAMIC], DYNAMIC, { effect: "reads" }),
  ...family("chartoint", [STRING], INT),
  ...family("createlistener", [], LISTENER, WRITES),
  ...family("spawn", [STRING], LISTENER, { ...WRITES, host: true }),
  ...family("print println", [], VOID, { ...WRITES, operation: "print" }),
  ...family("wait", [FLOAT], VOID, { ...WRITES, waits: true, operation: "wait" }),
  ...family("waitframe", [], VOID, { ...WRITES, waits: true, operation: "waitFrame" }),
  ...family("pause", [], VOID, { ...WRITES, waits: true }),
  ["int", imported("toInt", [FLOAT], INT)],
  ["float", imported("toFloat", [FLOAT], FLOAT)],
  ["bool", imported("toBool", [FLOAT], BOOL)],
  ["string", TO_TEXT],
  ["typeof", imported("typeName", [DYNAMIC], STRING, { effect: "reads" })],
  ["throw", THROW],
  ["delaythrow", THROW],
]);

/** What every object does by itself, whatever the host. */
const OBJECT_COMMANDS: ReadonlySet<string> = new Set(
  "cancelfor commanddelay delaythrow end endon goto inheritsfrom isinheritedby notify throw unregister".split(" "),
);
export const REMOVALS: ReadonlySet<string> = new Set(["delete", "immediateremove", "remove"]);

/** Whether a class leaves the command to the host. */
export function isHostCommand(name: string, owner: string): boolean {
  if (owner !== "ScriptThread" && owner !== "Listener") return true;
  return ![LIBRARY, OBJECT_COMMANDS, REMOVALS, STARTERS, SIGNAL_WAITS].some((own) => own.has(name));
}

/** The world's commands that always give a string. */
export const TEXT_COMMANDS: ReadonlySet<string> = new Set(["getcvar", "loc_convert_string"]);
const PRINTS = /^(?:iprintln(?:bold)?(?:_noloc)?|[dm]println|mprint|conprintf)$/;

const TYPES: Partial<Record<Kind, Type>> = { int: INT, float: FLOAT, bool: INT, string: STRING, vector: VECTOR };
const CACHE = new Map<string, Intrinsic>();

/**
 * A command that is dispatched at run time: `tell(receiver).name(...)`, or without a receiver `engine.name(...)`.
 * Its parameters are typed where all the classes that have it agree. Undefined if the game has no such command.
 */
export function commandIntrinsic(name: string, hasReceiver: boolean): Intrinsic | undefined {
  const key = `${name} ${hasReceiver}`;
  const declared = commandsNamed(name);
  const [first] = declared;
  if (!first || CACHE.has(key)) return CACHE.get(key);
  const parameters = first.parameters.map(({ kind }, index) =>
    declared.every((other) => other.parameters[index]?.kind === kind) ? (TYPES[kind] ?? DYNAMIC) : DYNAMIC,
  );
  const givesValue = declared.some(({ result }) => result);
  const intrinsic: Intrinsic = {
    name,
    parameters: hasReceiver ? [TELL.result, ...parameters] : parameters,
    result: !hasReceiver && TEXT_COMMANDS.has(name) ? STRING : givesValue ? DYNAMIC : VOID,
    ...(hasReceiver ? { access: "receiver" } : { access: "import", path: ["engine"] }),
    effect: "writes",
    roundsArguments: true,
    ...(!OBJECT_COMMANDS.has(name) && { host: true }),
    ...(WAITING_COMMANDS.has(name) && { waits: true }),
    ...(PRINTS.test(name) && { operation: "print" }),
  };
  CACHE.set(key, intrinsic);
  return intrinsic;
}

/** A command that is in no table. Takes the receiver, the name, and the arguments. */
export const SEND = imported("send", [DYNAMIC, STRING], DYNAMIC, { ...WRITES, host: true });

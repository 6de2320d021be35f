import type { Intrinsic } from "../../ir/intrinsics.js";
import { BOOL, DYNAMIC, FLOAT, INT, STRING, VOID, type Type } from "../../ir/types.js";
import { FIELD_NAMES } from "./classes.js";

// The language's own parts. Where a use has more arguments than `parameters`, the rest are dynamic.

/** An object, NULL, or the list of entities that share a target name. */
export const LISTENER: Type = { kind: "opaque", name: "Listener" };
export const SCRIPT: Type = { kind: "opaque", name: "Script" };

export function imported(
  name: string,
  parameters: readonly Type[],
  result: Type,
  more: Partial<Intrinsic> = {},
): Intrinsic {
  return { name, parameters, result, access: "import", effect: "pure", roundsArguments: true, ...more };
}

const READS = { effect: "reads" } as const;
const WRITES = { effect: "writes" } as const;
const WAITS = { effect: "writes", waits: true } as const;

function scope(name: string): Intrinsic {
  return imported(name, [], LISTENER, { property: true });
}

export const SCOPES = {
  local: scope("local"),
  group: scope("group"),
  level: scope("level"),
  game: scope("game"),
  parm: scope("parm"),
  self: scope("self"),
} as const;

/** NULL where a `LISTENER` is wanted. */
export const NULL = scope("NULL");
/** `$name`. */
export const TARGET = imported("$", [STRING], LISTENER, READS);
/** Any value as the holder of fields. */
export const AS_OBJECT = imported("obj", [DYNAMIC], LISTENER);
/** Any value as the receiver of a command. */
export const TELL = imported("tell", [DYNAMIC], { kind: "opaque", name: "Commands" });

const FIELDS = new Map<string, Intrinsic>();

/** `object.name`. One name is always one intrinsic. */
export function fieldNamed(name: string): Intrinsic {
  const host = FIELD_NAMES.has(name) && ({ host: true } as const);
  const field =
    FIELDS.get(name) ?? imported(name, [LISTENER], DYNAMIC, { access: "receiver", property: true, ...READS, ...host });
  FIELDS.set(name, field);
  return field;
}

export function isField({ access, property }: Intrinsic): boolean {
  return access === "receiver" && property === true;
}

/** A field whose name cannot follow a dot in other languages. */
export const QUOTED_FIELD = imported("getField", [DYNAMIC, STRING], DYNAMIC, {
  ...READS,
  setter: imported("setField", [DYNAMIC, STRING, DYNAMIC], DYNAMIC, WRITES),
});

/** Takes a container and one key for each pair of brackets. */
export const ELEMENT = imported("at", [DYNAMIC], DYNAMIC, READS);
/** Takes a container, keys and a value. Gives the container, which is new if it was NIL, a string or a vector. */
export const PUT = imported("put", [DYNAMIC], DYNAMIC, WRITES);
/** Takes an object, the name of one of the engine's fields, keys and a value. The engine hands out copies of those. */
export const PUT_IN_FIELD = imported("putInField", [DYNAMIC, STRING], VOID, WRITES);
export const SIZE = imported("sizeOf", [DYNAMIC], INT, READS);
/** The same, of something that a typed scope has given. */
export const OWN_SIZE = imported("size", [DYNAMIC], INT, { access: "receiver", property: true, ...READS });
/** `a::b::c`, and the rows of `makeArray`. */
export const CONST_ARRAY = imported("constArray", [], DYNAMIC);

export const IS_TRUE = imported("isTrue", [FLOAT], BOOL, READS);
export const TO_TEXT = imported("toText", [DYNAMIC], STRING, READS);
/** Keeps a float that happens to be whole apart from an int. */
export const BOX_FLOAT = imported("float", [FLOAT], DYNAMIC);
export const COORDINATE = imported("coordinate", [DYNAMIC], FLOAT);

function operator(name: string, result: Type = DYNAMIC, operand: Type = DYNAMIC): Intrinsic {
  return imported(name, [operand, operand], result);
}

/** The operators on values of any type, under the IR's names for them. */
export const OPERATORS = {
  add: operator("add"),
  subtract: operator("subtract"),
  multiply: operator("multiply"),
  divide: operator("divide"),
  remainder: operator("remainder"),
  bitAnd: operator("bitAnd"),
  bitOr: operator("bitOr"),
  bitXor: operator("bitXor"),
  shiftLeft: operator("shiftLeft"),
  shiftRight: operator("shiftRight"),
  equal: operator("equals", BOOL),
  less: operator("less", BOOL),
  lessOrEqual: operator("lessOrEqual", BOOL),
  greater: operator("greater", BOOL),
  greaterOrEqual: operator("greaterOrEqual", BOOL),
} as const;
export const NEGATE = imported("negate", [DYNAMIC], DYNAMIC);
export const BIT_NOT = imported("bitNot", [DYNAMIC], DYNAMIC);
/** `++` and `--`, which leave NIL alone. */
export const INCREMENT = operator("increment");
export const DECREMENT = operator("decrement");
/** For a divisor that may be zero, which leaves the left operand. */
export const CHECKED = {
  divide: { int: operator("divideInts", INT, INT), float: operator("divideFloats", FLOAT, FLOAT) },
  remainder: { int: operator("remainderInts", INT, INT), float: operator("remainderFloats", FLOAT, FLOAT) },
} as const;

/** The ways to start a thread, without a receiver and with one. */
export interface Starter {
  readonly plain: Intrinsic;
  readonly on: Intrinsic;
  /** A lone string names a file, not a label. */
  readonly takesFile: boolean;
}

function starter(name: string): [string, Starter] {
  const effects = name.startsWith("wait") ? ({ ...WAITS, operation: "join" } as const) : WRITES;
  // A typed parameter trusts its float to be rounded, so these do not round their arguments.
  const plain: Intrinsic = { name, parameters: [], result: DYNAMIC, access: "import", ...effects };
  return [name, { plain, on: { ...plain, name: `${name}On` }, takesFile: name.endsWith("exec") }];
}

export const STARTERS: ReadonlyMap<string, Starter> = new Map(
  ["thread", "waitthread", "exec", "waitexec"].map(starter),
);

/** These take the object first. */
const WAITTILL = imported("waittill", [DYNAMIC, STRING], VOID, WAITS);
const WAITTILL_TIMEOUT = imported("waittillTimeout", [DYNAMIC, FLOAT, STRING], VOID, WAITS);
export const SIGNAL_WAITS: ReadonlyMap<string, Intrinsic> = new Map([
  ["waittill", WAITTILL],
  ["waittill_any", WAITTILL],
  ["waittill_timeout", WAITTILL_TIMEOUT],
  ["waittill_any_timeout", WAITTILL_TIMEOUT],
]);

/** The next of the thread's arguments that no label has taken. */
export const NEXT_ARGUMENT = imported("nextArgument", [], DYNAMIC, WRITES);
export const PASS_ARGUMENTS = imported("passArguments", [], VOID, WRITES);
export const THROW = imported("throwLabel", [STRING], VOID, { ...WRITES, operation: "leave" });
/** Takes what was caught and the labels of the `catch`. Gives the one that was thrown, or throws on. */
export const CAUGHT_LABEL = imported("caughtLabel", [DYNAMIC], STRING, WRITES);
export const MISSING_LABEL = imported("missingLabel", [STRING], VOID, WRITES);
/** Takes the file's path, its top, and a record of its labels. */
export const DEFINE_SCRIPT = imported("defineScript", [STRING], SCRIPT);

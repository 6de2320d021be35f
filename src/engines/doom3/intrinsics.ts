import type { Intrinsic, Operation } from "../../ir/intrinsics.js";
import type { TypeSymbol } from "../../ir/symbols.js";
import { BOOL, FLOAT, STRING, VECTOR, VOID, type Type } from "../../ir/types.js";
import {
  EVENTS,
  isEntityEvent,
  isHostEvent,
  PURE_EVENTS,
  WAITING_EVENTS,
  type EngineEvent,
  type EventType,
} from "./events.js";

/** The runtime's class of entities. Every script object descends from it. */
export const ENTITY_CLASS: TypeSymbol = { kind: "type", name: "Entity" };
export const ENTITY: Type = { kind: "object", symbol: ENTITY_CLASS };
/** What an event is called on: an entity, or `sys`. */
export const RECEIVER: Type = { kind: "opaque", name: "Receiver" };
const ANYTHING: Type = { kind: "opaque", name: "Value" };

/** What every entity has already, so that no field or method can be named so. */
export const ENTITY_MEMBERS: readonly string[] = [
  ...[...EVENTS.values()].filter(isEntityEvent).map(({ name }) => name),
  ...Object.getOwnPropertyNames(Object.prototype),
  "info",
];

const SCRIPT_TYPES: Readonly<Record<EventType, Type>> = {
  void: VOID,
  int: FLOAT,
  float: FLOAT,
  vector: VECTOR,
  string: STRING,
  entity: ENTITY,
  "entity?": ENTITY,
  boolean: BOOL,
};

export function scriptType(type: EventType): Type {
  return SCRIPT_TYPES[type];
}

function helper(name: string, parameters: Type[], result: Type, more: Partial<Intrinsic> = {}): Intrinsic {
  return { name, parameters, result, access: "import", effect: "pure", ...more };
}

export const SYS = helper("sys", [], RECEIVER, { property: true });
/** `$name`. */
export const NAMED_ENTITY = helper("entity", [STRING], ENTITY, { effect: "reads", host: true });
/** False for null and for an entity that has been removed. */
export const EXISTS = helper("exists", [ENTITY], BOOL, { effect: "reads" });
/** Takes an entity and a class, and gives null unless the entity's script object is of that class. */
export const AS_OBJECT = helper("asObject", [ENTITY, ANYTHING], ENTITY, { effect: "reads" });
/** Stands in for a null receiver, so that an event's arguments are still evaluated. */
export const OR_NOBODY = helper("orNobody", [ENTITY], { kind: "object", symbol: ENTITY_CLASS, present: true });
/** A float as a condition, in which minus zero is true. */
export const HAS_BITS = helper("hasBits", [FLOAT], BOOL);
export const DIVIDE = helper("divide", [FLOAT, FLOAT], FLOAT, { roundsArguments: true, plainName: "plainDivide" });
export const DIVIDE_VECTOR = helper("divideVector", [VECTOR, FLOAT], VECTOR, { roundsArguments: true });
export const MODULO = helper("modulo", [FLOAT, FLOAT], FLOAT);
/** `%=`, which treats a zero divisor differently. */
export const MODULO_ASSIGNED = helper("moduloAssigned", [FLOAT, FLOAT], FLOAT);
export const CLIP = helper("clip", [STRING], STRING);
export const FLOAT_TEXT = helper("floatText", [FLOAT], STRING, { roundsArguments: true });
export const VECTOR_TEXT = helper("vectorText", [VECTOR], STRING);
export const BOOLEAN_TEXT = helper("booleanText", [BOOL], STRING);
export const THREAD = helper("thread", [], FLOAT, { effect: "writes" });
/** Its context is the name of the thread. */
export const METHOD_THREAD = helper("methodThread", [STRING], FLOAT, { effect: "writes" });
/** Makes a module's functions and objects known by their script names. */
export const REGISTER = helper("register", [ANYTHING], VOID, { effect: "writes" });
export const ON_NEW_GAME = helper("onNewGame", [ANYTHING], VOID, { effect: "writes" });
export const COUNT_UTF8_BYTES = helper("countUtf8Bytes", [], VOID, { effect: "writes" });
/** A function by its script name, for calling one whose module loads later. */
export const DEFINED_LATER = helper("definedLater", [STRING], ANYTHING, { effect: "reads" });
/** An event outside the table. It takes the receiver, the name, the arguments and, unless it is void, the zero. */
export const CUSTOM_EVENT = helper("customEvent", [RECEIVER, STRING, ANYTHING], ANYTHING, {
  effect: "writes",
  host: true,
});

const OPERATIONS: Readonly<Record<string, Operation>> = {
  wait: "wait",
  waitFrame: "waitFrame",
  waitForThread: "join",
  print: "print",
  println: "print",
  error: "leave",
  weaponState: "gotoState",
  setState: "gotoState",
};

const QUESTION =
  /^(get(?!Random)|is|has|can[A-Z]|num|in[A-Z]|Spawn|distanceTo|anim(Done|Length|Distance)|ammo|clipSize|totalAmmo|enemyRange|facingIdeal|touches|moveStatus|autoReload|influenceActive)/;

function effectOf({ name, parameters, result }: EngineEvent): Intrinsic["effect"] {
  if (PURE_EVENTS.has(name)) return "pure";
  const canEndThread = parameters.some(({ type }) => type === "entity");
  return result !== "void" && !canEndThread && QUESTION.test(name) ? "reads" : "writes";
}

const known = new Map<string, Intrinsic>();

/** `sys.name(...)`, or `entity.name(...)` with the entity as the first argument. Events cut their string arguments. */
export function eventIntrinsic(event: EngineEvent, on: "sys" | "entity"): Intrinsic {
  const { name } = event;
  const made = known.get(`${on}.${name}`);
  if (made) return made;
  const parameters = event.parameters.map(({ type }) => scriptType(type));
  const operation = OPERATIONS[name];
  const intrinsic: Intrinsic = {
    name,
    result: scriptType(event.result),
    effect: effectOf(event),
    roundsArguments: true,
    ...(on === "sys"
      ? { access: "import", path: ["sys"], parameters }
      : { access: "receiver", parameters: [ENTITY, ...parameters] }),
    ...(isHostEvent(event) && { host: true }),
    ...(WAITING_EVENTS.has(name) && { waits: true }),
    ...(operation && { operation }),
  };
  known.set(`${on}.${name}`, intrinsic);
  return intrinsic;
}

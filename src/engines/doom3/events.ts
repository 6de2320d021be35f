import { EVENT_TABLE, type EventTable } from "./event-table.js";
import type { Game } from "./games.js";

/** An `int` is a float in script, truncated on the way. A null `entity` ends the thread, while `entity?` accepts it. */
export type EventType = "void" | "int" | "float" | "vector" | "string" | "entity" | "entity?" | "boolean";

export interface EventParameter {
  readonly name: string;
  readonly type: EventType;
}

export interface EngineEvent {
  readonly name: string;
  /** The C++ classes that answer it. `sys` is an `idThread`. */
  readonly classes: readonly string[];
  readonly parameters: readonly EventParameter[];
  readonly result: EventType;
  /** It came with Resurrection of Evil. */
  readonly expansion?: boolean;
  /** The game's own scripts do not declare it. */
  readonly undeclared?: boolean;
}

export const SYSTEM_CLASS = "idThread";

/** The letters of an `idEventDef`. */
export const TYPE_LETTERS: Readonly<Record<string, EventType>> = {
  d: "int",
  f: "float",
  v: "vector",
  s: "string",
  e: "entity",
  E: "entity?",
};

/** Reads `type name, type name`. */
export function readParameters(list: string): EventParameter[] {
  return [...list.matchAll(/([\w?]+)\s+(\w+)/g)].map(([, type, name = ""]) => ({ name, type: type as EventType }));
}

export function readEvents(table: EventTable): (readonly [string, EngineEvent])[] {
  return table.flatMap(([classes, rows]) =>
    rows.map((row) => {
      const [, result, name = "", list = "", marks = ""] = /^(\w+) (\w+)\((.*)\)(.*)$/.exec(row) ?? [];
      const event = {
        name,
        classes: classes.split(" "),
        parameters: readParameters(list),
        result: result as EventType,
        expansion: marks.includes("roe"),
        undeclared: marks.includes("undeclared"),
      };
      return [name, event] as const;
    }),
  );
}

export const EVENTS: ReadonlyMap<string, EngineEvent> = new Map(readEvents(EVENT_TABLE));

export function isInGame({ expansion }: EngineEvent, game: Game): boolean {
  return !expansion || game !== "d3";
}

export function isSystemEvent({ classes }: EngineEvent): boolean {
  return classes.includes(SYSTEM_CLASS);
}

export function isEntityEvent({ classes }: EngineEvent): boolean {
  return classes.some((name) => name !== SYSTEM_CLASS);
}

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

/** Events whose result follows from their arguments. */
export const PURE_EVENTS = words(`acos angToForward angToRight angToUp asin cos CrossProduct DotProduct rotateVector sin
  sqrt strLeft strLength strMid strRight strSkip strToFloat vecLength vecNormalize VecToAngles VecToOrthoBasisAngles`);

const THREAD_EVENTS = words(`assert callFunction clearSignalThread error getFrameTime getTicsPerSecond getTime
  hasFunction killthread onSignal pause print println random randomInt terminate threadname wait waitForThread waitFrame
  warning`);

export const WAITING_EVENTS = words(
  "callFunction pause shrivel wait waitAction waitFor waitForThread waitFrame waitMove",
);

/** Events that name a method of the script object, with the position of that name. */
export const STATE_EVENTS: ReadonlyMap<string, number> = new Map([
  ["weaponState", 0],
  ["setState", 0],
  ["setNextState", 0],
  ["animState", 1],
  ["callFunction", 0],
]);

/** Whether it touches the world. The others belong to the language, and the runtime supplies them. */
export function isHostEvent({ name }: EngineEvent): boolean {
  return !PURE_EVENTS.has(name) && !THREAD_EVENTS.has(name);
}

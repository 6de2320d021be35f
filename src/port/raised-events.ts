import type { Expression } from "../ir/expressions.js";
import type { EventName } from "./concept-table.js";
import { conceptOf } from "./concepts.js";

const HARM: readonly EventName[] = ["damaged", "killed", "removed"];
const MOVE: readonly EventName[] = ["enter", "exit", "cross", "touch", "taken"];
const HALT: readonly EventName[] = ["arrived"];

/** The events that an engine may send before a concept is over. */
const RAISED: Readonly<Partial<Record<string, readonly EventName[]>>> = {
  trigger: ["trigger", "use"],
  remove: ["removed", "exit"],
  damage: HARM,
  radiusDamage: HARM,
  kill: HARM,
  setHealth: HARM,
  fire: [...HARM, "touch"],
  spawn: ["spawned", ...MOVE],
  spawnAt: ["spawned", ...MOVE],
  setPosition: MOVE,
  setLocalPosition: MOVE,
  teleport: MOVE,
  attach: MOVE,
  detach: MOVE,
  stop: HALT,
  haltMove: HALT,
  haltTurn: HALT,
};

export function eventsRaisedBy(node: Expression): readonly EventName[] {
  return RAISED[conceptOf(node)?.name ?? ""] ?? [];
}

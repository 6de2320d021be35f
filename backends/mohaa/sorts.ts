import type { Role } from "../../src/port/setting.js";

/**
 * What an entity of a port is in the game. An `object` is a script object, and a `rider` is one that moves while it is
 * bound. A `zone` is a trigger that only notices visitors.
 */
export type Sort = "player" | "actor" | "door" | "trigger" | "zone" | "object" | "rider" | "shot" | "world" | "unknown";

export const FRAME_MOVES = ["moveToFrame", "moveThroughFrames"];
export const SWINGS = ["bob", "sway", "followSpline"];
export const MOVES = ["moveTo", "moveBy", "moveToEntity", "followPath", "rotateAbout", ...FRAME_MOVES, ...SWINGS];
export const TURNS = ["rotateTo", "rotateBy", "rotateAbout"];
const DOOR_USES = ["setOpen", "isOpen", "setLocked", "isLocked"];
/** What a trigger cannot be made to do. */
const BODILY_USES = [
  ...["health", "maxHealth", "setHealth", "setMaxHealth", "heal", "isAlive", "isSolid", "setPortalOpen"],
  ...["setVelocity", "addVelocity", "setSpin", "localPosition", "setLocalPosition"],
];
export const MODEL_USES = ["setModel", "playAnimation", "loopAnimation", "stopAnimation", "waitForAnimation"];
const SORT_OF_SOURCE: Readonly<Record<string, Sort>> = { spawnMarker: "object", fire: "shot" };

export function usesAny({ uses }: Role, ...concepts: readonly string[]): boolean {
  return concepts.some((name) => uses.has(name));
}

export function isLamp(role: Role): boolean {
  return role.fixture.light !== undefined || usesAny(role, "setLight", "fadeLight", "setLightRadius");
}

export function sortOf(role: Role | string): Sort {
  if (typeof role === "string") return SORT_OF_SOURCE[role] ?? "unknown";
  const { kind, className, door, trigger, parent } = role.fixture;
  const moves = usesAny(role, ...MOVES, ...TURNS);
  if (className === "worldspawn") return "world";
  if (kind === "player") return "player";
  if (kind === "character") return "actor";
  if (door ?? (usesAny(role, ...DOOR_USES) && !moves)) return "door";
  if (trigger && !moves && role.fixture.visible !== true && kind !== "mover") return "trigger";
  const needsBody = moves || isLamp(role) || role.events.has("trigger") || usesAny(role, ...BODILY_USES);
  if (kind === "zone" && !needsBody) return "zone";
  const isBound = parent !== undefined || role.uses.has("attach");
  return isBound && (moves || usesAny(role, "localPosition", "setLocalPosition")) ? "rider" : "object";
}

export function isScriptObject(role: Role | string): boolean {
  return ["object", "rider"].includes(sortOf(role));
}

/** The game has one time for a mover's moves and turns, so a port keeps both for one that moves by speed and turns. */
export function keepsPace(role: Role): boolean {
  const isBySpeed = role.uses.has("setMoveSpeed") || Boolean(role.fixture.pace?.speed);
  const timed = [...TURNS, "moveTo", "moveBy", "moveToEntity"];
  if (role.uses.has("rotateAbout")) return true;
  return (isBySpeed && usesAny(role, ...TURNS)) || (usesAny(role, ...FRAME_MOVES) && usesAny(role, ...timed));
}

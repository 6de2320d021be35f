import type { Role } from "../../src/port/setting.js";

/**
 * What a thing is to the engine. One with a `path` follows frames, and a `spinner` has one too but never comes to rest.
 * A `loose` one has physics. A `fixed` one is never moved.
 */
export type Sort = "player" | "actor" | "path" | "spinner" | "loose" | "fixed" | "shot" | "unknown";

export const SLIDES = ["moveTo", "moveBy", "moveToEntity"];
export const TURNS = ["rotateBy", "rotateTo"];
export const OWN_FRAMES = ["moveToFrame", "moveThroughFrames", "currentFrame", "goalFrame"];
const OF_THE_LIVING = ["health", "setHealth", "heal", "kill", "isAlive", "setVulnerable", "walkTo", "setEnemy"];

export function usesAny({ uses }: Role, concepts: readonly string[]): boolean {
  return concepts.some((name) => uses.has(name));
}

export function sortOf(role: Role | string): Sort {
  if (typeof role === "string") return role === "fire" ? "shot" : "unknown";
  const { kind, health, door } = role.fixture;
  if (kind === "player") return "player";
  if (kind === "character") return "actor";
  if (role.uses.has("setSpin") && !usesAny(role, ["setVelocity", "addVelocity"])) return "spinner";
  if (door ?? (role.events.has("arrived") || usesAny(role, [...SLIDES, ...TURNS, ...OWN_FRAMES]))) return "path";
  if (kind === "zone" || kind === "marker") return "fixed";
  const isMortal = role.events.has("killed") || (health !== undefined && role.uses.has("damage"));
  if (isMortal || usesAny(role, OF_THE_LIVING)) return "actor";
  return usesAny(role, ["setVelocity", "addVelocity"]) ? "loose" : "fixed";
}

export function hasPath(role: Role | string): boolean {
  return sortOf(role) === "path" || sortOf(role) === "spinner";
}

/** Only an item is touched without being in the way. */
export function isItem(role: Role): boolean {
  const isPlain = ["fixed", "spinner", "loose"].includes(sortOf(role));
  return role.events.has("taken") || (isPlain && role.events.has("touch") && role.isPassable === true);
}

/** A zone is a sector, unless the player has to press, bump or shoot it. */
export function isSector(role: Role): boolean {
  const isHandled = (["use", "touch", "damaged"] as const).some((event) => role.events.has(event));
  const isEntered = role.events.has("enter") || role.events.has("exit");
  return role.fixture.kind === "zone" && (isEntered || !isHandled);
}

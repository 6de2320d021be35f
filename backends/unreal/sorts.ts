import type { Role } from "../../src/port/setting.js";

/**
 * What an entity of a port is in UT2004. A `rider` is a mover and a `load` a thing that is attached to something. A
 * `switch` is a thing with a trigger of the same tag.
 */
export type Sort =
  "player" | "character" | "door" | "mover" | "rider" | "trigger" | "switch" | "zone" | "thing" | "load" | "unknown";

const MOVER_USES = `moveTo moveBy moveToEntity rotateTo rotateBy rotateAbout followPath moveToFrame moveThroughFrames
framePosition frameAngles currentFrame goalFrame setMoveTime setMoveSpeed setMoveAcceleration setMoveDeceleration
isMoving isTravelling isTurning waitForMove haltMove haltTurn followSpline followSpline:1`.split(/\s+/);
const DOOR_USES = ["setOpen", "isOpen", "setLocked", "isLocked"];

export function usesAny({ uses }: Role, ...concepts: readonly string[]): boolean {
  return concepts.some((name) => uses.has(name));
}

/** Where no level gives its class, what a script disables is taken for a trigger. */
export function fires({ fixture, events, uses }: Role): boolean {
  const isSwitched = fixture.className === "" && fixture.kind !== "zone" && uses.has("setEnabled");
  return fixture.trigger !== undefined || events.has("trigger") || isSwitched;
}

export function sortOf(role: Role | string): Sort {
  if (typeof role === "string") return "unknown";
  const { kind, door, parent, visible } = role.fixture;
  if (kind === "player" || kind === "character") return kind;
  if (door ?? usesAny(role, ...DOOR_USES)) return "door";
  const isAttached = parent !== undefined || role.uses.has("attach");
  // Any other actor would come off its base as it began to spin.
  if (isAttached && role.uses.has("setSpin") && kind !== "projectile") return "rider";
  if (usesAny(role, ...MOVER_USES) || role.events.has("arrived") || role.events.has("blocked"))
    return isAttached ? "rider" : "mover";
  if (fires(role)) return visible === false && !role.uses.has("setVisible") ? "trigger" : "switch";
  return kind === "zone" ? "zone" : isAttached ? "load" : "thing";
}

export function isMover(role: Role): boolean {
  return ["door", "mover", "rider"].includes(sortOf(role));
}

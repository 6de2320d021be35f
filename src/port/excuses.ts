import type { Cast, Role } from "./setting.js";

/** What an excuse is told of an effect. */
interface Effect {
  readonly kind: string;
  readonly subject: string | undefined;
  readonly details: readonly unknown[];
  readonly time: number;
  readonly cause?: string | undefined;
}

/**
 * Why one run may have an effect that the other lacks. `verify` pairs such effects where it can, and lists the rest.
 * It leaves nothing else out.
 */
export interface Excuse {
  readonly side: "original" | "port" | "either";
  /** Follows "since". */
  readonly reason: string;
  covers(effect: Effect): boolean;
}

export const AS_AT_START = "that only makes it what the original is from the start";
export const SERVES_ONLY = "it only serves another entity";

function ofKinds(side: Excuse["side"], kinds: readonly string[], reason: string): Excuse {
  return { side, reason, covers: ({ kind }) => kinds.includes(kind) };
}

export function keptInCode(...kinds: readonly string[]): Excuse {
  return ofKinds("original", kinds, "the port keeps that in its code, so only what follows from it shows");
}

/** For what a port does by means that the simulated engine only keeps, such as a material or the view's tint. */
export function unshown(...kinds: readonly string[]): Excuse {
  return ofKinds("original", kinds, "the port does that by means that its simulated engine does not show");
}

/** For an entity that a script colours, in an engine that does that with its light. */
export function colouredByLight({ uses }: Role): Excuse[] {
  const reason = "the port colours it by its light, whose colour its simulated engine does not show";
  return uses.has("setColor") ? [ofKinds("original", ["color"], reason), ofKinds("port", ["light"], reason)] : [];
}

/** For an entity that only serves a body. Its effects of the kinds that it `shows` are the body's. */
export function servesOnly(...shows: readonly string[]): Excuse {
  return { side: "port", reason: SERVES_ONLY, covers: ({ kind }) => !shows.includes(kind) };
}

/** For what a port does before its level has begun. */
export function setUp(...kinds: readonly string[]): Excuse {
  const covers = ({ kind, cause }: Effect): boolean => cause === "loading" && kinds.includes(kind);
  return { side: "port", reason: AS_AT_START, covers };
}

export const BOUND_AT_START = ofKinds("port", ["attach"], AS_AT_START);
export const INERT_TARGET = ofKinds("either", ["trigger"], "it takes no notice, and engines differ in telling of that");
export const PASSED_ON = ofKinds("port", ["trigger"], "that is how its button passes a press on");
export const TURNED_FOR_TELEPORT = ofKinds("port", ["face"], "a teleport takes its angles from this unseen marker");
export const SCROLLED = ofKinds("port", ["materialParameter"], "that is how it slides a picture");
export const MADE_UP_SLIDE = ofKinds("port", ["move", "halt"], "the original does not say how it opens");

const HEALTH_USES = ["health", "setHealth", "heal", "kill", "isAlive"];

/** Those that hold in every target. They go by the original's names. */
export function commonExcuses({ roles }: Cast): Excuse[] {
  const named = new Map([...roles.values()].map((role) => [role.fixture.name as string | undefined, role]));
  const isHealthIdle = (subject: string | undefined): boolean => {
    const role = named.get(subject);
    if (!role?.events.has("damaged") || role.events.has("killed")) return false;
    return !/^(player|character)$/.test(role.fixture.kind) && !HEALTH_USES.some((use) => role.uses.has(use));
  };
  return [
    {
      side: "either",
      reason: "not every engine's doors tell of that, and their moves are compared",
      covers: ({ kind, subject }) => kind === "open" && named.get(subject)?.fixture.door !== undefined,
    },
    {
      side: "either",
      reason: "what that switches is compared",
      covers: ({ kind, subject }) => kind === "trigger" && named.get(subject)?.fixture.toggles !== undefined,
    },
    {
      side: "either",
      reason: "the script hears of each blow to it, and never asks for its health",
      covers: ({ kind, subject }) => kind === "health" && isHealthIdle(subject),
    },
    {
      side: "original",
      reason: "that is harm from a fall, and a room has floors of its own",
      covers: ({ cause }) => cause === "fall",
    },
  ];
}

import { DOOM3_UNITS } from "../../engines/doom3/units.js";
import { inUnits, WORLD_UNITS, type Triple } from "../../engines/units.js";
import type { Timer } from "../../runtime/core/scheduler.js";
import type { Game } from "../../runtime/doom3/index.js";
import type { Span } from "../../source/source-file.js";
import type { Bridge } from "../bridge.js";
import type { Entity } from "../world/entity.js";
import type { World } from "../world/world.js";
import type { Body } from "./classes/body.js";

/** What the engine's classes need of the level that they are in. */
export interface Scene {
  readonly world: World;
  readonly game: Game;
  readonly bridge: Bridge;
  /** It comes from a Doom 3 level, so what that lacks is missing in the game too. */
  readonly isLevel: boolean;
  /** Those that notice a player in them. */
  readonly touchables: Set<Body>;
  /** Those that have something to do in each frame. */
  readonly thinkers: Set<Body>;
  readonly player: Body | undefined;
  bodyOf(entity: Entity): Body;
  named(name: string | undefined): Body | undefined;
  definition(name: string): ReadonlyMap<string, string> | undefined;
  /** Whether the game would fail to find this definition, and not only we. */
  lacks(name: string): boolean;
  /** How long one stage of a move lasts, since it ends with a frame. */
  inFrames(seconds: number): number;
  after(seconds: number, act: () => void): Timer;
  /** Says each thing once. */
  warn(message: string, span?: Span): void;
}

export const INCH = DOOM3_UNITS.metresPerUnit;

export function metres(inches: Triple): Triple {
  return inUnits(inches, "position", DOOM3_UNITS, WORLD_UNITS);
}

export function inches(metres: Triple): Triple {
  return inUnits(metres, "position", WORLD_UNITS, DOOM3_UNITS);
}

/** From the engine's angles to the world's, or back. */
export function flipped({ x, y, z }: Triple): Triple {
  return { x: -x, y, z };
}

import { MOHAA_UNITS } from "../../engines/mohaa/units.js";
import type { Triple } from "../../engines/units.js";
import { scale } from "../../levels/geometry.js";
import type { Datum } from "../../port/arithmetic.js";
import type { Game, Listener } from "../../runtime/mohaa/index.js";
import type { Entity } from "../world/entity.js";
import type { World } from "../world/world.js";

/** One of the game's units, in metres. */
export const UNIT = MOHAA_UNITS.metresPerUnit;

export function inMetres(place: Triple): Triple {
  return scale(place, UNIT);
}

export function inGameUnits(place: Triple): Triple {
  return scale(place, 1 / UNIT);
}

/** Does a command or a field, by the name that its rule would have. It gets the game's units, and the world's entities. */
export type Verb = (...args: never[]) => unknown;

/** What an entity of one of the game's classes does when something happens to it. */
export interface Behaviour {
  readonly entity: Entity;
  readonly className: string;
  readonly verbs: ReadonlyMap<string, Verb>;
  /** Its shape comes from the level's brushes, so it turns with it, and a trace that passes entities still stops at it. */
  readonly isBrush: boolean;
  /** Whether a blast can reach it. */
  readonly hasSubstance: boolean;
  /** Whether a visitor is within its reach, and it would answer to a `touch`. */
  feels(visitor: Entity): boolean;
  touch(other: Entity): void;
  use(other: Entity): void;
  activate(other: Entity): void;
  block(other: Entity): void;
  damage(amount: number, attacker: Entity): void;
  /** Runs once all the level's entities have their keys. */
  settle(): void;
}

/** What the stock classes need of the running level. */
export interface Scene {
  readonly game: Game;
  readonly world: World;
  readonly worldspawn: Entity;
  readonly dialect: string;
  /** The world was made from a level of this engine. */
  readonly isOnLevel: boolean;
  readonly isMultiplayer: boolean;
  /** The entities that have one of the game's classes. The others take any command, and do only what its rule says. */
  readonly stock: ReadonlyMap<Entity, Behaviour>;
  scripted(entity: Entity): Listener;
  /** The members of `$name`. */
  named(targetname: string | undefined): Entity[];
  /** Does a concept, in the game's units. */
  perform(concept: string, ...args: Datum[]): Datum;
  /** Puts something off as the game does: to a frame, and the latest first among those that are due together. */
  post(seconds: number, act: () => void): void;
  signal(entity: Entity, name: string, other?: Entity): void;
}

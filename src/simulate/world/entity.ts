import type { Triple } from "../../engines/units.js";
import { add, distance, ORIGIN, type Pose } from "../../levels/geometry.js";
import type { EntityKind, LevelEntity } from "../../levels/level.js";
import {
  boxAround,
  boxHull,
  hitHull,
  hitSphere,
  hullHolds,
  overlap,
  type Box,
  type Hit,
  type Hull,
} from "../../levels/solids.js";
import type { EntityData } from "../scenario/schema.js";

/** The seconds of a glide that go to gaining speed, and to losing it. */
export interface Easing {
  readonly rise: number;
  readonly fall: number;
}

/** A change of position or of angles that takes time. It is measured from the entity's parent, if that has one. */
export interface Glide extends Easing {
  readonly from: Triple;
  readonly to: Triple;
  readonly start: number;
  readonly end: number;
  /** For one that does not go straight: how far it is from `from` at a time of the world. */
  readonly course?: ((time: number) => Triple) | undefined;
  /** The place of the path that it ends at. */
  readonly frame?: number | undefined;
  /** Runs at its end, unless it is cut short. What that starts goes on without a pause. */
  readonly then?: (() => void) | undefined;
}

const SIZES: Partial<Record<EntityKind, Triple>> = {
  player: { x: 0.8, y: 0.8, z: 1.8 },
  character: { x: 0.8, y: 0.8, z: 1.8 },
  zone: { x: 4, y: 4, z: 4 },
};

export class Entity implements Pose {
  /** Its place in the order of making, from 0. */
  readonly id: number;
  readonly name: string;
  readonly kind: EntityKind;
  /** The template that it was made from, or the class that the scenario gave it. */
  template = "";
  /** What the level says of it, if it comes from there. */
  placed: LevelEntity | undefined;
  /** What a scenario says of it, which an engine's defaults must leave alone. */
  described: EntityData | undefined;
  /** Made by a script for its own purposes, so nothing that happens to it is recorded. */
  isScaffolding = false;
  /** Its engine's physics leaves it alone. */
  isWeightless = false;
  removed = false;

  position = ORIGIN;
  angles = ORIGIN;
  /** Where the level or the scenario put it. */
  home: Pose | undefined;
  size: Triple;
  /** The middle of its box or sphere, from its position. */
  offset = ORIGIN;
  radius: number | undefined;
  hull: Hull | undefined;
  velocity = ORIGIN;
  spin = ORIGIN;
  parent: Entity | undefined;
  /** Otherwise it swings round with its parent, and keeps its own angles. */
  turnsWithParent = true;
  readonly children = new Set<Entity>();
  owner: Entity | undefined;

  /** How long a move takes, unless `moveSpeed` is set. */
  moveTime = 1;
  moveSpeed = 0;
  easing: Easing = { rise: 0, fall: 0 };
  move: Glide | undefined;
  turn: Glide | undefined;
  frames: readonly Pose[] = [];
  /** The one that it last reached, and the one that its latest move was bound for. */
  frame = 0;
  goalFrame = 0;

  visible = true;
  solid: boolean;
  enabled = true;
  vulnerable = true;
  health = 100;
  maxHealth = 100;
  team = 0;
  score = 0;
  /** What a projectile does to what it hits. */
  damage = 0;
  removeAt = Infinity;
  animationEnds = Infinity;
  readonly keys = new Map<string, string>();
  readonly inventory = new Map<string, number>();
  /** How far its turns have taken it since its spin was last recorded. */
  swept: Triple | undefined;
  /** What is only recorded: its light, model, animation and the like, by the name of the effect. */
  readonly state = new Map<string, unknown>();
  /** Its engine's class finds its visitors, so the world does not look for them. */
  watchesItself = false;
  /** The zones that it is in, and the things that it touches. */
  readonly contacts = new Set<Entity>();

  constructor(id: number, name: string, kind: EntityKind) {
    this.id = id;
    this.name = name;
    this.kind = kind;
    this.size = SIZES[kind] ?? { x: 1, y: 1, z: 1 };
    this.solid = kind !== "zone" && kind !== "marker" && kind !== "projectile";
  }

  get isCharacter(): boolean {
    return this.kind === "player" || this.kind === "character";
  }

  get centre(): Triple {
    return add(this.position, this.offset);
  }

  get bounds(): Box {
    const width = 2 * (this.radius ?? 0);
    return this.hull?.bounds ?? boxAround(this.centre, width > 0 ? { x: width, y: width, z: width } : this.size);
  }

  /** Whether the point is in it; with a size, whether a box of that size round the point meets it. */
  encloses(point: Triple, size: Triple = ORIGIN): boolean {
    if (this.hull) return hullHolds(this.hull, point);
    if (this.radius !== undefined) return distance(point, this.centre) <= this.radius + size.x / 2;
    return overlap(this.bounds, boxAround(point, size));
  }

  /** Where a segment first enters it. One that starts inside does not. */
  hitBy(start: Triple, end: Triple): Hit | undefined {
    if (this.radius !== undefined) return hitSphere(this.centre, this.radius, start, end);
    return hitHull(this.hull ?? boxHull(this.bounds), start, end);
  }

  toString(): string {
    return this.name;
  }
}

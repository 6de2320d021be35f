import type { Triple } from "../../port/units.js";
import { ORIGIN, type Shape } from "./geometry.js";

export const ENTITY_KINDS = [
  "thing",
  "player",
  "character",
  "mover",
  "surface",
  "zone",
  "marker",
  "projectile",
] as const;
export type EntityKind = (typeof ENTITY_KINDS)[number];

/** A change of position or of angles that takes time. */
export interface Glide {
  readonly from: Triple;
  readonly to: Triple;
  readonly start: number;
  readonly end: number;
  readonly frame?: number;
}

const SIZES: Partial<Record<EntityKind, Triple>> = {
  player: { x: 0.8, y: 0.8, z: 1.8 },
  character: { x: 0.8, y: 0.8, z: 1.8 },
  zone: { x: 4, y: 4, z: 4 },
};

export class Entity implements Shape {
  /** Its place in the order of making, from 0. */
  readonly id: number;
  readonly name: string;
  readonly kind: EntityKind;
  /** The template that it was made from, or the class that the scenario gave it. */
  template = "";
  /** Made by a script for its own purposes, so nothing that happens to it is recorded. */
  isScaffolding = false;
  removed = false;

  position = ORIGIN;
  angles = ORIGIN;
  size: Triple;
  radius: number | undefined;
  velocity = ORIGIN;
  spin = ORIGIN;
  parent: Entity | undefined;
  readonly children = new Set<Entity>();
  owner: Entity | undefined;

  /** How long a move takes, unless `moveSpeed` is set. */
  moveTime = 1;
  moveSpeed = 0;
  move: Glide | undefined;
  turn: Glide | undefined;
  frames: readonly Triple[] = [];
  frame = 0;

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
  /** What is only recorded: its light, model, animation and the like, by the name of the effect. */
  readonly state = new Map<string, unknown>();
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

  toString(): string {
    return this.name;
  }
}

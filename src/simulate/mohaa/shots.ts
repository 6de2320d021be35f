import type { Triple } from "../../engines/units.js";
import { ORIGIN } from "../../levels/geometry.js";
import type { Entity } from "../world/entity.js";
import type { World } from "../world/world.js";
import { inMetres } from "./scene.js";

/** The commands whose work the world does anyway: a shot is a point that flies straight and ends where it hits. */
const IMPLIED: ReadonlySet<string> = new Set(["toss", "gravity", "setsize", "explodeontouch"]);

/** A `Projectile` that a script spawns lies still, and hurts nothing until it is made solid. */
export class Shots {
  readonly #world: World;
  /** What each does to what it hits, once it is solid. */
  readonly #harms = new WeakMap<Entity, number>();
  readonly #armed = new WeakSet<Entity>();
  /** When each that has not set off yet was made. */
  readonly #loaded = new WeakMap<Entity, number>();

  constructor(world: World) {
    this.#world = world;
  }

  /** The scenario's template stands for the model's own file, which gives the damage. */
  load(shot: Entity, position: Triple): void {
    this.#harms.set(shot, shot.damage);
    this.#loaded.set(shot, this.#world.time);
    Object.assign(shot, { position, velocity: ORIGIN, removeAt: Infinity, damage: 0 });
  }

  /** True if the velocity is the one that it starts with, which is a part of its spawning. */
  launch(shot: Entity, velocity: Triple): boolean {
    const isNew = this.#loaded.get(shot) === this.#world.time;
    if (isNew) shot.velocity = inMetres(velocity);
    this.#loaded.delete(shot);
    return isNew;
  }

  /** False if the command is not one of a shot's own. */
  obey(shot: Entity, command: string, argument: unknown): boolean {
    if (command === "hitdamage") this.#harms.set(shot, Number(argument));
    else if (command === "solid") this.#armed.add(shot);
    else return IMPLIED.has(command);
    if (this.#armed.has(shot)) shot.damage = this.#harms.get(shot) ?? 0;
    return true;
  }
}

import type { Triple } from "../../../engines/units.js";
import { add, dot, length, ORIGIN, outOfFrame, intoFrame, scale, type Pose } from "../../../levels/geometry.js";
import type { Entity } from "../../world/entity.js";
import { place } from "../../world/motion.js";
import { below, fits, slide } from "../collision.js";
import { inMetres } from "../scene.js";
import { Thing, type Making } from "./thing.js";

const [AMERICAN, GERMAN] = [1, 2];

/** A player or an actor. */
export class Character extends Thing {
  constructor(making: Making) {
    super(making);
    const { entity, scene } = making;
    const isAllied = /allied|american|ranger/i.test(`${entity.template} ${this.model}`);
    if (scene.isOnLevel && entity.team === 0 && entity.kind !== "player") entity.team = isAllied ? AMERICAN : GERMAN;
    this.shape({ x: -15, y: -15, z: 0 }, { x: 15, y: 15, z: 94 });
  }

  override settle(): void {
    if (this.scene.isOnLevel && this.entity.kind !== "player") this.dropToFloor(16384);
  }

  override damage(amount: number, attacker: Entity): void {
    const { entity, scene } = this;
    if (!entity.vulnerable || this.isDead) return;
    const isComrade =
      attacker !== entity && attacker.isCharacter && (attacker.team || AMERICAN) === (entity.team || AMERICAN);
    if (!isComrade || !scene.isOnLevel || scene.isMultiplayer) this.loseHealth(amount, attacker);
    if (this.isDead) entity.solid = false;
    scene.signal(entity, "pain");
  }
}

const [FRICTION, STOPPING_SPEED] = [6, 50];
/** For so many milliseconds after he starts, a player ignores `kill`. */
const SUICIDE_BAN = 5000;
/** A floor is no steeper than this part of its normal says. */
const FLOOR = 0.7;
/** Landing at more units a second than the first costs the second. */
const FALLS = [
  [1000, Infinity],
  [894, 20],
  [632, 10],
  [447, 5],
] as const;

/** A player in a level. He does not walk, but he falls, slides, and rides on what he stands on. */
export class Player extends Character {
  /** Where he started. */
  readonly home: Triple;
  /** Where he came to rest, as the entity that bears him measures it. */
  #rest: { readonly at: Triple; readonly on: Entity | undefined; readonly pose: Pose } | undefined;

  constructor(making: Making) {
    super(making);
    const { entity, scene } = making;
    this.home = entity.position;
    this.define({
      get_angles: () => ({ ...ORIGIN, y: (entity.angles.y + 360) % 360 }),
      fullheal: () => this.isDead || scene.perform("setHealth", entity, entity.maxHealth),
      kill: () => scene.game.now < SUICIDE_BAN || this.loseHealth(entity.health, entity),
      set_velocity: (rate: Triple) => {
        this.velocity = rate;
        if (length(rate) > 0) scene.world.record("move", entity, inMetres(rate));
      },
    });
    if (entity.isWeightless)
      this.define({
        get_velocity: () => scene.perform("velocity", entity),
        set_velocity: (rate: Triple) => scene.perform("setVelocity", entity, rate),
      });
  }

  get isAtRest(): boolean {
    const { at, on } = this.#rest ?? {};
    return at === this.entity.position && length(this.velocity) === 0 && (!on || (on.solid && !on.removed));
  }

  advance(seconds: number): void {
    const { entity, scene } = this;
    if (entity.parent || entity.isWeightless || entity.state.get("frozen")) return this.#restOn(undefined);
    if (this.isAtRest) return this.#ride();
    const from = entity.position;
    const floor = slide(scene, entity, from, below(from, 16384));
    const isStuck = !fits(scene, entity, from);
    // Where the world knows no ground, such as over terrain, he stays.
    if (isStuck || (floor.fraction === 1 && length(this.velocity) === 0)) return this.#restOn(undefined);
    const stands = floor.position.z >= below(from, 0.25).z && floor.normal.z >= FLOOR && this.velocity.z <= 10;
    if (!stands) return this.#fly(seconds);
    const speed = Math.hypot(this.velocity.x, this.velocity.y);
    const left = Math.max(0, speed - Math.max(speed, STOPPING_SPEED) * FRICTION * seconds);
    this.velocity = left > 0 ? scale({ ...this.velocity, z: 0 }, left / speed) : ORIGIN;
    place(scene.world, entity, floor.position);
    if (left > 0) this.#move(this.velocity, seconds);
    else this.#restOn(floor.entity);
  }

  #fly(seconds: number): void {
    const { entity, scene } = this;
    const pull = { x: 0, y: 0, z: -Number(scene.perform("gravity")) * seconds };
    const [mean, before] = [add(this.velocity, pull, 0.5), this.velocity.z];
    this.velocity = add(this.velocity, pull);
    if (this.#move(mean, seconds).z < FLOOR) return;
    const [, cost = 0] = FALLS.find(([speed]) => -(before + pull.z / 2) > speed) ?? [];
    if (cost > 0) scene.world.land(() => this.damage(Math.min(cost, entity.health), scene.worldspawn));
  }

  /** Slides along what he meets, and gives its normal. */
  #move(rate: Triple, seconds: number): Triple {
    const { entity, scene } = this;
    const goal = (from: Triple, way: Triple, share: number): Triple => add(from, inMetres(way), seconds * share);
    const { position, fraction, normal } = slide(scene, entity, entity.position, goal(entity.position, rate, 1));
    const along = (way: Triple): Triple => add(way, normal, -dot(way, normal));
    this.velocity = along(this.velocity);
    const end = fraction < 1 ? slide(scene, entity, position, goal(position, along(rate), 1 - fraction)) : { position };
    place(scene.world, entity, end.position);
    return normal;
  }

  #restOn(on: Entity | undefined): void {
    const { entity } = this;
    this.velocity = ORIGIN;
    this.#rest = { at: entity.position, on, pose: on ? intoFrame(entity, on) : entity };
  }

  #ride(): void {
    const { on, pose } = this.#rest ?? {};
    if (!on || !pose) return;
    const { position, angles } = outOfFrame(pose, on);
    place(this.scene.world, this.entity, position, angles);
    this.#rest = { at: position, on, pose };
  }
}

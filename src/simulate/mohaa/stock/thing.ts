import { headingOf, turnsByAngle } from "../../../engines/mohaa/spawning.js";
import type { Triple } from "../../../engines/units.js";
import { ORIGIN } from "../../../levels/geometry.js";
import { centreOf, overlap, sizeOf, type Box } from "../../../levels/solids.js";
import { ScriptError } from "../../../runtime/mohaa/context.js";
import type { Entity } from "../../world/entity.js";
import { setHealth } from "../../world/life.js";
import { below, boxOf, grown, slide } from "../collision.js";
import { inGameUnits, inMetres, UNIT, type Behaviour, type Scene, type Verb } from "../scene.js";

export interface Making {
  readonly scene: Scene;
  readonly entity: Entity;
  readonly className: string;
  readonly spawnflags: number;
  /** The game's number for it. */
  readonly number: number;
}

const MAP_SIZE = 16384;

/** Any entity of the game's, and the base of the other stock classes. */
export class Thing implements Behaviour {
  readonly entity: Entity;
  readonly className: string;
  readonly verbs = new Map<string, Verb>();
  readonly isBrush: boolean;
  protected readonly scene: Scene;
  protected readonly spawnflags: number;
  /** What `angle` says to a class that it does not turn. */
  heading = ORIGIN;
  /** In units a second, for a class that the world does not move by it. */
  velocity = ORIGIN;
  protected model: string;
  protected isDead = false;

  constructor({ scene, entity, className, spawnflags, number }: Making) {
    this.scene = scene;
    this.entity = entity;
    this.className = className;
    this.spawnflags = spawnflags;
    this.isBrush = entity.placed?.box !== undefined && !entity.isCharacter;
    this.model = entity.keys.get("model") ?? "";
    const setBoth = (amount: number): void => this.#giveHealth(amount, amount);
    const setOnly = (amount: number): void => this.#giveHealth(amount, entity.maxHealth);
    this.define({
      spawnflags: () => undefined,
      get_entnum: () => number,
      get_model: () => (this.isBrush || !this.model ? undefined : this.model.replace(/^(?!models\/)/i, "models/")),
      get_getmins: () => inGameUnits(this.box.min),
      get_getmaxs: () => inGameUnits(this.box.max),
      killtarget: (name: string) => void entity.keys.set("killtarget", name),
      istouching: (other?: Entity) => other !== undefined && overlap(this.#linkedBox(entity), this.#linkedBox(other)),
      isinside: (other?: Entity) => other !== undefined && overlap(entity.bounds, other.bounds),
      droptofloor: (reach = MAP_SIZE) => this.dropToFloor(reach),
      health: setBoth,
      set_health: setBoth,
      healthonly: setOnly,
      set_healthonly: setOnly,
      heal: (share: number) => this.#giveHealth(entity.health + share * entity.maxHealth, entity.maxHealth),
      kill: () => {
        entity.health = Math.min(entity.health, 1);
        this.damage(10, entity);
      },
      doactivate: (other = scene.worldspawn) => scene.perform("trigger", entity, other),
      douse: (other = scene.worldspawn) => this.use(other),
      dotouch: (other = scene.worldspawn) => this.touch(other),
    });
    if (!turnsByAngle(className)) this.define({ angle: (angle: number) => this.head(angle) });
    if (entity.kind !== "projectile")
      this.define({
        get_velocity: () => this.velocity,
        set_velocity: (rate: Triple) => void (this.velocity = rate),
      });
    this.define({ model: (name: string) => this.setModel(name), set_model: (name: string) => this.setModel(name) });
  }

  get hasSubstance(): boolean {
    return this.entity.solid;
  }

  /** The game widens a box of brushes by a unit. */
  protected get box(): Box {
    return grown(boxOf(this.entity), this.isBrush ? UNIT : 0);
  }

  feels(_visitor: Entity): boolean {
    return false;
  }

  touch(_other: Entity): void {}

  use(_other: Entity): void {}

  activate(_other: Entity): void {}

  block(_other: Entity): void {}

  settle(): void {}

  damage(amount: number, attacker: Entity): void {
    const { entity } = this;
    if (!entity.vulnerable || entity.health <= 0) return;
    this.loseHealth(Math.trunc(amount), attacker);
    this.scene.signal(entity, "damage");
  }

  protected loseHealth(amount: number, attacker: Entity): void {
    const { entity, scene } = this;
    this.isDead = entity.health <= amount;
    setHealth(scene.world, entity, entity.health - amount, attacker);
  }

  protected define(verbs: Readonly<Record<string, Verb>>): void {
    for (const [name, verb] of Object.entries(verbs)) this.verbs.set(name, verb);
  }

  protected has(flag: number): boolean {
    return (this.spawnflags & flag) !== 0;
  }

  protected head(angle: number): void {
    this.heading = headingOf(angle);
  }

  /** The world has no models, so each is a cube. */
  protected setModel(name: string): void {
    const { entity, scene } = this;
    this.model = name;
    scene.perform("setModel", entity, name);
    if (!this.isBrush && !entity.isCharacter) this.shape({ x: -16, y: -16, z: -16 }, { x: 16, y: 16, z: 16 });
  }

  /** Gives it the box that it has in a level. Without one, sizes are the scenario's. */
  protected shape(low: Triple, high: Triple): void {
    const box = { min: inMetres(low), max: inMetres(high) };
    if (this.scene.isOnLevel && !this.entity.described?.size)
      Object.assign(this.entity, { size: sizeOf(box), offset: centreOf(box) });
  }

  protected dropToFloor(reach: number): void {
    const { entity, scene } = this;
    const { fraction, position } = slide(scene, entity, below(entity.position, -1), below(entity.position, reach));
    if (fraction < 1) scene.perform("setPosition", entity, inGameUnits(position));
  }

  protected removeIn(seconds: number, entity = this.entity): void {
    this.scene.post(seconds, () => this.scene.perform("remove", entity));
  }

  #linkedBox(entity: Entity): Box {
    return grown(entity.bounds, this.scene.stock.get(entity)?.isBrush ? 2 * UNIT : UNIT);
  }

  #giveHealth(amount: number, most: number): void {
    if (this.isDead) throw new ScriptError("what is dead cannot be given health");
    this.entity.maxHealth = most;
    // The game stores it even so, and nobody dies of it.
    if (amount <= 0) this.entity.health = amount;
    if (amount <= 0) throw new ScriptError("health must be greater than 0");
    setHealth(this.scene.world, this.entity, Math.min(amount, most));
  }
}

/** A crate, a barrel or a window. */
export class Breakable extends Thing {
  override damage(amount: number, attacker: Entity): void {
    const { entity } = this;
    const isIndestructible = this.className !== "WindowObject" && this.has(1);
    if (!entity.vulnerable || this.isDead || isIndestructible) return;
    this.loseHealth(Math.trunc(this.className === "CrateObject" ? amount / 2 : amount), attacker);
    if (!this.isDead) return;
    entity.solid = false;
    this.removeIn(0);
  }
}

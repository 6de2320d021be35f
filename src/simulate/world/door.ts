import { distance, subtract, type Pose } from "../../levels/geometry.js";
import type { Easing, Entity } from "./entity.js";
import { absolutePose, relativePose, startMove, startTurn } from "./motion.js";
import type { World } from "./world.js";

/** What an engine's table makes of a door's keys. */
export interface DoorTraits {
  /** Measured from the door's parent, if it has one. */
  readonly shut: Pose;
  readonly open: Pose;
  /** For the whole way. */
  readonly seconds: number;
  readonly easing?: Easing;
  /** How long it stays open; Infinity for good. */
  readonly wait: number;
  /** Hears that it has come to either end. */
  arrived?(isOpen: boolean): void;
}

/** A thing that slides or swings between two poses. When it does so is for each engine to say. */
export class Door {
  traits: DoorTraits;
  state: "shut" | "opening" | "open" | "shutting" = "shut";
  readonly #world: World;
  readonly #entity: Entity;
  /** Counts its orders, so that a newer one cancels a pending return. */
  #orders = 0;

  constructor(world: World, entity: Entity, traits: DoorTraits) {
    this.#world = world;
    this.#entity = entity;
    this.traits = traits;
  }

  /** Opening a door that is open starts its wait again. One that turns back takes the time of the part that it has gone. */
  move(opens: boolean): void {
    if (this.state === "open" && opens) return this.#shutLater();
    if (opens ? this.state === "opening" : this.state === "shut" || this.state === "shutting") return;
    const [world, entity] = [this.#world, this.#entity];
    const { shut, open, seconds, easing = { rise: 0, fall: 0 } } = this.traits;
    const [here, goal] = [relativePose(entity, entity), opens ? open : shut];
    const part = distance(shut.angles, open.angles) > 0 ? "angles" : "position";
    const share = distance(here[part], goal[part]) / distance(shut[part], open[part]) || 0;
    const pace = { ...easing, seconds: seconds * share, then: (): void => this.#arrive(opens) };
    this.#orders++;
    this.state = opens ? "opening" : "shutting";
    if (part === "angles") startTurn(world, entity, subtract(goal.angles, here.angles), pace);
    else startMove(world, entity, absolutePose(entity, goal).position, pace);
  }

  #arrive(isOpen: boolean): void {
    this.state = isOpen ? "open" : "shut";
    if (isOpen) this.#shutLater();
    this.traits.arrived?.(isOpen);
  }

  #shutLater(): void {
    const order = ++this.#orders;
    if (this.traits.wait < Infinity)
      this.#world.after(this.traits.wait, () => order === this.#orders && !this.#entity.removed && this.move(false));
  }
}

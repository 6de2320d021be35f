import type { Entity } from "./entity.js";
import type { World } from "./world.js";

/** What an engine's table makes of the keys of a trigger, a relay or a counter. */
export interface TriggerTraits {
  /** From being set off to firing. Without one it fires at once, and with 0 at the next step. */
  delay?: number | undefined;
  /** From being set off until it can be again. */
  wait: number;
  /** How often it can fire. */
  uses: number;
  fire(activator: Entity | undefined): void;
  /** Hears of its last firing. */
  spent?(): void;
}

/** The timing of a trigger. What sets it off, and what firing does, are for each engine to say. */
export class Trigger {
  readonly traits: TriggerTraits;
  readonly #world: World;
  readonly #entity: Entity;
  #readyAt = -Infinity;

  constructor(world: World, entity: Entity, traits: TriggerTraits) {
    this.#world = world;
    this.#entity = entity;
    this.traits = traits;
  }

  /** False if it is spent, or not ready yet. */
  setOff(activator: Entity | undefined): boolean {
    const [world, { traits }] = [this.#world, this];
    if (traits.uses <= 0 || world.time < this.#readyAt - 1e-9) return false;
    this.#readyAt = world.time + traits.wait;
    const isLast = --traits.uses <= 0;
    const fire = (): void => {
      if (!this.#entity.removed) traits.fire(activator);
      if (isLast) traits.spent?.();
    };
    if (traits.delay === undefined) fire();
    else world.after(traits.delay, fire);
    return true;
  }
}

import type { EventName } from "../../port/concept-table.js";
import type { Triple } from "../../port/units.js";
import { seededRandom } from "../../runtime/core/numbers.js";
import { assetKey } from "./asset-key.js";
import { Entity, type EntityKind } from "./entity.js";
import { intersect, ORIGIN, add, subtract } from "./geometry.js";
import { advance } from "./motion.js";
import type { Detail, Stage, Template, TraceResult } from "./stage.js";

/** Something that a player could notice. Two scripts behave alike when their effects agree, whatever calls made them. */
export interface Effect {
  readonly kind: string;
  readonly subject: string | undefined;
  readonly details: readonly Detail[];
}

export interface WorldEvent {
  readonly name: EventName;
  readonly subject: Entity;
  readonly other: Entity | undefined;
  readonly amount: number;
}

export interface Channel {
  readonly sound: string;
  readonly source: Entity | undefined;
  ends: number;
}

/** The one simulated world. Each engine's host turns that engine's calls into the operations on it. */
export class World implements Stage {
  /** In seconds. */
  time = 0;
  /** By id, removed ones included. */
  readonly entities: Entity[] = [];
  /** Those that are in the level. */
  readonly present = new Set<Entity>();
  /** Those whose contacts have to be looked at again. */
  readonly displaced = new Set<Entity>();
  readonly templates = new Map<string, Template>();
  /** By their number less one. */
  readonly channels: Channel[] = [];
  /** What is only recorded, and belongs to no entity. */
  readonly state = new Map<string, unknown>();
  readonly random: () => number;
  lastTrace: TraceResult = { fraction: 1, entity: undefined, position: ORIGIN, normal: ORIGIN };
  onEffect: (effect: Effect) => void = () => undefined;
  readonly #byName = new Map<string, Entity>();
  readonly #made = new Map<string, number>();
  readonly #listeners: ((event: WorldEvent) => void)[] = [];
  #waiting: { readonly isOver: () => boolean; readonly wake: () => void }[] = [];

  constructor(seed = 0) {
    this.random = seededRandom(seed);
  }

  /** Nothing will change by itself. */
  get idle(): boolean {
    const isBusy = (entity: Entity): boolean =>
      Boolean(entity.move ?? entity.turn) || entity.removeAt < Infinity || entity.animationEnds < Infinity;
    return this.#waiting.length === 0 && this.displaced.size === 0 && ![...this.present].some(isBusy);
  }

  add(name: string, kind: EntityKind): Entity {
    const entity = new Entity(this.entities.length, name, kind);
    this.entities.push(entity);
    this.present.add(entity);
    this.alias(name, entity);
    return entity;
  }

  /** Adds an entity named after its template: `grenade#1`, `grenade#2`. */
  addFromTemplate(template: string, kind: EntityKind): Entity {
    const key = assetKey(template);
    this.#made.set(key, (this.#made.get(key) ?? 0) + 1);
    const entity = this.add(`${key}#${this.#made.get(key)}`, this.templates.get(key)?.kind ?? kind);
    entity.template = template;
    return entity;
  }

  /** Lets scripts find an entity under another name too. */
  alias(name: string, entity: Entity): void {
    this.#byName.set(name.toLowerCase(), entity);
  }

  find(name: string): Entity | undefined {
    const entity = this.#byName.get(name.toLowerCase());
    return entity?.removed ? undefined : entity;
  }

  record(kind: string, subject: Entity | undefined, ...details: Detail[]): void {
    if (!subject?.isScaffolding) this.onEffect({ kind, subject: subject?.name, details });
  }

  listen(listener: (event: WorldEvent) => void): void {
    this.#listeners.push(listener);
  }

  /** Tells the hosts, which run their scripts' handlers at once. */
  emit(name: EventName, subject: Entity, other?: Entity, amount = 0): void {
    if (subject.enabled) for (const listener of this.#listeners) listener({ name, subject, other, amount });
  }

  /** Calls `wake` after the first step at which the test holds. */
  when(isOver: () => boolean, wake: () => void): void {
    this.#waiting.push({ isOver, wake });
  }

  /** Moves the world on to a later time. */
  advanceTo(time: number): void {
    const elapsed = time - this.time;
    this.time = time;
    advance(this, elapsed);
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const entry of waiting) {
      if (entry.isOver()) entry.wake();
      else this.#waiting.push(entry);
    }
  }

  /** The first solid thing on a line. */
  cast(start: Triple, end: Triple, ...ignored: (Entity | undefined)[]): TraceResult {
    let best: TraceResult = { fraction: 1, entity: undefined, position: end, normal: ORIGIN };
    for (const entity of this.present) {
      const hit = entity.solid && !ignored.includes(entity) ? intersect(entity, start, end) : undefined;
      if (hit && hit.fraction < best.fraction)
        best = { ...hit, entity, position: add(start, subtract(end, start), hit.fraction) };
    }
    return best;
  }
}

/**
 * Does one concept. An entity that is the first argument is never missing: the call is skipped then. An operation that
 * waits gives whether the wait is over, and is asked again after each step.
 */
export type Operation = (world: World, ...args: never[]) => unknown;

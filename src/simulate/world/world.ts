import type { EventName } from "../../port/concept-table.js";
import type { Triple } from "../../engines/units.js";
import { seededRandom } from "../../runtime/core/numbers.js";
import { assetKey } from "./asset-key.js";
import { Entity } from "./entity.js";
import { add, distance, length, ORIGIN, subtract } from "../../levels/geometry.js";
import type { Wall, EntityKind } from "../../levels/level.js";
import { boundsOf, hitHull, overlap, type Hit } from "../../levels/solids.js";
import { advance } from "./step.js";
import type { TemplateTraits } from "../../port/setting.js";
import type { Detail, Stage, TraceResult } from "./stage.js";

/** In seconds: an odd time, at which no turn is likely to end. */
const ON_ITS_WAY = 0.73;

/** Something that a player could notice. Two scripts behave alike when their effects agree, whatever calls made them. */
export interface Effect {
  readonly kind: string;
  readonly subject: string | undefined;
  readonly details: readonly Detail[];
  /** `loading` is before time 0, in an engine whose scripts run while the level loads. */
  readonly cause?: "loading" | "fall";
  /** Of a change of spin that ends a turn: how far that had got. */
  readonly swept?: Triple;
}

export interface WorldEvent {
  readonly name: EventName;
  readonly subject: Entity;
  readonly other: Entity | undefined;
  /** A listener may change the amount of `damaged`, which is then what the subject loses. */
  amount: number;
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
  readonly templates = new Map<string, TemplateTraits>();
  readonly walls: { readonly hull: Wall; readonly owner: Entity | undefined }[] = [];
  /** By their number less one. */
  readonly channels: Channel[] = [];
  /** What is only recorded, and belongs to no entity. */
  readonly state = new Map<string, unknown>();
  readonly random: () => number;
  lastTrace: TraceResult = { fraction: 1, entity: undefined, position: ORIGIN, normal: ORIGIN };
  onEffect: (effect: Effect) => void = () => undefined;
  meets: Stage["meets"];
  hurts: Stage["hurts"];
  steers: Stage["steers"];
  readonly #byName = new Map<string, Entity>();
  readonly #made = new Map<string, number>();
  readonly #spins = new WeakMap<Entity, Triple>();
  readonly #listeners: ((event: WorldEvent) => void)[] = [];
  #isLanding = false;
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

  /** Whether the name is or was that of an entity. */
  hasHad(name: string): boolean {
    return this.#byName.has(name.toLowerCase());
  }

  /** Those at the other end of the entity's links of one relation. */
  linked({ placed }: Entity, relation: string): Entity[] {
    return (placed?.links ?? []).flatMap((link) => (link.relation === relation ? this.named(link.to) : []));
  }

  /** All that share a name in the level. */
  named(name: string): Entity[] {
    const all = [this.find(name)];
    for (let count = 2; this.hasHad(`${name}#${count}`); count++) all.push(this.find(`${name}#${count}`));
    return all.flatMap((entity) => entity ?? []);
  }

  record(kind: string, subject: Entity | undefined, ...details: Detail[]): void {
    const cause = this.time < 0 ? "loading" : kind === "health" && this.#isLanding ? "fall" : undefined;
    const swept = kind === "spin" ? subject?.swept : undefined;
    if (subject && swept) subject.swept = undefined;
    if (!subject?.isScaffolding)
      this.onEffect({ kind, subject: subject?.name, details, ...(cause && { cause }), ...(swept && { swept }) });
    if (kind === "spin" && subject) this.#watchCourse(subject, details[0] as Triple);
  }

  /** Does an engine's harm for a hard landing. */
  land(harm: () => void): void {
    this.#isLanding = true;
    harm();
    this.#isLanding = false;
  }

  /** A swing about a pivot has the mean rates of a straight move with a turn, so only a place on its way tells them apart. */
  #watchCourse(entity: Entity, spin: Triple): void {
    const [start, { parent }] = [entity.position, entity];
    this.#spins.set(entity, spin);
    if (length(spin) < 1 || entity.kind === "projectile" || (parent && !parent.isScaffolding)) return;
    this.after(ON_ITS_WAY, () => {
      const isUnderWay = this.#spins.get(entity) === spin && !entity.removed;
      if (isUnderWay && distance(start, entity.position) > 0.05) this.record("passes", entity, entity.position);
    });
  }

  listen(listener: (event: WorldEvent) => void): void {
    this.#listeners.push(listener);
  }

  /** Tells the hosts, which run their scripts' handlers at once. Gives the amount as they leave it. */
  emit(name: EventName, subject: Entity, other?: Entity, amount = 0): number {
    const event = { name, subject, other, amount };
    if (subject.enabled) for (const listener of this.#listeners) listener(event);
    return event.amount;
  }

  /** Calls `wake` after the first step at which the test holds. */
  when(isOver: () => boolean, wake: () => void): void {
    this.#waiting.push({ isOver, wake });
  }

  /** Calls `act` at the first step that is so many seconds from now. */
  after(seconds: number, act: () => void): void {
    const due = this.time + seconds - 1e-9;
    this.when(() => this.time >= due, act);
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

  /** The first wall or solid thing on a line. */
  cast(start: Triple, end: Triple, ...ignored: (Entity | undefined)[]): TraceResult {
    let best: TraceResult = { fraction: 1, entity: undefined, position: end, normal: ORIGIN };
    const reach = boundsOf([start, end]);
    const consider = (hit: Hit | undefined, entity: Entity | undefined): void => {
      if (hit && hit.fraction < best.fraction)
        best = { ...hit, entity, position: add(start, subtract(end, start), hit.fraction) };
    };
    const blocks = (entity: Entity): boolean => entity.solid && !ignored.includes(entity);
    for (const entity of this.present)
      if (blocks(entity) && overlap(entity.bounds, reach)) consider(entity.hitBy(start, end), entity);
    const wall = this.castOnWalls(start, end, blocks);
    consider(wall, wall?.entity);
    return best;
  }

  /** The first wall on a line. One that belongs to an entity counts while that `blocks`. */
  castOnWalls(start: Triple, end: Triple, blocks = (owner: Entity): boolean => owner.solid): TraceResult | undefined {
    let best: TraceResult | undefined;
    const reach = boundsOf([start, end]);
    for (const { hull, owner } of this.walls) {
      const hit = overlap(hull.bounds, reach) && (!owner || blocks(owner)) ? hitHull(hull, start, end) : undefined;
      if (!hit || hit.fraction >= (best?.fraction ?? Infinity)) continue;
      const position = add(start, subtract(end, start), hit.fraction);
      if (hull.standsAt?.(position, hit.normal) !== false) best = { ...hit, entity: owner, position };
    }
    return best;
  }
}

/**
 * Does one concept. An entity that is the first argument is never missing: the call is skipped then. An operation that
 * waits gives whether the wait is over, and is asked again after each step.
 */
export type Operation = (world: World, ...args: never[]) => unknown;

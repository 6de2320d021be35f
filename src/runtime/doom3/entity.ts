import { isVector, ZERO, type Vector } from "../core/vector.js";
import { ENTITY_SIGNATURES, type EntityEvents } from "./api.generated.js";
import type { Game } from "./game.js";
import type { Dictionary } from "./keys.js";
import type { StateMachine } from "./states.js";
import type { Thread } from "./threads.js";

/** Anything that a script variable can hold. */
export type Value = number | boolean | string | Vector | Entity | null;
export type Method = (this: Entity, ...args: unknown[]) => unknown;

/** The engine's side of an entity. */
export interface EntityInfo {
  readonly game: Game;
  name: string;
  /** Its spawn arguments. */
  readonly keys: Dictionary;
  removed: boolean;
  /** @internal Of a weapon or an actor. */
  states?: StateMachine;
  /** @internal By signal, the function that each listening thread will run. */
  readonly listeners: Map<number, Map<Thread, (entity: Entity) => unknown>>;
}

/** A thing in the level. Its methods are the engine's events, and a script object is a subclass. */
export class Entity extends (Object as unknown as new () => EntityEvents) {
  readonly info: EntityInfo;

  /** Use `game.spawn`. */
  constructor(info: EntityInfo) {
    super();
    this.info = info;
  }

  override toString(): string {
    return `$${this.info.name}`;
  }
}

/** What an event gives when nothing answers it, by the letter of its result. */
export function zeroFor(letter: string | undefined): Value | undefined {
  return letter === "s" ? "" : letter === "v" ? ZERO : letter === "e" ? null : letter ? 0 : undefined;
}

const nobody = Object.create(Entity.prototype) as Entity;

for (const [name, signature] of Object.entries(ENTITY_SIGNATURES)) {
  const value: Method = function (...args) {
    if (this !== nobody && !this.info.removed) return this.info.game.events.call(this, name, signature, args);
    return signature.endsWith("*") ? [] : zeroFor(signature.split(":")[1]);
  };
  Object.defineProperty(Entity.prototype, name, { value, writable: true });
}

/** Gives, in place of null, an entity whose events do nothing. */
export function orNobody(entity: Entity | null): Entity {
  return entity ?? nobody;
}

/** A variable still holds an entity after its removal. This tells whether there is anything behind it. */
export function exists(entity: Entity | null): boolean {
  return entity !== null && !entity.info.removed;
}

export function fieldsOf(entity: Entity): string[] {
  return Object.keys(entity).filter((name) => name !== "info");
}

/** The entity, if its script object is of this class. */
export function asObject<T extends Entity>(entity: Entity | null, type: new (info: EntityInfo) => T): T | null {
  return entity instanceof type && exists(entity) && fieldsOf(entity).length > 0 ? entity : null;
}

/** A method of the entity's script object. One whose name was taken has an underscore after it. */
export function methodOf(entity: Entity, name: string): Method | undefined {
  const type = Object.getPrototypeOf(entity) as Record<string, unknown>;
  const method = name in Entity.prototype || name === "info" ? type[`${name}_`] : type[name];
  return typeof method === "function" ? (method as Method) : undefined;
}

/** Makes a script object read zeros and ignore writes and calls, as one does that is removed or has no fields. */
export function hollowOut(entity: Entity): void {
  for (const name of fieldsOf(entity)) {
    const held: unknown = Reflect.get(entity, name);
    const zero = isVector(held) ? ZERO : { number: 0, string: "", boolean: false }[typeof held as string];
    Object.defineProperty(entity, name, { get: () => zero ?? null, set: () => undefined });
  }
  const parentOf = (object: object): object => Object.getPrototypeOf(object) as object;
  for (let type = parentOf(entity); type !== Entity.prototype; type = parentOf(type)) {
    for (const name of Object.getOwnPropertyNames(type).filter((other) => other !== "constructor")) {
      const waits = Object.prototype.toString.call(Reflect.get(type, name)) === "[object GeneratorFunction]";
      Object.defineProperty(entity, name, { value: () => (waits ? [] : undefined), configurable: true });
    }
  }
}

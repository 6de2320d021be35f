import type { Entity } from "../world/entity.js";
import type { World } from "../world/world.js";

export const OBJECT_TYPES = ["thing", "sector", "surface"] as const;
export type ObjectType = (typeof OBJECT_TYPES)[number];

export function isObjectType(type: string): type is ObjectType {
  return (OBJECT_TYPES as readonly string[]).includes(type);
}

export function objectTypeOf({ kind }: Entity): ObjectType {
  return kind === "zone" ? "sector" : kind === "surface" ? "surface" : "thing";
}

/** The numbers of one type of object. */
export class Numbering {
  readonly #entities: (Entity | undefined)[] = [];
  readonly #numbers = new Map<Entity, number>();
  /** The latest to be freed is the first to be used again. */
  readonly #freed: number[] = [];
  #lowest = 0;

  /** One more than the highest number. */
  get size(): number {
    return this.#entities.length;
  }

  get all(): Entity[] {
    return this.#entities.filter((entity) => entity !== undefined);
  }

  at(number: number): Entity | undefined {
    return this.#entities[number];
  }

  /** One that has no number yet is given one. */
  of(entity: Entity | undefined): number {
    if (!entity) return -1;
    const known = this.#numbers.get(entity);
    if (known !== undefined || entity.removed) return known ?? -1;
    while (this.#entities[this.#lowest]) this.#lowest++;
    return this.put(entity, this.#freed.pop() ?? this.#lowest);
  }

  put(entity: Entity, number: number): number {
    this.#entities[number] = entity;
    this.#numbers.set(entity, number);
    return number;
  }

  free(entity: Entity): void {
    const number = this.#numbers.get(entity);
    if (number === undefined || this.#entities[number] !== entity) return;
    this.#entities[number] = undefined;
    this.#freed.push(number);
  }

  /** Starts again from the lowest number that is free. */
  forgetFreed(): void {
    this.#freed.length = this.#lowest = 0;
  }
}

/** Things, sectors and surfaces are numbered apart. An entity called `sector3` has that number, and the rest follow. */
export function numberEntities(world: World): Record<ObjectType, Numbering> {
  const numbers = { thing: new Numbering(), sector: new Numbering(), surface: new Numbering() };
  const others = world.entities.filter((entity) => {
    const [, type = "", number] = /^([a-z]+)(\d{1,6})$/.exec(entity.name) ?? [];
    if (isObjectType(type)) numbers[type].put(entity, Number(number));
    return !isObjectType(type);
  });
  for (const entity of others) numbers[objectTypeOf(entity)].of(entity);
  return numbers;
}

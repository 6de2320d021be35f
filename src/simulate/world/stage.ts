import type { EventName } from "../../port/concept-table.js";
import type { TemplateTraits } from "../../port/setting.js";
import type { Triple } from "../../engines/units.js";
import type { Pose } from "../../levels/geometry.js";
import type { EntityKind } from "../../levels/level.js";
import type { Entity } from "./entity.js";

export type Detail = string | number | boolean | Triple | undefined;

export interface TraceResult {
  readonly fraction: number;
  readonly entity: Entity | undefined;
  readonly position: Triple;
  readonly normal: Triple;
}

/** What entities need of the world, to move, meet, appear and go. */
export interface Stage {
  readonly time: number;
  readonly present: Set<Entity>;
  readonly displaced: Set<Entity>;
  readonly templates: ReadonlyMap<string, TemplateTraits>;
  addFromTemplate(template: string, kind: EntityKind): Entity;
  when(isOver: () => boolean, wake: () => void): void;
  record(kind: string, subject: Entity | undefined, ...details: Detail[]): void;
  emit(name: EventName, subject: Entity, other?: Entity, amount?: number): number;
  /** An engine's own rule for whether a visitor is in a zone or touches a thing. Undefined leaves it to the world's. */
  meets: ((visitor: Entity, place: Entity) => boolean | undefined) | undefined;
  /** An engine's own way of doing damage. False leaves it to the world's. */
  hurts: ((victim: Entity, amount: number, attacker: Entity | undefined) => boolean) | undefined;
  /**
   * An engine's own way of taking an entity to where a step would bring it. False says that it is held back, and its
   * glides wait. Undefined leaves it to the world's.
   */
  steers: ((entity: Entity, goal: Pose) => boolean | undefined) | undefined;
  cast(start: Triple, end: Triple, ...ignored: (Entity | undefined)[]): TraceResult;
}

import { fieldRule, UNREAL_MEANINGS } from "../../port/from/unreal/meanings.js";
import type { Triple } from "../../engines/units.js";
import { lineageOf } from "../../runtime/unreal/classes.js";
import { descriptionOf, ScriptObject, type ClassOf, type Game } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import { instantiate } from "../../runtime/unreal/objects.js";
import { finish, type Bridge, type Reader } from "../bridge.js";
import type { EntityKind } from "../../levels/level.js";
import type { Entity } from "../world/entity.js";
import { ORIGIN } from "../../levels/geometry.js";
import { spawn } from "../world/life.js";
import { bindField, datumOf, scriptValue } from "./host-values.js";

type Class = ClassOf<ScriptObject>;

/** The first of these that the game has stands in for an entity without a script. */
const STAND_INS: Readonly<Record<EntityKind, readonly string[]>> = {
  player: ["PlayerPawn", "Pawn"],
  character: ["Pawn"],
  mover: ["Mover"],
  zone: ["PhysicsVolume", "Volume", "ZoneInfo"],
  marker: ["Keypoint"],
  projectile: ["Projectile"],
  thing: ["Decoration"],
  surface: ["Decoration"],
};

/** Pairs each of the world's entities with an actor, whose fields are views of it. */
export class Actors {
  readonly #game: Game;
  readonly #bridge: Bridge;
  /** A pawn's controller and replication info have the pawn's entity. */
  readonly #entities = new Map<unknown, Entity>();
  readonly #actors = new Map<Entity, ScriptObject>();
  readonly #templates = new Map<string, Class>();
  readonly #furnish: (actor: ScriptObject, entity: Entity) => void;
  #isSpawning = false;

  /** `furnish` gives an actor what goes with it. */
  constructor(game: Game, bridge: Bridge, furnish: (actor: ScriptObject, entity: Entity) => void) {
    this.#game = game;
    this.#bridge = bridge;
    this.#furnish = furnish;
  }

  readonly read: Reader = (value, quantity) =>
    quantity === "entity" ? (this.#entities.get(value) ?? null) : datumOf(value, quantity);

  classNamed(...names: readonly string[]): Class | undefined {
    return names.map((name) => this.#game.classes.get(name.toLowerCase())).find(Boolean);
  }

  entityOf(object: unknown): Entity | undefined {
    return this.#entities.get(object);
  }

  /** Null for an entity that is gone, or whose actor is still being spawned. */
  actorOf(entity: Entity | undefined): ScriptObject | null {
    if (!entity) return null;
    const known = this.#actors.get(entity);
    const kind = this.classNamed(entity.template, ...STAND_INS[entity.kind], "Actor");
    if (known || !kind || entity.removed || this.#isSpawning) return known ?? null;
    const actor = this.#game.adopt(instantiate(kind, null, entity.name));
    const fields = { bCollideActors: entity.kind !== "marker", bBlockActors: entity.solid, LifeSpan: 0 };
    for (const [name, value] of Object.entries(fields)) setField(actor, name, value);
    this.place(actor, entity);
    return actor;
  }

  /** Makes an actor the one that the level has for an entity. */
  place(actor: ScriptObject, entity: Entity): void {
    setField(actor, "Tag", entity.name);
    setField(actor, "Event", entity.keys.get("event"));
    setField(actor, "HealthMax", entity.maxHealth);
    this.#pair(actor, entity);
  }

  /** Gives a new actor an entity. One that nobody could see only holds a place. */
  spawned(actor: ScriptObject, isSeen: boolean): void {
    const { world } = this.#bridge;
    const field = (name: string, quantity: "position" | "angles"): Triple =>
      this.#bridge.toWorld(datumOf(fieldOf(actor, name), quantity), quantity) as Triple;
    const [position, angles] = [field("Location", "position"), field("Rotation", "angles")];
    const { name } = descriptionOf(actor.Class);
    const isShot = actor.IsA("Projectile") || this.#templates.has(name);
    const shooter = isShot ? this.entityOf(fieldOf(actor, "Owner") ?? fieldOf(actor, "Instigator")) : undefined;
    this.#isSpawning = true;
    const entity = isSeen
      ? spawn(world, name, position, angles, shooter)
      : Object.assign(finish(this.#bridge.perform("spawnMarker", ORIGIN)) as Entity, { position, angles });
    this.#isSpawning = false;
    if (!this.#templates.has(name)) entity.solid &&= Boolean(fieldOf(actor, "bBlockActors"));
    entity.visible = !fieldOf(actor, "bHidden");
    this.#pair(actor, entity);
  }

  /** A class for a template that no script defines. */
  template(path: string): Class | undefined {
    const parent = this.classNamed("Decoration", "Actor") as typeof ScriptObject | undefined;
    if (parent && !this.#templates.has(path))
      this.#templates.set(path, Object.defineProperty(class extends parent {}, "name", { value: path }));
    return this.#templates.get(path);
  }

  /** Makes the object's fields views of the entity, as far as the table gives them a meaning. */
  bind(object: ScriptObject, entity: Entity): void {
    this.#entities.set(object, entity);
    const run = (rule: string, ...values: unknown[]): ReturnType<Reader> => {
      const task = this.#bridge.call(rule, [object, ...values], this.read);
      return task && finish(task);
    };
    for (const { name, get, set } of meaningfulFields(object)) {
      bindField(object, name, {
        read: get ? (stored): unknown => scriptValue(run(get), stored) : undefined,
        write: set ? (value): void => void run(set, value) : undefined,
      });
    }
  }

  #pair(actor: ScriptObject, entity: Entity): void {
    this.#actors.set(entity, actor);
    this.bind(actor, entity);
    this.#furnish(actor, entity);
  }
}

interface Field {
  readonly name: string;
  readonly get: string | undefined;
  readonly set: string | undefined;
}

const fieldsByClass = new WeakMap<object, readonly Field[]>();

function meaningfulFields(object: ScriptObject): readonly Field[] {
  const known = fieldsByClass.get(object.Class);
  if (known) return known;
  const [lineage, rules] = [lineageOf(object.Class).map(descriptionOf), new Set(UNREAL_MEANINGS.names())];
  const fields = Object.keys(object).flatMap((name): Field[] => {
    const [get, set] = (["get", "set"] as const).map((access) =>
      lineage.map((kind) => fieldRule(access, kind.name, name).toLowerCase()).find((rule) => rules.has(rule)),
    );
    return (get ?? set) ? [{ name, get, set }] : [];
  });
  fieldsByClass.set(object.Class, fields);
  return fields;
}

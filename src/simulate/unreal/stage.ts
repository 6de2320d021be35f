import { stockLineage } from "../../engines/unreal/ancestry.js";
import type { Level } from "../../levels/level.js";
import { referenceIn, unquoted } from "../../levels/unreal/values.js";
import type { Vector } from "../../runtime/core/vector.js";
import { descriptionOf, type Game, type ScriptObject } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import { instantiate } from "../../runtime/unreal/objects.js";
import type { Entity } from "../world/entity.js";
import type { WorldHost } from "./host.js";
import { bindField, type Class } from "./host-values.js";

/** What the editor saves of its own state, and the engine works out again when it loads the level. */
const WORKED_OUT =
  /^(?:name|class|level|xlevel|region|\w+region|physicsvolume|headvolume|touching|base|game|timeseconds|\w+list|next(?:pawn|navigationpoint))\b/;

/** Makes the actors that a level and a scenario start with, with their properties and no events yet. */
export class Stage {
  /** The classes that the level uses and no script declares. */
  readonly unknown = new Set<string>();
  readonly #game: Game;
  readonly #host: WorldHost;
  readonly #level: Level | undefined;
  readonly #made = new Map<Entity, ScriptObject>();

  constructor(game: Game, host: WorldHost, level: Level | undefined) {
    this.#game = game;
    this.#host = host;
    this.#level = level?.language === "unreal" ? level : undefined;
  }

  /** `kind` takes the place of the entity's own class. */
  make(entity: Entity, kind = this.#classOf(entity)): ScriptObject {
    const { actors } = this.#host;
    const { level } = this.#game;
    const isLevel = level && kind === level.Class;
    const actor = isLevel ? level : instantiate(kind ?? actors.standInFor(entity), null, entity.name);
    setField(actor, "Tag", (entity.placed && this.#level && entity.template) || entity.name);
    if (!kind) actors.dressStandIn(actor, entity);
    this.#made.set(entity, actor);
    actors.reserve(entity, actor);
    return actor;
  }

  /** Gives each its properties, now that all can be referred to. */
  assign(): void {
    const { actors, properties, objects } = this.#host;
    const parts = [...(this.#level?.definitions.values() ?? [])].flatMap(({ name, keys }) => {
      const kind = actors.classNamed(referenceIn(keys.get("class") ?? "").name);
      return kind ? { object: instantiate(kind, null, name), keys } : [];
    });
    for (const { object } of parts) objects.set(fieldOf<string>(object, "Name")?.toLowerCase() ?? "", object);
    const placed = [...this.#made].map(([entity, object]) => ({ object, keys: this.#keysOf(entity) }));
    for (const [entity, actor] of this.#made) actors.giveFrames(actor, entity);
    for (const { object, keys } of [...parts, ...placed])
      for (const [key, text] of keys) if (!WORKED_OUT.test(key)) properties.assign(object, key, text);
  }

  /** Puts them in the level, in its order. */
  enter(): ScriptObject[] {
    const { actors, collision } = this.#host;
    const { level } = this.#game;
    if (level) setField(this.#game.adopt(level), "Region", { ...fieldOf<object>(level, "Region"), Zone: level });
    const made = [...this.#made].filter(([, actor]) => actor !== level);
    const volume = actors.classNamed("DefaultPhysicsVolume", "PhysicsVolume");
    collision.defaultVolume =
      made.find(([, actor]) => actor.IsA("DefaultPhysicsVolume"))?.[1] ??
      (volume ? this.#game.adopt(instantiate(volume)) : null);
    const setGravity = (pull: unknown): unknown => this.#host.perform("setGravity", -(pull as Vector).z);
    if (collision.defaultVolume) bindField(collision.defaultVolume, "Gravity", { write: setGravity });
    for (const holder of [level, collision.defaultVolume])
      if (holder) setField(holder, "PhysicsVolume", collision.defaultVolume);
    for (const [entity, actor] of made) actors.pair(this.#game.adopt(actor), entity);
    for (const [entity, actor] of made) {
      const body = collision.bodies.get(actor);
      const tag = unquoted(entity.keys.get("attachtag") ?? "");
      const base = tag === "" ? undefined : this.#host.world.find(tag);
      if (body && base) collision.setBase(body, actors.actorOf(base), true);
      if (!level || !actor.IsA("NavigationPoint")) continue;
      setField(actor, "nextNavigationPoint", fieldOf(level, "NavigationPointList"));
      setField(level, "NavigationPointList", actor);
    }
    collision.settle();
    return [...(level ? [level] : []), ...made.map(([, actor]) => actor)];
  }

  #keysOf({ keys, placed, described }: Entity): Iterable<[string, string]> {
    return placed && !this.#level
      ? Object.entries(described?.keys ?? {}).map(([key, value]) => [key, String(value)])
      : keys;
  }

  /** One that no script declares is made from its nearest stock ancestor. */
  #classOf(entity: Entity): Class | undefined {
    const { actors } = this.#host;
    const { template, placed } = entity;
    if (template === "" || (placed && !this.#level)) return undefined;
    const kind = actors.classNamed(...stockLineage(this.#game.dialect, referenceIn(template).name));
    if (placed && !actors.classNamed(template)) this.unknown.add(template);
    const isActor = kind && kind.prototype instanceof (actors.classNamed("Actor") ?? Object);
    return isActor || (kind && descriptionOf(kind).name === "Actor") ? kind : undefined;
  }
}

import { MOHAA_MEANINGS } from "../../port/from/mohaa/meanings.js";
import { isUnseen } from "../../engines/mohaa/spawning.js";
import type { Datum } from "../../port/arithmetic.js";
import type { Quantity } from "../../port/quantities.js";
import { castVector } from "../../runtime/mohaa/casts.js";
import { classNamed, findClassName, type GameClass } from "../../runtime/mohaa/classes.js";
import { logged } from "../../runtime/mohaa/context.js";
import { Entity as Scripted } from "../../runtime/mohaa/entity.js";
import { float, toText, type Game, type Listener, type Value } from "../../runtime/mohaa/index.js";
import { finish, type Bridge } from "../bridge.js";
import type { EntityKind } from "../../levels/level.js";
import type { Entity } from "../world/entity.js";
import { distance, length, ORIGIN } from "../../levels/geometry.js";
import { spawn } from "../world/life.js";
import { assetKey } from "../world/asset-key.js";
import type { Triple } from "../../engines/units.js";

const CLASS_OF_KIND: Partial<Record<EntityKind, string>> = { player: "Player", character: "Actor" };
/** What an entity might be when the scenario gives it no class of the game's. */
const LIKELY = ["ScriptModel", "Door", "TriggerUse", "Item", "Camera", "Vehicle", "TurretGun", "Actor", "World"];

function mixtureOf(names: readonly string[]): GameClass {
  const classes = names.map(classNamed).toReversed();
  return {
    name: names[0] ?? "",
    lineage: new Set(classes.flatMap(({ lineage }) => [...lineage])),
    signals: new Set(classes.flatMap(({ signals }) => [...signals])),
    commands: new Map(classes.flatMap(({ commands }) => [...commands])),
    getters: new Map(classes.flatMap(({ getters }) => [...getters])),
    setters: new Map(classes.flatMap(({ setters }) => [...setters])),
  };
}

/** Pairs each entity of the world with the one that scripts hold. Either is made when the other first needs it. */
export class Population {
  readonly #game: Game;
  readonly #bridge: Bridge;
  readonly #bodyFor: (entity: Entity) => object;
  readonly #scripted = new Map<Entity, Listener>();
  readonly #placed = new Map<unknown, Entity>();
  #unclassed: GameClass | undefined;

  constructor(game: Game, bridge: Bridge, bodyFor: (entity: Entity) => object) {
    this.#game = game;
    this.#bridge = bridge;
    this.#bodyFor = bodyFor;
  }

  placed(listener: unknown): Entity | undefined {
    return this.#placed.get(listener);
  }

  /** Undefined if no script has met it. */
  known(entity: Entity): Listener | undefined {
    return this.#scripted.get(entity);
  }

  scripted(entity: Entity): Listener {
    const known = this.#scripted.get(entity);
    if (known) return known;
    const className = findClassName(entity.template) ?? CLASS_OF_KIND[entity.kind];
    const made = new Scripted(this.#game, className ?? (this.#unclassed ??= mixtureOf(LIKELY)));
    made.write("targetname", entity.name);
    // The keys of a map become variables of the entity.
    for (const [key, text] of entity.keys) {
      if (!MOHAA_MEANINGS.helper(`set_${key}`)) made.write(key, /^-?[\d.]+$/.test(text) ? Number(text) : text);
    }
    made.body = this.#pair(entity, made.listener);
    return made.listener;
  }

  /** Makes `$name` find the entity that the world knows by that name. */
  offer(name: string): void {
    const { world } = this.#bridge;
    if (name === "world" && !world.find(name)) {
      const [marker, made] = [this.#marker(ORIGIN), new Scripted(this.#game, "World")];
      world.alias(name, marker);
      made.write("targetname", name);
      made.body = this.#pair(marker, made.listener);
    }
    const entity = world.find(name);
    const [listener, { members }] = [entity && this.scripted(entity), this.#game.targetList(name)];
    if (listener && !members.includes(listener)) members.push(listener);
  }

  /** Places what a script has spawned, and gives its body. */
  spawned(listener: Listener, className: string, keys: ReadonlyMap<string, Value>): object | undefined {
    if (!classNamed(className).lineage.has("simpleentity")) return undefined;
    const { world } = this.#bridge;
    const [origin = ORIGIN, angles = { ...ORIGIN, y: Number(toText(keys.get("angle") ?? 0)) }] = [
      "origin",
      "angles",
    ].map((key) => (keys.has(key) ? logged(() => castVector(keys.get(key)), undefined) : undefined));
    const model = keys.has("model") ? toText(keys.get("model")) : undefined;
    if (model === undefined && isUnseen(className)) return this.#pair(this.#marker(origin), listener);

    const inWorld = (value: Datum, quantity: Quantity): Triple => this.#bridge.toWorld(value, quantity) as Triple;
    const position = inWorld(origin, "position");
    // A projectile passes out through whatever it starts in.
    const shooter =
      className === "Projectile"
        ? [...world.present].find((other) => other.kind !== "projectile" && distance(other.position, position) < 0.01)
        : undefined;
    const entity = spawn(world, model ?? className, position, inWorld(angles, "angles"), shooter);
    entity.state.set("model", assetKey(entity.template));
    // The scenario's template stands for the model's own script, which sets these.
    if (shooter) {
      listener.speed = float(Number(this.#bridge.toEngine(length(entity.velocity), "length")));
      listener.life = float(entity.removeAt - world.time);
    }
    return this.#pair(entity, listener);
  }

  #marker(origin: Triple): Entity {
    return finish(this.#bridge.perform("spawnMarker", origin)) as Entity;
  }

  #pair(entity: Entity, listener: Listener): object {
    this.#scripted.set(entity, listener);
    this.#placed.set(listener, entity);
    return this.#bodyFor(entity);
  }
}

import { classOfEntity, classOfModel, isUnseen, turnsByAngle } from "../../engines/mohaa/spawning.js";
import type { Triple } from "../../engines/units.js";
import { distance, ORIGIN } from "../../levels/geometry.js";
import type { EntityKind } from "../../levels/level.js";
import { SCRIPT_OBJECT } from "../../levels/mohaa/stock.js";
import type { Datum } from "../../port/arithmetic.js";
import { MOHAA_MEANINGS } from "../../port/from/mohaa/meanings.js";
import type { Quantity } from "../../port/quantities.js";
import { castVector } from "../../runtime/mohaa/casts.js";
import { classNamed, findClassName, type GameClass } from "../../runtime/mohaa/classes.js";
import { logged } from "../../runtime/mohaa/context.js";
import { Entity as Scripted } from "../../runtime/mohaa/entity.js";
import { toText, type Game, type Listener, type Value } from "../../runtime/mohaa/index.js";
import { finish, type Bridge } from "../bridge.js";
import type { RunContext } from "../launcher.js";
import { assetKey } from "../world/asset-key.js";
import type { Entity } from "../world/entity.js";
import { spawn } from "../world/life.js";
import type { World } from "../world/world.js";
import { UNIT, type Behaviour, type Scene } from "./scene.js";
import { Shots } from "./shots.js";
import { makeStock } from "./stock/table.js";

const CLASS_OF_KIND: Partial<Record<EntityKind, string>> = { player: "Player", character: "Actor" };
const KIND_OF_CLASS: Readonly<Record<string, EntityKind>> = { Actor: "character", Projectile: "projectile" };
/** What an entity might be when nothing gives it a class of the game's. */
const LIKELY = ["ScriptModel", "Door", "TriggerUse", "Item", "Camera", "Vehicle", "TurretGun", "Actor", "World"];
/** These stand for whichever class a model's own file names. */
const GUESSES: ReadonlySet<string> = new Set(["Object", "Item", "TurretGun", "VehicleTank"]);

const MIXTURES = new Map<string, GameClass>();

/** A class that also takes the commands of the likely ones. */
function lenient(name: string): GameClass {
  const classes = [name, ...LIKELY].map(classNamed).toReversed();
  const mixture = MIXTURES.get(name) ?? {
    name,
    lineage: new Set(classes.flatMap(({ lineage }) => [...lineage])),
    signals: new Set(classes.flatMap(({ signals }) => [...signals])),
    commands: new Map(classes.flatMap(({ commands }) => [...commands])),
    getters: new Map(classes.flatMap(({ getters }) => [...getters])),
    setters: new Map(classes.flatMap(({ setters }) => [...setters])),
  };
  MIXTURES.set(name, mixture);
  return mixture;
}

/** Pairs each entity of the world with the one that scripts hold, and with what its class does. */
export class Population implements Scene {
  readonly game: Game;
  readonly world: World;
  readonly dialect: string;
  readonly isOnLevel: boolean;
  readonly stock = new Map<Entity, Behaviour>();
  readonly shots: Shots;
  readonly #bridge: Bridge;
  readonly #bodyFor: (entity: Entity) => object;
  readonly #scripted = new Map<Entity, Listener>();
  readonly #placed = new Map<unknown, Entity>();
  /** By when they are due. */
  readonly #posted = new Map<number, (() => void)[]>();
  #lastNumber = 0;

  constructor(game: Game, { level, dialect }: RunContext, bridge: Bridge, bodyFor: (entity: Entity) => object) {
    this.game = game;
    this.world = bridge.world;
    this.dialect = dialect;
    this.isOnLevel = level?.language === "mohaa";
    this.shots = new Shots(this.world);
    this.#bridge = bridge;
    this.#bodyFor = bodyFor;
  }

  get worldspawn(): Entity {
    const known = this.world.find("world");
    if (known) return known;
    const marker = Object.assign(this.#marker(ORIGIN), { template: "worldspawn" });
    this.world.alias("world", marker);
    this.#embody(marker, "World").targetname = "world";
    return marker;
  }

  get isMultiplayer(): boolean {
    return Number(this.perform("setting", "g_gametype")) > 0;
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
    const className = (entity.placed ? undefined : findClassName(entity.template)) ?? CLASS_OF_KIND[entity.kind];
    const listener = this.#embody(entity, className ?? lenient("ScriptModel"));
    listener.targetname = entity.name;
    if (!className) entity.moveSpeed = SCRIPT_OBJECT.speed * UNIT;
    for (const [key, text] of entity.keys)
      if (!MOHAA_MEANINGS.helper(`set_${key}`)) listener[key] = /^-?[\d.]+$/.test(text) ? Number(text) : text;
    return listener;
  }

  named(targetname: string | undefined): Entity[] {
    if (!targetname) return [];
    this.game.find(targetname);
    return this.game.targetList(targetname).members.flatMap((listener) => this.placed(listener) ?? []);
  }

  perform(concept: string, ...args: Datum[]): Datum {
    return finish(this.#bridge.perform(concept, ...args));
  }

  post(seconds: number, act: () => void): void {
    const milliseconds = Math.max(0, Math.round(seconds * 1000));
    const due = this.game.now + milliseconds;
    const stack = this.#posted.get(due) ?? [];
    this.#posted.set(due, stack);
    stack.push(act);
    this.game.post(milliseconds, () => {
      stack.pop()?.();
      if (stack.length === 0) this.#posted.delete(due);
    });
  }

  signal(entity: Entity, name: string, other?: Entity): void {
    if (other) this.game.parm.other = this.scripted(other);
    if (!entity.removed) this.game.notify(this.scripted(entity), name);
  }

  /** Gives their classes to the entities that the level or the scenario has given one. Those are the result. */
  enlist(): Behaviour[] {
    for (const entity of [...this.world.present]) {
      const className = this.#classOf(entity);
      if (!className) continue;
      this.#makeStock(entity, className, entity.keys.get("spawnflags"));
      const isGuess = !findClassName(entity.template) && GUESSES.has(className);
      this.#embody(entity, isGuess ? lenient(className) : className);
    }
    const enlisted = [...this.stock.values()];
    // The game names the level's entities last first.
    const [fromLevel, added] = [true, false].map((is) =>
      enlisted.filter(({ entity }) => Boolean(entity.placed) === is),
    );
    for (const { entity, className } of [...(fromLevel ?? []).toReversed(), ...(added ?? [])]) {
      const { keys, placed, name } = entity;
      const own = placed && className !== "World" ? (keys.get("targetname") ?? keys.get("$targetname") ?? "") : name;
      if (entity.kind !== "player") this.scripted(entity).targetname = own;
    }
    return enlisted;
  }

  /** Makes `$player` stand for all of them. */
  admitPlayers(): void {
    const players = [...this.world.present].filter(({ kind }) => kind === "player");
    if (this.isOnLevel || players.length > 1) for (const each of players) this.scripted(each).targetname = "player";
  }

  /** Makes `$name` find the entity that the world knows by that name, unless the level has its own word on that. */
  offer(name: string): void {
    const entity = name === "world" ? this.worldspawn : this.world.find(name);
    if (!entity || (this.stock.has(entity) && !entity.described && entity.name.toLowerCase() === name.toLowerCase()))
      return;
    const [listener, { members }] = [this.scripted(entity), this.game.targetList(name)];
    if (!members.includes(listener)) members.push(listener);
  }

  /** Lets a scenario find an entity by the name that a script has given it. */
  rename(listener: Listener, name: string): void {
    const entity = this.placed(listener);
    if (entity && name && !this.world.find(name)) this.world.alias(name, entity);
  }

  /** Places what a script has spawned, and gives its body. */
  spawned(listener: Listener, className: string, keys: ReadonlyMap<string, Value>): object | undefined {
    if (!classNamed(className).lineage.has("simpleentity")) return undefined;
    const entity = this.#place(className, keys);
    // Without a level, what a model alone makes is as the scenario's templates say.
    if (entity.kind !== "projectile" && (this.isOnLevel || className !== "Animate")) {
      const stock = this.#makeStock(entity, className, toText(keys.get("spawnflags") ?? 0));
      this.post(0, () => entity.removed || stock.settle());
    }
    this.#pair(entity, listener);
    return this.#bodyFor(entity);
  }

  #classOf({ placed, template, kind, keys, described }: Entity): string | undefined {
    if (kind === "player") return this.isOnLevel ? "Player" : undefined;
    if (placed && this.isOnLevel) return classOfEntity(template, keys.get("model"));
    return described?.class === undefined ? undefined : (findClassName(template) ?? classOfModel(template));
  }

  #makeStock(entity: Entity, className: string, flags = ""): Behaviour {
    const { placed } = entity;
    const number = placed?.number ?? this.#lastNumber + 1;
    if (className !== "World") this.#lastNumber = Math.max(this.#lastNumber, number);
    const stock = makeStock({ scene: this, entity, className, number, spawnflags: Number.parseInt(flags) || 0 });
    this.stock.set(entity, stock);
    return stock;
  }

  #place(className: string, keys: ReadonlyMap<string, Value>): Entity {
    const { world } = this;
    const yaw = turnsByAngle(className) ? Number(toText(keys.get("angle") ?? 0)) : 0;
    const [origin = ORIGIN, angles = { ...ORIGIN, y: yaw }] = ["origin", "angles"].map((key) =>
      keys.has(key) ? logged(() => castVector(keys.get(key)), undefined) : undefined,
    );
    const model = keys.has("model") ? toText(keys.get("model")) : undefined;
    if (model === undefined && isUnseen(className)) return this.#marker(origin);

    const inWorld = (value: Datum, quantity: Quantity): Triple => this.#bridge.toWorld(value, quantity) as Triple;
    const position = inWorld(origin, "position");
    // A projectile passes out through whatever it starts in.
    const isInIt = (other: Entity): boolean =>
      other.kind !== "projectile" && [other.position, other.centre].some((place) => distance(place, position) < 0.01);
    const shooter = className === "Projectile" ? [...world.present].find(isInIt) : undefined;
    const kind = KIND_OF_CLASS[className];
    const entity = spawn(world, model ?? className, position, inWorld(angles, "angles"), shooter, kind);
    entity.state.set("model", assetKey(entity.template));
    if (className === "Projectile") this.shots.load(entity, position);
    return entity;
  }

  #marker(origin: Triple): Entity {
    return this.perform("spawnMarker", origin) as Entity;
  }

  #embody(entity: Entity, type: string | GameClass): Listener {
    const made = new Scripted(this.game, type);
    this.#pair(entity, made.listener);
    made.body = this.#bodyFor(entity);
    return made.listener;
  }

  #pair(entity: Entity, listener: Listener): void {
    this.#scripted.set(entity, listener);
    this.#placed.set(listener, entity);
  }
}

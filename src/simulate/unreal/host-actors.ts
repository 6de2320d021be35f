import { fieldRule, UNREAL_MEANINGS } from "../../port/from/unreal/meanings.js";
import { UNREAL_UNITS } from "../../engines/unreal/units.js";
import { lineageOf } from "../../runtime/unreal/classes.js";
import { descriptionOf, ScriptObject, type Game } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import { instantiate } from "../../runtime/unreal/objects.js";
import { finish, type Bridge, type Reader } from "../bridge.js";
import { ORIGIN, subtract } from "../../levels/geometry.js";
import type { EntityKind } from "../../levels/level.js";
import { isBoxLike } from "../../levels/unreal/cube.js";
import type { Entity } from "../world/entity.js";
import { assetKey } from "../world/asset-key.js";
import { spawn } from "../world/life.js";
import type { WorldHost } from "./host.js";
import {
  bindField,
  datumOf,
  isSet,
  numberOf,
  rotatorOf,
  scriptValue,
  scriptVector,
  worldTriple,
  type Class,
} from "./host-values.js";
import type { Shape } from "./shapes.js";

/** A body keeps these for itself, and its physics tell the world of them. */
const OF_A_BODY = ["Velocity", "RotationRate", "bFixedRotationDir", "bRotateToDesired"];
/** So do the game's own objects. */
const NOT_VIEWS: ReadonlySet<string> = new Set([...OF_A_BODY, "Base", "PlayerName", "Score"]);

/** What the stock games' players are like, where a bare `Pawn` stands in for one. */
const PERSON = {
  ue1: { Physics: "PHYS_Walking", CollisionRadius: "17", CollisionHeight: "39" },
  ue2: { Physics: "PHYS_Walking", CollisionRadius: "25", CollisionHeight: "44" },
  ue3: { Physics: "PHYS_Walking" },
};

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
  readonly #host: WorldHost;
  readonly #furnish: (actor: ScriptObject, entity: Entity) => void;

  /** `furnish` gives an actor what goes with it. */
  constructor(game: Game, bridge: Bridge, host: WorldHost, furnish: (actor: ScriptObject, entity: Entity) => void) {
    this.#game = game;
    this.#bridge = bridge;
    this.#host = host;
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

  /** The actor that an entity has so far. */
  known(entity: Entity): ScriptObject | undefined {
    return this.#actors.get(entity);
  }

  /** Null for an entity that is gone. One that has no actor gets a stand-in. */
  actorOf(entity: Entity | undefined): ScriptObject | null {
    if (!entity) return null;
    const known = this.#actors.get(entity);
    if (known || entity.removed) return known ?? null;
    const kind = this.classNamed(entity.template) ?? this.standInFor(entity);
    const actor = this.#game.adopt(instantiate(kind, null, entity.name));
    this.dressStandIn(actor, entity);
    this.place(actor, entity);
    return actor;
  }

  /** A player who has yet to log in to the game is None. */
  referTo(entity: Entity | undefined): ScriptObject | null {
    return this.#host.hasGame && entity?.kind === "player" ? (this.known(entity) ?? null) : this.actorOf(entity);
  }

  standInFor({ kind }: Entity): Class {
    return this.classNamed(...STAND_INS[kind], "Actor") ?? ScriptObject;
  }

  dressStandIn(actor: ScriptObject, entity: Entity): void {
    const { kind, solid, placed } = entity;
    // Nothing says that a level's actor of an unknown class blocks.
    const blocks = solid && !(placed && this.#host.isStaged && kind === "thing");
    const fields = { bCollideActors: kind !== "marker", bBlockActors: blocks, bBlockPlayers: blocks, LifeSpan: 0 };
    for (const [name, value] of Object.entries({
      ...fields,
      bStatic: false,
      bNoDelete: false,
      bHidden: !entity.visible,
    }))
      setField(actor, name, value);
    if (!this.#host.isStaged || !entity.isCharacter) return;
    for (const [name, text] of Object.entries(PERSON[this.#game.dialect]))
      this.#host.properties.assign(actor, name, text);
  }

  /** Lets others refer to an actor that is not in the level yet. */
  reserve(entity: Entity, actor: ScriptObject): void {
    this.#actors.set(entity, actor);
  }

  /** Makes an actor the one that the scenario has for an entity. */
  place(actor: ScriptObject, entity: Entity): void {
    // With the game's scripts at hand, its class is known to block or not.
    if (this.#host.hasScripts) entity.solid = entity.described?.solid ?? (entity.solid && isSet(actor, "bBlockActors"));
    if (this.#host.hasScripts && actor.IsA("Mover")) this.giveFrames(actor, entity);
    setField(actor, "Tag", entity.name);
    setField(actor, "Event", entity.keys.get("event"));
    if (!this.#host.hasGame) setField(actor, "HealthMax", entity.maxHealth);
    this.pair(actor, entity);
  }

  /** The editor keeps a mover's base and keys; a scenario gives only the places. */
  giveFrames(actor: ScriptObject, entity: Entity): void {
    const [base = entity, ...others] = entity.frames;
    const rotator = ({ x, y, z } = ORIGIN): unknown => rotatorOf(this.#host.toEngine({ x, y, z }, "angles"));
    setField(actor, "BasePos", scriptVector(base.position));
    setField(actor, "BaseRot", rotator(base.angles));
    const keys = fieldOf<unknown[]>(actor, "KeyPos");
    if (!keys || !entity.described?.frames) return;
    others
      .slice(0, keys.length - 1)
      .forEach(({ position }, index) => (keys[index + 1] = scriptVector(subtract(position, base.position))));
    setField(actor, "NumKeys", Math.min(keys.length, entity.frames.length));
  }

  /** Gives a new actor an entity, `class#1`, which its tag also finds. One that nobody could see only holds a place. */
  spawned(actor: ScriptObject, isSeen: boolean): void {
    const { world, hasGame } = this.#host;
    const [position, angles] = [
      worldTriple(fieldOf(actor, "Location")),
      worldTriple(fieldOf(actor, "Rotation"), "angles"),
    ];
    const { name } = descriptionOf(actor.Class);
    const shooter = this.#isWorlds(actor)
      ? this.entityOf(fieldOf(actor, "Owner") ?? fieldOf(actor, "Instigator"))
      : undefined;
    if (hasGame && actor.IsA("Pawn")) world.templates.set(assetKey(name), { kind: "character" });
    if (shooter && actor.IsA("Projectile") && !world.templates.has(assetKey(name)) && numberOf(actor, "Speed") > 0)
      world.templates.set(assetKey(name), {
        speed: numberOf(actor, "Speed") * UNREAL_UNITS.metresPerUnit,
        damage: numberOf(actor, "Damage"),
      });
    const entity = isSeen
      ? spawn(world, name, position, angles, shooter)
      : Object.assign(world.addFromTemplate(name, "marker"), { position, angles, isScaffolding: true });
    const tag = fieldOf<string>(actor, "Tag") ?? name;
    if (!world.find(tag)) world.alias(tag, entity);
    if (!this.#templates.has(name)) entity.solid &&= isSet(actor, "bBlockActors");
    entity.visible = !isSet(actor, "bHidden");
    this.pair(actor, entity);
  }

  pair(actor: ScriptObject, entity: Entity): void {
    this.#actors.set(entity, actor);
    if (this.#host.isStaged && !this.#isWorlds(actor)) this.#embody(actor, entity);
    this.bind(actor, entity);
    this.#furnish(actor, entity);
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
    const isBody = this.#host.collision.bodies.has(object);
    for (const { name, get, set } of meaningfulFields(object)) {
      if (isBody && NOT_VIEWS.has(name)) continue;
      // The world's health stops at 0, and the games tell a body from its pieces by how far below that it is.
      const isBelowZero = (stored: unknown): boolean => name === "Health" && entity.health === 0 && Number(stored) < 0;
      bindField(object, name, {
        read: get ? (stored): unknown => (isBelowZero(stored) ? stored : scriptValue(run(get), stored)) : undefined,
        write: set ? (value): void => void run(set, value) : undefined,
      });
    }
  }

  /** The world flies a shot whose class has none of the game's code, and whatever comes from a template. */
  #isWorlds(actor: ScriptObject): boolean {
    return this.#templates.has(descriptionOf(actor.Class).name) || (!this.#host.hasGame && actor.IsA("Projectile"));
  }

  /** The entity takes on what the actor is like, but for what a scenario says of it. */
  #embody(actor: ScriptObject, entity: Entity): void {
    const { collision, physics } = this.#host;
    const { described = {} } = entity;
    const shape = shapeOf(actor, entity);
    const across = (field: string): number => 2 * numberOf(actor, field) * UNREAL_UNITS.metresPerUnit;
    const resize = (): void => {
      const width = across("CollisionRadius");
      if (shape === "cylinder" && "CollisionRadius" in actor)
        entity.size = { x: width, y: width, z: across("CollisionHeight") };
    };
    if (described.size ?? described.radius ?? (shape !== "cylinder" && !entity.placed)) {
      const { min, max } = entity.bounds;
      setField(
        actor,
        "CollisionRadius",
        Math.fround(Math.max(max.x - min.x, max.y - min.y) / 2 / UNREAL_UNITS.metresPerUnit),
      );
      setField(actor, "CollisionHeight", Math.fround((max.z - min.z) / 2 / UNREAL_UNITS.metresPerUnit));
    }
    resize();
    for (const field of ["bCollideActors", "bBlockActors", "bBlockPlayers"])
      if (described.solid || field !== "bCollideActors") setField(actor, field, described.solid);
    entity.solid = isSet(actor, "bCollideActors") && isSet(actor, "bBlockActors");
    entity.visible = described.visible ?? !isSet(actor, "bHidden");
    if (described.health === undefined && numberOf(actor, "Health") > 0)
      entity.health = entity.maxHealth = numberOf(actor, "Health");
    if (actor.IsA("Light")) entity.state.set("light", numberOf(actor, "LightBrightness") / 255);
    collision.add(actor, { entity, shape });
    const body = collision.bodies.get(actor);
    for (const field of ["CollisionRadius", "CollisionHeight"]) bindField(actor, field, { write: resize });
    for (const field of OF_A_BODY) bindField(actor, field, { write: () => body && physics.report(body) });
  }
}

function shapeOf(actor: ScriptObject, { kind, placed, hull, keys, described }: Entity): Shape {
  if (kind === "zone" && (hull || !placed || actor.IsA("Volume"))) return "region";
  return isBoxLike(keys) || (kind === "mover" && described?.size) ? "box" : "cylinder";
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

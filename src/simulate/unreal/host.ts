import type { Triple } from "../../engines/units.js";
import { UNREAL_UNITS } from "../../engines/unreal/units.js";
import { UNREAL_MEANINGS } from "../../port/from/unreal/meanings.js";
import type { Datum } from "../../port/arithmetic.js";
import type { Ref } from "../../runtime/core/values.js";
import { ZERO, type Vector } from "../../runtime/core/vector.js";
import { DEFAULT_NATIVES } from "../../runtime/unreal/default-natives.js";
import { defaultsOf, type Game, type Host, type Natives, type ScriptObject } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import { baseName, withoutExtension } from "../../source/paths.js";
import { Bridge, finish } from "../bridge.js";
import type { RunContext } from "../launcher.js";
import { Entity } from "../world/entity.js";
import { remove } from "../world/life.js";
import type { World } from "../world/world.js";
import { movingNatives, tracingNatives } from "./body-natives.js";
import { Collision } from "./collision.js";
import { actorModule } from "./game-files.js";
import { Actors } from "./host-actors.js";
import { Events } from "./host-events.js";
import { LevelObjects } from "./host-level.js";
import { datumOf, mergedNatives, scriptValue, unbindFields, type Class, type Maybe } from "./host-values.js";
import { Lacks } from "./lacks.js";
import { listNatives } from "./match.js";
import { Physics } from "./physics.js";
import type { Properties } from "./properties.js";
import { walkingNatives } from "./walking.js";

const ROTATOR = { Yaw: 0 };
/** What the engine tells an actor, and the stock `Actor` does nothing about. */
const NOTIFICATION =
  /^Actor\.(?:(?:Un)?Touch|UnTrigger|Bump|BaseChange|Attach|HitWall|Landed|Falling|Encroach\w+|PhysicsVolumeChange)$/;
/** A local player has no ping and loses no packets. */
const LAG = /^get(?:ping|loss)$/i;
const COMMAND = /^\s*([gs]et)\s+(?:\w+\.)?(\w+)\s+(\w+)\s*(.*)$/i;

/** Unreal's natives and events in the simulated world. */
export class WorldHost {
  readonly world: World;
  readonly properties: Properties;
  readonly actors: Actors;
  readonly collision: Collision;
  readonly physics: Physics;
  readonly events: Events;
  readonly lacks: Lacks;
  /** The stock classes have the game's own code. */
  readonly hasScripts: boolean;
  /** That code runs the match too. UE3's needs more of an engine, and a port is compared without one. */
  readonly hasGame: boolean;
  /** The actors' defaults are known, from the game or a level, so the engine's own physics and collision hold. */
  readonly isStaged: boolean;
  /** The scenario's, by name in lower case. */
  readonly settings: ReadonlyMap<string, string>;
  /** The level's objects that are no actors, by name in lower case. */
  readonly objects = new Map<string, ScriptObject>();
  readonly #game: Game;
  readonly #bridge: Bridge;
  readonly #level: LevelObjects;
  readonly #mapName: string;
  #placing: { readonly entity: Entity | undefined; fits(actor: ScriptObject): boolean } | undefined;

  /** `own` are the user's classes. */
  constructor(
    game: Game,
    world: World,
    { modules, level, isOriginal, lack }: RunContext,
    properties: Properties,
    own: readonly Class[],
  ) {
    const settings = [...world.state].filter(([name]) => name.startsWith("setting "));
    this.settings = new Map(settings.map(([name, value]) => [name.slice("setting ".length), String(value)]));
    this.hasScripts = actorModule(modules) !== undefined;
    this.hasGame = this.hasScripts && game.dialect !== "ue3" && !isOriginal;
    this.isStaged = this.hasGame || level?.language === "unreal";
    this.#mapName = withoutExtension(baseName(level?.path ?? "Untitled"));
    this.#game = game;
    this.world = world;
    this.properties = properties;
    this.#bridge = new Bridge(world, UNREAL_MEANINGS, UNREAL_UNITS);
    this.collision = new Collision(game, world);
    this.physics = new Physics(game, world, this.collision, properties);
    this.actors = new Actors(game, this.#bridge, this, (actor, entity) => this.#level.furnish(actor, entity));
    this.#level = new LevelObjects(game, this, own);
    this.events = new Events(game, this);
    this.lacks = new Lacks(this, isOriginal ? lack : undefined);
    world.steers = (entity, goal): true | undefined => this.events.hitWall(entity, goal.position) || undefined;
    if (!this.isStaged) return;
    const isBody = (entity: Entity): boolean => this.collision.bodies.has(this.actors.known(entity));
    for (const entity of world.present) entity.contacts.clear();
    world.meets = (visitor, place): false | undefined => (isBody(visitor) && isBody(place) ? false : undefined);
    world.steers = (entity): true | undefined => (isBody(entity) && !entity.move && !entity.turn ? true : undefined);
  }

  /** The next actor to be spawned that fits is one that the level places, at this entity or at none. */
  expect(entity: Entity | undefined, fits = (_: ScriptObject): boolean => true): void {
    this.#placing = { entity, fits };
  }

  objectNamed(name: string): Maybe {
    return this.objects.get(name.toLowerCase()) ?? this.actors.referTo(this.world.find(name));
  }

  perform(name: string, ...args: Datum[]): Datum {
    return finish(this.#bridge.perform(name, ...args));
  }

  /** Shows the text that a `LocalMessage` class makes of these arguments. */
  announce(message: Class | null, about: readonly unknown[]): void {
    const text =
      message && fieldOf<(...args: readonly unknown[]) => string>(message, "GetString")?.call(message, ...about);
    if (text) this.perform("showText", text);
  }

  toEngine(value: Triple, quantity: "angles"): Triple {
    return this.#bridge.toEngine(value, quantity) as Triple;
  }

  /** `isGames` tells whether the running code is the game's own. */
  hooks(trace: RunContext["trace"], isGames: () => boolean): Host {
    const { actors } = this;
    return {
      natives: this.isStaged ? this.#stagedNatives(this.#natives()) : this.#natives(),
      calling: ({ self, name, args }, isSupplied): void => {
        const isCommand =
          name.endsWith(".ConsoleCommand") && [COMMAND, LAG].some((known) => known.test(String(args[0])));
        if (!this.#isEcho(self, name))
          trace(name, args, isSupplied || isCommand || Boolean(this.#meaning(self, name, args)));
      },
      missing: ({ self, name, args }) => this.#call(self, name, args),
      findClass: (path) => (isGames() ? undefined : actors.template(path)),
      spawning: (actor): undefined => {
        const placing = this.#placing?.fits(actor) ? this.#placing : undefined;
        if (placing) this.#placing = undefined;
        if (!this.hasGame || (placing && !placing.entity)) setField(actor, "bGameRelevant", true);
        if (placing?.entity) actors.place(actor, placing.entity);
        else actors.spawned(actor, !placing && !fieldOf(actor, "bHidden"));
      },
      destroyed: (actor): void => {
        const entity = actors.entityOf(actor);
        this.collision.remove(actor);
        unbindFields(actor);
        if (entity) remove(this.world, entity);
      },
      frame: (seconds): void => {
        this.lacks.inFrame();
        this.physics.step(seconds);
      },
    };
  }

  #isEcho(self: unknown, name: string): boolean {
    return (this.isStaged && NOTIFICATION.test(name)) || this.events.isEcho(self, name.slice(name.indexOf(".") + 1));
  }

  #meaning(self: unknown, name: string, args: readonly unknown[]): ReturnType<Bridge["call"]> {
    const given = args.slice(0, args.findLastIndex((value) => value !== undefined) + 1);
    return this.#bridge.call(name.slice(name.indexOf(".") + 1), [self, ...given], this.actors.read);
  }

  #call(self: unknown, name: string, args: readonly unknown[]): unknown {
    if (name.endsWith(".ConsoleCommand")) return this.#command(String(args[0]));
    const task = this.#isEcho(self, name) ? undefined : this.#meaning(self, name, args);
    if (!task || name.endsWith(".FinishAnim")) return task;
    if (/\.(?:Play|Loop|Tween)Anim$/.test(name)) setField(self as object, "AnimSequence", args[0]);
    const value = this.events.during(self, name.slice(name.indexOf(".") + 1), () => finish(task));
    if (value instanceof Entity) return this.actors.actorOf(value);
    return scriptValue(value, name.endsWith("Rotation") ? ROTATOR : undefined);
  }

  #stagedNatives(plain: Natives): Natives {
    const { world, collision, physics } = this;
    const moving = movingNatives(world, collision, physics, { ...DEFAULT_NATIVES.Actor, ...plain.Actor });
    const walking = this.hasGame ? walkingNatives(this.#game, world, collision) : {};
    const own = {
      Actor: {
        ...moving,
        ...tracingNatives(this.#game, world, collision),
        // A script reaches each actor of a tag by itself, and one without code does nothing about it.
        Trigger: (self: ScriptObject): void => {
          if (!this.events.isEcho(self, "Trigger")) world.record("trigger", this.actors.entityOf(self));
        },
      },
      Pawn: { ...walking, WaitForLanding: moving.WaitForLanding },
      Controller: walking,
      ZoneInfo: {
        ZoneActors: (self: ScriptObject, kind: Class) =>
          [...self.AllActors(kind)].filter((actor) => fieldOf<{ Zone: Maybe }>(actor, "Region")?.Zone === self),
      },
    };
    return mergedNatives(plain, own, this.hasGame ? listNatives(this.#game) : {});
  }

  #options(): string {
    return [...this.settings].map(([name, value]) => `?${name}=${value}`).join("");
  }

  /** `get` and `set` work on a class's defaults, and `set` on its actors too. Undefined for any other command. */
  #command(line: string): string | undefined {
    const [, verb, className = "", name = "", text = ""] = COMMAND.exec(line) ?? [];
    const kind = verb && this.actors.classNamed(className);
    if (!kind) return LAG.test(line) ? "0" : undefined;
    if (verb.toLowerCase() === "get") return this.properties.textOf(defaultsOf(kind), name);
    for (const object of [defaultsOf(kind), ...this.#game.actorsOf(kind)]) this.properties.assign(object, name, text);
    return "";
  }

  /** Those that a table cannot express, and those that the runtime would otherwise answer itself. */
  #natives(): Natives {
    const { actors } = this;
    const byTable =
      (name: string, ...fields: string[]) =>
      (self: ScriptObject, ...args: unknown[]): unknown => {
        fields.forEach((field, index) => setField(self, field, args[index]));
        return this.#call(self, name, args);
      };
    const localPlayer = (): Maybe => {
      const pawn = actors.actorOf(this.perform("player") as Entity | undefined);
      return pawn && (fieldOf<Maybe>(pawn, "Controller") ?? null);
    };
    const announce = (_: unknown, message: Class | null, ...about: unknown[]): void => this.announce(message, about);
    const near = (self: ScriptObject, kind: Class, radius: number, centre?: Vector): unknown =>
      [...self.RadiusActors(kind, radius, centre)].filter((actor) => fieldOf(actor, "bCollideActors"));
    const inside = (self: ScriptObject, kind: Class): unknown =>
      [...self.AllActors(kind)].filter((actor) => {
        const [a, b] = [actors.entityOf(self), actors.entityOf(actor)];
        return a && b && (a.contacts.has(b) || b.contacts.has(a));
      });
    return {
      Actor: {
        SetCollision: byTable("SetCollision", "bCollideActors", "bBlockActors", "bBlockPlayers"),
        SetPhysics: byTable("SetPhysics", "Physics"),
        FastTrace: byTable("FastTrace"),
        Trace: (self: ScriptObject, place: Ref<Vector>, normal: Ref<Vector>, end: Vector, start?: Vector) => {
          this.perform("trace", start ?? fieldOf<Vector>(self, "Location"), end, actors.entityOf(self));
          const hit = actors.actorOf(this.world.lastTrace.entity);
          place.value = hit ? (scriptValue(this.perform("tracePosition")) as Vector) : ZERO;
          normal.value = scriptValue(this.perform("traceNormal")) as Vector;
          return hit;
        },
        TriggerEvent: (_: unknown, tag: string, other: Maybe, instigator: Maybe) =>
          this.events.fire(tag, other, instigator),
        UntriggerEvent: (_: unknown, tag: string, other: Maybe, instigator: Maybe) =>
          this.events.tagged(tag).forEach((actor) => this.#game.send(actor, "UnTrigger", other, instigator)),
        BroadcastLocalizedMessage: announce,
        GetURLMap: () => this.#mapName,
        GetBoundingCylinder: (self: ScriptObject, radius: Ref<number>, height: Ref<number>): void => {
          const { x = 0, z = 0 } = actors.entityOf(self)?.size ?? {};
          radius.value = Math.fround(Number(this.#bridge.toEngine(x / 2, "length")));
          height.value = Math.fround(Number(this.#bridge.toEngine(z / 2, "length")));
        },
        CollidingActors: near,
        VisibleCollidingActors: near,
        TouchingActors: inside,
        GetALocalPlayerController: localPlayer,
      },
      ZoneInfo: { ZoneActors: inside },
      LevelInfo: { GetLocalPlayerController: localPlayer, GetLocalURL: () => this.#mapName + this.#options() },
      PlayerController: { ReceiveLocalizedMessage: announce, SetViewTarget: byTable("SetViewTarget", "ViewTarget") },
      Pawn: {
        ReceiveLocalizedMessage: announce,
        GetTeam: (self: ScriptObject) => fieldOf(fieldOf<Maybe>(self, "PlayerReplicationInfo") ?? {}, "Team"),
        FindInventoryType: (self: ScriptObject, kind: unknown) =>
          this.#level.ammunition(actors.entityOf(self), datumOf(kind, "text") as string),
      },
    };
  }
}

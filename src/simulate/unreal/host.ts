import { UNREAL_UNITS } from "../../engines/unreal/units.js";
import { UNREAL_MEANINGS } from "../../port/from/unreal/meanings.js";
import type { Datum } from "../../port/arithmetic.js";
import { sameName, type Ref } from "../../runtime/core/values.js";
import { vec, type Vector } from "../../runtime/core/vector.js";
import { ScriptObject, type ClassOf, type Game, type Host, type Natives } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import { Bridge, finish } from "../bridge.js";
import type { RunContext } from "../launcher.js";
import { Entity } from "../world/entity.js";
import { remove } from "../world/life.js";
import type { World, WorldEvent } from "../world/world.js";
import type { Actors } from "./host-actors.js";
import { LevelObjects } from "./host-level.js";
import { datumOf, scriptValue, unbindFields } from "./host-values.js";

type Maybe = ScriptObject | null;

const NOWHERE = vec(0, 0, 0);
const ROTATOR = { Yaw: 0 };

/** Unreal's natives and events in the simulated world. */
export class WorldHost {
  readonly actors: Actors;
  /** Something has happened that a `Tick` has not yet had the chance to notice. */
  hasNews = false;
  readonly #game: Game;
  readonly #world: World;
  readonly #bridge: Bridge;
  readonly #level: LevelObjects;
  /** The event that is being delivered. What the stock classes do about it has been done by the world. */
  #delivering: { readonly actor: ScriptObject; readonly event: string } | undefined;
  #placing: { readonly entity: Entity | undefined } | undefined;

  constructor(game: Game, world: World, own: readonly ClassOf<ScriptObject>[]) {
    this.#game = game;
    this.#world = world;
    this.#bridge = new Bridge(world, UNREAL_MEANINGS, UNREAL_UNITS);
    this.#level = new LevelObjects(game, this.#bridge, own);
    this.actors = this.#level.actors;
    world.listen((event) => this.#deliver(event));
  }

  /** The next actor to be spawned is one that the level places, at this entity or at none. */
  expect(entity: Entity | undefined): void {
    this.#placing = { entity };
  }

  hooks(context: RunContext): Host {
    const { actors } = this;
    return {
      natives: this.#natives(),
      calling: ({ self, name, args }, isSupplied): void => {
        if (!this.#isEcho(self, name))
          context.trace(name, args, isSupplied || Boolean(this.#meaning(self, name, args)));
      },
      missing: ({ self, name, args }) => this.#call(self, name, args),
      findClass: (path) => actors.template(path),
      spawning: (actor): undefined => {
        const placing = this.#placing;
        this.#placing = undefined;
        setField(actor, "bGameRelevant", true);
        if (placing?.entity) actors.place(actor, placing.entity);
        else actors.spawned(actor, !placing && !fieldOf(actor, "bHidden"));
      },
      destroyed: (actor): void => {
        const entity = actors.entityOf(actor);
        unbindFields(actor);
        if (entity) remove(this.#world, entity);
      },
    };
  }

  #isEcho(self: unknown, name: string): boolean {
    return this.#delivering?.actor === self && name.endsWith(`.${this.#delivering?.event}`);
  }

  #meaning(self: unknown, name: string, args: readonly unknown[]): ReturnType<Bridge["call"]> {
    const given = args.slice(0, args.findLastIndex((value) => value !== undefined) + 1);
    return this.#bridge.call(name.slice(name.indexOf(".") + 1), [self, ...given], this.actors.read);
  }

  #call(self: unknown, name: string, args: readonly unknown[]): unknown {
    const task = this.#isEcho(self, name) ? undefined : this.#meaning(self, name, args);
    if (!task || name.endsWith(".FinishAnim")) return task;
    const value = finish(task);
    if (value instanceof Entity) return this.actors.actorOf(value);
    return scriptValue(value, name.endsWith("Rotation") ? ROTATOR : undefined);
  }

  #perform(name: string, ...args: Datum[]): Datum {
    return finish(this.#bridge.perform(name, ...args));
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
      const pawn = actors.actorOf(this.#perform("player") as Entity | undefined);
      return pawn && (fieldOf<Maybe>(pawn, "Controller") ?? null);
    };
    const near = (self: ScriptObject, kind: ClassOf<ScriptObject>, radius: number, centre?: Vector): unknown =>
      [...self.RadiusActors(kind, radius, centre)].filter((actor) => fieldOf(actor, "bCollideActors"));
    const inside = (self: ScriptObject, kind: ClassOf<ScriptObject>): unknown =>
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
          this.#perform("trace", start ?? fieldOf<Vector>(self, "Location"), end, actors.entityOf(self));
          const hit = actors.actorOf(this.#world.lastTrace.entity);
          place.value = hit ? (scriptValue(this.#perform("tracePosition")) as Vector) : NOWHERE;
          normal.value = scriptValue(this.#perform("traceNormal")) as Vector;
          return hit;
        },
        TriggerEvent: (_: unknown, tag: string, other: Maybe, instigator: Maybe) => this.#fire(tag, other, instigator),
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
      LevelInfo: { GetLocalPlayerController: localPlayer },
      Pawn: {
        FindInventoryType: (self: ScriptObject, kind: unknown) =>
          this.#level.ammunition(actors.entityOf(self), datumOf(kind, "text") as string),
      },
    };
  }

  #everyone(): ScriptObject[] {
    return [...this.#game.actorsOf(ScriptObject)];
  }

  #tagged(tag: string | undefined): ScriptObject[] {
    return !tag || tag === "None" ? [] : this.#everyone().filter((actor) => sameName(fieldOf(actor, "Tag") ?? "", tag));
  }

  /** Sets off the actors of a tag. Where an entity has that name, the world gets to know. */
  #fire(tag: string | undefined, other: Maybe, instigator: Maybe): void {
    const entity = this.#world.find(tag ?? "");
    if (entity) this.#perform("trigger", entity, this.actors.entityOf(instigator));
    else for (const actor of this.#tagged(tag)) this.#send(actor, "Trigger", other, instigator);
  }

  #send(actor: ScriptObject, event: string, ...args: unknown[]): void {
    const outer = this.#delivering;
    this.#delivering = { actor, event };
    this.#game.send(actor, event, ...args);
    this.#delivering = outer;
  }

  #deliver({ name, subject, other: visitor, amount }: WorldEvent): void {
    const [actor, other] = [this.actors.actorOf(subject), this.actors.actorOf(visitor)];
    if (!actor) return;
    this.hasNews = true;
    const { dialect } = this.#game;
    const pawn = other?.IsA("Pawn") ? other : null;
    const controller = dialect === "ue1" ? pawn : pawn && (fieldOf<Maybe>(pawn, "Controller") ?? null);
    const place = fieldOf<Vector>(actor, "Location");
    // A colliding actor that sits on another is touched, used and hit along with it.
    const all = (event: string, ...args: unknown[]): void => {
      const riders = this.#everyone().filter((each) => fieldOf(each, "Base") === actor && isSensor(each));
      for (const each of [actor, ...riders]) this.#send(each, event, ...args);
    };
    const isSensor = (each: ScriptObject): boolean =>
      Boolean(fieldOf(each, "bCollideActors") && this.actors.entityOf(each)?.isScaffolding);
    const touch = (): void => all("Touch", other, ...(dialect === "ue3" ? [null, place, NOWHERE] : []));
    const signal = (): void => this.#fire(fieldOf(actor, "Event"), actor, pawn);
    switch (name) {
      case "use":
        // Only UE2 sends the use key to actors; elsewhere a switch is worked by walking into it.
        return dialect === "ue2" ? all("UsedBy", pawn) : touch();
      case "touch":
        if (fieldOf(actor, "bBlockActors") && other?.IsA("Pawn")) this.#send(actor, "Bump", other, null, NOWHERE);
        return touch();
      case "cross":
        return touch();
      case "enter":
      case "exit": {
        const enters = name === "enter";
        if (actor.IsA("ZoneInfo")) return this.#send(actor, enters ? "ActorEntered" : "ActorLeaving", other);
        if (pawn) this.#send(actor, enters ? "PawnEnteredVolume" : "PawnLeavingVolume", pawn);
        return enters ? touch() : all("UnTouch", other);
      }
      case "trigger":
        return this.#tagged(fieldOf(actor, "Tag")).forEach((each) => this.#send(each, "Trigger", other, pawn));
      case "damaged": {
        const [attacker, type] = [dialect === "ue3" ? controller : pawn, dialect === "ue1" ? "None" : null];
        return all("TakeDamage", Math.trunc(amount), attacker, place, NOWHERE, type);
      }
      case "killed":
        this.#send(actor, "Died", controller, dialect === "ue1" ? "None" : null, place);
        return signal();
      case "arrived":
      case "taken":
        return signal();
      case "blocked":
        return this.#send(actor, "EncroachingOn", other);
      case "animationDone":
        return this.#send(actor, "AnimEnd", 0);
      case "removed":
        return void this.#game.destroy(actor);
      default:
    }
  }
}

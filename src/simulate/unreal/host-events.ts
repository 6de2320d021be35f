import { add, ORIGIN } from "../../levels/geometry.js";
import { sameName } from "../../runtime/core/values.js";
import { ZERO, type Vector } from "../../runtime/core/vector.js";
import { ScriptObject, type Game } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import type { Occurrence } from "../scenario/events.js";
import type { Entity } from "../world/entity.js";
import { place, stopMove } from "../world/motion.js";
import type { WorldEvent } from "../world/world.js";
import type { WorldHost } from "./host.js";
import { isSet, scriptVector, type Maybe } from "./host-values.js";

/** What happens in the world, as the events that actors get. */
export class Events {
  /** Something has happened that a `Tick` has not yet had the chance to notice. */
  hasNews = false;
  readonly #game: Game;
  readonly #host: WorldHost;
  /** The event that an actor is getting. What the built-in classes would do about it has been done by the world. */
  #current: { readonly actor: unknown; readonly event: string } | undefined;

  constructor(game: Game, host: WorldHost) {
    this.#game = game;
    this.#host = host;
    host.world.listen((event) => this.#deliver(event));
    host.world.hurts = (victim, amount, attacker): boolean => {
      const actor = host.actors.actorOf(victim);
      if (!actor || !this.#keepsOwnHealth(actor)) return false;
      this.#damage(actor, amount, host.actors.actorOf(attacker));
      return true;
    };
  }

  isEcho(actor: unknown, event: string): boolean {
    return this.#current?.actor === actor && this.#current?.event === event;
  }

  /** While a script's own call is carried out, the world does not tell the actor of it again. */
  during<Result>(actor: unknown, event: string, work: () => Result): Result {
    const outer = this.#current;
    this.#current = { actor, event };
    const result = work();
    this.#current = outer;
    return result;
  }

  /** Sets off the actors of a tag, or else the entity of that name. */
  fire(tag: string | undefined, other: Maybe, instigator: Maybe): void {
    const { world, actors } = this.#host;
    const [tagged, named] = [this.tagged(tag), world.find(tag ?? "")];
    if (tagged.length === 0 && named) return void this.#host.perform("trigger", named, actors.entityOf(instigator));
    for (const entity of new Set(tagged.flatMap((actor) => actors.entityOf(actor) ?? [])))
      world.record("trigger", entity);
    this.hasNews = true;
    for (const actor of named?.enabled === false ? [] : tagged) this.#send(actor, "Trigger", other, instigator);
  }

  tagged(tag: string | undefined): ScriptObject[] {
    return !tag || tag === "None" ? [] : this.#everyone().filter((actor) => sameName(fieldOf(actor, "Tag") ?? "", tag));
  }

  /** Without the engine's physics, stops a scripted projectile at a wall that is on its way. False if there is none. */
  hitWall(entity: Entity, goal: Entity["position"]): boolean {
    const { world, actors } = this.#host;
    const actor = entity.kind === "projectile" ? undefined : actors.known(entity);
    const wall = actor?.IsA("Projectile") ? world.castOnWalls(entity.position, goal) : undefined;
    if (actor) this.#host.lacks.onWay(actor, entity, goal);
    if (!actor || !wall) return false;
    const { velocity } = entity;
    this.hasNews = true;
    this.#send(actor, "HitWall", scriptVector(wall.normal, 1), this.#game.level);
    if (!entity.removed && entity.velocity === velocity) stopMove(world, entity);
    return true;
  }

  /** Where the engine's own rules hold, a visit is a move, and the game's scripts do the killing and the taking. */
  perform({ action, subject, other, event }: Occurrence): boolean {
    const { actors, collision, hasScripts } = this.#host;
    const [actor, visitor] = [actors.actorOf(subject), actors.actorOf(other)];
    if (!actor) return false;
    this.hasNews = true;
    if (action === "kill" && this.#keepsOwnHealth(actor) && actor.IsA("Pawn")) {
      setField(actor, "Health", 0);
      this.#die(actor, visitor);
    } else if (action === "take" && hasScripts) this.#touch(actor, visitor);
    else if (action === "move" && event.position && collision.bodies.has(actor) && !event.angles)
      this.#put(subject, { x: event.position[0], y: event.position[1], z: event.position[2] });
    else if (
      (action === "enter" || action === "exit") &&
      other &&
      collision.bodies.has(actor) &&
      collision.bodies.has(visitor)
    ) {
      const isFloor = action === "enter" && subject.solid;
      const over = isFloor ? { ...ORIGIN, z: (subject.size.z + other.size.z) / 2 + 0.01 } : ORIGIN;
      const outside = { ...subject.centre, x: subject.bounds.min.x - other.size.x - 1 };
      this.#put(other, action === "enter" ? add(subject.centre, over) : outside);
    } else return false;
    return true;
  }

  #put(entity: Entity, position: Entity["position"]): void {
    const { actors, collision, physics, world } = this.#host;
    const body = collision.bodies.get(actors.actorOf(entity));
    place(world, entity, position);
    if (!body) return;
    body.ground = position.z;
    if (physics.modeOf(body.actor) === "Walking") physics.findFloor(body);
    collision.refresh(body);
  }

  #keepsOwnHealth(actor: ScriptObject): boolean {
    return this.#host.hasScripts && "Health" in actor && (actor.IsA("Pawn") || actor.IsA("Decoration"));
  }

  #everyone(): ScriptObject[] {
    return [...this.#game.actorsOf(ScriptObject)];
  }

  #send(actor: ScriptObject, event: string, ...args: unknown[]): void {
    this.during(actor, event, () => this.#game.send(actor, event, ...args));
  }

  /** A colliding actor that sits on another is touched, used and hit along with it. */
  #sendWithRiders(actor: ScriptObject, event: string, ...args: unknown[]): void {
    const isSensor = (each: ScriptObject): boolean =>
      fieldOf(each, "Base") === actor &&
      isSet(each, "bCollideActors") &&
      this.#host.actors.entityOf(each)?.isScaffolding === true;
    for (const each of [actor, ...this.#everyone().filter(isSensor)])
      if (!this.isEcho(each, event)) this.#send(each, event, ...args);
  }

  #touch(actor: ScriptObject, other: Maybe): void {
    const more = this.#game.dialect === "ue3" ? [null, fieldOf(actor, "Location"), ZERO] : [];
    this.#host.lacks.atTouch(actor, other);
    this.#sendWithRiders(actor, "Touch", other, ...more);
  }

  #controllerOf(other: Maybe): Maybe {
    const pawn = other?.IsA("Pawn") ? other : null;
    return this.#game.dialect === "ue1" ? pawn : pawn && (fieldOf<Maybe>(pawn, "Controller") ?? null);
  }

  #damageType(): unknown {
    const { hasScripts, actors } = this.#host;
    return this.#game.dialect === "ue1" ? "None" : (hasScripts && actors.classNamed("DamageType")) || null;
  }

  #damage(actor: ScriptObject, amount: number, other: Maybe): void {
    const attacker = this.#game.dialect === "ue3" ? this.#controllerOf(other) : other?.IsA("Pawn") ? other : null;
    this.hasNews = true;
    const where = fieldOf<Vector>(actor, "Location");
    this.#sendWithRiders(actor, "TakeDamage", Math.trunc(amount), attacker, where, ZERO, this.#damageType());
  }

  #die(actor: ScriptObject, killer: Maybe): void {
    if (!this.isEcho(actor, "Died"))
      this.#send(actor, "Died", this.#controllerOf(killer), this.#damageType(), fieldOf(actor, "Location"));
  }

  #deliver({ name, subject, other: visitor, amount }: WorldEvent): void {
    const { actors, collision } = this.#host;
    // One that is being made has no events yet.
    const actor = name === "spawned" ? null : actors.actorOf(subject);
    if (!actor) return;
    const other = actors.actorOf(visitor);
    this.hasNews = true;
    const pawn = other?.IsA("Pawn") ? other : null;
    const signal = (): void => this.fire(fieldOf(actor, "Event"), actor, pawn);
    switch (name) {
      case "use":
      case "touch":
        // Only UE2 sends the use key to actors; elsewhere a switch is worked by walking into it.
        if (name === "use" && this.#game.dialect === "ue2") return this.#sendWithRiders(actor, "UsedBy", pawn);
        if (isSet(actor, "bBlockActors") && pawn && (name === "touch" || collision.bodies.has(actor)))
          this.#send(actor, "Bump", other, null, ZERO);
        return this.#touch(actor, other);
      case "cross":
        return this.#touch(actor, other);
      case "enter":
      case "exit": {
        const enters = name === "enter";
        if (actor.IsA("ZoneInfo")) return this.#send(actor, enters ? "ActorEntered" : "ActorLeaving", other);
        if (pawn) this.#send(actor, enters ? "PawnEnteredVolume" : "PawnLeavingVolume", pawn);
        return enters ? this.#touch(actor, other) : this.#sendWithRiders(actor, "UnTouch", other);
      }
      case "trigger": {
        // Actors that were given no tag share their class's name, which nobody means as a group.
        const tag = fieldOf<string>(actor, "Tag") ?? "";
        const group = actor.IsA(tag) && !sameName(tag, subject.name) ? [] : this.tagged(tag);
        for (const each of new Set([actor, ...group]))
          if (!this.isEcho(each, "Trigger")) this.#send(each, "Trigger", other, pawn);
        return;
      }
      case "damaged":
        return this.#damage(actor, amount, other);
      case "killed":
        if (this.#keepsOwnHealth(actor)) return;
        this.#die(actor, other);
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

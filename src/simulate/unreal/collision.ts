import type { Triple } from "../../engines/units.js";
import { add, ORIGIN, subtract } from "../../levels/geometry.js";
import type { Hit } from "../../levels/solids.js";
import type { Game, ScriptObject } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import { attach } from "../world/life.js";
import { place, reparent } from "../world/motion.js";
import type { World } from "../world/world.js";
import { isSet, numberOf, scriptVector, type Maybe } from "./host-values.js";
import { overlaps, restingPlace, sweep, sweepWalls, type Body } from "./shapes.js";

export interface ActorBody extends Body {
  readonly actor: ScriptObject;
  readonly touching: Set<ActorBody>;
  /** Where it was when its contacts were last looked at. */
  checkedAt?: Triple | undefined;
  /** The height at which a pawn finds ground in a world without walls. */
  ground: number;
  /** It walks by itself in this frame, so friction does not slow it. */
  isStriding?: boolean;
  /** A character whose base is only what it stands on. */
  isStanding?: boolean;
}

/** A wall has no body. */
export interface Obstacle extends Hit {
  readonly body?: ActorBody;
}

/** Which actors block, touch, stand on and are inside which, and the events that tell them so. */
export class Collision {
  /** Those that the engine's own rules move and collide. The others are left to the world. */
  readonly bodies = new Map<unknown, ActorBody>();
  /** What an actor is in when it is in no other volume. */
  defaultVolume: Maybe = null;
  readonly #regions = new Set<ActorBody>();
  readonly #game: Game;
  readonly #world: World;

  constructor(game: Game, world: World) {
    this.#game = game;
    this.#world = world;
  }

  add(actor: ScriptObject, { entity, shape }: Body): void {
    const body = { actor, entity, shape, touching: new Set<ActorBody>(), ground: entity.position.z };
    this.bodies.set(actor, body);
    if (shape === "region") this.#regions.add(body);
    this.#locate(body, true);
  }

  remove(actor: ScriptObject): void {
    const body = this.bodies.get(actor);
    if (!body) return;
    this.bodies.delete(actor);
    this.#regions.delete(body);
    for (const other of [...body.touching]) this.#part(body, other);
    for (const rider of this.basedOn(actor)) this.setBase(rider, null);
    this.setBase(body, null, true);
  }

  /** Takes the zones that a level starts with to be where its actors have always been. */
  settle(): void {
    for (const body of this.bodies.values()) this.#locate(body, true);
  }

  basedOn(base: ScriptObject): ActorBody[] {
    return [...this.bodies.values()].filter(({ actor }) => fieldOf(actor, "Base") === base);
  }

  /** Standing on something is no effect of a script's, so it is not recorded. */
  setBase(body: ActorBody, base: Maybe, isStanding = false): void {
    const { actor, entity } = body;
    const old = fieldOf<Maybe>(actor, "Base") ?? null;
    for (let above = base; above; above = fieldOf<Maybe>(above, "Base") ?? null) if (above === actor) return;
    if (old === base) return;
    const parent = base === this.#game.level ? undefined : this.bodies.get(base)?.entity;
    body.isStanding = isStanding && entity.isCharacter;
    if (isStanding) reparent(entity, parent);
    else attach(this.#world, entity, parent);
    setField(actor, "Base", base);
    for (const [holder, event] of [[old, "Detach"] as const, [base, "Attach"] as const]) {
      if (!holder || holder === this.#game.level) continue;
      const riders = this.basedOn(holder).map((rider) => rider.actor);
      setField(holder, "Attached", riders);
      setField(holder, "StandingCount", riders.length);
      this.#game.send(holder, event, actor);
    }
    this.#game.send(actor, "BaseChange");
  }

  /** The first thing that would stop an actor on its way to a place. */
  obstacle(body: ActorBody, goal: Triple): Obstacle | undefined {
    const { position, centre, size } = body.entity;
    const end = add(centre, subtract(goal, position));
    const wall = isSet(body.actor, "bCollideWorld") ? sweepWalls(this.#world, centre, end, size) : undefined;
    const others = this.along(centre, end, size, (other) => other !== body && this.#blocks(body, other));
    return [...others, ...(wall ? [wall] : [])].sort((a, b) => a.fraction - b.fraction)[0];
  }

  /** The colliding actors on a line, nearest first. */
  along(start: Triple, end: Triple, size: Triple, test: (body: ActorBody) => boolean): Required<Obstacle>[] {
    const hits: Required<Obstacle>[] = [];
    for (const body of this.bodies.values()) {
      const hit = isSet(body.actor, "bCollideActors") && sweep(start, end, size, body);
      if (hit && test(body)) hits.push({ ...hit, body });
    }
    return hits.sort((a, b) => a.fraction - b.fraction);
  }

  /** Takes an actor as far towards a place as it gets, and touches what it passes. */
  move(body: ActorBody, goal: Triple): Obstacle | undefined {
    const { actor, entity } = body;
    const [start, hit] = [entity.centre, body.shape === "cylinder" ? this.obstacle(body, goal) : undefined];
    setField(actor, "OldLocation", scriptVector(entity.position));
    place(this.#world, entity, hit ? restingPlace(entity.position, goal, hit) : goal);
    if (hit?.body) {
      this.#game.send(hit.body.actor, "Bump", actor);
      this.#game.send(actor, "Bump", hit.body.actor);
    }
    const passed = this.along(start, entity.centre, entity.size, (other) => other.shape !== "region");
    for (const other of passed) if (this.#canTouch(body, other.body)) this.#meet(body, other.body);
    this.refresh(body);
    return hit;
  }

  /** Whether a brush may go to a place. It asks about each actor that it would run into. */
  isClear(mover: ActorBody, goal: Triple): boolean {
    const { entity, actor } = mover;
    const before = entity.position;
    const apart = [...this.bodies.values()].filter(
      (other) => other.entity.isCharacter && this.#blocks(other, mover) && !overlaps(mover, other),
    );
    entity.position = goal;
    const victims = apart.filter((other) => overlaps(mover, other));
    entity.position = before;
    if (victims.some((other) => this.#game.send(actor, "EncroachingOn", other.actor) === true)) return false;
    for (const other of victims) this.#game.send(other.actor, "EncroachedBy", actor);
    return true;
  }

  /** Ends the touches that no longer hold. New ones wait for the actor's next move, or the end of the frame. */
  reconsider(body: ActorBody): void {
    body.checkedAt = undefined;
    for (const other of [...body.touching])
      if (!this.#canTouch(body, other) || !overlaps(body, other)) this.#part(body, other);
  }

  /** Brings an actor's touches and zones up to date. */
  refresh(body: ActorBody): void {
    this.reconsider(body);
    body.checkedAt = body.entity.position;
    if (isSet(body.actor, "bCollideActors"))
      for (const other of [...this.bodies.values()])
        if (this.#canTouch(body, other) && overlaps(body, other)) this.#meet(body, other);
    if (this.bodies.has(body.actor)) this.#locate(body, false);
  }

  /** For those that were made or carried since they were last looked at. */
  refreshMoved(): void {
    for (const body of this.bodies.values()) if (body.checkedAt !== body.entity.position) this.refresh(body);
  }

  #blocks({ actor: a }: ActorBody, { actor: b, shape }: ActorBody): boolean {
    if (!isSet(b, "bCollideActors") || fieldOf(a, "Base") === b || fieldOf(b, "Base") === a) return false;
    const stops = (blocker: ScriptObject, other: ScriptObject): boolean => {
      const isPlayer = this.#game.dialect === "ue1" && (other.IsA("PlayerPawn") || other.IsA("Projectile"));
      return isSet(blocker, isPlayer ? "bBlockPlayers" : "bBlockActors");
    };
    if (shape === "box" || b.IsA("Mover") || isSet(b, "bWorldGeometry"))
      return isSet(a, "bCollideWorld") && stops(b, a);
    return isSet(a, "bCollideActors") && stops(b, a) && stops(a, b);
  }

  #canTouch(a: ActorBody, b: ActorBody): boolean {
    const collides = ({ actor }: ActorBody): boolean =>
      isSet(actor, "bCollideActors") && this.bodies.has(actor) && !actor.IsA("Mover");
    const isBased = fieldOf(a.actor, "Base") === b.actor || fieldOf(b.actor, "Base") === a.actor;
    return a !== b && collides(b) && collides(a) && !isBased && !this.#blocks(a, b) && !this.#blocks(b, a);
  }

  #meet(a: ActorBody, b: ActorBody): void {
    if (a.touching.has(b)) return;
    this.#list(a, a.touching.add(b));
    this.#list(b, b.touching.add(a));
    const more = this.#game.dialect === "ue3" ? [null, scriptVector(a.entity.position), scriptVector(ORIGIN)] : [];
    this.#game.send(a.actor, "Touch", b.actor, ...more);
    if (b.touching.has(a)) this.#game.send(b.actor, "Touch", a.actor, ...more);
  }

  #part(a: ActorBody, b: ActorBody): void {
    for (const [one, other] of [[a, b] as const, [b, a] as const]) {
      if (!one.touching.delete(other)) continue;
      this.#list(one, one.touching);
      this.#game.send(one.actor, "UnTouch", other.actor);
    }
  }

  /** UE1's list has a fixed length. */
  #list({ actor }: ActorBody, touching: ReadonlySet<ActorBody>): void {
    const actors = [...touching].map((other) => other.actor);
    const slots = this.#game.dialect === "ue1" ? fieldOf<Maybe[]>(actor, "Touching") : undefined;
    setField(actor, "Touching", slots?.map((_, index) => actors[index] ?? null) ?? actors);
  }

  /** An actor hears of a new zone or volume while it still has the old one. */
  #locate({ actor, entity }: ActorBody, silently: boolean): void {
    const send = (to: Maybe | undefined, event: string, about: Maybe): unknown =>
      !silently && to && this.#game.send(to, event, about);
    const around = [...this.#regions].flatMap((region) => (region.entity.encloses(entity.centre) ? region.actor : []));
    const zone = around.findLast((region) => region.IsA("ZoneInfo")) ?? this.#game.level;
    for (const [field, event] of ZONE_FIELDS) {
      const region = fieldOf<{ Zone: Maybe }>(actor, field);
      if (!region || region.Zone === zone) continue;
      if (field === "Region") send(region.Zone, "ActorLeaving", actor);
      send(actor, event, zone);
      setField(actor, field, { ...region, Zone: zone, ZoneNumber: 1 });
      if (field === "Region") send(zone, "ActorEntered", actor);
    }
    const volumes = around.filter((region) => region.IsA("PhysicsVolume"));
    const [volume = this.defaultVolume] = volumes.sort((a, b) => numberOf(b, "Priority") - numberOf(a, "Priority"));
    const [old, who] = [fieldOf<Maybe>(actor, "PhysicsVolume"), actor.IsA("Pawn") ? "Pawn" : "Actor"];
    if (old === undefined || old === volume) return;
    send(old, `${who}LeavingVolume`, actor);
    send(actor, "PhysicsVolumeChange", volume);
    for (const field of ["PhysicsVolume", "HeadVolume"]) setField(actor, field, volume);
    send(volume, `${who}EnteredVolume`, actor);
  }
}

const ZONE_FIELDS = [
  ["Region", "ZoneChange"],
  ["FootRegion", "FootZoneChange"],
  ["HeadRegion", "HeadZoneChange"],
] as const;

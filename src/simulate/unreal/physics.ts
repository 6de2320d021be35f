import type { Triple } from "../../engines/units.js";
import { UNREAL_UNITS } from "../../engines/unreal/units.js";
import { add, dot, length, ORIGIN, scale, subtract } from "../../levels/geometry.js";
import { ZERO } from "../../runtime/core/vector.js";
import type { Game, Rotator, ScriptObject } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import { place, setSpin, setVelocity } from "../world/motion.js";
import type { World } from "../world/world.js";
import type { ActorBody, Collision, Obstacle } from "./collision.js";
import { isSet, numberOf, scriptVector, worldTriple, type Maybe } from "./host-values.js";
import type { Properties } from "./properties.js";

const METRE = UNREAL_UNITS.metresPerUnit;
/** In the engine's units, for a game whose zones and volumes do not say. */
const GRAVITY = { x: 0, y: 0, z: -950 };
const TERMINAL_SPEED = 2500;
const GROUND_FRICTION = 8;
const LEAST_SPEED = 10;
const STEP_HEIGHT = 35;
/** The least that a floor's normal points up. */
const FLOOR = 0.7;
const FULL_TURN = 65536;
/** Sums of frames must not fall just short of a move that they make up exactly. */
const WHOLE_WAY = 1 - 1e-5;

const CARRIED_BY_VELOCITY = new Set(["Walking", "Falling", "Swimming", "Flying", "Projectile", "Rolling", "Spider"]);

/** Moves each actor as its `Physics` says, once in a frame. */
export class Physics {
  #hasMoved = false;
  readonly #game: Game;
  readonly #world: World;
  readonly #collision: Collision;
  readonly #properties: Properties;
  /** The names of `EPhysics`, which differ from game to game, by number. */
  readonly #modes = new Map<number, string>();

  constructor(game: Game, world: World, collision: Collision, properties: Properties) {
    this.#game = game;
    this.#world = world;
    this.#collision = collision;
    this.#properties = properties;
  }

  /** Something is on its way, or has been sent off since the last frame. */
  get isBusy(): boolean {
    return this.#hasMoved || [...this.#collision.bodies.values()].some(({ actor }) => isSet(actor, "bInterpolating"));
  }

  modeOf(actor: ScriptObject): string {
    const number = numberOf(actor, "Physics");
    const name = this.#modes.get(number) ?? this.#properties.textOf(actor, "Physics")?.replace(/^PHYS_/i, "") ?? "None";
    this.#modes.set(number, name);
    return name;
  }

  setMode(body: ActorBody, mode: number | string): void {
    const { actor } = body;
    const old = this.modeOf(actor);
    this.#properties.assign(actor, "Physics", typeof mode === "string" ? `PHYS_${mode}` : String(mode));
    const now = this.modeOf(actor);
    if (now === old) return;
    if (now === "None" || now === "Rotating")
      for (const field of ["Velocity", "Acceleration"]) setField(actor, field, ZERO);
    if (now === "Walking") this.findFloor(body);
    else if (CARRIED_BY_VELOCITY.has(now)) this.#collision.setBase(body, null, old === "Walking");
    this.report(body);
  }

  /** Tells the world how the actor is set to move, which is what a trace shows. */
  report({ actor, entity }: ActorBody): void {
    const mode = this.modeOf(actor);
    if ((mode === "MovingBrush" && isSet(actor, "bInterpolating")) || entity.move || entity.turn) return;
    if (mode === "Falling" && !actor.IsA("Pawn")) this.#hasMoved = true;
    const spins = mode !== "None" && this.#keepsTurning(actor) && !isSet(actor, "bRotateToDesired");
    setVelocity(this.#world, entity, CARRIED_BY_VELOCITY.has(mode) ? vectorOf(actor, "Velocity") : ORIGIN);
    const spin = spins && mode !== "MovingBrush" && !actor.IsA("Pawn") && fieldOf(actor, "RotationRate");
    setSpin(this.#world, entity, spin ? worldTriple(spin, "angles") : ORIGIN);
  }

  /** Bases an actor on what is under its feet. False if there is nothing. */
  findFloor(body: ActorBody): boolean {
    const { position } = body.entity;
    this.#collision.setBase(body, this.#floorUnder(body, { ...position, z: position.z - STEP_HEIGHT * METRE }), true);
    return fieldOf(body.actor, "Base") !== null;
  }

  step(seconds: number): void {
    this.#hasMoved = false;
    for (const body of [...this.#collision.bodies.values()]) {
      if (!this.#collision.bodies.has(body.actor) || isSet(body.actor, "bStatic")) continue;
      this.#countDown(body.actor, seconds);
      const mode = this.modeOf(body.actor);
      if (mode === "None") continue;
      if (mode === "MovingBrush") this.#interpolate(body, seconds);
      else if (mode === "Trailer") this.#trail(body);
      else if (mode === "Walking") this.#walk(body, seconds);
      else if (CARRIED_BY_VELOCITY.has(mode)) this.#fly(body, seconds, mode === "Falling");
      if (mode !== "MovingBrush" && !body.actor.IsA("Pawn")) this.#turn(body, seconds);
      this.#finishTouches(body.actor);
    }
    this.#collision.refreshMoved();
  }

  /** UE3 has no flag for it. */
  #keepsTurning(actor: ScriptObject): boolean {
    return this.#game.dialect === "ue3" || isSet(actor, "bFixedRotationDir");
  }

  #floorUnder(body: ActorBody, lowest: Triple): Maybe {
    const base = fieldOf<Maybe>(body.actor, "Base");
    // What an actor is based on does not block it.
    setField(body.actor, "Base", null);
    const hit = this.#collision.obstacle(body, lowest);
    setField(body.actor, "Base", base);
    return hit?.body?.actor ?? (hit || this.#world.walls.length === 0 ? this.#game.level : null);
  }

  #fly(body: ActorBody, seconds: number, falls: boolean): void {
    const { actor, entity } = body;
    const pull = add(vectorOf(actor, "Acceleration"), falls && !entity.isWeightless ? this.#gravityOn(actor) : ORIGIN);
    const most =
      METRE * (falls ? TERMINAL_SPEED : (actor.IsA("Projectile") && numberOf(actor, "MaxSpeed")) || Infinity);
    const before = vectorOf(actor, "Velocity");
    const free = add(before, pull, seconds);
    const velocity = length(free) > most ? scale(free, most / length(free)) : free;
    if (length(pull) > 0 || velocity !== free) setField(actor, "Velocity", scriptVector(velocity));
    if (length(velocity) === 0 && !falls) return;
    const goal = add(entity.position, falls ? scale(add(before, velocity), 0.5) : velocity, seconds);
    const isGrounded = falls && entity.isCharacter && this.#world.walls.length === 0 && goal.z <= body.ground;
    const ground = isGrounded ? { fraction: 1, normal: { ...ORIGIN, z: 1 } } : undefined;
    const hit = this.#collision.move(body, isGrounded ? { ...goal, z: body.ground } : goal) ?? ground;
    this.#hasMoved = true;
    if (hit && this.#collision.bodies.has(actor)) this.#strike(body, hit, falls);
  }

  #strike(body: ActorBody, { normal, body: other }: Obstacle, falls: boolean): void {
    const { actor } = body;
    const [wall, facing] = [other?.actor ?? this.#game.level, scriptVector(normal, 1)];
    const lands = falls && normal.z >= FLOOR && !isSet(actor, "bBounce");
    const velocity = fieldOf(actor, "Velocity");
    if (lands) this.#game.send(actor, "Landed", facing, wall);
    else if (!wall?.IsA("Pawn")) this.#game.send(actor, "HitWall", facing, wall);
    if (!this.#collision.bodies.has(actor)) return;
    const isUnchanged = fieldOf(actor, "Velocity") === velocity;
    if (isUnchanged && !isSet(actor, "bBounce")) {
      const own = worldTriple(velocity);
      setField(actor, "Velocity", falls ? scriptVector(add(own, normal, -dot(own, normal))) : ZERO);
    }
    if (!lands || this.modeOf(actor) !== "Falling" || vectorOf(actor, "Velocity").z > 0) return;
    this.setMode(body, actor.IsA("Pawn") ? "Walking" : "None");
    this.#collision.setBase(body, wall, true);
  }

  /** A pawn that stands still stays where it was put, even in the air. */
  #walk(body: ActorBody, seconds: number): void {
    const { actor, entity } = body;
    const [before, push] = [vectorOf(actor, "Velocity"), vectorOf(actor, "Acceleration")];
    body.ground = entity.position.z;
    if (length(before) === 0 && length(push) === 0) return;
    const drives = length(push) > 0 || body.isStriding;
    body.isStriding = false;
    const free = drives ? add(before, push, seconds) : scale(before, Math.max(0, 1 - GROUND_FRICTION * seconds));
    const speed = Math.hypot(free.x, free.y);
    const kept =
      speed < LEAST_SPEED * METRE ? 0 : Math.min(1, ((numberOf(actor, "GroundSpeed") || Infinity) * METRE) / speed);
    const velocity = scale({ ...free, z: 0 }, kept);
    setField(actor, "Velocity", scriptVector(velocity));
    this.#hasMoved ||= length(push) === 0;
    const hit = this.#collision.move(body, add(entity.position, velocity, seconds));
    if (hit) setField(actor, "Velocity", scriptVector(add(velocity, hit.normal, -dot(velocity, hit.normal))));
    if (this.modeOf(actor) !== "Walking" || this.findFloor(body)) return;
    this.#game.send(actor, "Falling");
    this.setMode(body, "Falling");
  }

  #interpolate(body: ActorBody, seconds: number): void {
    const { actor, entity } = body;
    const rate = numberOf(actor, "PhysRate");
    if (!isSet(actor, "bInterpolating") || rate <= 0) return this.report(body);
    const ends = (part: "Pos" | "Rot", quantity: "position" | "angles"): [from: Triple, way: Triple] => {
      const key = fieldOf<unknown[]>(actor, `Key${part}`)?.[numberOf(actor, "KeyNum")];
      const [old, base] = [fieldOf(actor, `Old${part}`) ?? fieldOf(actor, `old${part}`), fieldOf(actor, `Base${part}`)];
      const from = worldTriple(old, quantity);
      return [from, subtract(add(worldTriple(base, quantity), worldTriple(key, quantity)), from)];
    };
    const [[start, way], [facing, turn]] = [ends("Pos", "position"), ends("Rot", "angles")];
    const reached = numberOf(actor, "PhysAlpha") + rate * seconds;
    const alpha = reached >= WHOLE_WAY ? 1 : reached;
    const share = numberOf(actor, "MoverGlideType") === 1 ? alpha * alpha * (3 - 2 * alpha) : alpha;
    const goal = add(start, way, share);
    this.#hasMoved = true;
    if (body.shape === "box" && !this.#collision.isClear(body, goal)) return;
    setVelocity(this.#world, entity, scale(way, rate));
    setSpin(this.#world, entity, scale(turn, rate));
    setField(actor, "Velocity", scriptVector(scale(subtract(goal, entity.position), 1 / seconds)));
    place(this.#world, entity, goal, add(facing, turn, share));
    setField(actor, "PhysAlpha", Math.fround(alpha));
    if (alpha < 1) return;
    entity.frame = numberOf(actor, "KeyNum");
    setField(actor, "bInterpolating", false);
    setField(actor, "Velocity", ZERO);
    if (this.#game.dialect === "ue1") this.#game.send(actor, "InterpolateEnd", null);
    else this.#game.send(actor, "KeyFrameReached");
    this.report(body);
  }

  #trail({ actor, entity }: ActorBody): void {
    const owner = this.#collision.bodies.get(fieldOf(actor, "Owner"))?.entity;
    if (!owner) return;
    const offset = isSet(actor, "bTrailerPrePivot") ? vectorOf(actor, "PrePivot") : ORIGIN;
    place(
      this.#world,
      entity,
      add(owner.position, offset),
      isSet(actor, "bTrailerSameRotation") ? owner.angles : undefined,
    );
  }

  #turn(body: ActorBody, seconds: number): void {
    const { actor, entity } = body;
    const [seeks, isFixed] = [isSet(actor, "bRotateToDesired"), this.#keepsTurning(actor)];
    if (!this.#collision.bodies.has(actor) || (!seeks && !isFixed)) return;
    const [now, rate, goal = now] = ["Rotation", "RotationRate", "DesiredRotation"].map((name) =>
      fieldOf<Rotator>(actor, name),
    );
    if (!now || !rate || !goal) return;
    const leftTo = (part: keyof Rotator, from = now): number => (goal[part] - from[part]) & (FULL_TURN - 1);
    const change = (part: keyof Rotator): number => {
      const [most, ahead] = [Math.abs(rate[part] * seconds), leftTo(part)];
      if (!seeks) return rate[part] * seconds;
      const goesOn = ahead === 0 || (isFixed ? rate[part] > 0 : ahead <= FULL_TURN / 2);
      return goesOn ? Math.min(most, ahead) : -Math.min(most, FULL_TURN - ahead);
    };
    const turn = { x: change("Pitch"), y: change("Yaw"), z: change("Roll") };
    if (length(turn) === 0) return;
    place(this.#world, entity, entity.position, add(entity.angles, worldTriple(turn, "angles")));
    const after = fieldOf<Rotator>(actor, "Rotation");
    this.#hasMoved ||= seeks;
    if (seeks && (["Pitch", "Yaw", "Roll"] as const).every((part) => leftTo(part, after) === 0))
      this.#game.send(actor, "EndedRotation");
  }

  /** A UE1 pawn has a timer of its own, for zones that hurt. */
  #countDown(actor: ScriptObject, seconds: number): void {
    const left = this.#game.dialect === "ue1" ? numberOf(actor, "PainTime") : 0;
    if (left <= 0) return;
    setField(actor, "PainTime", Math.fround(Math.max(0, left - seconds)));
    if (left <= seconds) this.#game.send(actor, "PainTimer");
  }

  /** What an actor has touched may ask to hear of it again once the move is over, as a jump pad does. */
  #finishTouches(actor: ScriptObject): void {
    const touched = fieldOf<Maybe>(actor, "PendingTouch");
    if (!touched) return;
    this.#game.send(touched, "PostTouch", actor);
    setField(actor, "PendingTouch", fieldOf(touched, "PendingTouch"));
    setField(touched, "PendingTouch", null);
  }

  #gravityOn(actor: ScriptObject): Triple {
    const [zone, volume] = [fieldOf<{ Zone: Maybe }>(actor, "Region")?.Zone, fieldOf<Maybe>(actor, "PhysicsVolume")];
    return worldTriple((volume && fieldOf(volume, "Gravity")) ?? (zone && fieldOf(zone, "ZoneGravity")) ?? GRAVITY);
  }
}

function vectorOf(actor: ScriptObject, field: string): Triple {
  return worldTriple(fieldOf(actor, field));
}

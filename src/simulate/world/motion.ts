import type { Triple } from "../../engines/units.js";
import {
  add,
  distance,
  intoFrame,
  length,
  ORIGIN,
  outOfFrame,
  rotated,
  scale,
  subtract,
  type Pose,
} from "../../levels/geometry.js";
import type { Easing, Entity, Glide } from "./entity.js";
import type { Stage } from "./stage.js";

/** Below this, in metres a second or degrees a second, two rates are the same. */
const STILL = 1e-4;
/** A move of fewer metres than this is only the rounding of a change of units. */
const NOWHERE = 1e-3;

/** How one move or turn differs from what the entity is set to. */
export interface Pace extends Partial<Easing>, Pick<Glide, "frame" | "then"> {
  readonly seconds?: number;
}

/** A pose of the world as the entity's parent measures it. */
export function relativePose({ parent, turnsWithParent }: Entity, pose: Pose): Pose {
  const inFrame = parent ? intoFrame(pose, parent) : pose;
  return { position: inFrame.position, angles: turnsWithParent ? inFrame.angles : pose.angles };
}

export function absolutePose({ parent, turnsWithParent }: Entity, pose: Pose): Pose {
  const inWorld = parent ? outOfFrame(pose, parent) : pose;
  return { position: inWorld.position, angles: turnsWithParent ? inWorld.angles : pose.angles };
}

/** Puts an entity somewhere, and takes along what is attached to it. */
export function place(world: Stage, entity: Entity, position: Triple, angles: Triple = entity.angles): void {
  const carried = [...entity.children].map((child) => [child, relativePose(child, child)] as const);
  entity.position = position;
  entity.angles = angles;
  world.displaced.add(entity);
  for (const [child, held] of carried) {
    const pose = absolutePose(child, held);
    place(world, child, pose.position, pose.angles);
  }
}

/** Gives the entity another parent, or none. A glide that is under way keeps its goal in the world. */
export function reparent(entity: Entity, parent: Entity | undefined): void {
  const { move, turn } = entity;
  const ends = (["from", "to"] as const).map((end) =>
    absolutePose(entity, { position: move?.[end] ?? ORIGIN, angles: turn?.[end] ?? ORIGIN }),
  );
  entity.parent?.children.delete(entity);
  parent?.children.add(entity);
  entity.parent = parent;
  const [from = entity, to = entity] = ends.map((pose) => relativePose(entity, pose));
  entity.move = move && { ...move, from: from.position, to: to.position };
  entity.turn = turn && { ...turn, from: from.angles, to: to.angles };
}

/** A change of velocity is what gets recorded, so a mover and a thing pushed along the same way leave the same trace. */
export function setVelocity(world: Stage, entity: Entity, velocity: Triple): void {
  const isMoving = length(velocity) > STILL;
  const place = entity.isWeightless ? entity.centre : entity.position;
  if (distance(velocity, entity.velocity) > STILL)
    world.record(isMoving ? "move" : "halt", entity, isMoving ? velocity : place);
  entity.velocity = velocity;
}

export function setSpin(world: Stage, entity: Entity, spin: Triple): void {
  if (distance(spin, entity.spin) > STILL) world.record("spin", entity, spin);
  entity.spin = spin;
}

/** A glide takes a millisecond at least, so that it has a rate. Easing that does not fit is shortened. */
function glide(world: Stage, entity: Entity, from: Triple, to: Triple, pace: Pace): Glide {
  const { seconds = entity.moveTime, rise = entity.easing.rise, fall = entity.easing.fall, frame, then } = pace;
  const duration = Math.max(seconds, 0.001);
  const share = Math.min(1, duration / (rise + fall));
  return {
    from,
    to,
    start: world.time,
    end: world.time + duration,
    rise: rise * share,
    fall: fall * share,
    frame,
    then,
  };
}

function meanRate({ from, to, start, end }: Glide): Triple {
  return scale(subtract(to, from), 1 / (end - start));
}

/** Where a glide has got to. Its speed rises and falls evenly. */
export function pointOf({ from, to, start, end, rise, fall, course }: Glide, time: number): Triple {
  if (course) return add(from, course(Math.min(time, end)));
  if (time >= end) return to;
  const [gone, left, span] = [time - start, end - time, end - start - (rise + fall) / 2];
  const covered = gone < rise ? gone ** 2 / (2 * rise) : left < fall ? span - left ** 2 / (2 * fall) : gone - rise / 2;
  return add(from, subtract(to, from), covered / span);
}

/** At a set speed, a move reaches that speed if it has the room, so easing makes it longer. */
function paceAtSpeed(way: number, speed: number, { rise, fall }: Easing): Pace {
  const share = Math.min(1, (2 * way) / (speed * (rise + fall)) || 0);
  return { seconds: way / speed + ((rise + fall) * share) / 2, rise: rise * share, fall: fall * share };
}

/** Starts a move to a place of the world. The entity's velocity is its mean one, whatever the easing. */
export function startMove(world: Stage, entity: Entity, goal: Triple, pace: Pace = {}): void {
  const way = distance(goal, entity.position);
  const [from, to] = [relativePose(entity, entity), relativePose(entity, { position: goal, angles: ORIGIN })];
  const bySpeed =
    entity.moveSpeed > 0 && pace.seconds === undefined && paceAtSpeed(way, entity.moveSpeed, entity.easing);
  entity.move = glide(world, entity, from.position, to.position, { ...bySpeed, ...pace });
  setVelocity(world, entity, way < NOWHERE ? ORIGIN : rotated(meanRate(entity.move), entity.parent?.angles ?? ORIGIN));
}

/** A mean rate does not tell how far an eased turn has got when it is cut short. */
function noteSwept({ time }: Stage, entity: Entity): void {
  const { turn, swept = ORIGIN } = entity;
  if (turn) entity.swept = add(swept, subtract(pointOf(turn, time), turn.from));
}

/** Starts a turn by some angles, which are measured from the entity's parent. */
export function startTurn(world: Stage, entity: Entity, change: Triple, pace: Pace = {}): void {
  const from = relativePose(entity, entity).angles;
  noteSwept(world, entity);
  entity.turn = glide(world, entity, from, add(from, change), pace);
  setSpin(world, entity, meanRate(entity.turn));
}

/** Swings it for good to either side of where it is, along a sine that leaves the middle at the time `start`. */
export function startSwing(
  world: Stage,
  entity: Entity,
  part: keyof Pose,
  reach: Triple,
  period: number,
  start: number,
): void {
  const from = relativePose(entity, entity)[part];
  const course = (time: number): Triple =>
    scale(reach, Math.sin((2 * Math.PI * Math.max(0, time - start)) / period) || 0);
  entity[part === "position" ? "move" : "turn"] = { from, to: from, start, end: Infinity, rise: 0, fall: 0, course };
  world.record(part === "position" ? "bob" : "sway", entity, reach, period);
}

export function stopMove(world: Stage, entity: Entity): void {
  entity.move = undefined;
  setVelocity(world, entity, ORIGIN);
}

export function stopTurn(world: Stage, entity: Entity): void {
  noteSwept(world, entity);
  entity.turn = undefined;
  setSpin(world, entity, ORIGIN);
}

export function halt(world: Stage, entity: Entity): void {
  stopMove(world, entity);
  stopTurn(world, entity);
}

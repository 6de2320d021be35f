import type { Triple } from "../../engines/units.js";
import { add, ORIGIN, unrotated, type Pose } from "../../levels/geometry.js";
import { updateContacts } from "./contacts.js";
import type { Entity, Glide } from "./entity.js";
import { hurt, remove } from "./life.js";
import { absolutePose, halt, place, pointOf, relativePose, stopMove, stopTurn } from "./motion.js";
import type { Stage } from "./stage.js";

/** A glide that ends this many seconds after a step ends at that step. A script's 0.1 is a float, and a little more. */
const ROUNDING = 2e-6;

/** One step of everything that moves, expires or meets something. */
export function advance(world: Stage, elapsed: number): void {
  for (const entity of world.present) {
    if (entity.move || entity.turn || entity.velocity !== ORIGIN || entity.spin !== ORIGIN)
      travel(world, entity, elapsed);
    if (entity.animationEnds <= world.time) {
      entity.animationEnds = Infinity;
      world.emit("animationDone", entity);
    }
    if (entity.removeAt <= world.time) remove(world, entity);
  }
  updateContacts(world);
}

function travel(world: Stage, entity: Entity, elapsed: number): void {
  const { move, turn, velocity, spin, parent } = entity;
  const own = relativePose(entity, entity);
  const ended = [turn, move].filter((glide) => glide && world.time + ROUNDING >= glide.end);
  const reached = (glide: Glide): Triple => pointOf(glide, ended.includes(glide) ? glide.end : world.time);
  const goal = absolutePose(entity, {
    position: move ? reached(move) : add(own.position, unrotated(velocity, parent?.angles ?? ORIGIN), elapsed),
    angles: turn ? reached(turn) : add(own.angles, spin, elapsed),
  });
  const hasMoved = world.steers?.(entity, goal);
  if (hasMoved === undefined) carry(world, entity, goal);
  else if (!hasMoved) {
    entity.move &&= delayed(entity.move, elapsed);
    entity.turn &&= delayed(entity.turn, elapsed);
    return;
  }

  if (move && ended.includes(move)) entity.frame = move.frame ?? entity.frame;
  for (const glide of ended) glide?.then?.();
  if (turn && ended.includes(turn) && entity.turn === turn) stopTurn(world, entity);
  if (move && ended.includes(move) && entity.move === move) stopMove(world, entity);
  if (ended.length > 0 && !entity.move && !entity.turn) world.emit("arrived", entity);
}

function carry(world: Stage, entity: Entity, goal: Pose): void {
  const hit =
    entity.kind === "projectile" ? world.cast(entity.position, goal.position, entity, entity.owner) : undefined;
  place(world, entity, hit?.position ?? goal.position, goal.angles);
  if (hit && hit.fraction < 1) strike(world, entity, hit.entity);
}

function delayed(glide: Glide, seconds: number): Glide {
  const { start, end, course } = glide;
  return { ...glide, start: start + seconds, end: end + seconds, course: course && ((time) => course(time - seconds)) };
}

/** A wall that belongs to no entity is no victim. */
function strike(world: Stage, shot: Entity, victim: Entity | undefined): void {
  if (victim) world.emit("touch", victim, shot);
  world.emit("touch", shot, victim);
  if (victim) hurt(world, victim, shot.damage, shot.owner);
  if (shot.damage > 0) remove(world, shot);
  else halt(world, shot);
}

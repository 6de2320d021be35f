import { AXES, type Triple } from "../../engines/units.js";
import {
  add,
  distance,
  length,
  ORIGIN,
  outOfFrame,
  scale,
  subtract,
  tripleOf,
  type Pose,
} from "../../levels/geometry.js";
import type { Entity } from "./entity.js";
import { halt, relativePose, startMove, startTurn } from "./motion.js";
import type { Stage } from "./stage.js";

/** A frame's angle that is fewer degrees away than this is not turned to. */
const LEAST_TURN = 2.5;
const LEAST_TURN_SECONDS = 1;
/** In metres. */
const THERE = 1e-4;

function shortestTurn(from: Triple, to: Triple): Triple {
  const turns = AXES.map((axis) => to[axis] - from[axis]).map((turn) => turn - 360 * Math.ceil(turn / 360 - 0.5));
  return tripleOf(turns.map((turn) => (Math.abs(turn) < LEAST_TURN ? 0 : turn)));
}

/** Goes to a frame by way of those between, and turns to each. One that is there already arrives at once. */
export function moveThroughFrames(world: Stage, entity: Entity, goal: number, speed: number): void {
  const frame = entity.frame < 0 ? goal : entity.frame + Math.sign(goal - entity.frame);
  const pose = entity.frames[frame];
  if (!pose || !entity.frames[goal] || speed <= 0) return;
  const way = distance(pose.position, entity.position);
  if (entity.frame === goal && way < THERE) {
    halt(world, entity);
    return void world.emit("arrived", entity);
  }
  const then = (): void => {
    entity.frame = frame;
    if (frame !== goal) moveThroughFrames(world, entity, goal, speed);
  };
  const [seconds, turn] = [way / speed, shortestTurn(entity.angles, pose.angles)];
  const turns = length(turn) > 0;
  entity.goalFrame = goal;
  startMove(world, entity, pose.position, { seconds, then: turns ? undefined : then });
  if (turns) startTurn(world, entity, turn, { seconds: Math.max(seconds, LEAST_TURN_SECONDS), then });
}

/** Swings it round a pivot, by angles about the world's axes. Its velocity is its mean one. */
export function rotateAbout(world: Stage, entity: Entity, pivot: Triple, turn: Triple): void {
  const arm = { position: subtract(entity.position, pivot), angles: entity.angles };
  const [start, seconds] = [world.time, Math.max(entity.moveTime, 0.001)];
  const poseAt = (time: number): Pose =>
    outOfFrame(arm, { position: pivot, angles: scale(turn, Math.min(1, (time - start) / seconds)) });
  const from = relativePose(entity, entity);
  const course = (part: keyof Pose) => (time: number) => subtract(relativePose(entity, poseAt(time))[part], from[part]);
  startMove(world, entity, poseAt(Infinity).position, { seconds });
  startTurn(world, entity, turn, { seconds });
  entity.move &&= { ...entity.move, course: course("position") };
  entity.turn &&= { ...entity.turn, course: course("angles") };
}

/** What hangs on a hub that a script has made is seen to move and turn, as though by itself. */
export function recordSwing(world: Stage, hub: Entity, turn: Triple, seconds: number): void {
  for (const child of hub.children) {
    const end = outOfFrame(relativePose(child, child), { position: hub.position, angles: add(hub.angles, turn) });
    world.record("move", child, scale(subtract(end.position, child.position), 1 / seconds));
    world.record("spin", child, scale(turn, 1 / seconds));
    world.when(
      () => !hub.turn,
      () => [world.record("halt", child, child.position), world.record("spin", child, ORIGIN)],
    );
  }
}

import { AXES, type Triple } from "../../engines/units.js";
import { anglesOfAxes, axesOf, forwardOf, ORIGIN, rotated, scale, tripleOf } from "../../levels/geometry.js";
import { vec } from "../../runtime/doom3/index.js";
import { MATHS } from "../../runtime/doom3/maths.js";
import type { Entity } from "../world/entity.js";
import { relativePose } from "../world/motion.js";
import { flipped } from "./scene.js";

const UP: Triple = { x: 0, y: 0, z: 1 };
/** In degrees. */
const ROUNDING = 1e-4;

/** As the engine reads angles back from its axes, whose rounding turns a yaw of 180 into -180. */
export function readBack({ x, y, z }: Triple): Triple {
  const angles = vec(x, y, z);
  const axes = [MATHS.angToForward(angles), scale(MATHS.angToRight(angles), -1), MATHS.angToUp(angles)] as const;
  const isSteep = Math.hypot(axes[0].x, axes[0].y) < 1e-3;
  const found = flipped(anglesOfAxes(isSteep ? [{ ...ORIGIN, z: axes[0].z }, axes[1], axes[2]] : axes));
  return { ...found, y: found.y < -180.001 ? found.y + 360 : found.y };
}

export function fromZeroTo360(angles: Triple): Triple {
  return tripleOf(AXES.map((axis) => angles[axis] - 360 * Math.floor((angles[axis] + ROUNDING) / 360)));
}

/**
 * The way that a mover's `move` takes, as its parent measures it. From -1 on come up, down, left, right, forward and
 * back; from -7 on, all six again, tilted as the mover is. Any other number is a yaw.
 */
export function directionOf(mover: Entity, way: number): Triple {
  const { angles } = relativePose(mover, mover);
  const index = -Math.trunc(way) - 1;
  const [forward, left] = axesOf(index < 6 ? { ...ORIGIN, y: angles.y } : angles);
  const named = index >= 0 && index < 12 && [UP, left, forward][Math.floor((index % 6) / 2)];
  if (named) return scale(named, index % 2 ? -1 : 1);
  return rotated(forwardOf({ ...ORIGIN, y: way }), mover.parent?.angles ?? ORIGIN);
}

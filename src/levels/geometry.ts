import type { Triple } from "../engines/units.js";

// Levels and the world work in doubles, metres and degrees: x forward, y left, z up; angles are pitch (up), yaw (left), roll.

const DEGREE = Math.PI / 180;

export const ORIGIN: Triple = { x: 0, y: 0, z: 0 };

export function tripleOf([x = 0, y = 0, z = 0]: readonly number[]): Triple {
  return { x, y, z };
}

export function add(a: Triple, b: Triple, factor = 1): Triple {
  return { x: a.x + b.x * factor, y: a.y + b.y * factor, z: a.z + b.z * factor };
}

export function subtract(a: Triple, b: Triple): Triple {
  return add(a, b, -1);
}

export function scale(v: Triple, factor: number): Triple {
  return add(ORIGIN, v, factor);
}

export function dot(a: Triple, b: Triple): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function cross(a: Triple, b: Triple): Triple {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

export function length(v: Triple): number {
  return Math.hypot(v.x, v.y, v.z);
}

export function distance(a: Triple, b: Triple): number {
  return length(subtract(a, b));
}

export function normalize(v: Triple): Triple {
  return length(v) === 0 ? ORIGIN : scale(v, 1 / length(v));
}

export function forwardOf({ x: pitch, y: yaw }: Triple): Triple {
  const level = Math.cos(pitch * DEGREE);
  return { x: level * Math.cos(yaw * DEGREE), y: level * Math.sin(yaw * DEGREE), z: Math.sin(pitch * DEGREE) };
}

export function anglesOf(direction: Triple): Triple {
  return {
    x: Math.atan2(direction.z, Math.hypot(direction.x, direction.y)) / DEGREE,
    y: Math.atan2(direction.y, direction.x) / DEGREE,
    z: 0,
  };
}

export interface Pose {
  readonly position: Triple;
  readonly angles: Triple;
}

export type Axes = readonly [forward: Triple, left: Triple, up: Triple];

/** A positive roll lifts the left side. */
export function axesOf(angles: Triple): Axes {
  const forward = forwardOf(angles);
  const level = forwardOf({ x: 0, y: angles.y + 90, z: 0 });
  const left = add(scale(level, Math.cos(angles.z * DEGREE)), cross(forward, level), Math.sin(angles.z * DEGREE));
  return [forward, left, cross(forward, left)];
}

export function anglesOfAxes([forward, left, up]: Axes): Triple {
  // Straight up or down, yaw and roll are one turn.
  if (Math.hypot(forward.x, forward.y) < 1e-9) return { x: 90 * Math.sign(forward.z), y: anglesOf(left).y - 90, z: 0 };
  return { ...anglesOf(forward), z: Math.atan2(left.z, up.z) / DEGREE };
}

/** From the axes of something with these angles to the world's. */
export function rotated(v: Triple, angles: Triple): Triple {
  if (length(angles) === 0) return v;
  const [forward, left, up] = axesOf(angles);
  return add(add(scale(forward, v.x), left, v.y), up, v.z);
}

export function unrotated(v: Triple, angles: Triple): Triple {
  return length(angles) === 0 ? v : tripleOf(axesOf(angles).map((axis) => dot(axis, v)));
}

/** A turn about the vertical alone is added, which keeps angles beyond a full circle. */
function turnedBy(angles: Triple, frame: Triple, sign: 1 | -1): Triple {
  if (frame.x === 0 && frame.z === 0) return add(angles, frame, sign);
  const turn = (axis: Triple): Triple => (sign > 0 ? rotated : unrotated)(axis, frame);
  const [forward, left, up] = axesOf(angles);
  return anglesOfAxes([turn(forward), turn(left), turn(up)]);
}

/** A pose that is measured from `frame`, as the world measures it. */
export function outOfFrame({ position, angles }: Pose, frame: Pose): Pose {
  return { position: add(frame.position, rotated(position, frame.angles)), angles: turnedBy(angles, frame.angles, 1) };
}

export function intoFrame({ position, angles }: Pose, frame: Pose): Pose {
  return {
    position: unrotated(subtract(position, frame.position), frame.angles),
    angles: turnedBy(angles, frame.angles, -1),
  };
}

import { DEGREE } from "../../runtime/core/numbers.js";
import type { Triple } from "../../port/units.js";

// The world works in doubles, metres and degrees: x forward, y left, z up; angles are pitch (up), yaw (left), roll.

export const ORIGIN: Triple = { x: 0, y: 0, z: 0 };

export function add(a: Triple, b: Triple, factor = 1): Triple {
  return { x: a.x + b.x * factor, y: a.y + b.y * factor, z: a.z + b.z * factor };
}

export function subtract(a: Triple, b: Triple): Triple {
  return add(a, b, -1);
}

export function scale(v: Triple, factor: number): Triple {
  return add(ORIGIN, v, factor);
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

/** Turns a vector about the vertical. */
export function turned(v: Triple, yaw: number): Triple {
  const [sin, cos] = [Math.sin(yaw * DEGREE), Math.cos(yaw * DEGREE)];
  return { x: v.x * cos - v.y * sin, y: v.x * sin + v.y * cos, z: v.z };
}

/** A sphere if it has a radius, else a box along the axes. */
export interface Shape {
  readonly position: Triple;
  readonly size: Triple;
  readonly radius: number | undefined;
}

export function encloses({ position, size, radius }: Shape, point: Triple, margin: Triple = ORIGIN): boolean {
  const offset = subtract(point, position);
  if (radius !== undefined) return length(offset) <= radius + margin.x / 2;
  return (["x", "y", "z"] as const).every((axis) => Math.abs(offset[axis]) <= (size[axis] + margin[axis]) / 2);
}

export interface Hit {
  readonly fraction: number;
  readonly normal: Triple;
}

/** Where a segment first enters a shape. One that starts inside does not hit it. */
export function intersect(shape: Shape, start: Triple, end: Triple): Hit | undefined {
  const [from, way] = [subtract(start, shape.position), subtract(end, start)];
  if (length(way) === 0 || encloses(shape, start)) return undefined;
  if (shape.radius !== undefined) {
    const [a, b] = [length(way) ** 2, from.x * way.x + from.y * way.y + from.z * way.z];
    const fraction = (-b - Math.sqrt(b * b - a * (length(from) ** 2 - shape.radius ** 2))) / a;
    return fraction >= 0 && fraction <= 1 ? { fraction, normal: normalize(add(from, way, fraction)) } : undefined;
  }
  let [entry, exit, normal] = [0, 1, ORIGIN];
  for (const axis of ["x", "y", "z"] as const) {
    const half = shape.size[axis] / 2;
    if (way[axis] === 0 && Math.abs(from[axis]) > half) return undefined;
    if (way[axis] === 0) continue;
    const side = Math.sign(way[axis]);
    const near = (-side * half - from[axis]) / way[axis];
    if (near > entry) [entry, normal] = [near, { ...ORIGIN, [axis]: -side }];
    exit = Math.min(exit, (side * half - from[axis]) / way[axis]);
  }
  return entry <= exit ? { fraction: entry, normal } : undefined;
}

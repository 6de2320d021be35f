import { f32 } from "./numbers.js";

/** Three single-precision floats. A vector never changes, so it can be shared freely. */
export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export function vec(x: number, y: number, z: number): Vector {
  return { x: f32(x), y: f32(y), z: f32(z) };
}

export const ZERO: Vector = Object.freeze(vec(0, 0, 0));

export function isVector(value: unknown): value is Vector {
  return typeof value === "object" && value !== null && value.constructor === Object && "z" in value;
}

export function vectorAdd(a: Vector, b: Vector): Vector {
  return vec(a.x + b.x, a.y + b.y, a.z + b.z);
}

export function vectorSub(a: Vector, b: Vector): Vector {
  return vec(a.x - b.x, a.y - b.y, a.z - b.z);
}

export function vectorNegate(v: Vector): Vector {
  return vec(-v.x, -v.y, -v.z);
}

/** Takes the vector and the factor in either order. */
export function vectorScale(...operands: [Vector, number] | [number, Vector]): Vector {
  const [v, factor] = (typeof operands[0] === "number" ? operands.reverse() : operands) as [Vector, number];
  return vec(v.x * f32(factor), v.y * f32(factor), v.z * f32(factor));
}

export function vectorDot(a: Vector, b: Vector): number {
  return f32(f32(f32(a.x * b.x) + f32(a.y * b.y)) + f32(a.z * b.z));
}

export function vectorCross(a: Vector, b: Vector): Vector {
  return vec(f32(a.y * b.z) - f32(a.z * b.y), f32(a.z * b.x) - f32(a.x * b.z), f32(a.x * b.y) - f32(a.y * b.x));
}

export function vectorLength(v: Vector): number {
  return f32(Math.sqrt(vectorDot(v, v)));
}

export function vectorEqual(a: Vector, b: Vector): boolean {
  return a.x === b.x && a.y === b.y && a.z === b.z;
}

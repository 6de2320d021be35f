import { vec, type Vector } from "../core/vector.js";
import type { Rotator } from "./geometry.js";

export const UNITS_PER_RADIAN = 32768 / Math.PI;

/** Exact at the quarter turns, as the engine's table is. */
function sine(angle: number): number {
  return (angle & 0x7fff) === 0 ? 0 : Math.sin((angle & 0xffff) / UNITS_PER_RADIAN);
}

/** Forward, right and up. */
export function axesOf({ Pitch, Yaw, Roll }: Rotator): [Vector, Vector, Vector] {
  const [sp, sy, sr] = [sine(Pitch), sine(Yaw), sine(Roll)];
  const [cp, cy, cr] = [sine(Pitch + 16384), sine(Yaw + 16384), sine(Roll + 16384)];
  // Adding 0 turns a negative zero, which would print with its sign, into a plain one.
  const axis = (x: number, y: number, z: number): Vector => vec(x + 0, y + 0, z + 0);
  return [
    axis(cp * cy, cp * sy, sp),
    axis(sr * sp * cy - cr * sy, sr * sp * sy + cr * cy, -sr * cp),
    axis(-(cr * sp * cy + sr * sy), cy * sr - cr * sp * sy, cr * cp),
  ];
}

export function angleOf(y: number, x: number): number {
  return Math.round(Math.atan2(y, x) * UNITS_PER_RADIAN) | 0;
}

export function directionOf({ x, y, z }: Vector): Rotator {
  return { Pitch: angleOf(z, Math.hypot(x, y)), Yaw: angleOf(y, x), Roll: 0 };
}

import { f32, leadingFloat } from "../core/numbers.js";
import { vec, vectorAdd, vectorCross, vectorDot, vectorScale, vectorSub, type Vector } from "../core/vector.js";
import type { SystemEvents } from "./api.generated.js";
import { lengthOf, partOf } from "./text.js";

const TO_RADIANS = f32(f32(Math.PI) / 180);
const TO_DEGREES = f32(180 / f32(Math.PI));

const sin = (angle: number): number => f32(Math.sin(f32(angle * TO_RADIANS)));
const cos = (angle: number): number => f32(Math.cos(f32(angle * TO_RADIANS)));
const degrees = (radians: number): number => f32(f32(radians) * TO_DEGREES);
const clamped = (value: number): number => Math.max(-1, Math.min(1, value));

/** The engine's guess at one over a root, which knows nine bits of the value and has nine of its own. */
function guessInverseRoot(value: number): number {
  const size = Math.max(Math.abs(value), 2 ** -126);
  const quarters = Math.floor((Math.floor(Math.log2(size)) + 1) / 2);
  const reduced = size / 4 ** quarters;
  const step = reduced < 1 ? 1 / 512 : 1 / 256;
  const exact = f32(1 / Math.sqrt(Math.floor(reduced / step) * step));
  const unit = reduced < 1 ? 1 / 256 : 1 / 512;
  return Math.min(Math.floor(exact / unit + 0.25) * unit, reduced < 1 ? 2 : 1 - unit) / 2 ** quarters;
}

/** Two of Newton's steps, which do not converge for a negative value. */
function inverseRoot(value: number): number {
  const improved = (guess: number): number => guess * (1.5 - guess * guess * f32(value / 2));
  return f32(improved(improved(guessInverseRoot(value))));
}

/** The engine multiplies by a rounded reciprocal, so the root of a square is not always whole. */
function sqrt(value: number): number {
  return f32(value * inverseRoot(value));
}

function vecNormalize(v: Vector): Vector {
  return vectorScale(v, inverseRoot(vectorDot(v, v)));
}

function axes({ x: pitch, y: yaw, z: roll }: Vector): Record<"forward" | "right" | "up", Vector> {
  const [sp, cp, sy, cy, sr, cr] = [sin(pitch), cos(pitch), sin(yaw), cos(yaw), sin(roll), cos(roll)];
  const [srsp, crsp] = [f32(sr * sp), f32(cr * sp)];
  return {
    forward: vec(cp * cy, cp * sy, -sp),
    right: vec(f32(-srsp * cy) + f32(cr * sy), f32(-srsp * sy) + f32(-cr * cy), -sr * cp),
    up: vec(f32(crsp * cy) + f32(sr * sy), f32(crsp * sy) + f32(-sr * cy), cr * cp),
  };
}

function VecToAngles({ x, y, z }: Vector): Vector {
  if (x === 0 && y === 0) return vec(z > 0 ? -90 : -270, 0, 0);
  const turn = (radians: number): number => (radians < 0 ? f32(degrees(radians) + 360) : degrees(radians));
  return vec(-turn(Math.atan2(z, sqrt(f32(f32(x * x) + f32(y * y))))), turn(Math.atan2(y, x)), 0);
}

/** The angles of a frame whose third axis is `normal`. */
function VecToOrthoBasisAngles(normal: Vector): Vector {
  const { x, y, z } = normal;
  const isSteep = Math.abs(z) > 0.7;
  const chosen = vecNormalize(isSteep ? vec(0, z, -y) : vec(-y, x, 0));
  const [first, second] = isSteep ? [vectorCross(chosen, normal), chosen] : [chosen, vectorCross(normal, chosen)];
  const pitch = -Math.asin(clamped(first.z));
  if (Math.cos(pitch) <= 2 ** -10) return vec(degrees(pitch), degrees(-Math.atan2(second.x, second.y)), 0);
  return vec(degrees(pitch), degrees(Math.atan2(first.y, first.x)), degrees(Math.atan2(second.z, z)));
}

const NUMBER = /\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/giy;

/** A vector as a key of the level holds it. Reading stops at the first thing that is no number. */
export function readVector(text: string): Vector {
  const [x = 0, y = 0, z = 0] = text.match(NUMBER)?.map(Number) ?? [];
  return vec(x, y, z);
}

/** The `sys` events that need no game. */
export const MATHS = {
  sin,
  cos,
  sqrt,
  vecNormalize,
  VecToAngles,
  VecToOrthoBasisAngles,
  asin: (value) => degrees(Math.asin(clamped(value))),
  acos: (value) => degrees(Math.acos(clamped(value))),
  vecLength: (v) => sqrt(vectorDot(v, v)),
  DotProduct: vectorDot,
  CrossProduct: vectorCross,
  angToForward: (angles) => axes(angles).forward,
  angToRight: (angles) => axes(angles).right,
  angToUp: (angles) => axes(angles).up,
  rotateVector(v, angles): Vector {
    const { forward, right, up } = axes(angles);
    return vectorAdd(vectorSub(vectorScale(forward, v.x), vectorScale(right, v.y)), vectorScale(up, v.z));
  },
  strLength: lengthOf,
  strLeft: (text, count) => partOf(text, 0, count),
  strRight: (text, count) => partOf(text, lengthOf(text) - count),
  strSkip: partOf,
  strMid: partOf,
  strToFloat: leadingFloat,
} satisfies Partial<SystemEvents>;

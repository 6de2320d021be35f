import { f32, int } from "../core/numbers.js";
import type { Ref } from "../core/values.js";
import {
  vec,
  vectorAdd,
  vectorCross,
  vectorDot,
  vectorEqual,
  vectorLength,
  vectorScale,
  vectorSub,
  ZERO,
  type Vector,
} from "../core/vector.js";
import { angleOf, axesOf, directionOf } from "./angles.js";
import { FClamp, FRand, Rand } from "./maths.js";

/** 65536 to the turn. A struct like any other: it is copied, not shared. */
export interface Rotator {
  Pitch: number;
  Yaw: number;
  Roll: number;
}

const TINY = 1e-8;

export function vectorMultiply(a: Vector, b: Vector): Vector {
  return vec(a.x * b.x, a.y * b.y, a.z * b.z);
}

export function vectorDivide(v: Vector, divisor: number): Vector {
  return vectorScale(v, 1 / f32(divisor));
}

export const VSize: (v: Vector) => number = vectorLength;
export const VSizeSq = (v: Vector): number => vectorDot(v, v);
export const VSize2D = (v: Vector): number => VSize({ ...v, z: 0 });
export const VSizeSq2D = (v: Vector): number => VSizeSq({ ...v, z: 0 });
export const Normal = (v: Vector): Vector => (VSizeSq(v) < TINY ? ZERO : vectorDivide(v, VSize(v)));
export const Normal2D = (v: Vector): Vector => Normal({ ...v, z: 0 });
export const IsZero = (v: Vector): boolean => vectorEqual(v, ZERO);
export const VLerp = (a: Vector, b: Vector, alpha: number): Vector => vectorAdd(a, vectorScale(vectorSub(b, a), alpha));
export const ProjectOnTo = (v: Vector, onto: Vector): Vector => vectorScale(onto, vectorDot(v, onto) / VSizeSq(onto));
export const ClampLength = (v: Vector, longest: number): Vector =>
  VSize(v) > longest ? vectorScale(Normal(v), longest) : v;

export function VInterpTo(current: Vector, target: Vector, seconds: number, speed: number): Vector {
  return speed <= 0 ? target : VLerp(current, target, FClamp(f32(seconds * speed), 0, 1));
}

export function MirrorVectorByNormal(v: Vector, normal: Vector): Vector {
  const unit = Normal(normal);
  return vectorSub(v, vectorScale(unit, 2 * vectorDot(unit, v)));
}

export function VRand(): Vector {
  for (;;) {
    const v = vec(FRand() * 2 - 1, FRand() * 2 - 1, FRand() * 2 - 1);
    if (VSizeSq(v) <= 1 && VSizeSq(v) >= TINY) return Normal(v);
  }
}

/** Inverts the matrix whose rows are the three vectors. */
export function Invert(x: Ref<Vector>, y: Ref<Vector>, z: Ref<Vector>): void {
  const [a, b, c] = [vectorCross(y.value, z.value), vectorCross(z.value, x.value), vectorCross(x.value, y.value)];
  const determinant = vectorDot(x.value, a);
  const column = (axis: keyof Vector): Vector => vectorDivide(vec(a[axis], b[axis], c[axis]), determinant);
  [x.value, y.value, z.value] = [column("x"), column("y"), column("z")];
}

export function rot(Pitch: number, Yaw: number, Roll: number): Rotator {
  return { Pitch, Yaw, Roll };
}

function combine(a: Rotator, b: Rotator, operation: (a: number, b: number) => number): Rotator {
  return rot(operation(a.Pitch, b.Pitch), operation(a.Yaw, b.Yaw), operation(a.Roll, b.Roll));
}

export const rotatorAdd = (a: Rotator, b: Rotator): Rotator => combine(a, b, (x, y) => (x + y) | 0);
export const rotatorSub = (a: Rotator, b: Rotator): Rotator => combine(a, b, (x, y) => (x - y) | 0);
export const rotatorDivide = (r: Rotator, divisor: number): Rotator => rotatorScale(r, 1 / f32(divisor));

/** Takes the rotator and the factor in either order. */
export function rotatorScale(...operands: [Rotator, number] | [number, Rotator]): Rotator {
  const [r, factor] = (typeof operands[0] === "number" ? operands.reverse() : operands) as [Rotator, number];
  return combine(r, r, (angle) => int(f32(angle * f32(factor))));
}

/** Into the range from -32768 to 32767. */
export const NormalizeRotAxis = (angle: number): number => (angle << 16) >> 16;
export const Normalize = (r: Rotator): Rotator => combine(r, r, NormalizeRotAxis);
export const clockwiseFrom = (a: number, b: number): boolean => NormalizeRotAxis(a - b) > 0;
export const RotRand = (withRoll = false): Rotator => rot(Rand(65536), Rand(65536), withRoll ? Rand(65536) : 0);

export function RLerp(a: Rotator, b: Rotator, alpha: number, takesShortestPath = false): Rotator {
  const change = rotatorSub(b, a);
  return rotatorAdd(a, rotatorScale(takesShortestPath ? Normalize(change) : change, alpha));
}

export function RSize(r: Rotator): number {
  const { Pitch, Yaw, Roll } = Normalize(r);
  return f32(Math.hypot(Pitch, Yaw, Roll));
}

/** In degrees. */
export const RDiff = (a: Rotator, b: Rotator): number => f32((RSize(rotatorSub(a, b)) * 360) / 65536);

export function GetAxes(r: Rotator, x: Ref<Vector>, y: Ref<Vector>, z: Ref<Vector>): void {
  [x.value, y.value, z.value] = axesOf(r);
}

export function GetUnAxes(r: Rotator, x: Ref<Vector>, y: Ref<Vector>, z: Ref<Vector>): void {
  [x.value, y.value, z.value] = [unrotated(vec(1, 0, 0), r), unrotated(vec(0, 1, 0), r), unrotated(vec(0, 0, 1), r)];
}

/** `v >> r`: from the rotated frame to the world's. */
export function rotated(v: Vector, r: Rotator): Vector {
  const [x, y, z] = axesOf(r);
  return vectorAdd(vectorAdd(vectorScale(x, v.x), vectorScale(y, v.y)), vectorScale(z, v.z));
}

/** `v << r`. */
export function unrotated(v: Vector, r: Rotator): Vector {
  const [x, y, z] = axesOf(r);
  return vec(vectorDot(v, x), vectorDot(v, y), vectorDot(v, z));
}

export function OrthoRotation(x: Vector, y: Vector, z: Vector): Rotator {
  const facing = directionOf(x);
  const [, level] = axesOf(facing);
  return { ...facing, Roll: angleOf(vectorDot(z, level), vectorDot(y, level)) };
}

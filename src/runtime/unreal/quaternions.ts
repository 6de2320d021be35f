import { f32 } from "../core/numbers.js";
import { vec, vectorCross, vectorDot, vectorLength, type Vector } from "../core/vector.js";
import { UNITS_PER_RADIAN } from "./angles.js";
import { Normal, OrthoRotation, type Rotator } from "./geometry.js";

interface Quat {
  X: number;
  Y: number;
  Z: number;
  W: number;
}

function quat(x: number, y: number, z: number, w: number): Quat {
  return { X: f32(x), Y: f32(y), Z: f32(z), W: f32(w) };
}

export function QuatProduct(a: Quat, b: Quat): Quat {
  return quat(
    a.W * b.X + a.X * b.W + a.Y * b.Z - a.Z * b.Y,
    a.W * b.Y - a.X * b.Z + a.Y * b.W + a.Z * b.X,
    a.W * b.Z + a.X * b.Y - a.Y * b.X + a.Z * b.W,
    a.W * b.W - a.X * b.X - a.Y * b.Y - a.Z * b.Z,
  );
}

export const QuatInvert = ({ X, Y, Z, W }: Quat): Quat => quat(-X, -Y, -Z, W);
export const QuatDot = (a: Quat, b: Quat): number => f32(a.X * b.X + a.Y * b.Y + a.Z * b.Z + a.W * b.W);

export function QuatRotateVector(q: Quat, v: Vector): Vector {
  const { X, Y, Z } = QuatProduct(QuatProduct(q, quat(v.x, v.y, v.z, 0)), QuatInvert(q));
  return vec(X, Y, Z);
}

export function QuatFromAxisAndAngle(axis: Vector, radians: number): Quat {
  const { x, y, z } = Normal(axis);
  const sine = Math.sin(radians / 2);
  return quat(x * sine, y * sine, z * sine, Math.cos(radians / 2));
}

export function QuatFindBetween(a: Vector, b: Vector): Quat {
  const axis = vectorCross(a, b);
  return vectorLength(axis) === 0
    ? quat(0, 0, 0, 1)
    : QuatFromAxisAndAngle(axis, Math.atan2(vectorLength(axis), vectorDot(a, b)));
}

export function QuatFromRotator({ Pitch, Yaw, Roll }: Rotator): Quat {
  const about = (axis: Vector, angle: number): Quat => QuatFromAxisAndAngle(axis, angle / UNITS_PER_RADIAN);
  return QuatProduct(QuatProduct(about(vec(0, 0, 1), Yaw), about(vec(0, -1, 0), Pitch)), about(vec(-1, 0, 0), Roll));
}

export function QuatToRotator(q: Quat): Rotator {
  return OrthoRotation(
    QuatRotateVector(q, vec(1, 0, 0)),
    QuatRotateVector(q, vec(0, 1, 0)),
    QuatRotateVector(q, vec(0, 0, 1)),
  );
}

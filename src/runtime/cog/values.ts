import { DEGREE, f32, int } from "../core/numbers.js";
import { vec, vectorLength, vectorSub, ZERO, type Vector } from "../core/vector.js";

/** What a COG variable can hold. Its declared type only gives it its first value. */
export type Value = number | Vector | string;

/** An index into one of the engine's tables. Any number can be one, but one kind does not pass for another. */
export type Handle<Kind extends string> = number & { readonly handleKind?: Kind };
export type Thing = Handle<"thing">;
export type Sector = Handle<"sector">;
export type Surface = Handle<"surface">;
export type CogRef = Handle<"cog">;
export type Template = Handle<"template">;
export type Sound = Handle<"sound">;
export type Material = Handle<"material">;
export type Model = Handle<"model">;
export type Keyframe = Handle<"keyframe">;
export type AiClass = Handle<"ai">;

/** The handle of nothing. */
export const NONE = -1 as number;

export function toInt(value: Value): number {
  return typeof value === "number" ? int(value) : -1;
}

export function toFlex(value: Value): number {
  return typeof value === "number" ? f32(value) : 0;
}

export function toVector(value: Value): Vector {
  return typeof value === "object" ? value : ZERO;
}

export function toText(value: Value): string {
  return typeof value === "string" ? value : "";
}

/** In COG, dividing by zero gives 0. */
export function divide(dividend: number, divisor: number): number {
  return divisor === 0 ? 0 : dividend / divisor;
}

export const vectorLen = vectorLength;

export function vectorDist(a: Vector, b: Vector): number {
  return vectorLength(vectorSub(a, b));
}

export function vectorNorm(v: Vector): Vector {
  const length = vectorLength(v);
  return length === 0 ? v : vec(v.x / length, v.y / length, v.z / length);
}

export function sin(degrees: number): number {
  return f32(Math.sin(f32(degrees) * DEGREE));
}

export function cos(degrees: number): number {
  return f32(Math.cos(f32(degrees) * DEGREE));
}

export function tan(degrees: number): number {
  return f32(Math.tan(f32(degrees) * DEGREE));
}

export function arcTan(x: number, y: number): number {
  return f32(Math.atan2(f32(x), f32(y)) / DEGREE);
}

export function pow(base: number, exponent: number): number {
  return f32(f32(base) ** f32(exponent));
}

export function abs(value: number): number {
  return Math.abs(f32(value));
}

export function round(value: number): number {
  return Math.sign(value) * Math.round(abs(value));
}

export function truncate(value: number): number {
  return Math.trunc(f32(value));
}

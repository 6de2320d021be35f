import { f32, int } from "../core/numbers.js";
import { activeGame } from "./active-game.js";

// Object's natives on numbers, under the names that scripts know.

export const Min = (a: number, b: number): number => (a < b ? a : b);
export const Max = (a: number, b: number): number => (a > b ? a : b);
export const Clamp = (value: number, low: number, high: number): number =>
  value < low ? low : value < high ? value : high;
export { Clamp as FClamp, Max as FMax, Min as FMin };

export const Abs = (value: number): number => Math.abs(value);
export const Sin = (radians: number): number => f32(Math.sin(radians));
export const Cos = (radians: number): number => f32(Math.cos(radians));
export const Tan = (radians: number): number => f32(Math.tan(radians));
export const Asin = (value: number): number => f32(Math.asin(Clamp(value, -1, 1)));
export const Acos = (value: number): number => f32(Math.acos(Clamp(value, -1, 1)));
export const Atan = (y: number, x = 1): number => f32(Math.atan2(y, x));
export const Exp = (value: number): number => f32(Math.exp(value));
export const Loge = (value: number): number => f32(Math.log(value));
export const Sqrt = (value: number): number => f32(Math.sqrt(value));
export const Square = (value: number): number => f32(value * value);
export const Ceil = (value: number): number => Math.ceil(value) + 0;
export const FFloor = (value: number): number => int(Math.floor(value));
export const Round = (value: number): number => Math.floor(value + 0.5);
export const ToHex = (value: number): string => (value >>> 0).toString(16).toUpperCase().padStart(8, "0");

/** `a ~= b`. */
export const nearlyEqual = (a: number, b: number): boolean => Math.abs(a - b) < 1e-4;

/** UE3's `Lerp`, which takes the fraction last. */
export const FLerp = (a: number, b: number, alpha: number): number => f32(a + f32(alpha * f32(b - a)));
export const Lerp = (alpha: number, a: number, b: number, clamps = false): number =>
  FLerp(a, b, clamps ? Clamp(alpha, 0, 1) : alpha);
export const Smerp = (alpha: number, a: number, b: number): number => FLerp(a, b, f32(alpha * alpha * (3 - 2 * alpha)));
export const FPctByRange = (value: number, low: number, high: number): number =>
  f32(f32(value - low) / f32(high - low));

export function FInterpTo(current: number, target: number, seconds: number, speed: number): number {
  return speed <= 0 ? target : FLerp(current, target, Clamp(f32(seconds * speed), 0, 1));
}

export function FInterpConstantTo(current: number, target: number, seconds: number, speed: number): number {
  const step = f32(seconds * speed);
  return f32(current + Clamp(f32(target - current), -step, step));
}

export function InterpCurveEval(
  { Points }: { Points: readonly { InVal: number; OutVal: number }[] },
  input: number,
): number {
  const next = Points.findIndex(({ InVal }) => InVal > input);
  const [before, after] = next < 0 ? [Points.at(-1)] : [Points[next - 1], Points[next]];
  if (!before || !after) return (before ?? after)?.OutVal ?? 0;
  return FLerp(before.OutVal, after.OutVal, FPctByRange(input, before.InVal, after.InVal));
}

export const FRand = (): number => activeGame().random();
export const Rand = (limit: number): number => (limit > 0 ? Math.floor(FRand() * limit) : 0);
export const RandRange = (low: number, high: number): number => FLerp(low, high, FRand());

type Colour = Record<"R" | "G" | "B" | "A", number>;

export const MakeColor = (R: number, G: number, B: number, A = 0): Colour => ({ B, G, R, A });
export const MakeLinearColor = (R: number, G: number, B: number, A: number): Colour => ({ R, G, B, A });
export const vect2d = (X: number, Y: number): { X: number; Y: number } => ({ X, Y });

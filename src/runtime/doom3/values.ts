import { f32, fixed, int } from "../core/numbers.js";
import { vec, vectorScale, type Vector } from "../core/vector.js";
import { activeGame } from "./game.js";
import { clip } from "./text.js";

/** What dividing by zero gives, whatever the signs. */
function dividedByZero(): number {
  activeGame().host.warn?.("division by zero");
  return 1e30;
}

export function divide(a: number, b: number): number {
  return f32(b) === 0 ? f32(dividedByZero()) : f32(f32(a) / f32(b));
}

export function plainDivide(a: number, b: number): number {
  return b === 0 ? dividedByZero() : a / b;
}

export function divideVector(v: Vector, divisor: number): Vector {
  return f32(divisor) === 0 ? vectorScale(vec(1, 1, 1), dividedByZero()) : vectorScale(v, 1 / f32(divisor));
}

/** `%`, which truncates both operands. */
export function modulo(a: number, b: number): number {
  if (b !== 0 && int(b) === 0) throw new RangeError("`%` by a value between -1 and 1 crashes the game");
  return b === 0 ? a : f32((int(a) % int(b)) | 0);
}

export function moduloAssigned(a: number, b: number): number {
  return b === 0 ? 0 : modulo(a, b);
}

/** A condition tests a float's bits, so minus zero is true. */
export function hasBits(value: number): boolean {
  return !Object.is(value, 0);
}

export function floatText(value: number): string {
  const single = f32(value);
  return int(single) === single ? String(single) : fixed(single, 6);
}

export function vectorText({ x, y, z }: Vector): string {
  return clip([x, y, z].map((part) => fixed(part, 2).replace(/\.?0+$/, "")).join(" "));
}

export function booleanText(value: boolean): string {
  return String(value);
}

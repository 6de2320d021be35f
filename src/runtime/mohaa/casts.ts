import { int, leadingFloat, leadingInt } from "../core/numbers.js";
import { vec, type Vector } from "../core/vector.js";
import { logged, ScriptError } from "./context.js";
import {
  float,
  isListener,
  isTrue,
  isVector,
  itemsIn,
  numberIn,
  settled,
  toText,
  typeName,
  type Value,
} from "./values.js";

// How commands read their arguments. Each throws a `ScriptError` for a value that will not do.

export function cannotCast(value: Value, wanted: string): never {
  const shown = settled(value) ?? undefined;
  throw new ScriptError(`cannot use ${shown === undefined ? toText(value) : `this ${typeName(value)}`} as ${wanted}`);
}

export function castFloat(stored: Value): number {
  const value = settled(stored);
  if (typeof value === "string") return leadingFloat(value);
  const number = numberIn(value);
  return number === undefined || Number.isNaN(number)
    ? cannotCast(number === undefined ? value : undefined, "a number")
    : number;
}

export function castInt(stored: Value): number {
  const value = settled(stored);
  return typeof value === "string" ? leadingInt(value) : int(castFloat(value));
}

/** Unlike a condition, this reads a string as a number. */
export function castBool(stored: Value): boolean {
  const value = settled(stored);
  return value === null || isListener(value)
    ? value !== null
    : isTrue(typeof value === "string" ? castInt(value) : float(castFloat(value)));
}

const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;

/** An entity stands for its origin. */
export function castVector(stored: Value): Vector {
  const value = settled(stored);
  if (isVector(value)) return value;
  const origin = isListener(value) && !itemsIn(value) ? value.origin : undefined;
  if (isVector(origin)) return origin;
  const [x, y, z] = typeof value === "string" && /^[\s(]*[-+.\d]/.test(value) ? (value.match(NUMBER) ?? []) : [];
  return z === undefined ? cannotCast(value, "a vector") : vec(Number(x), Number(y), Number(z));
}

/** One part of `(x y z)`. */
export function coordinate(value: Value): number {
  return logged(() => castFloat(value), 0);
}

import { DEGREE, f32 } from "../core/numbers.js";
import {
  vec,
  vectorAdd,
  vectorCross,
  vectorDot,
  vectorLength,
  vectorScale,
  vectorSub,
  type Vector,
} from "../core/vector.js";
import { cannotCast, castBool, castFloat, castInt, castVector } from "./casts.js";
import { currentThread, logged, ScriptError } from "./context.js";
import { objectIn } from "./object.js";
import {
  ConstArray,
  float,
  itemsIn,
  numberIn,
  ScriptArray,
  settled,
  toText,
  WholeFloat,
  type Value,
} from "./values.js";

// The commands that need no world, under the script's names for them.

type Command<Result> = (...args: Value[]) => Result;

/** Given arguments of the right types it cannot fail. Otherwise it may, and then gives NIL. */
interface Fallible<Result> {
  (...args: (number | string | Vector)[]): Result;
  (...args: Value[]): Value;
}

function fallible<Result>(command: Command<Result>): Fallible<Result> {
  return ((...args: Value[]) => logged(() => command(...args), undefined)) as Fallible<Result>;
}

/** Gives NaN when it fails, which `float` turns into NIL. */
function givingFloat(command: Command<number>): Command<number> {
  return (...args) => logged(() => f32(command(...args)), NaN);
}

function predicate(command: Command<boolean>): Command<boolean> {
  return (...args) => logged(() => command(...args), false);
}

function maths(operation: (...operands: number[]) => number): Command<number> {
  return givingFloat((...args) => {
    const result = operation(...Array.from({ length: operation.length }, (_, index) => f32(castFloat(args[index]))));
    if (Number.isNaN(result)) throw new ScriptError("the result is not a number");
    return result;
  });
}

/** Keeps an int an int. */
export const abs = fallible((stored) => {
  const value = settled(stored);
  if (typeof value === "number") return Number.isInteger(value) ? Math.abs(value) : f32(Math.abs(value));
  return value instanceof WholeFloat ? float(Math.abs(value.whole)) : cannotCast(value, "a number");
}) as Fallible<number>;

export const ceil = maths(Math.ceil);
export const floor = maths(Math.floor);
export const sqrt = maths(Math.sqrt);
export const pow = maths((base, exponent) => base ** Math.trunc(exponent));
export const exp = maths(Math.exp);
export const log = maths(Math.log);
export const log10 = maths(Math.log10);
export const fmod = maths((a, b) => a % b);
export const sin = maths((degrees) => Math.sin(degrees * DEGREE));
export const cos = maths((degrees) => Math.cos(degrees * DEGREE));
export const tan = maths((degrees) => Math.tan(degrees * DEGREE));
export const atan = givingFloat((y, x = 1) => Math.atan2(castFloat(y), castFloat(x)) / DEGREE);
// These came with the patches, and work in radians.
export const asin = maths(Math.asin);
export const acos = maths(Math.acos);
export const atan2 = maths(Math.atan2);
export const sinh = maths(Math.sinh);
export const cosh = maths(Math.cosh);
export const tanh = maths(Math.tanh);

export const toInt = fallible(castInt);
export const toFloat = givingFloat(castFloat);
export const toBool = predicate(castBool);
export const chartoint = fallible((text) => toText(text).charCodeAt(0) || 0);
export const randomint = fallible((limit) => (currentThread().game.random() * castInt(limit)) | 0);
export const randomfloat = givingFloat((limit) => currentThread().game.random() * castFloat(limit));

export const vector_add = fallible((a, b) => vectorAdd(castVector(a), castVector(b)));
export const vector_subtract = fallible((a, b) => vectorSub(castVector(a), castVector(b)));
export const vector_cross = fallible((a, b) => vectorCross(castVector(a), castVector(b)));
export const vector_scale = fallible((vector, factor) => vectorScale(castVector(vector), castFloat(factor)));
export const vector_dot = givingFloat((a, b) => vectorDot(castVector(a), castVector(b)));
export const vector_length = givingFloat((vector) => vectorLength(castVector(vector)));

const FLOAT_EPSILON = 2 ** -23;

export const vector_normalize = fallible((value) => {
  const vector = castVector(value);
  return vectorDot(vector, vector) > FLOAT_EPSILON ? vectorScale(vector, 1 / vectorLength(vector)) : vector;
});

function squaredDistance(a: Value, b: Value): number {
  const between = vectorSub(castVector(a), castVector(b));
  return vectorDot(between, between);
}

export const vector_within = predicate((a, b, distance) => squaredDistance(a, b) < f32(castFloat(distance) ** 2));
/** Whether the first is nearer to the third than the second is. */
export const vector_closer = predicate((a, b, to) => squaredDistance(a, to) < squaredDistance(b, to));

export const vector_toangles = fallible((value) => {
  const { x, y, z } = castVector(value);
  const turn = (radians: number): number => radians / DEGREE + (radians < 0 ? 360 : 0);
  if (x === 0 && y === 0) return vec(z > 0 ? -90 : -270, 0, 0);
  return vec(-turn(Math.atan2(z, Math.hypot(x, y))), turn(Math.atan2(y, x)), 0);
});

function axesOf(angles: Value): Record<"forward" | "left" | "up", Vector> {
  const { x, y, z } = castVector(angles);
  const sineAndCosine = (degrees: number): [number, number] => [
    f32(Math.sin(f32(degrees * DEGREE))),
    f32(Math.cos(f32(degrees * DEGREE))),
  ];
  const [[sp, cp], [sy, cy], [sr, cr]] = [sineAndCosine(x), sineAndCosine(y), sineAndCosine(z)];
  return {
    forward: vec(cp * cy, cp * sy, -sp),
    // Despite the command's name, the reference gives the vector to the right.
    left: vec(-sr * sp * cy + cr * sy, -sr * sp * sy - cr * cy, -sr * cp),
    up: vec(cr * sp * cy + sr * sy, cr * sp * sy - sr * cy, cr * cp),
  };
}

export const angles_toforward = fallible((angles) => axesOf(angles).forward);
export const angles_toleft = fallible((angles) => axesOf(angles).left);
export const angles_toup = fallible((angles) => axesOf(angles).up);

export const isdefined = predicate((value) => settled(value) !== undefined);
export const isarray = predicate(
  (value) => settled(value) instanceof ScriptArray || itemsIn(settled(value)) !== undefined,
);

export const isalive = predicate((value) => {
  const entity = objectIn(settled(value));
  return entity?.type.lineage.has("entity") === true && (numberIn(entity.read("health")) ?? 0) > 0;
});

function entriesOf(stored: Value): [Value, Value][] {
  const value = settled(stored);
  return value instanceof ScriptArray
    ? [...value.entries]
    : (itemsIn(value) ?? []).map((item, index) => [index + 1, item]);
}

export const getarraykeys: Command<Value> = (array) => new ConstArray(entriesOf(array).map(([key]) => key));

/** Counts from 0, and gives NIL for no values. */
export function getarrayvalues(...[array]: Value[]): Value {
  const values = new ScriptArray();
  entriesOf(array).forEach(([, value], index) => values.entries.set(index, value));
  return values.entries.size > 0 ? values : undefined;
}

/** The game uses each argument as a format, in which `%%` is a percent sign. */
export function print(...args: Value[]): void {
  currentThread().game.host.print?.(args.map((value) => toText(value).replaceAll("%%", "%")).join(""));
}

export function println(...args: Value[]): void {
  print(...args, "\n");
}

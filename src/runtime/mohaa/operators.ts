import { f32 } from "../core/numbers.js";
import { vec, vectorAdd, vectorDot, vectorScale, vectorSub, type Vector } from "../core/vector.js";
import { castInt } from "./casts.js";
import { logged, warn } from "./context.js";
import {
  Char,
  float,
  isListener,
  isVector,
  itemsIn,
  numberIn,
  settled,
  TOLERANCE,
  toText,
  typeName,
  type Value,
} from "./values.js";

// The operators, for values whose types are known only at run time. A mistyped operation is logged and gives NIL.

type Operator = (left: Value, right: Value) => Value;
type Arithmetic = (left: number, right: number) => number;

function mistyped(mark: string, ...operands: Value[]): undefined {
  const names = operands.map((value) => (value === undefined || value === null ? toText(value) : typeName(value)));
  return warn(`\`${mark}\` cannot be applied to ${names.join(" and ")}`);
}

/** `onOthers` gives NIL for the types that it does not take. */
function arithmetic(mark: string, onInts: Arithmetic, onFloats?: Arithmetic, onOthers?: Operator): Operator {
  return (storedLeft, storedRight) => {
    const [left, right] = [settled(storedLeft), settled(storedRight)];
    const [a, b] = [numberIn(left), numberIn(right)];
    if (a === undefined || b === undefined) return onOthers?.(left, right) ?? mistyped(mark, left, right);
    if (Number.isInteger(left) && Number.isInteger(right)) return onInts(a, b) | 0;
    return onFloats ? float(onFloats(f32(a), f32(b))) : mistyped(mark, left, right);
  };
}

/** Whether it has a text of its own, for joining to a string or comparing with one. */
function isPrintable(value: Value): boolean {
  if (isListener(value)) return !itemsIn(value);
  return (
    value === null ||
    typeof value === "string" ||
    value instanceof Char ||
    numberIn(value) !== undefined ||
    isVector(value)
  );
}

function areTexts(left: Value, right: Value): boolean {
  return (typeof left === "string" && isPrintable(right)) || (typeof right === "string" && isPrintable(left));
}

/** Division by zero is logged, and leaves the left operand. */
function checked(operation: Arithmetic): Arithmetic {
  return (left, right) => (right === 0 ? (warn("division by zero") ?? left) : operation(left, right));
}

export const divideInts = checked((a, b) => (a / b) | 0);
export const divideFloats = checked((a, b) => f32(f32(a) / f32(b)));
export const remainderInts = checked((a, b) => (a % b) | 0);
export const remainderFloats = checked((a, b) => f32(f32(a) % f32(b)));

/** The number is the divisor on whichever side it stands. */
function byParts(operation: Arithmetic): Operator {
  return (left, right): Vector | undefined => {
    const [vector, divisor] = isVector(left) ? [left, numberIn(right)] : [right, numberIn(left)];
    if (!isVector(vector) || divisor === undefined) return undefined;
    return vec(operation(vector.x, divisor), operation(vector.y, divisor), operation(vector.z, divisor));
  };
}

const sum: Arithmetic = (a, b) => a + b;
const difference: Arithmetic = (a, b) => a - b;

const addTwo = arithmetic("+", sum, sum, (left, right) => {
  if (isVector(left) && isVector(right)) return vectorAdd(left, right);
  return areTexts(left, right) ? toText(left) + toText(right) : undefined;
});

/** `first + second + ...`, from the left. */
export function add(first: Value, ...others: [Value, ...Value[]]): Value {
  return others.reduce((total, value) => addTwo(total, value), first);
}

export const subtract = arithmetic("-", difference, difference, (left, right) =>
  isVector(left) && isVector(right) ? vectorSub(left, right) : undefined,
);

export const multiply = arithmetic(
  "*",
  Math.imul,
  (a, b) => a * b,
  (left, right) => {
    if (isVector(left) && isVector(right)) return float(vectorDot(left, right));
    const [vector, factor] = isVector(left) ? [left, numberIn(right)] : [right, numberIn(left)];
    return isVector(vector) && factor !== undefined ? vectorScale(vector, factor) : undefined;
  },
);

export const divide = arithmetic("/", divideInts, divideFloats, byParts(divideFloats));
export const remainder = arithmetic("%", remainderInts, remainderFloats, byParts(remainderFloats));
export const bitAnd = arithmetic("&", (a, b) => a & b);
export const bitOr = arithmetic("|", (a, b) => a | b);
export const bitXor = arithmetic("^", (a, b) => a ^ b);
export const shiftLeft = arithmetic("<<", (a, b) => a << b);
export const shiftRight = arithmetic(">>", (a, b) => a >> b);

/** What is not a float is read as an int. */
function asNumber(stored: Value): Value {
  const value = settled(stored);
  return numberIn(value) === undefined ? logged(() => castInt(value), undefined) : value;
}

/** `++`, which leaves NIL alone. */
export function increment(value: Value, step = 1): Value {
  const number = settled(value) === undefined ? undefined : asNumber(value);
  return number === undefined ? value : add(number, step);
}

export function decrement(value: Value, step = 1): Value {
  return increment(value, -step);
}

/** What is no number, such as a vector, is logged and left as it is. */
export function negate(value: Value): Value {
  const number = asNumber(value);
  return number === undefined ? value : multiply(number, -1);
}

export function bitNot(value: Value): Value {
  return logged(() => ~castInt(value), value);
}

function isNear(a: number, b: number): boolean {
  return Math.abs(f32(a - b)) < TOLERANCE;
}

export function equals(storedLeft: Value, storedRight: Value): boolean {
  const [left, right] = [settled(storedLeft), settled(storedRight)];
  const [a, b] = [numberIn(left), numberIn(right)];
  if (a !== undefined && b !== undefined)
    return Number.isInteger(left) && Number.isInteger(right) ? a === b : isNear(f32(a), f32(b));
  if (areTexts(left, right) || (left instanceof Char && right instanceof Char)) return toText(left) === toText(right);
  if (isVector(left) && isVector(right))
    return isNear(left.x, right.x) && isNear(left.y, right.y) && isNear(left.z, right.z);
  // An array equals nothing, not even itself.
  return left === right && (left === undefined || isPrintable(left));
}

function comparison(mark: string, holds: (difference: number) => boolean): (left: Value, right: Value) => boolean {
  return (storedLeft, storedRight) => {
    const [left, right] = [settled(storedLeft), settled(storedRight)];
    if (left instanceof Char && right instanceof Char)
      return holds(left.character.charCodeAt(0) - right.character.charCodeAt(0));
    const [a, b] = [numberIn(left), numberIn(right)];
    if (a === undefined || b === undefined) return mistyped(mark, left, right) ?? false;
    return holds(Number.isInteger(left) && Number.isInteger(right) ? a - b : f32(f32(a) - f32(b)));
  };
}

export const less = comparison("<", (by) => by <= -TOLERANCE);
export const lessOrEqual = comparison("<=", (by) => by < TOLERANCE);
export const greater = comparison(">", (by) => by >= TOLERANCE);
export const greaterOrEqual = comparison(">=", (by) => by > -TOLERANCE);

import type { Binary, Convert, Unary } from "../ir/expressions.js";
import type { Triple } from "../engines/units.js";

// The IR's operators on values, for folding constants and for running an engine's table.

/** An entity is whatever object stands for it, or null. */
export type Datum = number | boolean | string | Triple | object | null | undefined;

function triple(x: number, y: number, z: number): Triple {
  return { x, y, z };
}

export function applyUnary({ operator, type }: Unary, operand: Datum): Datum {
  if (operator === "not") return !operand;
  if (operator === "bitNot") return ~Number(operand);
  const vector = operand as Triple;
  return type.kind === "vector"
    ? triple(-vector.x, -vector.y, -vector.z)
    : type.kind === "int"
      ? -Number(operand) | 0
      : -Number(operand);
}

export function applyConvert({ type }: Convert, value: Datum): Datum {
  if (type.kind === "bool") return Boolean(value);
  if (type.kind === "string") return String(value);
  return type.kind === "int" ? Number(value) | 0 : Number(value);
}

export function applyBinary(node: Binary, left: Datum, right: Datum): Datum {
  if (node.left.type.kind === "vector") return onVectors(node, left as Triple, right);
  const result = onScalars(node, left, right);
  return node.type.kind === "int" ? Number(result) | 0 : result;
}

function onVectors({ operator }: Binary, a: Triple, right: Datum): Datum {
  const [b, factor] = [right as Triple, Number(right)];
  if (operator === "scale") return triple(a.x * factor, a.y * factor, a.z * factor);
  if (operator === "dot") return a.x * b.x + a.y * b.y + a.z * b.z;
  if (operator === "cross") return triple(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  if (operator === "add") return triple(a.x + b.x, a.y + b.y, a.z + b.z);
  if (operator === "subtract") return triple(a.x - b.x, a.y - b.y, a.z - b.z);
  return (a.x === b.x && a.y === b.y && a.z === b.z) === (operator === "equal");
}

const ON_NUMBERS: Partial<Record<Binary["operator"], (a: number, b: number) => number | boolean>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  remainder: (a, b) => a % b,
  power: (a, b) => a ** b,
  bitAnd: (a, b) => a & b,
  bitOr: (a, b) => a | b,
  bitXor: (a, b) => a ^ b,
  shiftLeft: (a, b) => a << b,
  shiftRight: (a, b) => a >> b,
  shiftRightUnsigned: (a, b) => a >>> b,
  less: (a, b) => a < b,
  lessOrEqual: (a, b) => a <= b,
  greater: (a, b) => a > b,
  greaterOrEqual: (a, b) => a >= b,
};

function onScalars({ operator, type }: Binary, left: Datum, right: Datum): Datum {
  if (operator === "multiply" && type.kind === "int") return Math.imul(Number(left), Number(right));
  const onNumbers = ON_NUMBERS[operator];
  if (onNumbers) return onNumbers(Number(left), Number(right));
  if (operator === "concat") return String(left) + String(right);
  if (operator === "equal" || operator === "notEqual") return (left === right) === (operator === "equal");
  return operator === "and" || operator === "eagerAnd" ? left && right : left || right;
}

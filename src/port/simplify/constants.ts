import { literal, zeroOf } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { Expression, IntrinsicUse } from "../../ir/expressions.js";
import { conceptOf } from "../concepts.js";
import { constantValue, tidyFloat } from "../fold.js";

const ON_NUMBERS: Partial<Record<string, (a: number, b: number) => number>> = {
  abs: Math.abs,
  floor: Math.floor,
  min: Math.min,
  max: Math.max,
  pow: (base, exponent) => tidyFloat(base ** exponent),
  sqrt: (value) => tidyFloat(Math.sqrt(value)),
};

export function isZero(node: Expression): boolean {
  return node.kind === "vector" ? node.elements.every(isZero) : node.kind === "literal" && node.value === 0;
}

/** The use of a concept, or its value if constant arguments settle that. */
export function ofConstants(node: IntrinsicUse): Expression {
  const [name = "", args] = [conceptOf(node)?.name, node.arguments];
  const [only] = args.map((each) => constantValue(each));
  if (/^(play|loop)Sound/.test(name) && only === "" && !args.some(hasEffects)) return zeroOf(node.type, node.span);
  if (name === "length" && only instanceof Object)
    return literal(tidyFloat(Math.hypot(...Object.values<number>({ ...only }))), node.type, node.span);
  if (!args.every(({ kind }) => kind === "literal")) return node;
  if (name === "stopThread" && args.every(isZero)) return literal(undefined, node.type, node.span);
  const [first = 0, second = 0] = args.map((each) => Number(constantValue(each)));
  if (name === "floatText") {
    // The engines round a tie to the even digit, and JavaScript does not.
    const isTie = Math.abs(Math.fround(first) * 10 ** second) % 1 === 0.5;
    return isTie || Math.abs(first) > 2 ** 31
      ? node
      : literal(Math.fround(first).toFixed(second), node.type, node.span);
  }
  const value = ON_NUMBERS[name]?.(first, second);
  return value === undefined || !Number.isFinite(value) ? node : literal(value, node.type, node.span);
}

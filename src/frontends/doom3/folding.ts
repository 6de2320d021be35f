import type { BinaryOperator, Expression } from "../../ir/expressions.js";
import type { VariableSymbol } from "../../ir/symbols.js";

/** The value of each constant that a `#define` became. */
export const CONSTANT_VALUES = new WeakMap<VariableSymbol, Expression>();

const OPERATIONS: Partial<Record<BinaryOperator, (a: number, b: number) => number>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  remainder: (a, b) => (a | 0) % (b | 0),
  bitAnd: (a, b) => a & b,
  bitOr: (a, b) => a | b,
};

/** The number that an expression of constants gives. */
export function fold(node: Expression): number | undefined {
  const fitted = (value: number | undefined): number | undefined =>
    value === undefined
      ? value
      : node.type.kind === "int"
        ? value | 0
        : node.type.kind === "bool"
          ? Number(value !== 0)
          : Math.fround(value);
  if (node.type.kind === "string" || node.type.kind === "vector") return undefined;
  switch (node.kind) {
    case "literal":
      return node.value === null ? undefined : fitted(Number(node.value));
    case "variable": {
      const value = CONSTANT_VALUES.get(node.symbol);
      return value && fold(value);
    }
    case "convert":
      return fitted(fold(node.value));
    case "unary": {
      const operand = fold(node.operand);
      if (operand === undefined) return undefined;
      return fitted(node.operator === "negate" ? -operand : node.operator === "not" ? Number(!operand) : ~operand);
    }
    case "binary": {
      const right = fold(node.right);
      const left = right === undefined ? undefined : fold(node.left);
      return left === undefined || right === undefined ? undefined : fitted(OPERATIONS[node.operator]?.(left, right));
    }
    default:
      return undefined;
  }
}

/** The text of a string literal, or of a constant that is one. */
export function constantText(node: Expression): string | undefined {
  const value = node.kind === "variable" ? CONSTANT_VALUES.get(node.symbol) : undefined;
  if (value) return constantText(value);
  return node.kind === "literal" && typeof node.value === "string" ? node.value : undefined;
}

/** Equal for equal constants, and undefined for anything else. */
export function constantKey(node: Expression): string | undefined {
  const value = node.kind === "variable" ? CONSTANT_VALUES.get(node.symbol) : undefined;
  if (value) return constantKey(value);
  if (node.kind === "vector") return `'${node.elements.map(fold).join(" ")}'`;
  const text = constantText(node);
  return text === undefined ? fold(node)?.toString() : `"${text}"`;
}

import { literal, vectorLiteral } from "../ir/build.js";
import { hasEffects } from "../ir/effects.js";
import type { Expression } from "../ir/expressions.js";
import type { VariableSymbol } from "../ir/symbols.js";
import { mapOperands } from "../ir/traverse.js";
import { applyBinary, applyConvert, applyUnary, type Datum } from "./arithmetic.js";
import type { Triple } from "../engines/units.js";
import { sequence } from "./values.js";

/** The values of variables that nothing assigns. */
export type Constants = Pick<ReadonlyMap<VariableSymbol, Expression>, "get">;

/** The value of an expression that is the same each time; undefined for any other. */
export function constantValue(node: Expression, constants?: Constants): Datum {
  const of = (part: Expression): Datum => constantValue(part, constants);
  const when = (parts: readonly Expression[], apply: (...values: Datum[]) => Datum): Datum => {
    const values = parts.map(of);
    if (values.includes(undefined)) return undefined;
    const single = (value: Datum, { type }: Expression): Datum =>
      type.kind === "float" ? Math.fround(Number(value)) : value;
    return single(apply(...parts.map((part, index) => single(values[index], part))), node);
  };
  switch (node.kind) {
    case "literal":
      return node.value;
    case "variable": {
      const value = constants?.get(node.symbol);
      return value && of(value);
    }
    case "vector":
      return when(node.elements, (x, y, z) => ({ x, y, z }));
    case "component":
      return when([node.vector], (vector) => (vector as Triple)[node.axis]);
    case "unary":
      return when([node.operand], (operand) => applyUnary(node, operand));
    case "convert":
      return when([node.value], (value) => applyConvert(node, value));
    case "binary":
      return when([node.left, node.right], (left, right) => applyBinary(node, left, right));
    default:
      return undefined;
  }
}

/** The shortest decimal for the nearest single, so that 0.1 times 3 is written 0.3. */
export function tidyFloat(value: number): number {
  const single = Math.fround(value);
  for (let digits = 1; digits < 9; digits++) {
    if (Math.fround(Number(single.toPrecision(digits))) === single) return Number(single.toPrecision(digits));
  }
  return Number(single.toPrecision(9));
}

/** Works out what is constant, operands first. */
export function fold(node: Expression): Expression {
  return foldTop(mapOperands(node, fold));
}

export function foldTop(node: Expression): Expression {
  const { type, span } = node;
  const value = node.kind === "literal" ? undefined : constantValue(node);
  if (typeof value === "number" && Number.isFinite(value))
    return literal(type.kind === "float" ? tidyFloat(value) : value, type, span);
  if (typeof value === "boolean" || typeof value === "string") return literal(value, type, span);
  if (type.kind === "vector" && value) return vectorLiteral(Object.values(value).map(tidyFloat), span);
  if (node.kind === "conditional" && node.condition.kind === "literal")
    return node.condition.value ? node.then : node.otherwise;
  if (node.kind === "sequence")
    return sequence(...node.elements.filter((part, index) => hasEffects(part) || index === node.elements.length - 1));
  if (node.kind === "component" && node.vector.kind === "vector" && !hasEffects(node.vector))
    return node.vector.elements["xyz".indexOf(node.axis)] ?? node;
  if (
    node.kind !== "binary" ||
    (node.operator !== "multiply" && node.operator !== "scale") ||
    node.right.kind !== "literal"
  )
    return node;
  // Factors from a table and from a change of units meet here.
  const { left, right } = node;
  const isChain =
    left.kind === "binary" &&
    left.operator === node.operator &&
    left.right.kind === "literal" &&
    right.type.kind === "float" &&
    left.right.span === right.span;
  const factor = isChain ? tidyFloat(Number(constantValue(left.right)) * Number(right.value)) : right.value;
  const rest = isChain ? left.left : left;
  return factor === 1 ? rest : { ...node, left: rest, right: { ...right, value: factor } };
}

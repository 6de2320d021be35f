import { isPredicate } from "../../../ir/build.js";
import type { Binary, Expression } from "../../../ir/expressions.js";
import { isNil, keyIn } from "./nodes.js";
import { Shape } from "./shapes.js";

/** What an operator gives. It also tells each operand what is wanted of it. */
export function operationShape({ operator, left, right }: Binary, a: Shape, b: Shape): Shape {
  if (operator === "equal") {
    const isZero = (side: Expression): boolean => keyIn(side) === 0 || keyIn(side) === "";
    a.isTested ||= isNil(right) || (a.mayBeNil && isZero(right));
    b.isTested ||= isNil(left) || (b.mayBeNil && isZero(left));
  }
  if (operator !== "and" && operator !== "or" && operator !== "multiply" && operator !== "scale") {
    [a.wanted, b.wanted] = [a.wanted ?? b.kind, b.wanted ?? a.kind].map((kind) =>
      kind === "table" ? undefined : kind,
    );
  }
  if (isPredicate(operator) || /^(?:bit|shift)/.test(operator)) return new Shape("int");
  const kinds = [a.kind, b.kind];
  if (/^(?:add|concat)$/.test(operator) && kinds.includes("string")) return new Shape("string");
  if (kinds.includes("vector"))
    return new Shape(a.kind === b.kind && /^(?:multiply|dot)$/.test(operator) ? "float" : "vector");
  // While a side is unknown, so is a sum: it could be text or a vector.
  if (kinds.includes(undefined)) return new Shape();
  const result = new Shape(kinds.every((kind) => kind === "int") ? "int" : "float");
  if (a.given.has("int") && b.given.has("int")) result.given.add("int");
  return result;
}

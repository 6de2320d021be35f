import { literal } from "../../../ir/build.js";
import { canComplete, hasEffects, holdsLabel } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import { mapOperands } from "../../../ir/traverse.js";
import { constantValue } from "../../fold.js";
import type { Body } from "../../script.js";

/** A name is in lower case, an asset or a class is its name, and None is null. */
export type Fact = number | boolean | string | null;

/** Works out the tests that follow from some facts. */
export class Pruner {
  readonly #factOf: (node: Expression) => Fact | undefined;
  readonly #constantOf: (node: Expression) => Expression;

  constructor(factOf: (node: Expression) => Fact | undefined, constantOf: (node: Expression) => Expression) {
    this.#factOf = factOf;
    this.#constantOf = constantOf;
  }

  /** The statements that can run. An `if` that is decided gives way to its branch, and `note` hears of its test. */
  prune(body: Body, note?: (test: Expression) => void): Statement[] {
    const kept: Statement[] = [];
    for (const [index, node] of body.entries()) {
      const holds = node.kind === "if" && !holdsLabel(node) ? this.valueOf(node.condition) : undefined;
      if (node.kind !== "if" || holds === undefined) {
        kept.push(node);
        continue;
      }
      note?.(node.condition);
      const branch = this.prune((holds ? node.then : node.otherwise) ?? [], note);
      if (node.comments && branch.length > 0) kept.push({ kind: "empty", span: node.span, comments: node.comments });
      kept.push(...branch);
      if (!canComplete(branch) && !body.slice(index).some(holdsLabel)) break;
    }
    return kept;
  }

  /** The value of a node that follows from the facts, and that changes nothing. */
  valueOf(node: Expression): Fact | undefined {
    const fact = this.#factOf(node);
    if (fact !== undefined) return fact;
    if (node.kind === "binary" && (node.operator === "and" || node.operator === "or")) {
      const [decisive, left] = [node.operator === "or", this.valueOf(node.left)];
      if (left === decisive) return decisive;
      const right = this.valueOf(node.right);
      return left !== undefined || (right === decisive && !hasEffects(node.left)) ? right : undefined;
    }
    if (node.kind !== "binary" && node.kind !== "unary" && node.kind !== "convert") return undefined;
    const known: Fact[] = [];
    const named = (part: Expression): Expression =>
      part.kind === "convert" ? mapOperands(part, named) : this.#constantOf(part);
    const settled = mapOperands(node, (part) => {
      const value = this.valueOf(part);
      if (value === undefined) return named(part);
      known.push(value);
      return literal(value, part.type, part.span);
    });
    if (known.length === 0 || ("via" in node && node.via)) return undefined;
    if (settled.kind === "binary" && known.some((each) => each === null || typeof each === "string")) {
      const [a, b] = [settled.left, settled.right].map((side) => (side.kind === "literal" ? factIn(side) : undefined));
      const compares = /^(?:notE|e)qual$/.test(settled.operator) && a !== undefined && b !== undefined;
      return compares ? (a === b) === (settled.operator === "equal") : undefined;
    }
    const value = constantValue(settled);
    return typeof value === "number" || typeof value === "boolean" ? value : undefined;
  }
}

/** The value of a default. */
export function factIn(node: Expression): Fact | undefined {
  if (node.kind === "typeValue") return node.symbol.name;
  if (node.kind === "intrinsic")
    return node.intrinsic.name === "asset" && node.arguments[1] ? factIn(node.arguments[1]) : undefined;
  const value = node.kind === "literal" ? node.value : constantValue(node);
  if (typeof value === "string") return node.type.kind === "name" ? (value || "None").toLowerCase() : value;
  return typeof value === "object" && value !== null ? undefined : value;
}

import { assign, variable } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { contains } from "../../ir/traverse.js";
import { declareLocal, type Context } from "./context.js";
import type { Program } from "./program.js";

/** The variable that a place is, or is a component of. */
export function variableOf(node: Expression): VariableSymbol | undefined {
  return node.kind === "component" ? variableOf(node.vector) : node.kind === "variable" ? node.symbol : undefined;
}

/** Whether this node itself can run other script code that changes something. */
function runsScripts({ quiet, wrappers }: Program, node: Expression): boolean {
  if (node.kind === "call") return !quiet.has(node.symbol) && !wrappers.has(node.symbol);
  return node.kind === "startThread" || (node.kind === "intrinsic" && node.intrinsic.waits === true);
}

/** Whether this node itself changes what anything outside its function can see. Drawing a random number does not. */
export function actsOutside(program: Program, node: Expression): boolean {
  if (node.kind === "assign") return (variableOf(node.target)?.storage ?? "global") === "global";
  if (node.kind === "call") return !program.quiet.has(node.symbol);
  return (
    node.kind === "startThread" ||
    (node.kind === "intrinsic" && node.intrinsic.effect === "writes" && !node.intrinsic.name.startsWith("random"))
  );
}

/** Whether leaving it unevaluated could be noticed. */
export function acts({ program }: Context, value: Expression): boolean {
  return contains(value, (node) => node.kind === "assign" || actsOutside(program, node));
}

export function canChange({ program }: Context, value: Expression, symbol: VariableSymbol | undefined): boolean {
  if (!symbol || symbol.constant) return false;
  return contains(value, (node) =>
    node.kind === "assign"
      ? variableOf(node.target) === symbol
      : symbol.storage === "global" && runsScripts(program, node),
  );
}

export function sequence(steps: readonly Expression[], last: Expression): Expression {
  return steps.length > 0 ? { kind: "sequence", elements: [...steps, last], type: last.type, span: last.span } : last;
}

/** Adds a step that keeps the value in a new local, and gives that local. */
export function kept(context: Context, value: Expression, steps: Expression[], name = "operand"): Expression {
  if (value.kind === "literal" || value.kind === "self") return value;
  const type = value.type.kind === "object" ? { kind: value.type.kind, symbol: value.type.symbol } : value.type;
  const holder = variable(declareLocal(context, name, type, value.span), value.span);
  steps.push(assign(holder, value));
  return holder;
}

/** The game reads a plain variable when its operator runs, and so after the right operand. `x++` gives `x` itself. */
export function readingLate(
  context: Context,
  left: Expression,
  right: Expression,
  combine: (left: Expression, right: Expression) => Expression,
): Expression {
  const place = left.kind === "assign" ? left.target : left;
  if (!canChange(context, right, variableOf(place))) return combine(left, right);
  const steps = place === left ? [] : [left];
  return sequence(steps, combine(place, kept(context, right, steps)));
}

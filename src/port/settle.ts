import { literal } from "../ir/build.js";
import { hasEffects, holdsLabel } from "../ir/effects.js";
import type { Expression } from "../ir/expressions.js";
import type { If, Statement } from "../ir/statements.js";
import { operandsOf } from "../ir/traverse.js";
import { BOOL } from "../ir/types.js";
import { constantValue } from "./fold.js";

// A target can know an answer that the original had to ask for, as with "is this the server?". These tidy up after
// such answers only. A constant that the author wrote, or the zero of something left to do by hand, stays in sight.

function becameConstant(before: Expression | undefined, after: Expression): boolean {
  return after.kind === "literal" && before !== undefined && constantValue(before) === undefined;
}

/** `after` is `before` with its operands rewritten. */
export function settleTest(before: Expression, after: Expression): Expression {
  if (after.type.kind !== "bool") return after;
  const earlier = operandsOf(before);
  if (!operandsOf(after).some((operand, index) => becameConstant(earlier[index], operand))) return after;
  const value = constantValue(after);
  if (typeof value === "boolean") return literal(value, BOOL, after.span);
  if (after.kind !== "binary" || !/^(and|or|eagerAnd|eagerOr)$/.test(after.operator)) return after;
  const [known, other] = after.left.kind === "literal" ? [after.left, after.right] : [after.right, after.left];
  const decides = constantValue(known) === /or$/i.test(after.operator);
  return !decides ? other : hasEffects(other) ? after : known;
}

/** The branch that is taken, where the test has become known and the other branch is empty. */
export function settleBranch(before: If, after: If): readonly Statement[] {
  const { condition, then, otherwise, comments, span } = after;
  const [taken, skipped] = constantValue(condition) ? [then, otherwise] : [otherwise, then];
  if (!becameConstant(before.condition, condition) || skipped.length > 0 || holdsLabel(after)) return [after];
  return comments ? [{ kind: "empty", span, comments }, ...taken] : taken;
}

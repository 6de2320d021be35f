import { literal } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Loop, Statement } from "../../../ir/statements.js";
import { contains, eachExpression, rewriteExpressions, rewriteStatements } from "../../../ir/traverse.js";
import { INT, STRING } from "../../../ir/types.js";
import { TARGET } from "../../../engines/mohaa/intrinsics.js";
import { constantValue } from "../../fold.js";
import { isUse } from "./nodes.js";

const MOST_STATEMENTS = 8;

/** The values of `for (n = 1; n <= 4; n++)`, and a test for its counter. */
function countOf({ start, condition, step }: Loop): [number[], (node: Expression) => boolean] | undefined {
  if (start?.kind !== "assign" || start.target.kind !== "variable" || start.target.type.kind !== "int")
    return undefined;
  const { symbol } = start.target;
  const isCounter = (node: Expression): boolean => node.kind === "variable" && node.symbol === symbol;
  if (condition?.kind !== "binary" || !isCounter(condition.left) || !/^less/.test(condition.operator)) return undefined;
  if (step?.kind !== "assign" || !isCounter(step.target) || step.value.kind !== "binary") return undefined;
  const { operator, left, right } = step.value;
  if (operator !== "add" || left.kind !== "current" || constantValue(right) !== 1) return undefined;
  const [first, bound] = [Number(constantValue(start.value)), Number(constantValue(condition.right))];
  const length = bound - first + Number(condition.operator === "lessOrEqual");
  const isShort = Number.isInteger(length) && length > 0 && length <= MOST_STATEMENTS;
  return isShort ? [Array.from({ length }, (_, index) => first + index), isCounter] : undefined;
}

function writtenOut(loop: Loop, whole: readonly Statement[]): readonly Statement[] | undefined {
  const [numbers, isCounter] = countOf(loop) ?? [];
  if (!numbers || !isCounter || numbers.length * loop.body.length > MOST_STATEMENTS) return undefined;
  const counts = (body: readonly Statement[], test: (node: Expression) => boolean): number => {
    let count = 0;
    eachExpression(body, (node) => (count += Number(test(node))));
    return count;
  };
  const hasOnlyCommands = loop.body.every((node) => node.kind === "evaluate" && node.expression.kind !== "assign");
  const numbered = counts(loop.body, (node) => isUse(node, TARGET) && contains(node, isCounter));
  if (!hasOnlyCommands || numbered === 0 || counts(whole, isCounter) > counts([loop], isCounter)) return undefined;
  return numbers.flatMap((number, round) =>
    rewriteExpressions(loop.body, (node) => {
      if (isCounter(node)) return literal(number, INT, node.span);
      const isText = node.kind === "convert" && node.type.kind === "string" && node.value.type.kind === "int";
      const value = isText ? constantValue(node.value) : undefined;
      return value === undefined ? node : literal(String(value), STRING, node.span);
    }).map((node, index) => (round + index === 0 && loop.comments ? { ...node, comments: loop.comments } : node)),
  );
}

/** Writes out a short loop of commands to `$("name" + n)`, so that a port knows which entity each is for. */
export function withNumberedLoopsWrittenOut(body: readonly Statement[]): Statement[] {
  return rewriteStatements(body, (node) => (node.kind === "loop" ? writtenOut(node, body) : undefined) ?? node);
}

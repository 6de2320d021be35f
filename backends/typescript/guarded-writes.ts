import { convert } from "../../src/ir/build.js";
import { hasEffects } from "../../src/ir/effects.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { If, Statement } from "../../src/ir/statements.js";
import { contains, mapExpressions, mapOperands } from "../../src/ir/traverse.js";
import { BOOL } from "../../src/ir/types.js";
import { believed, referenceKey, type Beliefs } from "./narrowing.js";

/** The possible null that the statement writes through, if testing that beforehand is all that the write needs. */
function guardedObject(node: Statement | undefined): Expression | undefined {
  if (node?.kind !== "evaluate" || node.expression.kind !== "assign") return undefined;
  const { target, value } = node.expression;
  if (target.kind !== "member" || !target.guard || hasEffects(value)) return undefined;
  const { object } = target;
  const isIndirect = contains(object, (part) => part.kind === "element" || part.kind === "convert" || "guard" in part);
  return isIndirect || !referenceKey(object) ? undefined : object;
}

/** Whether the statement may store another object in the place that `object` is read from. */
function mayReplace(node: Statement, object: Expression): boolean {
  const target = node.kind === "evaluate" && node.expression.kind === "assign" ? node.expression.target : undefined;
  return contains(
    object,
    (part) =>
      (part.kind === "member" || part.kind === "variable") &&
      target?.kind === "member" &&
      (part.symbol === target.symbol || part.symbol.byReference === true),
  );
}

function unguarded(node: Expression, key: string | undefined): Expression {
  const inner = mapOperands(node, (operand) => unguarded(operand, key));
  if (inner.kind !== "member" || !inner.guard || referenceKey(inner.object) !== key) return inner;
  const { object, symbol, type, span } = inner;
  return { kind: "member", object, symbol, type, span };
}

/** The writes through one possible null that start at `index`, under one test of it: `if (door) door.speed = 2;`. */
export function guardedWrites(body: readonly Statement[], index: number, beliefs: Beliefs): If | undefined {
  const object = guardedObject(body[index]);
  // TypeScript narrows nothing in code that cannot be reached.
  if (!object || !beliefs || believed(beliefs, object)) return undefined;
  const key = referenceKey(object);
  const then: Statement[] = [];
  for (let node = body[index]; node; node = body[index + then.length]) {
    const next = guardedObject(node);
    if (!next || referenceKey(next) !== key) break;
    then.push(mapExpressions(node, (part) => unguarded(part, key)));
    if (mayReplace(node, object)) break;
  }
  return { kind: "if", condition: convert(object, BOOL), then, otherwise: [], span: object.span };
}

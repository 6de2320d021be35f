import { hasEffects } from "../effects.js";
import type { Assign, Component, Expression } from "../expressions.js";
import type { Statement } from "../statements.js";
import { contains, mapBodies } from "../traverse.js";
import { FLOAT, VECTOR } from "../types.js";

type Body = readonly Statement[];
type Write = Assign & { readonly target: Component };

/** Whether both are the same variable, or the same field of `self` or of a variable. */
function isSamePlace(a: Expression, b: Expression): boolean {
  if (a.kind === "member" && b.kind === "member")
    return a.symbol === b.symbol && !a.guard && !b.guard && isSamePlace(a.object, b.object);
  return a.kind === "self"
    ? b.kind === "self"
    : a.kind === "variable" && b.kind === "variable" && a.symbol === b.symbol;
}

function writeIn(node: Statement | undefined): Write | undefined {
  const write = node?.kind === "evaluate" && node.expression.kind === "assign" ? node.expression : undefined;
  if (write?.target.kind !== "component" || hasEffects(write.value)) return undefined;
  const readsVector = contains(write.value, ({ kind, type }) => kind === "current" || type.kind === "vector");
  return readsVector ? undefined : { ...write, target: write.target };
}

/** Makes one assignment of those in a row that each set a part of one vector. */
export function mergeComponents(body: Body): Body {
  const merged: Statement[] = [];
  for (let index = 0, first = body[0]; first; first = body[index]) {
    const writes = [writeIn(first)].filter((write) => write !== undefined);
    const target = writes[0]?.target.vector;
    for (let next = body[++index]; target && !next?.comments; next = body[++index]) {
      const write = writeIn(next);
      if (!write || !isSamePlace(write.target.vector, target)) break;
      writes.push(write);
    }
    if (!target || writes.length < 2) {
      merged.push(mapBodies(first, mergeComponents));
      continue;
    }
    const { span } = first;
    const elements = (["x", "y", "z"] as const).map(
      (axis): Expression =>
        writes.findLast((write) => write.target.axis === axis)?.value ?? {
          kind: "component",
          vector: target,
          axis,
          type: FLOAT,
          span,
        },
    );
    const value: Expression = { kind: "vector", elements, type: VECTOR, span };
    merged.push({ ...first, kind: "evaluate", expression: { kind: "assign", target, value, type: VECTOR, span } });
  }
  return merged;
}

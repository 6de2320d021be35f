import { canComplete } from "../effects.js";
import type { Statement } from "../statements.js";
import { mapBodies } from "../traverse.js";

type Body = readonly Statement[];

function isBareJump(node: Statement): boolean {
  return node.kind === "break" || node.kind === "continue" || (node.kind === "return" && !node.value);
}

function onlyComments({ span, comments }: Statement): Statement[] {
  return comments?.leading || comments?.trailing ? [{ kind: "empty", span, comments }] : [];
}

/** Removes each `return`, `break` or `continue` that follows a statement which never completes. Needs a body without `goto`. */
export function dropIdleJumps(body: Body): Body {
  const kept: Statement[] = [];
  for (const node of body) {
    const previous = isBareJump(node) && kept.findLast(({ kind }) => kind !== "empty");
    if (previous && !canComplete([previous])) kept.push(...onlyComments(node));
    else kept.push(mapBodies(node, dropIdleJumps));
  }
  return kept;
}

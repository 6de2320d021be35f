import type { Expression } from "./expressions.js";
import type { Intrinsic } from "./intrinsics.js";
import type { Statement } from "./statements.js";
import type { Label } from "./symbols.js";
import { bodiesOf, contains, eachStatement } from "./traverse.js";

/** The intrinsic that this node itself runs, if any. */
export function intrinsicOf(node: Expression): Intrinsic | undefined {
  return node.kind === "intrinsic" ? node.intrinsic : "via" in node ? node.via : undefined;
}

/** Whether evaluating it can change anything. Otherwise it may be dropped, or repeated. */
export function hasEffects(expression: Expression): boolean {
  return contains(expression, (node) => {
    if (node.kind === "assign" || node.kind === "call" || node.kind === "invoke") return true;
    return node.kind === "startThread" || intrinsicOf(node)?.effect === "writes";
  });
}

/** Whether this node itself, apart from its operands, can suspend the thread. */
export function suspends(node: Expression): boolean {
  if (node.kind === "call") return node.symbol.waits === true;
  if (node.kind === "invoke") return node.callee.type.kind === "function" && node.callee.type.waits === true;
  return intrinsicOf(node)?.waits === true;
}

export function jumpsTo(body: readonly Statement[], kind: "break" | "continue" | "goto", label: Label): boolean {
  let found = false;
  eachStatement(body, (node) => (found ||= node.kind === kind && node.target === label));
  return found;
}

export function holdsLabel(node: Statement): boolean {
  return node.kind === "label" || bodiesOf(node).some((body) => body.some(holdsLabel));
}

/** Whether control can run off the end of the statements. When in doubt, it can. */
export function canComplete(body: readonly Statement[]): boolean {
  let reachable = true;
  for (const node of body) if (reachable || holdsLabel(node)) reachable = completes(node);
  return reachable;
}

function completes(node: Statement): boolean {
  switch (node.kind) {
    case "return":
    case "break":
    case "continue":
    case "goto":
      return false;
    case "if":
      return canComplete(node.then) || canComplete(node.otherwise);
    case "loop":
      return node.condition !== undefined || jumpsTo(node.body, "break", node.label);
    case "block":
      return canComplete(node.body) || jumpsTo(node.body, "break", node.label);
    case "switch": {
      const leaves = node.cases.some(({ body }) => jumpsTo(body, "break", node.label));
      return leaves || node.cases.every(({ value }) => value) || canComplete(node.cases.at(-1)?.body ?? []);
    }
    case "try":
      return canComplete(node.body) || (node.caught !== undefined && canComplete(node.handler));
    default:
      return true;
  }
}

import { STATES } from "../../../engines/unreal/intrinsics.js";
import type { FunctionDeclaration } from "../../../ir/declarations.js";
import { suspends } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import { eachExpression, rewriteStatements } from "../../../ir/traverse.js";
import { withStateChecks } from "../lower/state-checks.js";
import type { Callees } from "./callees.js";

/** Some state code, without the checks that follow only calls of steady functions. */
export function withNeededChecks(entry: FunctionDeclaration, callees: Callees): FunctionDeclaration {
  let self: Expression | undefined;
  const unchecked = rewriteStatements(entry.body ?? [], (node) => {
    const call = node.kind === "evaluate" && node.expression.kind === "intrinsic" ? node.expression : undefined;
    if (call?.intrinsic !== STATES.stillInState) return node;
    [self] = call.arguments;
    return [];
  });
  if (!self) return entry;
  const body = withStateChecks(unchecked, self, ({ name, storage }) => storage !== "global" && !callees.isSteady(name));
  let waits = false;
  eachExpression(body, (node) => (waits ||= suspends(node)));
  return { ...entry, symbol: { ...entry.symbol, waits }, body };
}

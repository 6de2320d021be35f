import { CALLS, STATES } from "../../../engines/unreal/intrinsics.js";
import type { FunctionDeclaration, Module } from "../../../ir/declarations.js";
import { suspends } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import { eachExpression, functionsOf, rewriteStatements } from "../../../ir/traverse.js";
import { runsAnyCode, withStateChecks } from "../lower/state-checks.js";

/** The names of the functions of which no version in the program can change an object's state. */
export function steadyFunctions(modules: readonly Module[]): Set<string> {
  const [steady, changing] = [new Set<string>(), new Set<string>()];
  const callers = new Map<string, Set<string>>();
  for (const { symbol, body = [] } of modules.flatMap(functionsOf)) {
    steady.add(symbol.name);
    eachExpression(body, (node) => {
      // The host stands in for a function whose code is missing.
      if (runsAnyCode(node) || (node.kind === "intrinsic" && node.intrinsic === CALLS.native))
        changing.add(symbol.name);
      if (node.kind === "call")
        callers.set(node.symbol.name, (callers.get(node.symbol.name) ?? new Set<string>()).add(symbol.name));
    });
  }
  for (const name of callers.keys()) if (!steady.has(name)) changing.add(name);
  for (const name of changing) {
    steady.delete(name);
    callers.get(name)?.forEach((caller) => changing.add(caller));
  }
  return steady;
}

/** Some state code, without the checks that follow only calls of `steady` functions. */
export function withNeededChecks(entry: FunctionDeclaration, steady: ReadonlySet<string>): FunctionDeclaration {
  let self: Expression | undefined;
  const unchecked = rewriteStatements(entry.body ?? [], (node) => {
    const call = node.kind === "evaluate" && node.expression.kind === "intrinsic" ? node.expression : undefined;
    if (call?.intrinsic !== STATES.stillInState) return node;
    [self] = call.arguments;
    return [];
  });
  if (!self) return entry;
  const body = withStateChecks(unchecked, self, ({ name, storage }) => storage !== "global" && !steady.has(name));
  let waits = false;
  eachExpression(body, (node) => (waits ||= suspends(node)));
  return { ...entry, symbol: { ...entry.symbol, waits }, body };
}

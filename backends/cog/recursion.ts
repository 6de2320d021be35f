import { literal, use } from "../../src/ir/build.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { FunctionSymbol } from "../../src/ir/symbols.js";
import { rewriteExpressions } from "../../src/ir/traverse.js";
import { FLOAT, INT } from "../../src/ir/types.js";
import { SET_ALARM } from "../../src/port/concepts.js";
import type { Ledger } from "../../src/port/ledger.js";
import { calleeOf } from "../../src/port/passes/call-graph.js";
import type { Body, Script } from "../../src/port/script.js";
import { placeholder, sequence } from "../../src/port/values.js";

const REASON = "it leads back to its own function, and a cog has no recursion";

/**
 * Breaks each circle of calls. A thread without arguments is started by a timer, and any other call is marked. One that
 * gives a value stays, to be refused, since all that follows would compute with a wrong one.
 */
export function withoutRecursion(script: Script, ledger: Ledger): Script {
  const bodies = new Map(script.functions.map(({ symbol, body }) => [symbol, body]));
  const [done, active] = [new Map<FunctionSymbol, Body>(), new Set<FunctionSymbol>()];
  const broken = (node: Expression): Expression => {
    const { span } = node;
    if (node.kind === "startThread" && node.arguments.length === 0) {
      ledger.revise(span, "thread", "approximate", ["it leads back to its own function, so it starts a frame later"]);
      return sequence(use(SET_ALARM, [node.callee, literal(0, FLOAT, span)], span), literal(0, INT, span));
    }
    ledger.revise(span, "call", "manual", [REASON]);
    return placeholder(REASON, "arguments" in node ? node.arguments : [], node.type, span);
  };
  const visit = (symbol: FunctionSymbol): void => {
    const body = bodies.get(symbol);
    if (!body || done.has(symbol)) return;
    active.add(symbol);
    const changed = rewriteExpressions(body, (node) => {
      const callee = calleeOf(node);
      if (callee && !active.has(callee)) visit(callee);
      else if (callee && (node.kind === "startThread" || node.type.kind === "void")) return broken(node);
      return node;
    });
    active.delete(symbol);
    done.set(symbol, changed);
  };
  for (const { symbol } of [...script.handlers, ...script.functions]) visit(symbol);
  return {
    ...script,
    functions: script.functions.map((owner) => ({ ...owner, body: done.get(owner.symbol) ?? owner.body })),
  };
}

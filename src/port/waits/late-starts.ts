import { call, evaluate } from "../../ir/build.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { rewriteExpressions } from "../../ir/traverse.js";
import { concept } from "../concepts.js";
import type { Ledger } from "../ledger.js";
import { calleeOf, functionsReaching } from "../passes/call-graph.js";
import { newFunction } from "../passes/locals.js";
import { mapFunctionBodies, type Script, type ScriptFunction } from "../script.js";
import { startThread } from "../values.js";

const REASON =
  "threads start each other more deeply than the target's calls can nest, so this one starts a frame later";

/** Has each thread that starts others begin with a wait, so that starts no longer nest. Needs a linear script. */
export function withLateStarts(script: Script, ledger: Ledger): Script {
  const starters = functionsReaching(script, (node) => node.kind === "startThread" && calleeOf(node)?.waits === true);
  const late = new Map<FunctionSymbol, ScriptFunction>();
  const result = mapFunctionBodies(script, (body) =>
    rewriteExpressions(body, (node) => {
      const [root, { span }] = [calleeOf(node), node];
      if (node.kind !== "startThread" || !root?.waits || !starters.has(root)) return node;
      const made =
        late.get(root) ??
        newFunction({ ...root, name: `later_${root.name}` }, span, (...args) =>
          [concept("waitFrame", [], span), call(root, args, span)].map(evaluate),
        );
      late.set(root, made);
      ledger.revise(span, "thread", "approximate", [REASON]);
      return startThread(made.symbol, node.arguments, span);
    }),
  );
  return { ...result, functions: [...result.functions, ...late.values()] };
}

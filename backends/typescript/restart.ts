import { assign, evaluate, use, variable } from "../../src/ir/build.js";
import type { Module } from "../../src/ir/declarations.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { VOID } from "../../src/ir/types.js";

/** Adds the code that restores those of a module's globals that can change. */
export function withRestart(module: Module, assigned: Pick<ReadonlySet<VariableSymbol>, "has">): Module {
  const { onRestart, declarations } = module;
  const body = declarations.flatMap((node) =>
    node.kind === "variable" && node.value && assigned.has(node.symbol)
      ? evaluate(assign(variable(node.symbol, node.span), node.value))
      : [],
  );
  const span = body[0]?.span;
  if (!onRestart || !span) return module;
  const type = { kind: "function", parameters: [], result: VOID } as const;
  const reset: Expression = { kind: "lambda", parameters: [], body, type, span };
  return {
    ...module,
    declarations: [...declarations, { kind: "setup", body: [evaluate(use(onRestart, [reset], span))], span }],
  };
}

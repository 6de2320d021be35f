import { hasEffects } from "../../../ir/effects.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import type { Script } from "../../script.js";
import { readIn } from "../../simplify/dead-stores.js";

/** Modders give a verb's result to a `dummy` symbol, to take it off the game's stack. No other engine needs that. */
export function withDummiesAsGlue(script: Script): Script {
  const [read, dummies] = [new Set<VariableSymbol>(), new Set<VariableSymbol>()];
  for (const { body } of script.functions) {
    readIn(body, read);
    eachExpression(body, (node) => {
      if (node.kind === "assign" && node.target.kind === "variable" && hasEffects(node.value))
        dummies.add(node.target.symbol);
    });
  }
  const variables = script.variables.map((declaration) => {
    const { symbol, fromLevel, sharedAs } = declaration;
    const isDummy = dummies.has(symbol) && !read.has(symbol) && !fromLevel && !sharedAs;
    return isDummy ? { ...declaration, isGlue: true } : declaration;
  });
  return { ...script, variables };
}

import { suspends } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { contains, eachStatement, eachSubexpression, expressionsOf } from "../../ir/traverse.js";
import { nativeOf } from "../recipes/rule.js";
import type { Script, ScriptFunction } from "../script.js";
import { Liveness } from "./liveness.js";
import { localsOf } from "./locals.js";

/**
 * The locals and parameters that hold nothing while another function runs, so that those of different functions can
 * be one global. Needs a linear script.
 */
export function fleetingVariables({ symbol, body }: ScriptFunction, { handlers }: Script): Set<VariableSymbol> {
  const fleeting = new Set([...symbol.parameters, ...localsOf(body)]);
  const hearsEvents = handlers.some(({ subject }) => subject);
  const letsOthersRun = (node: Expression): boolean =>
    node.kind === "call" || suspends(node) || (hearsEvents && nativeOf(node)?.effect === "writes");
  const drop = (node: Expression): void =>
    eachSubexpression(node, (part) => part.kind === "variable" && fleeting.delete(part.symbol));
  const liveness = new Liveness(body);
  eachStatement(body, (node) => {
    for (const whole of expressionsOf(node).filter((each) => contains(each, letsOthersRun))) {
      // What is live in the head of a loop is not known.
      if (node.kind === "loop") fleeting.clear();
      for (const own of liveness.after(node)) if (liveness.outlasts(own, node)) fleeting.delete(own);
      const made = whole.kind === "assign" && whole.target.kind === "variable" ? whole.value : whole;
      if (made.kind !== "call") {
        const isOutermost = made.kind === "intrinsic" && !made.arguments.some((each) => contains(each, letsOthersRun));
        if (!isOutermost) drop(whole);
        continue;
      }
      // Arguments are passed one by one, and each may overwrite a variable of its parameter's name.
      made.arguments.forEach((argument, index) => {
        const passed = made.symbol.parameters.slice(0, index).map(({ name }) => name);
        if (contains(argument, letsOthersRun)) drop(whole);
        eachSubexpression(
          argument,
          (part) => part.kind === "variable" && passed.includes(part.symbol.name) && drop(part),
        );
      });
    }
  });
  return fleeting;
}

import { variable } from "../../ir/build.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, mapBodies, mapExpressions, mapOperands } from "../../ir/traverse.js";
import type { Expression } from "../../ir/expressions.js";
import type { Body } from "../script.js";
import { isTemporary } from "./linearize.js";
import { Liveness } from "./liveness.js";

/** Where a function leaves its result in a global, the next statement can read it there, and needs no temporary. */
export function forwardResults(body: Body, resultOf: (callee: FunctionSymbol) => VariableSymbol | undefined): Body {
  const liveness = new Liveness(body);
  const forward = (list: Body): Statement[] => {
    const out = list.map((node) => mapBodies(node, forward));
    for (const [index, next] of list.slice(1).entries()) {
      const [node, user] = [out[index], out[index + 1]];
      if (node?.kind !== "evaluate" || node.expression.kind !== "assign" || !user) continue;
      const { target, value } = node.expression;
      const result = value.kind === "call" ? resultOf(value.symbol) : undefined;
      if (!result || target.kind !== "variable" || !isTemporary(target.symbol)) continue;
      if (!/^(evaluate|if|return)$/.test(next.kind) || liveness.outlasts(target.symbol, next)) continue;
      const replaced = (part: Expression): Expression => {
        if (part.kind === "assign" && part.target.kind === "variable") return { ...part, value: replaced(part.value) };
        const isRead = part.kind === "variable" && part.symbol === target.symbol;
        return isRead ? variable(result, part.span) : mapOperands(part, replaced);
      };
      out.splice(index, 2, { ...node, expression: value }, mapExpressions(user, replaced));
    }
    return out;
  };
  const forwarded = forward(body);
  const used = new Set<VariableSymbol>();
  eachExpression(forwarded, (node) => node.kind === "variable" && used.add(node.symbol));
  return forwarded.filter((node) => node.kind !== "declare" || used.has(node.symbol));
}

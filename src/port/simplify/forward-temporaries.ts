import { suspends } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { contains, expressionsOf, mapBodies, mapExpressions, mapOperands, operandsOf } from "../../ir/traverse.js";
import { Interference } from "../passes/interference.js";
import { Liveness } from "../passes/liveness.js";
import { mapFunctionBodies, type Body, type Script } from "../script.js";
import type { Features } from "../target.js";
import { isNamed } from "./authorship.js";

/** Puts a value back where a temporary only carries it to the next statement. The script is linear, and stays so. */
export function forwardTemporaries(script: Script, features: Features): Script {
  const interference = new Interference(script);

  /** The node with the value for its one read of the symbol, unless that would change the order of anything. */
  const substituted = (node: Expression, symbol: VariableSymbol, value: Expression): Expression | undefined => {
    const isRead = (part: Expression): boolean => part.kind === "variable" && part.symbol === symbol;
    if (isRead(node)) return value;
    const operands = node.kind === "assign" && node.target.kind === "variable" ? [node.value] : operandsOf(node);
    const [reader, ...more] = operands.filter((part) => contains(part, isRead));
    if (!reader || more.length > 0) return undefined;
    const mayNotRunOnce = suspends(node) || (node.kind === "binary" && /^(and|or)$/.test(node.operator));
    if (mayNotRunOnce && interference.acts(value)) return undefined;
    const others = operands.filter((part) => part !== reader && part.kind !== "functionValue");
    const made = others.every((part) => interference.commute(part, value)) && substituted(reader, symbol, value);
    if (!made) return undefined;
    return node.kind === "assign" && reader === node.value
      ? { ...node, value: made }
      : mapOperands(node, (part) => (part === reader ? made : part));
  };
  const standsAlone = (value: Expression): boolean =>
    contains(
      value,
      (part) => suspends(part) || part.kind === "startThread" || (part.kind === "call" && !features.functions),
    );

  return mapFunctionBodies(script, (body, owner) => {
    const liveness = new Liveness(body);
    const merged = (node: Statement, user: Statement, original: Statement): Statement | undefined => {
      if (node.kind !== "evaluate" || node.expression.kind !== "assign" || (node.comments && user.comments))
        return undefined;
      const { target, value } = node.expression;
      if (target.kind !== "variable" || target.symbol.storage !== "local" || isNamed(target.symbol, owner))
        return undefined;
      const [whole] = /^(evaluate|if|return)$/.test(user.kind) ? expressionsOf(user) : [];
      if (!whole || liveness.outlasts(target.symbol, original)) return undefined;
      const isCopy = whole.kind === "assign" && whole.target.kind === "variable" && whole.value.kind === "variable";
      if (standsAlone(value) && (!isCopy || suspends(value))) return undefined;
      const made = substituted(whole, target.symbol, value);
      return made && { ...mapExpressions(user, () => made), comments: node.comments ?? user.comments };
    };
    const forward = (list: Body): Statement[] => {
      const out: Statement[] = [];
      for (const original of list) {
        let user = mapBodies(original, forward);
        for (let made; (made = out.slice(-1).map((node) => merged(node, user, original))[0]); out.pop()) user = made;
        out.push(user);
      }
      return out;
    };
    return forward(body);
  });
}

import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import { mapBodies } from "../../ir/traverse.js";
import { constantValue } from "../fold.js";
import { mapFunctionBodies, type Body, type Script } from "../script.js";
import { Liveness } from "./liveness.js";

/** Front ends spell out that a local starts from zero. Where it is always assigned before it is read, that is noise. */
export function dropDeadZeros(script: Script): Script {
  return mapFunctionBodies(script, (body) => {
    const liveness = new Liveness(body);
    const isDead = (node: Statement): boolean => {
      if (node.kind !== "evaluate" || node.expression.kind !== "assign" || node.comments) return false;
      const { target, value } = node.expression;
      return (
        target.kind === "variable" &&
        target.symbol.storage === "local" &&
        isZero(value) &&
        !liveness.after(node).has(target.symbol)
      );
    };
    const kept = (list: Body): Statement[] => list.flatMap((node) => (isDead(node) ? [] : mapBodies(node, kept)));
    return kept(body);
  });
}

function isZero(value: Expression): boolean {
  return value.kind === "vector"
    ? value.elements.every((part) => constantValue(part) === 0)
    : value.kind === "literal" && !value.value;
}

import { assign, evaluate, variable } from "../../ir/build.js";
import type { Statement } from "../../ir/statements.js";
import { mapBodies } from "../../ir/traverse.js";
import { Liveness } from "../passes/liveness.js";
import { newGlobal } from "../passes/locals.js";
import { mapFunctionBodies, type Body, type Script, type ScriptVariable } from "../script.js";
import { inPlaceOf } from "../simplify/control.js";
import { waitIn } from "./pauses.js";
import type { Intrusions } from "./sole-waiter.js";

/**
 * Where locals are globals, a handler that runs during a wait may overwrite those of the thread that waits. This puts
 * them by for the length of the wait. Undefined if such a handler might overwrite the copies too.
 */
export function keepingLocals(script: Script, { functions, calls }: Intrusions): Script | undefined {
  const variables: ScriptVariable[] = [];
  let isSafe = true as boolean;
  const result = mapFunctionBodies(script, (body, { symbol }) => {
    if (!symbol.waits || !functions.has(symbol)) return body;
    const [liveness, copies] = [new Liveness(body), new Map<unknown, ScriptVariable>()];
    const keeping = (node: Statement): Body => {
      const made = waitIn(node);
      if (!made) return [mapBodies(node, (inner) => inner.flatMap(keeping))];
      const { span } = node;
      const pairs = [...liveness.after(node)]
        .filter((own) => liveness.outlasts(own, node))
        .map((own) => {
          const copy = copies.get(own) ?? newGlobal(`${own.name}Kept`, own.type, span);
          if (!copies.has(own)) variables.push(copy);
          copies.set(own, copy);
          return [variable(own, span), variable(copy.symbol, span)] as const;
        });
      isSafe &&= pairs.length === 0 || !calls.has(made.span);
      return inPlaceOf(node, [
        ...pairs.map(([own, copy]) => evaluate(assign(copy, own))),
        { ...node, comments: undefined },
        ...pairs.map(([own, copy]) => evaluate(assign(own, copy))),
      ]);
    };
    return body.flatMap(keeping);
  });
  return isSafe ? { ...result, variables: [...script.variables, ...variables] } : undefined;
}

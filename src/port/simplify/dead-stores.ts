import { zeroOf } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, mapBodies, rewriteExpressions } from "../../ir/traverse.js";
import { calleesOf } from "../passes/call-graph.js";
import { Liveness } from "../passes/liveness.js";
import { mapFunctionBodies, type Body, type Script } from "../script.js";
import { areAlike } from "./algebra.js";
import { isNamed } from "./authorship.js";
import { inPlaceOf } from "./control.js";

/** The variables that are read. */
export function readIn(body: Body, read = new Set<VariableSymbol>()): Set<VariableSymbol> {
  const idle = new Set<Expression>();
  eachExpression(body, (node) => {
    if (node.kind === "variable" && !idle.delete(node)) read.add(node.symbol);
    if (node.kind === "assign" && node.target.kind === "variable") idle.add(node.target);
  });
  return read;
}

/** Drops the stores to glue that nothing reads. `lasting` is what may be read in a later turn than it was set in. */
export function dropUnreadGlue(script: Script, lasting: ReadonlySet<VariableSymbol>): Script {
  const glue = new Set(script.variables.flatMap(({ symbol, isGlue }) => (isGlue ? symbol : [])));
  const read = new Map(script.functions.map(({ symbol, body }) => [symbol, readIn(body)]));
  const readAtAll = new Set([...read.values()].flatMap((own) => [...own]));
  const callees = new Map(script.functions.map((owner) => [owner.symbol, calleesOf(owner, ["call", "functionValue"])]));
  const called = new Set([...callees.values()].flatMap((own) => [...own]));
  const isReadFrom = (start: FunctionSymbol, symbol: VariableSymbol): boolean => {
    const reached = new Set([start]);
    for (const each of reached) callees.get(each)?.forEach((callee) => reached.add(callee));
    return [...reached].some((each) => read.get(each)?.has(symbol));
  };
  return mapFunctionBodies(script, (body, owner) =>
    rewriteExpressions(body, (node) => {
      if (node.kind !== "assign" || node.target.kind !== "variable" || !glue.has(node.target.symbol)) return node;
      const { symbol } = node.target;
      const endsWithTurn = !lasting.has(symbol) && !called.has(owner.symbol);
      return !readAtAll.has(symbol) || (endsWithTurn && !isReadFrom(owner.symbol, symbol)) ? node.value : node;
    }),
  );
}

/** Drops the stores to our own locals that are never read, and the zeros that front ends spell out for the author's. */
export function dropDeadStores(script: Script): Script {
  return mapFunctionBodies(script, (body, owner) => {
    const [liveness, read] = [new Liveness(body), readIn(body)];
    const withoutStore = (node: Statement): Body => {
      if (node.kind !== "evaluate" || node.expression.kind !== "assign") return [mapBodies(node, kept)];
      const { target, value } = node.expression;
      if (target.kind !== "variable" || target.symbol.storage === "global") return [node];
      const isWanted = isNamed(target.symbol, owner) && !areAlike(value, zeroOf(value.type, value.span));
      if (isWanted || liveness.after(node).has(target.symbol)) return [node];
      return hasEffects(value) ? [{ ...node, expression: value }] : inPlaceOf(node, []);
    };
    const kept = (list: Body): Statement[] => list.flatMap(withoutStore);
    return rewriteExpressions(kept(body), (node) => {
      const symbol = node.kind === "assign" && node.target.kind === "variable" ? node.target.symbol : undefined;
      const isIdle = symbol && symbol.storage !== "global" && !read.has(symbol) && !isNamed(symbol, owner);
      return isIdle && node.kind === "assign" ? node.value : node;
    });
  });
}

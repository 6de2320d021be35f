import type { Expression } from "../../ir/expressions.js";
import { findWaitingFunctions } from "../../ir/passes/find-waiting.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, rewriteExpressions } from "../../ir/traverse.js";
import { Refusal, type Script, type ScriptFunction } from "../script.js";

/** The function that a node calls or starts. */
export function calleeOf(node: Expression): FunctionSymbol | undefined {
  if (node.kind === "call") return node.symbol;
  return node.kind === "startThread" && node.callee.kind === "functionValue" ? node.callee.symbol : undefined;
}

export function calleesOf(
  { body }: Pick<ScriptFunction, "body">,
  kinds: readonly ("call" | "functionValue")[] = ["call"],
): Set<FunctionSymbol> {
  const callees = new Set<FunctionSymbol>();
  eachExpression(
    body,
    (node) =>
      (node.kind === "call" || node.kind === "functionValue") && kinds.includes(node.kind) && callees.add(node.symbol),
  );
  return callees;
}

/** The functions that hold such a node, or that lead to one which does. */
export function functionsReaching({ functions }: Script, test: (node: Expression) => boolean): Set<FunctionSymbol> {
  const [reaching, callers] = [new Set<FunctionSymbol>(), new Map<FunctionSymbol, FunctionSymbol[]>()];
  for (const { symbol, body } of functions) {
    eachExpression(body, (node) => test(node) && reaching.add(symbol));
    for (const callee of calleesOf({ body }, ["call", "functionValue"]))
      callers.set(callee, [...(callers.get(callee) ?? []), symbol]);
  }
  for (const symbol of reaching) callers.get(symbol)?.forEach((caller) => reaching.add(caller));
  return reaching;
}

export function markWaiting({ functions }: Script): void {
  findWaitingFunctions([{ declarations: functions }]);
}

/** How many calls deep each of the functions can go, among themselves. Refuses recursion for the reason given. */
export function callDepths(functions: readonly ScriptFunction[], reason: string): Map<FunctionSymbol, number> {
  const bySymbol = new Map(functions.map((owner) => [owner.symbol, owner]));
  const depths = new Map<FunctionSymbol, number>();
  const depthOf = (owner: ScriptFunction): number => {
    const known = depths.get(owner.symbol);
    if (known === Infinity) throw new Refusal(owner.span, `\`${owner.symbol.name}\` calls itself, ${reason}`);
    if (known !== undefined) return known;
    depths.set(owner.symbol, Infinity);
    const depth = Math.max(
      0,
      ...[...calleesOf(owner)].flatMap((callee) => bySymbol.get(callee) ?? []).map((callee) => depthOf(callee) + 1),
    );
    depths.set(owner.symbol, depth);
    return depth;
  };
  functions.forEach(depthOf);
  return depths;
}

/** Gives functions other symbols, wherever they are mentioned. */
export function withSymbols(script: Script, symbols: ReadonlyMap<FunctionSymbol, FunctionSymbol>): Script {
  const renewed = <T extends { readonly symbol: FunctionSymbol }>(node: T): T => ({
    ...node,
    symbol: symbols.get(node.symbol) ?? node.symbol,
  });
  const functions = script.functions.map((owner) => ({
    ...renewed(owner),
    body: rewriteExpressions(owner.body, (node) =>
      node.kind === "call" || node.kind === "functionValue" ? renewed(node) : node,
    ),
  }));
  const onAlarm = script.onAlarm && (symbols.get(script.onAlarm) ?? script.onAlarm);
  return { ...script, functions, handlers: script.handlers.map(renewed), onAlarm };
}

/** Drops the functions that no handler leads to, and the variables that neither they nor the level use. */
export function withoutUnused(script: Script): Script {
  const bySymbol = new Map(script.functions.map((owner) => [owner.symbol, owner]));
  const reached = new Set([
    ...script.handlers.map(({ symbol }) => symbol),
    ...(script.onAlarm ? [script.onAlarm] : []),
    ...script.functions.flatMap(({ symbol, entry }) => (entry ? symbol : [])),
  ]);
  const used = new Set<VariableSymbol | undefined>(script.handlers.map(({ subject }) => subject));
  for (const symbol of reached) {
    // Where parameters are globals, each call sets them.
    symbol.parameters.forEach((parameter) => used.add(parameter));
    eachExpression(bySymbol.get(symbol)?.body ?? [], (node) => {
      if (node.kind === "call" || node.kind === "functionValue") reached.add(node.symbol);
      if (node.kind === "variable") used.add(node.symbol);
    });
  }
  const functions = script.functions
    .filter(({ symbol }) => reached.has(symbol))
    .map((owner) => {
      return { ...owner, body: owner.body.filter((node) => node.kind !== "declare" || used.has(node.symbol)) };
    });
  return {
    ...script,
    functions,
    variables: script.variables.filter(({ symbol, fromLevel, isSelf }) => used.has(symbol) || (fromLevel && !isSelf)),
  };
}

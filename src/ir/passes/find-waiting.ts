import type { Module } from "../declarations.js";
import { suspends } from "../effects.js";
import type { Expression } from "../expressions.js";
import type { FunctionSymbol } from "../symbols.js";
import { eachStatement, expressionsOf, functionsOf, operandsOf } from "../traverse.js";

/**
 * Sets `waits` on every function that can suspend its thread: by itself, through a call, or because a call to it may
 * be dispatched to one that does. A method and its overrides therefore all wait or all do not.
 */
export function findWaitingFunctions(modules: readonly Pick<Module, "declarations">[]): void {
  const dependants = new Map<FunctionSymbol, FunctionSymbol[]>();
  const waiting = new Set<FunctionSymbol>();
  const depend = (dependant: FunctionSymbol, on: FunctionSymbol): void => {
    if (on.waits) waiting.add(on);
    const known = dependants.get(on);
    if (known) known.push(dependant);
    else dependants.set(on, [dependant]);
  };

  for (const { symbol, body = [] } of modules.flatMap(functionsOf)) {
    const visit = (node: Expression): void => {
      if (node.kind === "call") depend(symbol, node.symbol);
      else if (suspends(node)) waiting.add(symbol);
      operandsOf(node).forEach(visit);
    };
    eachStatement(body, (statement) => expressionsOf(statement).forEach(visit));
    if (symbol.overrides) {
      depend(symbol, symbol.overrides);
      depend(symbol.overrides, symbol);
    }
  }

  // A set's iterator also visits what is added meanwhile.
  for (const symbol of waiting) {
    symbol.waits = true;
    dependants.get(symbol)?.forEach((dependant) => waiting.add(dependant));
  }
}

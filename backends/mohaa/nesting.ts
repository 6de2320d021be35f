import type { FunctionSymbol } from "../../src/ir/symbols.js";
import { calleesOf } from "../../src/port/passes/call-graph.js";
import type { Script, ScriptFunction } from "../../src/port/script.js";

/** The retail games stop with a stack overflow at 9 threads within each other, and the map's own takes one. */
const MOST_NESTED = 8;

/**
 * Every call is a thread, and few may be nested without a wait. These functions begin with `wait 0`, which starts the
 * count again: those that call themselves, and one in each chain of calls that is too long.
 */
export function unwindingFunctions({ functions }: Script): Set<ScriptFunction> {
  const bySymbol = new Map<FunctionSymbol, ScriptFunction>(functions.map((owner) => [owner.symbol, owner]));
  const unwinding = new Set<ScriptFunction>();
  const heights = new Map<ScriptFunction, number>();
  const heightOf = (owner: ScriptFunction): number => {
    const known = heights.get(owner);
    if (known === Infinity) unwinding.add(owner);
    if (known !== undefined) return unwinding.has(owner) ? 1 : known;
    heights.set(owner, Infinity);
    const callees = [...calleesOf(owner)].flatMap((callee) => bySymbol.get(callee) ?? []);
    const height = 1 + Math.max(0, ...callees.map(heightOf));
    heights.set(owner, height);
    if (height >= MOST_NESTED) unwinding.add(owner);
    return unwinding.has(owner) ? 1 : height;
  };
  functions.forEach(heightOf);
  return unwinding;
}

/** The functions that their callers have to wait for. */
export function waitingFunctions({ functions }: Script, unwinding: ReadonlySet<ScriptFunction>): Set<FunctionSymbol> {
  const waiting = new Set(
    functions.flatMap((owner) => (owner.symbol.waits || unwinding.has(owner) ? owner.symbol : [])),
  );
  const calls = unwinding.size > 0 ? functions.map((owner) => [owner.symbol, calleesOf(owner)] as const) : [];
  for (const callee of waiting) for (const [caller, callees] of calls) if (callees.has(callee)) waiting.add(caller);
  return waiting;
}

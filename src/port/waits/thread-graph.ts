import type { FunctionSymbol } from "../../ir/symbols.js";
import { Starts } from "../awaits/starts.js";
import type { Script, ScriptFunction } from "../script.js";
import { pausesIn, type Pause, type WaitingCall } from "./pauses.js";

/** Where a function goes when it is done: on from a call, or to the end of its thread. */
export type Sequel = WaitingCall | "end";

export interface Waiter {
  readonly owner: ScriptFunction;
  readonly pauses: readonly Pause[];
  readonly sequels: Set<Sequel>;
  /** No two threads are ever in it, so its variables can stay where they are during a wait. */
  isSolitary: boolean;
}

/** The functions that wait, each before those that it calls. Needs a linear script without recursion. */
export function waitersOf(script: Script): Map<FunctionSymbol, Waiter> {
  const starts = new Starts(script, new Set());
  const owners = new Map(script.functions.map((owner) => [owner.symbol, owner]));
  const waiters = new Map<FunctionSymbol, Waiter>();
  const threads = new Map<FunctionSymbol, Set<FunctionSymbol>>();
  const startsOnce = (root: FunctionSymbol): boolean => {
    const sites = starts.sitesOf(root).filter(({ node }) => node.kind !== "call");
    const handlers = script.handlers.filter(({ symbol }) => symbol === root);
    const [site] = sites;
    if (sites.length + handlers.length > 1) return false;
    return site ? starts.delayOfSite(site) !== undefined : handlers[0]?.event === "start";
  };

  const visit = (symbol: FunctionSymbol): Waiter | undefined => {
    const owner = owners.get(symbol);
    if (!owner?.symbol.waits || waiters.has(symbol)) return waiters.get(symbol);
    const sites = starts.sitesOf(symbol);
    const isRoot = starts.isHandler(symbol) || sites.some(({ node }) => node.kind !== "call");
    const [sequels, roots] = [new Set<Sequel>(isRoot ? ["end"] : []), new Set(isRoot ? [symbol] : [])];
    for (const { caller, statement } of sites.filter(({ node }) => node.kind === "call")) {
      const outer = visit(caller);
      const pause = outer?.pauses.find((each) => each.statement === statement);
      if (!outer || pause?.kind !== "call") continue;
      for (const sequel of pause.isLast ? outer.sequels : [pause]) sequels.add(sequel);
      threads.get(caller)?.forEach((root) => roots.add(root));
    }
    const isSolitary = roots.size === 1 && [...roots].every(startsOnce);
    threads.set(symbol, roots);
    return waiters.set(symbol, { owner, pauses: pausesIn(owner.body), sequels, isSolitary }).get(symbol);
  };
  for (const { symbol } of script.functions) visit(symbol);
  return waiters;
}

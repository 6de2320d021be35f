import type { FunctionSymbol } from "../ir/symbols.js";
import { Starts } from "./awaits/starts.js";
import type { Script } from "./script.js";

/** Gives a count of the handlers and places that start a thread which may come to any of some functions. */
export function threadCounter(script: Script): (functions: Iterable<FunctionSymbol>) => number {
  let starts: Starts | undefined;
  return (functions) => {
    starts ??= new Starts(script, new Set());
    const reaching = new Set(functions);
    let count = 0;
    // The set grows as callers are found.
    for (const symbol of reaching) {
      if (starts.isHandler(symbol)) count++;
      for (const { node, caller } of starts.sitesOf(symbol))
        if (node.kind === "call") reaching.add(caller);
        else count++;
    }
    return count;
  };
}

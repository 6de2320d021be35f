import type { Expression } from "../../src/ir/expressions.js";
import { initialValue } from "../../src/ir/passes/sink-declarations.js";
import type { Declare, Loop, Statement } from "../../src/ir/statements.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { bodiesOf, eachSubexpression, expressionsOf } from "../../src/ir/traverse.js";

type Body = readonly Statement[];

/** Finds the locals that only the loops which start them use. Each such loop can declare its own: `for (let i = 0; ...)`. */
export function loopCounters(
  body: Body,
  boxed: ReadonlySet<VariableSymbol>,
): { body: Body; counters: Map<Loop, Declare> } {
  const declarations = body.filter((node) => node.kind === "declare");
  const isBare = ({ comments }: Declare): boolean => !comments?.leading && !comments?.trailing;
  const candidates = new Set(
    declarations.flatMap((node) => (isBare(node) && !boxed.has(node.symbol) ? node.symbol : [])),
  );
  const found = new Map<Loop, Declare>();
  const inScope = new Set<VariableSymbol>();
  const use = (node: Expression): unknown =>
    node.kind === "variable" && !inScope.has(node.symbol) && candidates.delete(node.symbol);
  const walk = (node: Statement): void => {
    const counter = node.kind === "loop" ? startedBy(node) : undefined;
    const opens = counter && !inScope.has(counter.symbol);
    if (opens && node.kind === "loop") {
      inScope.add(counter.symbol);
      found.set(node, counter);
    }
    for (const part of expressionsOf(node)) eachSubexpression(part, use);
    for (const inner of bodiesOf(node)) inner.forEach(walk);
    if (opens) inScope.delete(counter.symbol);
  };
  body.forEach(walk);
  const counters = new Map([...found].filter(([, { symbol }]) => candidates.has(symbol)));
  const moved = new Set([...counters.values()].map(({ symbol }) => symbol));
  return { body: body.filter((node) => node.kind !== "declare" || !moved.has(node.symbol)), counters };
}

function startedBy({ start, span }: Loop): Declare | undefined {
  if (start?.kind !== "assign" || start.target.kind !== "variable") return undefined;
  const { symbol } = start.target;
  const value = initialValue(start, symbol);
  return value && { kind: "declare", symbol, value, span };
}

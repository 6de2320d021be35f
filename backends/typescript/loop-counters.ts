import type { Expression } from "../../src/ir/expressions.js";
import { initialValue } from "../../src/ir/passes/sink-declarations.js";
import type { Declare, ForEach, Loop, Statement } from "../../src/ir/statements.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { bodiesOf, contains, eachExpression, eachSubexpression, expressionsOf } from "../../src/ir/traverse.js";
import { sameType } from "../../src/ir/types.js";

type Body = readonly Statement[];

/** Finds the locals that only the loops which start them use. Each such loop can declare its own: `for (let i = 0; ...)`. */
export function loopCounters(
  body: Body,
  boxed: ReadonlySet<VariableSymbol>,
): { body: Body; counters: Map<Loop | ForEach, Declare> } {
  const declarations = body.filter((node) => node.kind === "declare");
  const isBare = ({ comments }: Declare): boolean => !comments?.leading && !comments?.trailing;
  const candidates = new Set(
    declarations.flatMap((node) => (isBare(node) && !boxed.has(node.symbol) ? node.symbol : [])),
  );
  const found = new Map<Loop | ForEach, Declare>();
  if (candidates.size === 0) return { body, counters: found };
  const inScope = new Set<VariableSymbol>();
  const use = (node: Expression): unknown =>
    node.kind === "variable" && !inScope.has(node.symbol) && candidates.delete(node.symbol);
  const walk = (node: Statement): void => {
    const counter = node.kind === "loop" ? startedBy(node) : node.kind === "forEach" ? filledBy(node) : undefined;
    const opens = counter && !inScope.has(counter.symbol);
    if (counter && !opens && node.kind === "forEach") candidates.delete(counter.symbol);
    if (opens && (node.kind === "loop" || node.kind === "forEach")) {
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

/** An item must be of the variable's own type, and the loop must leave the variable alone, for it to be a `const`. */
function filledBy({ target, items, body, span }: ForEach): Declare | undefined {
  const [item] = items.type.kind === "opaque" ? (items.type.arguments ?? []) : [];
  if (target?.kind !== "variable" || !item || !sameType(item, target.type)) return undefined;
  const isTarget = (node: Expression): boolean => node.kind === "variable" && node.symbol === target.symbol;
  let isChanged = false;
  eachSubexpression(items, (node) => (isChanged ||= isTarget(node)));
  eachExpression(
    body,
    (node) =>
      (isChanged ||= node.kind === "assign" && contains(node.target, isTarget) && node.target.kind !== "member"),
  );
  return isChanged ? undefined : { kind: "declare", symbol: target.symbol, value: items, span };
}

function startedBy({ start, span }: Loop): Declare | undefined {
  if (start?.kind !== "assign" || start.target.kind !== "variable") return undefined;
  const { symbol } = start.target;
  const value = initialValue(start, symbol);
  return value && { kind: "declare", symbol, value, span };
}

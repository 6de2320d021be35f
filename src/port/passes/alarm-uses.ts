import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { bodiesOf, eachExpression, expressionsOf, operandsOf } from "../../ir/traverse.js";
import type { Span } from "../../source/source-file.js";
import { dueOf } from "../concepts.js";
import { constantValue } from "../fold.js";
import type { Body, Script } from "../script.js";
import { calleeOf, markWaiting } from "./call-graph.js";

/** In seconds. Each wait may be rounded to a frame. */
const MARGIN = 0.2;

function sum(parts: readonly number[]): number {
  return parts.reduce((a, b) => a + b, 0);
}

/** Where a script sets and clears its alarms. */
export class AlarmUses {
  /** Of the first use of each. */
  readonly spans = new Map<FunctionSymbol, Span>();
  /** NaN where it is computed. */
  readonly #delays = new Map<FunctionSymbol, number[]>();
  readonly #script: Script;

  constructor(script: Script) {
    this.#script = script;
    markWaiting(script);
    for (const { body } of script.functions)
      eachExpression(body, (node) => {
        const due = dueOf(node);
        if (!due) return;
        const delays = operandsOf(node)
          .slice(1)
          .map((seconds) => Number(constantValue(seconds)));
        this.spans.set(due, this.spans.get(due) ?? node.span);
        this.#delays.set(due, [...(this.#delays.get(due) ?? []), ...delays]);
      });
  }

  /** Whether it may be set or cleared while it is waiting. */
  mayCutShort(due: FunctionSymbol): boolean {
    const { handlers } = this.#script;
    const touches = this.#counter(due);
    const atStart = sum(handlers.map(({ event, symbol }) => touches(symbol) * (event === "start" ? 1 : 2)));
    const [setter, ...others] = [...this.spans.keys()].filter((each) => touches(each) > 0);
    if (!setter) return atStart > 1;
    if (others.length > 0 || touches(setter) > 1) return true;
    // It hands on to itself, or it follows an alarm that always takes longer.
    if (setter === due) return atStart > 1;
    const [longest, shortest] = [
      Math.max(...(this.#delays.get(due) ?? [])),
      Math.min(...(this.#delays.get(setter) ?? [])),
    ];
    return atStart > 0 || setter.waits === true || !(longest + MARGIN < shortest);
  }

  /** Gives how often one run of a function may set or clear the alarm. */
  #counter(due: FunctionSymbol): (symbol: FunctionSymbol) => number {
    const bodies = new Map(this.#script.functions.map(({ symbol, body }) => [symbol, body]));
    const [counts, circular] = [new Map<FunctionSymbol, number | undefined>(), new Set<FunctionSymbol>()];
    const inFunction = (symbol: FunctionSymbol): number => {
      if (!counts.has(symbol)) counts.set(symbol, undefined).set(symbol, inBody(bodies.get(symbol) ?? []));
      if (counts.get(symbol) === undefined) circular.add(symbol);
      return counts.get(symbol) ?? 0;
    };
    const inExpression = (node: Expression): number => {
      const [callee, parts] = [calleeOf(node), operandsOf(node).map(inExpression)];
      if (node.kind === "conditional") return sum(parts.slice(0, 1)) + Math.max(...parts.slice(1));
      return sum(parts) + (callee ? inFunction(callee) : Number(dueOf(node) === due));
    };
    const inBody = (body: Body): number =>
      sum(
        body.map((node) => {
          const [own, inner] = [sum(expressionsOf(node).map(inExpression)), bodiesOf(node).map(inBody)];
          if (node.kind === "loop") return own + sum(inner) > 0 ? Infinity : 0;
          return own + (node.kind === "if" ? Math.max(...inner) : sum(inner));
        }),
      );
    for (const symbol of bodies.keys()) inFunction(symbol);
    return [...circular].some((symbol) => inFunction(symbol) > 0) ? (): number => Infinity : inFunction;
  }
}

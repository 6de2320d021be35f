import { suspends } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { bodiesOf, eachSubexpression, expressionsOf } from "../../ir/traverse.js";
import { conceptOf } from "../concepts.js";
import { calleeOf } from "../passes/call-graph.js";
import type { Body, Script } from "../script.js";

/** How long after the level's start something happens. */
export const Delay = { none: 0, frames: 1, any: 2 } as const;

/** A place that calls or starts a function. */
export interface Site {
  readonly caller: FunctionSymbol;
  readonly statement: Statement;
  readonly node: Expression;
  readonly isInLoop: boolean;
  /** From the start of the caller. */
  readonly delay: number;
}

/** The delay that some code may add. Code that may leave early counts as taking for ever. */
export function delayOf(body: Body, script: Script, seen = new Set<FunctionSymbol>()): number {
  const own = (node: Statement): number => {
    let delay: number = node.kind === "return" && seen.size === 0 ? Delay.any : Delay.none;
    for (const whole of expressionsOf(node))
      eachSubexpression(whole, (part) => {
        if (!suspends(part) || (part.kind === "call" && seen.has(part.symbol))) return;
        const callee = part.kind === "call" && script.functions.find(({ symbol }) => symbol === part.symbol);
        const direct = conceptOf(part)?.name === "waitFrame" ? Delay.frames : Delay.any;
        delay = Math.max(
          delay,
          callee && seen.size < 2 ? delayOf(callee.body, script, new Set([...seen, callee.symbol])) : direct,
        );
      });
    delay = Math.max(delay, ...bodiesOf(node).map((inner) => delayOf(inner, script, seen)));
    return node.kind === "loop" && delay > Delay.none ? Delay.any : delay;
  };
  return body.reduce<number>((delay, node) => (delay === Delay.any ? delay : Math.max(delay, own(node))), Delay.none);
}

/** Tells which functions run once at most, and when. Needs the waiting functions marked. */
export class Starts {
  readonly #script: Script;
  readonly #sites = new Map<FunctionSymbol, Site[]>();
  readonly #knownOnce: ReadonlySet<FunctionSymbol>;

  constructor(script: Script, knownOnce: ReadonlySet<FunctionSymbol>) {
    this.#script = script;
    this.#knownOnce = knownOnce;
    const walk = (caller: FunctionSymbol, body: Body, isInLoop: boolean, before: number): void => {
      let delay = before;
      for (const statement of body) {
        const repeats = isInLoop || statement.kind === "loop";
        const started = new Set<Expression>();
        for (const whole of expressionsOf(statement))
          eachSubexpression(whole, (node) => {
            if (node.kind === "startThread") started.add(node.callee);
            const isTimer = node.kind === "functionValue" && !started.has(node);
            const callee = isTimer ? node.symbol : calleeOf(node);
            if (callee)
              this.#sites.set(callee, [
                ...this.sitesOf(callee),
                { caller, statement, node, isInLoop: repeats || isTimer, delay },
              ]);
          });
        for (const inner of bodiesOf(statement)) walk(caller, inner, repeats, Delay.any);
        if (delay < Delay.any) delay = Math.max(delay, delayOf([statement], script));
      }
    };
    for (const { symbol, body } of script.functions) walk(symbol, body, false, Delay.none);
  }

  sitesOf(symbol: FunctionSymbol): readonly Site[] {
    return this.#sites.get(symbol) ?? [];
  }

  /** Of a function that only the engine runs, and once. Undefined for any other. */
  delayOfEntry(symbol: FunctionSymbol): number | undefined {
    if (this.sitesOf(symbol).length > 0) return undefined;
    if (this.#knownOnce.has(symbol)) return Delay.any;
    const [only, ...others] = this.#script.handlers.filter((handler) => handler.symbol === symbol);
    return only?.event === "start" && others.length === 0 ? Delay.none : undefined;
  }

  /** Undefined if the site may be reached more than once. */
  delayOfSite({ caller, isInLoop, delay }: Site, seen: readonly FunctionSymbol[] = []): number | undefined {
    if (isInLoop || seen.includes(caller)) return undefined;
    const [only, ...others] = this.sitesOf(caller);
    const isAlone = only && others.length === 0 && !this.isHandler(caller);
    const outer = isAlone ? this.delayOfSite(only, [...seen, caller]) : this.delayOfEntry(caller);
    return outer === undefined ? undefined : Math.max(outer, delay);
  }

  isHandler(symbol: FunctionSymbol): boolean {
    return this.#script.handlers.some((handler) => handler.symbol === symbol);
  }
}

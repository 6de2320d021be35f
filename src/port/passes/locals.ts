import { bodiesOf, eachSubexpression, expressionsOf } from "../../ir/traverse.js";
import { local, variable, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Declare } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { VOID, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { Body, ScriptFunction, ScriptVariable } from "../script.js";

const MADE_UP = new WeakSet<VariableSymbol>();

export function isMadeUp(symbol: VariableSymbol): boolean {
  return MADE_UP.has(symbol);
}

/** Says that the author has not named these. */
export function markMadeUp(symbols: readonly VariableSymbol[]): void {
  for (const symbol of symbols) MADE_UP.add(symbol);
}

/** The locals that a pass adds to one function. In a neutral script, every `declare` stands at the top, with a zero. */
export class NewLocals {
  readonly #declarations: Declare[] = [];

  add(name: string, type: Type, span: Span): Expression {
    const symbol = local(name, type);
    MADE_UP.add(symbol);
    this.#declarations.push({ kind: "declare", symbol, value: zeroOf(type, span), span });
    return variable(symbol, span);
  }

  atTopOf(body: Body): Body {
    return [...this.#declarations, ...body];
  }
}

export function localsOf(body: Body): VariableSymbol[] {
  return body.flatMap((node) => (node.kind === "declare" ? node.symbol : []));
}

export function newGlobal(name: string, type: Type, span: Span, remark?: string): ScriptVariable {
  const comments = remark === undefined ? undefined : { trailing: remark };
  return {
    kind: "variable",
    symbol: { kind: "variable", name, type, storage: "global" },
    value: zeroOf(type, span),
    span,
    comments,
    isGlue: true,
  };
}

export interface Head {
  readonly name: string;
  readonly parameters?: readonly { readonly name: string; readonly type: Type }[];
  readonly result?: Type;
  readonly waits?: boolean;
  readonly remark?: string;
}

export function newFunction(
  { name, result = VOID, waits = false, remark, ...head }: Head,
  span: Span,
  body: (...parameters: Expression[]) => Body,
): ScriptFunction {
  const parameters = (head.parameters ?? []).map((own): VariableSymbol => ({
    kind: "variable",
    name: own.name,
    type: own.type,
    storage: "parameter",
  }));
  const symbol: FunctionSymbol = { kind: "function", name, parameters, result, storage: "global", waits };
  const comments = remark === undefined ? undefined : { leading: [remark] };
  return {
    kind: "function",
    symbol,
    body: body(...parameters.map((parameter) => variable(parameter, span))),
    span,
    comments,
  };
}

/** The variables that some path may read before it assigns them. A jump into the body must set what it needs itself. */
export function readBeforeSet(body: Body): Set<VariableSymbol> {
  const unset = new Set<VariableSymbol>();
  const walk = (list: Body, given: ReadonlySet<VariableSymbol>): Set<VariableSymbol> => {
    const set = new Set(given);
    for (const node of list) {
      for (const part of node.kind === "declare" ? [] : expressionsOf(node)) {
        const assigned = part.kind === "assign" && part.target.kind === "variable" ? part.target.symbol : undefined;
        eachSubexpression(
          assigned && part.kind === "assign" ? part.value : part,
          (leaf) => leaf.kind === "variable" && !set.has(leaf.symbol) && unset.add(leaf.symbol),
        );
        if (assigned) set.add(assigned);
      }
      const [first, second] = bodiesOf(node).map((inner) => walk(inner, set));
      if (node.kind === "if") first?.forEach((symbol) => second?.has(symbol) && set.add(symbol));
    }
    return set;
  };
  walk(body, new Set());
  return unset;
}

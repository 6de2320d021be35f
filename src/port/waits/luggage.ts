import { assign, call, evaluate, literal, variable } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { INT, typeName, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { Methods } from "../methods.js";
import { newFunction, newGlobal } from "../passes/locals.js";
import type { Body, ScriptFunction, ScriptVariable } from "../script.js";
import { BOOKKEEPING, useOf } from "./rules.js";

/** How many numbers a timer gives back when it goes off. */
const CARRIED = 2;

/** How a thread takes some variables through a wait. */
export interface Packing {
  /** Runs before the timer is set. */
  readonly before: Body;
  /** For the timer to carry. */
  readonly numbers: readonly Expression[];
  readonly after: Body;
}

export function fitsTimer(variables: readonly VariableSymbol[]): boolean {
  return variables.length <= CARRIED && variables.every(({ type }) => type.kind !== "string" && type.kind !== "vector");
}

/** Takes variables through a wait: in the timer if they fit, and else in a slot of some arrays. */
export class Luggage {
  readonly functions: ScriptFunction[] = [];
  readonly #methods: Methods;
  readonly #arrays = new Map<string, ScriptVariable>();
  readonly #packings: [variables: readonly VariableSymbol[], packing: Packing][] = [];

  constructor(methods: Methods) {
    this.#methods = methods;
  }

  get variables(): ScriptVariable[] {
    return [...this.#arrays.values()];
  }

  /** The same variables get the same packing. */
  packing(variables: readonly VariableSymbol[], owner: FunctionSymbol, span: Span): Packing {
    const isSame = (other: readonly VariableSymbol[]): boolean =>
      other.length === variables.length && other.every((each) => variables.includes(each));
    const known = this.#packings.find(([other]) => isSame(other))?.[1];
    if (known) return known;
    const values = variables.map((each) => variable(each, span));
    const packing = fitsTimer(variables) ? this.#inTimer(values, span) : this.#inSlot(values, owner, span);
    this.#packings.push([variables, packing]);
    return packing;
  }

  #inTimer(values: readonly Expression[], span: Span): Packing {
    const carried = (index: number): Expression => useOf("carried", [literal(index, INT, span)], span, this.#methods);
    return {
      before: [],
      numbers: Array.from({ length: CARRIED }, (_, index) => values[index] ?? literal(0, INT, span)),
      after: values.map((value, index) => evaluate(assign(value, carried(index)))),
    };
  }

  #inSlot(values: readonly Expression[], owner: FunctionSymbol, span: Span): Packing {
    const index = BOOKKEEPING.variable("keptSlot");
    if (!index) throw new Error("the bookkeeping has no slots");
    const pairs = values.map((value, place): [Expression, Expression] => {
      const { type } = value;
      const rank = values.slice(0, place).filter((other) => typeName(other.type) === typeName(type)).length;
      const array = variable(this.#array(type, rank, span), span);
      return [value, { kind: "element", array, index: variable(index, span), type, span }];
    });
    const keeper = newFunction({ name: `keep_${owner.name}` }, span, () => [
      evaluate(useOf("takeSlot", [], span)),
      ...pairs.map(([value, copy]) => evaluate(assign(copy, value))),
    ]);
    this.functions.push(keeper);
    const { numbers, after } = this.#inTimer([variable(index, span)], span);
    return {
      before: [evaluate(call(keeper.symbol, [], span))],
      numbers,
      after: [
        ...after,
        ...pairs.map(([value, copy]) => evaluate(assign(value, copy))),
        evaluate(useOf("freeSlot", [], span)),
      ],
    };
  }

  #array(element: Type, rank: number, span: Span): VariableSymbol {
    const name = `kept_${typeName(element)}${rank + 1}`;
    const length = Number(BOOKKEEPING.definition("Constant", "slots"));
    const array = this.#arrays.get(name) ?? {
      ...newGlobal(name, { kind: "array", element, length }, span),
      value: undefined,
    };
    this.#arrays.set(name, array);
    return array.symbol;
  }
}

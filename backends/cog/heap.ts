import type { Expression } from "../../src/ir/expressions.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import type { ScriptVariable } from "../../src/port/script.js";

/** A longer array goes on the heap, where it takes one symbol. */
const MOST_NEIGHBOURS = 6;

export function lengthOf({ type }: VariableSymbol): number {
  return type.kind === "array" ? (type.length ?? 0) : 1;
}

export function isLong(symbol: VariableSymbol): boolean {
  return lengthOf(symbol) > MOST_NEIGHBOURS;
}

/** Which variables a cog keeps on its heap, and where. */
export class Heap {
  readonly bases = new Map<VariableSymbol, number>();
  /** For want of slots these have no symbol, and are known by their addresses alone. */
  readonly nameless: ReadonlySet<VariableSymbol>;
  readonly size: number = 0;
  readonly #variables: readonly ScriptVariable[];

  constructor(variables: readonly ScriptVariable[], nameless: ReadonlySet<VariableSymbol>) {
    this.nameless = nameless;
    this.#variables = variables.filter(({ symbol }) => isLong(symbol) || nameless.has(symbol));
    for (const { symbol } of this.#variables) {
      this.bases.set(symbol, this.size);
      this.size += lengthOf(symbol);
    }
  }

  /** Makes the heap and fills it, since reading a place that was never set can crash the game. */
  initialisation(
    counter: string,
    start: (symbol: VariableSymbol) => string,
    text: (node: Expression) => string,
  ): string[] {
    const filling = (count: number, address: string, value: string): string =>
      `for (${counter} = 0; ${counter} < ${count}; ${counter} = ${counter} + 1) HeapSet(${address}, ${value});`;
    const lines = this.#variables.flatMap(({ symbol, value }) => {
      const values = (value?.kind === "array" ? value.elements : value ? [value] : []).map((each) =>
        text(each).replace(/^0\.0$/, "0"),
      );
      const usual = (isLong(symbol) && values.at(-1)) || "0";
      return [
        ...(usual === "0" ? [] : [filling(values.length, `${start(symbol)} + ${counter}`, usual)]),
        ...values.flatMap((each, index) =>
          each === usual ? [] : `HeapSet(${start(symbol)}${index > 0 ? ` + ${index}` : ""}, ${each});`,
        ),
      ];
    });
    return [`HeapNew(${this.size});`, filling(this.size, counter, "0"), ...lines];
  }
}

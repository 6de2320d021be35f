import type { Expression } from "../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../ir/symbols.js";
import { eachExpression, eachStatement } from "../ir/traverse.js";
import type { Script } from "./script.js";

/** A variable, an array, or a function for its result. */
export type Holder = VariableSymbol | FunctionSymbol;

export function holderOf(node: Expression): Holder | undefined {
  if (node.kind === "element") return holderOf(node.array);
  return node.kind === "variable" || node.kind === "call" ? node.symbol : undefined;
}

/** Follows values through a script's variables, parameters and results, in any order of its statements. */
export class ValueFlow {
  readonly #sources = new Map<Holder, Expression[]>();
  readonly #fromOutside = new Set<Holder>();
  readonly #declared = new Set<Holder>();

  constructor({ variables, functions, handlers }: Script) {
    const flows = (into: Holder | undefined, value: Expression | undefined): void => {
      if (!into || !value) return;
      const known = this.#sources.get(into);
      if (known) known.push(value);
      else this.#sources.set(into, [value]);
    };
    for (const { symbol, value } of variables) {
      this.#declared.add(symbol);
      flows(symbol, value);
    }
    for (const { symbol, context = [] } of handlers)
      symbol.parameters.forEach((parameter, index) =>
        context[index] ? flows(parameter, context[index]) : this.#fromOutside.add(parameter),
      );
    for (const { symbol, body } of functions) {
      [symbol, ...symbol.parameters].forEach((own) => this.#declared.add(own));
      eachStatement(body, (node) => {
        if (node.kind === "return") flows(symbol, node.value);
        if (node.kind === "declare") this.#declared.add(node.symbol);
      });
      eachExpression(body, (node) => {
        if (node.kind === "assign") flows(holderOf(node.target), node.value);
        const callee = node.kind === "startThread" ? node.callee : node;
        if ("arguments" in node && (callee.kind === "call" || callee.kind === "functionValue"))
          node.arguments.forEach((value, index) => flows(callee.symbol.parameters[index], value));
      });
    }
  }

  sourcesOf(holder: Holder): readonly Expression[] {
    return this.#sources.get(holder) ?? [];
  }

  /** The expression, and all that its value may have been copied from. The search does not go past an `isEnd`. */
  ancestry(start: Expression, isEnd?: (node: Expression) => boolean): Expression[] {
    const [found, seen] = [new Set([start]), new Set<Holder>()];
    for (const node of found) {
      if (isEnd?.(node)) continue;
      const holder = holderOf(node);
      const parts = holder ? (seen.has(holder) ? [] : this.sourcesOf(holder)) : copiedParts(node);
      if (holder) seen.add(holder);
      parts.forEach((part) => found.add(part));
    }
    return [...found];
  }

  /** Where the node gets a value that no expression of the script gives it. */
  outsideSource(node: Expression): "event" | "unknown" | undefined {
    const holder = holderOf(node);
    if (!holder) return undefined;
    return this.#fromOutside.has(holder) ? "event" : this.#declared.has(holder) ? undefined : "unknown";
  }
}

export function copiedParts(node: Expression): readonly Expression[] {
  if (node.kind === "conditional") return [node.then, node.otherwise];
  if (node.kind === "assign") return [node.value];
  return node.kind === "array" ? node.elements : node.kind === "sequence" ? node.elements.slice(-1) : [];
}

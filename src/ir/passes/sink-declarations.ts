import type { Expression } from "../expressions.js";
import type { Declare, Statement } from "../statements.js";
import type { VariableSymbol } from "../symbols.js";
import { bodiesOf, eachSubexpression, expressionsOf, mapBodies } from "../traverse.js";
import { hasEffects } from "../effects.js";

type Body = readonly Statement[];

/**
 * Moves each local that is declared with a constant at the top of a body down to its first assignment, when that
 * assignment comes before every other use. Needs a body without `goto`.
 */
export function sinkDeclarations(body: Body): Body {
  const count = body.findIndex((node) => node.kind !== "declare" || !isConstant(node.value));
  if (count <= 0) return body;
  const uses = new Uses();
  let rest = body.slice(count) as Body;
  const kept: Statement[] = [];
  for (const declaration of body.slice(0, count) as Declare[]) {
    const sunk = uses.sink(declaration, rest);
    if (sunk) rest = sunk;
    else kept.push(declaration);
  }
  return [...kept, ...rest];
}

function isConstant(value: Expression): boolean {
  let readsLocal = false;
  eachSubexpression(value, (node) => (readsLocal ||= node.kind === "variable" && node.symbol.storage !== "global"));
  return !readsLocal && !hasEffects(value);
}

class Uses {
  readonly #cache = new WeakMap<Statement, Set<VariableSymbol>>();

  /** The list with the declaration in its new place; undefined if it cannot move there. */
  sink(declaration: Declare, list: Body): Body | undefined {
    const { symbol } = declaration;
    const users = list.filter((node) => this.#of(node).has(symbol));
    const [first] = users;
    if (!first) return undefined;
    const replace = (...nodes: Statement[]): Body => list.flatMap((node) => (node === first ? nodes : node));

    const value = first.kind === "evaluate" ? initialValue(first.expression, symbol) : undefined;
    if (value) {
      const { leading = [], trailing } = declaration.comments ?? {};
      const displaced = trailing && first.comments?.trailing ? [trailing] : [];
      const remarks = [...leading, ...displaced, ...(first.comments?.leading ?? [])];
      const own = trailing ? { trailing, ...first.comments } : first.comments;
      const comments = remarks.length > 0 ? { ...own, leading: remarks } : own;
      return replace({ kind: "declare", symbol, value, span: first.span, comments });
    }

    const bodies = bodiesOf(first).filter((inner) => inner.some((node) => this.#of(node).has(symbol)));
    const [only] = bodies;
    const isHidden = users.length === 1 && bodies.length === 1 && !variablesOf(expressionsOf(first)).has(symbol);
    const sunk = only && isHidden ? this.sink(declaration, only) : undefined;
    return sunk && replace(mapBodies(first, (inner) => (inner === only ? sunk : inner)));
  }

  #of(node: Statement): Set<VariableSymbol> {
    const known = this.#cache.get(node);
    if (known) return known;
    const symbols = variablesOf(expressionsOf(node));
    for (const inner of bodiesOf(node).flat()) this.#of(inner).forEach((symbol) => symbols.add(symbol));
    this.#cache.set(node, symbols);
    return symbols;
  }
}

function variablesOf(expressions: readonly Expression[]): Set<VariableSymbol> {
  const symbols = new Set<VariableSymbol>();
  for (const root of expressions)
    eachSubexpression(root, (node) => node.kind === "variable" && symbols.add(node.symbol));
  return symbols;
}

/** The value, if the expression assigns one to the symbol without reading it. */
export function initialValue(node: Expression, symbol: VariableSymbol): Expression | undefined {
  if (node.kind !== "assign" || node.target.kind !== "variable" || node.target.symbol !== symbol) return undefined;
  let reads = false;
  eachSubexpression(node.value, (part) => {
    reads ||= part.kind === "current" || (part.kind === "variable" && part.symbol === symbol);
  });
  return reads ? undefined : node.value;
}

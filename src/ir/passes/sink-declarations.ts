import type { Expression } from "../expressions.js";
import type { Comments, Declare, Statement } from "../statements.js";
import type { VariableSymbol } from "../symbols.js";
import { bodiesOf, eachSubexpression, expressionsOf, mapBodies, mapShared } from "../traverse.js";
import { hasEffects } from "../effects.js";

type Body = readonly Statement[];

/**
 * Moves each local that is declared with a constant at the top of a body down to its first assignment, when that
 * assignment comes before every other use. Needs a body without `goto`.
 */
export function sinkDeclarations(body: Body): Body {
  const count = body.findIndex((node) => node.kind !== "declare" || !isConstant(node.value));
  if (count <= 0) return body;
  const declarations = body.slice(0, count) as Declare[];
  const rest = body.slice(count);
  const sinker = new Sinker(declarations);
  rest.forEach((node) => sinker.visit(node));
  const sunk = sinker.sink();
  return sunk.size === 0 ? body : [...declarations.filter((node) => !sunk.has(node)), ...sinker.rewrite(rest)];
}

function isConstant(value: Expression): boolean {
  let readsLocal = false;
  eachSubexpression(value, (node) => (readsLocal ||= node.kind === "variable" && node.symbol.storage !== "global"));
  return !readsLocal && !hasEffects(value);
}

/** A body, by the number of the last statement in it. */
interface Extent {
  last: number;
}

/** Numbers the statements in the order they are written, and so takes one walk however many locals there are. */
class Sinker {
  readonly #declarations: ReadonlyMap<VariableSymbol, Declare>;
  readonly #uses = new Map<VariableSymbol, { first: number; last: number; user: Statement; within: Extent }>();
  readonly #replacements = new Map<number, Statement>();
  #within: Extent = { last: Infinity };
  #count = 0;

  constructor(declarations: readonly Declare[]) {
    this.#declarations = new Map(declarations.map((node) => [node.symbol, node]));
  }

  visit(user: Statement): void {
    const place = this.#count++;
    const within = this.#within;
    const note = (node: Expression): void => {
      if (node.kind !== "variable" || !this.#declarations.has(node.symbol)) return;
      const known = this.#uses.get(node.symbol);
      if (known) known.last = place;
      else this.#uses.set(node.symbol, { first: place, last: place, user, within });
    };
    for (const root of expressionsOf(user)) eachSubexpression(root, note);
    for (const body of bodiesOf(user)) {
      const extent = (this.#within = { last: Infinity });
      body.forEach((node) => this.visit(node));
      extent.last = this.#count - 1;
    }
    this.#within = within;
  }

  /** The declarations that move: those first used by an assignment, and never outside the body which that is in. */
  sink(): Set<Declare> {
    const sunk = new Set<Declare>();
    for (const [symbol, declaration] of this.#declarations) {
      const use = this.#uses.get(symbol);
      const value = use?.user.kind === "evaluate" ? initialValue(use.user.expression, symbol) : undefined;
      if (!use || !value || use.last > use.within.last) continue;
      const comments = joined(declaration.comments, use.user.comments);
      this.#replacements.set(use.first, { kind: "declare", symbol, value, span: use.user.span, comments });
      sunk.add(declaration);
    }
    this.#count = 0;
    return sunk;
  }

  readonly rewrite = (body: Body): Body =>
    mapShared(body, (node) => this.#replacements.get(this.#count++) ?? mapBodies(node, this.rewrite));
}

function joined(declared: Comments | undefined, assigned: Comments | undefined): Comments | undefined {
  const { leading = [], trailing } = declared ?? {};
  const displaced = trailing && assigned?.trailing ? [trailing] : [];
  const remarks = [...leading, ...displaced, ...(assigned?.leading ?? [])];
  const own = trailing ? { trailing, ...assigned } : assigned;
  return remarks.length > 0 ? { ...own, leading: remarks } : own;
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

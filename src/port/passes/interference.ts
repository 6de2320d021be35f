import { intrinsicOf, suspends } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, eachSubexpression } from "../../ir/traverse.js";
import type { Script } from "../script.js";

/** A variable, the world, or, since other threads run during a wait, everything but locals. */
type Place = VariableSymbol | "world" | "everything";

interface Footprint {
  readonly reads: Set<Place>;
  readonly writes: Set<Place>;
}

/** Tells whether the order of two expressions matters, looking into the functions that they call. */
export class Interference {
  readonly #functions = new Map<FunctionSymbol, Footprint>();

  constructor({ functions }: Script) {
    for (const { symbol } of functions) this.#functions.set(symbol, { reads: new Set(), writes: new Set() });
    const size = (): number =>
      [...this.#functions.values()].reduce((sum, { reads, writes }) => sum + reads.size + writes.size, 0);
    for (let before = -1; before < size();) {
      before = size();
      for (const { symbol, body } of functions) {
        const own = this.#functions.get(symbol);
        if (own) eachExpression(body, (node) => this.#add(node, own, false));
      }
    }
  }

  commute(a: Expression, b: Expression): boolean {
    const [first, second] = [this.#of(a), this.#of(b)];
    return !disturbs(first, second) && !disturbs(second, first);
  }

  /** Whether it changes anything, and so must run exactly when the source would run it. */
  acts(node: Expression): boolean {
    return this.#of(node).writes.size > 0;
  }

  #of(root: Expression): Footprint {
    const footprint: Footprint = { reads: new Set(), writes: new Set() };
    eachSubexpression(root, (node) => this.#add(node, footprint, true));
    return footprint;
  }

  #add(node: Expression, { reads, writes }: Footprint, withLocals: boolean): void {
    const counts = (part: Expression): part is Expression & { kind: "variable" } =>
      part.kind === "variable" && (withLocals || part.symbol.storage === "global");
    if (counts(node)) reads.add(node.symbol);
    const target = node.kind === "assign" && (node.target.kind === "element" ? node.target.array : node.target);
    if (target && counts(target)) writes.add(target.symbol);
    const effect = intrinsicOf(node)?.effect;
    if (effect && effect !== "pure") (effect === "reads" ? reads : writes).add("world");
    if (suspends(node)) writes.add("everything");
    const callee = node.kind === "call" || node.kind === "functionValue" ? this.#functions.get(node.symbol) : undefined;
    callee?.reads.forEach((place) => reads.add(place));
    callee?.writes.forEach((place) => writes.add(place));
  }
}

function disturbs({ writes }: Footprint, other: Footprint): boolean {
  const touched = [...other.reads, ...other.writes];
  return touched.some(
    (place) =>
      writes.has(place) || (writes.has("everything") && (typeof place === "string" || place.storage === "global")),
  );
}

import { intrinsicOf, suspends } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, eachSubexpression } from "../../ir/traverse.js";
import type { Script } from "../script.js";
import { calleesOf } from "./call-graph.js";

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
    const callers = new Map<FunctionSymbol, FunctionSymbol[]>(functions.map(({ symbol }) => [symbol, []]));
    for (const owner of functions) {
      const own: Footprint = { reads: new Set(), writes: new Set() };
      eachExpression(owner.body, (node) => addOwn(node, own, false));
      this.#functions.set(owner.symbol, own);
      for (const callee of calleesOf(owner, ["call", "functionValue"])) callers.get(callee)?.push(owner.symbol);
    }
    // A function whose footprint grows goes to the back of the queue, to pass that on.
    const queue = new Set(callers.keys());
    for (const callee of queue) {
      queue.delete(callee);
      for (const caller of callers.get(callee) ?? []) {
        const own = this.#functions.get(caller);
        if (own && this.#inherit(own, callee)) queue.add(caller);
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
    eachSubexpression(root, (node) => {
      addOwn(node, footprint, true);
      if (node.kind === "call" || node.kind === "functionValue") this.#inherit(footprint, node.symbol);
    });
    return footprint;
  }

  /** Whether the callee had anything new. */
  #inherit({ reads, writes }: Footprint, symbol: FunctionSymbol): boolean {
    const [callee, before] = [this.#functions.get(symbol), reads.size + writes.size];
    callee?.reads.forEach((place) => reads.add(place));
    callee?.writes.forEach((place) => writes.add(place));
    return reads.size + writes.size > before;
  }
}

function addOwn(node: Expression, { reads, writes }: Footprint, withLocals: boolean): void {
  const counts = (part: Expression): part is Expression & { kind: "variable" } =>
    part.kind === "variable" && (withLocals || part.symbol.storage === "global");
  if (counts(node)) reads.add(node.symbol);
  const target = node.kind === "assign" && (node.target.kind === "element" ? node.target.array : node.target);
  if (target && counts(target)) writes.add(target.symbol);
  const effect = intrinsicOf(node)?.effect;
  if (effect && effect !== "pure") (effect === "reads" ? reads : writes).add("world");
  if (suspends(node)) writes.add("everything");
}

function disturbs({ writes }: Footprint, other: Footprint): boolean {
  const touched = [...other.reads, ...other.writes];
  return touched.some(
    (place) =>
      writes.has(place) || (writes.has("everything") && (typeof place === "string" || place.storage === "global")),
  );
}

import { intrinsicOf, suspends } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, eachSubexpression } from "../../ir/traverse.js";
import { conceptOf, TO_DO } from "../concepts.js";
import { eventsRaisedBy } from "../raised-events.js";
import { nativeOf } from "../recipes/rule.js";
import type { Body, Script } from "../script.js";
import { calleeOf } from "./call-graph.js";

/** `events` is what handlers change. `everything` is all but locals, since other threads run during a wait. */
export type Place = VariableSymbol | "world" | "events" | "to do" | "everything";

interface Footprint {
  readonly reads: Set<Place>;
  readonly writes: Set<Place>;
}

/** Tells whether the order of two expressions matters, looking into the functions that they call. */
export class Interference {
  readonly #functions = new Map<FunctionSymbol, Footprint>();
  readonly #written = new Set<Place>();
  /** Those whose first act is to wait, for a time that no global decides. Starting one changes nothing yet. */
  readonly #sleepers: ReadonlySet<FunctionSymbol | undefined>;

  constructor({ functions }: Script) {
    const callers = new Map<FunctionSymbol, FunctionSymbol[]>(functions.map(({ symbol }) => [symbol, []]));
    this.#sleepers = new Set(functions.flatMap(({ symbol, body }) => (beginsAsleep(body) ? symbol : [])));
    for (const owner of functions) {
      const own: Footprint = { reads: new Set(), writes: new Set() };
      const callees = new Set<FunctionSymbol>();
      eachExpression(owner.body, (node) => {
        addOwn(node, own, false);
        if (node.kind === "call" || (node.kind === "functionValue" && !this.#sleepers.has(node.symbol)))
          callees.add(node.symbol);
      });
      this.#functions.set(owner.symbol, own);
      own.writes.forEach((place) => this.#written.add(place));
      for (const callee of callees) callers.get(callee)?.push(owner.symbol);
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

  /** Whether something in it, or in what it calls, is left to do by hand. */
  isLeftToDo(node: Expression): boolean {
    return this.#of(node).reads.has("to do");
  }

  /** What the node changes, apart from its operands. */
  ownWrites(node: Expression): ReadonlySet<Place> {
    const footprint: Footprint = { reads: new Set(), writes: new Set() };
    addOwn(node, footprint, true);
    const callee = calleeOf(node);
    if (callee && (node.kind === "call" || !this.#sleepers.has(callee)))
      this.#functions.get(callee)?.writes.forEach((place) => footprint.writes.add(place));
    return footprint.writes;
  }

  isWritten(global: VariableSymbol): boolean {
    return this.#written.has(global);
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

function beginsAsleep(body: Body): boolean {
  const first = body.find(({ kind }) => kind !== "declare" && kind !== "empty");
  const act = first?.kind === "evaluate" ? first.expression : undefined;
  const isPlain = (node: Expression): boolean =>
    node.kind === "literal" || (node.kind === "variable" && node.symbol.storage !== "global");
  return act?.kind === "intrinsic" && conceptOf(act)?.name === "wait" && act.arguments.every(isPlain);
}

function addOwn(node: Expression, { reads, writes }: Footprint, withLocals: boolean): void {
  const counts = (part: Expression): part is Expression & { kind: "variable" } =>
    part.kind === "variable" && (withLocals || part.symbol.storage === "global");
  if (counts(node)) reads.add(node.symbol);
  const target = node.kind === "assign" && (node.target.kind === "element" ? node.target.array : node.target);
  if (target && counts(target)) writes.add(target.symbol);
  // A mark of something to do by hand ends up as a comment.
  const effect = intrinsicOf(node) === TO_DO ? undefined : intrinsicOf(node)?.effect;
  if (intrinsicOf(node) === TO_DO) reads.add("to do");
  if (effect && effect !== "pure") (effect === "reads" ? reads : writes).add("world");
  if (eventsRaisedBy(node).length > 0 || (effect === "writes" && nativeOf(node))) writes.add("events");
  if (node.kind === "startThread") writes.add("world");
  if (suspends(node)) writes.add("everything");
}

function disturbs({ writes }: Footprint, other: Footprint): boolean {
  const touched = [...other.reads, ...other.writes];
  return touched.some(
    (place) =>
      writes.has(place) || (writes.has("everything") && (typeof place === "string" || place.storage === "global")),
  );
}

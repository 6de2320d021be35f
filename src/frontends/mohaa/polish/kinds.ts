import { commandsNamed } from "../../../engines/mohaa/classes.js";
import * as mohaa from "../../../engines/mohaa/intrinsics.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Intrinsic } from "../../../ir/intrinsics.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { eachSubexpression } from "../../../ir/traverse.js";
import type { Evidence, Holder } from "./evidence.js";
import type { Slot } from "./slots.js";

/** What a value may be, beside NIL, as bits. A `pending` one is a view, or the result of a thread that has yet to end. */
export const Kind = { int: 1, text: 2, other: 4, pending: 8 } as const;
const ANY = Kind.int | Kind.text | Kind.other | Kind.pending;
const COMPUTED = Kind.int | Kind.text | Kind.other;

/** Whether a typed scope gives it, as a view that may stand for anything. */
function isView(node: Expression): boolean {
  const isObject =
    node.kind === "intrinsic" && node.intrinsic.result === mohaa.LISTENER && node.intrinsic !== mohaa.AS_OBJECT;
  if (node.type.kind === "opaque") return node.type !== mohaa.LISTENER && !isObject;
  return node.type.kind === "number";
}

function resultOf({ name }: Intrinsic): number {
  const results = commandsNamed(name).flatMap(({ result }) => result ?? []);
  if (results.length === 0) return ANY;
  if (results.every((result) => result === "int" || result === "bool")) return Kind.int;
  return results.every((result) => result === "string") ? Kind.text : ANY;
}

/**
 * The kinds of value in the dynamic variables and the results of a whole mod. A field or a parameter may hold anything,
 * since the level, the host and scripts that were converted apart can all supply one.
 */
export class Kinds {
  readonly #held = new Map<Holder, number>();
  readonly #called: ReadonlySet<FunctionSymbol>;
  readonly #notNumbers: ReadonlySet<Slot>;
  readonly #outer: Kinds | undefined;

  /** `outer` knows of whatever the evidence does not. */
  constructor(evidence: readonly Evidence[], outer?: Kinds) {
    this.#outer = outer;
    this.#called = new Set(evidence.flatMap(({ runInto }) => runInto));
    this.#notNumbers = new Set(evidence.flatMap(({ notNumbers }) => notNumbers));
    for (const { own } of evidence) for (const holder of own) this.#held.set(holder, 0);
    const sources = evidence.flatMap(({ sources }) => sources).filter(([holder]) => this.#held.has(holder));
    const readers = new Map<Holder, (typeof sources)[number][]>();
    for (const source of sources) {
      eachSubexpression(source[1], (node) => {
        const read = node.kind === "current" ? source[0] : "symbol" in node && node.symbol;
        if (read && read.kind !== "type")
          readers
            .set(read, readers.get(read) ?? [])
            .get(read)
            ?.push(source);
      });
    }
    // A holder grows four times at most, and only then are its readers looked at again.
    const pending = new Set(sources);
    for (const source of pending) {
      pending.delete(source);
      const [holder, value] = source;
      const before = this.#in(holder);
      const after = before | this.of(value, before);
      this.#held.set(holder, after);
      if (after !== before) for (const reader of readers.get(holder) ?? []) pending.add(reader);
    }
  }

  /** Whether nothing in the mod is seen to put anything but numbers there. */
  isNumber(slot: Slot): boolean {
    return !this.#notNumbers.has(slot);
  }

  holdsOnly(node: Expression, wanted: number): boolean {
    return (this.of(node) & ~wanted) === 0;
  }

  /** Whether code runs on into the label, and so hands it variables that no thread's start has looked at. */
  isRunInto(label: FunctionSymbol): boolean {
    return this.#called.has(label);
  }

  of(node: Expression, current = ANY): number {
    if (node.type.kind === "int" || node.type.kind === "bool") return Kind.int;
    if (node.type.kind === "string") return Kind.text;
    if (isView(node)) return ANY;
    if (node.type.kind !== "dynamic") return Kind.other;
    switch (node.kind) {
      case "literal":
        return node.value === undefined ? 0 : Kind.other;
      case "variable":
      case "call":
        return this.#in(node.symbol);
      case "current":
        return current;
      case "conditional":
        return this.of(node.then, current) | this.of(node.otherwise, current);
      case "binary": {
        const operands = this.of(node.left, current) | this.of(node.right, current);
        // `++` gives back what it cannot count.
        const isStep = node.via === mohaa.INCREMENT || node.via === mohaa.DECREMENT;
        return operands === Kind.int ? Kind.int : COMPUTED | (isStep ? operands : 0);
      }
      case "intrinsic":
        return node.intrinsic.host && !node.intrinsic.property ? resultOf(node.intrinsic) : ANY;
      case "startThread": {
        if (node.callee.kind !== "functionValue") return ANY;
        const { symbol } = node.callee;
        return this.#in(symbol) | (symbol.waits && !node.via.waits ? Kind.pending : 0);
      }
      default:
        return ANY;
    }
  }

  #in(holder: Holder): number {
    return this.#held.get(holder) ?? (this.#outer ? this.#outer.#in(holder) : ANY);
  }
}

import { commandsNamed } from "../../../engines/mohaa/classes.js";
import * as mohaa from "../../../engines/mohaa/intrinsics.js";
import type { Module } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Intrinsic } from "../../../ir/intrinsics.js";
import type { FunctionSymbol, ModuleId, VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression, eachStatement, functionsOf } from "../../../ir/traverse.js";

/** What a value may be, beside NIL, as bits. A `pending` one is the result of a thread that has yet to end. */
export const Kind = { int: 1, text: 2, other: 4, pending: 8 } as const;
const ANY = Kind.int | Kind.text | Kind.other | Kind.pending;
const COMPUTED = Kind.int | Kind.text | Kind.other;

type Slot = VariableSymbol | FunctionSymbol;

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
  readonly #held = new Map<Slot, number>();
  readonly #called = new Set<FunctionSymbol>();

  constructor(modules: readonly Module[], exposed: ReadonlySet<ModuleId>) {
    const sources: [slot: Slot, value: Expression][] = [];
    for (const module of modules) {
      for (const { symbol, body = [] } of functionsOf(module)) {
        this.#held.set(symbol, exposed.has(module.id) ? ANY : 0);
        eachStatement(body, (node) => {
          if (node.kind === "return" && node.value) sources.push([symbol, node.value]);
          if (node.kind === "declare") this.#held.set(node.symbol, 0);
        });
        eachExpression(body, (node) => {
          if (node.kind === "assign" && node.target.kind === "variable") sources.push([node.target.symbol, node.value]);
          if (node.kind === "call") this.#called.add(node.symbol);
        });
      }
    }
    for (let hasGrown = true; hasGrown;) {
      hasGrown = false;
      for (const [slot, value] of sources) {
        const before = this.#in(slot);
        const after = before | this.of(value, before);
        this.#held.set(slot, after);
        hasGrown ||= after !== before;
      }
    }
  }

  /** Whether code runs on into the label, and so hands it variables that no thread's start has looked at. */
  isRunInto(label: FunctionSymbol): boolean {
    return this.#called.has(label);
  }

  of(node: Expression, current = ANY): number {
    if (node.type.kind === "int" || node.type.kind === "bool") return Kind.int;
    if (node.type.kind === "string") return Kind.text;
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

  #in(slot: Slot): number {
    return this.#held.get(slot) ?? ANY;
  }
}

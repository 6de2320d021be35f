import type { Verb } from "../../engines/cog/verbs.js";
import type { Span } from "../../source/source-file.js";
import type { Slot } from "./symbols.js";

/** The slots that an index may reach, by their place in the table. */
export interface Reach {
  readonly first: number;
  readonly last: number;
  /** The index is known to stay within them. Otherwise they are the ones its author probably meant. */
  readonly proved: boolean;
  /** The index is known to reach beyond the table. */
  readonly overruns?: boolean;
}

/** An expression with its names resolved, and with each operator holding the operands that the engine gives it. */
export type Term = { readonly span: Span } & (
  | { readonly kind: "int" | "flex"; readonly value: number; readonly hex?: true }
  | { readonly kind: "string"; readonly text: string }
  | { readonly kind: "vector"; readonly components: readonly number[] }
  | { readonly kind: "message"; readonly name: string }
  | { readonly kind: "slot"; readonly slot: Slot }
  | { readonly kind: "global"; readonly index: Term }
  | { readonly kind: "indexed"; readonly base: Slot; readonly index: Term; readonly reach: Reach }
  | { readonly kind: "unary"; readonly operator: string; readonly operands: readonly [Term] }
  | { readonly kind: "binary"; readonly operator: string; readonly operands: readonly [Term, Term] }
  | { readonly kind: "verb"; readonly verb: Verb; readonly operands: readonly Term[] }
  | { readonly kind: "unknown"; readonly name: string; readonly operands: readonly Term[] }
  | { readonly kind: "assign"; readonly operands: readonly [target: Term, value: Term] }
  /** What an empty stack reads as: -1 as an int and 0 as a flex. */
  | { readonly kind: "nothing" }
);

/** What one whole expression does: `effects` in order, and then `value` if it is a condition. */
export interface Evaluation {
  readonly effects: readonly Term[];
  readonly value: Term | undefined;
}

export function partsOf(term: Term): readonly Term[] {
  return "operands" in term ? term.operands : "index" in term ? [term.index] : [];
}

export function someTerm(term: Term, test: (term: Term) => boolean): boolean {
  return test(term) || partsOf(term).some((part) => someTerm(part, test));
}

export function eachTerm(term: Term, visit: (term: Term) => void): void {
  visit(term);
  for (const part of partsOf(term)) eachTerm(part, visit);
}

/** The value of a number, or of a negated one. */
export function constantOf(term: Term): number | undefined {
  if (term.kind === "int" || term.kind === "flex") return term.value;
  const operand = term.kind === "unary" && term.operator === "-" ? constantOf(term.operands[0]) : undefined;
  return operand === undefined ? undefined : -operand;
}

/** The slots that a term may name. */
export function slotsOf(term: Term, slots: readonly Slot[]): readonly Slot[] {
  if (term.kind === "indexed") return slots.slice(term.reach.first, term.reach.last + 1);
  return term.kind === "slot" ? [term.slot] : [];
}

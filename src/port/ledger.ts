import type { Span } from "../source/source-file.js";

export type Fidelity = "exact" | "approximate" | "manual";
export type Category = "call" | "event" | "language" | "level";

export interface Use {
  readonly span: Span;
  readonly category: Category;
  /** The call, event or construct, in the source's words. */
  readonly what: string;
  readonly fidelity: Fidelity;
  readonly reasons: readonly string[];
}

const RANK: Readonly<Record<Fidelity, number>> = { exact: 0, approximate: 1, manual: 2 };

function keyOf({ file, start, end }: Span, category: Category): string {
  return `${file.path} ${start} ${end} ${category}`;
}

/** How well each place in the source has been ported. Of several notes on one place, the worst counts. */
export class Ledger {
  readonly #uses = new Map<string, Use>();
  readonly #marked = new Set<string>();

  note(span: Span, category: Category, what: string, fidelity: Fidelity, ...reasons: readonly string[]): void {
    const key = keyOf(span, category);
    const known = this.#uses.get(key);
    if (known && RANK[known.fidelity] > RANK[fidelity]) return;
    const earlier = known?.fidelity === fidelity ? known.reasons : [];
    this.#uses.set(key, { span, category, what, fidelity, reasons: [...new Set([...earlier, ...reasons])] });
  }

  /** Exact if there is no caveat. */
  carry(span: Span, category: Category, what: string, caveats: readonly string[] = []): void {
    this.note(span, category, what, caveats.length > 0 ? "approximate" : "exact", ...caveats);
  }

  /** Adds to what is known of the call, event or construct at a place. `what` names it only if it is not known yet. */
  revise(span: Span, what: string, fidelity: Fidelity, reasons: readonly string[]): void {
    const known = (["call", "event", "language"] as const)
      .map((category) => this.#uses.get(keyOf(span, category)))
      .find(Boolean);
    this.note(span, known?.category ?? "language", known?.what ?? what, fidelity, ...reasons);
  }

  /** Says that a placeholder in the port's code marks this place. */
  noteMarked(span: Span): void {
    this.#marked.add(keyOf(span, "call"));
  }

  isMarked({ span, category }: Use): boolean {
    return (category === "call" || category === "language") && this.#marked.has(keyOf(span, "call"));
  }

  uses(): Use[] {
    return [...this.#uses.values()].sort((a, b) => a.span.start - b.span.start);
  }
}

export function tally(uses: readonly Use[]): Record<Fidelity, number> {
  const counts = { exact: 0, approximate: 0, manual: 0 };
  for (const { fidelity } of uses) counts[fidelity]++;
  return counts;
}

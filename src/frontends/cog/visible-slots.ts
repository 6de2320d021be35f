import { eachScriptTerm, type ResolvedCog } from "./resolve.js";
import { isFromLevel, type Slot } from "./symbols.js";
import { constantOf, type Term } from "./terms.js";

type Indexed = Term & { kind: "indexed" };

/** The slots that some index could reach, whatever the level supplies and whatever the author meant. */
export function visibleSlots(script: ResolvedCog): readonly Slot[] {
  const { slots } = script.table;
  const uses: Indexed[] = [];
  const assignments: (readonly [target: Term, value: Term])[] = [];
  eachScriptTerm(script, (term) => {
    if (term.kind === "indexed") uses.push(term);
    if (term.kind === "assign") assignments.push(term.operands);
  });

  const unsigned = new Set(slots.filter((slot) => !isFromLevel(slot) && Number(slot.initial) >= 0));
  const isUnsigned = (term: Term): boolean => {
    if (term.kind === "slot") return unsigned.has(term.slot);
    if (term.kind === "binary") return term.operator !== "-" && term.operands.every(isUnsigned);
    return term.kind === "verb" ? term.verb.name === "Rand" : (constantOf(term) ?? -1) >= 0;
  };
  const rangeOf = ({ base, index, reach }: Indexed): [first: number, end: number] =>
    reach.proved
      ? [Math.min(base.index, reach.first), Math.max(base.index, reach.last) + 1]
      : [isUnsigned(index) ? base.index : 0, slots.length];
  for (let size = -1; size !== unsigned.size;) {
    size = unsigned.size;
    for (const [target, value] of assignments) {
      if (isUnsigned(value)) continue;
      if (target.kind === "slot") unsigned.delete(target.slot);
      if (target.kind === "indexed") slots.slice(...rangeOf(target)).forEach((slot) => unsigned.delete(slot));
    }
  }
  const ranges = uses.map(rangeOf);
  return slots.filter(({ index }) => ranges.some(([first, end]) => index >= first && index < end));
}

import { isDeclared, type Slot } from "./symbols.js";
import { constantOf, type Reach, type Term } from "./terms.js";

type Interval = readonly [lowest: number, highest: number];
/** The values of the counters of the loops round an expression. */
export type Counters = ReadonlyMap<Slot, Interval>;

function intervalOf(term: Term, counters: Counters): Interval | undefined {
  const constant = constantOf(term);
  if (constant !== undefined) return [constant, constant];
  if (term.kind === "slot") return counters.get(term.slot);
  if (term.kind !== "binary") return undefined;
  const [a, b] = term.operands.map((operand) => intervalOf(operand, counters));
  if (!a || !b) return undefined;
  if (term.operator === "+") return [a[0] + b[0], a[1] + b[1]];
  if (term.operator === "-") return [a[0] - b[1], a[1] - b[0]];
  return term.operator === "*" && a[0] >= 0 && b[0] >= 0 ? [a[0] * b[0], a[1] * b[1]] : undefined;
}

/** The counter of `for (i = 0; i < 4; i = i + 1)`, and its values in the body. */
export function loopCounter(start?: Term, test?: Term, step?: Term): [Slot, Interval] | undefined {
  if (start?.kind !== "assign" || step?.kind !== "assign" || test?.kind !== "binary") return undefined;
  if (test.operator === "&&") return test.operands.map((part) => loopCounter(start, part, step)).find(Boolean);
  const [counter, first] = start.operands;
  const [stepped, sum] = step.operands;
  if (counter.kind !== "slot" || sum.kind !== "binary" || sum.operator !== "+") return undefined;
  const isCounter = (term: Term): boolean => term.kind === "slot" && term.slot === counter.slot;
  const [lowest = NaN, limit = NaN, stride = NaN] = [first, test.operands[1], sum.operands[1]].map(constantOf);
  const highest = test.operator === "<" ? limit - 1 : test.operator === "<=" ? limit : NaN;
  const isRegular = [stepped, test.operands[0], sum.operands[0]].every(isCounter) && stride > 0;
  return isRegular && [lowest, highest, stride].every(Number.isInteger) ? [counter.slot, [lowest, highest]] : undefined;
}

/** `turret` for `turret0`; undefined for a name that does not end in a number. */
export function stemOf({ name }: Slot): string | undefined {
  return /^(.*?[^\d_])_*\d+$/.exec(name)?.[1];
}

/** The last of the slots from `base` on that pass the test. */
function runEnd(slots: readonly Slot[], base: Slot, belongs: (slot: Slot) => boolean): number {
  const stop = slots.findIndex((slot) => slot.index > base.index && !belongs(slot));
  return (stop < 0 ? slots.length : stop) - 1;
}

/** The last of the slots that are named and declared like `base`, as `turret0` to `turret3` are. */
export function familyEnd(slots: readonly Slot[], base: Slot): number {
  const stem = (stemOf(base) ?? base.name).toLowerCase();
  return runEnd(slots, base, (slot) => slot.type === base.type && stemOf(slot)?.toLowerCase() === stem);
}

export function reachOf(slots: readonly Slot[], base: Slot, index: Term, counters: Counters): Reach {
  const interval = intervalOf(index, counters);
  const [first = -1, last = -1] = interval?.map((offset) => base.index + Math.trunc(offset)) ?? [];
  if (first >= 0 && first <= last && last < slots.length) return { first, last, proved: true };
  const isFamily = familyEnd(slots, base) > base.index || base.type !== "int";
  const belongs = (slot: Slot): boolean => (isFamily ? slot.type === base.type : isDeclared(slot));
  return { first: base.index, last: runEnd(slots, base, belongs), proved: false, overruns: last >= slots.length };
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { SharedSet } from "../../src/ir/shared-set.js";

const ITEMS = Array.from({ length: 20 }, (_, item) => item);

test("every version of a shared set holds what a copied set would, and is new only if it differs", () => {
  const step = fc.tuple(fc.constantFrom("with", "with", "without", "meet"), fc.nat(), fc.nat());
  const holds = (steps: (readonly [string, number, number])[]) => {
    const versions = [{ set: SharedSet.empty<number>(), items: [] as number[] }];
    for (const [verb, first, second] of steps) {
      const [old, other] = [
        versions.at(-1 - (first % Math.min(3, versions.length)))!,
        versions[second % versions.length]!,
      ];
      const item = second % ITEMS.length;
      const stays = (one: number) =>
        verb === "meet"
          ? old.items.includes(one) && other.items.includes(one)
          : one === item
            ? verb === "with"
            : old.items.includes(one);
      const made = { set: verb === "meet" ? old.set.meet(other.set) : old.set[verb](item), items: ITEMS.filter(stays) };
      expect(made.set === old.set).toBe(made.items.length === old.items.length);
      versions.push(made);
    }
    for (const { set, items } of versions) expect(ITEMS.filter((item) => set.has(item))).toEqual(items);
  };
  fc.assert(fc.property(fc.array(step, { minLength: 40, maxLength: 80 }), holds), { seed: 18, numRuns: 50 });
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fixed, int, seededRandom } from "../../src/runtime/core/numbers.js";
import { Scheduler } from "../../src/runtime/core/scheduler.js";
import { copy, orDiscard, sameValue } from "../../src/runtime/core/values.js";

describe("the scheduler", () => {
  it("runs actions by due time and then by arrival, bar the cancelled", () => {
    const entries = fc.array(fc.record({ due: fc.nat(8), cancelled: fc.boolean() }), { maxLength: 40 });
    const property = fc.property(entries, (planned) => {
      const scheduler = new Scheduler();
      const ran: number[] = [];
      planned
        .map(({ due }, index) => scheduler.at(due, () => ran.push(index)))
        .forEach((timer, index) => planned[index]!.cancelled && timer.cancel());
      scheduler.runDue(8);
      const kept = [...planned.keys()].filter((index) => !planned[index]!.cancelled);
      expect(ran).toEqual(kept.sort((a, b) => planned[a]!.due - planned[b]!.due));
      expect(scheduler.nextDue).toBe(Infinity);
    });
    fc.assert(property, { seed: 1 });
  });

  it("stops the clock at each action when it advances", () => {
    const scheduler = new Scheduler();
    const times: number[] = [];
    scheduler.after(5, () => scheduler.after(7, () => times.push(scheduler.now)));
    scheduler.advanceTo(50);
    expect([...times, scheduler.now]).toEqual([12, 50]);
  });
});

it.each([
  [0.0625, 3, "0.062"],
  [0.1875, 3, "0.188"],
  [2.5, 0, "2"],
  [-0, 2, "-0.00"],
  [2 ** 70, 1, "1180591620717411303424.0"],
])("prints %d with %d decimals as C does", (value, decimals, text) => expect(fixed(value, decimals)).toBe(text));

it("truncates as x86 does", () => expect([-2.9, 3e9, NaN].map(int)).toEqual([-2, -2147483648, -2147483648]));

it("repeats its random numbers for one seed", () => {
  const [a, b, c] = [1, 1, 2].map((seed) => seededRandom(seed)());
  expect([a === b, a === c]).toEqual([true, false]);
});

it("copies structs and shares objects", () => {
  const original = { list: [{ n: 1 }], owner: new Map() };
  const duplicate = copy(original);
  expect(sameValue(original, duplicate)).toBe(true);
  duplicate.list[0]!.n = 2;
  expect([original.list[0]!.n, duplicate.owner === original.owner]).toEqual([1, true]);
});

it("drops a write through null", () => {
  const nobody = null as { inner: { n: number } } | null;
  expect((orDiscard(nobody).inner.n += 2)).toBe(2);
});

import * as arrays from "../../runtime/unreal/arrays.js";
import type { Watchdog } from "../watchdog.js";

type Growing = (array: unknown[], ...rest: never[]) => unknown;

/** The runtime's functions that lengthen an array, each asking first. One index can be enough to fill the memory. */
export function guardedArrays(watchdog: Watchdog): object {
  const guard =
    (grow: Growing, lengthAfter: (before: number, first: number, second: number) => number) =>
    (array: unknown[], ...rest: never[]): unknown => {
      if (Array.isArray(array))
        watchdog.checkArray(lengthAfter(array.length, rest[0] ?? 0, rest[1] ?? 0), array.length);
      return grow(array, ...rest);
    };
  const reaching = (_: number, index: number): number => index + 1;
  const oneMore = (before: number): number => before + 1;
  return {
    put: guard(arrays.put, reaching),
    slot: guard(arrays.slot, reaching),
    refAt: guard(arrays.refAt, reaching),
    resize: guard(arrays.resize, (_, length) => length),
    insert: guard(arrays.insert, (before, _, count) => before + count),
    add: guard(arrays.add, (before, count) => before + count),
    addItem: guard(arrays.addItem, oneMore),
    insertItem: guard(arrays.insertItem, oneMore),
  };
}

import { at, put, putInField } from "../../runtime/mohaa/arrays.js";
import { objectIn } from "../../runtime/mohaa/object.js";
import { ScriptArray, type Value } from "../../runtime/mohaa/values.js";
import type { Watchdog } from "../watchdog.js";

/** The runtime's functions that add to an array, each looking afterwards at the one that it added to. */
export function guardedArrays(watchdog: Watchdog): object {
  const check = (container: Value, keysThenValue: readonly Value[]): void => {
    if (!(container instanceof ScriptArray)) return;
    const array = keysThenValue.length > 2 ? at(container, ...keysThenValue.slice(0, -2)) : container;
    if (array instanceof ScriptArray) watchdog.checkArray(array.entries.size, array.entries.size - 1);
  };
  return {
    put(container: Value, ...keysThenValue: Value[]): Value {
      const changed = put(container, ...keysThenValue);
      check(changed, keysThenValue);
      return changed;
    },
    putInField(owner: Value, name: string, ...keysThenValue: Value[]): void {
      putInField(owner, name, ...keysThenValue);
      const holder = objectIn(owner);
      if (holder && !holder.type.getters.has(name)) check(holder.read(name), keysThenValue);
    },
  };
}

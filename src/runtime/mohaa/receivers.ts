import { warn } from "./context.js";
import { objectIn, type ScriptObject } from "./object.js";
import { obj } from "./scopes.js";
import { itemsIn, referentOf, ScriptArray, settled, type Value } from "./values.js";

/** The objects that a command goes to. Those of a const array or a list get it last first. */
export function receiversIn(stored: Value, command: string): ScriptObject[] {
  const value = settled(stored);
  const items = value instanceof ScriptArray ? [...value.entries.values()] : itemsIn(value)?.toReversed();
  return (items ?? [value]).flatMap((item) => {
    const listener = obj(item);
    const object = objectIn(listener);
    if (!object && itemsIn(listener)) return receiversIn(listener, command);
    return object ?? warn(`\`${command}\` was sent to ${String(referentOf(listener))}`) ?? [];
  });
}

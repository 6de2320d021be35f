import { definitionOf, readField, writeField } from "./definition.js";
import { toInt, toText, toVector, type Value } from "./values.js";

/**
 * COG has no arrays: `a[i]` is the symbol `i` places after `a`. This is that view of a cog's fields. With `uniform`,
 * values take the kind that the first field has, as its static type promises.
 */
export function neighbours(
  cog: object,
  fields: readonly string[],
  first: string,
  uniform: boolean,
  warn: (message: string) => void,
): Value[] {
  const slots = definitionOf(cog.constructor).slots ?? fields.filter((name) => !Array.isArray(Reflect.get(cog, name)));
  const start = slots.indexOf(first);
  const slotAt = (key: string | symbol): string | number | undefined => {
    if (typeof key === "symbol" || !/^-?\d+$/.test(key)) return undefined;
    const slot = slots[start + Number(key)];
    if (slot === undefined) warn(`${first}[${key}] is outside the script's symbols`);
    return slot ?? 0;
  };
  return new Proxy<Value[]>([], {
    get(target, key): unknown {
      const slot = slotAt(key);
      if (slot === undefined) return Reflect.get(target, key);
      const value = typeof slot === "string" ? readField(cog, slot) : slot;
      return uniform ? like(readField(cog, first), value) : value;
    },
    set(_target, key, value: Value): boolean {
      const slot = slotAt(key);
      if (typeof slot === "string") writeField(cog, slot, uniform ? like(readField(cog, slot), value) : value);
      return true;
    },
  });
}

function like(model: Value, value: Value): Value {
  if (typeof model === typeof value) return value;
  return typeof model === "number" ? toInt(value) : typeof model === "string" ? toText(value) : toVector(value);
}

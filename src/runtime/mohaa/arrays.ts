import { f32 } from "../core/numbers.js";
import { cannotCast, castFloat, castInt } from "./casts.js";
import { logged, running, ScriptError } from "./context.js";
import { objectIn } from "./object.js";
import { obj } from "./scopes.js";
import {
  Char,
  ConstArray,
  float,
  isListener,
  isVector,
  itemsIn,
  ScriptArray,
  settled,
  toText,
  unwrapped,
  type Listener,
  type Value,
} from "./values.js";

const AXES = ["x", "y", "z"] as const;

function keyOf(stored: Value): number | string | Listener {
  const key = settled(stored);
  if (typeof key === "string" || isListener(key) || (typeof key === "number" && Number.isInteger(key))) return key;
  return cannotCast(key, "the key of an array");
}

/** The place from 0 of a key that counts from `first`. */
function placeOf(key: Value, length: number, first = 0): number {
  const index = castInt(key);
  if (index < first || index >= length + first) throw new ScriptError(`index ${index} is out of range`);
  return index - first;
}

function element(stored: Value, key: Value): Value {
  const container = settled(stored);
  if (container === undefined) return undefined;
  if (container instanceof ScriptArray) return container.entries.get(keyOf(key));
  if (typeof container === "string") return new Char(container.charAt(placeOf(key, container.length)));
  if (isVector(container)) return float(container[AXES[placeOf(key, 3)] ?? "x"]);
  // One entity is a list of itself.
  const items =
    itemsIn(container) ??
    (container === null || isListener(container) ? [container] : cannotCast(container, "an array"));
  return items[placeOf(key, items.length, 1)];
}

/** `container[key]`, with a key for each pair of brackets. A const array or a list gives itself for a bad index. */
export function at(container: Value, ...keys: Value[]): Value {
  const step = (outer: Value, key: Value): Value => logged(() => element(outer, key), itemsIn(settled(outer)) && outer);
  return unwrapped(keys.reduce(step, container));
}

function withElement(stored: Value, [key, ...deeper]: readonly Value[], last: Value): Value {
  const found = settled(stored);
  const container = found === undefined ? new ScriptArray() : found;
  const value = deeper.length > 0 ? withElement(element(container, key), deeper, last) : settled(last);
  if (container instanceof ScriptArray) {
    if (value === undefined) container.entries.delete(keyOf(key));
    else container.entries.set(keyOf(key), value);
    running.game?.onElementSet?.(container.entries.size);
    return container;
  }
  if (container instanceof ConstArray) {
    container.items[placeOf(key, container.items.length, 1)] = value;
    return container;
  }
  if (isVector(container)) return { ...container, [AXES[placeOf(key, 3)] ?? "x"]: f32(castFloat(value)) };
  if (typeof container !== "string") return cannotCast(container, "an array");
  const index = placeOf(key, container.length);
  const isCharacter = value instanceof Char || (typeof value === "string" && value.length === 1);
  return (
    container.slice(0, index) +
    (isCharacter ? toText(value) : cannotCast(value, "a character")) +
    container.slice(index + 1)
  );
}

/** `container[key] = value`. Assign the result back: NIL becomes an array, and strings and vectors are copied. */
export function put(container: Value, ...keysThenValue: Value[]): Value {
  return logged(() => withElement(container, keysThenValue.slice(0, -1), keysThenValue.at(-1)), container);
}

/** `owner.name[key] = value`. If the field is the engine's, that changes a copy, and so nothing. */
export function putInField(owner: Value, name: string, ...keysThenValue: Value[]): void {
  const holder = obj(owner);
  const changed = put(holder[name], ...keysThenValue);
  if (!objectIn(holder)?.type.getters.has(name)) holder[name] = changed;
}

/** `.size`. */
export function sizeOf(stored: Value): number {
  const value = settled(stored);
  if (value === undefined || value === null) return value === null ? 0 : -1;
  return value instanceof ScriptArray
    ? value.entries.size
    : typeof value === "string"
      ? value.length
      : (itemsIn(value)?.length ?? 1);
}

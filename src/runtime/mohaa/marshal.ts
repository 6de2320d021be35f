import { f32 } from "../core/numbers.js";
import { ZERO } from "../core/vector.js";
import { cannotCast, castBool, castFloat, castVector } from "./casts.js";
import type { Kind } from "./classes.js";
import { currentThread } from "./context.js";
import { obj } from "./scopes.js";
import { Char, ConstArray, float, isListener, itemsIn, numberIn, settled, toText, type Value } from "./values.js";

// Between the values of scripts and those of a host, which has plain numbers, booleans and arrays.

export function toHostValue(stored: Value): unknown {
  const value = settled(stored);
  return numberIn(value) ?? itemsIn(value)?.map(toHostValue) ?? (value instanceof Char ? value.character : value);
}

/** Converts an argument as the game does, or throws a `ScriptError`. */
export function toHost(stored: Value, kind: Kind = "any"): unknown {
  const value = settled(stored);
  switch (kind) {
    // Some commands that declare an int read a float, so nothing is cut off here.
    case "int":
    case "float":
      return castFloat(value);
    case "bool":
      return castBool(value);
    case "string":
      return toText(value);
    case "vector":
      return castVector(value);
    case "entity": {
      const entity = typeof value === "string" ? settled(obj(value)) : value;
      return entity === null || (isListener(entity) && !itemsIn(entity)) ? entity : cannotCast(entity, "an entity");
    }
    case "label":
      return currentThread().game.callback(value);
    case "any":
      return toHostValue(value);
  }
}

const ZEROS: Partial<Record<Kind, Value>> = {
  int: 0,
  float: float(0),
  bool: 0,
  string: "",
  vector: ZERO,
  entity: null,
};

/** What the host leaves undefined is the zero of its kind. */
export function fromHost(value: unknown, kind: Kind = "any"): Value {
  if (value === undefined) return ZEROS[kind];
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "number") return kind === "float" ? float(value) : Number.isInteger(value) ? value : f32(value);
  if (Array.isArray(value)) return new ConstArray(value.map((item) => fromHost(item)));
  return typeof value === "function" ? undefined : (value as Value);
}

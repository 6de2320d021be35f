import type { Datum } from "../../port/arithmetic.js";
import type { Quantity } from "../../port/quantities.js";
import type { Triple } from "../../engines/units.js";
import { UNREAL_UNITS } from "../../engines/unreal/units.js";
import { toWorld } from "../../levels/unreal/brushes.js";
import { vec, type Vector } from "../../runtime/core/vector.js";
import {
  descriptionOf,
  PathName,
  ScriptObject,
  type ClassOf,
  type Natives,
  type Rotator,
} from "../../runtime/unreal/index.js";

export type Class = ClassOf<ScriptObject>;
export type Maybe = ScriptObject | null;

/** A later table wins. */
export function mergedNatives(...tables: readonly Natives[]): Natives {
  const all: Record<string, Natives[string]> = {};
  for (const [name, table] of tables.flatMap((each) => Object.entries(each))) all[name] = { ...all[name], ...table };
  return all;
}

export function isSet(object: object, flag: string): boolean {
  return Boolean(Reflect.get(object, flag));
}

export function numberOf(object: object, field: string): number {
  return Number(Reflect.get(object, field) ?? 0);
}

function isRotator(value: unknown): value is Rotator {
  return typeof value === "object" && value !== null && "Yaw" in value;
}

/** A script's value, other than an actor, as a rule wants it. */
export function datumOf(value: unknown, quantity: Quantity): Datum {
  if (value instanceof ScriptObject) return PathName(value);
  if (typeof value === "function") return descriptionOf(value as ClassOf<ScriptObject>).name;
  if (isRotator(value)) return { x: value.Pitch, y: value.Yaw, z: value.Roll };
  if (value !== null && value !== undefined) return value as Datum;
  if (quantity === "position" || quantity === "angles") return vec(0, 0, 0);
  return quantity === "bool" ? false : quantity === "int" || quantity === "float" ? 0 : "";
}

export function rotatorOf({ x, y, z }: Triple): Rotator {
  return { Pitch: Math.round(x) | 0, Yaw: Math.round(y) | 0, Roll: Math.round(z) | 0 };
}

/** What a rule gave, other than an entity, as a script holds it. `like` is a value of the type that is wanted. */
export function scriptValue(value: Datum, like?: unknown): unknown {
  if (typeof value !== "object" || value === null) return typeof value === "number" ? Math.fround(value) : value;
  const triple = value as Triple;
  return isRotator(like) ? rotatorOf(triple) : vec(triple.x, triple.y, triple.z);
}

export function isGone(value: unknown): boolean {
  return value instanceof ScriptObject && isSet(value, "bDeleteMe");
}

/** A vector or a rotator of a script, in the world's terms. */
export function worldTriple(value: unknown, quantity: "position" | "angles" = "position"): Triple {
  return toWorld(datumOf(value, quantity) as Triple, quantity);
}

export function scriptVector({ x, y, z }: Triple, unit = UNREAL_UNITS.metresPerUnit): Vector {
  return vec(x / unit + 0, 0 - y / unit, z / unit + 0);
}

/** Turns a field into a view of something else. Without `read` it keeps what was written. */
export function bindField(
  object: object,
  name: string,
  {
    read,
    write,
  }: { read?: ((stored: unknown) => unknown) | undefined; write?: ((value: unknown) => void) | undefined },
): void {
  if (!(name in object)) return;
  let stored: unknown = Reflect.get(object, name);
  // A script changes a rotator in place.
  const watched = (value: unknown): unknown =>
    write && isRotator(value)
      ? new Proxy(value, { set: (own, part, number) => Reflect.set(own, part, number) && (write(own), true) })
      : value;
  Object.defineProperty(object, name, {
    configurable: true,
    enumerable: true,
    get: () => watched(read ? read(stored) : isGone(stored) ? null : stored),
    set(value: unknown) {
      stored = value;
      write?.(value);
    },
  });
}

/** Leaves each field with the value that it has now. */
export function unbindFields(object: object): void {
  for (const [name, value] of Object.entries(object) as [string, unknown][])
    Object.defineProperty(object, name, { value, writable: true });
}

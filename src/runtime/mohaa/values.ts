import { f32, fixed } from "../core/numbers.js";
import type { Vector } from "../core/vector.js";

/**
 * Anything a script can hold. NIL is `undefined` and NULL is `null`. A whole `number` is an int and any other a float,
 * so a float that happens to be whole is wrapped: see `float`.
 */
export type Value =
  undefined | null | number | string | WholeFloat | Char | Vector | Listener | ScriptArray | ConstArray | Pending;

/** An object, with any fields that scripts care to give it. It may also stand for NULL, or for a list of entities. */
export interface Listener {
  [field: string]: Value;
}

export class WholeFloat {
  readonly whole: number;

  constructor(whole: number) {
    this.whole = whole;
  }

  toString(): string {
    return fixed(this.whole, 3);
  }
}

/** A float as a `Value`. NaN is how a command that gives floats says that it failed, so that becomes NIL. */
export function float(value: number): number | WholeFloat | undefined {
  // A field that is typed as a float may hold something else, and then gives a view of that.
  if (typeof value === "object") return value;
  const single = f32(value);
  return Number.isInteger(single) ? new WholeFloat(single) : Number.isNaN(single) ? undefined : single;
}

/** An element of a string. */
export class Char {
  readonly character: string;

  constructor(character: string) {
    this.character = character;
  }

  toString(): string {
    return this.character;
  }
}

export class ScriptArray {
  readonly entries = new Map<number | string | Listener, Value>();
}

/** `a::b::c`. Scripts count its items from 1. */
export class ConstArray {
  readonly items: Value[];

  constructor(items: Value[]) {
    this.items = items;
  }
}

export function constArray(...items: Value[]): ConstArray {
  return new ConstArray(items.map(unwrapped));
}

/** The result of a thread that has not ended yet. Wherever it is stored, it turns into that result in time. */
export class Pending {
  outcome: { readonly value: Value } | undefined;

  [Symbol.toPrimitive](): unknown {
    return primitiveOf(this);
  }
}

/** What `value == "word"` compares: the text of whatever has one, as in the game. */
export function primitiveOf(stored: Value): string | undefined {
  const value = settled(stored);
  return value === undefined || value instanceof Pending ? undefined : String(value);
}

/** What stands behind a `Listener`. */
export interface Referent {
  /** It was removed, or never was an object. */
  readonly isNull: boolean;
  /** The entities of a list. */
  readonly members?: readonly Listener[] | undefined;
  /** It is only a view of this value. */
  readonly wrapped?: { readonly value: Value };
  toString(): string;
}

/** What a `Listener` answers with its referent. A WeakMap would take longer to fill than a thread does to run. */
export const REFERENT = Symbol("referent");

export function referentOf(value: unknown): Referent | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const referent = (value as { [REFERENT]?: Referent })[REFERENT];
  // A proxy of the host's may answer anything with a function.
  return typeof referent === "object" ? referent : undefined;
}

export function isListener(value: unknown): value is Listener {
  return referentOf(value) !== undefined;
}

export function isVector(value: Value): value is Vector {
  return typeof value === "object" && value !== null && !isListener(value) && "z" in value;
}

/** The value itself, for a wrapper or for the result of a thread that has ended. */
export function unwrapped(value: Value): Value {
  if (typeof value !== "object" || value === null) return value;
  const referent = referentOf(value);
  const inner = referent ? referent.wrapped : value instanceof Pending ? value.outcome : undefined;
  return inner ? unwrapped(inner.value) : value;
}

/** What a stored value has become by now: objects get removed, and threads end. */
export function settled(stored: Value): Value {
  if (typeof stored !== "object" || stored === null) return stored;
  const referent = referentOf(stored);
  const inner = referent ? referent.wrapped : stored instanceof Pending ? stored.outcome : undefined;
  return inner ? settled(inner.value) : referent?.isNull ? null : stored;
}

/** The number in an int or a float. */
export function numberIn(value: Value): number | undefined {
  if (typeof value === "number") return Number.isInteger(value) ? value : f32(value);
  return value instanceof WholeFloat ? value.whole : undefined;
}

/** The items of a const array or of a list of entities. */
export function itemsIn(value: Value): readonly Value[] | undefined {
  return value instanceof ConstArray ? value.items : referentOf(value)?.members;
}

export function typeName(stored?: Value): string {
  const value = settled(stored);
  if (value === undefined) return "none";
  if (typeof value === "string") return "string";
  if (numberIn(value) !== undefined) return Number.isInteger(value) ? "int" : "float";
  if (value instanceof Char) return "char";
  if (value instanceof ConstArray) return "const array";
  if (value instanceof ScriptArray || itemsIn(value)) return "array";
  return value instanceof Pending ? "pointer" : isVector(value) ? "vector" : "listener";
}

/** A value as `print` shows it. */
export function toText(stored: Value): string {
  const value = settled(stored);
  if (typeof value === "string") return value;
  if (typeof value === "number") return Number.isInteger(value) ? String(value) : fixed(f32(value), 3);
  if (value === undefined || value === null) return value === null ? "NULL" : "NIL";
  if (value instanceof WholeFloat || value instanceof Char) return value.toString();
  if (isVector(value)) return `( ${[value.x, value.y, value.z].map((part) => fixed(part, 3)).join(" ")} )`;
  return isListener(value) && !itemsIn(value) ? String(referentOf(value)) : `Type: '${typeName(value)}'`;
}

/** Floats that differ by less than this are equal. */
export const TOLERANCE = 0.0001;

export function isTrue(stored: Value): boolean {
  const value = settled(stored);
  const number = numberIn(value);
  return number === undefined ? Boolean(value) : Math.abs(number) >= TOLERANCE;
}

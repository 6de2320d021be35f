import { f32 } from "../core/numbers.js";
import { at, put, sizeOf } from "./arrays.js";
import { warn } from "./context.js";
import {
  numberIn,
  primitiveOf,
  REFERENT,
  referentOf,
  settled,
  TOLERANCE,
  toText,
  typeName,
  unwrapped,
  type Listener,
  type Referent,
  type Value,
} from "./values.js";

// A view gives JavaScript's own syntax the game's meaning, whatever the value behind it is, NIL included. To the
// runtime's operators and commands it is still that value. So a type that was inferred need not hold for every input.

/** Where a view keeps its value. */
export interface Cell {
  value: Value;
}

/** Whatever a script indexes: an array, a const array, a list of entities, a text or a vector. */
export interface Elements {
  [key: string]: Value;
  readonly size: number;
}

const TRAPS: ProxyHandler<View> = {
  get(view, name) {
    if (typeof name === "string") return view.read(name);
    if (name === REFERENT) return view;
    return name === Symbol.toPrimitive ? (hint: string): unknown => primitiveFor(view.wrapped.value, hint) : undefined;
  },
  set(view, name, value: Value) {
    view.write(String(name), unwrapped(value));
    return true;
  },
};

export class View implements Referent {
  readonly isNull = false;
  readonly wrapped: Cell;
  /** What scripts hold. */
  readonly proxy: object = new Proxy(this, TRAPS);
  readonly #store: ((changed: Value) => void) | undefined;

  /** `store` hears of each assignment to an element, since that makes a new array of NIL. */
  constructor(cell: Cell, store?: (changed: Value) => void) {
    this.wrapped = cell;
    this.#store = store;
  }

  read(name: string): unknown {
    return name === "size" ? sizeOf(this.wrapped.value) : at(this.wrapped.value, keyIn(name));
  }

  write(name: string, value: Value): void {
    this.put(keyIn(name), value);
  }

  put(...keysThenValue: Value[]): void {
    const changed = put(this.wrapped.value, ...keysThenValue);
    this.wrapped.value = changed;
    this.#store?.(changed);
  }

  toString(): string {
    return toText(this.wrapped.value);
  }
}

/** JavaScript has turned an index into a text. */
export function isIndex(name: string): boolean {
  return name < ":" && /^(?:0|-?[1-9]\d*)$/.test(name);
}

function keyIn(name: string): number | string {
  return isIndex(name) ? Number(name) : name;
}

/** The number that compares with every int as the game's float does, which has a tolerance. */
function snapped(number: number): number {
  const whole = Math.round(number);
  return Math.abs(f32(number - whole)) < TOLERANCE ? whole : number;
}

/** What a template shows, what `<` compares with an int, and what `==` compares with an int or a word. */
function primitiveFor(stored: Value, hint: string): number | string | undefined {
  const value = settled(stored);
  if (hint === "string") return toText(value);
  const number = numberIn(value);
  if (number !== undefined) return snapped(number);
  if (hint === "number") {
    const shown = value === undefined || value === null ? toText(value) : `this ${typeName(value)}`;
    return warn(`${shown} cannot be compared with a number`);
  }
  const text = primitiveOf(value);
  const seemsNumber = !Number.isNaN(Number(text));
  return !seemsNumber || (typeof value === "string" && isIndex(value)) ? text : undefined;
}

/** Any value as something that has elements and a `size`. Assigning an element of NIL makes it an array. */
export function asArray(value: Value): Elements {
  return new View({ value: unwrapped(value) }).proxy as Elements;
}

/** `list[key] = value` on a view, for keys that JavaScript's brackets cannot take. */
export function putIn(list: Listener, ...keysThenValue: Value[]): void {
  const view = referentOf(list);
  if (view instanceof View) view.put(...keysThenValue);
  else put(list, ...keysThenValue);
}

/** A number as it is. Anything else stays what it is, in a view that compares with an int as the game would. */
export function asNumber(stored: Value): number {
  const value = unwrapped(stored);
  const isPlain = typeof value === "number" && (Number.isInteger(value) || !Number.isInteger(snapped(f32(value))));
  return isPlain ? value : (asArray(value) as unknown as number);
}

/** Like `asNumber`, where floats are usual. `float` turns the result into the value again. */
export function asFloat(stored: Value): number {
  const value = unwrapped(stored);
  const number = Number.isInteger(value) ? undefined : numberIn(value);
  return number !== undefined && snapped(number) === number ? number : (asArray(value) as unknown as number);
}

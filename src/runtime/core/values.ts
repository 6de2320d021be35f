/** `&&` for languages that always evaluate both sides. */
export function both(left: unknown, right: unknown): boolean {
  return Boolean(left && right);
}

/** `||` for languages that always evaluate both sides. */
export function either(left: unknown, right: unknown): boolean {
  return Boolean(left || right);
}

/** Names compare without regard to case. */
export function sameName(a: string, b: string): boolean {
  return a === b || a.toLowerCase() === b.toLowerCase();
}

function isStruct(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Copies structs and arrays at every depth. Instances of classes are references, and stay shared. */
export function copy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copy) as T;
  if (!isStruct(value)) return value;
  const result: Record<string, unknown> = { ...value };
  for (const key in result) if (typeof result[key] === "object") result[key] = copy(result[key]);
  return result as T;
}

/** Compares structs and arrays member by member. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((x, i) => sameValue(x, b[i]));
  return isStruct(a) && isStruct(b) ? Object.keys(a).every((key) => sameValue(a[key], b[key])) : a === b;
}

/** A fixed array, with a fresh value in each place. */
export function filled<T>(length: number, element: T): T[] {
  return Array.from({ length }, () => copy(element));
}

/** A variable that a function can assign for its caller. */
export interface Ref<T> {
  value: T;
}

export function ref<T>(value: T): Ref<T> {
  return { value };
}

/** A reference to a field or an element. */
export function refTo<Owner, Key extends keyof Owner>(owner: Owner, key: Key): Ref<Owner[Key]> {
  return refBy(
    () => owner[key],
    (value) => (owner[key] = value),
  );
}

export function refBy<T>(get: () => T, set: (value: T) => unknown): Ref<T> {
  return {
    get value(): T {
      return get();
    },
    set value(value: T) {
      set(value);
    },
  };
}

/** Changes a place that may be evaluated only once, and gives the new value. */
export function update<T>(place: Ref<T>, change: (old: T) => T): T {
  return (place.value = change(place.value));
}

/** Like `update`, but gives the old value, as `x++` does. */
export function exchange<T>(place: Ref<T>, change: (old: T) => T): T {
  const old = place.value;
  place.value = change(old);
  return old;
}

const nowhere: object = new Proxy(
  {},
  { get: (_target, key) => (key === Symbol.toPrimitive ? (): number => 0 : nowhere), set: () => true },
);

/** For writing through a reference that may be null, where the engine drops the write. */
export function orDiscard<T>(target: T | null | undefined): T {
  return target ?? (nowhere as T);
}

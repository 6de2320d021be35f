import { copy, refBy, sameName, sameValue, type Ref } from "../core/values.js";
import type { Items } from "./calls.js";
import type { Delegate } from "./delegates.js";

// Dynamic arrays. A write through None hands `put` and `slot` something that is not an array, and is dropped.
// A read through None hands over `undefined`, which is as good as empty.

/** The zero of an array's elements, or the function that makes one. */
export type Zero<T> = NoInfer<T> | (() => NoInfer<T>);

function fresh<T>(zero: Zero<T>): T {
  return typeof zero === "function" ? (zero as () => T)() : copy(zero);
}

/** An index of a fixed array, moved into range as the engine moves it. */
export function bounded(index: number, length: number): number {
  return index < 0 ? 0 : index < length ? index : length - 1;
}

/** Reading past the end gives zero. */
export function at<T>(array: readonly T[] | undefined, index: number, zero: Zero<T>): T {
  return array && index >= 0 && index < array.length ? (array[index] as T) : fresh(zero);
}

/** Writing past the end makes the array grow. */
export function put<T>(array: T[], index: number, zero: Zero<T>, value: NoInfer<T>): T {
  if (index > array.length) resize(array, index, zero);
  if (index >= 0) array[index] = value;
  return value;
}

/** An element of which a part is about to be written. */
export function slot<T>(array: T[] | undefined, index: number, zero: Zero<T>): T {
  if (array && index >= array.length) resize(array, index + 1, zero);
  return at(array, index, zero);
}

export function refAt<T>(array: T[], index: number, zero: Zero<T>): Ref<T> {
  return refBy(
    () => slot(array, index, zero),
    (value) => put(array, index, zero, value),
  );
}

export function resize<T>(array: T[], length: number, zero: Zero<T>): void {
  if (!Array.isArray(array) || length < 0) return;
  while (array.length < length) array.push(fresh(zero));
  array.length = length;
}

export function insert<T>(array: T[], index: number, count: number, zero: Zero<T>): void {
  if (index < 0 || index > array.length || count <= 0) return;
  const tail = array.splice(index);
  resize(array, index + count, zero);
  for (const item of tail) array.push(item);
}

export function remove(array: unknown[], index: number, count: number): void {
  if (index >= 0) array.splice(index, count);
}

/** Gives the index of the first new element, as `addItem` does. */
export function add<T>(array: T[], count: number, zero: Zero<T>): number {
  const { length } = array;
  resize(array, length + Math.max(0, count), zero);
  return length;
}

export function addItem<T>(array: T[], item: NoInfer<T>): number {
  return array.push(item) - 1;
}

export function insertItem<T>(array: T[], index: number, item: NoInfer<T>): number {
  if (index >= 0 && index <= array.length) array.splice(index, 0, item);
  return index;
}

function matches(a: unknown, b: unknown, areNames: boolean): boolean {
  return areNames ? sameName(String(a), String(b)) : sameValue(a, b);
}

/** Removes every match, and gives the index that the first had. */
export function removeItem<T>(array: T[], item: NoInfer<T>, areNames = false): number {
  const first = find(array, item, areNames);
  for (let index = array.length - 1; index >= 0; index--)
    if (matches(array[index], item, areNames)) array.splice(index, 1);
  return first;
}

export function find<T>(array: readonly T[] = [], item: NoInfer<T>, areNames = false): number {
  return array.findIndex((other) => matches(other, item, areNames));
}

export function findBy<T, Key extends keyof T>(
  array: readonly T[] = [],
  member: Key,
  value: NoInfer<T[Key]>,
  areNames = false,
): number {
  return array.findIndex((other) => matches(other[member], value, areNames));
}

/** `compare` is negative when its arguments are out of order. Many never give a positive answer, so that is not relied on. */
export function sort<T>(array: T[], compare: Delegate | null): void {
  const isOutOfOrder = (a: T, b: T): boolean => Number((compare as ((a: T, b: T) => unknown) | null)?.(a, b)) < 0;
  array.sort((a, b) => (isOutOfOrder(a, b) ? 1 : isOutOfOrder(b, a) ? -1 : 0));
}

/** UE3's `foreach` over an array: copies of the elements. */
export function* each<T>(array: readonly T[], index?: Ref<number>): Items<T> {
  for (let position = 0; position < array.length; position++) {
    if (index) index.value = position;
    yield copy(array[position] as T);
  }
}

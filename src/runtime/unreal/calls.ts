import { copy, ref, type Ref } from "../core/values.js";
import { innerStateOf } from "./inner-state.js";
import type { ScriptObject } from "./object.js";

/** What `foreach` runs over. */
export type Items<Item> = Iterable<Item>;

/** The engine trusts that an iterator's items suit the loop's variable. */
export function itemsAs<Item>(items: Items<unknown>): Items<Item> {
  return items as Items<Item>;
}

/** A value whose declaration was inferred as one type, and which the script uses as another. */
export function assume<Wanted>(value: Wanted | NonNullable<unknown> | null): Wanted {
  return value as Wanted;
}

/** Before UE3, a function works on a copy of its `out` argument, which is stored when it returns. */
export function copyBack<T, Result>(place: Ref<T>, call: (argument: Ref<T>) => Result): Result {
  const argument = ref(copy(place.value));
  const result = call(argument);
  place.value = argument.value;
  return result;
}

/** False while another `singular` function of the object is running. */
export function enterSingular(object: ScriptObject): boolean {
  const inner = innerStateOf(object);
  return !inner.inSingular && (inner.inSingular = true);
}

export function leaveSingular(object: ScriptObject): void {
  innerStateOf(object).inSingular = false;
}

export function assert(holds: boolean, where: string): void {
  if (!holds) throw new Error(`an assertion failed in ${where}`);
}

/** Stands for a statement that had an error, in a file that was written all the same. */
export function untranslated(reason: string): boolean {
  throw new Error(`this statement could not be converted: ${reason}`);
}

/** A value of an inferred struct, of which the defaults give only some members. */
export function amended<Struct>(value: Struct, members: NoInfer<Partial<Struct>>): Struct {
  return { ...value, ...members };
}

/** `new` in the games that have constructors. */
export function constructed<Made>(object: Made | null, construct: (made: Made) => void): Made | null {
  if (object) construct(object);
  return object;
}

import { fieldOf } from "./inner-state.js";

/** A function together with its object. The front end has checked its signature. */
export type Delegate = (...args: never[]) => unknown;

type FunctionName<T> = keyof T & string;

const bound = new WeakMap<object, Map<string, Delegate>>();

/** The same object and name always give the same delegate. A call finds the function of the object's state at that time. */
export function bind<T extends object>(object: T | null, name: FunctionName<T>): Delegate | null {
  if (!object) return null;
  const known = bound.get(object) ?? new Map<string, Delegate>();
  const delegate: Delegate =
    known.get(name) ??
    ((...args) => {
      const assigned = fieldOf<Delegate>(object, name);
      // A delegate that is assigned to itself runs its own body.
      const method = assigned === delegate ? fieldOf<Delegate>(Reflect.getPrototypeOf(object) ?? {}, name) : assigned;
      return method?.apply(object, args);
    });
  bound.set(object, known.set(name, delegate));
  return delegate;
}

/** A delegate is a method, which holds its own body. Assigning one hides that method on the one object. */
export function setDelegate<T extends object>(
  object: T | null,
  name: FunctionName<T>,
  delegate: Delegate | null,
): Delegate | null {
  if (object && delegate) Reflect.set(object, name, delegate);
  else if (object) Reflect.deleteProperty(object, name);
  return delegate;
}

export function delegateOf<T extends object>(object: T | null, name: FunctionName<T>): Delegate | null {
  return object && Object.hasOwn(object, name) ? (fieldOf<Delegate>(object, name) ?? null) : null;
}

/** Calls a variable of type `delegate<D>`. While that is None, `D`'s own body runs, if there is one. */
export function callDelegate<Result = void>(
  delegate: Delegate | null,
  args: readonly unknown[],
  zero?: Result,
  ownBody?: Delegate | null,
): Result {
  return ((delegate ?? ownBody)?.(...(args as never[])) ?? zero) as Result;
}

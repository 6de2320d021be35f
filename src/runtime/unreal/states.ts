import { sameName } from "../core/values.js";
import { lineageOf, parentOf, type ClassOf } from "./classes.js";
import type { ScriptObject } from "./object.js";

type Method<T> = (this: T, ...args: never[]) => unknown;
export type Entry<T = ScriptObject> = (this: T) => unknown;

export interface StateDefinition<T> {
  /** By default, the state of the same name in the parent class. */
  readonly parent?: string;
  /** The `auto` state. */
  readonly initial?: boolean;
  /** Functions that do nothing in this state. */
  readonly ignores?: readonly string[];
  readonly functions?: Readonly<Record<string, Method<T>>>;
  /** The state's code, cut at its labels. */
  readonly entries?: Readonly<Record<string, Entry<T>>>;
}

export interface State {
  readonly name: string;
  readonly owner: ClassOf<ScriptObject>;
  readonly definition: StateDefinition<ScriptObject>;
}

const declared = new WeakMap<object, Map<string, State>>();
const prototypes = new WeakMap<object, Map<State, object>>();

export function defineState<T extends ScriptObject>(
  owner: ClassOf<T>,
  name: string,
  definition: StateDefinition<NoInfer<T>>,
): void {
  const state = { name, owner, definition: definition as StateDefinition<ScriptObject> };
  declared.set(owner, (declared.get(owner) ?? new Map<string, State>()).set(name.toLowerCase(), state));
}

export function findState(kind: ClassOf<ScriptObject> | undefined, name: string): State | undefined {
  return kind && (declared.get(kind)?.get(name.toLowerCase()) ?? findState(parentOf(kind), name));
}

export function autoState(kind: ClassOf<ScriptObject>): State | undefined {
  const marked = lineageOf(kind)
    .flatMap((one) => [...(declared.get(one)?.values() ?? [])])
    .find(({ definition }) => definition.initial);
  return marked && findState(kind, marked.name);
}

/** The state and those that it extends, nearest first. */
export function chainOf(state: State | undefined): State[] {
  if (!state) return [];
  const { owner, name, definition } = state;
  const parent = definition.parent ?? name;
  return [state, ...chainOf(findState(sameName(parent, name) ? parentOf(owner) : owner, parent))];
}

export function isWithin(state: State | undefined, name: string): boolean {
  return chainOf(state).some((one) => sameName(one.name, name));
}

function ignore(): void {}

/** An object in a state has this prototype, so that an ordinary call finds the state's functions first. */
export function prototypeIn(kind: ClassOf<ScriptObject>, state: State | undefined): object {
  if (!state) return kind.prototype as object;
  const known = prototypes.get(kind) ?? new Map<State, object>();
  let prototype = known.get(state);
  if (!prototype) {
    const layers = chainOf(state)
      .reverse()
      .flatMap(({ definition: { ignores = [], functions = {} } }) => [
        Object.fromEntries(ignores.map((name) => [name, ignore])),
        functions,
      ]);
    prototype = Object.assign(Object.create(kind.prototype as object) as object, ...layers) as object;
    prototypes.set(kind, known.set(state, prototype));
  }
  return prototype;
}

function through<T extends object>(object: T, prototype: object): T {
  return new Proxy(object, { get: (_, name): unknown => (Reflect.get(prototype, name) as Method<T>).bind(object) });
}

/** For `Global.F()`: the object's functions as they are in no state. */
export function globalOf<T extends ScriptObject>(object: T): T {
  return through(object, object.Class.prototype);
}

/** For `Super.F()` in a state: the object's functions as they are in a state of one of its classes. */
export function inState<T extends ScriptObject>(object: T, kind: ClassOf<ScriptObject>, name: string): T {
  return through(object, prototypeIn(kind, findState(kind, name)));
}

import { sameName } from "../core/values.js";
import { innerStateOf } from "./inner-state.js";
import type { ScriptObject } from "./object.js";

export type Dialect = "ue1" | "ue2" | "ue3";

/** A class whose objects are `T`s. */
export type ClassOf<T extends ScriptObject> = new () => T;

export interface ReplicationRule<T> {
  readonly reliable: boolean;
  when(self: T): boolean;
  readonly members: readonly string[];
}

/** What a class declares beyond its code. Modifiers are in lower case, but for those of the class itself. */
export interface ClassDescription<T = ScriptObject> {
  readonly name: string;
  readonly package?: string;
  /** Said by Object alone. */
  readonly dialect?: Dialect;
  readonly within?: string;
  readonly implements?: readonly string[];
  readonly modifiers?: readonly string[];
  /** Its `#exec` lines. */
  readonly directives?: readonly string[];
  readonly variables?: Readonly<Record<string, readonly string[]>>;
  readonly functions?: Readonly<Record<string, readonly string[]>>;
  readonly replication?: readonly ReplicationRule<T>[];
}

const descriptions = new WeakMap<object, ClassDescription>();
/** The classes that descend from the Object that was loaded last, by name in lower case. */
let loaded = new Map<string, ClassOf<ScriptObject>>();

export function describe<T extends ScriptObject>(kind: ClassOf<T>, description: ClassDescription<NoInfer<T>>): void {
  if (description.dialect) loaded = new Map();
  descriptions.set(kind, description as ClassDescription);
  loaded.set(description.name.toLowerCase(), kind);
}

/** A class written in TypeScript need not describe itself. */
export function descriptionOf(kind: ClassOf<ScriptObject>): ClassDescription {
  return descriptions.get(kind) ?? { name: kind.name };
}

export function loadedClasses(): ReadonlyMap<string, ClassOf<ScriptObject>> {
  return loaded;
}

/** The classes that `work` loads, and the games that it makes, are kept apart from all others. */
export function withOwnClasses<Result>(work: () => Result): Result {
  const outer = loaded;
  loaded = new Map();
  try {
    return work();
  } finally {
    loaded = outer;
  }
}

export function parentOf(kind: ClassOf<ScriptObject>): ClassOf<ScriptObject> | undefined {
  const parent = Reflect.getPrototypeOf(kind);
  return parent === Function.prototype ? undefined : (parent as ClassOf<ScriptObject>);
}

export function lineageOf(kind: ClassOf<ScriptObject> | undefined): ClassOf<ScriptObject>[] {
  return kind ? [kind, ...lineageOf(parentOf(kind))] : [];
}

const namesOfKind = new WeakMap<object, ReadonlySet<string>>();

/** Whether the class is, extends or implements the one of this name. */
export function isKindNamed(kind: ClassOf<ScriptObject>, name: string): boolean {
  let names = namesOfKind.get(kind);
  if (!names) {
    const all = lineageOf(kind)
      .map(descriptionOf)
      .flatMap((one) => [one.name, ...(one.implements ?? [])]);
    namesOfKind.set(kind, (names = new Set(all.map((one) => one.toLowerCase()))));
  }
  return names.has(name.toLowerCase());
}

function implementsInterface(kind: ClassOf<ScriptObject>, wanted: ClassOf<ScriptObject>): boolean {
  const { name } = descriptionOf(wanted);
  return (
    isKindNamed(kind, name) &&
    lineageOf(kind).some((one) => descriptionOf(one).implements?.some((other) => sameName(other, name)))
  );
}

/** `T(object)`: None unless the object is a `T`. */
export function cast<T extends ScriptObject>(object: ScriptObject | null | undefined, kind: ClassOf<T>): T | null {
  if (!object) return null;
  const actual = object.Class;
  return object instanceof kind || implementsInterface(actual, kind) ? (object as T) : null;
}

/** `class<T>(value)`, where the value is a class or an object that stands for one. */
export function castClass<Kind extends ClassOf<ScriptObject>>(
  value: ScriptObject | ClassOf<ScriptObject> | null | undefined,
  base: Kind,
): Kind | null {
  const kind = typeof value === "function" ? value : value && innerStateOf(value).stands;
  return typeof kind === "function" && ClassIsChildOf(kind as Kind, base) ? (kind as Kind) : null;
}

export function ClassIsChildOf(kind: ClassOf<ScriptObject> | null, base: ClassOf<ScriptObject> | null): boolean {
  return kind !== null && base !== null && (kind === base || kind.prototype instanceof base);
}

/** Stands for a class that has not been loaded: no object is one, and any other use says what to do. */
function unloaded(name: string): ClassOf<ScriptObject> {
  function refuse(): never {
    throw new Error(`the class ${name} has not been loaded; import unreal-index.js before the game starts`);
  }
  Object.defineProperty(refuse, "name", { value: name });
  const get = (target: object, key: string | symbol): unknown =>
    typeof key === "symbol" || key in target ? Reflect.get(target, key) : refuse();
  return new Proxy(refuse, { get }) as ClassOf<ScriptObject>;
}

/** A table of classes. One that `fillTable` has not put there is looked for among those that have loaded. */
export function classTable<Table extends object>(): Table {
  const missing = new Map<string, ClassOf<ScriptObject>>();
  const get = (_: unknown, key: string | symbol): unknown => {
    const name = String(key).replace(/_$/, "");
    const kind = loaded.get(String(key).toLowerCase()) ?? loaded.get(name.toLowerCase()) ?? missing.get(name);
    return kind ?? missing.set(name, unloaded(name)).get(name);
  };
  return Object.create(new Proxy(Object.create(null) as object, { get })) as Table;
}

export function fillTable<Table extends object>(table: Table, classes: Partial<NoInfer<Table>>): void {
  Object.assign(table, classes);
}

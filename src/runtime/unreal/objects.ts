import { copy } from "../core/values.js";
import { ClassIsChildOf, descriptionOf, lineageOf, type ClassOf } from "./classes.js";
import { enumName } from "./conversions.js";
import { activeGame } from "./active-game.js";
import { innerStateOf, setField } from "./inner-state.js";
import { ScriptObject } from "./object.js";
import { PathName } from "./path-name.js";

/** The objects of one game that are not actors: each class's defaults, and assets. */
export class ObjectStore {
  readonly defaults = new Map<object, ScriptObject>();
  /** By path in lower case, or by the class or enum that they stand for. Scripts may give one path several classes. */
  readonly named = new Map<string | object, ScriptObject[]>();
  readonly #counts = new Map<string, number>();

  nextName(kind: ClassOf<ScriptObject>, separator: string): string {
    const { name } = descriptionOf(kind);
    const count = this.#counts.get(name) ?? 0;
    this.#counts.set(name, count + 1);
    return `${name}${separator}${count}`;
  }
}

function blank<T extends ScriptObject>(kind: ClassOf<T>): T {
  const object = new kind();
  object.defaultProperties();
  return object;
}

/** Copies values from one object to another, but leaves each its own subobjects and delegates. */
function copyValues(from: ScriptObject, to: ScriptObject): void {
  const parts = new Set<unknown>(innerStateOf(from).subobjects.values());
  for (const [key, value] of Object.entries(from) as [string, unknown][]) {
    const isOwnPart = Array.isArray(value) ? value.some((item) => parts.has(item)) : parts.has(value);
    const isDelegate = typeof value === "function" && !value.prototype;
    if (!isOwnPart && !isDelegate && key !== "Class") setField(to, key, copy(value));
  }
}

/** The object that holds `default.X` for a class. Objects made later start from what it holds then. */
export function defaultsOf<T extends ScriptObject>(holder: ClassOf<T> | T): T;
export function defaultsOf<T extends ScriptObject>(holder: ClassOf<T> | T | null): T | null;
export function defaultsOf(holder: ClassOf<ScriptObject> | ScriptObject | null): ScriptObject | null {
  if (!holder) return null;
  const kind = typeof holder === "function" ? holder : holder.Class;
  const { defaults } = activeGame().objects;
  const object = defaults.get(kind) ?? blank(kind);
  defaults.set(kind, object);
  return object;
}

/** The engine refuses to make an object of a class that is `within` another outside one of those. This makes one. */
function standInOuter(kind: ClassOf<ScriptObject>): ScriptObject | null {
  const game = activeGame();
  const within = lineageOf(kind)
    .map(descriptionOf)
    .find((description) => description.within)?.within;
  const outerKind = within === undefined ? undefined : game.classes.get(within.toLowerCase());
  if (!outerKind || ClassIsChildOf(kind, outerKind)) return null;
  return game.inLevel(instantiate(outerKind));
}

export function instantiate<T extends ScriptObject>(
  kind: ClassOf<T>,
  outer?: ScriptObject | null,
  name?: string,
  template?: ScriptObject | null,
): T {
  const { objects, dialect } = activeGame();
  const object = blank(kind);
  const model = template ?? objects.defaults.get(kind);
  if (model) copyValues(model, object);
  setField(object, "Outer", outer ?? standInOuter(kind));
  setField(object, "Name", name && name !== "None" ? name : objects.nextName(kind, dialect === "ue3" ? "_" : ""));
  return object;
}

/** `new(outer, name) kind (template)`. */
export function create<T extends ScriptObject>(
  kind: ClassOf<T> | null,
  outer?: ScriptObject | null,
  name?: string,
  template?: ScriptObject | null,
): T | null {
  const object = kind && instantiate(kind, outer, name, template);
  if (object) activeGame().host.created?.(object);
  return object;
}

/** `Begin Object` in the defaults of `owner`. */
export function newSubobject<T extends ScriptObject>(owner: ScriptObject, kind: ClassOf<T>, name: string): T {
  const part = instantiate(kind, owner, name);
  innerStateOf(owner).subobjects.set(name.toLowerCase(), part);
  return part;
}

/** The subobject of this name that an ancestor's defaults made, or else a new one. */
export function subobject<T extends ScriptObject>(owner: ScriptObject, kind: ClassOf<T>, name: string): T {
  const known = innerStateOf(owner).subobjects.get(name.toLowerCase());
  return known instanceof kind ? known : newSubobject(owner, kind, name);
}

function named<T extends ScriptObject>(key: string | object, kind: ClassOf<T>, path: string): T {
  const { named } = activeGame().objects;
  const candidates = named.get(key) ?? [];
  const known = candidates.find((candidate) => candidate instanceof kind);
  if (known) return known as T;
  // It is listed before its fields get their values, since those may name it.
  const object = Object.create(kind.prototype as object) as T;
  named.set(key, [...candidates, object]);
  Object.assign(object, new kind());
  object.defaultProperties();
  setField(object, "Name", path.slice(path.lastIndexOf(".") + 1));
  Object.assign(innerStateOf(object), { path, stands: typeof key === "string" ? undefined : key });
  return object;
}

/** `Sound'Package.Name'`: an object that has nothing but its path, for the host to make sense of. */
export function asset<T extends ScriptObject>(kind: ClassOf<T>, path: string): T | null {
  return named(path.toLowerCase(), kind, path);
}

function standIn<T extends ScriptObject>(key: object, className: string, path: string): T {
  const { classes } = activeGame();
  return named(key, classes.get(className) ?? classes.get("object") ?? ScriptObject, path) as T;
}

/** A class, where a script uses it as an object. */
export function classObject<T extends ScriptObject>(kind: ClassOf<ScriptObject> | null): T | null {
  return kind && standIn<T>(kind, "class", PathName(kind));
}

export function enumObject<T extends ScriptObject>(values: Readonly<Record<string, number>>): T | null {
  return standIn<T>(values, "enum", "Enum");
}

export function GetEnum(object: ScriptObject | null, value: number): string {
  return enumName((object && (innerStateOf(object).stands as Record<string, number> | undefined)) ?? {}, value);
}

/** Finds a converted class. For anything else it asks the host, and without one gives an asset of that path. */
export function DynamicLoadObject<T extends ScriptObject>(
  path: string,
  kind: ClassOf<T> | null,
  mayFail = false,
): T | null {
  const { classes, host } = activeGame();
  const isClass = kind !== null && descriptionOf(kind).name === "Class";
  const converted = classes.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase());
  const found = converted ?? (isClass && path !== "" ? host.findClass?.(path) : undefined);
  if (found && (isClass || ClassIsChildOf(classes.get("class") ?? null, kind))) return classObject<T>(found);
  const exists = kind !== null && !isClass && path !== "" && (host.hasAsset?.(path) ?? true);
  if (!exists && !mayFail) host.warn?.(`${path || "An object without a name"} could not be loaded`);
  return exists ? asset(kind, path) : null;
}

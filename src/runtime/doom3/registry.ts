import { Entity, methodOf, type EntityInfo } from "./entity.js";
import { countUtf8Bytes } from "./text.js";

export type ScriptFunction = (...args: never[]) => unknown;
export type ScriptObject = new (info: EntityInfo) => Entity;

// Levels, GUIs and signals name functions and objects in text. As in the engine, there is one program at a time.
const definitions = new Map<string, ScriptFunction | ScriptObject>();
const names = new WeakMap<object, string>();

/** Makes functions and objects known by their script names, such as `map_lab::main`. */
export function register(table: Readonly<Record<string, ScriptFunction | ScriptObject>>): void {
  for (const [name, definition] of Object.entries(table)) {
    definitions.set(name, definition);
    names.set(definition, name);
  }
}

/** Forgets all that was registered, before another program is loaded. */
export function forgetScripts(): void {
  definitions.clear();
  countUtf8Bytes(false);
}

export function scriptNameOf(definition: ScriptFunction): string {
  return names.get(definition) ?? definition.name;
}

export function findObject(name: string): ScriptObject | undefined {
  const found = definitions.get(name);
  return found?.prototype instanceof Entity ? (found as ScriptObject) : undefined;
}

/** `space::f` falls back on the namespaces round `space`. `object::method` takes the entity first. */
export function findFunction(name: string): ((...args: unknown[]) => unknown) | undefined {
  const scopes = name.split("::");
  const last = scopes.pop() ?? "";
  for (let depth = scopes.length; depth >= 0; depth--) {
    const key = [...scopes.slice(0, depth), last].join("::");
    if (definitions.has(key) && !findObject(key)) return definitions.get(key) as (...args: unknown[]) => unknown;
    const type = depth > 0 && findObject(scopes[depth - 1] ?? "");
    const method = type && methodOf(Object.create(type.prototype as object) as Entity, last);
    if (method) return (self, ...args) => method.apply(self as Entity, args);
  }
  return undefined;
}

/** A function whose module cannot be imported here, because that module builds on this one. */
export function definedLater<T extends ScriptFunction>(name: string): T {
  if (!definitions.has(name)) throw new Error(`the script that defines ${name} has not been imported`);
  return definitions.get(name) as T;
}

import { Entity, methodOf, type EntityInfo } from "./entity.js";
import { useUtf8 } from "./text.js";

export type ScriptFunction = (...args: never[]) => unknown;
export type ScriptObject = new (info: EntityInfo) => Entity;

/** What a game's scripts have made known. Levels, GUIs and signals name functions and objects in text. */
export class Scripts {
  readonly definitions = new Map<string, ScriptFunction | ScriptObject>();
  readonly resets: (() => void)[] = [];
  isUtf8 = false;

  findObject(name: string): ScriptObject | undefined {
    const found = this.definitions.get(name);
    return found?.prototype instanceof Entity ? (found as ScriptObject) : undefined;
  }

  /** `space::f` falls back on the namespaces round `space`. `object::method` takes the entity first. */
  findFunction(name: string): ((...args: unknown[]) => unknown) | undefined {
    const scopes = name.split("::");
    const last = scopes.pop() ?? "";
    for (let depth = scopes.length; depth >= 0; depth--) {
      const key = [...scopes.slice(0, depth), last].join("::");
      if (this.definitions.has(key) && !this.findObject(key))
        return this.definitions.get(key) as (...args: unknown[]) => unknown;
      const type = depth > 0 && this.findObject(scopes[depth - 1] ?? "");
      const method = type && methodOf(Object.create(type.prototype as object) as Entity, last);
      if (method) return (self, ...args) => method.apply(self as Entity, args);
    }
    return undefined;
  }
}

let loaded = new Scripts();
const names = new WeakMap<object, string>();

/** Those that a new game runs. */
export function loadedScripts(): Scripts {
  return loaded;
}

/** The scripts that `work` loads, and the games that it makes, are kept apart from all others. */
export function withOwnScripts<Result>(work: () => Result): Result {
  const outer = loaded;
  loaded = new Scripts();
  try {
    return work();
  } finally {
    loaded = outer;
  }
}

/** Makes functions and objects known by their script names, such as `map_lab::main`. */
export function register(table: Readonly<Record<string, ScriptFunction | ScriptObject>>): void {
  for (const [name, definition] of Object.entries(table)) {
    loaded.definitions.set(name, definition);
    names.set(definition, name);
  }
}

/** Each `new Game()` calls `reset`, which gives a module's globals their first values again. */
export function onNewGame(reset: () => void): void {
  loaded.resets.push(reset);
}

/** Makes the lengths of strings, and positions in them, count UTF-8 bytes. */
export function countUtf8Bytes(on = true): void {
  useUtf8((loaded.isUtf8 = on));
}

/** Forgets all that was registered, before another program is loaded. */
export function forgetScripts(): void {
  loaded.definitions.clear();
  loaded.resets.length = 0;
  countUtf8Bytes(false);
}

export function scriptNameOf(definition: ScriptFunction): string {
  return names.get(definition) ?? definition.name;
}

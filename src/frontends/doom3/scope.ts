import type { EngineEvent } from "../../engines/doom3/events.js";
import type { ClassMember } from "../../ir/declarations.js";
import type { Axis } from "../../ir/expressions.js";
import type { NameScope } from "../../ir/names.js";
import type { Comments } from "../../ir/statements.js";
import type { FunctionSymbol, TypeSymbol, VariableSymbol } from "../../ir/symbols.js";
import type { Span } from "../../source/source-file.js";
import type { ModuleBuilder } from "./module-builder.js";

/** A local, a global or a field. With an `axis` it is the `_x`, `_y` or `_z` of a vector. */
export interface VariableEntry {
  readonly kind: "variable";
  readonly symbol: VariableSymbol;
  readonly axis?: Axis;
}

export interface FunctionEntry {
  readonly kind: "function";
  readonly symbol: FunctionSymbol;
  /** As `killthread` and the level know it: `space::name`. */
  readonly fullName: string;
  /** Where it was first declared, and the scope round it. */
  readonly span: Span;
  readonly scope: Scope;
  /** Of its prototype. */
  readonly comments: Comments | undefined;
  defined: boolean;
}

export interface EventEntry {
  readonly kind: "event";
  readonly event: EngineEvent;
  /** For an event that the runtime lacks: the function that passes it to the host. */
  readonly wrapper?: FunctionSymbol;
  /** It stands in for a `scriptEvent` line that was not read. */
  readonly assumed?: true;
}

export interface NamespaceEntry {
  readonly kind: "namespace";
  readonly scope: Scope;
}

export interface ObjectEntry {
  readonly kind: "object";
  readonly name: string;
  readonly symbol: TypeSymbol;
  readonly scope: Scope;
  readonly parent: ObjectEntry | undefined;
  readonly module: ModuleBuilder;
  readonly members: ClassMember[];
  /** The names of its members in the output, inherited ones included. */
  readonly memberNames: NameScope;
  readonly span: Span;
  /** Its declaration is missing, so its fields are inferred from use. */
  readonly inferred: boolean;
  /** What its fields take, inherited ones included. */
  bytes: number;
}

export type Entry =
  VariableEntry | FunctionEntry | EventEntry | NamespaceEntry | ObjectEntry | { readonly kind: "sys" };

/** Steps that take back what a map script declared, since maps do not see each other. */
export type Journal = (() => void)[];

export class Scope {
  readonly kind: "namespace" | "object" | "function";
  readonly parent: Scope | undefined;
  /** What goes before a name to make it a full one. */
  readonly prefix: string;
  owner: ObjectEntry | undefined;
  readonly names = new Map<string, Entry>();
  readonly #journal: Journal;

  constructor(journal: Journal, kind: Scope["kind"] = "namespace", parent?: Scope, name?: string) {
    this.#journal = journal;
    this.kind = kind;
    this.parent = parent;
    this.prefix = parent ? `${parent.prefix}${name}::` : "";
  }

  inner(kind: Scope["kind"], name: string): Scope {
    return new Scope(this.#journal, kind, this, name);
  }

  /** Its own names, then those of the namespaces round it. An object's members are not seen from inside a method. */
  find(name: string): Entry | undefined {
    let found = this.names.get(name);
    for (let outer = this.parent; outer && !found; outer = outer.parent) {
      if (outer.kind === "namespace") found = outer.names.get(name);
    }
    return found;
  }

  ownNamesOf(kind: Entry["kind"]): string[] {
    return [...this.names].flatMap(([name, entry]) => (entry.kind === kind ? name : []));
  }

  /** Those that `find` finds. */
  namesOf(kind: Entry["kind"]): string[] {
    const outer = this.parent?.namesOf(kind) ?? [];
    return [...this.ownNamesOf(kind), ...outer.filter((name) => this.find(name)?.kind === kind)];
  }

  define(name: string, entry: Entry): void {
    const old = this.names.get(name);
    if (this.kind !== "function") this.#journal.push(() => (old ? this.names.set(name, old) : this.names.delete(name)));
    this.names.set(name, entry);
  }

  defineVariable(name: string, symbol: VariableSymbol): void {
    this.define(name, { kind: "variable", symbol });
    if (symbol.type.kind !== "vector") return;
    for (const axis of ["x", "y", "z"] as const) this.define(`${name}_${axis}`, { kind: "variable", symbol, axis });
  }
}

/** The object and what it inherits from, nearest first. */
export function lineage(object: ObjectEntry | undefined): ObjectEntry[] {
  return object ? [object, ...lineage(object.parent)] : [];
}

export function findMember(object: ObjectEntry | undefined, name: string): Entry | undefined {
  return object && (object.scope.names.get(name) ?? findMember(object.parent, name));
}

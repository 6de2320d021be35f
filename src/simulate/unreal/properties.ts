import type { EnumDeclaration, Module, TypeDeclaration, VariableDeclaration } from "../../ir/declarations.js";
import type { TypeSymbol } from "../../ir/symbols.js";
import { FLOAT, INT, isInteger, isNumeric, isText, type Type } from "../../ir/types.js";
import { itemsOf, membersOf, referenceIn, unquoted } from "../../levels/unreal/values.js";
import { fixed } from "../../runtime/core/numbers.js";
import { copy, sameName } from "../../runtime/core/values.js";
import { lineageOf } from "../../runtime/unreal/classes.js";
import * as runtime from "../../runtime/unreal/index.js";
import { fieldOf, memberNamed } from "../../runtime/unreal/inner-state.js";
import type { Class } from "./host-values.js";

type Members = readonly (readonly [name: string, type: Type])[];

/** What the names in a value stand for, beyond the converted classes. */
export interface Names {
  object(name: string): runtime.ScriptObject | null;
  template(path: string): Class | undefined;
}

const LONGEST_ARRAY = 65_536;
const VECTOR: Members = ["x", "y", "z"].map((name) => [name, FLOAT]);
const ROTATOR: Members = ["Pitch", "Yaw", "Roll"].map((name) => [name, INT]);

export function isActorType(type: Type): boolean {
  const descends = (symbol: TypeSymbol | undefined): boolean =>
    symbol !== undefined && (symbol.name === "Actor" || descends(symbol.parent));
  return type.kind === "object" && descends(type.symbol);
}

/** Variables to and from the engine's text, by their declared types, which the converted code does not keep. */
export class Properties {
  readonly #game: runtime.Game;
  readonly #names: Names;
  readonly #types = new Map<TypeSymbol, TypeDeclaration | EnumDeclaration>();
  readonly #classes = new Map<string, TypeDeclaration>();
  readonly #variables = new Map<Class, ReadonlyMap<string, VariableDeclaration>>();

  constructor(game: runtime.Game, modules: readonly Module[], names: Names) {
    this.#game = game;
    this.#names = names;
    for (const declaration of modules.flatMap(({ declarations }) => declarations)) {
      if (declaration.kind === "class") this.#classes.set(declaration.symbol.name, declaration);
      if (declaration.kind === "struct" || declaration.kind === "enum")
        this.#types.set(declaration.symbol, declaration);
    }
  }

  natives(): runtime.Natives {
    return {
      Object: {
        GetPropertyText: (self: runtime.ScriptObject, name: string) => this.textOf(self, name),
        SetPropertyText: (self: runtime.ScriptObject, name: string, text: string) => this.assign(self, name, text),
      },
    };
  }

  declarationOf(kind: Class): TypeDeclaration | undefined {
    return this.#classes.get(kind.name);
  }

  /** By name in lower case, with those of its ancestors last. */
  variablesOf(kind: Class): ReadonlyMap<string, VariableDeclaration> {
    const known = this.#variables.get(kind);
    if (known) return known;
    const variables = new Map<string, VariableDeclaration>();
    for (const member of lineageOf(kind).flatMap((each) => this.declarationOf(each)?.members ?? [])) {
      const name = member.kind === "variable" ? member.symbol.name.toLowerCase() : "class";
      if (member.kind === "variable" && name !== "class" && !variables.has(name)) variables.set(name, member);
    }
    this.#variables.set(kind, variables);
    return variables;
  }

  /** `key` is a name, or one with an index as in `KeyPos(1)`. False if there is no such variable or element. */
  assign(object: runtime.ScriptObject, key: string, text: string): boolean {
    const [, name = "", index] = /^(\w+)(?:[([](\d+)[)\]])?$/.exec(key) ?? [];
    const [field, type] = this.#find(object, name);
    if (!field || !type) return false;
    const held = fieldOf<unknown>(object, field);
    if (type.kind !== "array" || (index === undefined && type.length === undefined))
      return Reflect.set(object, field, this.parse(text, type, held));
    return this.#put(held as unknown[], Number(index ?? 0), text, type.element, type.length);
  }

  /** Undefined if there is no such variable. Of a fixed array, it is the first element's. */
  textOf(object: runtime.ScriptObject, name: string): string | undefined {
    const [field, type] = this.#find(object, name);
    if (!field || !type) return undefined;
    const held = fieldOf<unknown>(object, field);
    const isFixed = type.kind === "array" && type.length !== undefined;
    return isFixed ? this.#print((held as unknown[])[0], type.element) : this.#print(held, type);
  }

  /** What the text leaves out of a struct stays as in `held`. */
  parse(text: string, type: Type, held: unknown = this.zero(type)): unknown {
    const bare = unquoted(text);
    if (type.kind === "bool") return runtime.toBool(bare);
    if (isText(type)) return type.kind === "name" ? runtime.toName(bare) : bare;
    if (type.kind === "array") return itemsOf(text).map((item) => this.parse(item, type.element));
    if (type.kind === "object" || type.kind === "class") return this.#reference(text, type);
    if (type.kind === "vector" || type.kind === "struct") return this.#struct(text, type, held);
    const index = this.#enumNames(type).findIndex((name) => sameName(name, bare));
    if (index >= 0) return index;
    if (!/^\s*[-+.\d]/.test(bare)) return held;
    // Kept TypeScript does not tell an int from a float, so there the value decides.
    if (type.kind === "number" && /^\s*-?\d+$/.test(bare)) return runtime.toInt(bare);
    if (!isInteger(type)) return Math.fround(runtime.toFloat(bare));
    return type.kind === "int" ? runtime.toInt(bare) : runtime.toInt(bare) & 0xff;
  }

  zero(type: Type): unknown {
    if (type.kind === "array") return Array.from({ length: type.length ?? 0 }, () => this.zero(type.element));
    if (type.kind === "vector") return runtime.ZERO;
    if (type.kind === "struct")
      return Object.fromEntries(this.#membersOf(type).map(([name, own]) => [name, this.zero(own)]));
    if (isText(type)) return type.kind === "name" ? "None" : "";
    return type.kind === "bool" ? false : isNumeric(type) ? 0 : null;
  }

  #find(object: runtime.ScriptObject, name: string): [field: string | undefined, type: Type | undefined] {
    const symbol = this.variablesOf(object.Class).get(name.toLowerCase())?.symbol;
    return [symbol && (memberNamed(object, symbol.name) ?? memberNamed(object, `${symbol.name}_`)), symbol?.type];
  }

  #put(array: unknown[], index: number, text: string, type: Type, length = LONGEST_ARRAY): boolean {
    if (index >= length) return false;
    while (array.length <= index) array.push(this.zero(type));
    array[index] = this.parse(text, type, array[index]);
    return true;
  }

  #struct(text: string, type: Type, held: unknown): unknown {
    const value = { ...(copy(held) as Record<string, unknown>) };
    for (const [key, given] of membersOf(text)) {
      const [, stem = "", index] = /^(\w+)(?:[([](\d+)[)\]])?$/.exec(key) ?? [];
      const [name, own] = this.#membersOf(type).find(([each]) => sameName(each, stem)) ?? [];
      if (!name || !own) continue;
      if (own.kind === "array" && (index !== undefined || own.length !== undefined))
        this.#put(value[name] as unknown[], Number(index ?? 0), given, own.element, own.length);
      else value[name] = this.parse(given, own, value[name]);
    }
    return type.kind === "vector" ? runtime.vec(Number(value.x), Number(value.y), Number(value.z)) : value;
  }

  #reference(text: string, type: Type & { readonly symbol: TypeSymbol }): unknown {
    const { className, path, name } = referenceIn(text);
    const { classes } = this.#game;
    if (path === "" || sameName(path, "None")) return null;
    if (type.kind === "class") return classes.get(name.toLowerCase()) ?? this.#names.template(path) ?? null;
    const wanted = classes.get(type.symbol.name.toLowerCase()) ?? runtime.ScriptObject;
    const placed = this.#names.object(name);
    if (placed instanceof wanted) return placed;
    const named = classes.get(className?.toLowerCase() ?? "") ?? null;
    return isActorType(type)
      ? null
      : runtime.asset(named && runtime.ClassIsChildOf(named, wanted) ? named : wanted, path);
  }

  #print(value: unknown, type: Type, isInner = false): string {
    if (type.kind === "bool") return runtime.boolText(value === true);
    if (type.kind === "float" || (type.kind === "number" && !Number.isInteger(value))) return fixed(Number(value), 6);
    if (type.kind === "string" && isInner) return `"${String(value)}"`;
    if (type.kind === "array")
      return `(${(value as unknown[]).map((item) => this.#print(item, type.element, true)).join(",")})`;
    if (type.kind === "vector" || type.kind === "struct") {
      const members = this.#membersOf(type).map(([name, own]) => {
        const text = this.#print(fieldOf(value as object, name), own, true);
        return `${type.kind === "vector" ? name.toUpperCase() : name}=${text}`;
      });
      return `(${members.join(",")})`;
    }
    if (value === null) return "None";
    if (value instanceof runtime.ScriptObject)
      return `${runtime.descriptionOf(value.Class).name}'${runtime.PathName(value)}'`;
    if (type.kind === "class") return `Class'${runtime.PathName(value as Class)}'`;
    return this.#enumNames(type)[Number(value)] ?? String(value);
  }

  #enumNames(type: Type): string[] {
    const declaration = type.kind === "enum" ? this.#types.get(type.symbol) : undefined;
    return declaration?.kind === "enum" ? declaration.members.map(({ symbol }) => symbol.name) : [];
  }

  #membersOf(type: Type): Members {
    if (type.kind !== "struct") return VECTOR;
    if (type.symbol.name === "Rotator") return ROTATOR;
    const { parent } = type.symbol;
    const own = (this.#types.get(type.symbol)?.members ?? []).flatMap((member): Members =>
      member.kind === "variable" ? [[member.symbol.name, member.symbol.type]] : [],
    );
    return [...(parent ? this.#membersOf({ kind: "struct", symbol: parent }) : []), ...own];
  }
}

import { DELEGATE, ROTATOR } from "../../../engines/unreal/intrinsics.js";
import { NameScope } from "../../../ir/names.js";
import { BOOL, BYTE, FLOAT, INT, NAME, STRING, VECTOR, type Type } from "../../../ir/types.js";
import { childAt, childOf } from "../../../parse/syntax-tree.js";
import type { VariableSyntax } from "../syntax/declarations.js";
import { lastName, readNumber } from "../syntax/literals.js";
import type { Node } from "../syntax/parse.js";
import {
  spanIn,
  textIn,
  type ClassEntity,
  type ConstantEntity,
  type EnumEntity,
  type EnumValue,
  type FieldEntity,
  type StructEntity,
} from "./entities.js";
import { checkVariableType } from "./compiler-rules.js";
import type { Program } from "./program.js";

const PRIMITIVES: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    int: INT,
    float: FLOAT,
    bool: BOOL,
    byte: BYTE,
    string: STRING,
    name: NAME,
    vector: VECTOR,
    rotator: ROTATOR,
  }),
);
/** Types that only the engine's own code looks into. */
const NATIVE_ONLY: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    pointer: INT,
    qword: INT,
    dword: INT,
    uint: INT,
    long: INT,
    any: INT,
    double: FLOAT,
    button: STRING,
  }),
);
/** A map is not converted, and only holds its place. */
export const MAP: Type = { ...INT };
const MAX_ARRAY_SIZE = 1 << 16;

type NamedType = StructEntity | EnumEntity;

/** Finds the types, constants and enum values that a class can name. */
export class TypeResolver {
  /** The built-in classes share a module. */
  readonly builtInExports = new NameScope();
  readonly #program: Program;
  readonly #types = new Map<string, NamedType>();
  readonly #inPackage = new Map<string, NamedType>();
  readonly #unfinished = new Set<StructEntity>();
  readonly #values = new Map<string, EnumValue>();

  constructor(program: Program) {
    this.#program = program;
  }

  noteType(entity: NamedType): void {
    const key = entity.syntax.name.toLowerCase();
    const { journal } = this.#program;
    journal.set(this.#inPackage, `${entity.owner.packageName}.${key}`, entity);
    if (!this.#types.has(key)) journal.set(this.#types, key, entity);
    for (const [name, value] of entity.kind === "enum" ? entity.values : [])
      if (!this.#values.has(name)) journal.set(this.#values, name, value);
  }

  ofVariable(scope: ClassEntity, syntax: VariableSyntax): Type {
    const type = this.#sized(scope, syntax);
    if (this.#program.isStrict && scope.origin === "input")
      checkVariableType(this.#program, type, syntax.modifiers.includes("out"), spanIn(scope, syntax.nameNode));
    return type;
  }

  #sized(scope: ClassEntity, { type, size, nameNode }: VariableSyntax): Type {
    const written = this.resolve(scope, type);
    if (!size?.children[0]) return written;
    // Before UE3 the compiler reads `array<int> A[4]` as `int A[4]`.
    const element = written.kind === "array" && this.#program.dialect !== "ue3" ? written.element : written;
    const length = this.constantSize(scope, textIn(scope, size.children[0]));
    const span = spanIn(scope, nameNode);

    if (length === undefined && (this.#program.inference.isOpen(scope) || this.#program.inference.isForeign)) {
      this.#program.inference.note(`the size ${textIn(scope, size)}`, span);
      return { kind: "array", element };
    }
    if (length === undefined || length < 1 || length > MAX_ARRAY_SIZE) {
      this.#program.diagnostics.error(
        "array-size",
        span,
        `an array's size must be a constant from 1 to ${MAX_ARRAY_SIZE}`,
      );
      return { kind: "array", element, length: 1 };
    }
    return { kind: "array", element, length };
  }

  /** The value of a number, a constant, an enum value or an enum's count. */
  constantSize(scope: ClassEntity, text: string): number | undefined {
    if (/^(0x[\da-f]+|\d+)$/i.test(text)) return readNumber(text).value;
    const [first = "", ...rest] = text.toLowerCase().replace(/\s+/g, "").split(".");
    const key = rest.at(-1) ?? first;
    const holder = (rest.length > 0 && this.#program.findClass(/'(.*)'/.exec(text)?.[1] ?? first)) || scope;
    const constant = this.constant(holder, key);
    const value = constant && textIn(constant.owner, constant.syntax.value);
    if (value !== undefined) return /^\d[\w.]*$/.test(value) ? Math.trunc(readNumber(value).value) : undefined;
    const named = this.find(scope, rest.length > 0 ? first : key, key === "enumcount");
    const index = this.enumValue(scope, key, named?.type)?.index ?? this.enumCount(scope, key);
    return index ?? (named?.kind === "enum" ? named.syntax.values.length : undefined);
  }

  resolve(scope: ClassEntity, node: Node): Type {
    const program = this.#program;
    switch (node.rule) {
      case "ArrayType":
        return { kind: "array", element: this.resolve(scope, childAt(node, -1)) };
      case "ClassType":
        return { kind: "class", symbol: this.class(scope, textIn(scope, childAt(node, 0)), node).symbol };
      case "DelegateType": {
        const [name = "", holder] = textIn(scope, childAt(node, 0)).toLowerCase().split(".").reverse();
        const type = { ...DELEGATE };
        const classes = (): ClassEntity[] => [
          (holder && program.findClass(holder)) || scope,
          program.outerOf(scope) ?? scope,
        ];
        program.delegates.set(type, () =>
          classes()
            .map((one) => program.member(one, "functions", name))
            .find(Boolean),
        );
        return type;
      }
      case "MapType":
        return MAP;
      case "NativeType":
        return NATIVE_ONLY.get(textIn(scope, childAt(node, 0)).toLowerCase()) ?? INT;
      case "Enum":
      case "Struct": {
        const name =
          node.rule === "Enum" ? childOf(node, "name") : node.children.findLast(({ rule }) => rule === "name");
        return this.named(scope, textIn(scope, name ?? node)) ?? INT;
      }
      default: {
        const path = textIn(scope, node);
        const known = this.named(scope, path) ?? NATIVE_ONLY.get(path.toLowerCase());
        const isMissing = !known || program.classOf(known)?.origin === "inferred";
        const isRefused = isMissing && program.completeness.refuses(scope, path, node, "type");
        if (!known && !isRefused) program.inference.note(lastName(path), spanIn(scope, node));
        return known ?? program.inference.named(lastName(path));
      }
    }
  }

  class(scope: ClassEntity, path: string, node: Node): ClassEntity {
    const known = this.#program.findClass(path, scope);
    if ((!known || known.origin === "inferred") && this.#program.completeness.refuses(scope, path, node, "class"))
      return this.#program.inference.classNamed(lastName(path));
    if (known) this.#program.inference.evidence.shows(known.type, "class");
    return known ?? this.#program.inference.class(lastName(path), spanIn(scope, node));
  }

  /** The type of this name. `far` lets it be declared in any class at all, as the compiler does. */
  named(scope: ClassEntity, path: string, far = true): Type | undefined {
    const program = this.#program;
    const [key = "", holderName] = path.toLowerCase().split(".").reverse();
    if (holderName === undefined && key === "class")
      return { kind: "class", symbol: program.engineClass("Object").symbol };
    const holder = holderName === undefined ? undefined : program.findClass(holderName, scope);
    return (
      PRIMITIVES.get(key) ??
      this.find(holder ?? scope, key, false)?.type ??
      program.findClass(path, scope)?.type ??
      (far ? this.find(scope, key, true)?.type : undefined)
    );
  }

  /** The types other than classes that a class is sure to see. */
  namesFor(scope: ClassEntity): string[] {
    const declared = this.#program.lineage(scope).flatMap(({ outline }) => [...(outline?.types.values() ?? [])]);
    return [...PRIMITIVES.keys(), ...declared.map(({ syntax }) => syntax.name)];
  }

  find(scope: ClassEntity, key: string, far: boolean): NamedType | undefined {
    const near = this.#inScope(scope, (one) => one.outline?.types.get(key));
    if (near || !far) return near;
    return (
      this.#inDependencies(scope, (one) => one.outline?.types.get(key)) ??
      this.#inPackage.get(`${scope.packageName}.${key}`) ??
      this.#anywhere(key, this.#types)
    );
  }

  constant(scope: ClassEntity, key: string): ConstantEntity | undefined {
    return this.#inScope(scope, (one) => one.outline?.constants.get(key));
  }

  globalConstant(key: string): ConstantEntity | undefined {
    const home = this.#program.findClass(this.#program.sources.homeOfGlobal(key) ?? "");
    return home && this.constant(home, key);
  }

  /** A value of the `expected` enum, or else of one in scope. */
  enumValue(scope: ClassEntity, key: string, expected?: Type): EnumValue | undefined {
    const wanted = expected?.kind === "enum" ? this.#program.declarations.get(expected.symbol) : undefined;
    const value = wanted?.kind === "enum" ? wanted.values.get(key) : undefined;
    return value ?? this.#inScope(scope, (one) => one.outline?.enumValues.get(key));
  }

  farEnumValue(scope: ClassEntity, key: string): EnumValue | undefined {
    return this.#inDependencies(scope, (one) => one.outline?.enumValues.get(key)) ?? this.#anywhere(key, this.#values);
  }

  /** UE3 adds a last value to each enum, named after the others' prefix or the enum: `NM_MAX`. */
  enumCount(scope: ClassEntity, key: string): number | undefined {
    if (!key.endsWith("_max")) return undefined;
    const prefix = key.slice(0, -"max".length);
    const matches = (type: NamedType): boolean =>
      type.kind === "enum" && [...type.values.keys()].every((name) => name.startsWith(prefix));
    const found =
      this.#inScope(scope, (one) => [...(one.outline?.types.values() ?? [])].find(matches)) ??
      [...this.#types.values()].find(matches) ??
      this.find(scope, prefix.slice(0, -1), true);
    return found?.kind === "enum" ? found.syntax.values.length : undefined;
  }

  structOf(type: Type): StructEntity | undefined {
    const program = this.#program;
    if (type.kind !== "struct") return undefined;
    const entity = program.declarations.get(type.symbol) ?? this.find(program.engineClass("Object"), "rotator", false);
    return entity?.kind === "struct" ? entity : undefined;
  }

  fieldsOf(struct: StructEntity): ReadonlyMap<string, FieldEntity> {
    return struct.fields ?? this.#program.journal.making("fields", struct, () => this.#declareFields(struct));
  }

  #declareFields(struct: StructEntity): ReadonlyMap<string, FieldEntity> {
    const { journal } = this.#program;
    const { owner, syntax } = struct;
    const fields = journal.assign(struct, "fields", new Map<string, FieldEntity>());
    if (syntax.parent) {
      const [key = "", holder] = textIn(owner, syntax.parent).toLowerCase().split(".").reverse();
      const parent = this.find((holder && this.#program.findClass(holder)) || owner, key, true);
      if (parent?.kind === "struct" && !this.descends(parent, struct)) journal.assign(struct, "parent", parent);
      else
        this.#program.diagnostics.error(
          "unknown-type",
          spanIn(owner, syntax.parent),
          "a struct can extend only another struct",
        );
      for (const [name, field] of struct.parent ? this.fieldsOf(struct.parent) : []) fields.set(name, field);
      if (struct.parent?.type.kind === "struct") journal.assign(struct.symbol, "parent", struct.parent.symbol);
    }
    this.#unfinished.add(struct);
    for (const field of syntax.fields) {
      const type = this.ofVariable(owner, field);
      const held = this.structOf(type.kind === "array" && type.length ? type.element : type);
      if (held && !this.#unfinished.has(held)) this.fieldsOf(held);
      const isCircular = held !== undefined && this.#unfinished.has(held);
      if (isCircular)
        this.#program.diagnostics.warning(
          "circular-struct",
          spanIn(owner, field.nameNode),
          "a struct cannot contain itself, so this member is only a number",
        );
      const symbol = {
        kind: "variable",
        name: field.name,
        type: isCircular ? INT : type,
        storage: "field",
      } as const;
      fields.set(field.name.toLowerCase(), { kind: "field", owner, symbol, syntax: field });
    }
    this.#unfinished.delete(struct);
    return fields;
  }

  descends(struct: StructEntity | undefined, ancestor: StructEntity): boolean {
    if (struct) this.fieldsOf(struct);
    return struct !== undefined && (struct === ancestor || this.descends(struct.parent, ancestor));
  }

  #inScope<T>(scope: ClassEntity, pick: (one: ClassEntity) => T | undefined): T | undefined {
    const program = this.#program;
    const found = program.inherited(scope, pick);
    const outer = found === undefined ? program.outerOf(scope) : undefined;
    return outer ? program.inherited(outer, pick) : found;
  }

  #inDependencies<T>(scope: ClassEntity, pick: (one: ClassEntity) => T | undefined): T | undefined {
    const program = this.#program;
    const names = program
      .lineage(scope)
      .flatMap(({ outline }) => [...(outline?.syntax?.dependencies ?? []), ...(outline?.syntax?.interfaces ?? [])]);
    return names
      .flatMap((name) => program.findClass(name, scope) ?? [])
      .map((one) => program.inherited(one, pick))
      .find(Boolean);
  }

  /** Looks among the classes that have not been parsed, too. */
  #anywhere<T>(key: string, known: ReadonlyMap<string, T>): T | undefined {
    if (known.has(key)) return known.get(key);
    const home = this.#program.findClass(this.#program.sources.homeOfType(key) ?? "");
    if (home) this.#program.outline(home);
    return known.get(key);
  }
}

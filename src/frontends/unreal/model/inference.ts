import { stockParent } from "../../../engines/unreal/ancestry.js";
import { itemsOf, ROTATOR } from "../../../engines/unreal/intrinsics.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { BOOL, BYTE, FLOAT, VECTOR, type Type } from "../../../ir/types.js";
import type { SourceFile, Span } from "../../../source/source-file.js";
import type { Node } from "../syntax/parse.js";
import type { ClassEntity, FieldEntity, FunctionEntity, Parameter, StructEntity } from "./entities.js";
import { claimMemberName } from "./members.js";
import { makeStruct } from "./outline.js";
import type { Program } from "./program.js";
import { isUsedAsStruct } from "./struct-signs.js";

const LISTED = 8;
const STRUCT_HOLDER = "InferredStructs";
const NOT_ACTORS = /GUI|UWindow|^(mo|UI|GFx|Seq|Anim|X2)[A-Z]|(Window|Page|Menu|Panel|Box|Button|Label|List)$/;

/** Makes up declarations for what scripts use and no source declares, and warns once in each file. */
export class Inference {
  readonly #program: Program;
  readonly #noted = new Map<SourceFile, { span: Span; names: Set<string> }>();
  /** The symbols of inferred members, whose types are only guesses. */
  readonly guesses = new Set<object>();

  constructor(program: Program) {
    this.#program = program;
  }

  note(name: string, span: Span): void {
    const entry = this.#noted.get(span.file) ?? { span, names: new Set<string>() };
    if (span.start < entry.span.start) entry.span = span;
    this.#noted.set(span.file, entry);
    entry.names.add(name);
  }

  report(): void {
    for (const { span, names } of this.#noted.values()) {
      const listed =
        [...names].slice(0, LISTED).join(", ") + (names.size > LISTED ? ` and ${names.size - LISTED} more` : "");
      const advice =
        "their types are inferred from use. For the real ones, name the sources that this builds on with --base";
      this.#program.diagnostics.warning("inferred", span, `no declaration was found for ${listed}; ${advice}`);
    }
  }

  /** Whether the class may have members that we do not know of. */
  isOpen(entity: ClassEntity): boolean {
    return this.#holder(entity) !== undefined;
  }

  /** The nearest ancestor that is not completely known. The built-in Object and Actor are, but only for the stock games. */
  #holder(entity: ClassEntity): ClassEntity | undefined {
    const program = this.#program;
    const lineage = program.lineage(entity);
    const partial = lineage.find(({ origin, name, outline }) => {
      if (origin === "builtIn") return !program.isStrict || (name !== "Object" && name !== "Actor");
      return !outline?.syntax || outline.syntax.file.damaged;
    });
    // A base may be of a sister game, or of another version.
    return partial ?? (program.isStrict ? undefined : lineage.find(({ origin }) => origin === "base"));
  }

  class(name: string, span: Span): ClassEntity {
    this.note(name, span);
    return this.#program.addClass(name, undefined);
  }

  /** A struct, a class, or by convention an enum, as `EWeaponMode` is. */
  type(name: string, node: Node, span: Span): Type {
    const program = this.#program;
    const texts = program.inputs.map(({ outline }) => outline?.syntax?.file.source.text ?? "");
    const isStruct = !stockParent(program.dialect, name) && isUsedAsStruct(name, texts);
    if (!isStruct && !/^E[A-Z]\w*[a-z]/.test(name)) return this.class(name, span).type;
    this.note(name, span);
    return isStruct ? this.#struct(name, node).type : BYTE;
  }

  /** Inferred structs are declared in a class of their own, as every struct is in some class. */
  #struct(name: string, node: Node): StructEntity {
    const program = this.#program;
    const owner = program.findClass(STRUCT_HOLDER) ?? program.addClass(STRUCT_HOLDER, undefined);
    const { types, exports } = program.outline(owner);
    const struct = makeStruct(
      owner,
      { kind: "struct", name, node, nameNode: node, parent: undefined, fields: [], defaults: undefined },
      exports,
    );
    struct.fields = new Map();
    types.set(name.toLowerCase(), struct);
    program.declarations.set(struct.symbol, struct);
    program.types.noteType(struct);
    return struct;
  }

  /** The struct's member of this name. An inferred struct gets one of the type that `guess` gives. */
  structField(struct: StructEntity | undefined, name: string, span: Span, guess: () => Type): FieldEntity | undefined {
    const known = struct && this.#program.types.fieldsOf(struct).get(name.toLowerCase());
    if (known || struct?.owner.origin !== "inferred") return known;
    const type = guess();
    const symbol: VariableSymbol = {
      kind: "variable",
      name,
      type: type === struct.type ? FLOAT : type,
      storage: "field",
    };
    const field: FieldEntity = { kind: "field", owner: struct.owner, symbol, syntax: undefined };
    struct.fields?.set(name.toLowerCase(), field);
    this.guesses.add(symbol);
    this.note(`${struct.syntax.name}.${name}`, span);
    return field;
  }

  /** A stock class's real parent. Other classes tend to end in the name of an ancestor: `xPawn`, `CTFHUD`. */
  likelyParent(name: string): ClassEntity {
    const program = this.#program;
    const stock = /^\w+$/.test(name) ? stockParent(program.dialect, name) : undefined;
    if (stock) return program.findClass(stock) ?? program.addClass(stock, undefined);
    if (NOT_ACTORS.test(name) || name === STRUCT_HOLDER) return program.engineClass("Object");
    const endings = name.startsWith("TypeOf")
      ? []
      : [...name.matchAll(/(?<=.)[A-Z]/g)].map(({ index }) => name.slice(index));
    const known = [...(/^(Dam|Dmg)Type/i.test(name) ? ["DamageType"] : []), ...endings].map((ending) =>
      program.findClass(ending),
    );
    const actor = program.engineClass("Actor");
    const isLikely = (one: ClassEntity | undefined): boolean =>
      one?.origin === "builtIn" &&
      (program.isChildOf(one, actor) || /DamageType|Texture|Material|Component|Commandlet/.test(one.name));
    return known.find(isLikely) ?? actor;
  }

  /** The type that a member's name suggests. `isOwner` says that a member of it is used in turn. */
  typeFromName(name: string, isOwner: boolean): Type | undefined {
    if (/^b[A-Z]/.test(name) && !isOwner) return BOOL;
    const held = /([A-Z][a-z]+)Class$/.exec(name)?.[1];
    const kind = held === undefined ? undefined : this.#program.findClass(held);
    if (kind) return { kind: "class", symbol: kind.symbol };
    if (/Color$/.test(name) && !isOwner)
      return this.#program.types.named(this.#program.engineClass("Object"), "Color", false);
    if (!isOwner)
      return /(Location|Velocity|Offset)$/.test(name) ? VECTOR : /Rotation$/.test(name) ? ROTATOR : undefined;
    return this.#program.findClass(name)?.type;
  }

  /** A class for a value of which only the members are known. */
  anonymousClass(name: string): ClassEntity {
    const typeName = `TypeOf${name.charAt(0).toUpperCase()}${name.slice(1)}`;
    return this.#program.findClass(typeName) ?? this.#program.addClass(typeName, undefined);
  }

  field(of: ClassEntity, name: string, type: Type | undefined, span: Span): FieldEntity | undefined {
    const owner = this.#holder(of);
    if (!owner) return undefined;
    const symbol: VariableSymbol = {
      kind: "variable",
      name: this.#claim(owner, name),
      type: type ?? FLOAT,
      storage: "field",
    };
    const field: FieldEntity = { kind: "field", owner, symbol, syntax: undefined };
    this.#program.members(owner).fields.set(name.toLowerCase(), field);
    this.guesses.add(symbol);
    this.note(`${owner.name}.${name}`, span);
    return field;
  }

  /** A function without parameters, which its calls then add to; or the one that some subclass overrides. */
  function(of: ClassEntity, name: string, isStatic: boolean, result: Type, span: Span): FunctionEntity | undefined {
    const owner = this.#holder(of);
    if (!owner) return undefined;
    const key = name.toLowerCase();
    const overrides = this.#descendants(owner).flatMap((one) => this.#program.members(one).functions.get(key) ?? []);
    const [model] = overrides;
    const isModel =
      model?.syntax &&
      overrides.every(
        ({ symbol }) => symbol.name === model.symbol.name && symbol.parameters.length === model.parameters.length,
      );
    const parameters: Parameter[] = isModel
      ? model.parameters.map((parameter) => ({ ...parameter, initial: undefined }))
      : [];
    const symbol: FunctionEntity["symbol"] = isModel
      ? {
          kind: "function",
          name: model.symbol.name,
          parameters: model.symbol.parameters,
          result: model.symbol.result,
          storage: model.symbol.storage,
        }
      : {
          kind: "function",
          name: this.#claim(owner, name),
          parameters: [],
          result,
          storage: isStatic ? "static" : "method",
        };
    const entity: FunctionEntity = {
      kind: "function",
      name,
      owner,
      word: "function",
      modifiers: [],
      symbol,
      parameters,
      syntax: undefined,
    };
    if (isModel) for (const override of overrides) override.symbol.overrides ??= symbol;
    else this.guesses.add(symbol);
    const members = this.#program.members(owner);
    members.names.add(symbol.name);
    members.functions.set(key, entity);
    members.implied.push(entity);
    this.note(`${owner.name}.${name}`, span);
    return entity;
  }

  addParameter(entity: FunctionEntity, type: Type): void {
    const name = `Argument${entity.parameters.length + 1}`;
    const symbol: VariableSymbol = { kind: "variable", name, type, storage: "parameter", optional: true };
    entity.parameters = [...entity.parameters, { symbol, coerce: true, out: false }];
    entity.symbol.parameters = [...entity.symbol.parameters, symbol];
  }

  /** Makes an inferred function an iterator, which yields the parameter at `index`. */
  makeIterator(entity: FunctionEntity, index: number): void {
    const item = (entity.item = entity.parameters[index]);
    entity.symbol.parameters = entity.symbol.parameters.filter((symbol) => symbol !== item?.symbol);
    if (item) entity.symbol.result = itemsOf(item.symbol.type);
  }

  #descendants(owner: ClassEntity): ClassEntity[] {
    const program = this.#program;
    return program.classes.filter(
      (one) => one !== owner && (one.members || one.origin === "input") && program.isChildOf(one, owner),
    );
  }

  #claim(owner: ClassEntity, name: string): string {
    const descendants = this.#descendants(owner);
    descendants.forEach((one) => this.#program.members(one));
    return claimMemberName(this.#program, owner, name, descendants);
  }
}

import { itemsOf } from "../../../engines/unreal/intrinsics.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { FLOAT, VOID, type Type } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import type { ClassEntity, FieldEntity, FunctionEntity, Parameter, StructEntity } from "./entities.js";
import type { Lessons } from "./lessons.js";
import { MemberEvidence } from "./member-evidence.js";
import { claimMemberName } from "./members.js";
import type { Program } from "./program.js";
import { typeFrom } from "./sketches.js";

/** Makes up the variables and functions that scripts use and no source declares. */
export class InferredMembers {
  /** The symbols of inferred members, whose types are only guesses. */
  readonly guesses = new Set<object>();
  readonly evidence: MemberEvidence;
  readonly #program: Program;
  readonly #lessons: Lessons;
  readonly #owners = new Map<string, ClassEntity[]>();

  #hasNews = false;

  constructor(program: Program, lessons: Lessons) {
    this.#program = program;
    this.#lessons = lessons;
    this.evidence = new MemberEvidence(program);
  }

  /** Gives whether the members should have been declared otherwise. */
  teach(): boolean {
    let isRepeated = false;
    for (const [key, owners] of this.#owners) {
      for (const owner of owners) {
        this.#lessons.members.add(`${owner.name}.${key}`.toLowerCase());
        isRepeated ||= this.#program.lineage(owner).some((one) => one !== owner && owners.includes(one));
      }
    }
    return this.evidence.teach(this.#lessons) || isRepeated || this.#hasNews;
  }

  /** The struct's member of this name. An inferred struct gets one, by default of the type that `guess` gives. */
  structField(struct: StructEntity | undefined, name: string, span: Span, guess: () => Type): FieldEntity | undefined {
    const known = struct && this.#program.types.fieldsOf(struct).get(name.toLowerCase());
    if (known || struct?.owner.origin !== "inferred") return known;
    const type = this.#typeOf(struct.syntax.name, name, guess);
    const symbol: VariableSymbol = {
      kind: "variable",
      name,
      type: this.#holds(type, struct) ? FLOAT : type,
      storage: "field",
    };
    const field: FieldEntity = { kind: "field", owner: struct.owner, symbol, syntax: undefined };
    struct.fields?.set(name.toLowerCase(), field);
    this.#guessed(symbol, struct.syntax.name, name, () => symbol.type, span);
    return field;
  }

  field(of: ClassEntity, name: string, guess: () => Type, span: Span): FieldEntity | undefined {
    const owner = this.#home(of, name);
    if (!owner) return undefined;
    const type = this.#typeOf(owner.name, name, guess);
    const symbol: VariableSymbol = { kind: "variable", name: this.#claim(owner, name), type, storage: "field" };
    const field: FieldEntity = { kind: "field", owner, symbol, syntax: undefined };
    this.#program.members(owner).fields.set(name.toLowerCase(), field);
    this.#guessed(symbol, owner.name, name, () => type, span);
    this.#owners.set(name.toLowerCase(), [...(this.#owners.get(name.toLowerCase()) ?? []), owner]);
    return field;
  }

  /** A function without parameters or a result, which its calls then add; or the one that some subclass overrides. */
  function(of: ClassEntity, name: string, isStatic: boolean, span: Span): FunctionEntity | undefined {
    const owner = this.#home(of, `${name}()`);
    if (!owner) return undefined;
    const key = name.toLowerCase();
    const overrides = this.#descendants(owner)
      .flatMap((one) => this.#program.members(one).functions.get(key) ?? [])
      .filter(({ syntax }) => syntax);
    const signatures = new Set(overrides.map(({ symbol }) => `${symbol.storage} ${symbol.parameters.length}`));
    const isClear = this.#descendants(owner).every((one) => !this.#program.members(one).fields.has(key));
    const model =
      signatures.size === 1 && isClear && !this.#lessons.notOverridden.has(`${owner.name}.${key}`.toLowerCase())
        ? overrides[0]
        : undefined;
    const parameters: Parameter[] = model?.parameters.map((parameter) => ({ ...parameter, initial: undefined })) ?? [];
    const symbol: FunctionEntity["symbol"] = {
      kind: "function",
      name: model?.symbol.name ?? this.#claim(owner, name),
      parameters: model?.symbol.parameters ?? [],
      result: model?.symbol.result ?? VOID,
      storage: model?.symbol.storage ?? (isStatic ? "static" : "method"),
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
    if (model) for (const override of overrides) this.#respell(override, symbol);
    else this.#guessed(symbol, owner.name, `${name}()`, () => symbol.result, span);
    this.#program.inference.note(`${owner.name}.${name}()`, span);
    const members = this.#program.members(owner);
    members.names.add(symbol.name);
    members.functions.set(key, entity);
    members.implied.push(entity);
    this.#owners.set(`${key}()`, [...(this.#owners.get(`${key}()`) ?? []), owner]);
    return entity;
  }

  /** A call needs a result that the subclass's function, after which this was modelled, does not give. */
  showsResult({ owner, name }: FunctionEntity): void {
    this.#lessons.notOverridden.add(`${owner.name}.${name}`.toLowerCase());
    this.#hasNews = true;
  }

  addResult({ symbol, owner, name }: FunctionEntity, guess: () => Type): void {
    symbol.result = this.#typeOf(owner.name, `${name}()`, guess);
  }

  addParameter(entity: FunctionEntity, guess: Type, given?: string): void {
    const position = entity.parameters.length + 1;
    const key = `${entity.name}(${position})`;
    const type = this.#typeOf(entity.owner.name, key, () => guess, false);
    const name = given ?? `Argument${position}`;
    const symbol: VariableSymbol = { kind: "variable", name, type, storage: "parameter", optional: true };
    entity.parameters = [...entity.parameters, { symbol, coerce: true, out: false }];
    entity.symbol.parameters = [...entity.symbol.parameters, symbol];
    this.evidence.add(symbol, entity.owner.name, key, () => type);
  }

  /** Makes an inferred function an iterator, which yields the parameter at `index`. */
  makeIterator(entity: FunctionEntity, index: number): void {
    const item = (entity.item = entity.parameters[index]);
    entity.symbol.parameters = entity.symbol.parameters.filter((symbol) => symbol !== item?.symbol);
    if (item) entity.symbol.result = itemsOf(item.symbol.type);
    this.evidence.slots.delete(entity.symbol);
  }

  /** Subclasses may spell the function that they all override in different letter cases. */
  #respell(override: FunctionEntity, original: FunctionEntity["symbol"]): void {
    override.symbol.overrides ??= original;
    override.symbol.name = original.name;
    const states = [...this.#program.members(override.owner).states.values()];
    for (const { functions } of states) {
      const inState = functions.get(override.name.toLowerCase());
      if (inState) inState.symbol.name = original.name;
    }
  }

  #typeOf(owner: string, name: string, guess: () => Type, byName = true): Type {
    const { types } = this.#lessons;
    const sketch = types.get(`${owner}.${name}`.toLowerCase()) ?? (byName ? types.get(name.toLowerCase()) : undefined);
    return (sketch && typeFrom(this.#program, sketch)) ?? guess();
  }

  #guessed(symbol: object, owner: string, name: string, type: () => Type, span: Span): void {
    this.guesses.add(symbol);
    this.evidence.add(symbol, owner, name, type);
    this.#program.inference.note(`${owner}.${name}`, span);
  }

  #holds(type: Type, struct: StructEntity): boolean {
    const held = this.#program.types.structOf(type);
    const fields = held?.owner.origin === "inferred" ? [...(held.fields?.values() ?? [])] : [];
    return held === struct || fields.some(({ symbol }) => this.#holds(symbol.type, struct));
  }

  /** The farthest ancestor that is known to need the member, or else the nearest that may have it. */
  #home(of: ClassEntity, name: string): ClassEntity | undefined {
    const nearest = this.#program.inference.holder(of);
    const needs = (one: ClassEntity): boolean => this.#lessons.members.has(`${one.name}.${name}`.toLowerCase());
    return nearest && (this.#program.lineage(nearest).findLast(needs) ?? nearest);
  }

  #descendants(owner: ClassEntity): ClassEntity[] {
    const program = this.#program;
    return program.descendants(owner).filter((one) => one.members ?? one.origin === "input");
  }

  #claim(owner: ClassEntity, name: string): string {
    const descendants = this.#descendants(owner);
    descendants.forEach((one) => this.#program.members(one));
    return claimMemberName(this.#program, owner, name, descendants);
  }
}

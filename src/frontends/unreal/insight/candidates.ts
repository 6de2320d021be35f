import type { Type } from "../../../ir/types.js";
import { parse } from "../../../parse/generated/unreal.js";
import type { Range } from "../../../parse/syntax-tree.js";
import { textOf, type SourceFile, type Span } from "../../../source/source-file.js";
import { isInBlock, keywords, wordsAs, type Cursor, type Definition, type Insight } from "../../insight.js";
import { holderOf } from "../lower/postfix.js";
import { Scope, type Place, type Session } from "../lower/scope.js";
import type { ClassEntity, FieldEntity, FunctionEntity, StateEntity, StructEntity } from "../model/entities.js";
import type { Node } from "../syntax/parse.js";
import { classOfObject, elementType, fieldIn } from "./defaults.js";
import { Definitions, localDefinition, macroDefinition, type Entity } from "./definitions.js";
import { classesWith, declareVariables, sessionFor, tryTo } from "./session.js";

const PRIMITIVES = keywords("int float bool byte string name vector rotator array class");
const STATEMENTS = keywords(`local if else for foreach while do until switch case default break continue return goto
  assert new true false None self super global class vect rot ArrayCount`);
const DECLARATIONS = keywords(`var const enum struct function event delegate state auto simulated static final exec
  singular private protected native latent config globalconfig localized transient travel optional out coerce ignores
  replication defaultproperties`);
const HEADING = keywords("class extends within abstract config dependson hidecategories native placeable transient");

/** For an expression that was parsed by itself, straight from the file. */
class ReceiverScope extends Scope {
  readonly #file: SourceFile;

  constructor({ session, owner, place, locals }: Scope, file: SourceFile) {
    super(session, owner, place);
    this.#file = file;
    for (const [key, symbol] of locals) this.locals.set(key, symbol);
  }

  override span({ start, end }: Range): Span {
    return this.#file.span(start, end);
  }

  override text(node: Range): string {
    return textOf(this.span(node));
  }
}

function arrayMembers(isLater: boolean): Definition[] {
  const calls = ["Insert(int Index, int Count)", "Remove(int Index, int Count)"];
  const later = "Add(int Count);AddItem(Item);InsertItem(int Index, Item);RemoveItem(Item);Find(Item);Sort(Compare)";
  return [
    { key: "array length", name: "Length", kind: "field", signature: "int Length" },
    ...[...calls, ...(isLater ? later.split(";") : [])].map((signature): Definition => {
      const [name = "", ...parameters] = signature.slice(0, -1).split(/\(|, /);
      return { key: `array ${name}`, name, kind: "method", signature, parameters };
    }),
  ];
}

/** What may be written at one place in a class. */
class Choices {
  readonly #cursor: Cursor;
  readonly #definitions: Definitions;
  readonly #scope: Scope;

  constructor(session: Session, owner: ClassEntity, cursor: Cursor, definitions: Definitions) {
    this.#cursor = cursor;
    this.#definitions = definitions;
    this.#scope = new Scope(session, owner, placeAt(new Scope(session, owner), cursor));
  }

  all(): Definition[] {
    const { before, quote, receiver } = this.#cursor;
    const { owner, program, place } = this.#scope;
    if (before.endsWith("`") && owner.source)
      return [...(program.sources.headers.macrosOf(owner.source) ?? [])].map(([name, macro]) =>
        macroDefinition(macro.span ? textOf(macro.span) : name, macro),
      );
    if (/\b(?:class\s*[<']\s*|(?:within|dependson\s*\(|implements\s*\()\s*)(?:\w+\.)?$/i.test(before))
      return this.#classes();
    if (/\b(?:(?:Goto|Push|IsIn)State\s*\(\s*'|state\b.*\b(?:extends|expands)\s+)$/i.test(before))
      return this.#defined(program.lineage(owner).flatMap((one) => [...program.members(one).states.values()]));
    if (quote) return [];
    const member = owner.outline?.syntax?.members.find(({ node }) => isInBlock(this.#scope.span(node), this.#cursor));
    if (member?.kind === "defaults") return this.#inDefaults(member.node);
    const locals = declareVariables(this.#scope).map((syntax) => localDefinition(this.#scope, syntax));
    if (receiver) return this.#after(receiver);
    if (/\b(?:local\s|array\s*<|extends\s|expands\s)\s*$/i.test(before)) return this.#types();
    if (/\blocal\s[^;]*$|\.$/i.test(before)) return [];
    if (place.function || member?.kind === "replication") return [...locals, ...this.#inCode()];
    const overridable = this.#functions(owner).filter(({ modifiers }) => !modifiers.includes("final"));
    if (/\b(?:function|event|ignores)\s[\w\s,<>]*$/i.test(before))
      return [...this.#defined(overridable), ...this.#types()];
    const heading = owner.outline?.syntax && this.#scope.span(owner.outline.syntax.node);
    const isHeading = !heading || (heading.file === this.#cursor.file && this.#cursor.offset <= heading.end);
    if (isHeading) return HEADING;
    return place.state ? [...locals, ...this.#inCode(), ...DECLARATIONS] : [...DECLARATIONS, ...this.#types()];
  }

  #defined(entities: Iterable<Entity>): Definition[] {
    return [...entities].flatMap((entity) => this.#definitions.of(entity) ?? []);
  }

  #isVisible({ owner, syntax }: FieldEntity | FunctionEntity): boolean {
    const { program, owner: user } = this.#scope;
    const modifiers = syntax?.modifiers ?? [];
    if (modifiers.includes("private")) return owner === user;
    return !modifiers.includes("protected") || program.isChildOf(user, owner);
  }

  #fields(holder: ClassEntity | StructEntity): FieldEntity[] {
    const { program } = this.#scope;
    if (holder.kind === "struct") return [...program.types.fieldsOf(holder).values()];
    const fields = program.lineage(holder).flatMap((one) => [...program.members(one).fields.values()]);
    return fields.filter((field) => this.#isVisible(field));
  }

  #functions(holder: ClassEntity, state?: StateEntity): FunctionEntity[] {
    const { program } = this.#scope;
    const ofStates = (one: StateEntity | undefined): FunctionEntity[] =>
      one ? [...one.functions.values(), ...ofStates(one.parent)] : [];
    const ofClasses = program.lineage(holder).flatMap((one) => [...program.members(one).functions.values()]);
    return [...ofStates(state), ...ofClasses].filter((entity) => this.#isVisible(entity));
  }

  #outlined(holder: ClassEntity, table: "constants" | "enumValues" | "types"): Entity[] {
    return this.#scope.program.lineage(holder).flatMap(({ outline }) => [...(outline?.[table].values() ?? [])]);
  }

  /** They are thousands, so none is parsed for this. */
  #classes(): Definition[] {
    return wordsAs("class", this.#scope.program.sources.names());
  }

  #types(): Definition[] {
    return [...PRIMITIVES, ...this.#defined(this.#outlined(this.#scope.owner, "types")), ...this.#classes()];
  }

  #inCode(): Definition[] {
    const { owner, program, isStatic, place } = this.#scope;
    const holders = [owner, program.outerOf(owner) ?? []].flat();
    const members = holders.flatMap((one) => [...this.#fields(one), ...this.#functions(one, place.state)]);
    const usable = isStatic ? members.filter(({ symbol }) => symbol.storage === "static") : members;
    const values = [...this.#outlined(owner, "constants"), ...this.#outlined(owner, "enumValues")];
    return [...this.#defined([...usable, ...values]), ...STATEMENTS, ...this.#types()];
  }

  #after(receiver: Span): Definition[] {
    const { file, start, end } = receiver;
    const scope = new ReceiverScope(this.#scope, file);
    const { program, owner } = scope;
    const result = parse(file.text.slice(0, end), "PostfixExp", start);
    if (!result.ok) return [];
    const parts = result.tree.rule === "PostfixExp" ? result.tree.children : [result.tree];
    const word = textOf(receiver).toLowerCase();
    const isVariable = scope.locals.has(word) || program.member(owner, "fields", word) !== undefined;
    const named = /^\w+$/.test(word) && !isVariable ? program.types.find(owner, word, /^e/.test(word)) : undefined;
    if (named?.kind === "enum") return this.#defined(named.values.values());
    const holder = tryTo(() => holderOf(scope, parts, ""));
    if (!holder || holder.kind === "enum") return [];
    if (holder.kind === "global") return this.#defined(this.#functions(owner));
    if (holder.kind === "super") {
      const parent = holder.from ?? program.lineage(owner)[1];
      return parent ? this.#defined(this.#functions(parent, holder.state ?? scope.place.state?.parent)) : [];
    }
    const { type } = holder.value;
    const entity = program.classOf(type);
    if (!entity) return this.#partsOf(type);
    if (holder.kind === "const") return this.#defined(this.#outlined(entity, "constants"));
    if (holder.kind === "static")
      return this.#defined(this.#functions(entity).filter(({ symbol }) => symbol.storage === "static"));
    if (/\bdefault$/.test(word)) return this.#defined(this.#fields(entity));
    const of = type.kind === "class" ? program.engineClass("Object") : entity;
    const words = keywords(program.dialect === "ue3" ? "default static const" : "default static");
    const members = this.#defined([...this.#fields(of), ...this.#functions(of)]);
    return type.kind === "class" ? [...words, ...members] : [...members, ...words];
  }

  #structOf(type: Type): StructEntity | undefined {
    const { program } = this.#scope;
    const vector = type.kind === "vector" && program.types.find(program.engineClass("Object"), "vector", false);
    return vector && vector.kind === "struct" ? vector : program.types.structOf(type);
  }

  #partsOf(type: Type): Definition[] {
    if (type.kind === "array") return type.length ? [] : arrayMembers(this.#scope.program.hasLaterSyntax);
    const struct = this.#structOf(type);
    return struct ? this.#defined(this.#fields(struct)) : [];
  }

  /** A variable, a member of its struct, or a value of its type. */
  #inDefaults(block: Node): Definition[] {
    const [scope, cursor] = [this.#scope, this.#cursor];
    const above = cursor.file.text.slice(scope.span(block).start, cursor.offset);
    const objects: string[] = [];
    for (const [line, word = ""] of above.matchAll(/^\s*(begin|end)\s+object\b.*/gim)) {
      if (word.toLowerCase() === "begin") objects.push(line);
      else objects.pop();
    }
    const object = objects.at(-1);
    const line = cursor.before.slice(cursor.before.lastIndexOf("\n") + 1);
    if (/\bclass\s*=\s*$/i.test(line) && /^\s*begin\b/i.test(line)) return this.#classes();
    let holder: ClassEntity | StructEntity | undefined = object ? classOfObject(scope, object) : scope.owner;
    let open = line.replace(/(?<=\w)[([]\w*[)\]]/g, "");
    while (/\([^()]*\)/.test(open)) open = open.replace(/\([^()]*\)/, "0");
    for (const [, name = "", next] of open.matchAll(/(\w+)\s*(=[\s{]*\(+|\.(?=\D|$)|=\s*$)/g)) {
      const field: FieldEntity | undefined = holder && fieldIn(scope, holder, name);
      const type: Type | undefined = field && elementType(field.symbol.type);
      if (next?.trim() === "=") return type ? this.#valuesOf(type) : [];
      holder = type && this.#structOf(type);
    }
    const delegates = holder?.kind === "class" ? this.#functions(holder).filter(({ word }) => word === "delegate") : [];
    return holder ? this.#defined([...this.#fields(holder), ...delegates]) : [];
  }

  #valuesOf(type: Type): Definition[] {
    const entity = type.kind === "enum" ? this.#scope.program.declarations.get(type.symbol) : undefined;
    if (entity?.kind === "enum") return this.#defined(entity.values.values());
    return type.kind === "bool" ? keywords("True False") : type.kind === "class" ? keywords("Class None") : [];
  }
}

function placeAt(scope: Scope, cursor: Cursor): Place {
  const { declared, states } = scope.program.members(scope.owner);
  const holds = (node: Node | undefined): boolean => node !== undefined && isInBlock(scope.span(node), cursor);
  const state = [...states.values()].find(({ syntax }) => holds(syntax.node));
  const functions = [...(state?.functions ?? declared).values()].filter((entity) => entity.kind === "function");
  return { state, function: functions.find(({ syntax }) => holds(syntax?.body)) };
}

export const candidates: Insight["candidates"] = (request, cursor) => {
  const session = sessionFor(request);
  const [owner] = classesWith(session, cursor.file);
  return owner ? new Choices(session, owner, cursor, new Definitions(request, session.program)).all() : [];
};

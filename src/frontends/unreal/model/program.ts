import type { Dialect } from "../../../engines/unreal/dialects.js";
import { NameScope } from "../../../ir/names.js";
import type { TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import type { Type } from "../../../ir/types.js";
import type { Diagnostics } from "../../../source/diagnostics.js";
import type { Span } from "../../../source/source-file.js";
import { childOf } from "../../../parse/syntax-tree.js";
import type { CompileRequest } from "../../frontend.js";
import { lastName } from "../syntax/literals.js";
import type { ClassGraph } from "./class-graph.js";
import { Completeness } from "./completeness.js";
import {
  spanIn,
  type ClassEntity,
  type EnumEntity,
  type FunctionEntity,
  type Members,
  type Outline,
  type StructEntity,
} from "./entities.js";
import { Inference } from "./inference.js";
import { Journal } from "./journal.js";
import { declareMembers } from "./members.js";
import { makeOutline } from "./outline.js";
import type { ClassSource, Sources } from "./sources.js";
import { TypeResolver } from "./type-resolver.js";
import type { Lessons } from "./lessons.js";

/** Every class that a compilation can see. Each is read only as far as it is needed. */
export class Program implements ClassGraph {
  readonly dialect: Dialect;
  readonly diagnostics: Diagnostics;
  sources: Sources;
  readonly journal: Journal;
  readonly inputs: readonly ClassEntity[];
  /** Every class that has been named so far. */
  readonly classes: ClassEntity[] = [];
  readonly types = new TypeResolver(this);
  readonly inference: Inference;
  readonly completeness = new Completeness(this);
  readonly declarations = new Map<TypeSymbol, ClassEntity | StructEntity | EnumEntity>();
  /** What each `delegate<D>` type stands for. */
  readonly delegates = new Map<Type, () => FunctionEntity | undefined>();
  /** The fields that are declared `const`. */
  readonly readOnly = new Set<VariableSymbol>();
  readonly isStrict: boolean;
  /** Some input is too damaged to show what it declares. */
  readonly hasUnreadInput: boolean;
  readonly #byName = new Map<string, ClassEntity[]>();
  readonly #descendants = new Map<ClassEntity, ClassEntity[]>();
  readonly #traced = { inputs: false };
  readonly #symbolNames = new NameScope();
  readonly #lineages = new Map<ClassEntity, readonly ClassEntity[]>();

  constructor(
    sources: Sources,
    goal: CompileRequest["goal"],
    diagnostics: Diagnostics,
    lessons: Lessons,
    journal = new Journal(false),
  ) {
    this.journal = journal;
    this.inference = new Inference(this, lessons);
    this.sources = sources;
    this.dialect = sources.dialect;
    this.diagnostics = diagnostics;
    this.isStrict = goal === "check";
    this.inputs = sources.inputs.map((source) => {
      const syntax = sources.parse(source);
      const entity = this.addClass(syntax?.name ?? source.name, source);
      entity.outline = makeOutline(this, entity, syntax);
      return entity;
    });
    this.hasUnreadInput = this.inputs.some(({ outline }) => !outline?.syntax);
  }

  /** Whether the game has `?:`, default arguments, and `foreach` and searches on arrays. */
  get hasLaterSyntax(): boolean {
    return this.dialect === "ue3" || this.sources.variant === "u227";
  }

  /** Reports what the game's compiler refuses though its meaning is clear. */
  strictly(code: string, span: Span, message: string): void {
    if (this.isStrict) this.diagnostics.error(code, span, message);
  }

  /** Goes on with newer sources, and gives the classes whose text differs. Undefined if anything else does. */
  moveTo(sources: Sources): ClassEntity[] | undefined {
    if (!sources.agreeWith(this.sources)) return undefined;
    const inputs = new Map(this.inputs.map((entity, index) => [entity, sources.inputs[index]]));
    const edited = new Set(this.inputs.filter((entity) => entity.source?.read() !== inputs.get(entity)?.read()));
    // Parsing has diagnostics, and they must come in the order of a clean run.
    sources.parseAsDid(this.sources);
    this.sources = sources;
    for (const entity of this.classes) entity.source &&= inputs.get(entity) ?? sources.find(entity.source.name);
    return this.classes.filter((entity) => {
      const { outline, source } = entity;
      return edited.has(entity) || (outline && source && sources.parse(source) !== outline.syntax);
    });
  }

  addClass(name: string, source: ClassSource | undefined): ClassEntity {
    return this.journal.making("class", name, () => this.#newClass(name, source));
  }

  #newClass(name: string, source: ClassSource | undefined): ClassEntity {
    const symbol: TypeSymbol = {
      kind: "type",
      name: this.#symbolNames.claim(/^object$/i.test(name) ? "UObject" : name),
    };
    const { packageName = "", origin = "inferred" as const } = source ?? {};
    const entity: ClassEntity = {
      kind: "class",
      name,
      packageName,
      origin,
      source,
      symbol,
      type: { kind: "object", symbol },
    };
    const key = name.toLowerCase();
    this.journal.set(this.#byName, key, [...(this.#byName.get(key) ?? []), entity]);
    this.declarations.set(symbol, entity);
    this.journal.push(this.classes, entity);
    return entity;
  }

  /** Of several classes with one name, the one in the package that `path` names, or else in that of `from`. */
  findClass(path: string, from?: ClassEntity): ClassEntity | undefined {
    const name = lastName(path);
    let known = this.#byName.get(name.toLowerCase());
    if (!known) {
      const source = /^\w+$/.test(name) ? this.sources.find(name) : undefined;
      if (source) return this.addClass(source.name, source);
      this.#byName.set(name.toLowerCase(), (known = []));
    }
    if (known.length < 2) return known[0];
    const wanted = (name === path ? from?.packageName : path.split(".")[0])?.toLowerCase();
    return known.find(({ packageName }) => packageName.toLowerCase() === wanted) ?? known[0];
  }

  /** One of the classes that are built in for every dialect. */
  engineClass(name: "Object" | "Actor"): ClassEntity {
    return this.findClass(name) ?? this.addClass(name, undefined);
  }

  classOf(type: Type): ClassEntity | undefined {
    const entity = "symbol" in type ? this.declarations.get(type.symbol) : undefined;
    return entity?.kind === "class" ? entity : undefined;
  }

  outline(entity: ClassEntity): Outline {
    return entity.outline ?? this.#newOutline(entity);
  }

  #newOutline(entity: ClassEntity): Outline {
    return this.journal.making("outline", entity, () => {
      const syntax = entity.source && this.sources.parse(entity.source);
      return this.journal.assign(entity, "outline", makeOutline(this, entity, syntax));
    });
  }

  /** The class and its ancestors, nearest first. */
  lineage(entity: ClassEntity): readonly ClassEntity[] {
    return this.#lineages.get(entity) ?? this.journal.making("lineage", entity, this.#newLineage.bind(this, entity));
  }

  #newLineage(entity: ClassEntity): readonly ClassEntity[] {
    const { journal } = this;
    journal.set(this.#lineages, entity, [entity]);
    const outline = this.outline(entity);
    let parent = outline.parent ?? this.#parentOf(entity, outline);
    if (parent && this.#isUnderWay(parent)) {
      const span = outline.syntax && spanIn(entity, outline.syntax.nameNode);
      if (span && parent.origin !== "inferred")
        this.diagnostics.error("circular-class", span, `${entity.name} extends itself, by way of ${parent.name}`);
      parent = this.engineClass("Object");
    }
    const lineage = [entity, ...(parent && parent !== entity ? this.lineage(parent) : [])];
    journal.assign(outline, "parent", lineage[1]);
    journal.assign(entity.symbol, "parent", lineage[1]?.symbol ?? { kind: "type", name: "ScriptObject" });
    journal.set(this.#lineages, entity, lineage);
    for (const ancestor of lineage.slice(1)) {
      const known = this.#descendants.get(ancestor);
      if (known) journal.push(known, entity);
      else journal.set(this.#descendants, ancestor, [entity]);
    }
    return lineage;
  }

  /** Those among the inputs, and among the other classes whose ancestry has been needed. */
  descendants(entity: ClassEntity): readonly ClassEntity[] {
    if (!this.#traced.inputs) {
      this.journal.making("descendants", this, () => {
        for (const input of this.inputs) this.lineage(input);
        this.journal.assign(this.#traced, "inputs", true);
      });
    }
    return this.#descendants.get(entity) ?? [];
  }

  #isUnderWay(entity: ClassEntity): boolean {
    return this.#lineages.has(entity) && !entity.symbol.parent;
  }

  #parentOf(entity: ClassEntity, { syntax }: Outline): ClassEntity | undefined {
    const root = this.engineClass("Object");
    if (entity.name.toLowerCase() === "object") return undefined;
    if (!syntax) return this.inference.likelyParent(entity);
    const span = spanIn(entity, syntax.nameNode);
    if (syntax.parent) {
      const found = this.#namedParent(entity, syntax.parent);
      if (found && found.origin !== "inferred") return found;
      const node = childOf(syntax.node, "Parent")?.children[0] ?? syntax.nameNode;
      const name = lastName(syntax.parent);
      return this.completeness.refuses(entity, syntax.parent, node, "class")
        ? this.inference.classNamed(name)
        : (found ?? this.inference.class(name, span));
    }
    if (!syntax.isInterface)
      this.strictly("no-parent", span, `${entity.name} needs a parent, as in \`extends Object\``);
    return root;
  }

  /** A mod may stand in for `Package.Class` with a class of the same name that descends from it. */
  #namedParent(entity: ClassEntity, path: string): ClassEntity | undefined {
    const found = this.findClass(path, entity);
    const [packageName] = path.toLowerCase().split(".");
    if (!path.includes(".") || found?.origin !== "input" || found.packageName.toLowerCase() === packageName)
      return found;
    const chain = new Set([found]);
    for (const { outline } of chain) {
      const parent = this.findClass(outline?.syntax?.parent ?? "", found);
      if (parent?.origin === "input") chain.add(parent);
    }
    if (!chain.has(entity)) return found;
    const original = this.sources.find(lastName(path));
    return original && this.addClass(original.name, original);
  }

  isChildOf(entity: ClassEntity, ancestor: ClassEntity): boolean {
    return entity === ancestor || this.lineage(entity).includes(ancestor);
  }

  isInterface(entity: ClassEntity): boolean {
    return this.outline(entity).syntax?.isInterface === true;
  }

  /** The interfaces that the class itself names, with their parents. */
  interfacesOf(entity: ClassEntity): ClassEntity[] {
    const named = (this.outline(entity).syntax?.interfaces ?? []).flatMap((name) => this.findClass(name, entity) ?? []);
    return named.flatMap((one) => this.lineage(one).filter((ancestor) => this.isInterface(ancestor)));
  }

  /** The class of its objects' `Outer`, if it is declared `within` one. */
  outerOf(entity: ClassEntity): ClassEntity | undefined {
    const name = this.inherited(entity, (one) => one.outline?.syntax?.within);
    return name === undefined || name.toLowerCase() === "object" ? undefined : this.findClass(name, entity);
  }

  members(entity: ClassEntity): Members {
    return entity.members ?? this.journal.making("members", entity, declareMembers.bind(undefined, this, entity));
  }

  /** The first thing that `pick` finds in the class or its ancestors. */
  inherited<T>(entity: ClassEntity, pick: (one: ClassEntity) => T | undefined): T | undefined {
    for (const one of this.lineage(entity)) {
      const found = pick(one);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  member<Table extends "fields" | "functions" | "states">(
    entity: ClassEntity,
    table: Table,
    key: string,
  ): ReturnType<Members[Table]["get"]> {
    let found: unknown;
    for (const one of this.lineage(entity)) {
      const { fields, functions, states } = this.members(one);
      found = (table === "fields" ? fields : table === "functions" ? functions : states).get(key);
      if (found) break;
    }
    return found as ReturnType<Members[Table]["get"]>;
  }
}

import { OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { evaluate, use, variable } from "../../../ir/build.js";
import type { Module, VariableDeclaration } from "../../../ir/declarations.js";
import type { Expression, TypeValue } from "../../../ir/expressions.js";
import type { ModuleId, TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import type { Type } from "../../../ir/types.js";
import { SourceFile, type Span } from "../../../source/source-file.js";
import type { ClassEntity, Unsettled } from "../model/entities.js";
import type { Program } from "../model/program.js";
import { stronglyConnected } from "./components.js";

/** One class's need of another at run time. */
interface Link {
  readonly from: ClassEntity;
  readonly to: ClassEntity;
  readonly inTypes: boolean;
  /** The class as a value; absent when it is one of its constants, enums or structs that is needed. */
  readonly value?: Unsettled<TypeValue>;
}

/** Where the need arises. */
interface Site {
  readonly owner: ClassEntity;
  readonly place: { readonly inTypes?: true };
}

export const NOWHERE: Span = new SourceFile("(built in)", "").span(0);
const TABLE_MODULE: ModuleId = { path: "unreal-classes", origin: "support" };
const INDEX_MODULE: ModuleId = { path: "unreal-index", origin: "support" };
const TABLE_TYPE: TypeSymbol = { kind: "type", name: "Classes", module: TABLE_MODULE };
const TABLE: VariableSymbol = {
  kind: "variable",
  name: "classes",
  type: { kind: "struct", symbol: TABLE_TYPE },
  storage: "global",
  module: TABLE_MODULE,
  constant: true,
};

function classType({ symbol }: ClassEntity): Type {
  return { kind: "class", symbol, present: true };
}

/**
 * Decides how modules reach each other, so that each loads even when it is imported first. A cycle of imports is
 * harmless unless an `extends` lies on it. Only there is a class reached through a table that is filled later, and
 * are a class's constants, enums and structs moved to a module of their own.
 */
export class Links {
  /** The classes whose types have a module of their own. */
  readonly separated = new Set<ClassEntity>();
  /** The classes that code refers to at run time, and whether they can have objects or have their functions called. */
  readonly reached = new Map<ClassEntity, boolean>();
  readonly #program: Program;
  readonly #links: Link[] = [];
  readonly #inTable = new Set<ClassEntity>();
  readonly #modules = new Map<ClassEntity, ModuleId>();
  readonly #engine: ModuleId = { path: "unreal-engine", origin: "support" };

  constructor(program: Program) {
    this.#program = program;
  }

  /** A class that is only `tested` for, as in a cast, gets no objects by that. */
  classValue({ owner, place }: Site, to: ClassEntity, span: Span, tested = false): Expression {
    this.reach(to, !tested || owner.origin === "input");
    const value: TypeValue = { kind: "typeValue", symbol: to.symbol, type: classType(to), span };
    if (to.origin === "builtIn") this.#program.members(to);
    this.#links.push({ from: owner, to, inTypes: place.inTypes === true, value });
    return value;
  }

  reach(entity: ClassEntity, isLiving: boolean): void {
    if (this.reached.get(entity) === true) return;
    for (const each of this.#program.lineage(entity))
      this.reached.set(each, isLiving || this.reached.get(each) === true);
  }

  useTypesOf({ owner, place }: Site, to: ClassEntity): void {
    this.reach(to, false);
    if (to !== owner) this.#links.push({ from: owner, to, inTypes: place.inTypes === true });
  }

  /** The built-in classes share a module, unless one extends a class of the user's. */
  moduleOf(entity: ClassEntity): ModuleId {
    const id = this.#modules.get(entity) ?? this.#newModule(entity);
    this.#modules.set(entity, id);
    return id;
  }

  #newModule(entity: ClassEntity): ModuleId {
    const { origin, source, symbol } = entity;
    if (source && (origin === "input" || origin === "base")) {
      const file = origin === "input" || entity.outline ? source.read() : undefined;
      return { path: source.path, origin, ...(file && { source: file }) };
    }
    if (origin === "inferred") return { path: `unreal-inferred/${symbol.name}`, origin: "support" };
    const isShared = this.#program.lineage(entity).every((one) => one.origin === "builtIn");
    return isShared ? this.#engine : { path: `unreal-engine/${symbol.name}`, origin: "support" };
  }

  /** Call once, when all of `classes` have been lowered. */
  settle(classes: readonly ClassEntity[]): void {
    const parents = classes.flatMap((from) =>
      this.#program
        .lineage(from)
        .slice(1, 2)
        .map((to) => ({ from, to })),
    );
    const imports = new Map<ModuleId, Set<ModuleId>>();
    for (const { from, to } of [...parents, ...this.#links]) {
      imports.set(
        this.moduleOf(from),
        (imports.get(this.moduleOf(from)) ?? new Set<ModuleId>()).add(this.moduleOf(to)),
      );
    }
    const components = stronglyConnected(imports);
    const cycleOf = ({ from, to }: Pick<Link, "from" | "to">): number | undefined => {
      const [a, b] = [this.moduleOf(from), this.moduleOf(to)];
      return a !== b && components.get(a) === components.get(b) ? components.get(a) : undefined;
    };
    const harmful = new Set(parents.flatMap((link) => cycleOf(link) ?? []));
    const isUnsafe = (link: Link): boolean =>
      harmful.has(cycleOf(link) ?? -1) &&
      !this.#program.lineage(link.from).some((one) => this.moduleOf(one) === this.moduleOf(link.to));

    for (const link of this.#links) if (!link.value && isUnsafe(link)) this.separated.add(link.to);
    const amongTypes = this.#links.filter(
      ({ inTypes, value, to }) => inTypes && !value && this.moduleOf(to) !== this.#engine,
    );
    for (const entity of this.separated)
      for (const { from, to } of amongTypes) if (from === entity) this.separated.add(to);
    for (const link of this.#links) {
      if (!link.value || !(isUnsafe(link) || (link.inTypes && this.separated.has(link.from)))) continue;
      link.value.table = variable(TABLE, link.value.span);
      this.#inTable.add(link.to);
    }
  }

  get needsTable(): boolean {
    return this.#inTable.size > 0;
  }

  /** The module that loads all of `modules` and fills the table, and then the table's own if it is needed. */
  supportModules(modules: readonly ModuleId[]): Module[] {
    const span = NOWHERE;
    const header = ["Loads every class. Import this once, before the game starts."];
    if (!this.needsTable) return [{ id: INDEX_MODULE, engine: "unreal", header, loads: modules, declarations: [] }];
    const classes = [...this.#inTable].sort((a, b) => (a.symbol.name < b.symbol.name ? -1 : 1));
    const members = classes.map((entity): VariableDeclaration => {
      return {
        kind: "variable",
        symbol: { kind: "variable", name: entity.symbol.name, type: classType(entity), storage: "field" },
        span,
      };
    });
    const entries = classes.map((entity) => {
      const value: Expression = { kind: "typeValue", symbol: entity.symbol, type: classType(entity), span };
      return { key: entity.symbol.name, value };
    });
    const fill = use(
      OBJECTS.fillTable,
      [variable(TABLE, span), { kind: "record", entries, type: TABLE.type, span }],
      span,
    );
    const imported = new Set(classes.map((entity) => this.moduleOf(entity)));
    const loads = modules.filter((id) => !imported.has(id));
    return [
      {
        id: INDEX_MODULE,
        engine: "unreal",
        header,
        loads,
        declarations: [{ kind: "setup", body: [evaluate(fill)], span }],
      },
      {
        id: TABLE_MODULE,
        engine: "unreal",
        header: [
          `Classes that refer to each other in a cycle are reached through this table, which ${INDEX_MODULE.path} fills.`,
        ],
        declarations: [
          { kind: "interface", symbol: TABLE_TYPE, members, span },
          { kind: "variable", symbol: TABLE, value: { ...use(OBJECTS.classTable, [], span), type: TABLE.type }, span },
        ],
      },
    ];
  }
}

import { variable } from "../../../ir/build.js";
import type { Expression, TypeValue } from "../../../ir/expressions.js";
import type { ModuleId } from "../../../ir/symbols.js";
import type { Span } from "../../../source/source-file.js";
import type { ClassEntity, Unsettled } from "../model/entities.js";
import type { StepList } from "../model/journal.js";
import type { Program } from "../model/program.js";
import { classType, TABLE } from "./class-table.js";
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
  readonly #made: StepList<Link>;
  #links: readonly Link[] = [];
  /** The class values that only test what an object is. */
  readonly #tests = new WeakSet<Expression>();
  readonly #inTable = new Set<ClassEntity>();
  readonly #modules = new Map<ClassEntity, ModuleId>();
  readonly #engine: ModuleId = { path: "unreal-engine", origin: "support" };

  constructor(program: Program) {
    this.#program = program;
    this.#made = program.journal.list();
  }

  #add(link: Link): void {
    this.#program.journal.affects(undefined);
    this.#made.add(link);
  }

  /** A class that is only `tested` for, as in a cast, gets no objects by that. */
  classValue({ owner, place }: Site, to: ClassEntity, span: Span, tested = false): Expression {
    this.reach(to, !tested || owner.origin === "input");
    const value: TypeValue = { kind: "typeValue", symbol: to.symbol, type: classType(to), span };
    if (tested) this.onlyTesting(value);
    if (to.origin === "builtIn") this.#program.members(to);
    this.#add({ from: owner, to, inTypes: place.inTypes === true, value });
    return value;
  }

  reach(entity: ClassEntity, isLiving: boolean): void {
    const lineage = this.#program.lineage(entity);
    if (this.reached.get(entity) === true) return;
    for (const each of lineage) this.reached.set(each, isLiving || this.reached.get(each) === true);
  }

  /** No object is of a class that has not been loaded, so a test alone is no reason to load one. */
  onlyTesting(value: Expression): void {
    this.#tests.add(value);
  }

  /** A game's classes test for each other so much that importing one would otherwise import most. */
  #isLoose({ from, to, value }: Link): boolean {
    return to.origin === "base" && value !== undefined && this.#tests.has(value) && !this.#program.isChildOf(from, to);
  }

  useTypesOf({ owner, place }: Site, to: ClassEntity): void {
    this.reach(to, false);
    if (to !== owner) this.#add({ from: owner, to, inTypes: place.inTypes === true });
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

  /** Takes back what `settle` decided, and the modules of classes whose files have changed. */
  unsettle(): void {
    for (const { value } of this.#links) if (value?.table) delete value.table;
    for (const [entity, { source }] of this.#modules)
      if (source && source !== entity.source?.read()) this.#modules.delete(entity);
    this.separated.clear();
    this.#inTable.clear();
  }

  /** The class values that go through the table, by class. Those among types may be in any class's code. */
  tabledIn(): Map<ClassEntity | undefined, Expression[]> {
    const values = new Map<ClassEntity | undefined, Expression[]>();
    for (const { from, inTypes, value } of this.#links) {
      if (!value?.table) continue;
      const key = inTypes ? undefined : from;
      if (!values.has(key)) values.set(key, []);
      values.get(key)?.push(value);
    }
    return values;
  }

  /** Call once, when all of `classes` have been lowered. */
  settle(classes: readonly ClassEntity[]): void {
    this.#links = this.#made.all();
    const parents = classes.flatMap((from) =>
      this.#program
        .lineage(from)
        .slice(1, 2)
        .map((to) => ({ from, to })),
    );
    const imports = new Map<ModuleId, Set<ModuleId>>();
    for (const { from, to } of [...parents, ...this.#links.filter((link) => !this.#isLoose(link))]) {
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
      if (!link.value || !(this.#isLoose(link) || isUnsafe(link) || (link.inTypes && this.separated.has(link.from))))
        continue;
      link.value.table = variable(TABLE, link.value.span);
      this.#inTable.add(link.to);
    }
  }

  /** The classes that the `roots` extend, make or call, at any remove. Call after `settle`. */
  neededBy(roots: readonly ClassEntity[]): Set<ClassEntity> {
    const linksFrom = new Map<ClassEntity, Link[]>();
    for (const link of this.#links) {
      if (!linksFrom.has(link.from)) linksFrom.set(link.from, []);
      linksFrom.get(link.from)?.push(link);
    }
    const [needed, typesUsed] = [new Set<ClassEntity>(), new Set<ClassEntity>()];
    const pending = roots.map((to) => ({ to, isWhole: true }));
    for (const { to, isWhole } of pending) {
      const seen = isWhole ? needed : typesUsed;
      if (seen.has(to)) continue;
      seen.add(to);
      if (isWhole) pending.push(...this.#program.lineage(to).map((ancestor) => ({ to: ancestor, isWhole })));
      for (const link of linksFrom.get(to) ?? []) {
        if (this.#isLoose(link) || !(isWhole || link.inTypes)) continue;
        pending.push({ to: link.to, isWhole: link.value !== undefined || !this.separated.has(link.to) });
      }
    }
    return needed;
  }

  /** The classes that are reached through the table. */
  get tabled(): ReadonlySet<ClassEntity> {
    return this.#inTable;
  }
}

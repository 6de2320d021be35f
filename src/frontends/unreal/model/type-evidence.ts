import type { VariableSymbol } from "../../../ir/symbols.js";
import type { Type } from "../../../ir/types.js";
import type { ClassEntity } from "./entities.js";
import type { Lessons } from "./lessons.js";
import type { ClassGraph } from "./class-graph.js";

type Kind = "class" | "struct" | "enum";

interface GuessedClasses extends ClassGraph {
  readonly inference: { hasGuessedParent(entity: ClassEntity): boolean };
}

/** Gathers what scripts show of undeclared types, which are taken for classes at first: their kinds and their parents. */
export class TypeEvidence {
  readonly #program: GuessedClasses;
  readonly #signs = new Map<ClassEntity, Record<Kind, number>>();
  readonly #ancestors = new Map<ClassEntity, Set<ClassEntity>>();
  readonly #notActors = new Set<ClassEntity>();
  readonly #filled = new Map<VariableSymbol, Type>();
  readonly #assigned = new Set<VariableSymbol>();

  constructor(program: GuessedClasses) {
    this.#program = program;
  }

  shows(type: Type, kind: Kind): void {
    const entity = this.#program.classOf(type);
    if (!entity || !this.#program.inference.hasGuessedParent(entity)) return;
    const signs = this.#signs.get(entity) ?? { class: 0, struct: 0, enum: 0 };
    this.#signs.set(entity, { ...signs, [kind]: signs[kind] + 1 });
  }

  /** A member of the variable, or of its element, is written. Unless it is ever given an object, it is a struct. */
  fills(variable: VariableSymbol, type: Type): void {
    this.#filled.set(variable, type);
  }

  assigns(variable: VariableSymbol): void {
    this.#assigned.add(variable);
  }

  descends(entity: ClassEntity, ancestor: ClassEntity): void {
    const unknown = this.#firstUnknown(entity);
    if (unknown && !this.#program.isInterface(ancestor))
      this.#ancestors.set(unknown, (this.#ancestors.get(unknown) ?? new Set<ClassEntity>()).add(ancestor));
  }

  /** Objects of the class are made by `new`, or it serves as a library of static functions. */
  isNoActor(entity: ClassEntity): void {
    const unknown = this.#firstUnknown(entity);
    if (unknown) this.#notActors.add(unknown);
  }

  /** Gives whether any type should have had another kind or parent. */
  teach(lessons: Lessons): boolean {
    const program = this.#program;
    const before = lessons.kinds.size;
    for (const [variable, type] of this.#filled) if (!this.#assigned.has(variable)) this.shows(type, "struct");
    const parents = new Set(program.classes.map(({ outline }) => outline?.parent));
    for (const [entity, signs] of this.#signs) {
      // A sign may come from a value whose type was guessed wrongly, so one against many does not decide.
      const hasMembers = (entity.members?.names.size ?? 0) > 0;
      const kind = signs.struct > signs.class ? "struct" : signs.enum > signs.class && !hasMembers ? "enum" : undefined;
      if (kind && !parents.has(entity)) lessons.kinds.set(entity.name.toLowerCase(), kind);
    }
    const moved = new Map<ClassEntity, ClassEntity>();
    const lineage = (entity: ClassEntity | undefined): ClassEntity[] =>
      entity ? [entity, ...lineage(moved.get(entity) ?? program.lineage(entity)[1])] : [];
    for (const entity of new Set([...this.#ancestors.keys(), ...this.#notActors])) {
      const parent = this.#betterParent(entity, lineage, lessons);
      if (!parent) continue;
      moved.set(entity, parent);
      lessons.parents.set(entity.name.toLowerCase(), parent.name);
    }
    return lessons.kinds.size > before || moved.size > 0;
  }

  #betterParent(
    entity: ClassEntity,
    lineage: (of: ClassEntity) => ClassEntity[],
    lessons: Lessons,
  ): ClassEntity | undefined {
    const program = this.#program;
    const present = lineage(entity).slice(1);
    const isSettled = lessons.parents.has(entity.name.toLowerCase());
    const shown = [...(this.#ancestors.get(entity) ?? [])].filter(
      (one) => !lineage(one).includes(entity) && !lessons.kinds.has(one.name.toLowerCase()),
    );
    const kept = shown.filter((one) => present.includes(one));
    const [deepest] = shown
      .filter((one) => !present.includes(one) && kept.every((other) => lineage(one).includes(other)))
      .sort((a, b) => lineage(b).length - lineage(a).length);
    const isWrongly = this.#notActors.has(entity) && present[0] === program.engineClass("Actor") && !isSettled;
    return deepest ?? (isWrongly ? program.engineClass("Object") : undefined);
  }

  /** The nearest ancestor whose own parent is only a guess. */
  #firstUnknown(entity: ClassEntity): ClassEntity | undefined {
    return this.#program.lineage(entity).find((one) => this.#program.inference.hasGuessedParent(one));
  }
}

import { FLOAT, isNumeric, sameType, typeName, type Type } from "../../../ir/types.js";
import type { Lessons } from "./lessons.js";
import type { ClassGraph } from "./class-graph.js";
import { sketchOf } from "./sketches.js";

/** How much a use says: that the type would do, that it must have this shape, or that it is this type. */
export const Weight = { tolerated: 0, shaped: 1, exact: 2 } as const;

export interface Use {
  readonly type: Type;
  readonly weight: (typeof Weight)[keyof typeof Weight];
  /** A value of the type is stored, rather than needed. */
  readonly isStored?: boolean;
}

/** An inferred variable, result or parameter. */
export interface Slot {
  readonly owner: string;
  readonly name: string;
  readonly type: () => Type;
  readonly uses: Use[];
  /** The slots that it is assigned to or from, and how many times each side is indexed for that. */
  readonly peers: Map<Slot, { readonly depth: number; readonly peerDepth: number }>;
}

export function arrayOf(element: Type, depth: number): Type {
  return depth === 0 ? element : { kind: "array", element: arrayOf(element, depth - 1) };
}

/** `shape` is an array of anything, or a stand-in for whatever has members. */
function hasShape(type: Type, shape: Type): boolean {
  if (shape.kind === "array") return type.kind === "array" && hasShape(type.element, shape.element);
  return shape.kind === "void" || type.kind === "object" || type.kind === "class" || type.kind === "struct";
}

function innermost(type: Type): Type {
  return type.kind === "array" ? innermost(type.element) : type;
}

function elementAt(type: Type, depth: number): Type | undefined {
  return depth === 0 ? type : type.kind === "array" ? elementAt(type.element, depth - 1) : undefined;
}

/** Types of one family convert to each other, or may well. */
function familyOf(type: Type): string {
  if (type.kind === "array") return `${familyOf(type.element)}[]`;
  return isNumeric(type) ? "number" : type.kind === "struct" ? typeName(type) : type.kind;
}

interface GuessedTypes extends ClassGraph {
  readonly inference: { isAnonymous(type: Type): boolean };
}

/** Gathers the uses of inferred members, to find the types that suit them best. */
export class MemberEvidence {
  /** By symbol. */
  readonly slots = new Map<object, Slot>();
  readonly #program: GuessedTypes;

  constructor(program: GuessedTypes) {
    this.#program = program;
  }

  add(symbol: object, owner: string, name: string, type: () => Type): void {
    this.slots.set(symbol, { owner: owner.toLowerCase(), name: name.toLowerCase(), type, uses: [], peers: new Map() });
  }

  /** Gives whether any slot should have had another type. */
  teach(lessons: Lessons): boolean {
    const decided = new Map<Slot, Type>();
    const byName = new Map<string, Use[]>();
    for (const slot of this.slots.values()) {
      const uses = slot.uses
        .filter(({ weight }) => weight > Weight.tolerated)
        .filter(({ type }) => !this.#isBlank(type));
      if (uses.length === 0) continue;
      const type = this.#best(uses, slot.type());
      decided.set(slot, type);
      byName.set(slot.name, [...(byName.get(slot.name) ?? []), { type, weight: Weight.exact, isStored: true }]);
    }
    this.#spread(decided);
    // A float is what a slot gets for want of any sign, so any other guess is the better one.
    for (const slot of this.slots.values()) {
      const type = slot.type();
      const isTelling = innermost(type).kind !== "float" && innermost(type).kind !== "void";
      if (!decided.has(slot) && slot.peers.size > 0 && isTelling && !this.#shape(slot) && !this.#isBlank(type))
        decided.set(slot, type);
    }
    this.#spread(decided);
    for (const slot of this.slots.values()) {
      const shape = decided.has(slot) ? undefined : this.#shape(slot);
      if (shape) decided.set(slot, shape);
    }
    this.#spread(decided);
    const usual = new Map([...byName].map(([name, uses]) => [name, this.#best(uses)]));
    for (const [name, type] of usual) lessons.types.set(name, sketchOf(this.#program, type));

    let isNews = false;
    for (const slot of this.slots.values()) {
      const named = slot.uses.length === 0 && !slot.name.endsWith(")") ? usual.get(slot.name) : undefined;
      const type = decided.get(slot) ?? named ?? slot.type();
      if (slot.type().kind === "void") continue;
      lessons.types.set(`${slot.owner}.${slot.name}`, sketchOf(this.#program, type));
      isNews ||= !sameType(type, slot.type());
    }
    return isNews;
  }

  /** Gives the slots that nothing else tells of the types of their peers. */
  #spread(decided: Map<Slot, Type>): void {
    for (const [slot, type] of decided) {
      for (const [peer, { depth, peerDepth }] of slot.peers) {
        const shared = decided.has(peer) ? undefined : elementAt(type, depth);
        const offered = shared && shared.kind !== "void" ? arrayOf(shared, peerDepth) : undefined;
        const suits = ({ type: shape, weight }: Use): boolean =>
          weight === Weight.tolerated || (offered !== undefined && hasShape(offered, shape));
        if (offered && peer.uses.every(suits)) decided.set(peer, offered);
      }
    }
  }

  /** The type of a slot of which it is known only that it has members, or elements. */
  #shape({ uses, type }: Slot): Type | undefined {
    const shapes = uses.filter(({ weight }) => weight > Weight.tolerated).map((use) => use.type);
    const whole =
      shapes.find((shape) => innermost(shape).kind === "struct") ??
      shapes.find((shape) => innermost(shape).kind !== "void");
    if (whole && whole.kind !== "array" && shapes.some(({ kind }) => kind === "array")) return arrayOf(whole, 1);
    return whole ?? (shapes.length > 0 && type().kind !== "array" ? arrayOf(type(), 1) : undefined);
  }

  #isBlank(type: Type): boolean {
    const inner = innermost(type);
    return inner.kind === "void" || this.#program.inference.isAnonymous(inner);
  }

  /** Of the most telling uses, what the largest family agrees on. */
  #best(all: readonly Use[], present?: Type): Type {
    const weight = all.reduce((most, use) => Math.max(most, use.weight), 0);
    const families = new Map<string, Use[]>(present ? [[familyOf(present), []]] : []);
    for (const use of all.filter((one) => one.weight === weight)) {
      const family = families.get(familyOf(use.type)) ?? [];
      families.set(familyOf(use.type), family);
      family.push(use);
    }
    const uses = [...families.values()].reduce((largest, next) => (next.length > largest.length ? next : largest));
    return this.#within(uses, present);
  }

  #within(uses: readonly Use[], present: Type | undefined): Type {
    const first = uses[0]?.type ?? FLOAT;
    const kept = present && familyOf(present) === familyOf(first) ? present : undefined;
    if (first.kind === "array") {
      const elements = uses.map((use) => (use.type.kind === "array" ? { ...use, type: use.type.element } : use));
      const array = kept?.kind === "array" ? kept : undefined;
      return { ...(array ?? first), element: this.#within(elements, array?.element) };
    }
    if (first.kind === "object" || first.kind === "class") return this.#reference(uses, first.kind) ?? kept ?? first;
    if (!isNumeric(first)) return first;
    // A number must not lose part of what is stored in it.
    const stored = uses.filter(({ isStored }) => isStored).map(({ type }) => type);
    const widest = stored.find(({ kind }) => kind === "float");
    return widest ?? (kept?.kind === "float" ? kept : (stored.find(({ kind }) => kind === "int") ?? kept ?? first));
  }

  /** The most derived class that is needed, or else the nearest that covers all that is stored. */
  #reference(uses: readonly Use[], kind: "object" | "class"): Type | undefined {
    const program = this.#program;
    const lineages = (isStored: boolean): ReturnType<GuessedTypes["lineage"]>[] =>
      uses.flatMap((use) => {
        const entity = (use.isStored ?? false) === isStored ? program.classOf(use.type) : undefined;
        return entity ? [program.lineage(entity)] : [];
      });
    const rank = (lineage: ReturnType<GuessedTypes["lineage"]>): number =>
      lineage[0] && program.inference.isAnonymous(lineage[0].type) ? 1.5 : lineage.length;
    const [needed = []] = lineages(false).sort((a, b) => rank(b) - rank(a));
    const stored = lineages(true);
    const covering = stored[0]?.find((one) => stored.every((lineage) => lineage.includes(one)));
    const entity = needed.length > 1 ? needed[0] : covering;
    return entity && { kind, symbol: entity.symbol };
  }
}

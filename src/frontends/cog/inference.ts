import { isHandleKind, type HandleKind } from "../../engines/cog/games.js";
import { irType, type Verb } from "../../engines/cog/verbs.js";
import { DYNAMIC, FLOAT, INT, NUMBER, STRING, VECTOR, type Type } from "../../ir/types.js";
import { eachScriptTerm, type ResolvedCog } from "./resolve.js";
import { isFromLevel, type Slot } from "./symbols.js";
import { constantOf, slotsOf, type Term } from "./terms.js";

/** A set of the kinds of value that something can hold. */
export type Kinds = number;
export const Kind = {
  /** A whole number that a float holds exactly, so int and float arithmetic agree on it. */
  small: 1,
  /** Any 32-bit int. */
  int: 2,
  /** A float without a fraction. */
  whole: 4,
  fraction: 8,
  vector: 16,
  string: 32,
} as const;

const ANYTHING: Kinds = 63;
/** A constant below this leaves room for the counting that `isSmallStep` allows. */
const SMALL = 2 ** 20;
/** A counter that moves by no more than this needs a million steps to leave the exact range of a float. */
const SMALL_STEP = 16;

export function only(kinds: Kinds, allowed: Kinds): boolean {
  return (kinds & ~allowed) === 0;
}

export function isWhole(kinds: Kinds): boolean {
  return only(kinds, Kind.small | Kind.int | Kind.whole);
}

export function typeOfKinds(kinds: Kinds): Type {
  if (only(kinds, Kind.small | Kind.int)) return INT;
  if (only(kinds, Kind.small | Kind.whole | Kind.fraction)) return FLOAT;
  if (only(kinds, Kind.small | Kind.int | Kind.whole | Kind.fraction)) return NUMBER;
  return kinds === Kind.vector ? VECTOR : kinds === Kind.string ? STRING : DYNAMIC;
}

function kindOfNumber(value: number, isInt: boolean): Kinds {
  if (!Number.isInteger(value)) return Kind.fraction;
  return Math.abs(value) <= SMALL ? Kind.small : isInt ? Kind.int : Kind.whole;
}

function kindOfResult({ name, result }: Verb): Kinds {
  if (result === "flex") return Kind.fraction;
  if (result === "vector") return Kind.vector;
  if (result === "any") return ANYTHING;
  return result === "int" && /^Bit|Flags$|Time$|Mask$|Mode$|Signature|Guid|Param|SenderId|SourceRef|Ex$/.test(name)
    ? Kind.int
    : Kind.small;
}

function initialKinds(slot: Slot): Kinds {
  if (slot.type === "vector") return Kind.vector;
  if (slot.type === "string") return Kind.string;
  if (slot.type === "flex" && isFromLevel(slot)) return Kind.fraction;
  return typeof slot.initial === "number" ? kindOfNumber(slot.initial, slot.type !== "flex") : Kind.small;
}

/** COG's variables are untyped. This finds what each can really hold, from all that is assigned to it. */
export class Inference {
  readonly assigned = new Set<Slot>();
  readonly #slots: readonly Slot[];
  readonly #kinds = new Map<Slot, Kinds>();
  readonly #handles = new Map<Slot, Set<HandleKind>>();

  constructor(script: ResolvedCog) {
    this.#slots = script.table.slots;
    const assignments: (readonly [Term, Term])[] = [];
    eachScriptTerm(script, (term) => term.kind === "assign" && assignments.push(term.operands));
    for (const [target] of assignments) slotsOf(target, this.#slots).forEach((slot) => this.assigned.add(slot));

    const vectors = this.#readOnlyAsVectors(script);
    for (const slot of this.#slots) this.#kinds.set(slot, vectors.has(slot) ? 0 : initialKinds(slot));
    this.#propagate(assignments);
    // The first value, a zero, reads as the zero vector, but must count if anything else is stored there too.
    for (const slot of vectors) if (this.#kinds.get(slot) !== Kind.vector) this.#add(slot, initialKinds(slot));
    this.#propagate(assignments);
    this.#findHandles(script, assignments);
  }

  kindsOfSlots(slots: readonly Slot[]): Kinds {
    return slots.reduce((kinds, slot) => kinds | (this.#kinds.get(slot) ?? 0), 0);
  }

  /** The one type that serves all the slots. */
  typeOfSlots(slots: readonly Slot[]): Type {
    const type = typeOfKinds(this.kindsOfSlots(slots));
    if (type !== INT) return type;
    const [handle, ...others] = new Set(slots.flatMap((slot) => [...(this.#handles.get(slot) ?? [])]));
    if (handle) return others.length === 0 ? irType(handle) : INT;
    return slots.every((slot) => slot.type === "flex") && this.kindsOfSlots(slots) === Kind.small ? FLOAT : INT;
  }

  kindsOf(term: Term): Kinds {
    switch (term.kind) {
      case "int":
      case "flex":
        return kindOfNumber(term.value, term.kind === "int");
      case "string":
      case "nothing":
        return Kind.string;
      case "vector":
        return Kind.vector;
      case "message":
        return Kind.small;
      case "slot":
      case "indexed":
        return this.kindsOfSlots(slotsOf(term, this.#slots));
      case "verb":
        return kindOfResult(term.verb);
      case "unary":
        return term.operator === "!" ? Kind.small : this.#asFlex(term.operands[0]);
      case "binary":
        return this.#kindsOfBinary(term.operator, ...term.operands);
      default:
        return ANYTHING;
    }
  }

  /** A vector or a string reads as 0 in arithmetic. */
  #asFlex(term: Term): Kinds {
    const kinds = this.kindsOf(term);
    return kinds & Kind.fraction ? Kind.fraction : kinds & (Kind.int | Kind.whole) ? Kind.whole : Kind.small;
  }

  #kindsOfBinary(operator: string, left: Term, right: Term): Kinds {
    const isWithin = (term: Term, limit: number): boolean => Math.abs(constantOf(term) ?? Infinity) <= limit;
    if (operator === "&")
      return [left, right].some((term) => term.kind === "int" && term.value >= 0 && term.value <= SMALL)
        ? Kind.small
        : Kind.int;
    if (operator === "|" || operator === "^")
      return only(this.kindsOf(left) | this.kindsOf(right), Kind.small) ? Kind.small : Kind.int;
    if (!"+-*/%".includes(operator)) return Kind.small;
    const operands = this.#asFlex(left) | this.#asFlex(right);
    if (operator === "/" || operands & Kind.fraction) return Kind.fraction;
    if (operator === "%") return !constantOf(right) ? Kind.fraction : operands === Kind.small ? Kind.small : Kind.whole;
    const isSmallStep = operator !== "*" && (isWithin(left, SMALL_STEP) || isWithin(right, SMALL_STEP));
    const areConstants = isWithin(left, 1024) && isWithin(right, 1024);
    return operands === Kind.small && (isSmallStep || areConstants) ? Kind.small : Kind.whole;
  }

  #add(slot: Slot, kinds: Kinds): boolean {
    const before = this.#kinds.get(slot) ?? 0;
    this.#kinds.set(slot, before | kinds);
    return (before | kinds) !== before;
  }

  #propagate(assignments: readonly (readonly [Term, Term])[]): void {
    for (let changed = true; changed;) {
      changed = false;
      for (const [target, value] of assignments) {
        const kinds = this.kindsOf(value);
        for (const slot of slotsOf(target, this.#slots)) changed = this.#add(slot, kinds) || changed;
      }
    }
  }

  /** Authors often keep a vector in a symbol of another type, or of none. */
  #readOnlyAsVectors(script: ResolvedCog): Set<Slot> {
    const candidates = new Set([...this.assigned].filter((slot) => !isFromLevel(slot)));
    const harmless = new Set<Term | undefined>();
    eachScriptTerm(script, (term) => {
      if (term.kind === "assign") harmless.add(term.operands[0]);
      if (term.kind === "verb" && !/^(Print|jkString)/.test(term.verb.name)) {
        term.verb.parameters.forEach((type, index) => type === "vector" && harmless.add(term.operands[index]));
      }
      if (!harmless.has(term)) slotsOf(term, this.#slots).forEach((slot) => candidates.delete(slot));
    });
    return candidates;
  }

  /** Notes each kind of handle that a slot is declared as, given, or passed as. */
  #findHandles(script: ResolvedCog, assignments: readonly (readonly [Term, Term])[]): void {
    const note = (slot: Slot | undefined, type: string): void => {
      if (slot && isHandleKind(type))
        this.#handles.set(slot, (this.#handles.get(slot) ?? new Set<HandleKind>()).add(type));
    };
    const slotOf = (term: Term | undefined): Slot | undefined =>
      term?.kind === "slot" ? term.slot : term?.kind === "indexed" ? term.base : undefined;
    this.#slots.forEach((slot) => note(slot, slot.type));
    for (const [target, value] of assignments)
      note(slotOf(target), value.kind === "verb" ? value.verb.result : (slotOf(value)?.type ?? ""));
    eachScriptTerm(script, (term) => {
      if (term.kind === "verb") term.verb.parameters.forEach((type, index) => note(slotOf(term.operands[index]), type));
    });
    // A symbol that is counted with is a number, whatever it is passed as.
    for (const [target, value] of assignments) {
      const slot = slotOf(target);
      if (slot && value.kind === "binary" && !isHandleKind(slot.type)) this.#handles.delete(slot);
    }
  }
}

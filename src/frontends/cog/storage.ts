import { isHandleKind } from "../../engines/cog/games.js";
import { ARRAY_AT, assetLoader, VALUES_AT } from "../../engines/cog/intrinsics.js";
import { literal, member, use, vectorLiteral } from "../../ir/build.js";
import type { VariableDeclaration } from "../../ir/declarations.js";
import type { Expression } from "../../ir/expressions.js";
import type { NameScope } from "../../ir/names.js";
import type { Comments } from "../../ir/statements.js";
import type { TypeSymbol, VariableSymbol } from "../../ir/symbols.js";
import { FLOAT, INT, STRING, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { Inference } from "./inference.js";
import { familyEnd, stemOf } from "./reach.js";
import { eachScriptTerm, type ResolvedCog } from "./resolve.js";
import { isFromLevel, type Slot } from "./symbols.js";
import { slotsOf, type Term } from "./terms.js";
import { visibleSlots } from "./visible-slots.js";

type Indexed = Term & { kind: "indexed" };

/** A field, and the slots that it stands for. */
interface Field {
  readonly symbol: VariableSymbol;
  readonly slots: readonly Slot[];
}

/**
 * Decides which fields hold a script's slots. `turret0` to `turret3` become one array if every index in the script is
 * known to stay within such a family. Otherwise each symbol keeps a field, and an array is a view of those fields.
 */
export class Storage {
  /** The slots that the views can reach, up to the last field. */
  readonly viewed: readonly Slot[];
  readonly #script: ResolvedCog;
  readonly #class: TypeSymbol;
  readonly #fields = new Map<Slot, Field>();
  readonly #views = new Map<Slot, Field>();

  constructor(script: ResolvedCog, inference: Inference, names: NameScope, owner: TypeSymbol) {
    this.#script = script;
    this.#class = owner;
    const { slots } = script.table;
    const uses: Indexed[] = [];
    const used = new Set<Slot>(inference.assigned);
    eachScriptTerm(script, (term) => {
      if (term.kind === "indexed") uses.push(term);
      if (term.kind === "indexed" || (term.kind === "slot" && term.slot.type !== "message"))
        slotsOf(term, slots).forEach((slot) => used.add(slot));
    });
    const field = (name: string, type: Type, own: readonly Slot[]): Field => ({
      symbol: { kind: "variable", name: names.claim(name), type, storage: "field" },
      slots: own,
    });
    const array = (base: Slot, own: readonly Slot[], otherwise: string): Field => {
      const stem = stemOf(base) ?? base.name;
      const isFree =
        !names.has(stem) &&
        (!script.table.find(stem) || (own.includes(base) && stem === base.name && !this.#fields.has(base)));
      return field(
        isFree ? stem : stem + otherwise,
        { kind: "array", element: inference.typeOfSlots(own), length: own.length },
        own,
      );
    };

    const families = this.#families(uses);
    for (const family of families ?? []) {
      const shared = family[0] && array(family[0], family, "List");
      for (const slot of family) if (shared) this.#fields.set(slot, shared);
    }
    for (const slot of slots) {
      const isData = slot.type !== "message" && slot.type !== "label" && slot.type !== "string";
      if (this.#fields.has(slot) || !(isData || used.has(slot))) continue;
      this.#fields.set(slot, field(slot.type === "string" ? "text" : slot.name, inference.typeOfSlots([slot]), [slot]));
    }
    const lastField = slots.findLastIndex((slot) => this.#fields.has(slot));
    this.viewed = families ? [] : visibleSlots(script).filter(({ index }) => index <= lastField);
    for (const { base } of families ? [] : uses) {
      const reached = new Set([
        base,
        ...uses.filter((other) => other.base === base).flatMap((other) => slotsOf(other, slots)),
      ]);
      if (!this.#views.has(base))
        this.#views.set(
          base,
          array(
            base,
            [...reached].sort((a, b) => a.index - b.index),
            "List",
          ),
        );
    }
  }

  self(span: Span): Expression {
    return { kind: "self", type: { kind: "object", symbol: this.#class, present: true }, span };
  }

  /** Undefined for a slot that needs no field, such as a message that is never assigned. */
  place(slot: Slot, span: Span): Expression | undefined {
    const field = this.#fields.get(slot);
    if (!field) return undefined;
    const whole = member(this.self(span), field.symbol, span);
    return field.symbol.type.kind === "array"
      ? element(whole, literal(field.slots.indexOf(slot), INT, span), span)
      : whole;
  }

  element(base: Slot, index: Expression, span: Span): Expression {
    const field = this.#views.get(base) ?? this.#fields.get(base);
    if (!field) throw new Error(`${base.name} has no array`);
    return element(member(this.self(span), field.symbol, span), index, span);
  }

  /** How the runtime finds the slot: `interval`, or `turret[2]`. */
  path(slot: Slot): string | undefined {
    const field = this.#fields.get(slot);
    return field && field.symbol.name + (field.symbol.type.kind === "array" ? `[${field.slots.indexOf(slot)}]` : "");
  }

  fieldsOf(slots: readonly Slot[]): Set<VariableSymbol> {
    return new Set(slots.flatMap((slot) => this.#fields.get(slot)?.symbol ?? []));
  }

  declarations(comments: ReadonlyMap<Slot, Comments | undefined>): VariableDeclaration[] {
    const fields = [...new Set(this.#script.table.slots.flatMap((slot) => this.#fields.get(slot) ?? []))];
    const own = fields.flatMap(({ symbol, slots }): VariableDeclaration[] => {
      const [first] = slots;
      if (!first) return [];
      const { type } = symbol;
      const { span } = first;
      const elements = slots.map((slot) => this.#initial(slot, type.kind === "array" ? type.element : type));
      const value = type.kind === "array" ? ({ kind: "array", elements, type, span } as const) : elements[0];
      const fromLevel = slots.some(isFromLevel);
      return [
        { kind: "variable", symbol, value, fromLevel, private: !fromLevel, span, comments: merged(slots, comments) },
      ];
    });
    const views = [...this.#views].map(([base, { symbol, slots }], index): VariableDeclaration => {
      const { span } = base;
      const isUniform = symbol.type.kind === "array" && symbol.type.element.kind !== "dynamic";
      const view = use(
        isUniform ? ARRAY_AT : VALUES_AT,
        [this.self(span), literal(this.path(base), STRING, span)],
        span,
      );
      const aliases = slots.flatMap((slot) => this.#fields.get(slot)?.symbol ?? []);
      const comments =
        index === 0 ? { spaced: true as const, leading: ["Neighbouring symbols, indexed as arrays."] } : undefined;
      return {
        kind: "variable",
        symbol,
        value: { ...view, type: symbol.type },
        aliases,
        private: true,
        span,
        comments,
      };
    });
    return [...own, ...views];
  }

  /** Undefined unless every index stays within a family, and no two families overlap. */
  #families(uses: readonly Indexed[]): Slot[][] | undefined {
    const { slots } = this.#script.table;
    const staysHome = ({ base, reach }: Indexed): boolean =>
      reach.proved && reach.first >= base.index && reach.last <= familyEnd(slots, base);
    const families = [...new Set(uses.map(({ base }) => base))].map((base) =>
      slots.slice(base.index, familyEnd(slots, base) + 1),
    );
    const isDisjoint = new Set(families.flat()).size === families.flat().length;
    return uses.every(staysHome) && isDisjoint ? families : undefined;
  }

  #initial({ type, initial, name, span }: Slot, held: Type): Expression {
    if (type === "vector" || held.kind === "vector") return vectorLiteral([], span);
    if (type === "string") return literal(name.slice(1, -1), STRING, span);
    if (typeof initial === "number")
      return literal(
        initial,
        held.kind !== "dynamic" && held.kind !== "number" ? held : type === "flex" ? FLOAT : INT,
        span,
      );
    if (!isHandleKind(type)) throw new Error(`${name} is no asset`);
    const loaded = use(assetLoader(type), [this.self(span), literal(initial, STRING, span)], span);
    return held.kind === "handle" || held.kind === "int"
      ? loaded
      : { kind: "convert", value: loaded, type: held, exact: true, span };
  }
}

function element(array: Expression, index: Expression, span: Span): Expression {
  return { kind: "element", array, index, type: array.type.kind === "array" ? array.type.element : array.type, span };
}

function merged(slots: readonly Slot[], comments: ReadonlyMap<Slot, Comments | undefined>): Comments | undefined {
  const [first, ...rest] = slots.map((slot) => comments.get(slot));
  if (rest.every((other) => !other?.leading && !other?.trailing)) return first;
  const leading = slots.flatMap((slot) => {
    const own = comments.get(slot);
    return [...(own?.leading ?? []), ...(own?.trailing ? [`${slot.name}: ${own.trailing}`] : [])];
  });
  return { leading, spaced: true };
}

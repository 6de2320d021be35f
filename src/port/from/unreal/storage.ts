import { assign, binary, call, evaluate, literal, variable, when, zeroOf } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { BOOL, INT, STRING, VOID, type Type } from "../../../ir/types.js";
import { concept } from "../../concepts.js";
import type { Raiser } from "../../raiser.js";
import type { Body } from "../../script.js";
import type { Span } from "../../../source/source-file.js";
import type { Declarations } from "./declarations.js";
import { counting, give, int, isAggregate, plus, set } from "./values.js";

/** A dynamic array has this many elements, then one that is always zero, and then one that takes stray writes. */
export const CAPACITY = 32;

/** The variables that hold one of the script's, by the members that lead to each. */
export interface Store {
  readonly name: string;
  readonly isLocal: boolean;
  readonly parts: Map<string, Expression>;
  readonly helpers: Map<string, FunctionSymbol>;
}

/** A value, or a part of one. What lies within arrays is held in arrays of `size`, at `index`. */
export interface Place {
  readonly store: Store;
  readonly path: string;
  readonly type: Type;
  readonly size: number;
  readonly index?: Expression | undefined;
  readonly span: Span;
}

export function newPlace(name: string, type: Type, span: Span, isLocal = false): Place {
  return { store: { name, isLocal, parts: new Map(), helpers: new Map() }, path: "", type, size: 1, span };
}

/** Takes structs apart into variables, and keeps arrays of any shape in flat ones. Elements past a length are zero. */
export class Storage {
  readonly #raiser: Raiser;
  readonly #declarations: Declarations;

  constructor(raiser: Raiser, declarations: Declarations) {
    this.#raiser = raiser;
    this.#declarations = declarations;
  }

  member(place: Place, name: string, type: Type): Place {
    return { ...place, path: `${place.path}_${name}`, type };
  }

  members(place: Place): [name: string, Place][] {
    const { members = [] } = (place.type.kind === "struct" && this.#declarations.types.get(place.type.symbol)) || {};
    return members.flatMap((each): [string, Place][] =>
      each.kind === "variable" ? [[each.symbol.name, this.member(place, each.symbol.name, each.symbol.type)]] : [],
    );
  }

  item(place: Place, index: Expression): Place {
    const { element = VOID, length = CAPACITY + 2 } = place.type.kind === "array" ? place.type : {};
    const flat = place.index ? plus(binary("multiply", place.index, int(length, index.span)), index) : index;
    return { ...place, type: element, size: place.size * length, index: flat };
  }

  length(place: Place): Expression {
    return this.scalar(this.member(place, "Length", INT));
  }

  scalar({ store, path, type, size, index, span }: Place): Expression {
    const [name, element] = [store.name + path, this.#raiser.neutralType(type)];
    const whole =
      store.parts.get(path) ??
      (store.isLocal && !index
        ? this.#raiser.temporary(name, element, span)
        : variable(this.#raiser.global(name, index ? { kind: "array", element, length: size } : element, span), span));
    store.parts.set(path, whole);
    return index ? { kind: "element", array: { ...whole, span }, index, type: element, span } : { ...whole, span };
  }

  /** Whether a value of the type is all in single variables. */
  isFlat(place: Place): boolean {
    return place.type.kind !== "array" && this.members(place).every(([, part]) => this.isFlat(part));
  }

  /** Without a source, zeroes it. */
  copy(to: Place, from: Place | undefined): Expression[] {
    const { type, span } = to;
    if (!isAggregate(type))
      return [assign(this.scalar(to), from ? this.scalar(from) : zeroOf(this.#raiser.neutralType(type), span))];
    if (type.kind !== "array")
      return this.members(to).flatMap(([name, part]) => this.copy(part, from && this.member(from, name, part.type)));
    if (!from && !type.length) return [this.resize(to, int(0, span))];
    const copying = this.#helper(from ? "copy" : "clear", from ? [to, from] : [to], [], VOID, ([own = to, source]) => {
      const counter = this.#raiser.temporary("index", INT, span);
      const each = this.copy(this.item(own, counter), source && this.item(source, counter));
      const lengths = source && !type.length ? [set(this.length(own), this.length(source))] : [];
      return [...lengths, counting(counter, int(0, span), int(type.length ?? CAPACITY, span), each.map(evaluate))];
    });
    return [copying];
  }

  equal(a: Place, b: Place): Expression {
    const { type, span } = a;
    if (!isAggregate(type)) return binary("equal", this.scalar(a), this.scalar(b));
    const tests =
      type.kind === "array"
        ? Array.from({ length: type.length ?? CAPACITY }, (_, index) =>
            this.equal(this.item(a, int(index, span)), this.item(b, int(index, span))),
          )
        : this.members(a).map(([name, part]) => this.equal(part, this.member(b, name, part.type)));
    if (type.kind === "array" && !type.length) tests.unshift(binary("equal", this.length(a), this.length(b)));
    return tests.length > 0 ? tests.reduce((all, test) => binary("and", all, test)) : literal(true, BOOL, span);
  }

  /** Where an element of a dynamic array is to be found. One that is about to be written makes the array grow. */
  slot(array: Place, wanted: Expression, isWritten: boolean): Expression {
    const { span } = wanted;
    return this.#helper(isWritten ? "grow" : "find", [array], [wanted], INT, ([own = array], [index = wanted]) => {
      const length = this.length(own);
      const isBeyond = binary("greaterOrEqual", index, isWritten ? int(CAPACITY, span) : length);
      const stray = give(span, int(CAPACITY + Number(isWritten), span));
      const growth = [
        when(isBeyond, [this.#overflow(array), stray]),
        when(binary("greaterOrEqual", index, length), [set(length, plus(index, 1))]),
      ];
      const isNegative = binary("less", index, int(0, span));
      return [
        when(isWritten ? isNegative : binary("or", isNegative, isBeyond), [stray]),
        ...(isWritten ? growth : []),
        give(span, index),
      ];
    });
  }

  resize(array: Place, wanted: Expression): Expression {
    const { span } = wanted;
    return this.#helper("resize", [array], [wanted], VOID, ([own = array], [count = wanted]) => {
      const [counter, most] = [this.#raiser.temporary("index", INT, span), int(CAPACITY, span)];
      return [
        when(binary("less", count, int(0, span)), [give(span)]),
        when(binary("greater", count, most), [this.#overflow(array), set(count, most)]),
        counting(counter, count, this.length(own), this.copy(this.item(own, counter), undefined).map(evaluate)),
        set(this.length(own), count),
      ];
    });
  }

  insert(array: Place, start: Expression, count: Expression): Expression {
    const { span } = start;
    return this.#helper("insert", [array], [start, count], VOID, ([own = array], [first = start, gap = count]) => {
      const [done, counter] = ["done", "index"].map((name) => this.#raiser.temporary(name, INT, span)) as [
        Expression,
        Expression,
      ];
      const [length, here] = [this.length(own), this.item(own, counter)];
      const shifted = this.item(own, binary("subtract", counter, gap));
      return [
        when(binary("or", binary("less", first, int(0, span)), binary("greater", first, length)), [give(span)]),
        evaluate(this.resize(own, plus(length, gap))),
        counting(done, int(0, span), binary("subtract", length, first), [
          set(counter, binary("subtract", plus(length, -1), done)),
          when(
            binary("less", counter, plus(first, gap)),
            this.copy(here, undefined).map(evaluate),
            this.copy(here, shifted).map(evaluate),
          ),
        ]),
      ];
    });
  }

  remove(array: Place, start: Expression, count: Expression): Expression {
    const { span } = start;
    return this.#helper("remove", [array], [start, count], VOID, ([own = array], [first = start, gap = count]) => {
      const [counter, length] = [this.#raiser.temporary("index", INT, span), this.length(own)];
      const left = binary("subtract", length, gap);
      const each = this.copy(this.item(own, counter), this.item(own, plus(counter, gap)));
      return [
        when(binary("or", binary("less", first, int(0, span)), binary("greaterOrEqual", first, length)), [give(span)]),
        when(binary("greater", first, left), [set(gap, binary("subtract", length, first))]),
        counting(counter, first, left, each.map(evaluate)),
        evaluate(this.resize(own, left)),
      ];
    });
  }

  #overflow({ store, path, span }: Place): Body[number] {
    return evaluate(concept("print", [literal(`${store.name}${path} is full.`, STRING, span)], span));
  }

  /** Calls a function on some arrays, which is made once for them. It is told where they lie within other arrays. */
  #helper(
    verb: string,
    places: readonly [Place, ...Place[]],
    args: readonly Expression[],
    result: Type,
    body: (places: Place[], args: Expression[]) => Body,
  ): Expression {
    const [{ store, path, span }] = places;
    const outer = places.flatMap(({ index }) => index ?? []);
    const parameters = [...outer.map(() => "outer"), ...["at", "count"].slice(0, args.length)];
    const key = verb + path;
    const symbol =
      (places.length === 1 ? store.helpers.get(key) : undefined) ??
      this.#raiser.define(
        { name: `${verb}${store.name}${path}`, parameters: parameters.map((name) => [name, INT]), result, span },
        (given) =>
          body(
            places.map((place) => ({ ...place, index: place.index && given.shift() })),
            given,
          ),
      );
    store.helpers.set(key, symbol);
    return call(symbol, [...outer, ...args], args[0]?.span ?? span);
  }
}

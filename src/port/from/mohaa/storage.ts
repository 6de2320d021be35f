import { assign, binary, call, literal, variable, when, zeroOf } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { identifier } from "../../../ir/names.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { operandsOf } from "../../../ir/traverse.js";
import { INT, typeName, VOID, type Type } from "../../../ir/types.js";
import { constantValue } from "../../fold.js";
import { RecipeTable } from "../../recipes/table.js";
import type { Span } from "../../../source/source-file.js";
import type { Context } from "./context.js";
import { bare } from "./nodes.js";
import type { Table } from "./shapes.js";

/** Where a port keeps one of the script's arrays. Keys and values have been raised, to the table's types. */
export interface Store {
  /** It has its values from the start, and they never change. */
  readonly isConstant: boolean;
  get(keys: readonly Expression[], type: Type, span: Span): Expression;
  put(keys: readonly Expression[], value: Expression, span: Span): Expression;
  /** Of the whole, or of one row. */
  size(keys: readonly Expression[], span: Span): Expression;
  /** Makes it ready for a list of so many items. */
  reset(length: number, span: Span): Expression;
}

/** One in which any key will do, and an absent one can be told. */
export abstract class OpenStore implements Store {
  readonly isConstant = false;

  abstract do(verb: string, args: readonly Expression[], span: Span): Expression;
  abstract size(keys: readonly Expression[], span: Span): Expression;

  get(keys: readonly Expression[], type: Type, span: Span): Expression {
    return this.do(`get_${wordFor(type)}`, keys, span);
  }

  put(keys: readonly Expression[], value: Expression, span: Span): Expression {
    return this.do(`put_${wordFor(value.type)}`, [...keys, value], span);
  }

  reset(_: number, span: Span): Expression {
    return this.do("clear", [], span);
  }
}

/** Whether all its keys are small whole numbers that are known beforehand. */
export function isDense({ keys, written, lists, element, isCounted, isRecord }: Table): boolean {
  const isPlain = keys.length === 1 && keys[0]?.kind === "int" && !written.has(undefined);
  return isPlain && !isRecord && !element.isTested && (lists.size > 0 || !isCounted);
}

/** A fixed array, with the script's own indices. */
export class DenseStore implements Store {
  readonly isConstant: boolean;
  readonly #context: Context;
  readonly #array: VariableSymbol;
  readonly #type: Type;
  readonly #length: number;
  /** Where lists of several lengths fill it. */
  readonly #size: VariableSymbol | undefined;
  #reader: FunctionSymbol | undefined;

  constructor(context: Context, { name, lists, written, element }: Table, span: Span) {
    const items = [...lists].map((list) => operandsOf(list).map(bare));
    const [first = []] = items;
    this.#context = context;
    this.#type = element.type;
    this.#length = 1 + Math.max(...items.map(({ length }) => length), ...[...written].map(Number));
    this.isConstant =
      written.size === 0 &&
      items.length === 1 &&
      element.given.size === 1 &&
      first.every((item) => item.kind === "literal" || (item.kind === "vector" && constantValue(item)));
    const type: Type = { kind: "array", element: this.#type, length: this.#length };
    const elements = this.isConstant
      ? [zeroOf(this.#type, span), ...first.map((item) => context.as(item, this.#type))]
      : [];
    this.#array = context.global(
      name,
      type,
      span,
      this.isConstant ? { value: { kind: "array", elements, type, span } } : {},
    );
    this.#size = items.length > 1 ? context.global(`${name}Size`, INT, span) : undefined;
  }

  get([index]: readonly Expression[], _: Type, span: Span): Expression {
    const known = index && constantValue(index);
    if (!index || typeof known === "number")
      return index && Number(known) >= 0 && Number(known) < this.#length
        ? this.#element(index)
        : zeroOf(this.#type, span);
    const head = { name: `${this.#array.name}At`, parameters: [["index", INT]] as const, result: this.#type, span };
    this.#reader ??= this.#context.define(head, ([own = index]) => {
      const last = this.#size ? variable(this.#size, span) : literal(this.#length - 1, INT, span);
      const isOutside = binary("or", binary("less", own, literal(0, INT, span)), binary("greater", own, last));
      return [
        when(isOutside, [{ kind: "return", value: zeroOf(this.#type, span), span }]),
        { kind: "return", value: this.#element(own), span },
      ];
    });
    return call(this.#reader, [index], span);
  }

  put([index]: readonly Expression[], value: Expression, span: Span): Expression {
    return index ? assign(this.#element(index), value, span) : value;
  }

  size(_: readonly Expression[], span: Span): Expression {
    return this.#size ? variable(this.#size, span) : literal(this.#length - 1, INT, span);
  }

  reset(length: number, span: Span): Expression {
    return this.#size ? assign(variable(this.#size, span), literal(length, INT, span)) : zeroOf(VOID, span);
  }

  #element(index: Expression): Expression {
    return { kind: "element", array: variable(this.#array, index.span), index, type: this.#type, span: index.span };
  }
}

/** A type in the notation of the tables. */
function wordFor(type: Type): string {
  return type.kind === "string" ? "text" : typeName(type);
}

/** A list of keys and values that is searched. */
export class SparseStore extends OpenStore {
  readonly #name: string;
  readonly #rules: RecipeTable;

  /** It keeps a column of values for each of the `types`. */
  constructor({ name: given, keys }: Table, types: readonly Type[], capacity: number) {
    super();
    const name = (this.#name = identifier(given));
    const own = keys.map((_, index) => `key${index === 0 ? "" : index + 1}`);
    const typed = keys.map((key, index) => `${own[index]}: ${wordFor(key.type)}`);
    const [parameters, args, words] = [typed.join(", "), own.join(", "), [...new Set(types.map(wordFor))]];
    const columns = [...own, ...words].map((column) => `${name}_${column}s`);
    const [firstKeys, count] = [columns[0], `${name}_count`];
    const eachSlot = `for (let slot = 0; slot < ${count}; slot = slot + 1)`;
    const accessors = words.map(
      (word) => `
      var ${name}_no_${word}: ${word};
      ${name}_get_${word}(${parameters}): ${word} {
        let slot = ${name}_find(${args});
        if (slot < 0) return ${name}_no_${word};
        return ${name}_${word}s[slot];
      }
      ${name}_put_${word}(${parameters}, value: ${word}) {
        let slot = ${name}_find(${args});
        if (slot < 0) {
          if (${count} == ${capacity}) return;
          slot = ${count};
          ${count} = ${count} + 1;
          ${own.map((key, index) => `${columns[index]}[slot] = ${key};`).join(" ")}
        }
        ${name}_${word}s[slot] = value;
      }`,
    );
    this.#rules = RecipeTable.meanings(`
      ${[...keys.map(({ type }) => wordFor(type)), ...words].map((word, index) => `var ${columns[index]}: ${word}[${capacity}];`).join(" ")}
      var ${count}: int;
      ${accessors.join("")}
      ${name}_find(${parameters}): int {
        ${eachSlot} if (${own.map((key, index) => `${columns[index]}[slot] == ${key}`).join(" && ")}) return slot;
        return -1;
      }
      ${name}_has(${parameters}) = ${name}_find(${args}) >= 0;
      ${name}_drop(${parameters}) {
        let slot = ${name}_find(${args});
        if (slot < 0) return;
        ${count} = ${count} - 1;
        ${columns.map((column) => `${column}[slot] = ${column}[${count}];`).join(" ")}
      }
      ${name}_clear() = ${count} = 0;
      ${name}_size() = ${count};
      ${name}_row_size(${typed[0]}): int { let size = 0; ${eachSlot} if (${firstKeys}[slot] == key) size = size + 1; return size; }
      ${name}_rows(): int {
        let rows = 0;
        ${eachSlot} {
          let first = 0;
          while (${firstKeys}[first] != ${firstKeys}[slot]) first = first + 1;
          if (first == slot) rows = rows + 1;
        }
        return rows;
      }
      ${name}_length() = ${name}_${keys.length > 1 ? "rows" : "size"}();
    `);
  }

  size(keys: readonly Expression[], span: Span): Expression {
    return this.do(keys.length > 0 ? "row_size" : "length", keys, span);
  }

  do(verb: string, args: readonly Expression[], span: Span): Expression {
    const rule = this.#rules.helper(`${this.#name}_${verb}`);
    if (!rule) throw new Error(`an array has no rule ${verb}`);
    return call(rule.symbol, args, span);
  }
}

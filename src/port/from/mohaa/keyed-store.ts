import { binary, call, convert, literal, variable } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { identifier } from "../../../ir/names.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { STRING } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { baseName } from "../../../source/paths.js";
import type { Methods } from "../../methods.js";
import { asciiName } from "../../script-name.js";
import type { Context } from "./context.js";
import type { Table } from "./shapes.js";
import { OpenStore } from "./storage.js";

/** Whether the target has tables of its own that can hold it. They find an entry by one text, and know no rows. */
export function fitsKeys({ keys, isCounted }: Table, methods: Methods | undefined): boolean {
  const isSpelled = keys.every(({ type: { kind } }) => kind === "int" || kind === "string");
  return methods?.find("table_has") !== undefined && isSpelled && (keys.length === 1 || !isCounted);
}

/** One of the target's own tables, which has no limit. */
export class KeyedStore extends OpenStore {
  readonly #context: Context;
  readonly #depth: number;
  /** Holds the table's name, so that the code which ports share need not. */
  readonly #holder: VariableSymbol;

  constructor(context: Context, { name, keys, id }: Table, span: Span) {
    super();
    const port = identifier(asciiName(baseName(context.request.module.id.path)));
    this.#context = context;
    this.#depth = keys.length;
    this.#holder = context.global(name, STRING, span, { value: literal(`${port}_${id}`, STRING, span) });
    if (keys.some(({ type }) => type.kind === "string"))
      context.caveat(span, "array", "keys that differ only in case are one");
  }

  size(_: readonly Expression[], span: Span): Expression {
    return this.do("size", [], span);
  }

  do(verb: string, args: readonly Expression[], span: Span): Expression {
    const rule = this.#context.request.methods?.find(`table_${verb}`);
    if (!rule) throw new Error(`a table has no rule ${verb}`);
    const [first, ...rest] = args.slice(0, this.#depth).map((key) => convert(key, STRING));
    const joined = (slot: Expression, key: Expression): Expression =>
      binary("concat", binary("concat", slot, literal("|", STRING, span)), key);
    const slot = first ? [rest.reduce(joined, first)] : [];
    return call(rule.symbol, [variable(this.#holder, span), ...slot, ...args.slice(this.#depth)], span);
  }
}

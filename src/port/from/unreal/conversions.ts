import { binary, call, literal, when, zeroOf } from "../../../ir/build.js";
import type { Convert, Expression } from "../../../ir/expressions.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { INT, STRING } from "../../../ir/types.js";
import { CONVERSIONS } from "../../../engines/unreal/intrinsics.js";
import { give, isRotator } from "./values.js";
import type { Context } from "./context.js";

/** The casts whose meaning depends on what is cast, or on the names that the script has. */
export class Conversions {
  readonly #raiser: Context;
  readonly #enumNames = new Map<readonly string[], FunctionSymbol>();
  #nameText: FunctionSymbol | undefined;

  constructor(raiser: Context) {
    this.#raiser = raiser;
  }

  textOf(name: Expression): Expression {
    const { span } = name;
    if (name.kind === "literal") return literal(name.value, STRING, span);
    this.#nameText ??= this.#raiser.define(
      { name: "nameText", parameters: [["name", this.#raiser.names.type]], result: STRING, span },
      ([own = name]) => [
        ...this.#raiser.names.spellings
          .slice(0, own.type === STRING ? 1 : undefined)
          .map((word) => when(this.#raiser.names.is(own, word), [give(span, literal(word, STRING, span))])),
        give(span, own.type === STRING ? own : zeroOf(STRING, span)),
      ],
    );
    return call(this.#nameText, [this.#raiser.as(name, this.#raiser.names.type)], span);
  }

  enumName(words: readonly string[], value: Expression): Expression {
    const { span } = value;
    const names = words.map((word) => this.#raiser.names.valueOf(word, span));
    const symbol =
      this.#enumNames.get(words) ??
      this.#raiser.define(
        { name: "enumName", parameters: [["value", INT]], result: this.#raiser.names.type, span },
        ([own = value]) => [
          ...names.map((name, index) => when(binary("equal", own, literal(index, INT, span)), [give(span, name)])),
          give(span, this.#raiser.names.valueOf("None", span)),
        ],
      );
    this.#enumNames.set(words, symbol);
    return call(symbol, [this.#raiser.as(value, INT)], span);
  }

  convert(node: Convert): Expression | undefined {
    const { value, via, type, span } = node;
    if (value.type.kind === "name" && type.kind === "string") return this.textOf(value);
    if (via === CONVERSIONS.toName)
      return this.#raiser.names.type === STRING ? this.#raiser.as(value, STRING) : this.#raiser.unknown(node);
    if (via === CONVERSIONS.objectText && this.#raiser.assetKindOf(value.type)) return this.#raiser.as(value, STRING);
    if (via !== CONVERSIONS.toVector && via !== CONVERSIONS.toRotator && via !== CONVERSIONS.toBool) return undefined;
    return this.#raiser.call(
      `${isRotator(value.type) ? "rotator" : value.type.kind}_${via.name}`,
      [value],
      span,
      this.#raiser.neutralType(type),
      "language",
    );
  }
}

import { variable } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { excerpt } from "../../call-raiser.js";
import { concept } from "../../concepts.js";
import { constantValue } from "../../fold.js";
import { ENTITY } from "../../quantities.js";
import type { Raiser } from "../../raiser.js";
import { ENTITY_HANDLES, ROLES, type Fields } from "./variables.js";

/** `thing`, `sector` or `surface`. */
function objectTypeOf({ type }: Expression): string | undefined {
  return type.kind === "handle" && ENTITY_HANDLES.has(type.name) ? type.name.toLowerCase() : undefined;
}

/** To a cog an object is its number, which means nothing in another level. */
export class NumberedObjects {
  readonly #raiser: Raiser;
  readonly #fields: Fields;
  readonly #globals = new Map<string, VariableSymbol>();

  constructor(raiser: Raiser, fields: Fields) {
    this.#raiser = raiser;
    this.#fields = fields;
  }

  /** An object that is named by a constant comes from the level, as `thing12`. Undefined for any other. */
  raise(node: Expression): Expression | undefined {
    const [raiser, type, { span }] = [this.#raiser, objectTypeOf(node), node];
    const inner = node.kind === "convert" ? node.value : node;
    const number = inner.kind === "member" ? this.#fields.fixedNumber(inner.symbol) : constantValue(inner);
    if (!type || typeof number !== "number" || number < 0) return undefined;
    const name = `${type}${Math.trunc(number)}`;
    if (name === "thing0" && (raiser.request.setting?.find(name)?.kind ?? "player") === "player")
      return concept("player", [], span);
    this.#note(
      node,
      `it means ${type} number ${number} of the original's level, so the port takes that as \`${name}\``,
    );
    const symbol = this.#globals.get(name) ?? raiser.global(name, ENTITY, span, { fromLevel: true, role: ROLES[type] });
    this.#globals.set(name, symbol);
    return variable(symbol, span);
  }

  /** Things, sectors and surfaces are numbered apart, so a verb takes one of the wrong type for another object. */
  checkTypes(args: readonly Expression[], wanted: readonly string[]): void {
    args.forEach((argument, index) => {
      const [inner, type = ""] = [argument.kind === "convert" ? argument.value : argument, wanted[index]];
      const own = inner.kind === "member" ? this.#fields.declaredType(inner.symbol) : objectTypeOf(inner);
      if (own && own !== type && ROLES[own] && ROLES[type])
        this.#note(argument, `the port uses this ${own}, and its own game the ${type} of the same number`);
    });
  }

  #note({ span }: Expression, caveat: string): void {
    this.#raiser.request.ledger.carry(span, "language", excerpt(span), [caveat]);
  }
}

import { STRING_LIMIT } from "../../engines/doom3/constants.js";
import {
  AS_OBJECT,
  BOOLEAN_TEXT,
  CLIP,
  ENTITY_CLASS,
  EXISTS,
  FLOAT_TEXT,
  VECTOR_TEXT,
} from "../../engines/doom3/intrinsics.js";
import { binary, convert, literal, not, use, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { TypeSymbol } from "../../ir/symbols.js";
import { BOOL, FLOAT, INT, STRING, typeName, VECTOR, type Type } from "../../ir/types.js";
import type { Context } from "./context.js";
import { constantText, fold } from "./folding.js";
import { refuse } from "./reporter.js";

export function isEntity(type: Type): boolean {
  return type.kind === "object" && type.symbol === ENTITY_CLASS;
}

/** In the language's own words. */
export function described(type: Type): string {
  if (type.kind === "void") return "nothing";
  return isEntity(type) ? "an entity" : type.kind === "bool" ? "a boolean" : `a ${typeName(type)}`;
}

function descends(symbol: TypeSymbol | undefined, ancestor: TypeSymbol): boolean {
  return symbol !== undefined && (symbol === ancestor || descends(symbol.parent, ancestor));
}

export function isKindOf(type: Type, wanted: Type): boolean {
  return type.kind === "object" && wanted.kind === "object" && descends(type.symbol, wanted.symbol);
}

/** Comparisons and logic give floats. */
export function asFlag(test: Expression): Expression {
  return convert(test, FLOAT);
}

function flagOf(value: Expression): Expression | undefined {
  return value.kind === "convert" && value.type.kind === "float" && value.value.type.kind === "bool"
    ? value.value
    : undefined;
}

/** Whether a float or a boolean is other than zero. */
export function truth(value: Expression): Expression {
  return flagOf(value) ?? convert(value, BOOL);
}

/** What `if` and the loops test: the first 32 bits. */
export function condition({ program }: Context, value: Expression): Expression {
  const { type, span } = value;
  if (type.kind === "void") refuse("type-mismatch", span, "this gives nothing to test");
  if (type.kind === "vector")
    return program.zeroTests.test({ kind: "component", vector: value, axis: "x", type: FLOAT, span });
  return type.kind === "float" && !flagOf(value) && value.kind !== "literal"
    ? program.zeroTests.test(value)
    : truth(value);
}

/** `!`, which tests the real value. */
export function negation(value: Expression): Expression {
  const { type, span } = value;
  if (type.kind === "void") refuse("type-mismatch", span, "`!` needs a value");
  if (type.kind === "vector") return binary("equal", value, zeroOf(VECTOR, span));
  const test = type.kind === "object" ? convert(value, BOOL, EXISTS) : truth(value);
  return test.kind === "unary" && test.operand.kind === "convert" && test.operand.via ? test.operand : not(test);
}

export function truncated(value: Expression): Expression {
  if (value.kind === "convert" && value.value.type.kind === "int" && value.exact) return value.value;
  const constant = fold(value);
  return {
    kind: "convert",
    value,
    type: INT,
    span: value.span,
    ...(constant === ((constant ?? NaN) | 0) && { exact: true }),
  };
}

/** `fits` when the int is known to need no rounding. */
export function widened(value: Expression, fits: boolean): Expression {
  return { kind: "convert", value, type: FLOAT, span: value.span, ...(fits && { exact: true }) };
}

export function asText(value: Expression): Expression | undefined {
  const { kind } = value.type;
  if (kind === "string") return value;
  const constant = value.kind === "variable" ? undefined : kind === "float" && fold(value);
  if (typeof constant === "number" && constant === (constant | 0)) return literal(String(constant), STRING, value.span);
  const via =
    kind === "float" ? FLOAT_TEXT : kind === "vector" ? VECTOR_TEXT : kind === "bool" ? BOOLEAN_TEXT : undefined;
  return via && convert(value, STRING, via);
}

/** A string before it is cut to length, for a place that cuts it anyway. */
export function unclipped(value: Expression): Expression {
  return value.kind === "convert" && value.via === CLIP ? value.value : value;
}

const LONGEST_FLOAT = 47;

function longest(value: Expression): number {
  if (value.kind === "binary") return longest(value.left) + longest(value.right);
  return value.kind === "convert" && value.via === FLOAT_TEXT
    ? LONGEST_FLOAT
    : new TextEncoder().encode(constantText(value) ?? "?".repeat(STRING_LIMIT)).length;
}

/** Cutting once at the end gives the same as cutting after each step. */
export function concatenation(left: Expression, right: Expression): Expression {
  const joined = binary("concat", unclipped(left), unclipped(right));
  const wasCut = unclipped(left) !== left;
  return wasCut || longest(joined) > STRING_LIMIT ? convert(joined, STRING, CLIP) : joined;
}

/** A value as an argument of that type; undefined if the game refuses it. One object passes for any other. */
export function passed(value: Expression, type: Type): Expression | undefined {
  const { kind } = value.type;
  if (type.kind === "string") return asText(value);
  if (type.kind === "bool") return kind === "float" || kind === "bool" ? truth(value) : undefined;
  if (type.kind === "float" && kind === "bool") return asFlag(value);
  if (type.kind !== "object") return kind === type.kind && kind !== "void" ? value : undefined;
  if (isKindOf(value.type, type)) return value;
  return kind === "object" && !isEntity(value.type) ? convert(value, type) : undefined;
}

/** Like `passed`, but an entity becomes an object by a checked cast. */
export function assigned(value: Expression, type: Type): Expression | undefined {
  const { span } = value;
  if (type.kind !== "object" || isEntity(type) || !isEntity(value.type)) return passed(value, type);
  if (value.kind === "literal") return zeroOf(type, span);
  const { symbol } = type;
  return {
    ...use(
      AS_OBJECT,
      [value, { kind: "typeValue", symbol, type: { kind: "class", symbol, present: true }, span }],
      span,
    ),
    type,
  };
}

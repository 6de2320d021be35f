import type { Span } from "../source/source-file.js";
import type { Assign, Binary, BinaryOperator, Expression, IntrinsicUse, Literal } from "./expressions.js";
import type { Intrinsic } from "./intrinsics.js";
import type { Evaluate, If, Statement } from "./statements.js";
import type { FunctionSymbol, VariableSymbol } from "./symbols.js";
import { BOOL, FLOAT, isNumeric, isText, NUMBER, sameType, STRING, VECTOR, type Type } from "./types.js";

// Short ways to make the commonest nodes.

const PREDICATES: ReadonlySet<BinaryOperator> = new Set([
  ...(["equal", "notEqual", "less", "lessOrEqual", "greater", "greaterOrEqual"] as const),
  ...(["and", "or", "eagerAnd", "eagerOr"] as const),
]);

/** The comparison that holds when the other does not, unless an operand can be NaN. */
export const OPPOSITES: Partial<Record<BinaryOperator, BinaryOperator>> = {
  equal: "notEqual",
  notEqual: "equal",
  less: "greaterOrEqual",
  greaterOrEqual: "less",
  greater: "lessOrEqual",
  lessOrEqual: "greater",
};

export function isPredicate(operator: BinaryOperator): boolean {
  return PREDICATES.has(operator);
}

export function literal(value: Literal["value"], type: Type, span: Span): Literal {
  return { kind: "literal", value, type, span };
}

export function vectorLiteral(components: readonly number[], span: Span): Expression {
  const elements = [0, 1, 2].map((axis) => literal(components[axis] ?? 0, FLOAT, span));
  return { kind: "vector", elements, type: VECTOR, span };
}

/** What a variable of this type starts as. A struct's zero depends on its fields, so its front end builds it. */
export function zeroOf(type: Type, span: Span): Expression {
  if (type.kind === "vector") return vectorLiteral([], span);
  if (type.kind === "array") {
    const elements = Array<Expression>(type.length ?? 0);
    return { kind: "array", elements: type.length ? elements.fill(zeroOf(type.element, span)) : [], type, span };
  }
  if (type.kind === "dynamic" || type.kind === "void") return literal(undefined, type, span);
  return literal(type.kind === "bool" ? false : isNumeric(type) ? 0 : isText(type) ? "" : null, type, span);
}

export function variable(symbol: VariableSymbol, span: Span): Expression {
  return { kind: "variable", symbol, type: symbol.type, span };
}

export function member(object: Expression, symbol: VariableSymbol, span: Span): Expression {
  return { kind: "member", object, symbol, type: symbol.type, span };
}

export function local(name: string, type: Type): VariableSymbol {
  return { kind: "variable", name, type, storage: "local" };
}

/** Of type bool for a comparison or logic, else of the left operand's type. */
export function binary(operator: BinaryOperator, left: Expression, right: Expression, span: Span = left.span): Binary {
  return { kind: "binary", operator, left, right, type: isPredicate(operator) ? BOOL : left.type, span };
}

export function not(operand: Expression): Expression {
  return { kind: "unary", operator: "not", operand, type: BOOL, span: operand.span };
}

/** Gives `value` itself when it has the type already. */
export function convert(value: Expression, type: Type, via?: Intrinsic): Expression {
  if (!via && sameType(value.type, type)) return value;
  return { kind: "convert", value, type, span: value.span, ...(via && { via }) };
}

export function assign(target: Expression, value: Expression, span: Span = target.span): Assign {
  return { kind: "assign", target, value, type: target.type, span };
}

export function use(intrinsic: Intrinsic, args: readonly Expression[], span: Span): IntrinsicUse {
  return { kind: "intrinsic", intrinsic, arguments: args, type: intrinsic.result, span };
}

export function call(
  symbol: FunctionSymbol,
  args: readonly Expression[],
  span: Span,
  receiver?: Expression,
): Expression {
  return { kind: "call", symbol, arguments: args, type: symbol.result, span, ...(receiver && { receiver }) };
}

export function evaluate(expression: Expression): Evaluate {
  return { kind: "evaluate", expression, span: expression.span };
}

export function when(condition: Expression, then: readonly Statement[], otherwise: readonly Statement[] = []): If {
  return { kind: "if", condition, then, otherwise, span: condition.span };
}

/** Nested plain values, in which an expression may stand. */
export type Data =
  string | number | boolean | undefined | Expression | readonly Data[] | { readonly [key: string]: Data };

const TABLE: Type = { kind: "opaque", name: "Table" };

/** A table of facts for the runtime. Entries that are undefined are left out. */
export function data(value: Data, span: Span): Expression {
  if (typeof value !== "object")
    return literal(value, typeof value === "string" ? STRING : typeof value === "boolean" ? BOOL : NUMBER, span);
  if (Array.isArray(value))
    return { kind: "array", elements: value.map((item: Data) => data(item, span)), type: TABLE, span };
  if ("kind" in value && "span" in value) return value as Expression;
  const entries = Object.entries(value).flatMap(([key, item]) =>
    item === undefined ? [] : { key, value: data(item, span) },
  );
  return { kind: "record", entries, type: TABLE, span };
}

/** The plain values that `data` was given. */
export function readData(node: Expression | undefined): unknown {
  if (node?.kind === "array") return node.elements.map(readData);
  if (node?.kind === "record") return Object.fromEntries(node.entries.map(({ key, value }) => [key, readData(value)]));
  return node?.kind === "literal" ? node.value : undefined;
}

import { convert, literal, use, zeroOf } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { BOOL, INT, isNumeric, sameType, STRING, type Type } from "../ir/types.js";
import type { FunctionSymbol } from "../ir/symbols.js";
import type { Span } from "../source/source-file.js";
import { hasEffects } from "../ir/effects.js";
import { concept, conceptOf, START_THREAD, TO_DO } from "./concepts.js";
import { isEntity } from "./quantities.js";

export function sequence(...parts: readonly Expression[]): Expression {
  const elements = parts.flatMap((part) => (part.kind === "sequence" ? part.elements : part));
  const last = elements.at(-1);
  if (!last) throw new Error("an empty sequence has no value");
  return elements.length === 1 ? last : { kind: "sequence", elements, type: last.type, span: last.span };
}

export function unconverted(node: Expression): Expression {
  return node.kind === "convert" ? unconverted(node.value) : node;
}

/** The parts that a text is joined from. */
export function piecesOf(text: Expression): Expression[] {
  return text.kind === "binary" && text.operator === "concat"
    ? [...piecesOf(text.left), ...piecesOf(text.right)]
    : [text];
}

/** The number that a piece of text spells, if it is one. */
export function numberIn(piece: Expression): Expression | undefined {
  if (piece.kind === "convert") return piece.value.type.kind === "int" ? piece.value : undefined;
  if (piece.kind === "intrinsic" && conceptOf(piece)?.name === "floatText") return piece.arguments[0];
  return piece.kind === "call" && piece.symbol.name === "numberText" ? piece.arguments[0] : undefined;
}

/** Converts between the types of a neutral script; undefined where nothing sensible exists. */
export function coerce(value: Expression, to: Type): Expression | undefined {
  const { type: from, span } = value;
  if (to.kind === "void" || sameType(from, to)) return value;
  if (value.kind === "literal" && (value.value === null || value.value === undefined)) return zeroOf(to, span);
  const isNumber = (type: Type): boolean => isNumeric(type) || type.kind === "bool";
  if (isNumber(from) && isNumber(to)) return convert(value, to);
  if (to.kind === "bool" && isEntity(from)) return concept("exists", [value], span);
  if (to.kind === "bool" && from.kind === "string")
    return { kind: "binary", operator: "notEqual", left: value, right: literal("", STRING, span), type: BOOL, span };
  if (to.kind === "string" && isNumber(from))
    return from.kind === "float"
      ? concept("floatText", [value, literal(3, INT, span)], span)
      : convert(convert(value, INT), STRING);
  if (isNumeric(to) && from.kind === "string") return convert(concept("textNumber", [value], span), to);
  if (isEntity(to) && from.kind === "string") return concept("findEntity", [value], span);
  if (to.kind === "string" && isEntity(from)) return concept("nameOf", [value], span);
  return undefined;
}

export function functionValue(symbol: FunctionSymbol, span: Span): Expression {
  return { kind: "functionValue", symbol, type: { kind: "function", parameters: [], result: symbol.result }, span };
}

export function startThread(symbol: FunctionSymbol, args: readonly Expression[], span: Span): Expression {
  return {
    kind: "startThread",
    via: START_THREAD,
    context: [],
    callee: functionValue(symbol, span),
    arguments: args,
    type: INT,
    span,
  };
}

/** Whether its value is the zero that stands for something left to do by hand. */
export function isPlaceholder(node: Expression): boolean {
  const mark = node.kind === "sequence" ? node.elements.at(-2) : undefined;
  return mark?.kind === "intrinsic" && mark.intrinsic === TO_DO;
}

/** Stands for what must be ported by hand: the operands still run, a comment marks the place, and the value is zero. */
export function placeholder(reason: string, operands: readonly Expression[], type: Type, span: Span): Expression {
  return sequence(
    ...operands.filter(hasEffects),
    use(TO_DO, [literal(reason, STRING, span)], span),
    zeroOf(type, span),
  );
}

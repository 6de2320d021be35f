import { ARRAYS } from "../../../engines/unreal/intrinsics.js";
import { binary, convert, literal, not } from "../../../ir/build.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Binary, BinaryOperator, Expression } from "../../../ir/expressions.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { mapOperands } from "../../../ir/traverse.js";
import { BOOL, INT, isNullable, isNumeric } from "../../../ir/types.js";
import { holderIn } from "../lower/facts.js";
import { isUseOf } from "../lower/scope.js";

// What an access through None gives, where it need not be said.

/** Gives the value of a literal or of an enum's member. */
export type ConstantOf = (node: Expression) => unknown;

const TAKE_NO_ARRAY = new Set([ARRAYS.at, ARRAYS.slot, ARRAYS.find, ARRAYS.findBy]);
const ORDERS: Partial<Record<BinaryOperator, (a: number, b: number) => boolean>> = {
  less: (a, b) => a < b,
  lessOrEqual: (a, b) => a <= b,
  greater: (a, b) => a > b,
  greaterOrEqual: (a, b) => a >= b,
};

function fallbackOf(node: Expression): Expression | undefined {
  return "guard" in node ? node.guard?.fallback : undefined;
}

/** The access, giving JavaScript's `undefined` through None. */
function open(node: Expression): Expression {
  return "guard" in node && node.guard ? { ...node, guard: {} } : node;
}

/** `a?.b === 1`, for `(a?.b ?? 0) === 1`. */
export function withoutIdleFallback(node: Binary, constantOf: ConstantOf): Binary {
  const { left, right, operator, via } = node;
  const fallback = fallbackOf(left);
  if (via || (operator !== "equal" && operator !== "notEqual") || !fallback) return node;
  if (left.type.kind === "name" || left.type.kind === "bool") return node;
  const [own, other] = [constantOf(fallback), constantOf(right)];
  const differs = own === null ? right.kind === "self" : own !== undefined && other !== undefined && own !== other;
  return differs ? { ...node, left: open(left) } : node;
}

/** The reference that a number or a text is read through, and what is read if that is None. */
function readThrough(node: Expression, constantOf: ConstantOf): { holder: Expression; value: unknown } | undefined {
  if (node.kind === "convert" && !node.via && isNumeric(node.type)) return readThrough(node.value, constantOf);
  const access = isUseOf(node, ARRAYS.length) ? node.arguments[0] : node;
  const [holder, fallback] = [holderIn(access), fallbackOf(access)];
  if (!holder || !fallback) return undefined;
  const isLength = access !== node && fallback.kind === "array";
  const value = isLength ? fallback.elements.length : constantOf(fallback);
  return typeof value === "number" || fallback.type.kind === "string" ? { holder, value } : undefined;
}

/**
 * `game && game.bots > 0` for `(game?.bots ?? 0) > 0`, after which the rest needs no guard. The `counter` is never
 * negative. Gives the test, and the reference that it is about.
 */
export function spelledOut(
  node: Binary,
  constantOf: ConstantOf,
  counter: VariableSymbol | undefined,
): { test: Expression; holder: Expression } | undefined {
  const { operator, left, right, via } = node;
  const isCounted = operator === "less" && left.kind === "variable" && left.symbol === counter;
  const read = via ? undefined : readThrough(isCounted ? right : left, constantOf);
  const other = isCounted ? 0 : constantOf(right);
  if (!read || typeof other !== typeof read.value || (isCounted && read.value !== 0)) return undefined;
  const isEquality = operator === "equal" || operator === "notEqual";
  const order = typeof other === "number" ? ORDERS[operator] : undefined;
  const holds = isEquality
    ? (read.value === other) === (operator === "equal")
    : order?.(Number(read.value), Number(other));
  if (holds === undefined) return undefined;
  const isThere = convert(read.holder, BOOL);
  return { test: binary(holds ? "or" : "and", holds ? not(isThere) : isThere, node), holder: read.holder };
}

/** Lets one optional chain run on where a fallback would only be read from, or tested. Its operands are done already. */
export function withLongerChains(node: Expression): Expression {
  if (node.kind === "convert" && !node.via && node.type.kind === "object" && !isNullable(node.type))
    return { ...node, value: open(node.value) };
  if (node.kind === "binary" && !node.via && (node.operator === "equal" || node.operator === "notEqual")) {
    const areReferences = [node.left, node.right].every(({ kind, type }) => kind !== "literal" && isNullable(type));
    const isLoose = areReferences && (fallbackOf(node.left) ?? fallbackOf(node.right));
    return isLoose ? { ...node, left: open(node.left), right: open(node.right), loose: true } : node;
  }
  const [array, ...rest] = node.kind === "intrinsic" ? node.arguments : [];
  if (node.kind === "intrinsic" && array?.type.kind === "array" && !array.type.length && fallbackOf(array)) {
    const guard = { fallback: literal(0, INT, node.span) };
    if (node.intrinsic === ARRAYS.length && array.kind === "member")
      return { ...node, arguments: [open(array)], guard };
    if (TAKE_NO_ARRAY.has(node.intrinsic)) return { ...node, arguments: [open(array), ...rest] };
  }
  const holder = "guard" in node && node.guard ? holderIn(node) : undefined;
  if (holder?.kind !== "element" || hasEffects(holder.index)) return node;
  return mapOperands(node, (operand) => (operand === holder ? { ...holder, array: open(holder.array) } : operand));
}

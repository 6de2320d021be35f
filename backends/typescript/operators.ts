import { OPPOSITES } from "../../src/ir/build.js";
import { hasEffects } from "../../src/ir/effects.js";
import type { Binary, BinaryOperator, Convert, Expression, Literal, Unary } from "../../src/ir/expressions.js";
import type { TypeSymbol } from "../../src/ir/symbols.js";
import { isInteger, isNullable, isNumeric, isText, sameType, type Type } from "../../src/ir/types.js";
import { asserted, at, called, infix, Level, prefix, primary, ternary, type Code } from "./code.js";
import { concatenation } from "./concatenation.js";
import type { ExpressionWriter } from "./expressions.js";
import { assuming, bare, believed, NOT_TEXT } from "./narrowing.js";

export const NATIVE: Partial<Record<BinaryOperator, readonly [text: string, level: number]>> = {
  add: ["+", Level.sum],
  concat: ["+", Level.sum],
  subtract: ["-", Level.sum],
  multiply: ["*", Level.product],
  divide: ["/", Level.product],
  remainder: ["%", Level.product],
  bitAnd: ["&", Level.bitAnd],
  bitOr: ["|", Level.bitOr],
  bitXor: ["^", Level.bitXor],
  shiftLeft: ["<<", Level.shift],
  shiftRight: [">>", Level.shift],
  shiftRightUnsigned: [">>>", Level.shift],
  less: ["<", Level.relation],
  lessOrEqual: ["<=", Level.relation],
  greater: [">", Level.relation],
  greaterOrEqual: [">=", Level.relation],
};
const ON_VECTORS: Partial<Record<BinaryOperator, string>> = {
  add: "vectorAdd",
  subtract: "vectorSub",
  scale: "vectorScale",
  dot: "vectorDot",
  cross: "vectorCross",
};
const CAN_OVERFLOW: ReadonlySet<BinaryOperator> = new Set(["add", "subtract", "multiply", "divide", "power"]);

/** Whether JavaScript's operator gives the right result with nothing round it. */
export function isNative(writer: ExpressionWriter, { operator, type, via, exact }: Binary): boolean {
  if (via || !NATIVE[operator] || type.kind === "vector") return false;
  if (exact) return true;
  if (type.kind === "byte") return false;
  if (isInteger(type) && (operator === "divide" || operator === "shiftRightUnsigned")) return false;
  return !writer.exactNumbers || !(CAN_OVERFLOW.has(operator) || (isInteger(type) && operator === "remainder"));
}

function wrapped(code: Code, type: Type): Code {
  const [operator, mask, level] = type.kind === "byte" ? ["&", "255", Level.bitAnd] : ["|", "0", Level.bitOr];
  return { text: `${at(Level.prefix, code)} ${operator} ${mask}`, level };
}

export function binary(writer: ExpressionWriter, node: Binary): Code {
  const { operator, left, right, type } = node;
  if (operator === "and" || operator === "or" || operator === "eagerAnd" || operator === "eagerOr") {
    return logic(writer, node, (operand) => writer.write(operand));
  }
  if (operator === "equal" || operator === "notEqual") return equality(writer, node);
  if (operator === "concat") return concatenation(writer, node);
  const helper = (left.type.kind === "vector" || right.type.kind === "vector") && ON_VECTORS[operator];
  if (helper) return writer.helper(helper, writer.unrounded(left), writer.unrounded(right));
  if (isNative(writer, node)) return native(node, writer.write(left), writer.write(right));
  if (!isInteger(type)) return writer.rounded(native(node, writer.write(left), writer.write(right)));
  if (operator === "multiply" && type.kind !== "byte")
    return called("Math.imul", writer.write(left), writer.write(right));
  // A sum of ints is exact in a double, so wrapping it once at the end is enough.
  const term = (part: Expression): Code =>
    isSum(node) && isSum(part) && part.type.kind === "int"
      ? native(part, term(part.left), term(part.right))
      : writer.write(part);
  return wrapped(native(node, term(left), term(right)), type);
}

function isSum(node: Expression): node is Binary & { operator: "add" | "subtract" } {
  return node.kind === "binary" && !node.via && (node.operator === "add" || node.operator === "subtract");
}

function native({ operator }: Binary, left: Code, right: Code): Code {
  const [text, level] = NATIVE[operator] ?? [];
  if (text) return infix(left, text, right, level ?? 0);
  return { text: `${at(Level.primary, left)} ** ${at(Level.prefix, right)}`, level: Level.power };
}

/** `&&` and `||`. An eager one needs a helper only when skipping its right side could be noticed. */
export function logic(writer: ExpressionWriter, node: Binary, operand: (node: Expression) => Code): Code {
  const isAnd = node.operator === "and" || node.operator === "eagerAnd";
  if (node.operator.startsWith("eager") && hasEffects(node.right)) {
    return writer.helper(isAnd ? "both" : "either", writer.condition(node.left), writer.condition(node.right));
  }
  const left = operand(node.left);
  const right = writer.believing(assuming(writer.beliefs, node.left, isAnd), () => operand(node.right));
  return isAnd ? infix(left, "&&", right, Level.and) : infix(left, "||", right, Level.or);
}

function descendsFrom(symbol: TypeSymbol | undefined, ancestor: TypeSymbol): boolean {
  return symbol !== undefined && (symbol === ancestor || descendsFrom(symbol.parent, ancestor));
}

function isKindOf(from: Type, to: Type): boolean {
  return from.kind === to.kind && "symbol" in from && "symbol" in to && descendsFrom(from.symbol, to.symbol);
}

/** A remainder is wrapped only to rule out -0 and NaN, and no comparison can tell -0 from 0. */
function compared(node: Expression): Expression {
  if (node.kind !== "binary" || node.operator !== "remainder" || node.type.kind !== "int") return node;
  return node.right.kind === "literal" && node.right.value !== 0 ? { ...node, exact: true } : node;
}

function equality(writer: ExpressionWriter, node: Binary): Code {
  const { left, right } = node;
  const wanted = node.operator === "equal";
  const signed = (code: Code, positive = wanted): Code => (positive ? code : prefix("!", code));
  const { kind } = left.type;
  const helper = kind === "vector" ? "vectorEqual" : kind === "name" ? "sameName" : undefined;
  if (helper ?? (kind === "struct" || kind === "array")) {
    return signed(writer.helper(helper ?? "sameValue", writer.write(left), writer.write(right)));
  }
  if (kind === "bool" && right.kind === "literal") return signed(writer.write(left), right.value === wanted);

  if ("guard" in left && left.guard && right.kind === "literal" && right.value === null)
    return infix(writer.orUndefined(left), wanted ? "==" : "!=", primary("null"), Level.equality);

  const [a, b] = [bare(left).type, bare(right).type];
  const [lefts, rights] = [believed(writer.beliefs, left), believed(writer.beliefs, right)];
  const mayBe = (value: Literal["value"]): boolean =>
    value === undefined || lefts?.includes(value) || (typeof value !== "string" && lefts?.includes(NOT_TEXT)) || false;
  const seemDistinct = lefts && rights && !isNullable(a) && !rights.some(mayBe);
  const areReferences = (a.kind === "object" || a.kind === "class") && (b.kind === "object" || b.kind === "class");
  const areUnrelated = areReferences && !rights && !isKindOf(a, b) && !isKindOf(b, a);
  // TypeScript compares anything with `null`, but not with what is `null` or `undefined`.
  const side = (operand: Expression): Code =>
    node.loose && isNullable(operand.type) && believed(writer.beliefs, operand)
      ? asserted(writer.write(operand), writer.scope.type(operand.type))
      : writer.write(compared(operand));
  let code = side(left);
  if (areUnrelated) code = asserted(code, "object | null");
  else if (a.kind === "handle" && b.kind === "handle" && a.name !== b.name) code = asserted(code, "number");
  else if (seemDistinct) code = asserted(code, writer.scope.type(a));
  return infix(code, (wanted ? "==" : "!=") + (node.loose ? "" : "="), side(right), Level.equality);
}

export function unary(writer: ExpressionWriter, { operator, operand, type, exact }: Unary): Code {
  if (operator === "not" && operand.kind === "binary" && operand.operator === "equal" && !operand.via)
    return equality(writer, { ...operand, operator: "notEqual" });
  // Only a float can be in no order with another number.
  const opposite =
    operand.kind === "binary" &&
    !operand.via &&
    [operand.left, operand.right].every(({ type }) => isInteger(type)) &&
    OPPOSITES[operand.operator];
  if (operator === "not" && opposite) return binary(writer, { ...operand, operator: opposite });
  if (operator === "not") return prefix("!", writer.condition(operand));
  if (type.kind === "vector") return writer.helper("vectorNegate", writer.write(operand));
  const code = prefix(operator === "negate" ? "-" : "~", writer.write(operand));
  const canWrap = operator === "negate" && isInteger(type) && writer.exactNumbers && operand.kind !== "literal";
  return !exact && (canWrap || type.kind === "byte") ? wrapped(code, type) : code;
}

/** A bool as 1 or 0, where it stands alone. */
export function flag(writer: ExpressionWriter, value: Expression): Code {
  const negated = value.kind === "unary" && !value.via;
  const [yes, no] = negated ? ["0", "1"] : ["1", "0"];
  return ternary(writer.condition(negated ? value.operand : value), primary(yes), primary(no));
}

export function convert(writer: ExpressionWriter, node: Convert): Code {
  const { value, type: to } = node;
  const from = value.type;
  const constant = value.kind === "literal" ? value.value : undefined;
  if (to.kind === "bool" && constant !== undefined) return primary(String(Boolean(constant)));
  if (isNumeric(to) && (typeof constant === "number" || typeof constant === "boolean") && value.kind === "literal") {
    const whole = from.kind === "float" ? Math.trunc(Math.fround(Number(constant))) + 0 : Number(constant);
    const converted = to.kind === "byte" ? whole & 255 : isInteger(to) ? whole : Number(constant);
    if (!isInteger(to) || converted === (converted | 0)) return writer.write({ ...value, value: converted, type: to });
  }
  if (to.kind === "bool" && from.kind !== "bool") {
    const falsy = isNumeric(from) ? "0" : isText(from) ? '""' : "null";
    if (believed(writer.beliefs, value) || from.kind === "dynamic") return called("Boolean", writer.write(value));
    return infix(writer.write(value), "!==", primary(falsy), Level.equality);
  }
  if (isNumeric(to) && from.kind === "bool") return called("Number", writer.write(value));
  // The low byte of a sum is the same whether or not the sum has wrapped.
  const code = writer.write(
    to.kind === "byte" && from.kind === "int" && isSum(value) ? { ...value, exact: true } : value,
  );
  if (isNumeric(to) && isNumeric(from)) return betweenNumbers(writer, node, code);
  if (isText(to) && from.kind !== "dynamic") return isText(from) ? code : called("String", code);
  if (constant === null && to.kind === "object" && to.present)
    return asserted(code, `unknown as ${writer.scope.type(to)}`);
  if (to.kind === "dynamic" || constant === null || sameType(from, to) || isKindOf(from, to)) {
    return isNullable(from) && !isNullable(to) && to.kind !== "dynamic" ? asserted(code, writer.scope.type(to)) : code;
  }
  const isNarrowing = from.kind === "dynamic" || isKindOf(to, from);
  return asserted(code, `${isNarrowing ? "" : "unknown as "}${writer.scope.type(to)}`);
}

function betweenNumbers(writer: ExpressionWriter, { value, type: to, exact }: Convert, code: Code): Code {
  const from = value.type;
  const source = bare(value).type;
  if (to.kind === "handle" && source.kind === "handle" && source.name !== to.name) return asserted(code, "number");
  if (exact || to.kind === "number") return code;
  if (to.kind === "float") return from.kind === "int" || from.kind === "number" ? writer.rounded(code) : code;
  const isFlag = value.kind === "convert" && !value.via && value.value.type.kind === "bool";
  if (to.kind === "byte") return from.kind === "byte" || from.kind === "enum" || isFlag ? code : wrapped(code, to);
  if (isInteger(from)) return code;
  return writer.exactNumbers ? writer.helper("int", code) : called("Math.trunc", code);
}

import { binary, convert, literal, not, OPPOSITES } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { Binary, Conditional, Convert, Expression, Unary } from "../../ir/expressions.js";
import { contains, mapOperands, operandsOf } from "../../ir/traverse.js";
import { BOOL, INT, sameType } from "../../ir/types.js";
import { conceptOf } from "../concepts.js";
import { constantValue, foldTop } from "../fold.js";
import { sequence } from "../values.js";

/** Some targets limit the length of a literal, so longer texts stay in their parts. */
const LONGEST_JOINED = 100;

const ON_CONSTANTS: Partial<Record<string, (a: number, b: number) => number>> = {
  abs: Math.abs,
  floor: Math.floor,
  min: Math.min,
  max: Math.max,
};

/**
 * The simplest form of a node whose operands are in theirs. The zero of something left to do by hand is the end of a
 * sequence, and so is never taken for a constant.
 */
export function simplified(original: Expression): Expression {
  if (keepsItsParts(original)) return original;
  const node = foldTop(original);
  switch (node.kind) {
    case "unary":
      return unary(node);
    case "convert":
      return conversion(node);
    case "conditional":
      return choice(node);
    case "binary":
      if (/^(eager)?(and|or)$/i.test(node.operator)) return logic(node);
      return OPPOSITES[node.operator] ? comparison(node) : arithmetic(node);
    case "intrinsic":
      return ofConstants(node);
    default:
      return node;
  }
}

export function negated(test: Expression): Expression {
  return simplified(not(test));
}

/** Whether two expressions are written alike, of those that only read. */
export function areAlike(a: Expression, b: Expression): boolean {
  if (a.kind !== b.kind || !sameType(a.type, b.type) || headOf(a) !== headOf(b)) return false;
  const [first, second] = [operandsOf(a), operandsOf(b)];
  return first.length === second.length && first.every((part, index) => areAlike(part, second[index] ?? part));
}

function headOf(node: Expression): unknown {
  if (node.kind === "literal") return node.value;
  if (node.kind === "variable") return node.symbol;
  if (node.kind === "intrinsic") return node.intrinsic.effect === "writes" ? {} : node.intrinsic;
  if (node.kind === "component") return node.axis;
  if ("operator" in node) return node.operator;
  return /^(vector|convert|element|conditional)$/.test(node.kind) ? node.kind : {};
}

function keepsItsParts(node: Expression): boolean {
  if (node.kind !== "binary") return false;
  if (node.operator === "concat") return String(constantValue(node)).length > LONGEST_JOINED;
  return node.operator === "bitOr" && contains(node, (part) => part.kind === "literal" && part.hex === true);
}

function unary(node: Unary): Expression {
  const { operator, operand } = node;
  if (operand.kind === "unary" && operand.operator === operator) return operand.operand;
  if (operator !== "not" || operand.kind !== "binary") return node;
  const opposite = OPPOSITES[operand.operator];
  // No order holds of what is not a number, and a target may compare vectors in its own way.
  const kinds = /^(notE|e)qual$/.test(operand.operator) ? /^(int|float|string|opaque)$/ : /^int$/;
  if (opposite && kinds.test(operand.left.type.kind)) return { ...operand, operator: opposite };
  if (operand.operator !== "and" && operand.operator !== "or") return node;
  const [left, right] = [negated(operand.left), negated(operand.right)];
  const isShorter = [left, right].every(({ kind }) => kind !== "unary");
  return isShorter ? binary(operand.operator === "and" ? "or" : "and", left, right, node.span) : node;
}

function conversion(node: Convert): Expression {
  const { value, type } = node;
  if (sameType(value.type, type)) return value;
  if (value.kind !== "convert" || type.kind === "string") return node;
  const inner = value.value;
  const losesNothing = inner.type.kind === "bool" || (inner.type.kind === "int" && value.type.kind === "float");
  const isDirect = sameType(inner.type, type) || type.kind === "bool";
  return losesNothing && value.type.kind !== "string" && isDirect ? convert(inner, type) : node;
}

function choice(node: Conditional): Expression {
  const { condition, then, otherwise } = node;
  if (!hasEffects(condition) && areAlike(then, otherwise)) return then;
  if (node.type.kind !== "bool") return node;
  if (otherwise.kind === "literal")
    return logic(otherwise.value ? binary("or", negated(condition), then) : binary("and", condition, then));
  if (then.kind !== "literal") return node;
  return logic(then.value ? binary("or", condition, otherwise) : binary("and", negated(condition), otherwise));
}

function logic(node: Binary): Expression {
  const { left, right, operator } = node;
  const [decisive, isEager] = [/or$/i.test(operator), operator.startsWith("eager")];
  const after = (first: Expression, last: Expression): Expression => (hasEffects(first) ? sequence(first, last) : last);
  if (left.kind === "literal") return left.value !== decisive ? right : isEager ? after(right, left) : left;
  if (right.kind === "literal") return right.value === decisive ? after(left, right) : left;
  if (areAlike(left, right)) return left;
  const rest = hasEffects(node) ? right : given(right, left, !decisive);
  return rest === right ? node : logic({ ...node, right: rest });
}

/** A test as it is once another is known to have some truth. */
function given(test: Expression, known: Expression, truth: boolean): Expression {
  if (known.kind === "unary") return given(test, known.operand, !truth);
  if (areAlike(test, known)) return literal(truth, BOOL, test.span);
  if (test.kind !== "unary" && !(test.kind === "binary" && /^(and|or)$/.test(test.operator))) return test;
  const parts = operandsOf(test).map((part) => given(part, known, truth));
  const isSame = parts.every((part, index) => part === operandsOf(test)[index]);
  return isSame ? test : simplified(mapOperands(test, (part) => parts.shift() ?? part));
}

/** The flag or the int that a number was made from. */
function narrowed(node: Expression): Expression {
  if (node.kind !== "convert" || node.type.kind === "string" || node.type.kind === "bool") return node;
  return node.value.type.kind === "bool" || node.value.type.kind === "int" ? narrowed(node.value) : node;
}

function comparison(node: Binary): Expression {
  const [left, right, value] = [narrowed(node.left), narrowed(node.right), constantValue(node.right)];
  if (left.type.kind === "bool" && node.right.kind === "literal") {
    const holds = (flag: boolean): unknown =>
      constantValue({ ...node, left: convert(literal(flag, BOOL, node.span), node.left.type) });
    if (holds(true) !== holds(false)) return holds(true) ? left : negated(left);
    return hasEffects(left) ? node : literal(Boolean(holds(true)), BOOL, node.span);
  }
  if (/^(int|opaque)$/.test(left.type.kind) && areAlike(left, right))
    return literal(/^(e|.*OrE)qual$/.test(node.operator), BOOL, node.span);
  if (left === node.left || left.type.kind !== "int") return node;
  if (right.type.kind === "int") return { ...node, left, right };
  const isSmallWhole = Number.isInteger(value) && Math.abs(Number(value)) < 2 ** 24;
  return isSmallWhole ? { ...node, left, right: literal(Number(value), INT, node.right.span) } : node;
}

function isZero(node: Expression): boolean {
  return node.kind === "vector" ? node.elements.every(isZero) : node.kind === "literal" && node.value === 0;
}

function arithmetic(node: Binary): Expression {
  const { operator, left, right } = node;
  const [first, second] = [left, right].map((side) => (side.kind === "literal" ? side.value : undefined));
  const alone = (side: Expression): Expression => (sameType(side.type, node.type) ? side : node);
  if (/^(add|subtract|bitOr)$/.test(operator) && isZero(right)) return alone(left);
  if (/^(add|bitOr)$/.test(operator) && isZero(left)) return alone(right);
  if ((operator === "divide" && second === 1) || (operator === "concat" && second === "")) return alone(left);
  if ((operator === "multiply" && first === 1) || (operator === "concat" && first === "")) return alone(right);
  if (/^(add|subtract)$/.test(operator) && typeof second === "number" && second < 0 && second > -(2 ** 31))
    return binary(operator === "add" ? "subtract" : "add", left, literal(-second, right.type, right.span), node.span);
  return node;
}

function ofConstants(node: Expression): Expression {
  const [name = "", args] = [conceptOf(node)?.name, operandsOf(node)];
  if (!args.every(({ kind }) => kind === "literal")) return node;
  if (/^(exists|isPlayer|isCharacter|isAlive)$/.test(name)) return literal(false, BOOL, node.span);
  if (name === "stopThread" && args.every(isZero)) return literal(undefined, node.type, node.span);
  const [first = 0, second = 0] = args.map((each) => Number(constantValue(each)));
  if (name === "floatText") {
    // The engines round a tie to the even digit, and JavaScript does not.
    const isTie = Math.abs(Math.fround(first) * 10 ** second) % 1 === 0.5;
    return isTie || Math.abs(first) > 2 ** 31
      ? node
      : literal(Math.fround(first).toFixed(second), node.type, node.span);
  }
  const value = ON_CONSTANTS[name]?.(first, second);
  return value === undefined ? node : literal(value, node.type, node.span);
}

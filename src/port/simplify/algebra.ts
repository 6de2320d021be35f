import { binary, convert, literal, not, OPPOSITES } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { Binary, Conditional, Convert, Expression, IntrinsicUse, Unary } from "../../ir/expressions.js";
import { contains, mapOperands, operandsOf } from "../../ir/traverse.js";
import { BOOL, INT, sameType } from "../../ir/types.js";
import { concept, conceptOf } from "../concepts.js";
import { constantValue, foldTop } from "../fold.js";
import { sequence } from "../values.js";
import { isZero, ofConstants } from "./constants.js";

/** Some targets limit the length of a literal, so longer texts stay in their parts. */
const LONGEST_JOINED = 100;

/** Tests of an entity, each with those that it makes true. None holds of no entity. */
const IMPLIED: Partial<Record<string, readonly string[]>> = {
  exists: [],
  isAlive: ["exists"],
  isCharacter: ["exists"],
  isPlayer: ["isCharacter", "exists"],
};

/**
 * The simplest form of a node whose operands are in theirs. The zero of something left to do by hand is the end of a
 * sequence, and so is never taken for a constant.
 */
export function simplified(original: Expression): Expression {
  if (keepsItsParts(original)) return original;
  const node = foldTop(original);
  const spread = overLadder(node);
  if (spread) return spread;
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
      return ofConcept(node);
    default:
      return node;
  }
}

export function isThePlayer(node: Expression): boolean {
  return conceptOf(node)?.name === "player";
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
  if (hasEffects(node)) return node;
  const rest = given(right, left, !decisive);
  if (rest !== right) return logic({ ...node, right: rest });
  // A test of an entity needs no guard, so it may take the place of a weaker one before it.
  const isSafe = IMPLIED[conceptOf(right.kind === "unary" ? right.operand : right)?.name ?? ""] !== undefined;
  const last = left.kind === "binary" && left.operator === operator ? left.right : left;
  if (!isSafe || constantValue(given(last, right, !decisive)) !== !decisive) return node;
  return left.kind === "binary" && last !== left ? logic({ ...node, left: left.left }) : right;
}

/** A test as it is once another is known to have some truth. */
function given(test: Expression, known: Expression, truth: boolean): Expression {
  if (known.kind === "unary") return given(test, known.operand, !truth);
  if (truth ? implies(known, test) : implies(test, known)) return literal(truth, BOOL, test.span);
  if (known.kind === "binary" && known.operator === (truth ? "and" : "or"))
    return given(given(test, known.left, truth), known.right, truth);
  if (test.kind !== "unary" && !(test.kind === "binary" && /^(and|or)$/.test(test.operator))) return test;
  const parts = operandsOf(test).map((part) => given(part, known, truth));
  const isSame = parts.every((part, index) => part === operandsOf(test)[index]);
  return isSame ? test : simplified(mapOperands(test, (part) => parts.shift() ?? part));
}

function implies(strong: Expression, weak: Expression): boolean {
  const [[own], [other]] = [operandsOf(strong), operandsOf(weak)];
  const isImplied = IMPLIED[conceptOf(strong)?.name ?? ""]?.includes(conceptOf(weak)?.name ?? "");
  return isImplied && own && other ? areAlike(own, other) : areAlike(strong, weak);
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

function ofConcept(node: IntrinsicUse): Expression {
  const [subject] = node.arguments;
  if (!subject || !IMPLIED[conceptOf(node)?.name ?? ""]) return ofConstants(node);
  if (subject.kind === "literal") return literal(false, BOOL, node.span);
  if (isThePlayer(subject) && node.intrinsic.name.match(/^is(Player|Character)$/))
    return concept("exists", [subject], node.span);
  if (subject.kind !== "conditional" || subject.otherwise.kind !== "literal") return node;
  return logic(binary("and", subject.condition, ofConcept({ ...node, arguments: [subject.then] }), node.span));
}

/** A choice among constants, as a table's rule for a number that stands for a sort or some flags. */
function isLadder(node: Expression): boolean {
  const isRung = (part: Expression): boolean => part.kind === "literal" || isLadder(part);
  return node.kind === "conditional" && isRung(node.then) && isRung(node.otherwise);
}

/** A test or a mask of such a number, done to each constant, so that only the conditions that matter remain. */
function overLadder(node: Expression): Expression | undefined {
  const [first, second] = operandsOf(node);
  const isMask = node.kind === "binary" && node.operator === "bitAnd";
  if (!first || (second && second.kind !== "literal") || !/^(binary|convert)$/.test(node.kind)) return undefined;
  if (!isMask && node.type.kind !== "bool") return undefined;
  const of = (part: Expression): Expression => simplified(mapOperands(node, (own) => (own === first ? part : own)));
  if (isMask && first.kind === "binary" && first.operator === "bitOr" && [first.left, first.right].every(isLadder))
    return simplified({ ...first, left: of(first.left), right: of(first.right) });
  const ladder = narrowed(first);
  if (ladder.kind !== "conditional" || !isLadder(ladder)) return undefined;
  const rung = (part: Expression): Expression => of(simplified(convert(part, first.type)));
  return simplified({ ...ladder, then: rung(ladder.then), otherwise: rung(ladder.otherwise), type: node.type });
}

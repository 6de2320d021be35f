import { OPERATORS } from "../../../engines/unreal/intrinsics.js";
import { binary, convert, isPredicate, literal, not, use } from "../../../ir/build.js";
import type { BinaryOperator, Expression } from "../../../ir/expressions.js";
import type { Intrinsic } from "../../../ir/intrinsics.js";
import { BOOL, FLOAT, isNumeric, STRING, typeName, type Type } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import type { FunctionEntity } from "../model/entities.js";
import type { Scope } from "./scope.js";
import { store } from "./values.js";
import { assume, assumeDespite } from "./conversions.js";
import { hasEffects } from "../../../ir/effects.js";

// What the native operators of Object mean. Their precedences and operand types come from their declarations.

type Combine = (left: Expression, right: Expression, span: Span, type: Type) => Expression;
type NativeOperator = (scope: Scope, operands: readonly Expression[], span: Span) => Expression;

const plain =
  (operator: BinaryOperator, via?: Intrinsic): Combine =>
  (left, right, span, type) => ({
    ...binary(operator, left, right, span),
    type: isPredicate(operator) ? BOOL : type,
    ...(via && { via }),
  });
const helper =
  (intrinsic: Intrinsic): Combine =>
  (left, right, span) =>
    use(intrinsic, [left, right], span);

const LONGEST_JOINED = 60;

function concat(left: Expression, right: Expression, span: Span): Expression {
  const [a, b] = [left.kind === "literal" && left.value, right.kind === "literal" && right.value];
  // Macros leave short pieces of text side by side.
  if (
    left.kind === "literal" &&
    typeof a === "string" &&
    typeof b === "string" &&
    a.length + b.length <= LONGEST_JOINED
  )
    return { ...left, value: a + b, type: STRING };
  return a === "" ? right : b === "" ? left : { ...binary("concat", left, right, span), type: STRING };
}

/** `@`, with the space put inside a literal where there is one. */
function spaced(left: Expression, right: Expression, span: Span): Expression {
  const ending = (node: Expression): Expression | undefined => {
    if (node.kind === "literal") return { ...node, value: `${node.value} ` };
    const last = node.kind === "binary" && node.operator === "concat" ? ending(node.right) : undefined;
    return last && node.kind === "binary" ? { ...node, right: last } : undefined;
  };
  if (right.kind === "literal") return concat(left, { ...right, value: ` ${right.value}` }, span);
  const joined = ending(left);
  if (joined) return concat(joined, right, span);
  const space = literal(" ", STRING, span);
  return left.kind === "current"
    ? concat(left, concat(space, right, span), span)
    : concat(concat(left, space, span), right, span);
}

const EQUALITY = { "==": plain("equal"), "!=": plain("notEqual") };
const ORDER = {
  ...EQUALITY,
  "<": plain("less"),
  "<=": plain("lessOrEqual"),
  ">": plain("greater"),
  ">=": plain("greaterOrEqual"),
};
const ARITHMETIC = {
  ...ORDER,
  "+": plain("add"),
  "-": plain("subtract"),
  "*": plain("multiply"),
  "/": plain("divide"),
  "%": plain("remainder"),
};
/** `int *= float` works in floats, and truncates the result. */
const inFloats =
  (operator: BinaryOperator): Combine =>
  (left, right, span, type) =>
    convert(binary(operator, convert(left, FLOAT), right, span), type);
/** Like an int's `/`, it gives 0 for a division by 0. */
const divided: Combine = (left, right, span, type) => {
  const quotient = inFloats("divide")(left, right, span, type);
  if ((right.kind === "literal" && right.value !== 0) || hasEffects(right)) return quotient;
  const condition = binary("equal", right, literal(0, FLOAT, span), span);
  return { kind: "conditional", condition, then: literal(0, type, span), otherwise: quotient, type, span };
};
const SCALED = { "*": inFloats("multiply"), "/": divided };

const INFIX: Readonly<Record<string, Readonly<Record<string, Combine>>>> = {
  "bool bool": { ...EQUALITY, "&&": plain("and"), "||": plain("or"), "^^": plain("notEqual") },
  "byte byte": ARITHMETIC,
  "byte float": SCALED,
  "int float": SCALED,
  "int int": {
    ...ARITHMETIC,
    ...{ "&": plain("bitAnd"), "|": plain("bitOr"), "^": plain("bitXor") },
    ...{ "<<": plain("shiftLeft"), ">>": plain("shiftRight"), ">>>": plain("shiftRightUnsigned") },
    clockwisefrom: helper(OPERATORS.clockwiseFrom),
  },
  "float float": { ...ARITHMETIC, "**": plain("power"), "~=": helper(OPERATORS.nearlyEqual) },
  "string string": {
    ...ORDER,
    $: concat,
    "@": spaced,
    "~=": plain("equal", OPERATORS.sameText),
    "-": helper(OPERATORS.withoutText),
  },
  "name name": EQUALITY,
  "vector vector": {
    ...EQUALITY,
    ...{ "+": plain("add"), "-": plain("subtract"), "*": helper(OPERATORS.vectorMultiply) },
    ...{ dot: plain("dot"), cross: plain("cross") },
  },
  "vector float": { "*": plain("scale"), "/": plain("divide", OPERATORS.vectorDivide) },
  "float vector": { "*": plain("scale") },
  "vector Rotator": { ">>": helper(OPERATORS.rotated), "<<": helper(OPERATORS.unrotated) },
  "Rotator Rotator": { ...EQUALITY, "+": helper(OPERATORS.rotatorAdd), "-": helper(OPERATORS.rotatorSub) },
  "Rotator float": { "*": helper(OPERATORS.rotatorScale), "/": helper(OPERATORS.rotatorDivide) },
  "float Rotator": { "*": helper(OPERATORS.rotatorScale) },
};

/** The variable is of another type than the operator's only if its own is a wrong guess. */
function changing(scope: Scope, old: Expression, type: Type, change: (old: Expression) => Expression): Expression {
  if (old.type.kind === type.kind || (isNumeric(old.type) && isNumeric(type))) return change(old);
  return assume(change(assumeDespite(scope, old, type)), old.type);
}

function infix({ name, parameters, symbol: { result } }: FunctionEntity): NativeOperator | undefined {
  const assigns = parameters[0]?.out === true;
  const table = INFIX[parameters.map(({ symbol }) => typeName(symbol.type)).join(" ")];
  const combine = table?.[assigns ? name.slice(0, -1) : name.toLowerCase()];
  return (
    combine &&
    ((scope, [left, right], span) => {
      if (!left || !right) throw new Error("an infix operator has two operands");
      if (!assigns) return combine(left, right, span, result);
      return store(
        scope,
        left,
        (old) => changing(scope, old, result, (value) => combine(value, right, span, result)),
        span,
      );
    })
  );
}

function unary({ name, word, symbol: { result: type } }: FunctionEntity): NativeOperator | undefined {
  const steps = name === "++" || name === "--";
  const isKnown = steps || name === "!" || name === "~" || (name === "-" && type.kind !== "struct");
  if (!isKnown) return undefined;
  return (scope, [operand], span) => {
    if (!operand) throw new Error("a unary operator has an operand");
    if (name === "!") return not(operand);
    if (!steps) return { kind: "unary", operator: name === "-" ? "negate" : "bitNot", operand, type, span };
    const step = (old: Expression): Expression =>
      plain(name === "++" ? "add" : "subtract")(old, literal(1, type, span), span, type);
    return store(scope, operand, (old) => changing(scope, old, type, step), span, word === "postoperator");
  };
}

const known = new WeakMap<FunctionEntity, NativeOperator | undefined>();

/** Undefined for one that is left to the host, such as the product of matrices. */
export function nativeOperator(entity: FunctionEntity): NativeOperator | undefined {
  if (!known.has(entity)) known.set(entity, entity.word === "operator" ? infix(entity) : unary(entity));
  return known.get(entity);
}

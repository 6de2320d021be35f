import { binary, isPredicate, literal, not } from "../../../ir/build.js";
import type { Binary, BinaryOperator, Expression, Unary } from "../../../ir/expressions.js";
import { BOOL, FLOAT, INT, STRING, VECTOR, type Type } from "../../../ir/types.js";
import { constantValue, fold } from "../../fold.js";
import { ENTITY, isEntity } from "../../quantities.js";
import { sequence } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import type { Context } from "./context.js";
import { bare, isNil, textIn } from "./nodes.js";
import type { Variables } from "./variables.js";

/** Floats that differ by less than this are equal to the game. */
const TOLERANCE = 0.0001;

function numberType(...values: readonly Expression[]): Type {
  return values.every(({ type }) => type.kind === "int" || type.kind === "bool") ? INT : FLOAT;
}

/** The game picks an operation by the types of the values. A port picks it by the types that the survey has found. */
export class Operators {
  readonly #context: Context;
  readonly #variables: Variables;

  constructor(context: Context, variables: Variables) {
    this.#context = context;
    this.#variables = variables;
  }

  unary({ operator, operand, span }: Unary): Expression {
    const context = this.#context;
    if (operator === "not") return not(context.as(operand, BOOL));
    const value = context.expression(operand);
    const type = operator === "bitNot" ? INT : numberType(value);
    return { kind: "unary", operator, operand: context.coerce(value, type), type, span };
  }

  binary(node: Binary): Expression {
    const context = this.#context;
    const { operator, span } = node;
    const [left, right] = [bare(node.left), bare(node.right)];
    if (operator === "and" || operator === "or")
      return binary(operator, context.as(left, BOOL), context.as(right, BOOL), span);
    if (operator === "equal") {
      const special = this.#testForNothing(left, right) ?? this.#testForNothing(right, left);
      if (special) return special;
    }
    const [a, b] = [context.expression(left), context.expression(right)];
    if (!isPredicate(operator)) return this.#arithmetic(node, a, b);
    const test = this.#comparison(operator, a, b, span);
    // NIL equals nothing, and a port keeps zero in its place.
    const unset = operator === "equal" && right.kind === "literal" && !right.value && context.shapeOf(left).hasFlag;
    const isSet = unset ? this.#variables.flagOf(left) : undefined;
    return isSet ? binary("and", isSet, test, span) : test;
  }

  #testForNothing(value: Expression, other: Expression): Expression | undefined {
    const context = this.#context;
    if (isNil(other)) return not(this.#variables.isSet(value));
    if (other.kind !== "literal" || other.value !== null) return undefined;
    // A string is compared with the text of the other side.
    if (textIn(value) === "NULL") return literal(true, BOOL, value.span);
    const raised = context.expression(value);
    if (isEntity(raised.type)) return not(context.coerce(raised, BOOL));
    if (!context.shapeOf(value).isThread) return sequence(raised, literal(false, BOOL, value.span));
    context.caveat(value.span, "thread", "a thread counts as there even after it has ended");
    return not(context.coerce(raised, BOOL));
  }

  #both(operator: BinaryOperator, a: Expression, b: Expression, type: Type, span: Span): Binary {
    return binary(operator, this.#context.coerce(a, type), this.#context.coerce(b, type), span);
  }

  #comparison(operator: BinaryOperator, a: Expression, b: Expression, span: Span): Expression {
    const types = [a.type, b.type];
    if (operator === "equal" || operator === "notEqual") {
      const shared = [ENTITY, STRING, VECTOR].find((type) => types.some(({ kind }) => kind === type.kind));
      if (shared === VECTOR) {
        const same = this.#context.apply("same_vector", [a, b], span);
        return operator === "equal" ? same : not(same);
      }
      if (shared) return this.#both(operator, a, b, shared, span);
    }
    const plain = this.#both(operator, a, b, numberType(a, b), span);
    if (plain.left.type.kind === "int") return plain;
    const { left, right } = plain;
    const tolerance = literal(TOLERANCE, FLOAT, span);
    if (operator !== "equal") {
      const bound = binary(operator === "less" || operator === "greaterOrEqual" ? "subtract" : "add", right, tolerance);
      return { ...plain, right: constantValue(right) === undefined ? bound : fold(bound) };
    }
    const gap = constantValue(right) === 0 ? left : binary("subtract", left, right);
    return binary("less", this.#context.use("abs", [gap], span), tolerance, span);
  }

  #arithmetic({ operator, left, right, span }: Binary, a: Expression, b: Expression): Expression {
    const context = this.#context;
    const has = ({ kind }: Type): boolean => a.type.kind === kind || b.type.kind === kind;
    if (operator === "concat" || (operator === "add" && has(STRING)))
      return binary("concat", context.text(left, a), context.text(right, b), span);
    if (has(VECTOR)) {
      if (operator === "add" || operator === "subtract") return this.#both(operator, a, b, VECTOR, span);
      if (a.type.kind === b.type.kind) return { ...binary("dot", a, b, span), type: FLOAT };
      const [vector, number] = a.type.kind === "vector" ? [a, b] : [b, a];
      const factor = context.coerce(number, FLOAT);
      if (operator === "remainder")
        return context.manual(span, "the target has no remainder of a vector", VECTOR, [a, b]);
      return binary(
        "scale",
        vector,
        operator === "divide" ? fold(binary("divide", literal(1, FLOAT, span), factor)) : factor,
        span,
      );
    }
    const type = /^(?:bit|shift)/.test(operator) ? INT : numberType(a, b);
    if (operator === "divide" || operator === "remainder") {
      if (!constantValue(b))
        context.caveat(span, "division", "dividing by zero does not leave the left side, as it does in the game");
      if (type === FLOAT && [left, right].every((side) => context.shapeOf(side).given.has("int")))
        context.caveat(span, "division", "this divides now ints and now floats, and the port always divides floats");
    }
    if (operator === "remainder" && type === FLOAT) return context.apply("fmod", [a, b], span);
    return this.#both(operator, a, b, type, span);
  }
}

import { ENTITY } from "../../engines/doom3/intrinsics.js";
import { assign, binary, literal } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { FLOAT, INT, STRING, VECTOR, type Type } from "../../ir/types.js";
import { isAssignable } from "../../ir/validate.js";
import { childAt } from "../../parse/syntax-tree.js";
import type { Span } from "../../source/source-file.js";
import { withConstantName } from "./constants.js";
import { spanAt, textAt, type Context } from "./context.js";
import { asFlag, assigned, described, isEntity, negation, truncated, widened } from "./conversions.js";
import { canChange, kept, readingLate, sequence, variableOf } from "./evaluation-order.js";
import { fold } from "./folding.js";
import { checkAssignedOperand, checkAssignmentInLogic, checkGuard, checkPrefix } from "./lints.js";
import { lowerThread } from "./lower-calls.js";
import { lowerLiteral } from "./lower-literals.js";
import { isKnown, lowerChain, resolve } from "./lower-names.js";
import { operate } from "./operators.js";
import { refuse } from "./reporter.js";
import type { Node } from "./syntax.js";
import { contains } from "../../ir/traverse.js";

/** `hint` is the type that the place wants, void when the value is not used. An undeclared name takes its type from it. */
export function lowerExpression(context: Context, node: Node, hint: Type): Expression {
  return withConstantName(context, node, lowerPlain(context, node, hint));
}

function lowerPlain(context: Context, node: Node, hint: Type): Expression {
  switch (node.rule) {
    case "Parentheses":
      return lowerExpression(context, childAt(node, 0), hint);
    case "Exp":
    case "CompareExp":
    case "SumExp":
    case "ProductExp":
      return lowerOperators(context, node, hint);
    case "AssignExp":
      return lowerAssignment(context, node, hint);
    case "Prefixed":
      return lowerPrefixed(context, node, hint);
    case "Truncate":
      return lowerTruncate(context, node);
    case "Thread":
      return lowerThread(context, node);
    case "Path":
      return lowerChain(context, node, [], hint);
    case "PostfixExp": {
      const [head = node, ...links] = node.children;
      if (links.at(-1)?.rule !== "step") return lowerChain(context, head, links, hint);
      return lowerStep(context, node, lowerChain(context, head, links.slice(0, -1), FLOAT), hint);
    }
    case "Negative": {
      // In `-SPEED` the sign joins the macro's number, and the name would be lost.
      const operand = lowerExpression(context, childAt(node, 0), hint);
      return operand.kind === "variable"
        ? { kind: "unary", operator: "negate", operand, type: operand.type, span: spanAt(context, node) }
        : lowerLiteral(context, node);
    }
    default:
      return lowerLiteral(context, node);
  }
}

const LITERAL_TYPES: Partial<Record<Node["rule"], Type>> = { Text: STRING, vector: VECTOR, Entity: ENTITY };

/** The type of a literal or a variable, without lowering it. */
function evidentType(context: Context, node: Node): Type | undefined {
  if (node.rule !== "Path") return LITERAL_TYPES[node.rule];
  const entry = resolve(context, node);
  if (entry?.kind !== "variable") return textAt(context, node) === "self" ? ENTITY : undefined;
  return entry.axis ? FLOAT : entry.symbol.type.kind === "object" ? ENTITY : entry.symbol.type;
}

function lowerOperators(context: Context, node: Node, hint: Type): Expression {
  const { rule, children } = node;
  if (rule === "Exp") checkAssignmentInLogic(context, node);
  const takesAlike = rule === "SumExp" || rule === "CompareExp";
  const outer = rule !== "Exp" && rule !== "CompareExp" && hint.kind === "vector" ? hint : FLOAT;
  let value = lowerExpression(
    context,
    childAt(node, 0),
    (takesAlike && evidentType(context, childAt(node, 2))) || outer,
  );
  for (let index = 1; index < children.length; index += 2) {
    const [operator, span] = [textAt(context, childAt(node, index)), spanAt(context, childAt(node, index))];
    const operand = lowerExpression(context, childAt(node, index + 1), takesAlike ? value.type : FLOAT);
    checkAssignedOperand(context, childAt(node, index - 1), childAt(node, index + 1), value, operand);
    if (rule === "Exp") checkGuard(context, operator, value, operand, span);
    value = readingLate(context, value, operand, (left, right) => operate(context, operator, left, right, span));
  }
  return value;
}

function lowerPrefixed(context: Context, node: Node, hint: Type): Expression {
  const [sign, span] = [textAt(context, childAt(node, 0)), spanAt(context, node)];
  const operand = lowerExpression(context, childAt(node, 1), sign === "-" && hint.kind === "vector" ? hint : FLOAT);
  const { type } = operand;
  checkPrefix(context, childAt(node, 0), childAt(node, 1));
  if (sign === "!") return asFlag(negation(operand));
  if (type.kind !== "float" && (sign === "~" || type.kind !== "vector"))
    refuse("type-mismatch", span, `\`${sign}\` does not work on ${described(type)}`);
  if (sign === "-") return { kind: "unary", operator: "negate", operand, type, span };
  return widened(
    { kind: "unary", operator: "bitNot", operand: truncated(operand), type: INT, span },
    Math.abs(fold(operand) ?? Infinity) < 2 ** 24,
  );
}

function lowerTruncate(context: Context, node: Node): Expression {
  const [inner, span] = [childAt(node, 0), spanAt(context, node)];
  if (inner.rule.endsWith("Exp") && inner.rule !== "PostfixExp") {
    context.program.reporter.strict(
      "int-operand",
      span,
      "`int()` takes no operators; put a second pair of parentheses inside it",
    );
  }
  const operand = lowerExpression(context, inner, FLOAT);
  if (operand.type.kind !== "float")
    refuse("type-mismatch", span, `\`int()\` takes a float, not ${described(operand.type)}`);
  return widened(truncated(operand), true);
}

function isCall({ kind }: Expression): boolean {
  return kind === "call" || kind === "intrinsic";
}

function isField(place: Expression): boolean {
  return place.kind === "member" || (place.kind === "component" && isField(place.vector));
}

function checkAssignable(target: Expression, span: Span): void {
  if (!isAssignable(target)) refuse("not-assignable", span, "only a variable or a field can be changed");
}

/** `x++` gives the new value. */
function lowerStep(context: Context, node: Node, target: Expression, hint: Type): Expression {
  const { reporter } = context.program;
  const [step, span] = [textAt(context, childAt(node, -1)), spanAt(context, node)];
  if (target.type.kind !== "float")
    refuse("type-mismatch", span, `\`${step}\` does not work on ${described(target.type)}`);
  checkAssignable(target, span);
  const stepped = (old: Expression): Expression =>
    binary(step === "++" ? "add" : "subtract", old, literal(1, FLOAT, span), span);
  if (isField(target) && (node.children.length > 2 || childAt(node, 0).rule !== "Path")) {
    reporter.warning(
      "step-without-effect",
      span,
      `\`${step}\` after a dot changes only a copy of the field; write \`o.n = o.n ${step[0]} 1\``,
    );
    return stepped(target);
  }
  if (isField(target) && hint.kind !== "void")
    reporter.strict("field-step-value", span, `\`${step}\` on a field gives no number; make it a statement of its own`);
  return assign(target, stepped({ kind: "current", type: FLOAT, span }), span);
}

export function storable(value: Expression, type: Type, span: Span): Expression {
  return (
    assigned(value, type) ?? refuse("type-mismatch", span, `${described(type)} cannot hold ${described(value.type)}`)
  );
}

/** An assignment gives its right operand, unconverted. */
function lowerAssignment(context: Context, node: Node, hint: Type): Expression {
  const [left, right] = [childAt(node, 0), childAt(node, 2)];
  const [operator, span] = [textAt(context, childAt(node, 1)), spanAt(context, node)];
  // An undeclared target takes the type of its value, and an undeclared value that of its target.
  const early = left.rule === "Path" && !isKnown(context, left) ? lowerExpression(context, right, FLOAT) : undefined;
  const target = lowerExpression(context, left, early?.type ?? evidentType(context, right) ?? FLOAT);
  if (operator === "=" && !isAssignable(target) && contains(target, isCall)) {
    context.program.reporter.warning(
      "assigned-result",
      span,
      "this assigns to a result, which nothing keeps, and gives the right side; to compare, write `==`",
    );
    const given = lowerExpression(context, right, target.type);
    storable(given, target.type, span);
    return sequence([target], given);
  }
  checkAssignable(target, span);
  let value = early ?? lowerExpression(context, right, /^[*/]/.test(operator) ? FLOAT : target.type);
  if (operator !== "=" && isField(target)) {
    context.program.reporter.strict(
      "field-compound-assignment",
      span,
      `the game has no \`${operator}\` for a field; write \`n = n ${operator[0]} ...\``,
    );
  }

  if (isField(target) && isEntity(target.type) && value.type.kind === "object" && !isEntity(value.type)) {
    context.program.reporter.strict(
      "type-mismatch",
      span,
      "the game cannot store an object in an entity field; pass it through an entity variable",
    );
  }

  const steps: Expression[] = [];
  const readsTarget = operator !== "=" || target.kind === "component";
  const givesOther = hint.kind !== "void" && (operator !== "=" || storable(value, target.type, span) !== value);
  const isSteady = variableOf(value) !== undefined;
  if ((givesOther && !isSteady) || (readsTarget && canChange(context, value, variableOf(target))))
    value = kept(context, value, steps);
  const stored =
    operator === "="
      ? storable(value, target.type, span)
      : operate(context, operator, { kind: "current", type: target.type, span }, value, span);
  const store = assign(target, stored, span);
  return givesOther ? sequence([...steps, store], value) : sequence(steps, store);
}

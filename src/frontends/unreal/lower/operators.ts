import { ROTATOR } from "../../../engines/unreal/intrinsics.js";
import { binary, literal } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { pascalCase } from "../../../ir/names.js";
import { BOOL, FLOAT, INT, isNumeric, STRING, typeName, VECTOR, type Type } from "../../../ir/types.js";
import { childAt } from "../../../parse/syntax-tree.js";
import type { Span } from "../../../source/source-file.js";
import { Refusal } from "../../../source/refusal.js";
import type { FunctionEntity } from "../model/entities.js";
import type { Node } from "../syntax/parse.js";
import { callWith } from "./calls.js";
import { assume, classAsObject, costOf, fit, isDelegate, isReference } from "./conversions.js";
import { hasGuessedType, isGuess, noteNeeded } from "./guesses.js";
import { NeedsContext, type Expectation } from "./expectation.js";
import { lower } from "./expressions.js";
import { nativeOperator } from "./native-operators.js";
import { isNone, storable, type Scope } from "./scope.js";
import { isRotator, store, zero } from "./values.js";
import { Weight } from "../model/member-evidence.js";

/** A chain of operators, grouped by their declared precedences. */
type Grouped =
  Node | { readonly rule: "infix"; readonly operator: Node; readonly left: Grouped; readonly right: Grouped };

const CONDITIONAL_PRECEDENCE = 33;

function candidates(scope: Scope, word: string, node: Node): readonly FunctionEntity[] {
  const text = scope.text(node);
  const found = scope.program.members(scope.owner).operators.get(word + text.toLowerCase());
  if (found) return found;
  const message = /^\w/.test(text) ? `expected \`;\` or an operator before \`${text}\`` : `there is no ${word} ${text}`;
  throw new Refusal("unknown-operator", scope.span(node), message);
}

/** `?:` binds tighter than `+=` and `$`, as the stock scripts show: `Volume *= bOccluded ? 0.5 : 2.0`. */
export function chainRoundConditional(scope: Scope, conditional: Node): Node | undefined {
  const [chain, ...arms] = conditional.children;
  const parts = chain?.rule === "ChainExp" ? chain.children : [];
  const split = parts.findLastIndex(
    (part, index) => index % 2 === 1 && precedenceOf(scope, part) > CONDITIONAL_PRECEDENCE,
  );
  const [first, ...rest] = parts.slice(split + 1);
  if (!chain || !first || split < 0) return undefined;
  const condition = rest.length > 0 ? { ...chain, start: first.start, children: [first, ...rest] } : first;
  return {
    ...chain,
    children: [...parts.slice(0, split + 1), { ...conditional, start: first.start, children: [condition, ...arms] }],
  };
}

function precedenceOf(scope: Scope, operator: Node): number {
  return candidates(scope, "operator", operator)[0]?.syntax?.precedence ?? 0;
}

export function lowerChain(scope: Scope, chain: Node, expected: Expectation = {}): Expression {
  let next = 1;
  const group = (first: Grouped, limit: number): Grouped => {
    let left = first;
    for (let operator = chain.children[next]; operator; operator = chain.children[next]) {
      const precedence = precedenceOf(scope, operator);
      if (precedence >= limit) break;
      next += 2;
      left = { rule: "infix", operator, left, right: group(childAt(chain, next - 1), precedence) };
    }
    return left;
  };
  return lowerGrouped(scope, group(childAt(chain, 0), Infinity), expected);
}

/** What an operand of unknown type is likely to be, given the operator, the other operand and what they must make. */
function likelyOperand(symbol: string, other: Expression | undefined, whole: Expectation = {}): Expectation {
  const isGeometric = whole.type && !whole.weak && (whole.type.kind === "vector" || isRotator(whole.type));
  if (isGeometric && other && isNumeric(other.type) && symbol === "*") return { type: whole.type };
  if (/^(dot|cross)$/i.test(symbol)) return { type: VECTOR };
  if (/^(&&|\|\||\^\^)$/.test(symbol)) return { type: BOOL };
  if (/^[$@]=?$/.test(symbol)) return { type: STRING, weak: true };
  if (/^([&|^]|>>>)$/.test(symbol)) return { type: INT };
  if (!other) return {};
  if (isNone(other)) return { ownerOf: "" };
  if (/^(<<|>>)$/.test(symbol))
    return { type: isRotator(other.type) ? VECTOR : other.type.kind === "vector" ? ROTATOR : INT };
  const isScaled = /^[*/]=?$/.test(symbol) || (isNumeric(other.type) && other.type.kind !== "enum");
  return { type: isScaled ? FLOAT : other.type, weak: isScaled };
}

function lowerGrouped(scope: Scope, node: Grouped, expected: Expectation): Expression {
  if (node.rule !== "infix") return lower(scope, node, expected);
  const symbol = scope.text(node.operator);
  let left: Expression;
  let right: Expression | undefined;
  try {
    const isProduct = /^[-+*/]$/.test(symbol) && node.left.rule === "infix" && expected.type?.kind === "vector";
    left = lowerGrouped(
      scope,
      node.left,
      isProduct ? expected : /^(&&|\|\|)$/.test(symbol) ? { type: BOOL } : { probe: true },
    );
  } catch (failure) {
    if (!(failure instanceof NeedsContext)) throw failure;
    const isSum =
      (symbol === "+" || symbol === "-") && (expected.type?.kind === "vector" || expected.type?.kind === "struct");
    right = lowerGrouped(scope, node.right, isSum ? { type: expected.type } : likelyOperand(symbol, undefined));
    left = lowerGrouped(scope, node.left, likelyOperand(symbol === "/" ? "*" : symbol, right, expected));
  }
  right ??= lowerGrouped(scope, node.right, likelyOperand(symbol, left, expected));
  const span =
    left.span.file === right.span.file ? { ...left.span, end: Math.max(left.span.end, right.span.end) } : left.span;
  const compared = symbol === "==" || symbol === "!=" ? identity(scope, left, right, symbol === "==", span) : undefined;
  return compared ?? apply(scope, "operator", node.operator, [left, right], span);
}

/** References and delegates compare without a declared operator. */
function identity(
  scope: Scope,
  left: Expression,
  right: Expression,
  equal: boolean,
  span: Span,
): Expression | undefined {
  const operator = equal ? "equal" : "notEqual";
  if (![left, right].every(({ type }) => isReference(type) || isDelegate(type))) return undefined;
  const side = (value: Expression, other: Expression): Expression => {
    if (isNone(other)) scope.program.inference.evidence.shows(value.type, "class");
    if (!hasGuessedType(scope, other)) noteNeeded(scope, value, value.type, Weight.shaped);
    if (isNone(value)) return literal(null, other.type, value.span);
    // TypeScript does not believe that `this` can be an object of a subclass.
    const [own, others] = [scope.owner, scope.program.classOf(other.type)];
    if (value.kind === "self" && others && others !== own && scope.program.isChildOf(others, own))
      return assume(value, storable(value.type));
    const isMixed = value.type.kind === "class" && other.type.kind === "object" && !isNone(other);
    return isMixed ? classAsObject(value, scope.program.engineClass("Object")) : value;
  };
  return binary(operator, side(left, right), side(right, left), span);
}

export function lowerUnary(
  scope: Scope,
  word: "preoperator" | "postoperator",
  operator: Node,
  operand: Expression,
  span: Span,
): Expression {
  const symbol = scope.text(operator);
  if (operand.kind === "literal" && typeof operand.value === "number" && (symbol === "-" || symbol === "+")) {
    const value = symbol === "+" ? operand.value : operand.type.kind === "int" ? -operand.value | 0 : -operand.value;
    return literal(value, operand.type, span);
  }
  if (operand.type.kind === "float" && /^(\+\+|--)$/.test(symbol) && isGuess(scope, operand)) {
    const step = (old: Expression): Expression =>
      binary(symbol === "++" ? "add" : "subtract", old, literal(1, FLOAT, span));
    return store(scope, operand, step, span, word === "postoperator");
  }
  return apply(scope, word, operator, [operand], span);
}

function bestMatch(
  scope: Scope,
  choices: readonly FunctionEntity[],
  operands: readonly Expression[],
): FunctionEntity | undefined {
  let best: FunctionEntity | undefined;
  let lowest = Infinity;
  for (const choice of choices) {
    let [worst, total] = [0, 0];
    for (let index = 0; index < operands.length && worst < Infinity; index++) {
      const [parameter, operand] = [choice.parameters[index], operands[index]];
      const cost =
        parameter && operand ? (costOf(scope, operand, parameter.symbol.type, parameter.coerce) ?? Infinity) : Infinity;
      worst = parameter?.out && cost > 1 ? Infinity : Math.max(worst, cost);
      total += cost;
    }
    // On a tie the later one wins: a class may declare an operator again.
    if (worst < Infinity && worst * 1000 + total <= lowest) [best, lowest] = [choice, worst * 1000 + total];
  }
  return best;
}

function apply(scope: Scope, word: string, operator: Node, operands: readonly Expression[], span: Span): Expression {
  const symbol = scope.text(operator).toLowerCase();
  const choices = candidates(scope, word, operator);
  const chosen = bestMatch(scope, choices, operands);
  const [left, right] = operands;
  if (
    !chosen &&
    left &&
    right &&
    (symbol === "==" || symbol === "!=") &&
    left.type.kind === "struct" &&
    costOf(scope, right, left.type) !== undefined
  ) {
    return binary(symbol === "==" ? "equal" : "notEqual", left, right, span);
  }
  const entity = chosen ?? inferOperator(scope, symbol, operands, span) ?? matchGuessing(scope, choices, operands);
  if (!entity) {
    const types = operands.map((operand) => (isNone(operand) ? "None" : typeName(operand.type))).join(" and ");
    const advice =
      /^[&|^]$/.test(symbol) && right?.type.kind === "bool"
        ? `; a comparison binds tighter than ${symbol}, so add parentheses`
        : "";
    throw new Refusal("operand-types", scope.span(operator), `the operator ${symbol} does not take ${types}${advice}`);
  }
  const native = !entity.syntax || entity.syntax.body ? undefined : nativeOperator(entity);
  if (!native) return callWith(scope, entity, operands, span);
  const fitted = operands.map((operand, index) => {
    const parameter = entity.parameters[index];
    const weight = chosen ? Weight.tolerated : Weight.shaped;
    if (parameter?.out) noteNeeded(scope, operand, parameter.symbol.type, weight);
    if (!parameter || parameter.out) return operand;
    return fit(scope, operand, parameter.symbol.type, { coerce: parameter.coerce, weight });
  });
  return native(scope, fitted, span);
}

/** Games declare arithmetic on structs, such as colours, in classes that we have only in part. */
function inferOperator(
  scope: Scope,
  symbol: string,
  operands: readonly Expression[],
  span: Span,
): FunctionEntity | undefined {
  const { inference } = scope.program;
  const verb = { "+": "Add", "-": "Subtract", "*": "Multiply", "/": "Divide" }[symbol];
  const struct = operands.find(({ type }) => type.kind === "struct" && !isRotator(type))?.type;
  if (!verb || !struct || operands.length !== 2) return undefined;
  const name = verb + operands.map(({ type }) => pascalCase(typeName(type))).join("And");
  const known = scope.program.member(scope.owner, "functions", name.toLowerCase());
  const entity = known ?? inference.members.function(scope.owner, name, true, span);
  if (entity) entity.symbol.result = struct;
  for (const { type } of known ? [] : operands) if (entity) inference.members.addParameter(entity, type);
  if (entity) inference.members.guesses.delete(entity.symbol);
  return entity;
}

/** Chooses by the operands whose types are certain. */
function matchGuessing(
  scope: Scope,
  choices: readonly FunctionEntity[],
  operands: readonly Expression[],
): FunctionEntity | undefined {
  if (!operands.some((operand) => isGuess(scope, operand))) return undefined;
  const standIn = (operand: Expression, type: Type | undefined): Expression =>
    type && isGuess(scope, operand) ? zero(scope, type, operand.span) : operand;
  const possible = choices.filter((choice) => {
    const { parameters } = choice;
    return bestMatch(
      scope,
      [choice],
      operands.map((one, index) => standIn(one, parameters[index]?.symbol.type)),
    );
  });
  // Where all are guesses, a number is the least telling, as that is what a guess is for want of any sign.
  const rank = (operand: Expression): number =>
    Number(hasGuessedType(scope, operand)) + Number(isGuess(scope, operand)) * (operand.type.kind === "float" ? 2 : 1);
  const certain = operands.findIndex((operand) => operands.every((other) => rank(operand) <= rank(other)));
  const costAt = ({ parameters }: FunctionEntity): number => {
    const [operand, parameter] = [operands[certain], parameters[certain]];
    return operand && parameter ? (costOf(scope, operand, parameter.symbol.type) ?? Infinity) : 0;
  };
  return possible.sort((a, b) => costAt(a) - costAt(b))[0];
}

import { binary, evaluate } from "../../ir/build.js";
import { canComplete, hasEffects, holdsLabel, jumpsTo, suspends } from "../../ir/effects.js";
import type { Assign, Expression } from "../../ir/expressions.js";
import type { If, Loop, Statement } from "../../ir/statements.js";
import { contains, mapBodies, operandsOf } from "../../ir/traverse.js";
import { textOf } from "../../source/source-file.js";
import type { Body } from "../script.js";
import { isPlaceholder, sequence } from "../values.js";
import { areAlike, negated } from "./algebra.js";

/** Removes the branches, loops, blocks and jumps that do nothing. */
export function tidyBody(body: Body): Body {
  return withoutLast(tidyList(body), (node) => node.kind === "return" && !node.value);
}

/** The truth of a test, unless that is how the author has switched some code on or off. */
export function settledTruth(test: Expression): boolean | undefined {
  const isSpelled = (): boolean => /^[\s(!]*(\d+|true|false)[\s)]*$/i.test(textOf(test.span));
  return test.kind === "literal" && !isSpelled() ? Boolean(test.value) : undefined;
}

/** What takes the place of a statement, with its comments. */
export function inPlaceOf({ comments, span }: Statement, made: Body): Statement[] {
  const [first, ...rest] = made;
  if (!comments) return [...made];
  return first && !first.comments && first.kind !== "declare"
    ? [{ ...first, comments }, ...rest]
    : [{ kind: "empty", span, comments }, ...made];
}

export function codeOf(body: Body): Statement[] {
  return body.filter(({ kind }) => kind !== "empty" && kind !== "declare");
}

function tidyList(body: Body): Statement[] {
  const out: Statement[] = [];
  let isReached = true;
  for (const node of body.flatMap((each) => tidy(mapBodies(each, tidyList)))) {
    if (node.kind === "empty" || node.kind === "declare") {
      if (node.kind === "declare" || node.comments) out.push(node);
    } else if (isReached || holdsLabel(node)) {
      out.push(node);
      isReached = canComplete([node]);
    }
  }
  return out;
}

function tidy(node: Statement): Body {
  switch (node.kind) {
    case "evaluate":
      return inPlaceOf(
        node,
        stepsOf(node.expression).flatMap((step) => (step.kind === "if" ? branch(step) : { ...step, span: node.span })),
      );
    case "if":
      return branch(node);
    case "loop":
      return loop(node);
    case "block": {
      const body = withoutJumps(node.body, (inner) => inner.kind === "break" && inner.target === node.label);
      return jumpsTo(body, "break", node.label) ? [{ ...node, body }] : inPlaceOf(node, body);
    }
    default:
      return [node];
  }
}

/** An expression whose value is not wanted, as statements. */
function stepsOf(node: Expression): Statement[] {
  if (!hasEffects(node)) return [];
  if (isPlaceholder(node)) return [evaluate(node)];
  if (node.kind === "sequence") return node.elements.flatMap(stepsOf);
  const onlyReads = node.kind === "intrinsic" && /^(pure|reads)$/.test(node.intrinsic.effect) && !suspends(node);
  if (onlyReads || node.kind === "convert") return operandsOf(node).flatMap(stepsOf);
  if (node.kind === "conditional") {
    const { condition, span } = node;
    return [{ kind: "if", condition, then: stepsOf(node.then), otherwise: stepsOf(node.otherwise), span }];
  }
  if (node.kind !== "assign" || node.target.kind !== "variable") return [evaluate(node)];
  const { target, value } = node;
  if (value.kind === "variable" && value.symbol === target.symbol) return [];
  if (value.kind !== "sequence" || isPlaceholder(value)) return [evaluate(node)];
  const last = sequence(...value.elements.slice(-1));
  return [...value.elements.slice(0, -1).flatMap(stepsOf), evaluate({ ...node, value: last })];
}

function branch(node: If): Body {
  const { condition, then, otherwise } = node;
  if (holdsLabel(node)) return [node];
  const truth = settledTruth(condition);
  if (truth !== undefined) return inPlaceOf(node, truth ? then : otherwise);
  if (then.length === 0)
    return otherwise.length === 0
      ? inPlaceOf(node, stepsOf(condition))
      : [{ ...node, condition: negated(condition), then: otherwise, otherwise: [] }];
  const [inner, ...others] = then;
  if (inner && startsBothWays(inner, node))
    return inPlaceOf(node, [
      inner,
      ...branch({ ...node, then: others, otherwise: otherwise.slice(1), comments: undefined }),
    ]);
  if (others.length + otherwise.length === 0 && inner && isAlreadySo(inner, condition)) return inPlaceOf(node, []);
  // Both tests came from one line, so the nesting is not the author's.
  const isOneTest =
    inner?.kind === "if" && others.length + otherwise.length + inner.otherwise.length === 0 && !inner.comments;
  if (isOneTest && inner.span === node.span && !hasEffects(inner.condition))
    return [{ ...node, condition: binary("and", condition, inner.condition), then: inner.then }];
  return [node];
}

function assignmentIn(node: Statement | undefined): Assign | undefined {
  const made = node?.kind === "evaluate" && !node.comments ? node.expression : undefined;
  return made?.kind === "assign" && made.target.kind === "variable" ? made : undefined;
}

/** Whether a test of our own making leads to the same assignment either way, and does not depend on it. */
function startsBothWays(first: Statement, { condition, otherwise, span }: If): boolean {
  const [own, other] = [assignmentIn(first), assignmentIn(otherwise[0])];
  if (!own || !other || /^if\b/i.test(textOf(span))) return false;
  const isFree =
    !hasEffects(condition) && !contains(condition, (part) => part.kind === "call" || areAlike(part, own.target));
  return isFree && areAlike(own.target, other.target) && areAlike(own.value, other.value);
}

/** Whether it gives a variable the value that the test has just found there, as is left of setting what was NIL. */
function isAlreadySo(node: Statement, test: Expression): boolean {
  const { target, value } = assignmentIn(node) ?? {};
  if (!target || value?.kind !== "literal") return false;
  const isEqual = test.kind === "binary" && test.operator === "equal" && areAlike(test.right, value);
  const asked = test.kind === "unary" && value.value === 0 ? test.operand : undefined;
  return isEqual ? areAlike(test.left, target) : asked?.kind === "convert" && areAlike(asked.value, target);
}

function loop(node: Loop): Body {
  const { label, start, step, testsLast } = node;
  if (holdsLabel(node)) return [node];
  const truth = node.condition?.kind === "literal" ? Boolean(node.condition.value) : undefined;
  const starting = start ? stepsOf(start) : [];
  if (node.condition && settledTruth(node.condition) === false && !testsLast) return inPlaceOf(node, starting);
  const condition = truth && !step && !testsLast ? undefined : node.condition;
  // A step that is more than a count ends up at the foot of the body, where a `continue` would need a label.
  const isSearch = step !== undefined && contains(step, ({ kind }) => kind === "call" || kind === "intrinsic");
  const body = (isSearch ? withoutJumps : withoutLast)(
    node.body,
    (inner) => inner.kind === "continue" && inner.target === label,
  );
  if (canComplete(body) || jumpsTo(body, "continue", label)) return [{ ...node, condition, body }];
  const once = tidy({ kind: "block", label, body, span: node.span });
  if (!condition || testsLast) return inPlaceOf(node, [...starting, ...once]);
  return inPlaceOf(node, [
    ...starting,
    ...branch({ kind: "if", condition, then: once, otherwise: [], span: node.span }),
  ]);
}

/** Drops the jumps that are the last thing on their path. */
function withoutLast(body: Body, isIdle: (node: Statement) => boolean): Body {
  const index = body.findLastIndex(({ kind }) => kind !== "empty");
  const last = body[index];
  if (!last) return body;
  if (isIdle(last)) return withoutLast(body.toSpliced(index, 1, ...inPlaceOf(last, [])), isIdle);
  if (last.kind !== "if") return body;
  const [then, otherwise] = [withoutLast(last.then, isIdle), withoutLast(last.otherwise, isIdle)];
  return body.toSpliced(index, 1, ...branch({ ...last, then, otherwise }));
}

/** Where it can, puts what follows a jump to the end of the statements into an `else`, so that the jump goes. */
function withoutJumps(body: Body, isExit: (node: Statement) => boolean): Body {
  const leaves = (list: Body): boolean => codeOf(list).slice(-1).some(isExit);
  const nested = (list: Body): Body => {
    const index = list.findIndex((node) => node.kind === "if" && (leaves(node.then) || leaves(node.otherwise)));
    const node = list[index];
    if (node?.kind !== "if") return list;
    const rest = (own: Body): Body => nested(leaves(own) ? own : [...own, ...list.slice(index + 1)]);
    return [...list.slice(0, index), { ...node, then: rest(node.then), otherwise: rest(node.otherwise) }];
  };
  return withoutLast(nested(body), isExit);
}

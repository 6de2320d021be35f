import * as mohaa from "../../../engines/mohaa/intrinsics.js";
import { binary, convert } from "../../../ir/build.js";
import { canComplete, intrinsicOf } from "../../../ir/effects.js";
import type { Binary, Expression } from "../../../ir/expressions.js";
import { SharedSet } from "../../../ir/shared-set.js";
import type { Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression, mapBodies, mapExpressions, mapOperands, mapShared, withParts } from "../../../ir/traverse.js";
import { BOOL } from "../../../ir/types.js";
import { Kind, type Kinds } from "./kinds.js";

type Body = readonly Statement[];
/** The variables that were assigned since another thread could last run, so that none holds a thread that has ended. */
type Fresh = SharedSet<VariableSymbol>;

/** Texts that JavaScript, or else the game, would take to be equal to a value of another type where the other would not. */
const AMBIGUOUS_TEXT = /^(?:NULL$|NIL$|[-+]?(?:inf|nan)|[([]|a list of )/i;

export function isWord(node: Expression): boolean {
  const text = node.kind === "literal" && node.value;
  return typeof text === "string" && Number.isNaN(Number(text)) && !AMBIGUOUS_TEXT.test(text);
}

function letsOthersRun(node: Expression): boolean {
  const intrinsic = intrinsicOf(node);
  const writes = intrinsic?.effect === "writes" && intrinsic.operation !== "print" && intrinsic !== mohaa.PUT;
  return writes || node.kind === "call";
}

/** Whether it is read from a field or an array, or computed, so that the runtime has just looked at it. */
function isJustRead(node: Expression): boolean {
  if (node.type.kind !== "dynamic") return false;
  if (node.kind === "intrinsic") return node.intrinsic !== mohaa.PUT && node.intrinsic !== mohaa.NEXT_ARGUMENT;
  return node.kind === "startThread" || node.kind === "literal" || node.kind === "element";
}

/** Replaces `equals` and `isTrue` by JavaScript's own tests, wherever those agree for all that the operands can be. */
export function withNativeTests(body: Body, freshAtFirst: readonly VariableSymbol[], kinds: Kinds): Body {
  let fresh: Fresh = SharedSet.empty<VariableSymbol>().withAll(freshAtFirst);

  const isSettled = (node: Expression): boolean =>
    !(kinds.of(node) & Kind.pending) || isJustRead(node) || (node.kind === "variable" && fresh.has(node.symbol));

  const equality = (node: Binary): Expression => {
    const isTurned = node.left.kind === "literal";
    const [subject, other] = isTurned ? [node.right, node.left] : [node.left, node.right];
    if (subject.type.kind !== "dynamic" || subject.kind === "literal") return node;
    const native = binary("equal", subject, other, node.span);
    if (other.kind === "literal" && other.value === undefined) return isSettled(subject) ? native : node;
    if ([Kind.int, Kind.text].some((kind) => kinds.holdsOnly(subject, kind) && kinds.holdsOnly(other, kind)))
      return native;
    return isWord(other) ? { loose: true, ...native } : node;
  };

  const expression = (original: Expression): Expression => {
    const node = mapOperands(original, expression);
    if (letsOthersRun(node)) fresh = fresh.emptied();
    if (node.kind === "assign" && node.target.kind === "variable") {
      const { symbol } = node.target;
      fresh = isSettled(node.value) ? fresh.with(symbol) : fresh.without(symbol);
    }
    if (node.kind === "binary" && node.via === mohaa.OPERATORS.equal) return equality(node);
    const isTest = node.kind === "convert" && node.via === mohaa.IS_TRUE;
    return isTest && kinds.holdsOnly(node.value, Kind.int | Kind.text) ? convert(node.value, BOOL) : node;
  };

  const from = (start: Fresh, inner: Body): Body => {
    fresh = start;
    return mapShared(inner, statement);
  };

  const statement = (node: Statement): Statement => {
    if (node.kind === "if") {
      const [condition, tested] = [expression(node.condition), fresh];
      const [then, afterThen] = [from(tested, node.then), fresh];
      const otherwise = from(tested, node.otherwise);
      const leavesEarly = node.otherwise.length === 0 && !canComplete(then);
      if (!leavesEarly) fresh = fresh.meet(afterThen);
      return withParts(node, { condition, then, otherwise });
    }
    if (node.kind === "evaluate" || node.kind === "return" || node.kind === "declare")
      return mapExpressions(node, expression);
    // What nothing inside the statement can spoil holds all through it, whichever way control goes.
    let steady = fresh;
    eachExpression([node], (part) => {
      if (letsOthersRun(part)) steady = steady.emptied();
      if (part.kind === "assign" && part.target.kind === "variable") steady = steady.without(part.target.symbol);
    });
    const head = mapExpressions(node, (part) => ((fresh = steady), expression(part)));
    const result = mapBodies(head, (inner) => from(steady, inner));
    fresh = steady;
    return result;
  };

  return body.map(statement);
}

import { CALLS, STATES } from "../../../engines/unreal/intrinsics.js";
import { REENTRANT_NATIVES } from "../../../engines/unreal/natives.js";
import { evaluate, use } from "../../../ir/build.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { contains, expressionsOf, mapBodies } from "../../../ir/traverse.js";
import type { Span } from "../../../source/source-file.js";

type Body = readonly Statement[];

/** Whether the node itself is a native or a delegate that can set off any script code. */
export function runsAnyCode(node: Expression): boolean {
  if (node.kind !== "intrinsic") return false;
  return REENTRANT_NATIVES.has(node.intrinsic.name) || node.intrinsic === CALLS.callDelegate;
}

/** Whether the statement does nothing once the code has been abandoned. */
function isHarmless(node: Statement): boolean {
  if (node.kind !== "evaluate" || node.expression.kind !== "intrinsic") return node.kind === "return";
  const { intrinsic, arguments: args } = node.expression;
  return (
    (intrinsic.waits === true || intrinsic === STATES.gotoLabel || intrinsic === STATES.fallThrough) &&
    !args.some(hasEffects)
  );
}

/** State code is abandoned when something that it calls changes the state, so it must look after such a call. */
export function withStateChecks(
  code: Body,
  self: Expression,
  mayChangeState = (symbol: FunctionSymbol): boolean => symbol.storage !== "global",
): Body {
  const isRiskyNode = (node: Expression): boolean =>
    node.kind === "call"
      ? mayChangeState(node.symbol)
      : runsAnyCode(node) || (node.kind === "intrinsic" && node.intrinsic === CALLS.copyBack);
  const check = (next: Body, isLast: boolean, span: Span): Body => {
    const following = next.find(({ kind }) => kind !== "empty");
    return (following ? isHarmless(following) : isLast) ? [] : [evaluate(use(STATES.stillInState, [self], span))];
  };
  const checked = (body: Body, endsCode: boolean): Body =>
    body.flatMap((node, index) => {
      const rest = body.slice(index + 1);
      const isRisky = expressionsOf(node).some((part) => contains(part, isRiskyNode));
      const isLast = endsCode && node.kind === "if" && rest.every(({ kind }) => kind === "empty");
      const inner = mapBodies(node, (part) => [
        ...(isRisky && part.length > 0 ? check(part, isLast, node.span) : []),
        ...checked(part, isLast),
      ]);
      const hasBothArms = node.kind === "if" && node.then.length > 0 && node.otherwise.length > 0;
      return isRisky && !hasBothArms ? [inner, ...check(rest, endsCode, node.span)] : inner;
    });
  return checked(code, true);
}

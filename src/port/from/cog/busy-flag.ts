import { literal } from "../../../ir/build.js";
import type { FunctionDeclaration } from "../../../ir/declarations.js";
import { canComplete, hasEffects, suspends } from "../../../ir/effects.js";
import type { Expression, Literal } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression, mapOperands } from "../../../ir/traverse.js";
import { constantValue, fold } from "../../fold.js";

type Body = readonly Statement[];

interface Flag {
  readonly symbol: VariableSymbol;
  readonly raised: Literal;
}

/** Whether a flag keeps all handlers but one from waiting, as in `if (busy) return; busy = 1; Sleep(1); busy = 0;`. */
export function waitsUnderBusyFlag(methods: readonly FunctionDeclaration[]): boolean {
  const all = methods.flatMap(({ body = [] }) => body);
  // An array can reach any symbol.
  if (holds(all, (node) => node.kind === "assign" && node.target.kind === "element")) return false;
  const flags: Flag[] = [];
  eachExpression(all, (node) => {
    const flag = raisedBy(node);
    if (flag) flags.push(flag);
  });
  return flags.some((flag) =>
    methods.every(({ handles, symbol, body = [] }) =>
      handles && symbol.waits ? isGuarded(body, flag, false) : !writes(body, flag),
    ),
  );
}

function isGuarded(body: Body, flag: Flag, isKnownDown: boolean): boolean {
  const isPlain = (part: Body): boolean => !holds(part, suspends) && !writes(part, flag);
  for (const [index, node] of body.entries()) {
    const rest = (): Body => body.slice(index + 1);
    const raising = node.kind === "evaluate" ? raisedBy(node.expression) : undefined;
    if (isKnownDown && raising?.symbol === flag.symbol && raising.raised.value === flag.raised.value)
      return !writes(rest().slice(0, rest().findLastIndex((later) => holds([later], suspends)) + 1), flag);
    const truth = node.kind === "if" && !hasEffects(node.condition) ? whenRaised(node.condition, flag) : undefined;
    if (node.kind === "if" && truth === false && !isPlain(node.then))
      return isGuarded(node.then, flag, true) && isPlain([...node.otherwise, ...rest()]);
    if (!isPlain([node])) return false;
    if (node.kind === "if" && truth && !canComplete(node.then)) isKnownDown = node.otherwise.length === 0;
    // A verb can send the cog a message, whose handler might raise the flag.
    else if (holds([node], (part) => part.kind !== "assign" && hasEffects(part))) isKnownDown = false;
  }
  return true;
}

function holds(body: Body, test: (node: Expression) => boolean): boolean {
  let found = false;
  eachExpression(body, (node) => (found ||= test(node)));
  return found;
}

function writes(body: Body, { symbol }: Flag): boolean {
  return holds(
    body,
    (node) => node.kind === "assign" && node.target.kind === "member" && node.target.symbol === symbol,
  );
}

function raisedBy(node: Expression): Flag | undefined {
  if (node.kind !== "assign" || node.target.kind !== "member") return undefined;
  const value = constantValue(fold(node.value));
  return typeof value === "number" && value !== 0
    ? { symbol: node.target.symbol, raised: literal(value, node.target.type, node.span) }
    : undefined;
}

/** The condition's value while the flag is raised, if that settles it. */
function whenRaised(condition: Expression, flag: Flag): boolean | undefined {
  if (condition.kind === "binary" && /^(eager)?(or|and)$/i.test(condition.operator)) {
    const decisive = /or$/i.test(condition.operator);
    return [condition.left, condition.right].some((side) => whenRaised(side, flag) === decisive) ? decisive : undefined;
  }
  const given = (node: Expression): Expression =>
    node.kind === "member" && node.symbol === flag.symbol ? flag.raised : mapOperands(node, given);
  const value = constantValue(fold(given(condition)));
  return value === undefined ? undefined : Boolean(value);
}

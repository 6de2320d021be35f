import { binary, convert, literal } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import { operandsOf, rewriteExpressions } from "../../ir/traverse.js";
import { STRING } from "../../ir/types.js";
import { conceptOf } from "../concepts.js";
import { RULES } from "../recipes/rule.js";
import type { Body } from "../script.js";
import { areAlike } from "./algebra.js";

/** Puts operators for the concepts whose arguments show that no more is needed. */
export function withCheaperConcepts(body: Body): Body {
  return withoutRepeats(rewriteExpressions(body, cheaper));
}

/** Each sets one thing about an entity, and leaves the others. */
const SETTERS = ["setSpin", "setSolid", "setVisible"];

/** Drops a setting that has just been made, as by a class and then by its parent. */
function withoutRepeats(body: Body): Body {
  const latest = new Map<string, readonly Expression[]>();
  return body.filter((node) => {
    const act = node.kind === "evaluate" && !node.comments ? node.expression : undefined;
    const [name = "", args] = [act && conceptOf(act)?.name, act ? operandsOf(act) : []];
    if (!SETTERS.includes(name) || args.some(hasEffects)) latest.clear();
    const isRepeat = latest.get(name)?.every((each, index) => args[index] && areAlike(each, args[index]));
    if (SETTERS.includes(name)) latest.set(name, args);
    return !isRepeat;
  });
}

/** The helper by which a table brings angles to between 0 and 360, which leaves a pose as it was. */
const WRAPPING = "within_a_turn";

function unwrapped(node: Expression): Expression {
  const isWrapped = node.kind === "call" && RULES.has(node.symbol) && node.symbol.name === WRAPPING;
  return (isWrapped && node.arguments[0]) || node;
}

function cheaper(node: Expression): Expression {
  const [name, [first, second]] = [conceptOf(node)?.name, operandsOf(node)];
  if (node.kind !== "intrinsic" || !first) return node;
  if (name === "spawn" || name === "setAngles") return { ...node, arguments: node.arguments.map(unwrapped) };
  if (first.kind !== "convert" || first.value.type.kind !== "int") return node;
  if (name === "floor") return first;
  if (name !== "floatText" || second?.kind !== "literal") return node;
  const [whole, zeros] = [convert(first.value, STRING), "0".repeat(Number(second.value))];
  return zeros ? binary("concat", whole, literal(`.${zeros}`, STRING, node.span), node.span) : whole;
}

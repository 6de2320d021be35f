import { binary, convert, literal } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { operandsOf, rewriteExpressions } from "../../ir/traverse.js";
import { STRING } from "../../ir/types.js";
import { conceptOf } from "../concepts.js";
import type { Body } from "../script.js";

/** Puts operators for the concepts whose arguments show that no more is needed. */
export function withCheaperConcepts(body: Body): Body {
  return rewriteExpressions(body, cheaper);
}

function cheaper(node: Expression): Expression {
  const [name, [first, second]] = [conceptOf(node)?.name, operandsOf(node)];
  if (node.kind !== "intrinsic" || !first) return node;
  if (first.kind !== "convert" || first.value.type.kind !== "int") return node;
  if (name === "floor") return first;
  if (name !== "floatText" || second?.kind !== "literal") return node;
  const [whole, zeros] = [convert(first.value, STRING), "0".repeat(Number(second.value))];
  return zeros ? binary("concat", whole, literal(`.${zeros}`, STRING, node.span), node.span) : whole;
}

import { canComplete, hasEffects } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Loop, Statement } from "../../ir/statements.js";
import { rewriteStatements } from "../../ir/traverse.js";
import type { Body } from "../script.js";
import { codeOf, inPlaceOf } from "../simplify/control.js";
import { awaitOf, type Await } from "./await.js";

/** A function, cut at its first wait for an event. */
export interface Cut {
  readonly awaited: Await;
  readonly node: Expression;
  readonly statement: Statement;
  readonly before: Body;
  /** The loop that starts with the wait. */
  readonly loop: Loop | undefined;
  /** What each event runs, from the wait's own statement on. */
  readonly code: Body;
  readonly afterLoop: Body;
}

export function cutOf(body: Body): Cut | undefined {
  for (const [index, outer] of body.entries()) {
    const isPlain = outer.kind === "loop" && !outer.start && !outer.step && !outer.testsLast;
    const loop = isPlain && !(outer.condition && hasEffects(outer.condition)) ? outer : undefined;
    const statement = loop ? codeOf(loop.body)[0] : outer;
    const whole = statement?.kind === "evaluate" ? statement.expression : undefined;
    const node = whole?.kind === "assign" ? whole.value : whole;
    const awaited = node && awaitOf(node);
    if (!statement || !node || !awaited) continue;
    const [code, afterLoop] = loop ? [loop.body, body.slice(index + 1)] : [body.slice(index), []];
    if (loop?.condition && codeOf(afterLoop).length > 0) return undefined;
    return { awaited, node, statement, before: body.slice(0, index), loop, code, afterLoop };
  }
  return undefined;
}

/** One pass of a loop as the body of a function. `again` runs where the loop would go round. */
export function onePass(loop: Loop, code: Body, again: Body, afterLoop: Body): Body {
  const { span, label, comments } = loop;
  const leave: Statement = { kind: "return", span };
  const endsAtBreak = codeOf(afterLoop).length === 0;
  const pass = rewriteStatements(code, (node) => {
    if ((node.kind !== "continue" && node.kind !== "break") || node.target !== label) return node;
    return node.kind === "continue"
      ? inPlaceOf(node, [...again, leave])
      : endsAtBreak
        ? inPlaceOf(node, [leave])
        : node;
  });
  const whole = [...pass, ...(canComplete(pass) ? [...again, leave] : [])];
  return [{ kind: "block", label, body: whole, span, comments }, ...afterLoop];
}

import { literal } from "../../ir/build.js";
import { suspends } from "../../ir/effects.js";
import type { Call, Expression } from "../../ir/expressions.js";
import type { Loop, Statement } from "../../ir/statements.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { eachStatement, mapBodies } from "../../ir/traverse.js";
import { FLOAT } from "../../ir/types.js";
import { Liveness } from "../passes/liveness.js";
import type { Body } from "../script.js";
import { codeOf } from "../simplify/control.js";
import { lastStatements } from "./tail-calls.js";

const FRAME_SECONDS = 0.01;

/** The wait, or the call of a function that waits, which a linear statement holds. */
export function waitIn(node: Statement): Expression | undefined {
  const whole = node.kind === "evaluate" ? node.expression : undefined;
  const made = whole?.kind === "assign" ? whole.value : whole;
  return made && suspends(made) ? made : undefined;
}

interface Place {
  readonly statement: Statement;
  /** The function's own variables that are needed afterwards. */
  readonly live: readonly VariableSymbol[];
}

export interface Wait extends Place {
  readonly kind: "wait";
  readonly seconds: Expression;
  /** Where the statement is a loop that does nothing but wait: its test, which is where the thread carries on. */
  readonly whilst?: Expression | undefined;
}

export interface WaitingCall extends Place {
  readonly kind: "call";
  readonly call: Call;
  /** The function does nothing after it. */
  readonly isLast: boolean;
}

/** A place where a function may be left, to be entered again later. */
export type Pause = Wait | WaitingCall;

/** The one statement of a loop that does nothing but wait. */
function polledIn({ condition, start, step, testsLast, body }: Loop): Statement | undefined {
  const [only, ...others] = body;
  const isBare = condition && !start && !step && !testsLast && others.length === 0;
  return isBare && only && !only.comments && waitIn(only)?.kind === "intrinsic" ? only : undefined;
}

/** In the order of the text. Needs a linear body in which no call that waits gives a value. */
export function pausesIn(body: Body): Pause[] {
  const [liveness, last] = [new Liveness(body), lastStatements(body)];
  const [pauses, polls] = [[] as Pause[], new Map<Statement | undefined, Loop>()];
  eachStatement(codeOf(body), (statement) => {
    if (statement.kind === "loop") polls.set(polledIn(statement), statement);
    const made = waitIn(statement);
    if (!made) return;
    const [live, poll] = [[...liveness.after(statement)], polls.get(statement)];
    if (made.kind === "call") pauses.push({ kind: "call", statement, live, call: made, isLast: last.has(statement) });
    else if (made.kind === "intrinsic") {
      const seconds = made.arguments[0] ?? literal(FRAME_SECONDS, FLOAT, made.span);
      pauses.push({ kind: "wait", statement: poll ?? statement, live, seconds, whilst: poll?.condition });
    }
  });
  return pauses;
}

/** The body with other code in the place of each pause. */
export function replacingPauses<Own extends Pause>(
  body: Body,
  pauses: readonly Own[],
  replacement: (pause: Own) => Body,
): Body {
  const byStatement = new Map(pauses.map((pause) => [pause.statement, pause]));
  const replaced = (list: Body): Body =>
    list.flatMap((node) => {
      const pause = byStatement.get(node);
      if (!pause) return mapBodies(node, replaced);
      const { span, comments } = node;
      const code = replacement(pause).map((each): Statement => ({ ...each, span }));
      const first = code.findIndex(({ kind }) => kind !== "label");
      return code.map((each, index) => (index === first ? { ...each, comments } : each));
    });
  return replaced(body);
}

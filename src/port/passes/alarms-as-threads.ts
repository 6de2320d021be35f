import { assign, binary, call, evaluate, literal, variable, when } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { rewriteExpressions } from "../../ir/traverse.js";
import { FLOAT, INT } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { CLEAR_ALARM, concept, SET_ALARM } from "../concepts.js";
import { mapFunctionBodies, type Script, type ScriptFunction, type ScriptVariable } from "../script.js";
import { sequence, startThread } from "../values.js";
import { newFunction, newGlobal } from "./locals.js";

/** An alarm is a thread that waits, and then runs the function unless the alarm has been set again or cleared. */
export function alarmsAsThreads(script: Script): Script {
  const alarms = new Map<FunctionSymbol, { ticket: ScriptVariable; waiter: ScriptFunction }>();
  const alarmFor = (due: FunctionSymbol, span: Span): { ticket: ScriptVariable; waiter: ScriptFunction } => {
    const ticket = newGlobal(
      `${due.name}Ticket`,
      INT,
      span,
      `counts the times that ${due.name} was scheduled or cancelled`,
    );
    const parameters = [
      { name: "seconds", type: FLOAT },
      { name: "ticket", type: INT },
    ];
    const waiter = newFunction({ name: `${due.name}Later`, parameters }, span, (...[seconds, own]) =>
      seconds && own
        ? [
            evaluate(concept("wait", [seconds], span)),
            when(binary("equal", own, variable(ticket.symbol, span)), [evaluate(call(due, [], span))]),
          ]
        : [],
    );
    return { ticket, waiter };
  };
  const lower = (node: Expression): Expression => {
    const [due, seconds] =
      node.kind === "intrinsic" && (node.intrinsic === SET_ALARM || node.intrinsic === CLEAR_ALARM)
        ? node.arguments
        : [];
    if (due?.kind !== "functionValue") return node;
    const { span } = node;
    const alarm = alarms.get(due.symbol) ?? alarmFor(due.symbol, span);
    alarms.set(due.symbol, alarm);
    const ticket = variable(alarm.ticket.symbol, span);
    const cancel = assign(ticket, binary("add", ticket, literal(1, INT, span)));
    return seconds ? sequence(cancel, startThread(alarm.waiter.symbol, [seconds, ticket], span)) : cancel;
  };
  const result = mapFunctionBodies(script, (body) => rewriteExpressions(body, lower));
  const made = [...alarms.values()];
  return {
    ...result,
    variables: [...result.variables, ...made.map(({ ticket }) => ticket)],
    functions: [...result.functions, ...made.map(({ waiter }) => waiter)],
  };
}

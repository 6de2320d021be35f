import { assign, binary, call, evaluate, literal, variable, when, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { operandsOf, rewriteExpressions } from "../../ir/traverse.js";
import { FLOAT, INT, VOID } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { concept, dueOf } from "../concepts.js";
import { mapFunctionBodies, type Script, type ScriptFunction, type ScriptVariable } from "../script.js";
import { sequence, startThread } from "../values.js";
import { AlarmUses } from "./alarm-uses.js";
import { newFunction, newGlobal } from "./locals.js";

interface Alarm {
  /** Absent if the alarm is never set or cleared while it is waiting. */
  readonly ticket: ScriptVariable | undefined;
  readonly waiter: ScriptFunction;
}

function newAlarm(due: FunctionSymbol, needsTicket: boolean, span: Span): Alarm {
  const remark = `counts the times that ${due.name} was scheduled or cancelled`;
  const ticket = needsTicket ? newGlobal(`${due.name}Ticket`, INT, span, remark) : undefined;
  const parameters = [{ name: "seconds", type: FLOAT }, ...(ticket ? [{ name: "ticket", type: INT }] : [])];
  const waiter = newFunction({ name: `${due.name}Later`, parameters }, span, (...[seconds, own]) => {
    const going = evaluate(call(due, [], span));
    return [
      evaluate(concept("wait", seconds ? [seconds] : [], span)),
      ticket && own ? when(binary("equal", own, variable(ticket.symbol, span)), [going]) : going,
    ];
  });
  return { ticket, waiter };
}

/** An alarm is a thread that waits, and then runs the function unless the alarm has been set again or cleared. */
export function alarmsAsThreads(script: Script): Script {
  const uses = new AlarmUses(script);
  const alarms = new Map([...uses.spans].map(([due, span]) => [due, newAlarm(due, uses.mayCutShort(due), span)]));
  const lower = (node: Expression): Expression => {
    const [due, [, seconds], { span }] = [dueOf(node), operandsOf(node), node];
    const alarm = due && alarms.get(due);
    if (!alarm) return node;
    if (!alarm.ticket) return seconds ? startThread(alarm.waiter.symbol, [seconds], span) : zeroOf(VOID, span);
    const ticket = variable(alarm.ticket.symbol, span);
    const cancel = assign(ticket, binary("add", ticket, literal(1, INT, span)));
    return seconds ? sequence(cancel, startThread(alarm.waiter.symbol, [seconds, ticket], span)) : cancel;
  };
  const result = mapFunctionBodies(script, (body) => rewriteExpressions(body, lower));
  const made = [...alarms.values()];
  return {
    ...result,
    variables: [...result.variables, ...made.flatMap(({ ticket }) => ticket ?? [])],
    functions: [...result.functions, ...made.map(({ waiter }) => waiter)],
  };
}

import { assign, binary, call, evaluate, literal, when } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { eachExpression, rewriteExpressions, rewriteStatements } from "../../ir/traverse.js";
import { INT } from "../../ir/types.js";
import { dueOf, SET_ALARM } from "../concepts.js";
import type { Methods } from "../methods.js";
import { calleeOf } from "../passes/call-graph.js";
import { newFunction } from "../passes/locals.js";
import { mapFunctionBodies, type Body, type Script } from "../script.js";
import { inPlaceOf } from "../simplify/control.js";
import { startThread } from "../values.js";
import { useOf } from "./rules.js";

/** Gives the script's alarms the target's timers, numbered from `first`. If that is 1, a sole one needs no number. */
export function withTimers(script: Script, methods: Methods, first = 1): Script {
  const dues = new Set<FunctionSymbol>();
  for (const { body } of script.functions)
    eachExpression(body, (node) => [dueOf(node) ?? []].flat().map((due) => dues.add(due)));
  const span = script.functions.find(({ symbol }) => dues.has(symbol))?.span;
  if (!span) return script;
  const isSole = first === 1 && dues.size === 1 && methods.find("armSoleAlarm") !== undefined;
  const numberOf = (due: FunctionSymbol): Expression => literal(first + [...dues].indexOf(due), INT, span);
  const lowered = mapFunctionBodies(script, (body) =>
    rewriteExpressions(body, (node) => {
      const due = dueOf(node);
      if (!due || node.kind !== "intrinsic") return node;
      const name = `${node.intrinsic === SET_ALARM ? "arm" : "disarm"}${isSole ? "Sole" : ""}Alarm`;
      return useOf(name, [...(isSole ? [] : [numberOf(due)]), ...node.arguments.slice(1)], node.span, methods);
    }),
  );
  const [sole] = isSole ? dues : [];
  if (sole) return { ...lowered, onAlarm: sole };
  const head = { name: "alarm", parameters: [{ name: "number", type: INT }] };
  const dispatcher = newFunction(head, span, (number = literal(0, INT, span)) =>
    [...dues].reduceRight((otherwise: Body, due): Body => {
      return [when(binary("equal", number, numberOf(due)), [evaluate(startThread(due, [], span))], otherwise)];
    }, []),
  );
  return { ...lowered, functions: [...lowered.functions, dispatcher], onAlarm: dispatcher.symbol };
}

/** Starts each thread by a plain call, but for those that `stays`. Needs a linear script. */
export function startsAsCalls(script: Script, stays: (callee: FunctionSymbol) => boolean = () => false): Script {
  return mapFunctionBodies(script, (body) =>
    rewriteStatements(body, (node) => {
      const whole = node.kind === "evaluate" ? node.expression : undefined;
      const start = whole?.kind === "assign" ? whole.value : whole;
      const callee = start && calleeOf(start);
      if (start?.kind !== "startThread" || !callee || stays(callee)) return node;
      const numbering = whole?.kind === "assign" ? [assign(whole.target, literal(0, INT, start.span))] : [];
      return inPlaceOf(node, [call(callee, start.arguments, start.span), ...numbering].map(evaluate));
    }),
  );
}

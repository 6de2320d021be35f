import { assign, call, evaluate, variable, zeroOf } from "../../ir/build.js";
import type { Statement } from "../../ir/statements.js";
import type { Ledger } from "../ledger.js";
import type { Methods } from "../methods.js";
import { ENTITY } from "../quantities.js";
import type { Handler, Script, ScriptFunction } from "../script.js";
import { startThread } from "../values.js";
import { concept } from "../concepts.js";
import { markWaiting } from "./call-graph.js";
import { newFunction, NewLocals } from "./locals.js";

/**
 * Leaves the handlers that the target wires up itself, and one for the start. An event that the target can wait for
 * gets a thread that does so. A handler of any other becomes one that is called by name, for the user to wire up.
 */
export function wireHandlers(script: Script, methods: Methods, ledger: Ledger): Script {
  const { title, events } = methods.target;
  const functions: ScriptFunction[] = [];
  const watchers: Handler[] = [];
  const handlers = script.handlers.flatMap((handler): Handler[] => {
    const { event, subject, symbol, span, name = event } = handler;
    const [own, awaited] = [event === "start" ? "" : events[event], methods.find(`await_${event}`)];
    if (own !== undefined) {
      ledger.carry(span, "event", name, own ? [own] : []);
      return [handler];
    }
    if (!awaited || !subject) {
      ledger.note(
        span,
        "event",
        name,
        "manual",
        `${title} has no such event, so something must call \`${symbol.name}\``,
      );
      return [{ ...handler, event: "message", subject: undefined, name: symbol.name }];
    }
    const amount = methods.find(`amount_${event}`);
    ledger.carry(span, "event", name, [
      ...(methods.caveatsOf(awaited) ?? []),
      ...(symbol.parameters.length > 1 && !amount ? ["the amount is not known, and is 0"] : []),
    ]);
    const watcher = newFunction(
      { name: `watch_${symbol.name}`, remark: `Runs ${symbol.name} at each "${event}" of ${subject.name}.` },
      span,
      () => {
        const locals = new NewLocals();
        const [entity, other] = [variable(subject, span), locals.add("other", ENTITY, span)];
        const args = symbol.parameters.map(({ type }, index) =>
          index === 0 ? other : amount ? call(amount.symbol, [entity], span) : zeroOf(type, span),
        );
        const awaiting = call(awaited.symbol, [entity], span);
        const body = [
          evaluate(args.length > 0 ? assign(other, awaiting) : awaiting),
          evaluate(startThread(symbol, args, span)),
        ];
        return locals.atTopOf([
          { kind: "loop", label: { name: "loop" }, condition: concept("exists", [entity], span), body, span },
        ]);
      },
    );
    functions.push(watcher);
    watchers.push({ event: "start", symbol: watcher.symbol, span });
    return [];
  });

  const starts = [...watchers, ...handlers.filter(({ event }) => event === "start")];
  const [first] = starts;
  const result = { ...script, functions: [...script.functions, ...functions] };
  if (!first || starts.length === 1) return { ...result, handlers: [...watchers, ...handlers] };
  markWaiting(result);
  const begin = newFunction({ name: "begin" }, first.span, () =>
    starts.map(({ symbol, span }, index): Statement =>
      evaluate(symbol.waits && index < starts.length - 1 ? startThread(symbol, [], span) : call(symbol, [], span)),
    ),
  );
  return {
    ...result,
    functions: [...result.functions, begin],
    handlers: [
      { event: "start", symbol: begin.symbol, span: first.span },
      ...handlers.filter(({ event }) => event !== "start"),
    ],
  };
}

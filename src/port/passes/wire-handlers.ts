import { call, evaluate, variable, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import type { Ledger } from "../ledger.js";
import type { Methods } from "../methods.js";
import { ENTITY } from "../quantities.js";
import type { Rule } from "../recipes/rule.js";
import type { Handler, Script, ScriptFunction } from "../script.js";
import { startThread } from "../values.js";
import { concept } from "../concepts.js";
import { markWaiting } from "./call-graph.js";
import { newFunction } from "./locals.js";

type Watched = Handler & { readonly subject: VariableSymbol; readonly awaited: Rule };

/** The subjects of one event that have one function. */
type Group = [Watched, ...Watched[]];

/**
 * Leaves the handlers that the target wires up itself, and one for the start. An event that the target can wait for
 * gets a thread that does so. A handler of any other becomes one that is called by name, for the user to wire up.
 */
export function wireHandlers(script: Script, methods: Methods, ledger: Ledger): Script {
  const { title, events, sameEvents = [] } = methods.target;
  const watched: Group[] = [];
  const unheard = new Set<FunctionSymbol>();
  const handlers = script.handlers.flatMap((handler): Handler[] => {
    const { event, subject, symbol, span, name = event, context = [] } = handler;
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
      if (unheard.has(symbol)) return [];
      unheard.add(symbol);
      return [{ event: "message", name: symbol.name, symbol, span }];
    }
    const lacksAmount = symbol.parameters.length > context.length + 1 && !methods.find(`amount_${event}`);
    ledger.carry(span, "event", name, [
      ...(methods.caveatsOf(awaited) ?? []),
      ...(lacksAmount ? ["the amount is not known, and is 0"] : []),
    ]);
    const isHeard = (other: Watched): boolean =>
      other.subject === subject &&
      other.symbol === symbol &&
      [other.event, event].every((each) => sameEvents.includes(each));
    if (watched.some((group) => group.some(isHeard))) return [];
    const alike = watched.find(([first]) => first.event === event && first.symbol === symbol);
    if (alike) alike.push({ ...handler, subject, awaited });
    else watched.push([{ ...handler, subject, awaited }]);
    return [];
  });

  const functions: ScriptFunction[] = [];
  const watchers = watched.flatMap((group): Handler[] => {
    const { watcher, starts } = watcherOf(group, methods);
    functions.push(watcher);
    return starts;
  });
  const starts = [...watchers, ...handlers.filter(({ event }) => event === "start")];
  const [first] = starts;
  const result = { ...script, functions: [...script.functions, ...functions] };
  if (!first || (starts.length === 1 && !first.context?.length))
    return { ...result, handlers: [...watchers, ...handlers] };
  markWaiting(result);
  const begin = newFunction({ name: "begin" }, first.span, () =>
    starts.map(({ symbol, context = [], span }, index): Statement =>
      evaluate(
        symbol.waits && index < starts.length - 1 ? startThread(symbol, context, span) : call(symbol, context, span),
      ),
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

/** One function that waits for an event again and again, and the start of a thread of it for each subject. */
function watcherOf(group: Group, methods: Methods): { watcher: ScriptFunction; starts: Handler[] } {
  const [{ event, symbol, subject, awaited, context = [], span }] = group;
  const isSubject = (value: Expression | undefined, own: VariableSymbol): boolean =>
    value?.kind === "variable" && value.symbol === own;
  const isShared = group.length > 1;
  const passed = symbol.parameters
    .slice(0, isShared ? context.length : 0)
    .filter((_, index) => !isSubject(context[index], subject));
  const head = {
    name: `watch_${isShared ? "" : `${subject.name}_`}${event}`,
    parameters: isShared ? [{ name: "subject", type: ENTITY }, ...passed] : [],
    remark: `Runs ${symbol.name} at each "${event}" of ${isShared ? "the subject" : subject.name}.`,
  };
  const watcher = newFunction(head, span, (entity = variable(subject, span), ...given) => {
    const amount = methods.find(`amount_${event}`);
    const awaiting = call(awaited.symbol, [entity], span);
    const leading = context.map((value) => (isSubject(value, subject) ? entity : (given.shift() ?? value)));
    const told = symbol.parameters
      .slice(context.length)
      .map(({ type }, index) =>
        index === 0 ? awaiting : amount ? call(amount.symbol, [entity], span) : zeroOf(type, span),
      );
    const body = [...(told.length > 0 ? [] : [awaiting]), startThread(symbol, [...leading, ...told], span)];
    const condition = concept("exists", [entity], span);
    return [{ kind: "loop", label: { name: "loop" }, condition, body: body.map(evaluate), span }];
  });
  const starts = group.map(({ subject: own, context: values = [] }): Handler => {
    const args = [variable(own, span), ...values.filter((value) => !isSubject(value, own))];
    return { event: "start", symbol: watcher.symbol, context: isShared ? args : [], span };
  });
  return { watcher, starts };
}

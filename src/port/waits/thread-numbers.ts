import { assign, call, evaluate, literal, variable, when } from "../../ir/build.js";
import type { Expression, StartThread } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, Label, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, eachStatement, rewriteExpressions, rewriteStatements } from "../../ir/traverse.js";
import { INT } from "../../ir/types.js";
import { conceptOf } from "../concepts.js";
import { calleeOf, calleesOf } from "../passes/call-graph.js";
import { newFunction, NewLocals } from "../passes/locals.js";
import { mapFunctionBodies, type Body, type Script, type ScriptFunction } from "../script.js";
import { inPlaceOf } from "../simplify/control.js";
import { startThread } from "../values.js";
import { waitIn } from "./pauses.js";
import { useOf } from "./rules.js";

const RULES: Readonly<Record<string, string>> = { join: "waitForThread", stopThread: "endThread" };

/** The start of a thread whose number the statement keeps, and where. */
function numberedIn(node: Statement): { start: StartThread; place: Expression } | undefined {
  const whole = node.kind === "evaluate" ? node.expression : undefined;
  return whole?.kind === "assign" && whole.value.kind === "startThread"
    ? { start: whole.value, place: whole.target }
    : undefined;
}

/**
 * Makes up for a target's lack of thread numbers. A thread whose number is kept is given it as an argument, and strikes
 * it off when it ends. If the script stops threads, such a one returns after a wait if it has been struck off.
 * Afterwards no start gives a value. Needs a linear script, in which no function that waits has a result or a timer.
 */
export function withThreadNumbers(script: Script): Script {
  const owners = new Map(script.functions.map((owner) => [owner.symbol, owner]));
  const [roots, called] = [
    new Set<FunctionSymbol>(),
    new Set(script.functions.flatMap((each) => [...calleesOf(each)])),
  ];
  let stops = false as boolean;
  for (const { body } of script.functions) {
    eachExpression(body, (node) => (stops ||= conceptOf(node)?.name === "stopThread"));
    eachStatement(body, (node) => {
      const { start } = numberedIn(node) ?? {};
      const root = start && calleeOf(start);
      if (root?.waits) roots.add(root);
    });
  }
  const told = new Set(roots);
  for (const symbol of stops ? told : [])
    for (const callee of calleesOf(owners.get(symbol) ?? { body: [] })) if (callee.waits) told.add(callee);
  const numbered = new Map([...told].map((symbol) => [symbol, { ...symbol, parameters: withNumber(symbol) }]));
  const added: ScriptFunction[] = [];

  /** What to start in order to run a root, so that it ends its thread only then, and not when it is called. */
  const runners = new Map<FunctionSymbol, FunctionSymbol>();
  for (const [symbol, own] of numbered) {
    const span = owners.get(symbol)?.span;
    if (!span || !roots.has(symbol) || !called.has(symbol)) continue;
    const runner = newFunction({ ...own, name: `run_${own.name}` }, span, (...args) => [
      evaluate(call(own, args, span)),
      evaluate(useOf("endThread", args.slice(-1), span)),
    ]);
    added.push(runner);
    runners.set(symbol, runner.symbol);
  }

  const rewritten = ({ symbol, body, span }: ScriptFunction): Body => {
    const locals = new NewLocals();
    const parameter = numbered.get(symbol)?.parameters.at(-1);
    const thread = parameter && variable(parameter, span);
    const passing = rewriteStatements(body, (node) => {
      const [made, at] = [waitIn(node), node.span];
      const { start, place } = numberedIn(node) ?? { start: node.kind === "evaluate" ? node.expression : undefined };
      const target = start && calleeOf(start);
      const own = target && numbered.get(target);
      if (start?.kind === "startThread" && target && place) {
        if (!own) return inPlaceOf(node, [start, assign(place, useOf("endedThread", [], at))].map(evaluate));
        const number = locals.add("number", INT, at);
        const starting = startThread(runners.get(target) ?? own, [...start.arguments, number], at);
        const steps = [assign(number, useOf("newThread", [], at)), starting, assign(place, number)];
        return inPlaceOf(node, steps.map(evaluate));
      }
      const args = start && "arguments" in start ? start.arguments : [];
      const told =
        own &&
        (made
          ? call(own, [...args, stops ? (thread ?? none(node)) : none(node)], at)
          : startThread(own, [...args, none(node)], at));
      const same = told ? inPlaceOf(node, [evaluate(told)]) : [node];
      return made && thread && stops
        ? [...same, when(useOf("hasEnded", [thread], at), [{ kind: "return", span: at }])]
        : same;
    });
    return locals.atTopOf(thread && roots.has(symbol) && !runners.has(symbol) ? ending(passing, thread) : passing);
  };

  const functions = script.functions.map((owner) => ({
    ...owner,
    symbol: numbered.get(owner.symbol) ?? owner.symbol,
    body: rewritten(owner),
  }));
  const entryOf = (symbol: FunctionSymbol): FunctionSymbol => {
    const [own, span] = [numbered.get(symbol), owners.get(symbol)?.span];
    if (!own || !span) return symbol;
    const entry = newFunction({ ...symbol, name: `on_${symbol.name}`, waits: false }, span, (...args) => [
      evaluate(startThread(own, [...args, none({ span })], span)),
    ]);
    added.push(entry);
    return entry.symbol;
  };
  const handlers = script.handlers.map((handler) => ({ ...handler, symbol: entryOf(handler.symbol) }));
  const onAlarm = script.onAlarm && entryOf(script.onAlarm);
  return mapFunctionBodies({ ...script, functions: [...functions, ...added], handlers, onAlarm }, (body) =>
    rewriteExpressions(body, (node) => {
      const rule = RULES[conceptOf(node)?.name ?? ""];
      return rule && node.kind === "intrinsic" ? useOf(rule, node.arguments, node.span) : node;
    }),
  );
}

function none({ span }: Pick<Statement, "span">): Expression {
  return literal(0, INT, span);
}

function withNumber({ parameters }: FunctionSymbol): VariableSymbol[] {
  return [...parameters, { kind: "variable", name: "thread", type: INT, storage: "parameter" }];
}

/** Strikes the thread off, whichever way the body is left. */
function ending(body: Body, thread: Expression): Body {
  const [label, { span }]: [Label, Expression] = [{ name: "done" }, thread];
  const code = rewriteStatements(
    body.filter(({ kind }) => kind !== "declare"),
    (node) =>
      node.kind === "return" ? { kind: "break", target: label, span: node.span, comments: node.comments } : node,
  );
  return [
    ...body.filter(({ kind }) => kind === "declare"),
    { kind: "block", label, body: code, span },
    evaluate(useOf("endThread", [thread], span)),
  ];
}

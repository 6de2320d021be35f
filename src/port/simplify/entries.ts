import { call } from "../../ir/build.js";
import { hasEffects, intrinsicOf } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, mapBodies, rewriteExpressions, rewriteStatements } from "../../ir/traverse.js";
import { textOf } from "../../source/source-file.js";
import { TO_DO } from "../concepts.js";
import { calleeOf, calleesOf } from "../passes/call-graph.js";
import { isMadeUp } from "../passes/locals.js";
import { mapFunctionBodies, type Body, type Handler, type Script, type ScriptFunction } from "../script.js";
import { codeOf } from "./control.js";

/** A thread is only a call if it never waits, or if starting it is the last thing that a handler does. */
export function threadsAsCalls(script: Script): Script {
  const used = new Set(script.functions.flatMap((owner) => [...calleesOf(owner, ["call", "functionValue"])]));
  const helpers = new Set(script.functions.flatMap(({ symbol, isHelper }) => (isHelper ? symbol : [])));
  const asCall = (node: Body[number], isLast: boolean): Body[number] => {
    const started = node.kind === "evaluate" && node.expression.kind === "startThread" ? node.expression : undefined;
    const callee = started && calleeOf(started);
    if (!started || !callee || helpers.has(callee) || (callee.waits && !isLast)) return node;
    return { ...node, kind: "evaluate", expression: call(callee, started.arguments, started.span) };
  };
  const atEnd = (body: Body): Body => {
    const last = codeOf(body).at(-1);
    return body.map((node) =>
      node !== last ? node : node.kind === "if" ? mapBodies(node, atEnd) : asCall(node, true),
    );
  };
  return mapFunctionBodies(script, (body, { symbol, isAuthors }) =>
    rewriteStatements(used.has(symbol) || isAuthors ? body : atEnd(body), (node) => asCall(node, false)),
  );
}

/** Leads a handler past glue that only passes the event on, and drops one whose glue does nothing. */
export function shortenHandlers(script: Script): Script {
  const owners = new Map(script.functions.map((owner) => [owner.symbol, owner]));
  const handlers = script.handlers.flatMap((handler): Handler[] => {
    const { symbol, event, context = [] } = handler;
    const owner = owners.get(symbol);
    if (!owner || owner.isAuthors || event === "message" || owner.body.some(({ comments }) => comments))
      return [handler];
    const [only, ...others] = codeOf(owner.body);
    if (!only) return [];
    const made = only.kind === "evaluate" && others.length === 0 ? only.expression : undefined;
    if (made?.kind !== "call" || made.type.kind !== "void" || owners.get(made.symbol)?.isHelper) return [handler];
    const passesOn = made.arguments.every(
      (each, index) => each.kind === "variable" && each.symbol === symbol.parameters[index],
    );
    return [passesOn ? { ...handler, symbol: made.symbol, context: context.slice(0, made.arguments.length) } : handler];
  });
  return { ...script, handlers };
}

/**
 * Drops the unused parameters that nobody has asked for, unless what is left to do by hand names them. What an event
 * tells a handler goes only from the end.
 */
export function dropUnusedParameters(script: Script): Script {
  const costly = new Set<VariableSymbol | undefined>();
  for (const { body } of script.functions)
    eachExpression(body, (node) => {
      if ("arguments" in node)
        node.arguments.forEach((each, index) => hasEffects(each) && costly.add(calleeOf(node)?.parameters[index]));
    });
  const narrowed = ({ symbol, body, isAuthors, isHelper }: ScriptFunction): FunctionSymbol => {
    const handlers = script.handlers.filter((handler) => handler.symbol === symbol);
    if (isHelper || symbol === script.onAlarm || handlers.some(({ event }) => event === "message")) return symbol;
    // An author who overrides a function has not chosen its parameters.
    const used = new Set(isAuthors && !script.inherits ? symbol.parameters.filter((own) => !isMadeUp(own)) : []);
    eachExpression(body, (node) => {
      if (node.kind === "variable") used.add(node.symbol);
      const words = isAuthors && intrinsicOf(node) === TO_DO ? textOf(node.span).toLowerCase().split(/\W+/) : [];
      for (const own of symbol.parameters) if (words.includes(own.name.toLowerCase())) used.add(own);
    });
    const isUsed = (own: VariableSymbol): boolean => used.has(own) || costly.has(own);
    const given = Math.min(...handlers.map(({ context = [] }) => context.length));
    const last = symbol.parameters.findLastIndex(isUsed);
    const parameters = symbol.parameters.filter((own, index) => isUsed(own) || (index >= given && index < last));
    return parameters.length < symbol.parameters.length ? { ...symbol, parameters } : symbol;
  };
  const symbols = new Map(script.functions.map((owner) => [owner.symbol, narrowed(owner)]));
  const renewed = (symbol: FunctionSymbol): FunctionSymbol => symbols.get(symbol) ?? symbol;
  const kept = (symbol: FunctionSymbol, args: readonly Expression[]): Expression[] =>
    args.filter((_, index) => renewed(symbol).parameters.some((own) => own === symbol.parameters[index]));
  const functions = script.functions.map((owner) => ({
    ...owner,
    symbol: renewed(owner.symbol),
    body: rewriteExpressions(owner.body, (node) => {
      if (node.kind === "call")
        return { ...node, symbol: renewed(node.symbol), arguments: kept(node.symbol, node.arguments) };
      if (node.kind === "startThread" && node.callee.kind === "functionValue") {
        const callee = { ...node.callee, symbol: renewed(node.callee.symbol) };
        return { ...node, callee, arguments: kept(node.callee.symbol, node.arguments) };
      }
      return node;
    }),
  }));
  const handlers = script.handlers.map((handler) => ({
    ...handler,
    symbol: renewed(handler.symbol),
    context: handler.context && kept(handler.symbol, handler.context),
  }));
  return { ...script, functions, handlers };
}

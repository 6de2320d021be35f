import { assign, binary, call, evaluate, literal, variable, when } from "../../ir/build.js";
import { canComplete, jumpsTo } from "../../ir/effects.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, Label, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, mapBodies, rewriteExpressions, rewriteStatements } from "../../ir/traverse.js";
import { INT, VOID, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { isEntity } from "../quantities.js";
import { mapFunctionBodies, type Body, type Script, type ScriptFunction, type ScriptVariable } from "../script.js";
import { areAlike } from "../simplify/algebra.js";
import { inPlaceOf } from "../simplify/control.js";
import { planFrames } from "./call-frames.js";
import { calleesOf } from "./call-graph.js";
import { forwardResults } from "./forward-results.js";
import { newFunction, newGlobal, readBeforeSet } from "./locals.js";
import { sharedSlots, type Tenant } from "./shared-slots.js";

const HEADING = { spaced: true, leading: ["Parameters, results and locals:"] } as const;

/** A function as a subroutine: its parameters and result are globals. */
export interface Subroutine {
  readonly symbol: FunctionSymbol;
  readonly parameters: readonly VariableSymbol[];
  readonly result: VariableSymbol | undefined;
  readonly entry: Label;
  /** Set when calling it would nest too deeply. It is then reached by `goto`, and goes back by its caller's number, if it has several. */
  readonly detour: { readonly caller: VariableSymbol | undefined; readonly returns: Label[] } | undefined;
}

/**
 * Turns functions into subroutines with no parameters, locals or results. Each handler's symbol keeps its parameters,
 * which are globals now, for the wiring to set. Needs a linear script; `goto` may cross functions in the result.
 * Undefined if the script has waits, and its calls then cannot be kept within `callDepth`.
 */
export function lowerFunctions(original: Script, callDepth?: number): Script | undefined {
  // A result is read as soon as its function has returned, so one variable serves all those of a type.
  const [results, byType] = [new Map<FunctionSymbol, ScriptVariable>(), new Map<string, ScriptVariable>()];
  for (const { symbol, span } of original.functions.filter((owner) => owner.symbol.result.kind !== "void")) {
    const sort = isEntity(symbol.result) ? "entity" : symbol.result.kind;
    const result = byType.get(sort) ?? unset(newGlobal(`${sort}Result`, symbol.result, span));
    byType.set(sort, result);
    results.set(symbol, result);
  }
  const script = mapFunctionBodies(withOwnEntries(original), (body) =>
    forwardResults(body, (callee) => results.get(callee)?.symbol),
  );
  const plan = planFrames(script, callDepth);
  if (!plan) return undefined;
  const callCounts = new Map<FunctionSymbol, number>();
  for (const { body } of script.functions)
    eachExpression(
      body,
      (node) => node.kind === "call" && callCounts.set(node.symbol, (callCounts.get(node.symbol) ?? 0) + 1),
    );
  const variables: ScriptVariable[] = [...byType.values()];
  const globals = new Map<VariableSymbol, VariableSymbol>();
  const subroutines = new Map<FunctionSymbol, Subroutine>();
  const taken = new Set(script.variables.map(({ symbol }) => symbol.name.toLowerCase()));
  const global = (name: string, type: Type, span: Span): VariableSymbol => {
    const declaration = unset(newGlobal(name, type, span));
    taken.add(name.toLowerCase());
    variables.push(declaration);
    return declaration.symbol;
  };
  // The plain name goes to the slot that most functions share. Any other that is one function's own is named after it.
  const ownersOf = (slot: readonly Tenant[]): number => new Set(slot.map(({ owner }) => owner)).size;
  for (const slot of sharedSlots(script).sort((a, b) => ownersOf(b) - ownersOf(a))) {
    for (const { symbol, owner } of slot.slice(0, 1)) {
      const isOwn = ownersOf(slot) === 1 && taken.has(symbol.name.toLowerCase());
      const place = global(isOwn ? `${owner.symbol.name}_${symbol.name}` : symbol.name, symbol.type, owner.span);
      for (const tenant of slot) globals.set(tenant.symbol, place);
    }
  }
  for (const owner of script.functions) {
    const { symbol, span } = owner;
    const result = results.get(symbol);
    const parameters = symbol.parameters.map((own) => globals.get(own) ?? own);
    subroutines.set(symbol, {
      parameters,
      symbol: { ...symbol, parameters, result: VOID },
      result: result?.symbol,
      entry: owner.entry ?? { name: symbol.name },
      detour: plan.detours.has(symbol)
        ? {
            caller: (callCounts.get(symbol) ?? 0) > 1 ? global(`${symbol.name}Caller`, INT, span) : undefined,
            returns: [],
          }
        : undefined,
    });
  }

  const withCalls = script.functions.map((owner) => {
    const lowered = (list: Body): Body =>
      list.flatMap((node) => lowerCall(mapBodies(node, lowered), subroutines, plan.jumps.has(node)));
    const body = rewriteExpressions(lowered(zeroingLocals(owner.body)), (node) =>
      node.kind === "variable" ? variable(globals.get(node.symbol) ?? node.symbol, node.span) : node,
    );
    return { ...owner, body: rewriteStatements(body, (node) => (isIdle(node) ? inPlaceOf(node, []) : node)) };
  });
  const functions = withCalls.map((owner) => lowerReturns(owner, subroutines.get(owner.symbol)));
  const symbolOf = (symbol: FunctionSymbol): FunctionSymbol => subroutines.get(symbol)?.symbol ?? symbol;
  const handlers = script.handlers.map((handler) => ({ ...handler, symbol: symbolOf(handler.symbol) }));
  return {
    ...script,
    variables: [
      ...script.variables,
      ...variables.map((each, index) => (index === 0 ? { ...each, comments: HEADING } : each)),
    ],
    functions,
    handlers,
    onAlarm: script.onAlarm && symbolOf(script.onAlarm),
  };
}

/** It is always assigned before it is read. */
function unset(declaration: ScriptVariable): ScriptVariable {
  return { ...declaration, value: undefined };
}

/** Passes a variable to the parameter that shares its global. */
function isIdle(node: Statement): boolean {
  return (
    node.kind === "evaluate" &&
    node.expression.kind === "assign" &&
    areAlike(node.expression.target, node.expression.value)
  );
}

/** A handler returns to the engine, so one that the script also calls gets a function of its own to be entered at. */
function withOwnEntries(script: Script): Script {
  const called = new Set(script.functions.flatMap((owner) => [...calleesOf(owner)]));
  const functions = [...script.functions];
  const handlers = script.handlers.map((handler) => {
    const { symbol, span, context = [] } = handler;
    if (!called.has(symbol) && context.length === 0) return handler;
    const head = { name: `on_${symbol.name}`, parameters: symbol.parameters.slice(context.length) };
    const entry = newFunction(head, span, (...args) => [evaluate(call(symbol, [...context, ...args], span))]);
    functions.push(entry);
    return { ...handler, symbol: entry.symbol, context: [] };
  });
  return { ...script, functions, handlers };
}

/** A local that may be read before it is assigned has to start from zero on each call. */
function zeroingLocals(body: Body): Body {
  const readEarly = readBeforeSet(body);
  return body.flatMap((node) =>
    node.kind !== "declare"
      ? node
      : readEarly.has(node.symbol)
        ? evaluate(assign(variable(node.symbol, node.span), node.value))
        : [],
  );
}

function lowerCall(
  node: Statement,
  subroutines: ReadonlyMap<FunctionSymbol, Subroutine>,
  isJump: boolean,
): Statement | Body {
  const whole = node.kind === "evaluate" ? node.expression : undefined;
  const made = whole?.kind === "assign" ? whole.value : whole;
  const callee = made?.kind === "call" ? subroutines.get(made.symbol) : undefined;
  if (!callee || made?.kind !== "call") return node;
  const { span } = node;
  const { detour, result } = callee;
  const passing = callee.parameters.flatMap((parameter, index) =>
    made.arguments.slice(index, index + 1).map((value) => evaluate(assign(variable(parameter, span), value, span))),
  );
  const back: Label = { name: `after_${callee.symbol.name}` };
  const number = detour?.returns.push(back);
  const going: Body = detour
    ? [
        ...(detour.caller ? [evaluate(assign(variable(detour.caller, span), literal(number, INT, span)))] : []),
        { kind: "goto", target: callee.entry, span },
        { kind: "label", label: back, span },
      ]
    : [isJump ? { kind: "goto", target: callee.entry, span } : evaluate(call(callee.symbol, [], span))];
  const taking = whole?.kind === "assign" && result ? [evaluate({ ...whole, value: variable(result, span) })] : [];
  return [...passing, ...going, ...taking].map((each, index) =>
    index === 0 ? { ...each, comments: node.comments } : each,
  );
}

function lowerReturns(owner: ScriptFunction, subroutine: Subroutine | undefined): ScriptFunction {
  if (!subroutine) return owner;
  const { symbol, result, entry, detour } = subroutine;
  const { span } = owner;
  const [soleReturn] = detour && !detour.caller ? detour.returns : [];
  const exit: Label = soleReturn ?? { name: `leave_${symbol.name}` };
  const body = rewriteStatements(owner.body, (node) => {
    if (node.kind !== "return") return node;
    const leave: Statement = detour
      ? { kind: "goto", target: exit, span: node.span }
      : { kind: "return", span: node.span };
    const giving = node.value && result ? evaluate(assign(variable(result, node.span), node.value)) : undefined;
    return giving && !isIdle(giving)
      ? [{ ...giving, comments: node.comments }, leave]
      : { ...leave, comments: node.comments };
  });
  if (!detour) return { ...owner, symbol, body: [{ kind: "label", label: entry, span }, ...body] };
  const { caller } = detour;
  const going = detour.returns.map((target, index): Statement => {
    const jump: Statement = { kind: "goto", target, span };
    if (!caller || index === detour.returns.length - 1) return jump;
    return when(binary("equal", variable(caller, span), literal(index + 1, INT, span)), [jump]);
  });
  const leaving: Body =
    caller && jumpsTo(body, "goto", exit)
      ? [{ kind: "label", label: exit, span }, ...going]
      : canComplete(body)
        ? going
        : [];
  return { ...owner, symbol, body: [{ kind: "label", label: entry, span }, ...body, ...leaving] };
}

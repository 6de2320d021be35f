import type { Expression } from "../../ir/expressions.js";
import { eachExpression, rewriteExpressions } from "../../ir/traverse.js";
import { concept } from "../concepts.js";
import type { Ledger } from "../ledger.js";
import { mapFunctionBodies, type Script } from "../script.js";
import type { Target } from "../target.js";
import { calleesOf } from "./call-graph.js";

/** Where the target can only name the player as an event's other entity, a handler need not ask who it is. */
export function withKnownOthers(script: Script, { playersEvents = {} }: Target, ledger: Ledger): Script {
  const called = new Set(script.functions.flatMap((owner) => [...calleesOf(owner, ["call", "functionValue"])]));
  return mapFunctionBodies(script, (body, { symbol, isAuthors }) => {
    const handlers = script.handlers.filter((handler) => handler.symbol === symbol);
    const others = new Set(handlers.map(({ context = [] }) => symbol.parameters[context.length]));
    const isOther = (node: Expression): boolean => node.kind === "variable" && others.has(node.symbol);
    if (isAuthors || called.has(symbol) || others.size !== 1) return body;
    const mentions: Expression[] = [];
    eachExpression(body, (node) => isOther(node.kind === "assign" ? node.target : node) && mentions.push(node));
    const isKnown = handlers.every(({ event }) => playersEvents[event] !== undefined);
    if (!isKnown || mentions.length === 0 || mentions.some(({ kind }) => kind === "assign")) return body;
    for (const { span, event, name = event } of handlers)
      ledger.carry(span, "event", name, [playersEvents[event] ?? ""].filter(Boolean));
    return rewriteExpressions(body, (node) => (isOther(node) ? concept("player", [], node.span) : node));
  });
}

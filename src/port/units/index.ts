import type { Units } from "../../engines/units.js";
import type { Expression } from "../../ir/expressions.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, eachStatement, eachSubexpression, operandsOf, rewriteExpressions } from "../../ir/traverse.js";
import { conceptOf } from "../concepts.js";
import { calleeOf } from "../passes/call-graph.js";
import { localsOf } from "../passes/locals.js";
import { mapFunctionBodies, type Script } from "../script.js";
import { applied, conversionOf, Conversions, conversionsIn, type Conversion } from "./conversions.js";

/** A constant that is passed on through more parameters than this keeps its units. */
const MOST_ROUNDS = 3;

/**
 * The script goes on computing in its own units and axes, which change where a value meets the engine. A constant, a
 * local or a parameter that only ever goes to the engine is kept in the engine's.
 */
export function convertUnits(script: Script, source: Units, target: Units): Script {
  const conversions = new Conversions(source, target);
  const everywhere = (from: Script, change: (node: Expression) => Expression): Script =>
    mapFunctionBodies(from, (body) => rewriteExpressions(body, change));
  let result = everywhere(script, (node) => {
    const concept = conceptOf(node);
    if (!concept?.host || node.kind !== "intrinsic") return conversions.gathered(node);
    const args = node.arguments.map((each, index) =>
      applied(conversions.of(concept.quantities[index] ?? "void", true), each),
    );
    return applied(conversions.of(concept.resultQuantity, false), { ...node, arguments: args });
  });
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const kept = keptInEngineUnits(result);
    if (kept.size === 0) break;
    const given = (holder: VariableSymbol | undefined, value: Expression): Expression =>
      applied(holder && kept.get(holder), value);
    const variables = result.variables.map((each) => ({
      ...each,
      value: each.value && given(each.symbol, each.value),
    }));
    result = everywhere({ ...result, variables }, (node) => {
      const [first] = operandsOf(node);
      const holder = first?.kind === "variable" ? first.symbol : undefined;
      if (first && holder && conversionOf(node) && kept.has(holder)) return first;
      if (node.kind === "assign") return { ...node, value: given(holder, node.value) };
      const callee = calleeOf(node);
      if (!callee || !("arguments" in node)) return node;
      return { ...node, arguments: node.arguments.map((each, index) => given(callee.parameters[index], each)) };
    });
  }
  result = everywhere(result, (node) => conversions.written(node));
  return { ...result, functions: [...result.functions, ...conversions.helpers.values()] };
}

/** The variables whose every read is converted in one way, and whose values would take fewer conversions than that. */
function keptInEngineUnits({ variables, functions, handlers }: Script): Map<VariableSymbol, Conversion> {
  const sources = new Map<VariableSymbol, Expression[]>();
  const entered = new Set(handlers.map(({ symbol }) => symbol));
  for (const { symbol, fromLevel, isHelper } of variables) if (!fromLevel && !isHelper) sources.set(symbol, []);
  for (const { symbol, body, isHelper } of functions)
    for (const own of isHelper ? [] : [...localsOf(body), ...(entered.has(symbol) ? [] : symbol.parameters)])
      sources.set(own, []);
  const [converted, mentions] = [new Map<VariableSymbol, Conversion[]>(), new Map<VariableSymbol, number>()];
  const mention = (symbol: VariableSymbol, by: number): unknown =>
    mentions.set(symbol, (mentions.get(symbol) ?? 0) + by);
  const idle = new Set<Expression>();
  for (const { body } of functions) {
    eachStatement(body, (node) => node.kind === "evaluate" && idle.add(node.expression));
    eachExpression(body, (node) => {
      const [conversion, [first], callee] = [conversionOf(node), operandsOf(node), calleeOf(node)];
      if (node.kind === "variable") mention(node.symbol, 1);
      if (callee && "arguments" in node)
        callee.parameters.forEach((parameter, index) =>
          sources.get(parameter)?.push(...node.arguments.slice(index, index + 1)),
        );
      if (first?.kind !== "variable") return;
      if (conversion) converted.set(first.symbol, [...(converted.get(first.symbol) ?? []), conversion]);
      // Other scripts may share a global that changes.
      if (node.kind !== "assign" || !idle.has(node) || first.symbol.storage === "global") return;
      mention(first.symbol, -1);
      sources.get(first.symbol)?.push(node.value);
    });
  }
  for (const { context = [] } of handlers)
    for (const each of context) if (each.kind === "variable") mention(each.symbol, 1);
  const kept = new Map<VariableSymbol, Conversion>();
  for (const [symbol, reads] of converted) {
    const [[conversion], values] = [reads, sources.get(symbol)];
    if (!conversion || !values || reads.length !== mentions.get(symbol) || reads.some((each) => each !== conversion))
      continue;
    const added = values.reduce(
      (sum, value) => sum + conversionsIn(applied(conversion, value)) - conversionsIn(value),
      0,
    );
    // A conversion that only moves may meet a constant in the next round.
    if (
      added < reads.length ||
      (added === reads.length && values.every(({ kind }) => kind === "variable" || kind === "literal"))
    )
      kept.set(symbol, conversion);
  }
  // What feeds another waits for the next round, so that each value is converted once.
  for (const symbol of [...kept.keys()])
    for (const value of sources.get(symbol) ?? [])
      eachSubexpression(
        value,
        (part) => part.kind === "variable" && part.symbol !== symbol && kept.delete(part.symbol),
      );
  return kept;
}

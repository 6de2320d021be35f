import { call, evaluate, literal, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { identifier, NameScope } from "../../ir/names.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, mapExpressions, mapOperands, rewriteStatements } from "../../ir/traverse.js";
import { INT, STRING } from "../../ir/types.js";
import { constantValue } from "../fold.js";
import type { Methods } from "../methods.js";
import { isEntity } from "../quantities.js";
import type { Rule } from "../recipes/rule.js";
import { mapFunctionBodies, type Body, type Script } from "../script.js";
import { areAlike } from "../simplify/algebra.js";
import { newFunction } from "./locals.js";

/** An array this short stays in variables where keys would lose something of its values. */
const LONGEST_EXACT = 8;

interface Keyed {
  readonly key: string;
  readonly get: Rule;
  readonly set: Rule;
}

/** Whether it is a constant with no more decimals than a key keeps. */
function isKeptWhole(node: Expression): boolean {
  return (
    node.kind === "literal" && Math.fround(Number(Number(node.value).toFixed(6))) === Math.fround(Number(node.value))
  );
}

/**
 * Keeps the arrays that have a computed index in the target's store of keys. Needs a linear script, and leaves calls
 * of rules in it.
 */
export function arraysAsKeys(script: Script, methods: Methods): Script {
  const [computed, written] = [new Set<VariableSymbol>(), new Set<VariableSymbol>()];
  for (const { body } of script.functions)
    eachExpression(body, (node) => {
      if (node.kind === "element" && node.array.kind === "variable" && constantValue(node.index) === undefined)
        computed.add(node.array.symbol);
      const array = node.kind === "assign" && node.target.kind === "element" ? node.target.array : undefined;
      if (array?.kind === "variable" && node.kind === "assign" && !isKeptWhole(node.value)) written.add(array.symbol);
    });
  const mayLose = (symbol: VariableSymbol): boolean => {
    const { value } = script.variables.find((each) => each.symbol === symbol) ?? {};
    return written.has(symbol) || (value?.kind === "array" && !value.elements.every(isKeptWhole));
  };
  const [arrays, names] = [new Map<VariableSymbol, Keyed>(), new NameScope([], { ignoreCase: true })];
  for (const symbol of computed) {
    if (symbol.type.kind !== "array") continue;
    const { element, length = 0 } = symbol.type;
    const sort = isEntity(element) ? "entity" : element.kind;
    const [get, set] = [methods.find(`${sort}_element`), methods.find(`${sort}_setElement`)];
    if (get && set && (!set.caveat || length > LONGEST_EXACT || !mayLose(symbol)))
      arrays.set(symbol, { key: `${identifier(script.name)}_${names.claim(symbol.name)}_`, get, set });
  }
  if (arrays.size === 0) return script;

  const access = ({ key, get, set }: Keyed, index: Expression, value?: Expression): Expression => {
    const { span } = index;
    return call((value ? set : get).symbol, [literal(key, STRING, span), index, ...(value ? [value] : [])], span);
  };
  const lower = (node: Expression): Expression => {
    const place = node.kind === "assign" ? node.target : node;
    const keyed = place.kind === "element" && place.array.kind === "variable" && arrays.get(place.array.symbol);
    if (!keyed) return mapOperands(node, lower);
    return {
      ...access(keyed, lower(place.index), node.kind === "assign" ? lower(node.value) : undefined),
      span: node.span,
    };
  };
  const filling = script.variables.flatMap(({ symbol, value, span }) => {
    const keyed = arrays.get(symbol);
    if (!keyed || value?.kind !== "array") return [];
    return value.elements.flatMap((each, index) =>
      areAlike(each, zeroOf(each.type, span)) ? [] : evaluate(access(keyed, literal(index, INT, span), each)),
    );
  });
  const result = mapFunctionBodies(script, (body) => rewriteStatements(body, (node) => mapExpressions(node, lower)));
  return startingWith(filling, result);
}

function startingWith(code: Body, script: Script): Script {
  const span = code[0]?.span;
  if (!span) return script;
  const start = script.handlers.find(({ event }) => event === "start");
  const starting = start ? [evaluate(call(start.symbol, start.context ?? [], span))] : [];
  const begin = newFunction({ name: "begin" }, span, () => [...code, ...starting]);
  return {
    ...script,
    functions: [...script.functions, begin],
    handlers: [{ event: "start", symbol: begin.symbol, span }, ...script.handlers.filter((each) => each !== start)],
  };
}

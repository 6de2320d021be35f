import { assign, binary, call, evaluate, literal, variable, when, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { mapExpressions, mapOperands, rewriteStatements } from "../../ir/traverse.js";
import { INT, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { constantValue } from "../fold.js";
import { mapFunctionBodies, type Script, type ScriptFunction, type ScriptVariable } from "../script.js";
import { coerce } from "../values.js";
import { newFunction, newGlobal } from "./locals.js";

/** Two functions that read and write one of some places by its index. Out of range, they give zero and do nothing. */
export function accessors(
  name: string,
  type: Type,
  places: readonly Expression[],
  span: Span,
): [get: ScriptFunction, set: ScriptFunction] {
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  const [index, value] = [
    { name: "index", type: INT },
    { name: "value", type },
  ];
  const is = (given: Expression | undefined, wanted: number): Expression =>
    binary("equal", given ?? literal(0, INT, span), literal(wanted, INT, span));
  return [
    newFunction({ name: `get${suffix}`, parameters: [index], result: type }, span, (at) => [
      ...places.map((place, wanted) =>
        when(is(at, wanted), [{ kind: "return", value: coerce(place, type) ?? zeroOf(type, span), span }]),
      ),
      { kind: "return", value: zeroOf(type, span), span },
    ]),
    newFunction({ name: `set${suffix}`, parameters: [index, value] }, span, (at, given = zeroOf(type, span)) =>
      places.map((place, wanted) =>
        when(is(at, wanted), [evaluate(assign(place, coerce(given, place.type) ?? place))]),
      ),
    ),
  ];
}

interface Scalars {
  readonly places: readonly Expression[];
  readonly get: FunctionSymbol;
  readonly set: FunctionSymbol;
}

/** Gives each element a variable of its own. Needs a linear script. */
export function lowerArrays(script: Script): Script {
  const arrays = new Map<VariableSymbol, Scalars>();
  const functions: ScriptFunction[] = [];
  const variables = script.variables.flatMap((declaration): ScriptVariable[] => {
    const { symbol, value, span, comments } = declaration;
    if (symbol.type.kind !== "array") return [declaration];
    const { element, length = 0 } = symbol.type;
    const own = Array.from({ length }, (_, index): ScriptVariable => ({
      ...newGlobal(`${symbol.name}_${index}`, element, span),
      value: (value?.kind === "array" ? value.elements[index] : undefined) ?? zeroOf(element, span),
      comments: index === 0 ? comments : undefined,
    }));
    const places = own.map((each) => variable(each.symbol, span));
    const [get, set] = accessors(symbol.name, element, places, span);
    functions.push(get, set);
    arrays.set(symbol, { places, get: get.symbol, set: set.symbol });
    return own;
  });

  const lower = (node: Expression): Expression => {
    const place = node.kind === "assign" ? node.target : node;
    const scalars =
      place.kind === "element" && place.array.kind === "variable" ? arrays.get(place.array.symbol) : undefined;
    if (!scalars || place.kind !== "element") return mapOperands(node, lower);
    const fixed = scalars.places[Number(constantValue(place.index))];
    if (node.kind !== "assign") return fixed ?? call(scalars.get, [lower(place.index)], node.span);
    return fixed
      ? assign(fixed, lower(node.value), node.span)
      : call(scalars.set, [lower(place.index), lower(node.value)], node.span);
  };
  const result = mapFunctionBodies(script, (body) => rewriteStatements(body, (node) => mapExpressions(node, lower)));
  return { ...result, variables, functions: [...result.functions, ...functions] };
}

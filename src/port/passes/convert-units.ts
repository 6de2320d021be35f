import { binary, call, literal, vectorLiteral } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { rewriteExpressions } from "../../ir/traverse.js";
import { FLOAT, VECTOR } from "../../ir/types.js";
import { conceptOf } from "../concepts.js";
import { constantValue, foldTop, tidyFloat } from "../fold.js";
import type { Quantity } from "../quantities.js";
import { mapFunctionBodies, type Script, type ScriptFunction } from "../script.js";
import { AXES, lengthFactor, mix, mixingOf, type Mixing, type Triple, type Units } from "../../engines/units.js";
import { newFunction } from "./locals.js";

/** The script goes on computing in its own units and axes. They change only where a value meets the engine. */
export function convertUnits(script: Script, source: Units, target: Units): Script {
  const helpers = new Map<string, ScriptFunction>();
  /** What the engine gave, before it was converted: passing it straight back needs no conversion at all. */
  const originals = new WeakMap<Expression, readonly [Quantity, Expression]>();

  const mixed = (value: Expression, mixing: Mixing, name: string, remark: string): Expression => {
    const { span } = value;
    const [constant, factor] = [constantValue(value), mixing[0]?.[1] ?? 1];
    if (constant) return vectorLiteral(Object.values(mix(constant as Triple, mixing)).map(tidyFloat), span);
    if (mixing.every(([axis, own], index) => axis === AXES[index] && own === factor))
      return times("scale", value, factor);
    const helper =
      helpers.get(name) ??
      newFunction(
        { name, parameters: [{ name: "v", type: VECTOR }], result: VECTOR, remark },
        span,
        (vector = value) => {
          const elements = mixing.map(([axis, own]) =>
            times("multiply", { kind: "component", vector, axis, type: FLOAT, span }, own),
          );
          return [{ kind: "return", value: { kind: "vector", elements, type: VECTOR, span }, span }];
        },
      );
    helpers.set(name, { ...helper, isHelper: true });
    return call(helper.symbol, [value], span);
  };
  const converted = (value: Expression, quantity: Quantity, toEngine: boolean): Expression => {
    const [from, to] = toEngine ? [source, target] : [target, source];
    const [own, original] = originals.get(value) ?? [];
    if (toEngine && original && own === quantity) return original;
    const mixing = mixingOf(quantity, from, to);
    const remark = `Converts ${quantity === "angles" ? "" : "a "}${quantity} ${toEngine ? "from the script's units and axes to the engine's" : "from the engine's units and axes to the script's"}.`;
    if (mixing) return mixed(value, mixing, `${quantity}${toEngine ? "ToEngine" : "FromEngine"}`, remark);
    return quantity === "length" ? times("multiply", value, lengthFactor(from, to)) : value;
  };

  const result = mapFunctionBodies(script, (body) =>
    rewriteExpressions(body, (node) => {
      const concept = conceptOf(node);
      if (!concept?.host || node.kind !== "intrinsic") return node;
      const inner = {
        ...node,
        arguments: node.arguments.map((argument, index) =>
          converted(argument, concept.quantities[index] ?? "void", true),
        ),
      };
      const outer = converted(inner, concept.resultQuantity, false);
      originals.set(outer, [concept.resultQuantity, inner]);
      return outer;
    }),
  );
  return { ...result, functions: [...result.functions, ...helpers.values()] };
}

function times(operator: "multiply" | "scale", value: Expression, factor: number): Expression {
  const { span } = value.kind === "binary" ? value.right : value;
  if (factor === -1) return { kind: "unary", operator: "negate", operand: value, type: value.type, span };
  return foldTop(binary(operator, value, literal(tidyFloat(factor), FLOAT, span)));
}

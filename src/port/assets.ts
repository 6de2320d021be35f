import type { Expression } from "../ir/expressions.js";
import type { VariableSymbol } from "../ir/symbols.js";
import { eachExpression, rewriteExpressions } from "../ir/traverse.js";
import { conceptOf } from "./concepts.js";
import { isAssetKind, type AssetKind } from "./quantities.js";
import { mapFunctionBodies, type Script } from "./script.js";

export interface Asset {
  readonly kind: AssetKind;
  readonly name: string;
  /** What the port calls it. */
  readonly mapped: string;
}

/** Finds the names that reach a concept as assets, directly or through variables and parameters, and maps them. */
export function mapAssets(
  script: Script,
  names: ReadonlyMap<string, string> | undefined,
): { script: Script; assets: Asset[] } {
  const sources = new Map<VariableSymbol, Expression[]>();
  const flows = (into: VariableSymbol | undefined, value: Expression | undefined): unknown =>
    into && value && sources.set(into, [...(sources.get(into) ?? []), value]);
  const uses: [AssetKind, Expression][] = script.variables.flatMap(({ asset, value }) =>
    asset && value ? [[asset, value]] : [],
  );
  script.variables.forEach(({ symbol, value }) => flows(symbol, value));
  for (const { body } of script.functions) {
    eachExpression(body, (node) => {
      const callee = node.kind === "startThread" ? node.callee : node;
      if (node.kind === "assign") flows(holderOf(node.target), node.value);
      if ("arguments" in node && (callee.kind === "call" || callee.kind === "functionValue"))
        node.arguments.forEach((value, index) => flows(callee.symbol.parameters[index], value));
      conceptOf(node)?.quantities.forEach(
        (quantity, index) =>
          node.kind === "intrinsic" &&
          isAssetKind(quantity) &&
          node.arguments[index] &&
          uses.push([quantity, node.arguments[index]]),
      );
    });
  }

  const kinds = new Map<string, AssetKind>();
  const seen = new Set<Expression>();
  for (const [kind, value] of uses) {
    if (seen.has(value)) continue;
    seen.add(value);
    if (value.kind === "literal" && typeof value.value === "string" && value.value !== "") kinds.set(value.value, kind);
    const holder = holderOf(value);
    for (const source of value.kind === "array" ? value.elements : ((holder && sources.get(holder)) ?? []))
      uses.push([kind, source]);
  }

  const mapped = (name: string): string => names?.get(name.toLowerCase()) ?? name;
  const rename = (node: Expression): Expression => {
    if (node.kind === "array") return { ...node, elements: node.elements.map(rename) };
    return node.kind === "literal" && typeof node.value === "string" && kinds.has(node.value)
      ? { ...node, value: mapped(node.value) }
      : node;
  };
  const variables = script.variables.map((declaration) => ({
    ...declaration,
    value: declaration.value && rename(declaration.value),
  }));
  return {
    script: { ...mapFunctionBodies(script, (body) => rewriteExpressions(body, rename)), variables },
    assets: [...kinds].map(([name, kind]) => ({ kind, name, mapped: mapped(name) })),
  };
}

function holderOf(place: Expression): VariableSymbol | undefined {
  return place.kind === "element" ? holderOf(place.array) : place.kind === "variable" ? place.symbol : undefined;
}

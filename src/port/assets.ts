import type { Expression } from "../ir/expressions.js";
import { eachExpression, operandsOf, rewriteExpressions } from "../ir/traverse.js";
import { conceptOf } from "./concepts.js";
import { isAssetKind, type AssetKind } from "./quantities.js";
import { mapFunctionBodies, type Script } from "./script.js";
import { ValueFlow } from "./value-flow.js";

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
  spelt: (name: string, kind: AssetKind) => string = (name) => name,
): { script: Script; assets: Asset[] } {
  const uses: [AssetKind, Expression][] = script.variables.flatMap(({ asset, value }) =>
    asset && value ? [[asset, value]] : [],
  );
  for (const { body } of script.functions) {
    eachExpression(body, (node) =>
      conceptOf(node)?.quantities.forEach((quantity, index) => {
        const argument = operandsOf(node)[index];
        if (argument && isAssetKind(quantity)) uses.push([quantity, argument]);
      }),
    );
  }
  const [flow, kinds] = [new ValueFlow(script), new Map<string, AssetKind>()];
  for (const [kind, value] of uses)
    for (const node of flow.ancestry(value))
      if (node.kind === "literal" && typeof node.value === "string" && node.value !== "") kinds.set(node.value, kind);

  const mapped = (name: string): string => names?.get(name.toLowerCase()) ?? spelt(name, kinds.get(name) ?? "template");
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
  const templates = script.templates && new Map([...script.templates].map(([name, traits]) => [mapped(name), traits]));
  return {
    script: { ...mapFunctionBodies(script, (body) => rewriteExpressions(body, rename)), variables, templates },
    assets: [...kinds].map(([name, kind]) => ({ kind, name, mapped: mapped(name) })),
  };
}

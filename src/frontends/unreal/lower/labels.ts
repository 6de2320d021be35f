import type { Label } from "../../../ir/symbols.js";
import type { Node } from "../syntax/parse.js";
import type { Scope } from "./scope.js";

/** The labels of some code, by name in lower case. */
export function labelsIn(scope: Scope, nodes: readonly Node[], labels = new Map<string, Label>()): Map<string, Label> {
  for (const node of nodes) {
    const name = node.rule === "Label" && node.children[0] ? scope.text(node.children[0]) : undefined;
    if (name && !labels.has(name.toLowerCase())) labels.set(name.toLowerCase(), { name });
    else if (node.rule !== "Simple") labelsIn(scope, node.children, labels);
  }
  return labels;
}

/** `Name`, `'Name'` or `('Name')`, in lower case. */
export function labelKey(scope: Scope, node: Node): string {
  return scope
    .text(node)
    .replace(/[()'\s]/g, "")
    .toLowerCase();
}

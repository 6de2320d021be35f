import { canComplete, hasEffects, holdsLabel } from "../../src/ir/effects.js";
import type { Statement } from "../../src/ir/statements.js";
import type { Label } from "../../src/ir/symbols.js";
import { bodiesOf, eachStatement, mapBodies, rewriteStatements } from "../../src/ir/traverse.js";
import { mapFunctionBodies, type Body, type Script } from "../../src/port/script.js";

/** What a jump to each label comes to, where the label is followed by no work of its own. */
function findShortcuts(body: Body, after: Statement | undefined, found: Map<Label, Statement>): void {
  const code = body.filter(({ kind }) => kind !== "declare" && kind !== "empty");
  code.forEach((node, index) => {
    const next = code[index + 1] ?? after;
    if (node.kind === "label" && next?.kind === "label")
      found.set(node.label, { ...next, kind: "goto", target: next.label });
    else if (node.kind === "label" && (next?.kind === "goto" || next?.kind === "return")) found.set(node.label, next);
    for (const inner of bodiesOf(node)) findShortcuts(inner, node.kind === "if" ? next : undefined, found);
  });
}

/** `if (x) return; return;` */
function choosesNothing(node: Statement, next: Statement | undefined): boolean {
  if (node.kind !== "if" || node.comments || node.otherwise.length > 0 || hasEffects(node.condition)) return false;
  const [first] = node.then;
  return first?.kind === "goto"
    ? next?.kind === "goto" && next.target === first.target
    : first?.kind === "return" && next?.kind === "return";
}

/** Drops the labels that nothing leads to, the jumps to the next line, and the jumps that cannot be reached. */
function pruned(body: Body, isWanted: (label: Label) => boolean): Statement[] {
  const kept = body
    .map((node): Statement => (node.kind === "label" && !isWanted(node.label) ? { ...node, kind: "empty" } : node))
    .filter(({ kind, comments }) => kind !== "empty" || comments);
  let isReached = true;
  return kept.flatMap((node, index) => {
    const next = kept[index + 1];
    if (choosesNothing(node, next)) return [];
    const isJump = node.kind === "goto" || node.kind === "return";
    if (
      isJump &&
      !node.comments &&
      (!isReached || (node.kind === "goto" && next?.kind === "label" && next.label === node.target))
    )
      return [];
    if (isReached || holdsLabel(node)) isReached = canComplete([node]);
    return mapBodies(node, (inner) => pruned(inner, isWanted));
  });
}

function withoutIdleLabels(script: Script): Script {
  const targets = new Set<Label>();
  for (const { body } of script.functions)
    eachStatement(body, (node) => node.kind === "goto" && targets.add(node.target));
  return mapFunctionBodies(script, (body) => pruned(body, (label) => targets.has(label)));
}

/** Sends each `goto` straight to where it ends up, since every label takes one of the cog's slots. */
export function shortenJumps(script: Script): Script {
  const shortcuts = new Map<Label, Statement>();
  for (const { body, span } of script.functions) findShortcuts(body, { kind: "return", span }, shortcuts);
  const followed = (node: Statement, seen: readonly Label[]): Statement => {
    const next = node.kind === "goto" && !seen.includes(node.target) && shortcuts.get(node.target);
    return next ? followed({ ...next, span: node.span, comments: node.comments }, [...seen, node.target]) : node;
  };
  const direct = mapFunctionBodies(script, (body) => rewriteStatements(body, (node) => followed(node, [])));
  // A jump that the first round drops may have been the last one to its label.
  return withoutIdleLabels(withoutIdleLabels(direct));
}

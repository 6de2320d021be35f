import type { FunctionDeclaration, Module } from "../ir/declarations.js";
import { canComplete, intrinsicOf, suspends } from "../ir/effects.js";
import type { Expression } from "../ir/expressions.js";
import type { Loop, Statement } from "../ir/statements.js";
import type { VariableSymbol } from "../ir/symbols.js";
import {
  bodiesOf,
  contains,
  eachExpression,
  eachStatement,
  eachSubexpression,
  expressionsOf,
  functionsOf,
} from "../ir/traverse.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { textOf } from "../source/source-file.js";

/** The checks that are the same in every language, made on the IR. */
export function lintFlow(module: Module, diagnostics: Diagnostics): void {
  for (const owner of functionsOf(module)) {
    const { body = [] } = owner;
    checkReach(body, diagnostics);
    checkLocals(owner, diagnostics);
    eachStatement(body, (node) => {
      if (node.kind === "loop" && isEndless(node))
        diagnostics.warning(
          "endless-loop",
          node.span,
          "this loop never waits, and nothing in it can end it, so the game would hang",
        );
      for (const inner of bodiesOf(node)) checkReach(inner, diagnostics);
    });
  }
}

function checkReach(body: readonly Statement[], diagnostics: Diagnostics): void {
  const last = body.findIndex((node) => !canComplete([node]));
  // A `break` or `return` for good measure is a habit, and no mistake. What a front end adds comes from no later text.
  const dead =
    last < 0
      ? undefined
      : body.slice(last + 1).find(({ kind }) => kind !== "empty" && kind !== "break" && kind !== "return");
  const end = body[last]?.span;
  if (dead && end && dead.span.file === end.file && dead.span.start >= end.end && body[last]?.kind !== "loop") {
    diagnostics.warning("unreachable", dead.span, "nothing leads to this code");
  }
}

function checkLocals({ body = [] }: FunctionDeclaration, diagnostics: Diagnostics): void {
  const used = new Set<VariableSymbol>();
  eachExpression(body, (node) => node.kind === "variable" && used.add(node.symbol));
  eachStatement(body, (node) => {
    // A local that the front end made up is not in the text.
    if (node.kind !== "declare" || used.has(node.symbol) || !textOf(node.span).includes(node.symbol.name)) return;
    diagnostics.warning("unused", node.span, `\`${node.symbol.name}\` is never used`);
  });
}

function isEndless({ condition, step, body, label }: Loop): boolean {
  const parts: Expression[] = [condition ?? [], step ?? []].flat();
  const inner = new Set([label]);
  let leaves = false;
  eachStatement(body, (node) => {
    parts.push(...expressionsOf(node));
    if ("label" in node) inner.add(node.label);
    leaves ||=
      node.kind === "return" ||
      ((node.kind === "break" || node.kind === "continue") &&
        (!inner.has(node.target) || (node.kind === "break" && node.target === label)));
  });
  const mayLeave = (node: Expression): boolean =>
    suspends(node) || node.kind === "invoke" || ["leave", "gotoState"].includes(intrinsicOf(node)?.operation ?? "");
  if (leaves || parts.some((part) => contains(part, mayLeave))) return false;
  const runsOtherCode = parts.some((part) => contains(part, ({ kind }) => kind === "call" || kind === "startThread"));
  if (!condition || !contains(condition, ({ kind }) => kind !== "literal" && kind !== "convert"))
    return (
      !runsOtherCode && (!condition || contains(condition, (node) => node.kind === "literal" && Boolean(node.value)))
    );

  // The test can change only if the loop assigns what it reads, or if it asks the engine.
  const tested = new Set<unknown>();
  eachSubexpression(condition, (node) => "symbol" in node && tested.add(node.symbol));
  const asksEngine = contains(condition, (node) => node.kind === "intrinsic" || node.kind === "element");
  const readsFields =
    contains(condition, ({ kind }) => kind === "member") &&
    parts.some((part) =>
      contains(
        part,
        (node) => intrinsicOf(node)?.effect === "writes" && !/^print/i.test(intrinsicOf(node)?.name ?? ""),
      ),
    );
  const assigns = (node: Expression): boolean =>
    (node.kind === "assign" || node.kind === "reference") &&
    contains(node.target, (part) => part.kind === "element" || ("symbol" in part && tested.has(part.symbol)));
  let iterates = false;
  eachStatement(body, ({ kind }) => (iterates ||= kind === "forEach"));
  return !asksEngine && !readsFields && !runsOtherCode && !iterates && !parts.some((part) => contains(part, assigns));
}

import { evaluate } from "../../ir/build.js";
import { intrinsicOf, suspends } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Loop } from "../../ir/statements.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { contains, eachExpression, eachStatement, eachSubexpression, rewriteStatements } from "../../ir/traverse.js";
import { concept, TO_DO } from "../concepts.js";
import type { Ledger } from "../ledger.js";
import { mapFunctionBodies, type Body, type Script } from "../script.js";
import { sequence } from "../values.js";
import { markWaiting } from "./call-graph.js";

/** What is left to do by hand may be a loop's only wait, or its only way out. Such a loop would hang the game. */
export function yieldStuckLoops(script: Script, ledger: Ledger): Script {
  markWaiting(script);
  return mapFunctionBodies(script, (body) =>
    rewriteStatements(body, (node) => {
      if (node.kind !== "loop" || !isStuck(node)) return node;
      ledger.carry(node.span, "language", "loop", [
        "it waits a frame in each turn, as it might never end without what is left to do by hand",
      ]);
      const wait = concept("waitFrame", [], node.span);
      return node.testsLast
        ? { ...node, body: [...node.body, evaluate(wait)] }
        : { ...node, step: node.step ? sequence(node.step, wait) : wait };
    }),
  );
}

function isToDo(node: Expression): boolean {
  return intrinsicOf(node) === TO_DO;
}

function isStuck(loop: Loop): boolean {
  const turn: Expression[] = [];
  eachExpression([{ ...loop, start: undefined }], (node) => turn.push(node));
  if (!turn.some(isToDo) || turn.some(suspends)) return false;
  const tested = new Set<VariableSymbol>();
  for (const test of exitTests(loop))
    eachSubexpression(test, (node) => node.kind === "variable" && tested.add(node.symbol));
  return !turn.some(
    (node) =>
      node.kind === "assign" &&
      contains(node.target, (part) => part.kind === "variable" && tested.has(part.symbol)) &&
      !contains(node.value, isToDo),
  );
}

function exitTests({ condition, body }: Loop): Expression[] {
  const leaves = (branch: Body): boolean => branch.some(({ kind }) => kind === "break" || kind === "return");
  const tests = condition ? [condition] : [];
  eachStatement(
    body,
    (node) => node.kind === "if" && (leaves(node.then) || leaves(node.otherwise)) && tests.push(node.condition),
  );
  return tests;
}

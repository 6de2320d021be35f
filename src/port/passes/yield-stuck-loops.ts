import { evaluate } from "../../ir/build.js";
import { intrinsicOf, suspends } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Loop } from "../../ir/statements.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { contains, eachExpression, eachStatement, eachSubexpression, rewriteStatements } from "../../ir/traverse.js";
import { concept, conceptOf, TO_DO } from "../concepts.js";
import type { Ledger } from "../ledger.js";
import { mapFunctionBodies, type Body, type Script } from "../script.js";
import { sequence } from "../values.js";
import { functionsReaching, markWaiting } from "./call-graph.js";

/** What is left to do by hand may be a loop's only wait, or its only way out. Such a loop would hang the game. */
export function yieldStuckLoops(script: Script, ledger: Ledger): Script {
  return yielding(script, ledger, isToDo, "it might never end without what is left to do by hand");
}

/** For a target where what is removed is still there until the script waits. */
export function yieldForRemovals(script: Script, ledger: Ledger): Script {
  const removers = functionsReaching(script, (node) => conceptOf(node)?.name === "remove");
  const removes = (node: Expression, loop: Loop): boolean =>
    (conceptOf(node)?.name === "remove" || (node.kind === "call" && removers.has(node.symbol))) &&
    exitTests(loop).some((test) => contains(test, (part) => conceptOf(part)?.name === "exists"));
  return yielding(script, ledger, removes, "what it removes is not gone before that");
}

type Obstacle = (node: Expression, loop: Loop) => boolean;

function yielding(script: Script, ledger: Ledger, isObstacle: Obstacle, reason: string): Script {
  markWaiting(script);
  return mapFunctionBodies(script, (body) =>
    rewriteStatements(body, (node) => {
      if (node.kind !== "loop" || !isStuck(node, isObstacle)) return node;
      ledger.carry(node.span, "language", "loop", [`it waits a frame in each turn, as ${reason}`]);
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

function isStuck(loop: Loop, isObstacle: Obstacle): boolean {
  const turn: Expression[] = [];
  eachExpression([{ ...loop, start: undefined }], (node) => turn.push(node));
  if (!turn.some((node) => isObstacle(node, loop)) || turn.some(suspends)) return false;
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

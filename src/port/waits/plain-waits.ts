import { assign, evaluate, variable } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { eachStatement, operandsOf, rewriteStatements } from "../../ir/traverse.js";
import { VOID } from "../../ir/types.js";
import { conceptOf, watchesThread } from "../concepts.js";
import { calleesOf, withoutUnused, withSymbols } from "../passes/call-graph.js";
import { Interference } from "../passes/interference.js";
import { newGlobal, NewLocals } from "../passes/locals.js";
import {
  mapFunctionBodies,
  uses,
  type Body,
  type Script,
  type ScriptFunction,
  type ScriptVariable,
} from "../script.js";
import { codeOf, inPlaceOf, tidyBody } from "../simplify/control.js";
import { asBlock, sizeOf } from "../simplify/inline.js";
import { waitIn } from "./pauses.js";

/** Calling a function that waits costs about this many nodes more than waiting does. */
const SMALL = 12;

function isSmallWait({ body, isAuthors }: ScriptFunction): boolean {
  const kinds: string[] = [];
  eachStatement(body, (node) => kinds.push(...[waitIn(node)?.kind ?? []].flat()));
  return !isAuthors && kinds.join() === "intrinsic" && sizeOf(body) <= SMALL;
}

function placeOf(node: Statement): ReturnType<typeof waitIn> {
  return node.kind === "evaluate" && node.expression.kind === "assign" ? node.expression.target : undefined;
}

/** Writes out the helpers that only wait for something, such as the end of a move. Needs a linear script. */
export function withSmallWaitsInPlace(script: Script): Script {
  const small = new Map(script.functions.filter(isSmallWait).map((owner) => [owner.symbol, owner]));
  const interference = new Interference(script);
  const written = mapFunctionBodies(script, (body) => {
    const locals = new NewLocals();
    const code = rewriteStatements(body, (node) => {
      const made = waitIn(node);
      const callee = made?.kind === "call" ? small.get(made.symbol) : undefined;
      if (!callee || made?.kind !== "call") return node;
      const block = asBlock(callee, made, placeOf(node), locals, (global) => !interference.isWritten(global));
      return inPlaceOf(
        node,
        rewriteStatements(tidyBody([block]), (each) => ({ ...each, span: node.span })),
      );
    });
    return locals.atTopOf(code);
  });
  return withoutUnused(written);
}

/** A function that waits leaves its result in a global, where its caller reads it at once. Needs a linear script. */
export function withoutAwaitedResults(script: Script): Script {
  const results = new Map<FunctionSymbol, ScriptVariable>();
  for (const { symbol, span } of script.functions)
    if (symbol.waits && symbol.result.kind !== "void")
      results.set(symbol, newGlobal(`${symbol.name}Result`, symbol.result, span));
  const passing = mapFunctionBodies(script, (body, { symbol }) =>
    rewriteStatements(body, (node) => {
      const { span } = node;
      const own = results.get(symbol)?.symbol;
      if (node.kind === "return" && node.value && own)
        return inPlaceOf(node, [evaluate(assign(variable(own, span), node.value)), { kind: "return", span }]);
      const [made, place] = [waitIn(node), placeOf(node)];
      const result = made?.kind === "call" ? results.get(made.symbol)?.symbol : undefined;
      if (!made || !result) return node;
      const taking = place ? [evaluate(assign(place, variable(result, span)))] : [];
      return inPlaceOf(node, [evaluate({ ...made, type: VOID }), ...taking]);
    }),
  );
  return withSymbols(
    { ...passing, variables: [...script.variables, ...results.values()] },
    new Map([...results.keys()].map((symbol) => [symbol, { ...symbol, result: VOID }])),
  );
}

/** A pause at the very end of a thread keeps nobody waiting, and here it would cost a timer. */
export function withoutLastPauses(script: Script): Script {
  if (uses(script, watchesThread).length > 0) return script;
  const awaited = new Set(script.functions.flatMap((owner) => [...calleesOf(owner)]));
  const shortened = (body: Body): Body => {
    const last = codeOf(body).at(-1);
    const isIdle =
      last?.kind === "evaluate" && isPause(last.expression) && !operandsOf(last.expression).some(hasEffects);
    return isIdle ? shortened(body.flatMap((node) => (node === last ? inPlaceOf(node, []) : node))) : body;
  };
  return mapFunctionBodies(script, (body, { symbol }) => (awaited.has(symbol) ? body : shortened(body)));
}

function isPause(node: Expression): boolean {
  return /^wait(Frame)?$/.test(conceptOf(node)?.name ?? "");
}

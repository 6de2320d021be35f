import { assign, evaluate, variable, zeroOf } from "../../ir/build.js";
import { suspends } from "../../ir/effects.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, mapBodies, rewriteExpressions, rewriteStatements } from "../../ir/traverse.js";
import { withoutUnused, withSymbols } from "../passes/call-graph.js";
import { Liveness } from "../passes/liveness.js";
import { newFunction, newGlobal, NewLocals } from "../passes/locals.js";
import type { Body, Script, ScriptFunction, ScriptVariable } from "../script.js";
import { codeOf, inPlaceOf } from "../simplify/control.js";
import { asBlock, sizeOf } from "../simplify/inline.js";
import { startThread } from "../values.js";
import { waitIn } from "./pauses.js";

/** How many nodes the copies of functions that wait may add, beyond a share of the script's own. */
const [SPARE_NODES, SPARE_SHARE] = [150, 0.25];

export interface StateCode {
  readonly script: Script;
  /** These alone wait. They have no parameters or locals, call nothing that waits, and are only started. */
  readonly states: ReadonlySet<FunctionSymbol>;
}

/**
 * For a target that waits only in the code of a state. A function runs as it is up to the statement that holds its
 * first wait, and hands the rest to a state, in which the functions that wait are written out. Undefined if that
 * would take too many copies. Needs a linear script whose waiting functions are marked.
 */
export function asStateCode(script: Script): StateCode | undefined {
  const owners = new Map(script.functions.map((owner) => [owner.symbol, owner]));
  const sizeOfAll = (functions: readonly ScriptFunction[]): number =>
    functions.reduce((sum, { body }) => sum + sizeOf(body), 0);
  const limit = SPARE_NODES + sizeOfAll(script.functions) * (1 + SPARE_SHARE);
  const [variables, states]: [ScriptVariable[], Set<FunctionSymbol>] = [[], new Set()];
  let written = 0;

  const writtenOut = (body: Body, locals: NewLocals): Body =>
    body.flatMap((node) => {
      const made = waitIn(node);
      const callee = made?.kind === "call" ? owners.get(made.symbol) : undefined;
      if (!callee || made?.kind !== "call") return mapBodies(node, (inner) => writtenOut(inner, locals));
      written += sizeOf(callee.body) + 1;
      if (written > limit) return node;
      const place = node.kind === "evaluate" && node.expression.kind === "assign" ? node.expression.target : undefined;
      return inPlaceOf(node, writtenOut([asBlock(callee, made, place, locals)], locals));
    });

  const split = (owner: ScriptFunction): ScriptFunction[] => {
    const made: ScriptFunction[] = [];
    const globals = new Map<VariableSymbol, VariableSymbol>();
    const globalFor = (own: VariableSymbol): VariableSymbol => {
      const known = globals.get(own);
      if (known) return known;
      const declaration = newGlobal(own.name, own.type, owner.span);
      variables.push(declaration);
      globals.set(own, declaration.symbol);
      return declaration.symbol;
    };
    const handOver = (rest: Body): Body => {
      const { span } = rest[0] ?? owner;
      const live = [...new Liveness(rest).atStart];
      const code = rewriteExpressions(writtenOut(withoutResults(rest), new NewLocals()), (node) =>
        node.kind === "variable" && node.symbol.storage !== "global"
          ? variable(globalFor(node.symbol), node.span)
          : node,
      );
      const state = newFunction({ name: `${owner.symbol.name}Running`, waits: true }, span, () => code);
      made.push({ ...state, isAuthors: owner.isAuthors });
      states.add(state.symbol);
      const passing = live.map((own) => assign(variable(globalFor(own), span), variable(own, span)));
      return [...passing, startThread(state.symbol, [], span)].map(evaluate);
    };
    const upToWait = (body: Body): Body => {
      const index = body.findIndex(holdsWait);
      const node = body[index];
      if (!node) return body;
      const rest = body.slice(index + 1);
      const isLast = codeOf(rest).every((each) => each.kind === "return");
      if (isLast && node.kind === "evaluate" && node.expression.kind === "call") return body;
      if (node.kind === "if" && isLast) return body.with(index, mapBodies(node, upToWait));
      return [...body.slice(0, index), ...handOver(body.slice(index)), ...resultOf(owner)];
    };
    return [{ ...owner, body: upToWait(owner.body) }, ...made];
  };

  const pieces = script.functions.flatMap((owner) => (owner.symbol.waits ? split(owner) : owner));
  const settled = new Map(
    script.functions.map(({ symbol }) => [symbol, symbol.waits ? { ...symbol, waits: false } : symbol]),
  );
  const result = withoutUnused(
    withSymbols({ ...script, functions: pieces, variables: [...script.variables, ...variables] }, settled),
  );
  return written > limit || sizeOfAll(result.functions) > limit ? undefined : { script: result, states };
}

/** No thread takes the result of a function that has handed over. */
function resultOf({ symbol: { result }, span }: ScriptFunction): Body {
  return result.kind === "void" ? [] : [{ kind: "return", value: zeroOf(result, span), span }];
}

function withoutResults(body: Body): Body {
  return rewriteStatements(body, (node) =>
    node.kind === "return" && node.value ? [evaluate(node.value), { ...node, value: undefined }] : node,
  );
}

function holdsWait(node: Statement): boolean {
  let found = false;
  eachExpression([node], (part) => (found ||= suspends(part)));
  return found;
}

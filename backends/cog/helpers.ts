import { call } from "../../src/ir/build.js";
import type { Expression } from "../../src/ir/expressions.js";
import { newFunction } from "../../src/port/passes/locals.js";
import type { RecipeTable } from "../../src/port/recipes/table.js";
import { mapFunctionBodies, type Body, type Script } from "../../src/port/script.js";
import type { Span } from "../../src/source/source-file.js";

/** A call of one of the rules that only `prepare` uses. */
export interface Helper {
  (name: string, args: readonly Expression[], span: Span): Expression;
  /** Some are only in some of the games. */
  has(name: string): boolean;
}

export function helperOf(methods: RecipeTable): Helper {
  const calling = (name: string, args: readonly Expression[], span: Span): Expression => {
    const rule = methods.helper(name);
    if (!rule) throw new Error(`COG has no rule ${name}`);
    return call(rule.symbol, args, span);
  };
  return Object.assign(calling, { has: (name: string) => methods.helper(name) !== undefined });
}

/** Runs the statements before anything else in the script. */
export function startingWith(script: Script, opening: Body): Script {
  const [span, start] = [opening[0]?.span, script.handlers.find(({ event }) => event === "start")];
  if (!span) return script;
  if (start)
    return mapFunctionBodies(script, (body, { symbol }) => {
      const declared = body.filter(({ kind }) => kind === "declare");
      return symbol === start.symbol ? [...declared, ...opening, ...body.slice(declared.length)] : body;
    });
  const setUp = newFunction({ name: "setUp" }, span, () => opening);
  const handlers = [{ event: "start", symbol: setUp.symbol, span } as const, ...script.handlers];
  return { ...script, functions: [...script.functions, setUp], handlers };
}

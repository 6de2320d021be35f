import { call } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Span } from "../../source/source-file.js";
import type { Methods } from "../methods.js";
import type { Rule } from "../recipes/rule.js";
import { RecipeTable } from "../recipes/table.js";
import recipes from "../recipes/threads/recipes.generated.js";

/** The bookkeeping of threads in a target that has none. */
export const BOOKKEEPING: RecipeTable = RecipeTable.of(recipes);

export function ruleNamed(name: string, methods?: Methods): Rule {
  const rule = methods ? methods.find(name) : BOOKKEEPING.helper(name);
  if (!rule) throw new Error(`there is no rule ${name}`);
  return rule;
}

/** A use of the target's rule, or without `methods` of the bookkeeping's. It has yet to be expanded. */
export function useOf(name: string, args: readonly Expression[], span: Span, methods?: Methods): Expression {
  return call(ruleNamed(name, methods).symbol, args, span);
}

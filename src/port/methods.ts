import { literal } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { eachExpression, mapOperands } from "../ir/traverse.js";
import { BOOL } from "../ir/types.js";
import { conceptOf, SORT_TESTS } from "./concepts.js";
import { constantValue, type Constants } from "./fold.js";
import { FALLBACKS } from "./recipes/fallbacks.js";
import { RULES, type Rule } from "./recipes/rule.js";
import type { RecipeTable } from "./recipes/table.js";
import type { Target } from "./target.js";

/** The passes deal with these themselves in a target without threads. */
export const THREAD_CONCEPTS: ReadonlySet<string> = new Set(["wait", "waitFrame", "join", "stopThread"]);

/** A pass answers these from the cast, in a target that has no method. Each has the names of its parameters. */
export const CAST_CONCEPTS: Readonly<Record<string, readonly string[]>> = {
  zoneOf: ["thing"],
  nextInZone: ["zone", "after"],
  nextNear: ["place", "radius", "after"],
  goHome: ["thing"],
};

/** The target's sorts of the entities that an expression may be. */
export type SortsOf = (entity: Expression) => readonly string[];

/** The answer of an `is` or a `mayBe`, and any other node as it is. Until the sorts are known, each may hold. */
export function settleSortTest(node: Expression, sortsOf: SortsOf | undefined): Expression {
  if (node.kind !== "intrinsic" || (node.intrinsic !== SORT_TESTS.is && node.intrinsic !== SORT_TESTS.mayBe))
    return node;
  const [entity, list] = node.arguments;
  const wanted = String(list && constantValue(list)).split(" ");
  const matches = entity && sortsOf?.(entity).map((sort) => wanted.includes(sort));
  const holds = node.intrinsic === SORT_TESTS.is ? !matches?.includes(false) : (matches?.includes(true) ?? true);
  return literal(holds, BOOL, node.span);
}

/** Whether the rule's guard is known to hold of the arguments. */
export function admits(
  { guard, symbol }: Rule,
  args: readonly Expression[],
  constants?: Constants,
  sortsOf?: SortsOf,
): boolean {
  if (!guard) return true;
  const applied = (node: Expression): Expression =>
    (node.kind === "variable" ? args[symbol.parameters.indexOf(node.symbol)] : undefined) ??
    settleSortTest(mapOperands(node, applied), sortsOf);
  return Boolean(constantValue(applied(guard), constants));
}

/** The rule that an operator would have in a target's table, such as `int_divide`. */
export function operatorName(node: Expression): string | undefined {
  switch (node.kind) {
    case "binary":
      return `${node.left.type.kind}_${node.operator}`;
    case "unary":
      return `${node.operand.type.kind}_${node.operator}`;
    case "convert":
      return `${node.value.type.kind}_to_${node.type.kind}`;
    case "component":
      return `vector_${node.axis}`;
    case "vector":
      return node.elements.every(({ kind }) => kind === "literal") ? undefined : "vector_make";
    default:
      return undefined;
  }
}

/** Knows how a target does each concept, if it can, and with what caveats. */
export class Methods {
  readonly target: Target;
  readonly #tables: readonly RecipeTable[];
  readonly #assessed = new Map<Rule, readonly string[] | undefined>();

  constructor(target: Target, ...preferred: RecipeTable[]) {
    this.target = target;
    this.#tables = [...preferred, ...target.methods, FALLBACKS];
  }

  /** The first rule that fits the arguments and that needs nothing which the target lacks. */
  find(name: string, args: readonly Expression[] = [], sortsOf?: SortsOf): Rule | undefined {
    for (const table of this.#tables) {
      const rule = table.rules(name).find((each) => admits(each, args, undefined, sortsOf) && this.caveatsOf(each));
      if (rule) return rule;
    }
    return undefined;
  }

  /** Undefined if the target cannot do the concept. */
  caveatsOfConcept(name: string, args: readonly Expression[] = []): readonly string[] | undefined {
    if (
      name === "metres" ||
      this.target.prepares?.includes(name) ||
      (THREAD_CONCEPTS.has(name) && !this.target.features.threads)
    )
      return [];
    const rule = this.find(name, args);
    if (!rule && name in CAST_CONCEPTS) return ["only the entities that the script names are known"];
    // Where entities have no names, one that is named in the script comes from the level.
    if (!rule && name === "findEntity" && args[0]?.kind === "literal") return [];
    return rule && this.caveatsOf(rule);
  }

  /** What is sure to hold of a use of the rule. Where it is a formula, its concepts add theirs as they are replaced. */
  ownCaveatsOf(rule: Rule): readonly string[] {
    if (!rule.formula) return this.caveatsOf(rule) ?? [];
    return rule.caveat ? [rule.caveat] : [];
  }

  /** `prepare` sees the rules of a script's own engine, and not those that come in after it. */
  #lacks(operator: string, rule: Rule): boolean {
    const isLater = (): boolean => this.#tables.some((table) => table.rules(rule.symbol.name).includes(rule));
    return Boolean(this.target.lacks?.includes(operator)) && (!this.target.prepares?.includes(operator) || isLater());
  }

  /** Those of the rule and of all that it uses; undefined if the target cannot do some of that. */
  caveatsOf(rule: Rule): readonly string[] | undefined {
    if (this.#assessed.has(rule)) return this.#assessed.get(rule);
    // Two fallbacks may be defined by each other, and then neither helps.
    this.#assessed.set(rule, undefined);
    const parts: (readonly string[] | undefined)[] = [rule.caveat ? [rule.caveat] : []];
    eachExpression(rule.body, (node) => {
      const inner = node.kind === "call" || node.kind === "functionValue" ? RULES.get(node.symbol) : undefined;
      if (inner) parts.push(this.caveatsOf(inner));
      else if (node.kind === "intrinsic" && conceptOf(node))
        parts.push(this.caveatsOfConcept(node.intrinsic.name, node.arguments));
      else if (this.#lacks(operatorName(node) ?? "", rule) && constantValue(node) === undefined) parts.push(undefined);
    });
    const caveats = parts.includes(undefined) ? undefined : [...new Set(parts.flatMap((part) => part ?? []))];
    this.#assessed.set(rule, caveats);
    return caveats;
  }
}

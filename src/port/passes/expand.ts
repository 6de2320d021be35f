import { assign, literal } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import {
  contains,
  eachSubexpression,
  mapExpressions,
  mapOperands,
  operandsOf,
  rewriteStatements,
} from "../../ir/traverse.js";
import { BOOL, FLOAT, isNumeric } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { awaitOf } from "../awaits/await.js";
import { ownWaitFor } from "../awaits/index.js";
import { Bounds } from "../bounds.js";
import { conceptOf } from "../concepts.js";
import { EntityFlow } from "../entity-flow.js";
import { constantValue, fold, foldTop } from "../fold.js";
import type { Ledger } from "../ledger.js";
import { operatorName, settleSortTest, THREAD_CONCEPTS, type Methods, type SortsOf } from "../methods.js";
import { isEntity } from "../quantities.js";
import { RULES, TABLE_VARIABLES, type Rule } from "../recipes/rule.js";
import type { Script, ScriptFunction } from "../script.js";
import { areAlike, simplified } from "../simplify/algebra.js";
import type { Units } from "../../engines/units.js";
import { placeholder, sequence } from "../values.js";
import { lastingEntities } from "./lasting-entities.js";
import { NewLocals } from "./locals.js";

const CASTS: Partial<Record<string, string>> = { isCharacter: "asCharacter", isPlayer: "asPlayer" };

export interface Expansion {
  /** What `metres` converts to. */
  readonly units: Units;
  readonly methods: Methods | undefined;
  /** Only the calls of rules are replaced, and concepts and operators stay. */
  readonly keepsConcepts?: boolean;
  readonly ledger: Ledger;
}

/** Writes formulas in place, and brings in the helper functions and variables that the script comes to use. */
export function expand(script: Script, expansion: Expansion): Script {
  return new Expander(script, expansion).run();
}

class Expander {
  readonly #script: Script;
  readonly #expansion: Expansion;
  readonly #functions: ScriptFunction[];
  readonly #known: Set<FunctionSymbol | VariableSymbol>;
  readonly #variables: Script["variables"][number][];
  /** An operator's own rule may use the operator. */
  readonly #expanding = new Set<string>();
  readonly #flow: EntityFlow | undefined;
  readonly #lasting: ReadonlySet<VariableSymbol>;
  /** Only a whole script tells them, and scripts are linked once they are in concepts. */
  readonly #bounds: Bounds | undefined;
  #locals = new NewLocals();

  constructor(script: Script, expansion: Expansion) {
    this.#script = script;
    this.#expansion = expansion;
    this.#flow = script.cast && new EntityFlow(script, script.cast.setting);
    this.#lasting = lastingEntities(script);
    this.#bounds = expansion.keepsConcepts ? undefined : new Bounds(script);
    this.#functions = [...script.functions];
    this.#variables = [...script.variables];
    this.#known = new Set([...script.functions, ...script.variables].map(({ symbol }) => symbol));
  }

  run(): Script {
    const functions: ScriptFunction[] = [];
    // The list grows as helpers are met.
    for (const owner of this.#functions) {
      this.#locals = new NewLocals();
      const body = rewriteStatements(owner.body, (node) =>
        node.kind === "declare" ? node : mapExpressions(node, (part) => this.#deep(part)),
      );
      functions.push({ ...owner, body: this.#locals.atTopOf(body) });
    }
    return { ...this.#script, functions, variables: this.#variables };
  }

  #deep(node: Expression): Expression {
    const inner = mapOperands(node, (operand) => this.#deep(operand));
    const cast = this.#castRuleFor(node, inner);
    if (cast) return this.#standingFor(node, this.#apply(cast, operandsOf(inner).slice(1, 2), node.span));
    if (inner.kind === "convert" && inner.value.kind === "literal" && isNumeric(inner.type)) return foldTop(inner);
    return this.#standingFor(node, this.#one(inner));
  }

  /** `isCharacter(e) ? e : none` takes five lines at each use, unless the test has come down to a simple one. */
  #castRuleFor(node: Expression, expanded: Expression): Rule | undefined {
    const { methods, keepsConcepts } = this.#expansion;
    if (node.kind !== "conditional" || keepsConcepts || !methods?.target.features.functions) return undefined;
    const [name, [subject]] = [CASTS[conceptOf(node.condition)?.name ?? ""], operandsOf(node.condition)];
    const isCast = subject && areAlike(subject, node.then) && node.otherwise.kind === "literal";
    return name && isCast && expanded.kind === "conditional" && expanded.condition.kind === "binary"
      ? methods.find(name)
      : undefined;
  }

  #standingFor(original: Expression, made: Expression): Expression {
    if (made !== original && isEntity(original.type)) this.#flow?.inherit(made, original);
    if (isNumeric(original.type)) this.#bounds?.inherit(made, original);
    return made;
  }

  readonly #sortsOf: SortsOf = (entity) =>
    [...(this.#flow?.of(entity) ?? [])].map((each) => {
      const role = typeof each === "string" ? each : (this.#script.cast?.roles.get(each) ?? "unknown");
      return this.#expansion.methods?.target.sortOf?.(role) ?? "";
    });

  /** A node whose operands are done. */
  #one(node: Expression): Expression {
    const { methods, keepsConcepts, units, ledger } = this.#expansion;
    const { span } = node;
    const declaration = node.kind === "variable" ? TABLE_VARIABLES.get(node.symbol) : undefined;
    if (declaration && this.#isNew(declaration.symbol)) this.#variables.push({ ...declaration, isHelper: true });
    const own = node.kind === "call" || node.kind === "functionValue" ? RULES.get(node.symbol) : undefined;
    if (own && node.kind === "call") return this.#apply(own, node.arguments, span);
    if (own) {
      this.#noteCaveats(own, span);
      this.#include(own, span);
    }

    const awaited = keepsConcepts ? undefined : awaitOf(node);
    const ownWait = awaited && ownWaitFor(awaited, methods);
    if (ownWait) return this.#apply(ownWait, [awaited.subject], span);

    const concept = conceptOf(node)?.name;
    const args = operandsOf(node);
    if (concept === "metres" && args[0]) {
      return fold({
        kind: "binary",
        operator: "multiply",
        left: args[0],
        right: literal(1 / units.metresPerUnit, FLOAT, span),
        type: FLOAT,
        span,
      });
    }
    const name = concept ?? operatorName(node);
    if (!methods || keepsConcepts || !name || this.#expanding.has(name)) return settleSortTest(node, this.#sortsOf);
    const rule = methods.find(name, args, this.#sortsOf);
    const isLacking = concept ? !THREAD_CONCEPTS.has(name) : methods.target.lacks?.includes(name);
    if (!concept && (rule ?? isLacking) && constantValue(node) !== undefined && fold(node).kind !== node.kind)
      return fold(node);
    if (rule) {
      this.#expanding.add(name);
      const result = this.#apply(rule, args, span);
      this.#expanding.delete(name);
      return result;
    }
    if (!isLacking) return node;
    const sorts = new Set(args.filter(({ type }) => isEntity(type)).flatMap(this.#sortsOf));
    const limit = sorts.size > 0 && methods.find(name, args) ? ` for ${[...sorts].join(" or ")}` : "";
    const reason = `${methods.target.title} has no ${name.replaceAll("_", " ")}${limit}`;
    ledger.revise(span, name.replaceAll("_", " "), "manual", [reason]);
    return placeholder(reason, args, node.type, span);
  }

  #isNew(symbol: FunctionSymbol | VariableSymbol): boolean {
    return !this.#known.has(symbol) && Boolean(this.#known.add(symbol));
  }

  #include({ symbol, body }: Rule, span: Span): void {
    if (this.#isNew(symbol))
      this.#functions.push({ kind: "function", symbol, body, span: body[0]?.span ?? span, isHelper: true });
  }

  #noteCaveats(rule: Rule, span: Span): void {
    const caveats = this.#expansion.methods?.ownCaveatsOf(rule) ?? [];
    if (caveats.length > 0)
      this.#expansion.ledger.revise(span, rule.symbol.name.replace("_", " "), "approximate", caveats);
  }

  /** No target has `?:`, so a choice between numbers takes a temporary and five lines at each use. */
  #isBetterCalled(formula: Expression, args: readonly Expression[]): boolean {
    if (formula.kind !== "conditional" || !isNumeric(formula.type) || hasEffects(formula)) return false;
    const isOpen = args.every(({ type }) => isNumeric(type)) && args.some((each) => constantValue(each) === undefined);
    return isOpen && this.#expansion.methods?.target.features.functions === true;
  }

  #apply(rule: Rule, args: readonly Expression[], span: Span): Expression {
    const [{ symbol }, formula] = [rule, this.#bounds?.formulaOf(rule, args) ?? rule.formula];
    this.#noteCaveats(rule, span);
    if (!formula || this.#isBetterCalled(formula, args)) {
      this.#include(rule, span);
      return { kind: "call", symbol, arguments: args, type: symbol.result, span };
    }
    const counts = new Map<VariableSymbol, number>();
    eachSubexpression(
      formula,
      (node) => node.kind === "variable" && counts.set(node.symbol, (counts.get(node.symbol) ?? 0) + 1),
    );
    const folded = args.map((argument) => (argument.kind === "sequence" ? fold(argument) : argument));
    const isTrivial = (node: Expression): boolean =>
      node.kind === "variable" ||
      constantValue(node) !== undefined ||
      (node.kind === "element" && isTrivial(node.index));
    const mayReorder = folded.some(hasEffects) && folded.filter((argument) => !isTrivial(argument)).length > 1;
    const hasSteps = contains(formula, ({ kind }) => kind === "sequence" || kind === "conditional");
    const before: Expression[] = [];
    const values = new Map(
      symbol.parameters.map((parameter, index) => {
        const [argument = literal(undefined, parameter.type, span), count = 0] = [folded[index], counts.get(parameter)];
        const staysPut = isTrivial(argument) || (count === 1 && !mayReorder && !(hasSteps && hasEffects(argument)));
        const kept = staysPut || count === 0 ? argument : this.#locals.add(parameter.name, parameter.type, span);
        if (kept !== argument) before.push(assign(this.#standingFor(argument, kept), argument));
        else if (count === 0 && hasEffects(argument)) before.push(argument);
        return [parameter, kept];
      }),
    );
    // The arguments are expanded already, so they stand in as they are.
    const instantiate = (node: Expression): Expression => {
      const value = node.kind === "variable" ? values.get(node.symbol) : undefined;
      if (value) return value;
      if (node.kind === "conditional") {
        const condition = fold(instantiate(node.condition));
        if (condition.kind === "literal") return instantiate(condition.value ? node.then : node.otherwise);
      }
      const built = { ...mapOperands(node, instantiate), span };
      const [entity] = conceptOf(built)?.name === "exists" ? operandsOf(built) : [];
      if (entity?.kind === "variable" && this.#lasting.has(entity.symbol)) return literal(true, BOOL, span);
      return this.#standingFor(built, this.#one(simplified(built)));
    };
    return sequence(...before, instantiate(formula));
  }
}

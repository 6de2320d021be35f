import { literal } from "../ir/build.js";
import { hasEffects } from "../ir/effects.js";
import type { Binary, Expression } from "../ir/expressions.js";
import type { VariableSymbol } from "../ir/symbols.js";
import { mapOperands } from "../ir/traverse.js";
import { BOOL } from "../ir/types.js";
import { conceptOf } from "./concepts.js";
import { foldTop } from "./fold.js";
import { readBeforeSet } from "./passes/locals.js";
import { RULES, type Rule } from "./recipes/rule.js";
import type { Body, Script } from "./script.js";
import { copiedParts, holderOf, ValueFlow, type Holder } from "./value-flow.js";
import { isPlaceholder } from "./values.js";

type Interval = readonly [least: number, most: number];
type Arguments = ReadonlyMap<VariableSymbol, Interval>;

const ANY: Interval = [-Infinity, Infinity];
const NO_ARGUMENTS: Arguments = new Map();
/** Beyond this an int may wrap round, and nothing is claimed. */
const LARGEST = 2 ** 24;
/** A test is settled only by a gap that no engine's rounding can close. */
const MARGIN = 1e-4;

const ARITHMETIC: Partial<Record<string, (a: number, b: number) => number>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
};

/** Whether each comparison holds when its left side is the lesser, and when it is the greater. */
const ORDERS: Partial<Record<string, readonly [boolean, boolean]>> = {
  less: [true, false],
  lessOrEqual: [true, false],
  greater: [false, true],
  greaterOrEqual: [false, true],
  equal: [false, false],
  notEqual: [true, true],
};

function around(values: readonly number[]): Interval {
  const isKnown = values.length > 0 && values.every((value) => Math.abs(value) < LARGEST);
  return isKnown ? [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))] : ANY;
}

/** The range of each number in a script, so that a rule need not guard against a value that cannot occur. */
export class Bounds {
  readonly #flow: ValueFlow;
  readonly #known = new Map<Holder, Interval>();
  readonly #startAtZero: ReadonlySet<Holder>;
  readonly #inherited = new Map<Expression, Interval>();

  constructor(script: Script) {
    this.#flow = new ValueFlow(script);
    const locals = script.functions.flatMap(({ body }) => [...readBeforeSet(body)]);
    this.#startAtZero = new Set(locals.filter(({ storage }) => storage === "local"));
    // Levels and other scripts give these values too.
    for (const { symbol, fromLevel, sharedAs, isHelper } of script.variables)
      if (fromLevel === true || isHelper === true || sharedAs) this.#known.set(symbol, ANY);
    for (const { symbol, isHelper } of script.functions)
      if (isHelper) for (const parameter of symbol.parameters) this.#known.set(parameter, ANY);
  }

  /** Says that a target's code has the value of what it was made from. */
  inherit(made: Expression, original: Expression): void {
    const range = this.#of(original, NO_ARGUMENTS);
    for (const node of [original, made]) if (node.kind !== "literal") this.#inherited.set(node, range);
  }

  /** The rule as one expression, without the tests that these arguments always answer alike. */
  formulaOf({ formula, body, symbol }: Rule, args: readonly Expression[]): Expression | undefined {
    const given = this.#given(symbol.parameters, args, NO_ARGUMENTS);
    const settled = (node: Expression): Expression => {
      const truth = this.#truthOf(node, given);
      if (truth !== undefined && !hasEffects(node)) return literal(truth, BOOL, node.span);
      const inner = mapOperands(node, settled);
      return inner.kind === "conditional" ? foldTop(inner) : inner;
    };
    return formula ? settled(formula) : this.#remainder(body, given);
  }

  #given(parameters: readonly VariableSymbol[], args: readonly Expression[], outer: Arguments): Arguments {
    return new Map(parameters.map((own, index) => [own, args[index] ? this.#of(args[index], outer) : ANY]));
  }

  #remainder([first, ...rest]: Body, given: Arguments, isTested = false): Expression | undefined {
    const truth = first?.kind === "if" ? this.#truthOf(first.condition, given) : undefined;
    if (first?.kind === "if" && truth !== undefined && !hasEffects(first.condition))
      return this.#remainder([...(truth ? first.then : first.otherwise), ...rest], given, true);
    if (!isTested) return undefined;
    if (first?.kind === "return") return first.value;
    const isLastAct = first?.kind === "evaluate" && rest.length === 0 && first.expression.kind !== "assign";
    return isLastAct ? first.expression : undefined;
  }

  #truthOf(test: Expression, given: Arguments): boolean | undefined {
    const order = test.kind === "binary" ? ORDERS[test.operator] : undefined;
    if (test.kind !== "binary" || !order) return undefined;
    const [left, right] = [this.#of(test.left, given), this.#of(test.right, given)];
    return left[1] + MARGIN < right[0] ? order[0] : left[0] - MARGIN > right[1] ? order[1] : undefined;
  }

  #of(node: Expression, given: Arguments): Interval {
    const inherited = given.size === 0 && this.#inherited.get(node);
    if (inherited) return inherited;
    const of = (part: Expression): Interval => this.#of(part, given);
    if (!/^(int|float)$/.test(node.type.kind) || isPlaceholder(node)) return ANY;
    if (node.kind === "literal") return around([Number(node.value)]);
    if (node.kind === "intrinsic") return conceptOf(node)?.name === "random" ? [0, 1] : ANY;
    if (node.kind === "convert") return ofType(node, of(node.value));
    if (node.kind === "binary") return ofType(node, combined(node, of(node.left), of(node.right)));
    if (node.kind === "variable") return given.get(node.symbol) ?? this.#held(node);
    if (node.kind !== "call") return around(copiedParts(node).flatMap(of));
    const rule = RULES.get(node.symbol);
    if (!rule) return this.#held(node);
    const own = this.#given(rule.symbol.parameters, node.arguments, given);
    const formula = rule.formula ?? this.#remainder(rule.body, own);
    return formula ? this.#of(formula, own) : ANY;
  }

  #held(node: Expression): Interval {
    const holder = holderOf(node);
    if (!holder || this.#flow.outsideSource(node)) return ANY;
    if (!this.#known.has(holder)) {
      // What feeds on itself may grow without end.
      this.#known.set(holder, ANY);
      const values = this.#flow.sourcesOf(holder).flatMap((source) => this.#of(source, NO_ARGUMENTS));
      const mayBeZero = holder.kind === "function" || this.#startAtZero.has(holder);
      this.#known.set(holder, around(mayBeZero ? [0, ...values] : values));
    }
    return this.#known.get(holder) ?? ANY;
  }
}

function combined({ operator }: Binary, left: Interval, right: Interval): Interval {
  const apply = ARITHMETIC[operator];
  if (!apply || (operator === "divide" && right[0] <= 0 && right[1] >= 0)) return ANY;
  return around(left.flatMap((a) => right.map((b) => apply(a, b))));
}

function ofType({ type }: Expression, [least, most]: Interval): Interval {
  return type.kind === "int" ? [Math.floor(least), Math.ceil(most)] : [least, most];
}

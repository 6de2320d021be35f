import type { Expression } from "../ir/expressions.js";
import type { Loop } from "../ir/statements.js";
import { eachExpression, eachStatement, operandsOf } from "../ir/traverse.js";
import { conceptOf } from "./concepts.js";
import { constantValue } from "./fold.js";
import type { Script } from "./script.js";
import { holderOf, ValueFlow } from "./value-flow.js";
import { numberIn, unconverted } from "./values.js";

type Spelling = string | number;

const MOST_VALUES = 64;
/** A counter without a constant bound adds to itself, and gives about this many values. */
const DEEPEST = 6;

const OPERATIONS: Partial<Record<string, (a: Spelling, b: Spelling) => Spelling>> = {
  concat: (a, b) => `${a}${b}`,
  add: (a, b) => Number(a) + Number(b),
  subtract: (a, b) => Number(a) - Number(b),
  multiply: (a, b) => Number(a) * Number(b),
};

/** Works out the texts that a script builds from constants and counters. It may miss some, and give some too many. */
class Speller {
  readonly flow: ValueFlow;
  /** What each read of a counter gives, within its loop. */
  readonly #counts = new Map<Expression, readonly number[]>();

  constructor(script: Script) {
    this.flow = new ValueFlow(script);
    for (const { body } of script.functions) eachStatement(body, (node) => node.kind === "loop" && this.#count(node));
  }

  of(start: Expression, depth = 0): Spelling[] {
    const isCounted = (node: Expression): boolean => this.#counts.has(node);
    const values = depth > DEEPEST ? [] : this.flow.ancestry(start, (node) => isCounted(node) || !!numberIn(node));
    return [...new Set(values.flatMap((node) => this.#own(node, depth + 1)))].slice(0, MOST_VALUES);
  }

  #own(node: Expression, depth: number): readonly Spelling[] {
    const [constant, inner] = [constantValue(node), node.kind === "convert" ? node.value : numberIn(node)];
    if (typeof constant === "string" || typeof constant === "number") return [constant];
    if (inner) return this.of(inner, depth - 1);
    const operation = node.kind === "binary" ? OPERATIONS[node.operator] : undefined;
    if (!operation) return this.#counts.get(node) ?? [];
    const [left = [], right = []] = operandsOf(node).map((side) => this.of(side, depth));
    return left.flatMap((a) => right.map((b) => operation(a, b)));
  }

  #count({ start, condition, body }: Loop): void {
    if (start?.kind !== "assign" || condition?.kind !== "binary") return;
    const counter = holderOf(start.target);
    const [first = NaN, bound = NaN] = [start.value, condition.right].map((each) => Number(constantValue(each)));
    if (holderOf(unconverted(condition.left)) !== counter || Number.isNaN(first + bound)) return;
    const length = Math.floor(Math.abs(bound - first)) + Number(condition.operator.endsWith("OrEqual"));
    const counts = Array.from(
      { length: Math.min(length, MOST_VALUES) },
      (_, n) => first + n * Math.sign(bound - first),
    );
    eachExpression(
      body,
      (node) => node.kind === "variable" && node.symbol === counter && this.#counts.set(node, counts),
    );
  }
}

/**
 * The entities that a script looks for under names that it puts together, as `"lamp" + i`, each with a lookup that finds
 * it. Those that it only asks after, or names itself, are not among them.
 */
export function spelledNames(script: Script): Map<string, Expression> {
  const speller = new Speller(script);
  const [lookups, ownKeys] = [new Set<Expression>(), [] as string[]];
  for (const { body } of script.functions)
    eachExpression(body, (node) => {
      const [{ name, host } = { name: "" }, [subject, key]] = [conceptOf(node), operandsOf(node)];
      if (name === "setEntityKey" && key) ownKeys.push(...speller.of(key).map(String));
      if (!host || !subject || /^(exists|findEntity|nameOf)$/.test(name)) return;
      for (const source of speller.flow.ancestry(subject))
        if (conceptOf(source)?.name === "findEntity") lookups.add(source);
    });
  const found = [...lookups].flatMap((lookup) =>
    operandsOf(lookup)
      .flatMap((name) => (name.kind === "literal" ? [] : speller.of(name).map(String)))
      .filter((name) => /^[A-Za-z]\w*$/.test(name) && !ownKeys.some((key) => key.endsWith(`_${name}`)))
      .map((name) => [name, lookup] as const),
  );
  return new Map(found);
}

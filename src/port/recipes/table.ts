import { zeroOf } from "../../ir/build.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { parse } from "../../parse/generated/recipe.js";
import { childAt } from "../../parse/syntax-tree.js";
import { SourceFile } from "../../source/source-file.js";
import { fold } from "../fold.js";
import { RuleCompiler, type Node, type TableScope } from "./compile-rule.js";
import { RecipeError, TABLE_VARIABLES, type Rule } from "./rule.js";

/** What stands for the path of a table, in the spans of its nodes. */
export const TABLE_PATH = "(table)";

/** Rules by name, written in the notation of grammars/recipe.ohm. Each is compiled when it is first wanted. */
export class RecipeTable implements TableScope {
  readonly file: SourceFile;
  readonly definesConcepts: boolean;
  readonly #compiled = new Map<Node, Rule | undefined>();
  readonly #variables = new Map<string, VariableSymbol>();
  #entries: Map<string, Node[]> | undefined;

  private constructor(text: string, definesConcepts: boolean) {
    this.file = new SourceFile(TABLE_PATH, text);
    this.definesConcepts = definesConcepts;
  }

  /** Says what an engine's calls mean. A rule is named after the call, and its body uses concepts. */
  static meanings(text: string): RecipeTable {
    return new RecipeTable(text, false);
  }

  /** Says how to do concepts. A rule is named after one, and its body uses a target's code or other concepts. */
  static methods(text: string): RecipeTable {
    return new RecipeTable(text, true);
  }

  /** In lower case. */
  names(): string[] {
    return [...this.#all()].flatMap(([name, [first]]) => (first?.rule === "Rule" ? name : []));
  }

  /** In the order they are tried. Letter case does not matter. */
  rules(name: string): Rule[] {
    return (this.#all().get(name.toLowerCase()) ?? []).flatMap((node) => {
      if (node.rule === "Rule" && !this.#compiled.has(node)) {
        // While it compiles it is absent, so that a rule cannot call itself.
        this.#compiled.set(node, undefined);
        this.#compiled.set(node, new RuleCompiler(this).rule(node));
      }
      return this.#compiled.get(node) ?? [];
    });
  }

  helper(name: string): Rule | undefined {
    return this.rules(name).at(-1);
  }

  variable(name: string): VariableSymbol | undefined {
    const node = this.#all().get(`var ${name}`)?.[0];
    if (!node || this.#variables.has(name)) return this.#variables.get(name);
    const compiler = new RuleCompiler(this);
    const [type, initial, span] = [
      compiler.type(childAt(node, 1)),
      node.children[2],
      this.file.span(node.start, node.end),
    ];
    const symbol: VariableSymbol = { kind: "variable", name, type, storage: "global" };
    TABLE_VARIABLES.set(symbol, {
      kind: "variable",
      symbol,
      value: initial ? fold(compiler.as(initial, type)) : zeroOf(type, span),
      span,
    });
    this.#variables.set(name, symbol);
    return symbol;
  }

  #all(): Map<string, Node[]> {
    if (this.#entries) return this.#entries;
    const result = parse(this.file.text);
    if (!result.ok) {
      const line = this.file.lineText(this.file.position(result.offset).line).trim();
      throw new RecipeError(`expected ${result.expected.slice(0, 4).join(" or ")}, in: ${line}`, result.offset);
    }
    const entries = new Map<string, Node[]>();
    for (const node of result.tree.children) {
      const { start, end } = childAt(node, 0);
      const name = this.file.text.slice(start, end);
      const key = node.rule === "Rule" ? name.toLowerCase() : `var ${name}`;
      entries.set(key, [...(entries.get(key) ?? []), node]);
    }
    return (this.#entries = entries);
  }
}

/** Whether the rule is for a call with this many arguments. */
export function takes(rule: Rule, count: number): boolean {
  const wanted = rule.symbol.parameters.length;
  return count === wanted || (rule.takesMore && count > wanted);
}

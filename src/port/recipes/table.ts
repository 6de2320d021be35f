import { zeroOf } from "../../ir/build.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { childAt } from "../../parse/syntax-tree.js";
import { fold } from "../fold.js";
import { RuleCompiler, type TableScope } from "./compile-rule.js";
import { readEntries, RecipeFile, type Entry, type EntryKind, type RecipeText } from "./entries.js";
import { ENGINE_VARIABLES, TABLE_VARIABLES, type Rule } from "./rule.js";

/** A folder of `.recipe` files, as the build hands it over. */
export interface Recipes {
  /**
   * The rules say how to do concepts: each is named after one, and uses a target's code or other concepts. Otherwise
   * they say what an engine's calls mean: each is named after a call, and uses concepts.
   */
  readonly definesConcepts: boolean;
  readonly files: readonly RecipeText[];
}

/** The path of a table that is no part of the build. */
export const MADE_AT_RUN_TIME = "(table)";

const TABLES = new WeakMap<Recipes, Map<string, RecipeTable>>();

/** Rules by name, written in the notation of grammars/recipe.ohm. Each is compiled when it is first wanted. */
export class RecipeTable implements TableScope {
  readonly definesConcepts: boolean;
  readonly #read: () => Map<string, Entry[]>;
  readonly #compiled = new Map<Entry, Rule | undefined>();
  readonly #variables = new Map<string, VariableSymbol>();
  #entries: Map<string, Entry[]> | undefined;

  private constructor({ definesConcepts, files }: Recipes, dialect: string) {
    this.definesConcepts = definesConcepts;
    this.#read = (): Map<string, Entry[]> =>
      readEntries(
        files.map(({ path, text }) => new RecipeFile(path, text)),
        dialect,
      );
  }

  /** The rules of a folder that hold in a dialect. */
  static of(recipes: Recipes, dialect = ""): RecipeTable {
    const byDialect = TABLES.get(recipes) ?? new Map<string, RecipeTable>();
    const table = byDialect.get(dialect) ?? new RecipeTable(recipes, dialect);
    TABLES.set(recipes, byDialect.set(dialect, table));
    return table;
  }

  /** Meanings that are not known until run time, such as those of a mapping file. */
  static meanings(text: string): RecipeTable {
    return new RecipeTable({ definesConcepts: false, files: [{ path: MADE_AT_RUN_TIME, text }] }, "");
  }

  /** Those of rules are in lower case. */
  names(kind: EntryKind = "Rule"): string[] {
    return [...this.#all().values()].flatMap(([first]) =>
      first?.node.rule !== kind ? [] : kind === "Rule" ? first.name.toLowerCase() : first.name,
    );
  }

  /** In the order they are tried. Letter case does not matter. */
  rules(name: string): Rule[] {
    return (this.#all().get(`Rule ${name.toLowerCase()}`) ?? []).flatMap((entry) => {
      if (!this.#compiled.has(entry)) {
        // While it compiles it is absent, so that a rule cannot call itself.
        this.#compiled.set(entry, undefined);
        this.#compiled.set(entry, new RuleCompiler(this, entry.file).rule(entry.name, entry.node));
      }
      return this.#compiled.get(entry) ?? [];
    });
  }

  helper(name: string): Rule | undefined {
    return this.rules(name).at(-1);
  }

  definition(kind: "Constant" | "NamedCaveat", name: string): string | undefined {
    const entry = this.#all().get(`${kind} ${name}`)?.[0];
    const value = entry && childAt(entry.node, 1);
    return value && entry.file.text.slice(value.start, value.end);
  }

  variable(name: string): VariableSymbol | undefined {
    const entry = this.#all().get(`Variable ${name}`)?.[0];
    if (!entry || this.#variables.has(name)) return this.#variables.get(name);
    const { node, file } = entry;
    const compiler = new RuleCompiler(this, file);
    const [type, initial, span] = [compiler.type(childAt(node, 1)), node.children[2], file.span(node.start, node.end)];
    const symbol: VariableSymbol = { kind: "variable", name, type, storage: "global" };
    TABLE_VARIABLES.set(symbol, {
      kind: "variable",
      symbol,
      value: initial ? fold(compiler.as(initial, type)) : zeroOf(type, span),
      span,
    });
    if (this.definesConcepts) ENGINE_VARIABLES.add(symbol);
    this.#variables.set(name, symbol);
    return symbol;
  }

  #all(): Map<string, Entry[]> {
    return (this.#entries ??= this.#read());
  }
}

/** Whether the rule is for a call with this many arguments. */
export function takes(rule: Rule, count: number): boolean {
  const wanted = rule.symbol.parameters.length;
  return count === wanted || (rule.takesMore && count > wanted);
}

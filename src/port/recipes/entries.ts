import { parse, type Rule as Syntax } from "../../parse/generated/recipe.js";
import type { SyntaxNode } from "../../parse/syntax-tree.js";
import { SourceFile, textOf, type Span } from "../../source/source-file.js";
import { RecipeError } from "./rule.js";

export type Node = SyntaxNode<Syntax>;
export type EntryKind = "Rule" | "Variable" | "Constant" | "NamedCaveat";

export interface RecipeText {
  readonly path: string;
  readonly text: string;
}

/** A span in one of these is xscript's own, and no line of the user's. */
export class RecipeFile extends SourceFile {}

/** One name that a table defines. A rule for several verbs is an entry for each. */
export interface Entry {
  readonly name: string;
  readonly node: Node;
  readonly file: RecipeFile;
}

function topLevelOf(file: RecipeFile): readonly Node[] {
  const result = parse(file.text);
  if (!result.ok)
    throw new RecipeError(`expected ${result.expected.slice(0, 4).join(" or ")}`, file.span(result.offset));
  return result.tree.children;
}

function leadingNames({ rule, children }: Node, file: RecipeFile): Span[] {
  const count = rule === "Rule" || rule === "Dialects" ? children.findIndex((child) => child.rule !== "name") : 1;
  return children.slice(0, count < 0 ? undefined : count).map(({ start, end }) => file.span(start, end));
}

/** The names after each `in`. */
export function dialectsNamedIn(file: RecipeFile): Span[] {
  return topLevelOf(file).flatMap((node) => (node.rule === "Dialects" ? leadingNames(node, file) : []));
}

/** What holds in a dialect, by kind and name, as in `Variable count`. The name of a rule is in lower case. */
export function readEntries(files: readonly RecipeFile[], dialect: string): Map<string, Entry[]> {
  const entries = new Map<string, Entry[]>();
  const add = (node: Node, file: RecipeFile): void => {
    const names = leadingNames(node, file);
    if (node.rule === "Dialects") {
      if (names.map(textOf).includes(dialect)) node.children.slice(names.length).forEach((inner) => add(inner, file));
      return;
    }
    for (const span of names) {
      const name = textOf(span);
      const key = `${node.rule} ${node.rule === "Rule" ? name.toLowerCase() : name}`;
      const earlier = entries.get(key) ?? [];
      // The order of a verb's rules matters, and files have none.
      if (earlier[0] && (node.rule !== "Rule" || earlier[0].file !== file))
        throw new RecipeError(`\`${name}\` is already in ${earlier[0].file.path}`, span);
      entries.set(key, [...earlier, { name, node, file }]);
    }
  };
  for (const file of files) topLevelOf(file).forEach((node) => add(node, file));
  return entries;
}

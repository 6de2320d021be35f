import { textOf } from "../../source/source-file.js";
import { dialectsNamedIn, RecipeFile } from "./entries.js";
import { RecipeError } from "./rule.js";
import { RecipeTable, type Recipes } from "./table.js";

/**
 * Compiles all of a folder in each dialect, and gives its first mistake with the place. A folder that belongs to no
 * language may name any dialects.
 */
export function mistakeIn(recipes: Recipes, dialects?: readonly string[]): string | undefined {
  try {
    const named = recipes.files.flatMap(({ path, text }) => dialectsNamedIn(new RecipeFile(path, text)));
    const unknown = dialects && named.find((span) => !dialects.includes(textOf(span)));
    if (unknown) throw new RecipeError(`\`${textOf(unknown)}\` is none of ${dialects.join(", ")}`, unknown);
    for (const dialect of named.length > 0 ? (dialects ?? named.map(textOf)) : [""]) {
      const table = RecipeTable.of(recipes, dialect);
      table.names().forEach((name) => table.rules(name));
      table.names("Variable").forEach((name) => table.variable(name));
    }
    return undefined;
  } catch (failure) {
    if (!(failure instanceof RecipeError)) throw failure;
    const { file, start } = failure.span;
    const { line, column } = file.position(start);
    return `${file.path}:${line}:${column}: ${failure.message}\n  ${file.lineText(line).trim()}`;
  }
}

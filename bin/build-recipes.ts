// Checks each folder of .recipe files, and hands it to the code as a module, which a browser can load too.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { LANGUAGE_NAMES, LANGUAGES } from "../src/pipeline/languages.js";
import { mistakeIn } from "../src/port/recipes/check.js";
import type { Recipes } from "../src/port/recipes/table.js";
import { DIALECTS } from "../src/engines/unreal/dialects.js";

function recipePaths(root: string): string[] {
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".recipe"))
    .map((path) => `${root}/${path.replaceAll("\\", "/")}`)
    .sort();
}

/** Gives the mistakes. */
export function writeRecipes(): string[] {
  const paths = ["src", "backends"].flatMap(recipePaths);
  return [...new Set(paths.map(posix.dirname))].flatMap((folder) => {
    const recipes: Recipes = {
      definesConcepts: !folder.startsWith("src/port/from/"),
      files: paths
        .filter((path) => posix.dirname(path) === folder)
        .map((path) => ({ path, text: readFileSync(path, "utf8") })),
    };
    writeFileSync(`${folder}/recipes.generated.ts`, `export default ${JSON.stringify(recipes, undefined, 2)};\n`);
    const language = LANGUAGE_NAMES.find((name) => folder.split("/").includes(name));
    const dialects = language === "unreal" ? DIALECTS : language && LANGUAGES[language].dialects;
    return mistakeIn(recipes, dialects) ?? [];
  });
}

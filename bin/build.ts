// Generates the parsers and the tables, then bundles the command line, the library and the runtimes into dist/.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { grammar } from "ohm-js";
import { generateParser } from "../src/parse/generator/generate.js";
import { bundle } from "./bundle.js";

const PARSERS = "src/parse/generated";
const BUILT_SEPARATELY = ["types", "playground"];

function writeParsers(): void {
  mkdirSync(PARSERS, { recursive: true });
  for (const file of readdirSync("grammars")) {
    const { code, declarations } = generateParser(grammar(readFileSync(`grammars/${file}`, "utf8")));
    const name = basename(file, ".ohm");
    writeFileSync(`${PARSERS}/${name}.js`, code);
    writeFileSync(`${PARSERS}/${name}.d.ts`, declarations);
  }
}

writeParsers();
// Reading a table takes the parser that has just been written.
const mistakes = (await import("./build-recipes.js")).writeRecipes();
if (mistakes.length > 0) {
  console.error(mistakes.join("\n"));
  process.exit(1);
}
for (const stale of existsSync("dist") ? readdirSync("dist") : []) {
  if (!BUILT_SEPARATELY.includes(stale)) rmSync(`dist/${stale}`, { recursive: true });
}
await bundle();

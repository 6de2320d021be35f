// Generates the parsers and the tables, then bundles the command line, the library and the runtimes into dist/.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { grammar } from "ohm-js";
import { generateParser } from "../src/parse/generator/generate.js";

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

async function bundle(): Promise<void> {
  const runtimes = readdirSync("src/runtime").map((name) => `runtime/${name}/index`);
  const entryPoints = [
    { in: "src/cli/main.ts", out: "cli" },
    { in: "src/cli/format-worker.ts", out: "format-worker" },
    ...["index", "testing/index", ...runtimes].map((out) => ({ in: `src/${out}.ts`, out })),
  ].filter((entry) => existsSync(entry.in));
  for (const stale of existsSync("dist") ? readdirSync("dist") : []) {
    if (!BUILT_SEPARATELY.includes(stale)) rmSync(`dist/${stale}`, { recursive: true });
  }
  // Splitting keeps each language in its own chunk, loaded only when it is used.
  await build({
    entryPoints,
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    logLevel: "warning",
  });
}

writeParsers();
// Reading a table takes the parser that has just been written.
const mistakes = (await import("./build-recipes.js")).writeRecipes();
if (mistakes.length > 0) {
  console.error(mistakes.join("\n"));
  process.exit(1);
}
await bundle();

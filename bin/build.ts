// Generates the parsers and the tables, then bundles the command line, the library and the runtimes into dist/.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build, type Plugin } from "esbuild";
import { grammar } from "ohm-js";
import { generateParser } from "../src/parse/generator/generate.js";
import { licences } from "./licences.js";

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

/** yargs looks for its translations by its own place in its package. */
const YARGS_LOCALES: Plugin = {
  name: "yargs-locales",
  setup(bundler) {
    bundler.onLoad({ filter: /yargs.lib.platform-shims.esm\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("'../../../locales'", "'../locales'"),
    }));
    bundler.onEnd(() => cpSync("node_modules/yargs/locales", "dist/locales", { recursive: true }));
  },
};

async function bundle(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8")) as { dependencies: object };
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
  const { metafile } = await build({
    entryPoints,
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // The other packages are bundled, since finding and reading their hundreds of files takes longer than most commands.
    // zod is installed only for the types of `xscript/testing`.
    external: Object.keys(dependencies).filter((name) => name !== "zod"),
    // Their ES modules can be trimmed, and need no `require`.
    mainFields: ["module", "main"],
    alias: { yaml: "./node_modules/yaml/browser/index.js", "string-width": "./src/cli/string-width.ts" },
    plugins: [YARGS_LOCALES],
    minifyWhitespace: !process.env.READABLE,
    metafile: true,
    logLevel: "warning",
  });
  writeFileSync("dist/licences.txt", licences(metafile));
}

writeParsers();
// Reading a table takes the parser that has just been written.
const mistakes = (await import("./build-recipes.js")).writeRecipes();
if (mistakes.length > 0) {
  console.error(mistakes.join("\n"));
  process.exit(1);
}
await bundle();

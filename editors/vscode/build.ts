// Fills dist/ with the extension, its grammars and schemas, and the built command line. Run it from the project's root.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licences } from "../../bin/licences.js";
import { LANGUAGE_IDS } from "../../src/editor/lexicon.js";
import { LANGUAGE_NAMES } from "../../src/pipeline/language-facts.js";
import { configurationOf, grammarOf } from "./src/grammars.js";

const HOME = "editors/vscode";
const OUT = `${HOME}/dist`;
const SERVER = `${OUT}/server`;
/** They serve `--watch`, stubs and edited TypeScript, which the extension never asks for. */
const UNUSED = ["chokidar", "ts-morph", "zod"];
/** Neither are the library, the playground and the bytecode, which is another V8's. */
const UNUSED_FILES = /\.(?:d\.[cm]?ts|map|md|bytecode)$|^dist\/(?:types|playground|testing|bench\.js)|prettier\/bin/;

function dependenciesOf(folder: string): string[] {
  const manifest = JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as { dependencies?: object };
  return Object.keys(manifest.dependencies ?? {});
}

function copyCommandLine(): void {
  const packages = new Set(
    dependenciesOf(".").flatMap((name) => (UNUSED.includes(name) ? [] : `node_modules/${name}`)),
  );
  for (const folder of packages) {
    for (const name of dependenciesOf(folder))
      packages.add([`${folder}/node_modules/${name}`].find(existsSync) ?? `node_modules/${name}`);
  }
  const filter = (path: string): boolean =>
    /licen[cs]e|notices/i.test(path) || !UNUSED_FILES.test(path.replaceAll("\\", "/"));
  for (const path of ["package.json", "bin/xscript.js", "dist", ...packages])
    cpSync(path, `${SERVER}/${path}`, { recursive: true, filter });
}

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT);
const { metafile } = await build({
  entryPoints: [`${HOME}/src/extension.ts`],
  outfile: `${OUT}/extension.cjs`,
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  external: ["vscode"],
  minify: true,
  metafile: true,
  logLevel: "warning",
});
writeFileSync(`${OUT}/licences.txt`, licences(metafile));
for (const language of LANGUAGE_NAMES) {
  writeFileSync(`${OUT}/${LANGUAGE_IDS[language]}.grammar.json`, JSON.stringify(grammarOf(language)));
  writeFileSync(`${OUT}/${LANGUAGE_IDS[language]}.language.json`, JSON.stringify(configurationOf(language)));
}
cpSync("docs/schemas", `${OUT}/schemas`, { recursive: true });
cpSync("LICENSE", `${HOME}/LICENSE`);
copyCommandLine();

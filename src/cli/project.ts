import { readdirSync, readFileSync } from "node:fs";
import type { Language } from "../ir/declarations.js";

/** Where `--project` puts the runtime, under the output folder. */
export const RUNTIME_FOLDER = "xscript-runtime";

const COMPILER_OPTIONS = {
  target: "ES2023",
  lib: ["ES2023"],
  module: "NodeNext",
  types: [],
  strict: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
  rootDir: ".",
  outDir: "dist",
};

const COMPOSER = "compose-maps.mjs";

/** The script that leads tsc's source maps on to the scripts, with its relative path. */
export function mapComposer(): [path: string, text: string] {
  return [COMPOSER, readFileSync(new URL(`../bin/${COMPOSER}`, import.meta.url), "utf8")];
}

/** What makes an output folder stand alone, by relative path. */
export function projectFiles(languages: readonly Language[], isMapped: boolean): Map<string, string> {
  const files = new Map<string, string>();
  for (const part of ["core", ...languages]) {
    // The package ships the runtime's sources beside the bundle that this code runs from.
    const folder = new URL(`../src/runtime/${part}/`, import.meta.url);
    for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((entry) =>
      entry.endsWith(".ts"),
    )) {
      files.set(`${RUNTIME_FOLDER}/${part}/${name}`, readFileSync(new URL(name, folder), "utf8"));
    }
  }
  const scripts = { build: isMapped ? `tsc && node ${COMPOSER}` : "tsc" };
  const compilerOptions = { ...COMPILER_OPTIONS, ...(isMapped && { sourceMap: true }) };
  files.set("package.json", `${JSON.stringify({ private: true, type: "module", scripts }, undefined, 2)}\n`);
  files.set("tsconfig.json", `${JSON.stringify({ compilerOptions }, undefined, 2)}\n`);
  return files;
}

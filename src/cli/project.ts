import { readdirSync, readFileSync } from "node:fs";
import type { Language } from "../ir/declarations.js";

/** Where `--project` puts the runtime, under the output folder. */
export const RUNTIME_FOLDER = "xscript-runtime";

const PACKAGE = { private: true, type: "module", scripts: { build: "tsc" } };
const TSCONFIG = {
  compilerOptions: {
    target: "ES2023",
    lib: ["ES2023"],
    module: "NodeNext",
    types: [],
    strict: true,
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
    rootDir: ".",
    outDir: "dist",
  },
};

/** What makes an output folder stand alone, by relative path. */
export function projectFiles(languages: readonly Language[]): Map<string, string> {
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
  files.set("package.json", `${JSON.stringify(PACKAGE, undefined, 2)}\n`);
  files.set("tsconfig.json", `${JSON.stringify(TSCONFIG, undefined, 2)}\n`);
  return files;
}

// Loads the command line as one script, with the bytecode that the build has saved for it. That halves a short command.
import type * as CommandLine from "./main.js";

// An `import` of these would load all that they offer.
const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { Script } = process.getBuiltinModule("node:vm");

const CODE = new URL("cli.cjs", import.meta.url);
/** V8 refuses that of another version, and compiles the text instead. */
const BYTECODE = new URL("cli.bytecode", import.meta.url);

const script = new Script(readFileSync(CODE, "utf8"), {
  filename: CODE.href,
  ...(existsSync(BYTECODE) && { cachedData: readFileSync(BYTECODE) }),
});
const load = script.runInThisContext() as (require: NodeJS.Require, url: string) => typeof CommandLine;

export const { main } = load(createRequire(CODE), CODE.href);

/** For the build: saves all that has been compiled so far. */
export function saveBytecode(): void {
  writeFileSync(BYTECODE, script.createCachedData());
}

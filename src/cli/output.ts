import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { NO_MEMO, type Memo } from "../source/memo.js";
import { statOf } from "./file-system.js";
import { objection, stamped } from "./stamp.js";
import { reasonOf } from "./usage-error.js";

/** By absolute path. */
export const writtenByThisProcess = new Set<string>();

/** A project's settings are the user's to change, and stay for as long as the output can work with them. */
function isUsableSetting(path: string, existing: Buffer): boolean {
  const name = basename(path);
  return name === "tsconfig.json" || (name === "package.json" && /"type"\s*:\s*"module"/.test(existing.toString()));
}

/** A source map has no room for a stamp, and goes with the file that it maps. */
function isSourceMap(path: string, existing: Buffer): boolean {
  return path.endsWith(".ts.map") && existing.includes('"mappings"');
}

/** Writes a file whole or not at all. Gives the reason if it did not. */
export function writeOutput(
  path: string,
  content: string | Uint8Array,
  force: boolean,
  lastLine = "",
  memo: Memo = NO_MEMO,
): string | undefined {
  const bytes = memo.recall(memo, `stamp ${path}`, [content, lastLine], () =>
    stamped(path, Buffer.from(content), lastLine),
  );
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    const existing = statOf(path) && readFileSync(path);
    if (existing?.equals(bytes) || (existing && !force && isUsableSetting(path, existing))) return undefined;
    const reason = existing && !force && !isSourceMap(path, existing) && objection(path, existing, bytes);
    if (reason) return `${path} ${reason}; move it away, or pass --force to overwrite it`;
    writtenByThisProcess.add(resolve(path));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, bytes);
    renameSync(temporary, path);
    return undefined;
  } catch (failure) {
    if (statOf(temporary)) rmSync(temporary);
    return `${path} cannot be written: ${reasonOf(failure)}`;
  }
}

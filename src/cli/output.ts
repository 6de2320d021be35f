import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import { statOf } from "./disk.js";
import { reasonOf } from "./usage-error.js";

/** How a one-line comment starts and ends in each kind of file. */
const COMMENTS: Readonly<Record<string, readonly [string, string]>> = {
  ".ts": ["// ", ""],
  ".uc": ["// ", ""],
  ".script": ["// ", ""],
  ".scr": ["// ", ""],
  ".cog": ["# ", ""],
  ".map": ["// ", ""],
  ".def": ["// ", ""],
  ".t3d": ["// ", ""],
  ".jkl": ["# ", ""],
  ".yaml": ["# ", ""],
  ".md": ["<!-- ", " -->"],
};
const STAMP = /^.{0,5}Written by xscript \(([0-9a-f]{12})\)\..*(?:\r?\n\/\/# sourceMappingURL=\S*)?\r?\n?(?![^])/m;

/** Line ends do not count, since version control may change them. */
function checksum(bytes: Buffer): string {
  return createHash("sha256")
    .update(bytes.toString("latin1").replaceAll("\r", ""), "latin1")
    .digest("hex")
    .slice(0, 12);
}

/** Adds a last line by which a later run can tell that the file is still as xscript left it. */
function stamped(path: string, content: Buffer, lastLine: string): Buffer {
  const comment = COMMENTS[extname(path).toLowerCase()];
  const isUtf16 = content[0] === 0xff;
  if (!comment || isUtf16) return content;
  const newline = content.includes("\r\n") ? "\r\n" : "\n";
  const body = Buffer.concat([content, Buffer.from(newline)]);
  return Buffer.concat([
    body,
    Buffer.from(
      `${comment[0]}Written by xscript (${checksum(body)}). Once edited, it is not overwritten.${comment[1]}${newline}${lastLine}`,
    ),
  ]);
}

function objection(existing: Buffer): string | undefined {
  const stamp = STAMP.exec(existing.toString("latin1"));
  if (stamp && stamp[1] === checksum(existing.subarray(0, stamp.index))) return undefined;
  return existing.includes("Written by xscript (")
    ? "has been edited since xscript wrote it"
    : "was not written by xscript";
}

/** By absolute path. */
export const writtenByThisProcess = new Set<string>();

/** Writes a file whole or not at all. Gives the reason if it did not. */
export function writeOutput(
  path: string,
  content: string | Uint8Array,
  force: boolean,
  lastLine = "",
): string | undefined {
  const bytes = stamped(path, Buffer.from(content), lastLine);
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    const existing = statOf(path) && readFileSync(path);
    if (existing?.equals(bytes)) return undefined;
    // A source map has no room for a stamp, and goes with the file that it maps.
    const reason =
      existing && !force && !(path.endsWith(".ts.map") && existing.includes('"mappings"')) && objection(existing);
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

import { baseName } from "../source/paths.js";
import { lineOf, type Span } from "../source/source-file.js";
import type { Use } from "./ledger.js";
import type { PortedFile } from "./target.js";

function markOf({ span, what, reasons }: Use): string {
  const text = `TODO: ${what} (${baseName(span.file.path)}:${lineOf(span)}): ${reasons.join("; ")}`;
  // No comment may join the next line to itself, or hold a macro or a control character.
  return text
    .replace(/[\p{Cc}\u2028\u2029\\]/gu, " ")
    .replaceAll("`", "'")
    .trimEnd();
}

/** The line that came from nearest the start of a place, within it; -1 if none did. */
function lineFor({ origins }: PortedFile, { file, start, end }: Span): number {
  let [line, least] = [-1, Infinity];
  origins.forEach((origin, index) => {
    const gap =
      origin?.file === file && origin.start < end && origin.end > start ? Math.abs(origin.start - start) : Infinity;
    if (gap < least) [line, least] = [index, gap];
  });
  return line;
}

/** Marks what is left to do by hand and has no placeholder, such as an event or an inherited behaviour. */
export function withToDoMarks(
  files: readonly PortedFile[],
  unmarked: readonly Use[],
  commentMark: string,
): PortedFile[] {
  const placed = unmarked.map((use) => {
    const lines = files.map((file) => lineFor(file, use.span));
    const index = Math.max(
      0,
      lines.findIndex((line) => line >= 0),
    );
    return { use, file: files[index], at: Math.max(0, lines[index] ?? 0) };
  });
  return files.map((file) => {
    const [lines, origins] = [file.text.split("\n"), [...file.origins]];
    for (const { use, at } of placed
      .filter((each) => each.file === file)
      .sort((a, b) => a.at - b.at)
      .reverse()) {
      lines.splice(at, 0, `${/^\s*/.exec(lines[at] ?? "")?.[0]}${commentMark} ${markOf(use)}`);
      origins.splice(at, 0, undefined);
    }
    return { ...file, text: lines.join("\n"), origins };
  });
}

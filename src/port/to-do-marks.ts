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

/** The line that came from nearest the start of a place, within it; the first line if none did. */
function lineFor({ origins }: PortedFile, { file, start, end }: Span): number {
  const within = origins.map((origin) =>
    origin?.file === file && origin.start < end && origin.end > start ? Math.abs(origin.start - start) : Infinity,
  );
  return within.indexOf(within.reduce((least, each) => Math.min(least, each), Infinity));
}

/** Marks what is left to do by hand and has no placeholder, such as an event or an inherited behaviour. */
export function withToDoMarks(file: PortedFile, unmarked: readonly Use[], commentMark: string): PortedFile {
  const [lines, origins] = [file.text.split("\n"), [...file.origins]];
  const placed = unmarked.map((use) => ({ use, at: Math.max(0, lineFor(file, use.span)) })).sort((a, b) => a.at - b.at);
  for (const { use, at } of placed.reverse()) {
    lines.splice(at, 0, `${/^\s*/.exec(lines[at] ?? "")?.[0]}${commentMark} ${markOf(use)}`);
    origins.splice(at, 0, undefined);
  }
  return { ...file, text: lines.join("\n"), origins };
}

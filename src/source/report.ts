import type { Diagnostic, Severity } from "./diagnostics.js";

/** A diagnostic as plain data, as `--json` and the library give it. */
export interface Finding {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

export function toFinding({ severity, code, message, span }: Diagnostic): Finding {
  return { severity, code, message, ...span.file.position(span.start) };
}

export type Paint = (style: Severity | "bold" | "faint", text: string) => string;

/** The most characters of a source line that are shown. */
const WIDTH = 120;

/** Control characters in a script must not reach a terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, "\uFFFD");
}

/** The place, the sentence, and the source line with a caret under the place. */
export function renderDiagnostic(
  { severity, code, message, span }: Diagnostic,
  paint: Paint = (_, text) => text,
): string {
  const { line, column } = span.file.position(span.start);
  const skipped = Math.max(0, column - WIDTH + 20);
  const shown = printable(span.file.lineText(line).slice(skipped, skipped + WIDTH));
  const lead = shown.slice(0, column - 1 - skipped).replace(/[^\t]/g, " ");
  const carets = "^".repeat(Math.max(1, Math.min(span.end - span.start, shown.length - lead.length)));
  const gutter = " ".repeat(String(line).length);
  return [
    `${paint("bold", `${printable(span.file.path)}:${line}:${column}:`)} ${paint(severity, `${severity}:`)} ${printable(message)} ${paint("faint", `[${code}]`)}`,
    `${paint("faint", ` ${line} |`)} ${shown}`,
    `${paint("faint", ` ${gutter} |`)} ${lead}${paint(severity, carets)}`,
    "",
  ].join("\n");
}

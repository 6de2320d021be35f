import type { ParseFailure, ParseResult } from "./syntax-tree.js";
import { unclosedAt } from "./unclosed.js";

const MOST_ERRORS = 20;

/**
 * The syntax errors after the first. Each faulty line in turn is replaced by `filler` and its braces, and the text is
 * parsed again. It stops at an error that the repair may have caused.
 */
export function laterFailures(
  parse: (text: string) => ParseResult<string>,
  original: string,
  first: ParseFailure,
  filler = ";",
): ParseFailure[] {
  const failures: ParseFailure[] = [];
  let [text, failure] = [original, first];
  while (failures.length < MOST_ERRORS) {
    const lineAt = (offset: number): [number, number] => [
      text.lastIndexOf("\n", offset - 1) + 1,
      `${text}\n`.indexOf("\n", offset),
    ];
    const [start, end] = lineAt(failure.offset);
    // When a line's first token does not fit, the line before may be the unfinished one.
    const before =
      text.slice(start, failure.offset).trim() === "" ? lineAt(text.slice(0, start).trimEnd().length) : undefined;
    const unclosed = unclosedAt(text, failure);
    if (unclosed?.text === "/*" || unclosed?.text === "{") break;
    const attempts = [unclosed && lineAt(unclosed.offset), before, [start, end] as const].flatMap((line) => {
      const repaired = line && blanked(text, line[0], line[1], filler);
      return repaired ? [{ repaired, result: parse(repaired) }] : [];
    });
    const best = attempts.find(({ result }) => result.ok || result.offset > end);
    if (
      !best ||
      best.result.ok ||
      /^(?:else\b|end\b|\}|$)/i.test(best.repaired.slice(best.result.offset, best.result.offset + 5))
    )
      break;
    [text, failure] = [best.repaired, best.result];
    failures.push(failure);
  }
  return failures;
}

function blanked(text: string, start: number, end: number, filler: string): string | undefined {
  const line = text.slice(start, end);
  const braces = line.replace(/"[^"]*"|(?:\/\/|#).*|[^{}]/g, "");
  return line.length > braces.length
    ? text.slice(0, start) + (braces + filler).padEnd(line.length) + text.slice(end)
    : undefined;
}

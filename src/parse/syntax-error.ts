import type { Diagnostics } from "../source/diagnostics.js";
import type { MappedText } from "../source/expanded-text.js";
import type { ParseFailure } from "./syntax-tree.js";
import { unclosedAt, type Opening } from "./unclosed.js";

/** A mistake that people are known to make in a language, recognised by the text round the failure. */
export interface KnownMistake {
  /** Must match the text that ends where the parser stopped; anchor it with `$`. */
  readonly before?: RegExp;
  /** Must match the text that starts there; anchor it with `^`. */
  readonly at?: RegExp;
  /** Must be among the things that the parser expected. */
  readonly expected?: string;
  readonly message: string | ((before: readonly string[], at: readonly string[]) => string);
}

const CONTEXT = 200;
const TOKEN = /^(?:\w+|"[^"\n]{0,30}"|[^])/u;
/** When one of these would do, it is nearly always what was left out, and the other choices are noise. */
const CLOSERS = ["`;`", "`)`", "`]`"];

/** Reports a failed parse as one sentence: a known mistake if one fits, else what was expected and found. */
export function reportSyntaxError(
  diagnostics: Diagnostics,
  source: MappedText,
  failure: ParseFailure,
  mistakes: readonly KnownMistake[] = [],
): void {
  const { offset, expected } = failure;
  const before = source.text.slice(Math.max(0, offset - CONTEXT), offset);
  const after = source.text.slice(offset, offset + CONTEXT);
  const token = TOKEN.exec(after)?.[0] ?? "";
  const span = source.span(offset, offset + token.length);
  const unclosed = unclosedAt(source.text, failure);
  const reportUnclosed = ({ text, offset: start }: Opening): void =>
    diagnostics.error(
      "syntax",
      source.span(start, start + text.length),
      text === "/*" ? "this comment is never closed with `*/`" : `this \`${text}\` is never closed`,
    );
  if (unclosed?.text === "/*" || (unclosed && token.trim() === "")) return reportUnclosed(unclosed);
  for (const { message, ...signs } of mistakes) {
    const beforeMatch = signs.before ? signs.before.exec(before) : [];
    const atMatch = signs.at ? signs.at.exec(after) : [];
    if (!beforeMatch || !atMatch || (signs.expected && !expected.includes(signs.expected))) continue;
    diagnostics.error("syntax", span, typeof message === "string" ? message : message(beforeMatch, atMatch));
    return;
  }
  if (unclosed) return reportUnclosed(unclosed);
  const closer = CLOSERS.find((candidate) => expected.includes(candidate));
  const wanted = closer ?? (expected.length <= 4 ? listOf(expected) : "");
  const found = token === "" ? "the end of the file" : token === "\n" ? "the end of the line" : `\`${token}\``;
  diagnostics.error("syntax", span, wanted ? `expected ${wanted} before ${found}` : `${found} does not belong here`);
}

function listOf(choices: readonly string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}` : choices.join("");
}

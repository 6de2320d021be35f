import { parse, type Rule } from "../../../parse/generated/unreal.js";
import { reportSyntaxError, type KnownMistake } from "../../../parse/syntax-error.js";
import type { ParseFailure, ParseSuccess, SyntaxNode } from "../../../parse/syntax-tree.js";
import type { Diagnostics } from "../../../source/diagnostics.js";
import type { MappedText } from "../../../source/expanded-text.js";
import { lineEnd } from "./macro-text.js";
import { unclosedAt } from "../../../parse/unclosed.js";

export type Node = SyntaxNode<Rule>;

export interface ParsedFile extends Pick<ParseSuccess<Rule>, "tree" | "comments"> {
  readonly source: MappedText;
  /** Lines were left out in order to read the rest. */
  readonly damaged: boolean;
}

const MAX_ERRORS = 20;

const MISTAKES: readonly KnownMistake[] = [
  {
    at: /^=(?!=)/,
    expected: "`;`",
    message: "an assignment has no value, so write each one as a statement of its own",
  },
  { at: /^=(?!=)/, expected: "`)`", message: "an assignment has no value; to compare, write `==`" },
  { at: /^"[^"\n]*(?:\n|$)/, message: "this string has no closing quote on its line" },
  {
    at: /^\{/,
    before: /\b(struct|enum)\s+\w+\s*$/i,
    expected: "an expression",
    message: ([, word]) => `${word?.toLowerCase()}s cannot be declared in code; move this above the first function`,
  },
  { at: /^`/, message: "macros came with UE3; if this is UE3 code, say so with --dialect ue3" },
  { at: /^(?:while)\b/i, expected: "`until`", message: "a `do` loop ends with `until (condition)`" },
  {
    at: /^=/,
    before: /\b(local|var)\b[^;\n]*$/i,
    message: "a declaration takes no value; assign it afterwards, or in defaultproperties",
  },
];

/** Parses a file. After an error it leaves the damaged line out and goes on, so that one run reports them all. */
export function parseFile(source: MappedText, diagnostics: Diagnostics): ParsedFile | undefined {
  let { text } = source;
  for (let errors = 0; errors < MAX_ERRORS; errors++) {
    const result = parse(text);
    if (result.ok) return { source, tree: result.tree, comments: result.comments, damaged: errors > 0 };
    const offset = report({ text, span: (start, end) => source.span(start, end) }, result, diagnostics);
    const repaired = withoutLine(text, offset) ?? withoutStatement(text, offset);
    if (repaired === undefined) break;
    text = repaired;
  }
  return salvage(source, text);
}

/** What comes before the first function, or else the heading, so that other classes still know what this one is. */
function salvage(source: MappedText, text: string): ParsedFile | undefined {
  const code = /^[ \t]*(?:\w+(?:\(\d+\))?[ \t]+)*(?:function|event|state)\b/im.exec(text);
  const heading = /^[ \t]*class\s[^;]*;/im.exec(text);
  for (const end of [code?.index, heading ? heading.index + heading[0].length : undefined]) {
    const result = end === undefined ? undefined : parse(text.slice(0, end));
    if (result?.ok) return { source, tree: result.tree, comments: result.comments, damaged: true };
  }
  return undefined;
}

/** Blanks one of several statements on a line. */
function withoutStatement(text: string, offset: number): string | undefined {
  const before = /[{;]([^{};\n]*)$/.exec(text.slice(Math.max(0, offset - 500), offset))?.[1];
  const after = /^[^{};\n]*(?=;)/.exec(text.slice(offset, offset + 500))?.[0];
  if (
    before === undefined ||
    after === undefined ||
    !/^[^"()/]*\w[^"()/]*$/.test((before + after).replace(/\([^()]*\)/g, ""))
  )
    return undefined;
  return text.slice(0, offset - before.length).padEnd(offset + after.length) + text.slice(offset + after.length);
}

/** Gives an offset in the line at fault. */
function report(source: MappedText, failure: ParseFailure, diagnostics: Diagnostics): number {
  const before = source.text.slice(0, failure.offset);
  const gap = /(?:[ \t]*(?:\/\/.*)?\n)+[ \t]*$/.exec(before.slice(-2000))?.[0];
  const isUnfinished = gap && failure.expected.includes("`;`") && !unclosedAt(source.text, failure);
  if (isUnfinished && /[\w)\]"'+-]$/.test(before.slice(0, -gap.length))) {
    const end = before.length - gap.length;
    diagnostics.error("syntax", source.span(end - 1, end), "this line is unfinished, or lacks its `;`");
    return end - 1;
  }
  reportSyntaxError(diagnostics, source, failure, [...MISTAKES].reverse());
  return unclosedAt(source.text, failure)?.offset ?? failure.offset;
}

/** Blanks the line round `offset`. Undefined where that would only cause more errors, as in a heading. */
function withoutLine(text: string, offset: number): string | undefined {
  const start = text.lastIndexOf("\n", offset - 1) + 1;
  const end = lineEnd(text, offset);
  const line = text.slice(start, end);
  const isHeading = /[{}]|\/\*|\*\/|^\s*(?:\w+\s+)*(?:class\s|function|event|state|struct|enum|switch|if)\b/i.test(
    line,
  );
  const isWhole = /(?:^|[;{}):/]|\belse|\/\/.*)\s*$/i.test(text.slice(Math.max(0, start - 2000), start));
  if (isHeading || !isWhole || line.trim() === "") return undefined;
  return text.slice(0, start) + ";".padEnd(line.length) + text.slice(end);
}

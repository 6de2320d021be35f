import { parse } from "../../parse/generated/mohaa.js";
import { laterFailures } from "../../parse/recovery.js";
import { reportSyntaxError, type KnownMistake } from "../../parse/syntax-error.js";
import type { Range } from "../../parse/syntax-tree.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Node } from "./ast.js";
import { Reader } from "./reader.js";

export interface ParsedScript {
  readonly file: SourceFile;
  readonly body: Node;
  readonly comments: readonly Range[];
}

const OPERATOR = /^[ \t]*(?:&&|\|\||[=!<>]=|[-+*/%<>])/;

const MISTAKES: readonly KnownMistake[] = [
  { at: /^\*\//, message: "this `*/` closes no comment; comments do not nest" },
  { at: /^,/, message: "MOHAA script has no commas; separate arguments with blanks" },
  {
    before: /\bfor\s*\([^;\n]*;\s*$/,
    at: /^;/,
    message: "a `for` needs a condition and a step; write `while (1)` to loop for ever",
  },
  { before: /\bfor\s*\([^\n]*;\s*$/, at: /^\)/, message: "a `for` needs a step; write a `while` instead" },
  {
    before: /\n\s*$/,
    at: OPERATOR,
    message: "a line cannot start with an operator; move it to the end of the line above",
  },
  { expected: "`)`", at: /^=(?!=)/, message: "an assignment is not a value; compare with `==`" },
  { expected: "`)`", at: /^\n/, message: "expected `)` before the end of the line" },
  {
    at: OPERATOR,
    expected: "a statement",
    message: "an argument or a condition with an operator in it needs parentheses round it",
  },
  {
    at: /^=/,
    before: /^[ \t]*(\w+)[ \t]*$(?![^])/m,
    message: ([, name]) => `a variable belongs to an object; write \`local.${name}\``,
  },
  { at: /^\}/, expected: "end of input", message: "this `}` closes no block" },
  { at: /^else\b/, message: "this `else` follows no `if`; put braces round an `if` of several statements" },
];

/** The first line of a menu or key binding file, past any comments. */
const MENU = /^(?:\s|\/\/.*\n)*(?:menu|header|bind_\w+|binditem|resource)(?:[ \t][^:\n]*)?\n/;

/** How many minus signs of a faulty line are tried with other spacing. */
const MOST_REPAIRS = 6;

/** Undefined if the file is no script, or has a syntax error. */
export function parseScript(file: SourceFile, diagnostics: Diagnostics): ParsedScript | undefined {
  if (MENU.test(file.text)) {
    diagnostics.note("menu-file", file.span(0), "this is a menu file, not a script, so it is skipped");
    return undefined;
  }
  const result = parse(file.text);
  if (result.ok) return { file, body: new Reader(file, diagnostics).script(result.tree), comments: result.comments };
  for (const found of [result, ...laterFailures(parse, file.text, result)]) {
    // A line may end nearly anywhere, so that is no help as a suggestion.
    const failure = { ...found, expected: found.expected.filter((choice) => choice !== "`\n`") };
    if (!reportMinus(file, found.offset, found === result, diagnostics))
      reportSyntaxError(diagnostics, file, failure, MISTAKES);
  }
  return undefined;
}

/** Blames a minus on the faulty line, if the parser gets further once that is spaced otherwise. */
function reportMinus(file: SourceFile, failure: number, isFirst: boolean, diagnostics: Diagnostics): boolean {
  const { text } = file;
  const lineStart = text.lastIndexOf("\n", failure - 1) + 1;
  // The faults of earlier lines would stop the parser short of this one.
  const repaired = isFirst ? text : " ".repeat(lineStart) + text.slice(lineStart);
  const minuses = [...text.slice(lineStart, failure + 2).matchAll(/(?<=[^-\s]\s*)-(?![-=])/g)].slice(-MOST_REPAIRS);
  for (const at of minuses.map(({ index }) => lineStart + index).reverse()) {
    const followsValue = /[\w)\]"]\s*$/.test(text.slice(Math.max(lineStart, at - 80), at));
    const rest = text.slice(at + 1);
    const retry = parse(repaired.slice(0, at) + (followsValue ? `- ${rest}` : `  -${rest.replace(/^[ \t]+/, "")}`));
    if (!retry.ok && retry.offset <= failure + 2) continue;
    const message = followsValue
      ? "a minus with a blank before it and none after is a sign; to subtract, put a blank after it too"
      : "a sign needs a blank of its own before it and none after, as in `( -1 0 0)` or `a - ( -1)`";
    diagnostics.error("minus-spacing", file.span(at, at + 1), message);
    return true;
  }
  return false;
}

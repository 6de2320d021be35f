import { parse, type Rule } from "../../parse/generated/doom3.js";
import { reportSyntaxError, type KnownMistake } from "../../parse/syntax-error.js";
import type { Range, SyntaxNode } from "../../parse/syntax-tree.js";
import type { MappedText } from "../../source/expanded-text.js";
import type { Memo } from "../../source/memo.js";
import { lineOf } from "../../source/source-file.js";
import type { Reporter } from "./reporter.js";
import type { Segment } from "./segment.js";
import { Tokenizer } from "./tokens.js";
import { unclosedAt } from "../../parse/unclosed.js";

export type Node = SyntaxNode<Rule>;

export interface Parsed {
  readonly segment: Segment;
  readonly definitions: readonly Node[];
  readonly comments: readonly Range[];
  /** It has syntax errors, and the statements that hold them are left out. */
  readonly damaged: boolean;
  /** The names in what was left out, any of which it may have declared. */
  readonly lostNames: readonly string[];
}

const MOST_ERRORS = 20;

const MISTAKES: readonly KnownMistake[] = [
  {
    before: /\bfor\s*\(\s*(?:float|int|entity|string|vector)\s+$/,
    message: "a `for` header cannot declare a variable; declare it above the loop",
  },
  { before: /\bfor\s*\([^;]*;\s*$/, at: /^;/, message: "a `for` needs a condition; write `1` for a loop without end" },
  { at: /^\[/, message: "Doom 3 script has no arrays" },
  { at: /^\?/, message: "Doom 3 script has no `?:`; use `if`" },
  {
    at: /^(\+\+|--)\s*(\w+)/,
    message: (_, [, step, name]) => `\`${step}\` comes after its variable: \`${name}${step}\``,
  },
  { before: /\bswitch\s*\(.*\)\s*$/, message: "Doom 3 script has no `switch`; use `if` and `else if`" },
  { before: /<$/, at: /^</, message: "Doom 3 script has no `<<`; multiply by a power of two" },
  { before: />$/, at: /^>/, message: "Doom 3 script has no `>>`; divide by a power of two" },
  { before: /\(\s*void\s*$/, at: /^\)/, message: "a function without parameters is written `()`" },
  { before: /\b(const|static)\s+\w+\s+$/, message: ([, word]) => `Doom 3 script has no \`${word}\`` },
  { before: /\b0[0-7]*$/, at: /^[\d.]/, message: "a number that starts with 0 is octal; leave the 0 out" },
  { at: /^["']/, expected: "a value", message: "this quote is not closed on its line" },
];

/** After an error it blanks the statement out and reads on, so that one run finds several and keeps the rest. */
export function parseSegment(segment: Segment, reporter: Reporter, memo: Memo): Parsed {
  const { source } = segment;
  let { text } = source;
  let reportedLine = 0;
  let gapEnd = 0;
  const lostNames: string[] = [];
  for (let errors = 0; errors < MOST_ERRORS; errors++) {
    const result = memo.recall(segment.script.file, `doom3 ${source.span(0).start} ${errors}`, [text], () =>
      parse(text),
    );
    if (result.ok) {
      if (errors === 0) reportEmptyBlocks(result.tree, source, reporter);
      return { segment, definitions: result.tree.children, comments: result.comments, damaged: errors > 0, lostNames };
    }
    const line = lineOf(source.span(result.offset));
    const followsGap = /^\s*$/.test(text.slice(gapEnd, result.offset)) && /[{}]/.test(text.charAt(result.offset));
    const isEcho =
      errors > 0 &&
      (line === reportedLine || followsGap || /^(?:else\b|$)/.test(text.slice(result.offset, result.offset + 5)));
    if (!isEcho) reportSyntaxError(reporter.diagnostics, source, result, MISTAKES);
    reportedLine = line;
    if (unclosedAt(text, result)?.text === "{") break;
    const { start, end } = statementAround(segment, text, result.offset);
    if (text.slice(start, end).trim() === "") break;
    gapEnd = end;
    lostNames.push(...declaredIn(text.slice(start, end)));
    text = text.slice(0, start) + " ".repeat(end - start) + text.slice(end);
  }
  return { segment, definitions: [], comments: [], damaged: true, lostNames: declaredIn(source.text) };
}

/** Each name that follows another, as in a declaration. */
function declaredIn(text: string): string[] {
  return text.match(/(?<=\w[ \t]+|::)[A-Za-z_]\w*/g) ?? [];
}

/** From the last `;` or brace to the next. A failure at an opening brace takes its whole block. */
function statementAround({ script }: Segment, text: string, offset: number): Range {
  const tokens = new Tokenizer(script.file, text);
  let start = 0;
  let depth = 0;
  for (let token; (token = tokens.next());) {
    const { span } = token;
    if (!/^[;{}]$/.test(token.text)) continue;
    if (span.start < offset) start = span.end;
    else if (token.text === "{" && (depth > 0 || span.start === offset)) depth++;
    else if (depth === 0) return { start, end: token.text === ";" ? span.end : span.start };
    else if (token.text === "}" && --depth === 0) return { start, end: span.end };
  }
  return { start, end: text.length };
}

const HOLDERS: ReadonlySet<Rule> = new Set<Rule>([
  "Script",
  "Namespace",
  "Object",
  "Function",
  "Body",
  "Block",
  "If",
  "While",
  "DoWhile",
  "For",
]);

function reportEmptyBlocks(tree: Node, source: MappedText, reporter: Reporter): void {
  const pending = [tree];
  for (const { rule, children, start, end } of pending) {
    const isEmpty =
      rule === "Block"
        ? children.length === 0
        : rule === "Object" && children.every((child) => child.rule === "name" || child.rule === "type");
    if (isEmpty)
      reporter.strict(
        "empty-block",
        source.span(start, end),
        "the game refuses empty braces here; put a `;` between them",
      );
    for (const child of children) if (HOLDERS.has(child.rule)) pending.push(child);
  }
}

/** The text of a macro as an expression, if it is one. */
export function parseValue({ source }: Segment): Node | undefined {
  const result = parse(source.text, "Exp");
  return result.ok ? result.tree : undefined;
}

export function withoutParentheses(node: Node): Node {
  return node.rule === "Parentheses" && node.children[0] ? withoutParentheses(node.children[0]) : node;
}

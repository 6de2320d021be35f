import type { ParseFailure, ParseResult, ParseSuccess, Range, SyntaxNode } from "./syntax-tree.js";
import { unclosedAt } from "./unclosed.js";

/** Text that goes in at `start`, or else a stretch that is blanked but for its braces. */
type Repair = { readonly start: number; readonly insert: string } | Range;

const MOST_REPAIRS = 40;
/** A repair that takes the parser this many characters further is good enough to try no other. */
const CLEAR_RUN = 400;
const NOT_CODE = /\/\/.*|\/\*[^]*?\*\/|#.*|"(?:\\.|[^"\\\n])*"|'[^'\n]*'/g;

/**
 * Parses a half-typed text, by finishing or leaving out what does not fit. The tree has the offsets of the text as it is,
 * so what was added has no width. `supply` gives what a language may lack at a failure, beyond `;` and brackets.
 */
export function parseMended<Rule extends string>(
  parse: (text: string) => ParseResult<Rule>,
  original: string,
  supply: (failure: ParseFailure) => string = () => ";",
): ParseSuccess<Rule> | undefined {
  const made: Repair[] = [];
  let [text, result] = [original, parse(original)];
  while (!result.ok && made.length < MOST_REPAIRS) {
    const failure = result;
    let best: { repair: Repair; text: string; result: ParseResult<Rule>; gain: number } | undefined;
    for (const repair of repairsFor(text, failure, supply(failure))) {
      const repaired = applied(text, repair);
      const outcome = parse(repaired);
      const gain = outcome.ok ? Infinity : outcome.offset - failure.offset - (repaired.length - text.length);
      const isProgress = "insert" in repair ? gain >= 0 : gain > 0;
      if (isProgress && gain > (best?.gain ?? -1)) best = { repair, text: repaired, result: outcome, gain };
      if (gain >= CLEAR_RUN) break;
    }
    if (!best) return undefined;
    made.push(best.repair);
    ({ text, result } = best);
  }
  return result.ok ? withoutInsertions(result, made) : undefined;
}

/** The likeliest first. */
function repairsFor(text: string, failure: ParseFailure, supplied: string): Repair[] {
  const { offset } = failure;
  const code = text.slice(0, offset).replace(NOT_CODE, blankedOut);
  const lineStart = (at: number): number => (at > 0 ? text.lastIndexOf("\n", at - 1) + 1 : 0);
  const lineAt = (at: number): Range => ({ start: lineStart(at), end: `${text}\n`.indexOf("\n", at) });
  const lineAbove = code.slice(0, lineStart(offset)).trimEnd();
  const unclosed = unclosedAt(text, failure);
  if (unclosed?.text === "/*") return [{ start: text.length, insert: "*/" }];
  const braces = unclosed?.text === "{" ? [endByIndent(text, unclosed.offset), offset] : [];
  const repairs: Repair[] = [
    ...braces.map((start) => ({ start, insert: "}\n" })),
    ...finishing(code.trimEnd()),
    ...(lineAbove.length < code.trimEnd().length ? finishing(lineAbove) : []),
    ...(/[^;{}]$/.test(lineAbove.slice(-1)) ? [lineAt(lineAbove.length)] : []),
    lineAt(offset),
    { start: offset, insert: supplied },
    ...(unclosed ? [lineAt(unclosed.offset)] : []),
    { start: offset, end: offset + (/^\w+/.exec(text.slice(offset, offset + 100))?.[0].length ?? 1) },
  ];
  return repairs.filter((repair) => repair.start <= text.length);
}

function blankedOut(found: string): string {
  return found.replace(/[^\n]/g, /^["']/.test(found) ? "_" : " ");
}

/** Ends the statement that `code` stops in. */
function finishing(code: string): Repair[] {
  if (code === "" || /[;{}]/.test(code.slice(-1))) return [];
  const start = Math.max(...[";", "{", "}"].map((mark) => code.lastIndexOf(mark))) + 1;
  const closers: string[] = [];
  for (const [mark] of code.slice(start).matchAll(/[()[\]]/g)) {
    if (mark === "(" || mark === "[") closers.unshift(mark === "(" ? ")" : "]");
    else closers.shift();
  }
  const lacksOperand = !/(?:[\w)\]]|\w\(|\+\+|--)$/.test(code.slice(-2));
  return [{ start: code.length, insert: `${lacksOperand ? "x" : ""}${closers.join("")};` }];
}

/** Where the first line starts that is indented no further than the line of the brace at `opening`. */
function endByIndent(text: string, opening: number): number {
  const width = (indent: string): number => indent.replaceAll("\t", "    ").length;
  const own = width(/^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", opening) + 1, opening))?.[0] ?? "");
  for (const { 1: indent = "", index } of text.slice(opening).matchAll(/\n([ \t]*)[^\s/#]/g))
    if (width(indent) <= own) return opening + index + 1 + indent.length;
  return text.length;
}

function applied(text: string, repair: Repair): string {
  if ("insert" in repair) return text.slice(0, repair.start) + repair.insert + text.slice(repair.start);
  const part = text.slice(repair.start, repair.end);
  const blanked = part.length === 1 ? " " : part.replace(NOT_CODE, blankedOut).replace(/[^{}]/g, " ");
  return text.slice(0, repair.start) + blanked + text.slice(repair.end);
}

function withoutInsertions<Rule extends string>(parsed: ParseSuccess<Rule>, made: Repair[]): ParseSuccess<Rule> {
  const insertions = made.filter((repair) => "insert" in repair);
  if (insertions.length === 0) return parsed;
  const back = (offset: number): number =>
    insertions.reduceRight((at, { start, insert }) => (at > start ? Math.max(start, at - insert.length) : at), offset);
  const range = ({ start, end }: Range): Range => ({ start: back(start), end: back(end) });
  const node = (old: SyntaxNode<Rule>): SyntaxNode<Rule> => ({
    rule: old.rule,
    ...range(old),
    children: old.children.map(node),
  });
  return { ok: true, tree: node(parsed.tree), comments: parsed.comments.map(range) };
}

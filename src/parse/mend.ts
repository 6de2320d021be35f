import type { ParseFailure, ParseResult, ParseSuccess, Range, SyntaxNode } from "./syntax-tree.js";
import { unclosedAt } from "./unclosed.js";

/** Text that goes in at `start`, or else a stretch that is blanked. A line keeps its braces. */
type Repair = { readonly start: number; readonly insert: string } | (Range & { readonly isLine?: true });

/** After these, the rest of the text is left out. */
const MOST_REPAIRS = 30;
/** A repair that takes the parser this many characters further is good enough to try no other. */
const CLEAR_RUN = 400;
const LONGEST_STATEMENT = 2000;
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
  while (!result.ok && made.length < 2 * MOST_REPAIRS) {
    const best = made.length === MOST_REPAIRS ? undefined : bestRepair(parse, text, result, supply(result));
    const rest = { start: text.slice(0, result.offset).trimEnd().lastIndexOf("\n") + 1, end: text.length };
    made.push(best?.repair ?? rest);
    text = applied(text, best?.repair ?? rest);
    result = best?.result ?? parse(text);
  }
  return result.ok ? withoutInsertions(result, made) : undefined;
}

/** The one that takes the parser furthest. */
function bestRepair<Rule extends string>(
  parse: (text: string) => ParseResult<Rule>,
  text: string,
  failure: ParseFailure,
  supplied: string,
): { repair: Repair; result: ParseResult<Rule> } | undefined {
  let best: { repair: Repair; result: ParseResult<Rule>; gain: number } | undefined;
  for (const repair of repairsFor(text, failure, supplied)) {
    const repaired = applied(text, repair);
    const result = parse(repaired);
    const gain = result.ok ? Infinity : result.offset - failure.offset - (repaired.length - text.length);
    if (repaired !== text && gain > (best?.gain ?? ("insert" in repair ? -1 : 0))) best = { repair, result, gain };
    if (gain >= CLEAR_RUN) break;
  }
  return best;
}

/** The likeliest first. */
function repairsFor(text: string, failure: ParseFailure, supplied: string): Repair[] {
  const { offset } = failure;
  const code = text.slice(0, offset).replace(NOT_CODE, blankedOut);
  const lineStart = (at: number): number => (at > 0 ? text.lastIndexOf("\n", at - 1) + 1 : 0);
  const lineAt = (at: number): Repair => ({ start: lineStart(at), end: `${text}\n`.indexOf("\n", at), isLine: true });
  const lineAbove = code.slice(0, lineStart(offset)).trimEnd();
  const restOfLine = text.slice(offset, `${text}\n`.indexOf("\n", offset)).replace(NOT_CODE, blankedOut).trimEnd();
  const unclosed = unclosedAt(text, failure);
  if (unclosed?.text === "/*") return [{ start: text.length, insert: "*/" }];
  const braces = unclosed?.text === "{" ? [endByIndent(text, unclosed.offset), offset] : [];
  const stray = strayBrace(code);
  const repairs: Repair[] = [
    ...(stray === undefined
      ? []
      : [{ start: stray, end: stray + 1 + (/^\s*else\b/i.exec(text.slice(stray + 1))?.[0].length ?? 0) }]),
    ...braces.map((start) => ({ start, insert: "}\n" })),
    ...finishing(code.trimEnd()),
    ...(restOfLine === "" ? [] : finishing(code + restOfLine)),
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

/** For the brackets that are open at the end of `code`, the innermost first. */
function closersOf(code: string): string {
  const closers: string[] = [];
  for (const [mark] of code.matchAll(/[()[\]]/g)) {
    if (mark === "(" || mark === "[") closers.unshift(mark === "(" ? ")" : "]");
    else closers.shift();
  }
  return closers.join("");
}

/** Ends the statement that `code` stops in. */
function finishing(code: string): Repair[] {
  const tail = code.slice(-LONGEST_STATEMENT);
  const operand = /(?:[\w)\]]|\w\(|\+\+|--)$/.test(tail.slice(-2)) ? "" : "x";
  const [loop = ""] = /\bfor\s*\((?:[^;{}]*;){0,2}[^;{}]*$/i.exec(tail) ?? [];
  if (closersOf(loop) !== "") {
    const clauses = ";x".repeat(3 - loop.split(";").length);
    return [{ start: code.length, insert: `${operand}${closersOf(loop).slice(0, -1)}${clauses});` }];
  }
  const statement = tail.slice(Math.max(...[";", "{", "}"].map((mark) => tail.lastIndexOf(mark))) + 1);
  return statement === "" ? [] : [{ start: code.length, insert: `${operand}${closersOf(statement)};` }];
}

function indentAt(text: string, offset: number): number {
  const line = text.slice(text.lastIndexOf("\n", offset) + 1, offset + 1);
  return line.slice(0, line.search(/\S|$/)).replaceAll("\t", "    ").length;
}

/** Where the first line starts that is indented no further than the line of the brace at `opening`. */
function endByIndent(text: string, opening: number): number {
  for (const { 0: start, index } of text.slice(opening).matchAll(/\n[ \t]*[^\s/#]/g)) {
    const at = opening + index + start.length - 1;
    if (indentAt(text, at) <= indentAt(text, opening)) return at;
  }
  return text.length;
}

/** In the last outermost block of `code`, the first `}` that is indented further than the `{` that it would close. */
function strayBrace(code: string): number | undefined {
  const open: number[] = [];
  let stray: number | undefined;
  for (const { 0: brace, index } of code.matchAll(/[{}]/g)) {
    if (open.length === 0 && indentAt(code, index) === 0) stray = undefined;
    const opening = brace === "}" ? open.pop() : void open.push(index);
    if (opening !== undefined && indentAt(code, index) > indentAt(code, opening)) stray ??= index;
  }
  return stray;
}

function applied(text: string, repair: Repair): string {
  if ("insert" in repair) return text.slice(0, repair.start) + repair.insert + text.slice(repair.start);
  const part = text.slice(repair.start, repair.end);
  const blanked = repair.isLine ? part.replace(NOT_CODE, blankedOut).replace(/[^{}]/g, " ") : " ".repeat(part.length);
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

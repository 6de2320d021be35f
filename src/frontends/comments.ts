import type { Comments, Statement } from "../ir/statements.js";
import type { Range } from "../parse/syntax-tree.js";
import type { MappedText } from "../source/expanded-text.js";

/** A comment's lines without `//`, `#`, `;` or the stars of a block, and without rules drawn in punctuation. */
export function commentLines(raw: string): string[] {
  const isBlock = raw.startsWith("/*");
  const inner = isBlock ? raw.replace(/^\/\*+|\*+\/$/g, "") : raw.replace(/^(?:\/{2,}|#+|;)/, "");
  const lines = inner.split("\n").map((line) => (isBlock ? line.replace(/^\s*\*+(?=\s|$)/, "") : line).trimEnd());
  const margins = lines
    .filter((line, index) => line !== "" && (index > 0 || !isBlock))
    .map((line) => line.search(/\S/));
  const margin = isBlock ? margins.reduce((a, b) => Math.min(a, b), Infinity) : 1;
  return lines
    .map((line, index) => line.slice(Math.min(line.search(/\S|$/), index === 0 && isBlock ? Infinity : margin)))
    .map((line) => (/^\s*([-=*#/.~_+] ?)\1{3,}[-=*#/.~_+\s]*$/.test(line) ? "" : line));
}

/** Without empty lines at either end, or two in a row. */
export function tidyLines(lines: readonly string[]): string[] {
  const last = lines.findLastIndex((line) => line !== "");
  return lines.filter((line, index) => index <= last && (line !== "" || (index > 0 && lines[index - 1] !== "")));
}

/** How far the space round a statement is looked at. */
const REACH = 200;

function followsEmptyLine(text: string, offset: number): boolean {
  let lineEnds = 0;
  for (let at = offset - 1; at >= Math.max(0, offset - REACH) && lineEnds < 2; at--) {
    const character = text[at];
    if (character === "\n") lineEnds++;
    else if (character !== " " && character !== "\t") return false;
  }
  return lineEnds === 2;
}

function holdsNoCode(text: string, start: number, end: number): boolean {
  for (let at = start; at < Math.min(end, start + REACH); at++) if (!" \t;{".includes(text.charAt(at))) return false;
  return true;
}

/** Deals a file's comments out to its statements and declarations, each once. Ask in source order. */
export class CommentReader {
  readonly #source: MappedText;
  readonly #ranges: readonly Range[];
  #next = 0;

  constructor(source: MappedText, ranges: readonly Range[]) {
    this.#source = source;
    this.#ranges = ranges;
  }

  /**
   * The comments before `start`, and one that follows `end` on its line. For a statement with a body, give the end
   * of its head, and ask before lowering the body. Comments between the two join the leading ones.
   */
  around(start: number, end: number = start): Comments | undefined {
    const { text } = this.#source;
    const top = Math.min(start, this.#ranges[this.#next]?.start ?? start);
    const spaced = followsEmptyLine(text, top);
    const leading = this.before(end);
    const following = this.#ranges[this.#next];
    const trails = end > start && following && holdsNoCode(text, end, following.start);
    const lines = trails ? this.before(following.end) : [];
    // A block of several lines would not fit after the code.
    if (lines.length > 1) leading.push(...lines);
    const trailing = lines.length === 1 ? lines[0]?.trim() : undefined;
    if (!spaced && leading.length === 0 && !trailing) return undefined;
    return { ...(leading.length > 0 && { leading }), ...(trailing && { trailing }), ...(spaced && { spaced }) };
  }

  /** The lines of all comments not yet dealt out that start before `offset`. */
  before(offset: number): string[] {
    const { text } = this.#source;
    const lines: string[] = [];
    let previous: Range | undefined;
    for (let range = this.#ranges[this.#next]; range && range.start < offset; range = this.#ranges[++this.#next]) {
      if (previous && /\n\s*\n/.test(text.slice(previous.end, range.start))) lines.push("");
      for (const line of commentLines(text.slice(range.start, range.end))) lines.push(line);
      previous = range;
    }
    return previous ? tidyLines(lines) : lines;
  }

  /** Comments that are indented further than the label at `start`, and so finish the code above it. */
  overhang(start: number): Statement[] {
    const { text } = this.#source;
    const column = (offset: number): number => offset - text.lastIndexOf("\n", offset - 1);
    let end = 0;
    for (let index = this.#next, range; (range = this.#ranges[index]) && range.start < start; index++) {
      if (column(range.start) <= column(start)) break;
      end = range.end;
    }
    return end > 0 ? this.remainder(end) : [];
  }

  /** What is left before the end of a block, as a statement to finish it with. */
  remainder(offset: number): Statement[] {
    const comments = this.around(offset);
    return comments?.leading ? [{ kind: "empty", span: this.#source.span(offset), comments }] : [];
  }
}

/** Puts the comments of one source statement on the first of the statements it became. */
export function withComments(
  statements: readonly Statement[],
  comments: Comments | undefined,
  span: Statement["span"],
): Statement[] {
  if (!comments) return statements.slice();
  const [first, ...rest] = statements;
  // V8 gives each object a hidden class of its own if a key is added after a spread.
  if (first && !first.comments) return [Object.assign({}, first, { comments }), ...rest];
  return comments.leading || comments.trailing ? [{ kind: "empty", span, comments }, ...statements] : [...statements];
}

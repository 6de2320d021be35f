// What can be told from a text without parsing it.
import { commentLines, tidyLines } from "../frontends/comments.js";
import type { Cursor } from "../frontends/insight.js";
import type { SourceFile, Span } from "../source/source-file.js";
import { wordsOf, type Lexicon } from "./lexicon.js";

export interface Aside extends Span {
  readonly kind: "comment" | "string";
  /** It lacks its closing mark or, as a comment to the end of the line, has none. */
  readonly isOpen: boolean;
}

interface Scan {
  readonly asides: readonly Aside[];
  /** The text with comments blanked, and `_` for all that is inside strings. */
  readonly code: string;
}

/** How far back from a cursor its statement may start. */
const CONTEXT = 1000;
const SCANS = new WeakMap<SourceFile, Scan>();

export function scan(file: SourceFile, { lineComments, hasBlockComments, singleQuotes }: Lexicon): Scan {
  const known = SCANS.get(file);
  if (known) return known;
  const forms = [
    `(?:${lineComments.join("|")}).*`,
    String.raw`"(?:\\.|[^"\\\n])*("?)`,
    ...(hasBlockComments ? [String.raw`/\*[^]*?(?:\*/|$)`] : []),
    ...(singleQuotes ? [String.raw`'[^'\n]*'?`] : []),
  ];
  const asides: Aside[] = [];
  const code = file.text.replace(new RegExp(forms.join("|"), "g"), (found, closer: string | undefined, at: number) => {
    const [span, mark] = [file.span(at, at + found.length), found.charAt(0)];
    if (mark !== '"' && mark !== "'") {
      asides.push({ ...span, kind: "comment", isOpen: !(found.startsWith("/*") && found.endsWith("*/")) });
      return found.replace(/[^\n]/g, " ");
    }
    const isOpen = mark === '"' ? !closer : found.length === 1 || !found.endsWith(mark);
    asides.push({ ...span, kind: "string", isOpen });
    return isOpen ? mark.padEnd(found.length, "_") : mark.padEnd(found.length - 1, "_") + mark;
  });
  SCANS.set(file, { asides, code });
  return { asides, code };
}

export function asideAt(file: SourceFile, offset: number, lexicon: Lexicon): Aside | undefined {
  return scan(file, lexicon).asides.find(({ start, end, isOpen }) => start < offset && offset < end + Number(isOpen));
}

/** Empty if the offset touches none. */
export function wordAt(file: SourceFile, offset: number): Span {
  let [start, end] = [offset, offset];
  while (/\w/.test(file.text.charAt(start - 1))) start--;
  while (/\w/.test(file.text.charAt(end))) end++;
  return file.span(start, end);
}

/** For the word that starts at `offset`. Undefined in a comment. */
export function cursorAt(file: SourceFile, offset: number, lexicon: Lexicon): Cursor | undefined {
  const aside = asideAt(file, offset, lexicon);
  if (aside?.kind === "comment") return undefined;
  const from = Math.max(0, offset - CONTEXT);
  const opening = aside?.start ?? offset;
  const before = scan(file, lexicon).code.slice(from, opening) + file.text.slice(Math.max(from, opening), offset);
  const link = aside ? undefined : /(?:\.|::)[ \t]*$/.exec(before);
  const start = link ? chainStart(before.slice(0, link.index), lexicon) : undefined;
  const receiver = link && start !== undefined ? file.span(from + start, from + link.index) : undefined;
  return { file, offset, before, quote: aside && file.text.charAt(aside.start), receiver };
}

/** Where the bracket opens that is open at the end of `code`, within its statement; -1 if none is. */
export function openBracket(code: string): number {
  for (let at = code.length - 1, depth = 0; at >= 0 && !";{}".includes(code.charAt(at)); at--) {
    if (")]".includes(code.charAt(at))) depth++;
    else if ("([".includes(code.charAt(at)) && depth-- === 0) return at;
  }
  return -1;
}

/** Where the chain of names, calls and indexes starts that `code` ends in. */
function chainStart(code: string, lexicon: Lexicon): number | undefined {
  let rest = code.trimEnd();
  let start = rest.length;
  while (/[)\]]$/.test(rest)) {
    start = openBracket(rest.slice(0, -1));
    if (start < 0) return undefined;
    const isGroup = rest.charAt(start) === "(";
    rest = rest.slice(0, start).replace(/[ \t]+$/, "");
    // In `if (a) (b).c`, nothing is called.
    if (isGroup && rest.endsWith(")")) return start;
  }
  const [, word = ""] =
    /((?:\$|\b)[A-Za-z_]\w*(?:\s*'_*'|(?<=class)\s*<[\w.\s]+>)?|\$"_*"|\$|(?<=\.)\w+)$/i.exec(rest) ?? [];
  const isKeyword = start < code.trimEnd().length && wordsOf(lexicon.control).includes(word.toLowerCase());
  if (word === "" || isKeyword) return start < code.trimEnd().length ? start : undefined;
  start = rest.length - word.length;
  const link = /(?:\.|::)[ \t]*$/.exec(rest.slice(0, start));
  return link ? chainStart(rest.slice(0, link.index), lexicon) : start;
}

/** The comment at the end of a declaration's line, or else those just above it. */
export function commentOn({ file, start }: Span, lexicon: Lexicon): string | undefined {
  const { asides, code } = scan(file, lexicon);
  const comments = asides.filter(({ kind }) => kind === "comment");
  const lineStart = (offset: number): number => code.lastIndexOf("\n", offset - 1) + 1;
  const above: Aside[] = [];
  for (let index = comments.findLastIndex(({ end }) => end < start), top = lineStart(start); index >= 0; index--) {
    const comment = comments[index];
    if (!comment || !/^[ \t]*\n$/.test(code.slice(comment.end, top))) break;
    top = lineStart(comment.start);
    if (code.slice(top, comment.start).trim() !== "") break;
    above.unshift(comment);
  }
  const trailing = comments.find((comment) => comment.start > start && lineStart(comment.start) <= start);
  const chosen = trailing ? [trailing] : above;
  return tidyLines(chosen.flatMap((one) => commentLines(file.text.slice(one.start, one.end)))).join("\n") || undefined;
}

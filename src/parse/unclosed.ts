import type { ParseFailure } from "./syntax-tree.js";

export interface Opening {
  /** `/*`, `{`, `(` or `[`. */
  readonly text: string;
  readonly offset: number;
}

/** Comments, strings, quoted names and directives may hold any bracket. */
const TOKENS = /\/\/.*|\/\*[^]*?(?:\*\/|$)|#.*|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|[()[\]{};]/g;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]" };

/** What was opened and never closed, if that explains the failure. */
export function unclosedAt(text: string, failure: ParseFailure): Opening | undefined {
  const tokens = [...text.matchAll(TOKENS)].map((match) => ({ text: match[0], offset: match.index }));
  const last = tokens.at(-1);
  if (last?.text.startsWith("/*") && !last.text.slice(2).endsWith("*/"))
    return last.offset <= failure.offset ? { text: "/*", offset: last.offset } : undefined;
  return unclosedBracket(text, tokens, failure) ?? unclosedBrace(text, tokens, failure.offset);
}

function unclosedBracket(text: string, tokens: readonly Opening[], failure: ParseFailure): Opening | undefined {
  const open: Opening[] = [];
  let suspects: Opening[] | undefined;
  for (const token of tokens) {
    if (token.offset >= failure.offset) suspects ??= [...open];
    const isInFor = open[0] && /\bfor\s*$/i.test(text.slice(Math.max(0, open[0].offset - 20), open[0].offset));
    if (token.text === "{" || token.text === "}" || (token.text === ";" && !isInFor)) {
      if (suspects) break;
      open.length = 0;
    } else if (token.text === "(" || token.text === "[") open.push(token);
    else if (token.text === CLOSERS[open.at(-1)?.text ?? ""]) open.pop();
    else if (suspects && (token.text === ")" || token.text === "]")) break;
  }
  const unclosed = (suspects ?? open).findLast((token) => open.includes(token));
  return unclosed && failure.expected.includes(`\`${CLOSERS[unclosed.text]}\``) ? unclosed : undefined;
}

/** Counting shows that a brace is open, and indentation shows which. */
function unclosedBrace(text: string, tokens: readonly Opening[], failure: number): Opening | undefined {
  const lineStart = (offset: number): number => text.lastIndexOf("\n", offset - 1) + 1;
  const indentOf = (offset: number): number =>
    text
      .slice(lineStart(offset), offset + 1)
      .slice(0, 200)
      .replaceAll("\t", "    ")
      .search(/\S|$/);
  const open: Opening[] = [];
  const outdented: Opening[] = [];
  for (const token of tokens) {
    if (token.text === "{") open.push(token);
    const opener = token.text === "}" ? open.pop() : undefined;
    if (opener && token.offset <= failure && indentOf(token.offset) < indentOf(opener.offset)) outdented.push(opener);
  }
  const last = open.findLast(({ offset }) => offset < failure);
  if (!last) return undefined;
  const culprit = outdented.find(({ offset }) => offset > last.offset) ?? last;
  const isOutside = lineStart(failure) > culprit.offset && indentOf(failure) <= indentOf(culprit.offset);
  return isOutside || text.slice(failure).trim() === "" ? culprit : undefined;
}

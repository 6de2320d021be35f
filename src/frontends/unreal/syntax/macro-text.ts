// Scanning the text that macros are made of: comments, strings and argument lists.

/** The offset after the comment that starts at `start`, or `start` if none does. Block comments nest. */
export function skipComment(text: string, start: number): number {
  if (text.startsWith("//", start)) return lineEnd(text, start);
  if (!text.startsWith("/*", start)) return start;
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if ((depth += mark[0] === "/*" ? 1 : -1) === 0) return marks.lastIndex;
  }
  const close = text.indexOf("*/", start + 2);
  return close < 0 ? text.length : close + 2;
}

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

const QUOTED = /"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/y;

function skipQuoted(text: string, start: number): number {
  QUOTED.lastIndex = start;
  return QUOTED.test(text) ? QUOTED.lastIndex : start;
}

export interface MacroArguments {
  readonly values: readonly string[];
  readonly end: number;
}

/** The arguments in the parentheses that open at `start`, without comments; undefined if they never close. */
export function readArguments(text: string, start: number): MacroArguments | undefined {
  const values: string[] = [];
  let value = "";
  for (let at = start + 1, depth = 0; at < text.length;) {
    const afterComment = skipComment(text, at);
    if (afterComment > at) {
      at = afterComment;
      continue;
    }
    const piece = text.slice(at, Math.max(at + 1, skipQuoted(text, at)));
    at += piece.length;
    if (depth === 0 && (piece === "," || piece === ")")) {
      values.push(value.trim());
      if (piece === ")") return { values, end: at };
      value = "";
    } else {
      depth += piece === "(" ? 1 : piece === ")" ? -1 : 0;
      value += piece;
    }
  }
  return undefined;
}

/** A definition's text from `start` to the first line end without a backslash, less its comments. */
export function readDefinition(text: string, start: number): { body: string; end: number } {
  let body = "";
  let at = start;
  while (at < text.length && text[at] !== "\n") {
    const continuation = text[at] === "\\" ? /^(?:\\n[ \t]*)?\\[ \t]*\n/.exec(text.slice(at, at + 80)) : null;
    const afterComment = skipComment(text, at);
    const end = continuation ? at + continuation[0].length : Math.max(at + 1, afterComment, skipQuoted(text, at));
    if (continuation) body += "\n";
    else if (afterComment === at) body += text.slice(at, end);
    at = end;
  }
  return { body: body.trim(), end: at };
}

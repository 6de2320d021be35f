import type { Comments } from "../../src/ir/statements.js";

// Whatever a script says in a string or a comment must mean nothing to TypeScript or to the tools round it.

export function quote(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|@(?=ts-)/g, escape);
}

function harmless(line: string): string {
  return line
    .replace(/(?!\t)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, " ")
    .replace(/@(?=ts-|jsx|internal)/g, "@ ")
    .replace(/\b(prettier|eslint)-(?=ignore|disable)/g, "$1 ")
    .trimEnd();
}

export function lineComments(lines: readonly string[] = []): string[] {
  return lines.map((line) => `// ${harmless(line)}`.trimEnd());
}

export function docComment(lines: readonly string[] = []): string[] {
  const safe = lines.map((line) => harmless(line).replaceAll("*/", "* /"));
  if (safe.length <= 1) return safe.map((line) => `/** ${line} */`);
  return ["/**", ...safe.map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** Sets the author's comments round some lines of code. */
export function commented(lines: readonly string[], comments: Comments | undefined, above = lineComments): string[] {
  if (!comments) return lines as string[];
  const [first, ...rest] = lines;
  const trailing = lineComments(comments.trailing ? [comments.trailing] : []);
  const head = first === undefined ? trailing : [[first, ...trailing].join(" ")];
  return [...(comments.spaced ? [""] : []), ...above(comments.leading), ...head, ...rest];
}

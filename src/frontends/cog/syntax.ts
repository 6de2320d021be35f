import { parse, type Rule } from "../../parse/generated/cog.js";
import { laterFailures } from "../../parse/recovery.js";
import { reportSyntaxError, type KnownMistake } from "../../parse/syntax-error.js";
import type { ParseSuccess, Range, SyntaxNode } from "../../parse/syntax-tree.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { SourceFile } from "../../source/source-file.js";

export type Node = SyntaxNode<Rule>;

export interface ParsedCog {
  readonly file: SourceFile;
  readonly flags: number;
  /** Where the `symbols` line starts, and where the `end` of that section does. */
  readonly symbolsSection: Range;
  /** The words of each line between those two. */
  readonly symbolLines: readonly (readonly Node[])[];
  readonly statements: readonly Node[];
  readonly codeEnd: number;
  readonly comments: readonly Range[];
}

const SLASH_COMMENT = "`//` starts a comment only after the `code` line; write `#` here";
const TYPES = "int|flex|float|vector|thing|sector|surface|template|sound|material|model|keyframe|cog|ai";

const MISTAKES: readonly KnownMistake[] = [
  { at: /^\s*\/\//, message: SLASH_COMMENT },
  {
    expected: "a `symbols` line",
    message: "a COG script starts with a `symbols` line; only `flags=` and `#` comments may come before it",
  },
  { expected: "an `end` line", message: "the symbols section has no `end` line" },
  { expected: "a `code` line", message: "the `end` of the symbols must be followed by a `code` line" },
  { at: /^\/\*/, message: "COG has no `/* */` comments; start each line with `//`" },
  { before: /\/$/, at: /^\*/, message: "COG has no `/* */` comments; start each line with `//`" },
  { before: /(\w+)\s*\+$/, at: /^\+/, message: ([, name]) => `COG has no \`++\`; write \`${name} = ${name} + 1\`` },
  { at: /^\+\+\s*(\w+)/, message: (_, [, name]) => `COG has no \`++\`; write \`${name} = ${name} + 1\`` },
  { before: /(\w+)\s*--\s*$/, message: ([, name]) => `COG has no \`--\`; write \`${name} = ${name} - 1\`` },
  {
    before: /(\w+)\s*([-+*/%&|^])$/,
    at: /^=/,
    message: ([, name, sign]) => `COG has no \`${sign}=\`; write \`${name} = ${name} ${sign} ...\``,
  },
  { before: /([<>])$/, at: /^[<>]/, message: "COG has no shifts; multiply or divide by a power of two" },
  { at: /^~/, message: "COG has no `~`; use `BitClear(flags, mask)`" },
  { at: /^(break|continue)\b/i, message: (_, [word]) => `COG has no \`${word}\`; use \`goto\` or a flag` },
  {
    before: /\b(return|stop)\s*$/i,
    at: /^[^;}]/,
    message: "`return` takes no value and needs a `;`; give a result with `ReturnEx(value);`",
  },
  {
    before: new RegExp(`\\b(${TYPES})\\s+$`, "i"),
    at: /^\w/,
    message: "COG has no declarations in code; declare it in the symbols section",
  },
  { before: /\bfor\s*\([^;]*;[^;]*;\s*$/i, at: /^\)/, message: "the third part of a COG `for` may not be empty" },
  { before: /\bswitch\s*\(.*\)\s*$/i, message: "COG has no `switch`; use `if` and `else`" },
  { before: /\w\s*:\s*$/, at: /^(end\b|\}|$)/i, message: "a label needs a statement after it; add `return;`" },
  { at: /^end\b/i, expected: "a value", message: "`end` stops the script wherever it stands, so it cannot be a name" },
  { at: /^(end\b|$)/i, expected: "`}`", message: "the code ends here, but a `{` is still open" },
  {
    at: /^(end\b|$)/i,
    expected: "a statement",
    message: "the code section needs at least one statement; add `return;`",
  },
];

/** Each `=` that follows a binary operator. The grammar admits them, so that it need not read each operand twice. */
function misplacedAssignments(nodes: readonly Node[]): Node[] {
  const found: Node[] = [];
  eachNode(nodes, ({ rule, children: [left, sign] }) => {
    if (rule === "AssignExp" && sign && left && /^(?!Unary|Postfix)\w+Exp$/.test(left.rule)) found.push(sign);
  });
  return found;
}

export function parseCog(file: SourceFile, diagnostics: Diagnostics): ParsedCog | undefined {
  const { text } = file;
  const result = parse(text);
  const opening = /^(?:\s|#.*)*/.exec(text)?.[0].length ?? 0;
  if (opening < text.length && !/[\w;,]/.test(text.charAt(opening))) {
    reportSyntaxError(diagnostics, file, { ok: false, offset: opening, expected: ["a `symbols` line"] }, MISTAKES);
    return undefined;
  }
  if (!result.ok) {
    const isInCode = /^[ \t]*code\b/im.test(text.slice(0, result.offset));
    for (const failure of [result, ...(isInCode ? laterFailures(parse, text, result) : [])])
      reportSyntaxError(diagnostics, file, failure, MISTAKES);
    return undefined;
  }

  const misplaced = misplacedAssignments(result.tree.children);
  for (const { start, end } of misplaced)
    diagnostics.error(
      "syntax",
      file.span(start, end),
      "`=` needs a variable on its left; a `;` may be missing, or `==` be meant",
    );
  return misplaced.length > 0 ? undefined : readCog(file, result);
}

export function readCog(file: SourceFile, result: ParseSuccess<Rule>): ParsedCog {
  const { text } = file;
  const parts = result.tree.children;
  const find = (rule: Rule): Node => parts.find((part) => part.rule === rule) ?? result.tree;
  const symbolLines: Node[][] = [[]];
  for (const part of parts) {
    if (part.rule === "word") symbolLines.at(-1)?.push(part);
    else if (part.rule === "ignoredLine") symbolLines.push([]);
  }
  // The engine takes these for unknown words, and so passes over them, but their authors meant them as comments.
  const remarks = parts.flatMap(({ rule, start }): Range[] => {
    const isRemark = rule === "word" ? text.startsWith("//", start) : rule === "ignoredLine" && text[start] === ";";
    return isRemark ? [{ start, end: text.indexOf("\n", start) }] : [];
  });
  const comments = [...result.comments, ...remarks].sort((a, b) => a.start - b.start);
  const flagsLine = parts.find(({ rule }) => rule === "flagsLine");
  return {
    file,
    flags: Number.parseInt(/=\s*(\w+)/.exec(text.slice(flagsLine?.start, flagsLine?.end ?? 0))?.[1] ?? "", 16) || 0,
    symbolsSection: { start: find("symbolsLine").start, end: find("endLine").start },
    symbolLines: symbolLines.filter((words) => words.length > 0),
    statements: parts.slice(parts.indexOf(find("codeLine")) + 1, -1),
    codeEnd: find("codeEnd").start,
    comments: comments.filter((range, index) => range.start >= (comments[index - 1]?.end ?? 0)),
  };
}

/** Visits nodes at every depth, parents first and in source order. */
export function eachNode(nodes: readonly Node[], visit: (node: Node) => void): void {
  for (const node of nodes) {
    visit(node);
    eachNode(node.children, visit);
  }
}

export function textOfNode(file: SourceFile, { start, end }: Node): string {
  return file.text.slice(start, end);
}

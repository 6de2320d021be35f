import type { Binary, Expression } from "../../src/ir/expressions.js";
import { isNumeric } from "../../src/ir/types.js";
import { infix, Level, primary, type Code } from "./code.js";
import type { ExpressionWriter } from "./expressions.js";
import { quote } from "./text.js";

/** Prettier never breaks a template, so a longer one would run off the line. */
const LONGEST_TEMPLATE = 70;

function partsOf(node: Expression): Expression[] {
  const isJoin = node.kind === "binary" && node.operator === "concat" && !node.via;
  return isJoin ? [...partsOf(node.left), ...partsOf(node.right)] : [node];
}

function textOf(node: Expression): string | undefined {
  return node.kind === "literal" && typeof node.value === "string" ? node.value : undefined;
}

/** A number that JavaScript would turn into the same text by itself. */
function numberIn(node: Expression): Expression | undefined {
  return node.kind === "convert" && !node.via && isNumeric(node.value.type) ? node.value : undefined;
}

function inTemplate(text: string): string {
  return quote(text)
    .slice(1, -1)
    .replace(/\\.|`|\$(?=\{)/g, (found) => (found === '\\"' ? '"' : found.length === 1 ? `\\${found}` : found));
}

/** Joined texts, as a template where that is short and mixes words with values. */
export function concatenation(writer: ExpressionWriter, node: Binary): Code {
  const parts = partsOf(node);
  const codes = parts.map((part) => writer.write(numberIn(part) ?? part));
  const texts = parts.map(textOf);
  const isMixed = texts.some(Boolean) && texts.includes(undefined) && (parts.length > 2 || parts.some(numberIn));
  // Two texts side by side could spell `${` between them.
  const areApart = texts.every((text, index) => text === undefined || texts[index + 1] === undefined);
  if (isMixed && areApart) {
    const pieces = texts.map((text, index) => (text === undefined ? `\${${codes[index]?.text}}` : inTemplate(text)));
    const isNested = codes.some(({ text }, index) => texts[index] === undefined && text.includes("`"));
    const template = `\`${pieces.join("")}\``;
    if (template.length <= LONGEST_TEMPLATE && !isNested) return primary(template);
  }
  const startsWithSum = parts.slice(0, 2).every(numberIn);
  return codes
    .map((code, index) => (index === 0 && startsWithSum ? primary(`String(${code.text})`) : code))
    .reduce((left, right) => infix(left, "+", right, Level.sum));
}

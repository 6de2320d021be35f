import { trimmed } from "../shared/lines.js";
import { docComment, lineComments } from "./text.js";

/** Lines that are code in one of the script languages, and hardly ever prose. */
const CODE = [
  /^[{}]|[{}]$/,
  /(?:[)\]]|\+\+|--|=.*|^\w+(?: \w+){0,2})\s*;$/,
  /^#\s*(?:define|include|if|endif)/,
  /^(?:\$\w|(?:local|level|self|parm|game|group)\.\w)\S*(?:$|\s+(?:[-+*/]?=|\w+$|\w+\s+[-\d"($]))/,
  /^(?:end|wait [\d.]+|(?:wait)?(?:thread|exec) \S+)$/,
];

function isCode(line: string): boolean {
  const text = line.replace(/\/\/.*/, "").trim();
  return CODE.some((pattern) => pattern.test(text));
}

/** The comments above a declaration. Code that was commented out documents nothing, nor does the bare name. */
export function documentation(lines: readonly string[] = [], name?: string): string[] {
  const end = lines.findLastIndex(isCode) + 1;
  const repeatsName = (line: string): boolean => /^\s*(?:\w+::)?(\w+)(?:\(\s*\))?$/.exec(line)?.[1] === name;
  const prose = trimmed(lines.slice(end).filter((line) => name === undefined || !repeatsName(line)));
  return [...lineComments(lines.slice(0, end)), ...(end > 0 ? [""] : []), ...docComment(prose)];
}

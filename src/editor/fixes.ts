import { distance } from "fastest-levenshtein";
import type { Fix } from "../frontends/insight.js";
import { LANGUAGES } from "../pipeline/languages.js";
import type { Diagnostic } from "../source/diagnostics.js";
import { lineOf, textOf } from "../source/source-file.js";
import type { EditedMod } from "./edited-mod.js";

/** A diagnostic may cover a whole call or line. The misspelt word is the one that its message names, or the nearest. */
function respelling({ message, span }: Diagnostic): Fix[] {
  const [, said = "", meant] = /^(.*)did you mean `([^`]+)`\?/.exec(message) ?? [];
  if (meant === undefined) return [];
  const named = new Set(said.toLowerCase().match(/\w+/g));
  const cost = (word: string): number =>
    distance(word.toLowerCase(), meant.toLowerCase()) + (named.has(word.toLowerCase()) ? 0 : 100);
  const words = [...textOf(span).matchAll(/\w+/g)].filter(([word]) => word !== meant);
  const [wrong] = words.sort((a, b) => cost(a[0]) - cost(b[0]));
  if (!wrong) return [];
  const start = span.start + wrong.index;
  return [
    { title: `Change to \`${meant}\``, edit: { span: span.file.span(start, start + wrong[0].length), text: meant } },
  ];
}

function silencing({ language }: EditedMod, { severity, code, span }: Diagnostic): Fix[] {
  if (severity === "error") return [];
  const { file } = span;
  const mark = LANGUAGES[language].commentMark;
  const line = lineOf(span);
  const [start, above] = [file.offsetOf({ line, column: 1 }), line > 1 ? file.lineText(line - 1) : ""];
  const indent = /^[ \t]*/.exec(file.lineText(line))?.[0] ?? "";
  // A comment silences only the line just below it, so a second code joins the first.
  const earlier = /^\s*(?:\/\/|#)\s*xscript-ignore(?:[ \t,]+[a-z][a-z-]*)+/.exec(above)?.[0];
  const edit = earlier
    ? { span: file.span(start - 1 - above.length + earlier.length), text: ` ${code}` }
    : { span: file.span(start), text: `${indent}${mark} xscript-ignore ${code}\n` };
  const whole = { span: file.span(0), text: `${mark} xscript-ignore-file ${code}\n` };
  return [
    ...(above.endsWith("\\") ? [] : [{ title: `Silence \`${code}\` on this line`, edit }]),
    { title: `Silence \`${code}\` in this file`, edit: whole },
  ];
}

/** The likeliest first. */
export function fixesFor(mod: EditedMod, diagnostic: Diagnostic): Fix[] {
  const { code, span } = diagnostic;
  const own = mod.insight.fixes?.(mod.request([span.file]), code, span) ?? [];
  return [...respelling(diagnostic), ...own, ...silencing(mod, diagnostic)];
}

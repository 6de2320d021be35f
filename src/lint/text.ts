import type { Language } from "../ir/declarations.js";
import { GUESSED_ENCODING } from "../source/decode.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { LIMITS } from "../source/limits.js";
import type { SourceFile } from "../source/source-file.js";

const PASTED: Readonly<Record<string, readonly [name: string, plain: string]>> = {
  "\u00a0": ["a non-breaking space", "an ordinary space"],
  "\u201c": ["a curly quote", '`"`'],
  "\u201d": ["a curly quote", '`"`'],
  "\u2018": ["a curly quote", "`'`"],
  "\u2019": ["a curly quote", "`'`"],
  "\u2013": ["a dash", "`-`"],
  "\u2212": ["a typographic minus", "`-`"],
  "\u200b": ["a zero-width space", "nothing"],
};

/** Comments, strings and directives, which may hold anything, and then what is looked for. */
const TOKENS = new RegExp(
  String.raw`\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|#.*|"(?:\\.|[^"\\\n])*"|^;.*|[([{}\])${Object.keys(PASTED).join("")}]`,
  "gm",
);

/** Quake Wars shares Doom 3's extension, and adds these to its language. */
const QUAKE_WARS =
  /^[ \t]*(?:(?:virtual[ \t]+\w+|wstring)[ \t]+\w+|void[ \t]+(?:\w+::)?(?:syncFields\b|preinit\b(?=[^]*\b(?:getDeclType|getGameTeam)\b)))/m;

function blank(text: string): string {
  return text.replace(/./g, " ");
}

export function checkGuessedEncoding(file: SourceFile, diagnostics: Diagnostics): void {
  // Western text has a few accents. A run of them is another alphabet read wrongly.
  const run =
    file.form.encoding === GUESSED_ENCODING ? /(?=\P{ASCII}{4})(?!(.)\1\1)(?=.{0,3}[À-ÿ])/u.exec(file.text) : null;
  if (run)
    diagnostics.warning(
      "guessed-encoding",
      file.span(run.index, run.index + 4),
      "this was read as Windows-1252, but looks like another code page; name it with --encoding, as in windows-1251, shift_jis or gbk",
    );
}

/** Looks at a file's characters, before any parser does. False if it cannot be parsed at all. */
export function screenText(file: SourceFile, language: Language, diagnostics: Diagnostics): boolean {
  checkGuessedEncoding(file, diagnostics);
  const foreign = language === "doom3" ? QUAKE_WARS.exec(file.text.replace(/\/\*[^]*?(?:\*\/|$)/g, blank)) : null;
  if (foreign) {
    const message = "this is a script for Enemy Territory: Quake Wars, whose language xscript does not read";
    diagnostics.error("other-language", file.span(foreign.index, foreign.index + foreign[0].length), message);
    return false;
  }
  const text = language === "cog" ? file.text.replace(/^(code\b[^]*?^\s*end\b)[^]*/im, "$1") : file.text;
  let [depth, pasted, lastLine] = [0, 0, 0];
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (token.length > 1) continue;
    depth = "([{".includes(token) ? depth + 1 : ")]}".includes(token) ? Math.max(0, depth - 1) : depth;
    if (depth > LIMITS.nesting) {
      diagnostics.error(
        "too-deep",
        file.span(index, index + 1),
        `brackets are nested over ${LIMITS.nesting} deep here; is a closing one missing?`,
      );
      return false;
    }
    const [name, plain] = PASTED[token] ?? [];
    if (!name || pasted >= 20 || file.position(index).line === lastLine) continue;
    [pasted, lastLine] = [pasted + 1, file.position(index).line];
    const code = token.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    diagnostics.warning(
      "pasted-character",
      file.span(index, index + 1),
      `this is ${name} (U+${code}), as pasted from a web page, and the game does not know it; type ${plain} in its place`,
    );
  }
  return true;
}

/** The forms of a file that xscript reads and the game does not. */
export function checkForm(file: SourceFile, language: Language, diagnostics: Diagnostics): void {
  const { encoding, hasMark, endsLinesWithCr } = file.form;
  const refuses = (what: string, remedy: string): void =>
    diagnostics.warning("game-refuses-form", file.span(0), `the game cannot read a script ${what}; ${remedy}`);
  if (encoding.startsWith("utf-16") && (language !== "unreal" || !hasMark))
    refuses("in UTF-16", "save it as Windows-1252 (ANSI)");
  else if (hasMark && (language === "cog" || language === "mohaa"))
    refuses("that starts with a byte-order mark", "save it without one");
  if (endsLinesWithCr && (language === "cog" || language === "doom3"))
    refuses("whose lines end in a carriage return alone", "save it with Windows or Unix line ends");
}

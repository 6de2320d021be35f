import type { Options } from "prettier";

/** The calls that a long chain of operators becomes. Prettier would take minutes, and indent them off the page. */
const DEEP_CALLS = /(?:\([\w.]*){100}/;

/** Formats TypeScript. Babel's parser reads it twice as fast as TypeScript's own, and gives the same layout. */
export async function formatTypeScript(text: string, options: Options = {}): Promise<string> {
  if (DEEP_CALLS.test(text)) return text;
  const [{ format }, babel, estree] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]);
  try {
    return await format(text, { ...options, parser: "babel-ts", filepath: "module.ts", plugins: [babel, estree] });
  } catch (failure) {
    // Prettier recurses deeper than we do. Unformatted code is still right.
    if (failure instanceof RangeError) return text;
    throw failure;
  }
}

/** Prettier changes blanks, quotes, brackets and the spelling of numbers, but keeps every word in its order. */
const WORD =
  /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[^]*?\*\/|\d[\w.]*|([A-Za-z_$][\w$]*)(?![\w$]|\??:)|[\w$]+|\n/g;

/** For each line, how many words come before it. Keys do not count, since their quotes may come or go. */
function wordsBeforeLines(text: string): number[] {
  const counts = [0];
  let words = 0;
  for (const [token, word] of text.matchAll(WORD)) {
    if (word) words++;
    else for (let at = token.indexOf("\n"); at >= 0; at = token.indexOf("\n", at + 1)) counts.push(words);
  }
  return counts;
}

/** Carries the origins of the lines of `before` over to its formatted text. */
export function originsAfterFormatting<Origin>(
  before: string,
  origins: readonly (Origin | undefined)[],
  after: string,
): (Origin | undefined)[] {
  const [old, starts] = [wordsBeforeLines(before), wordsBeforeLines(after)];
  const moved = Array<Origin | undefined>(starts.length).fill(undefined);
  let line = 0;
  origins.forEach((origin, index) => {
    if (origin === undefined) return;
    while ((starts[line + 1] ?? Infinity) <= (old[index] ?? 0)) line++;
    moved[line] ??= origin;
  });
  return moved;
}

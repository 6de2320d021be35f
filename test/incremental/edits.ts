import fc from "fast-check";

/** Says nothing of any text, so that it can be applied to whatever earlier edits have left. */
export const edits = fc.record({
  file: fc.nat(),
  place: fc.nat(),
  other: fc.nat(),
  addsToOthers: fc.constantFrom(false, false, true),
  kind: fc.constantFrom(
    "number",
    "number",
    "word",
    "drop",
    "drop",
    "repeat",
    "move",
    "comment",
    "cut",
    "restore",
    "absent",
  ),
});
export type Edit = typeof edits extends fc.Arbitrary<infer Value> ? Value : never;

function replaceOne(text: string, pattern: RegExp, place: number, replacement: string) {
  const found = [...text.matchAll(pattern)];
  const hit = found[place % found.length];
  return hit ? text.slice(0, hit.index) + replacement + text.slice(hit.index + hit[0].length) : text;
}

/** The text after the edit; undefined for a file that is deleted. */
export function edited(original: string, text = original, { kind, place, other }: Edit) {
  const pick = (pattern: RegExp) => {
    const found = original.match(pattern) ?? [""];
    return found[other % found.length]!;
  };
  const STATEMENT = /^[ \t]+\S[^{}\n]*\n/gm;
  switch (kind) {
    case "number":
      return replaceOne(text, /\b\d+\b/g, place, String(other % 1000));
    case "word":
      return replaceOne(text, /\b[a-z]\w+/gi, place, pick(/\b[a-z]\w+/gi));
    case "drop":
      return replaceOne(text, STATEMENT, place, "");
    case "repeat":
      return replaceOne(text, /(?<=\n)(?=[ \t]+\S)/g, place, pick(STATEMENT));
    case "move":
      return replaceOne(text, STATEMENT, place, pick(STATEMENT));
    case "comment":
      return replaceOne(text, /\n/g, place, "\n// a remark\n");
    case "cut":
      return replaceOne(text, /[;(){}]/g, place, "");
    case "restore":
      return original;
    case "absent":
      return undefined;
  }
}

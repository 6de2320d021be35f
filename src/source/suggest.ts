import { distance } from "fastest-levenshtein";

/** Two letters swapped are one slip of the hand, though two edits. */
function slips(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && [...a].sort().join() === [...b].sort().join() ? 1 : edits;
}

/** The known name that a misspelt one most likely meant, if any is near enough. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let [best, limit]: [string | undefined, number] = [undefined, Math.min(2, Math.floor((name.length + 2) / 4))];
  for (const candidate of known) {
    const gap =
      Math.abs(candidate.length - name.length) > limit || candidate === name
        ? Infinity
        : slips(wanted, candidate.toLowerCase());
    if (gap <= limit) [best, limit] = [candidate, gap - 1];
  }
  return best;
}

function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase());
}

/** `Pos` is `Position`, and `Item` is `Items`. */
function areAlike(a: string, b: string): boolean {
  return a === b || (Math.min(a.length, b.length) >= 3 && (a.startsWith(b) || b.startsWith(a)));
}

/** The name with the same words in any order, or else with one more or one fewer. */
function nearestByWords(name: string, known: readonly string[]): string | undefined {
  const words = wordsOf(name);
  let [best, limit]: [string | undefined, number] = [undefined, 2];
  for (const candidate of words.length < 2 ? [] : known) {
    const others = wordsOf(candidate);
    const count = others.length;
    for (const word of words) {
      const index = others.findIndex((other) => areAlike(word, other));
      if (index >= 0) others.splice(index, 1);
    }
    // Some languages run their words together in lower case.
    const isRunTogether = words.reduce((rest, word) => rest.replace(word, " "), candidate) === " ".repeat(words.length);
    const shared = count - others.length;
    const gap = isRunTogether ? 0 : shared < 2 ? Infinity : words.length - shared + others.length;
    if (gap < limit && candidate !== name) [best, limit] = [candidate, gap];
  }
  return best;
}

/** The known name that was most likely meant: by its letters, or else by its words. */
export function suggestion(name: string, known: Iterable<string>): string | undefined {
  const names = [...known];
  return nearest(name, names) ?? nearestByWords(name, names);
}

/** `; did you mean ...?` to end a message with, or nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const meant = suggestion(name, known);
  return meant === undefined ? "" : `; did you mean \`${meant}\`?`;
}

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

/** `; did you mean ...?` to end a message with, or nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const meant = nearest(name, known);
  return meant === undefined ? "" : `; did you mean \`${meant}\`?`;
}

import type { Lines, Listing } from "../protocol.js";

type Origins = Listing["origins"];

/** The output lines of the statements that start in a selection or, if none does, of the smallest one round it. */
export function outputLinesFor(origins: Origins, { first, last }: Lines): number[] {
  const where = (test: (origin: Lines) => boolean): number[] =>
    origins.flatMap((origin, index) => (origin && test(origin) ? index + 1 : []));
  const within = where((origin) => origin.first >= first && origin.first <= last);
  if (within.length > 0) return within;
  const nearest = origins.reduce(
    (best, origin) => (origin && origin.first < first && origin.last >= first ? Math.max(best, origin.first) : best),
    0,
  );
  return where((origin) => origin.first === nearest);
}

export function sourceLinesFor(origins: Origins, { first, last }: Lines): number[] {
  const lines = origins.slice(first - 1, last).flatMap((origin) => origin?.first ?? []);
  return [...new Set(lines)].sort((a, b) => a - b);
}

import type { SourceFile, Span } from "../source/source-file.js";
import type { RunOutcome } from "./run.js";

/** The characters of a file that are indexed together. */
const BLOCK = 256;

function blocksOf({ start, end }: Span): number[] {
  const first = Math.floor(start / BLOCK);
  return Array.from({ length: Math.floor(end / BLOCK) - first + 1 }, (_, index) => first + index);
}

/** A place is reached with the smallest statement round it, or else with any in it. A declaration always is. */
export function reachTest(outcome: RunOutcome | undefined): (place: Span) => boolean {
  const files = new Map<SourceFile, { readonly blocks: Span[][]; readonly ran: Set<number> }>();
  for (const span of outcome?.statements ?? []) {
    const own = files.get(span.file) ?? { blocks: [], ran: new Set() };
    files.set(span.file, own);
    for (const block of blocksOf(span)) (own.blocks[block] ??= []).push(span);
  }
  for (const { file, start } of outcome?.reached ?? []) files.get(file)?.ran.add(start);
  return (place) => {
    const [{ start, end }, own] = [place, files.get(place.file)];
    const near = blocksOf(place)
      .flatMap((block) => own?.blocks[block] ?? [])
      .filter((span) => span.start < end && span.end > start);
    const [smallest] = near
      .filter((span) => span.start <= start && span.end >= end)
      .sort((a, b) => a.end - a.start - (b.end - b.start));
    return near.length === 0 || (smallest ? [smallest] : near).some((span) => own?.ran.has(span.start));
  };
}

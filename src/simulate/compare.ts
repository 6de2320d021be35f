import type { Triple } from "../engines/units.js";
import type { TimelineEntry } from "./timeline.js";
import { distance, length } from "../levels/geometry.js";
import type { Detail } from "./world/stage.js";

/** The longest frame of the four engines, and a little for rounding. */
const FRAME = 0.055;
/** Each wait may end up to a frame late, so a port may fall behind by this part of the time. */
const DRIFT = 0.03;
/** In metres: how far a fast thing gets in the time by which two runs may differ. */
const PLACE_TOLERANCE = 0.25;
const NUMBER = /(-?\d+(?:\.\d+)?)/;
/** The part of a printed number that floats lose on the way to other units and back. */
const ROUNDING = 1e-4;
const CLOCK_TOLERANCE = 0.01;
const RATES: ReadonlySet<string> = new Set(["move", "spin"]);

type Observation = TimelineEntry & { readonly type: "effect" | "print" };

export interface Difference {
  readonly original: Observation | undefined;
  readonly port: Observation | undefined;
}

/** The jumps that are undone at the same instant, with those that undo them. */
function undoneJumps(timeline: readonly TimelineEntry[]): Set<TimelineEntry> {
  const [undone, latest] = [new Set<TimelineEntry>(), new Map<string | undefined, Observation & { type: "effect" }>()];
  for (const entry of timeline) {
    if (entry.type !== "effect" || entry.kind !== "place") continue;
    const before = latest.get(entry.subject);
    const [to, from] = [entry.details[0], before?.details[1]] as (Triple | undefined)[];
    const undoes = before?.time === entry.time && !undone.has(before) && to && from && distance(to, from) < 1e-3;
    if (undoes) undone.add(before).add(entry);
    latest.set(entry.subject, entry);
  }
  return undone;
}

/** What a player could notice: whole printed lines, and effects other than a nudge into place. */
export function observations(timeline: readonly TimelineEntry[]): Observation[] {
  const undone = undoneJumps(timeline);
  let unfinished = "";
  return timeline.flatMap((entry): Observation[] => {
    if (entry.type === "print") {
      const lines = (unfinished + entry.text).split("\n");
      unfinished = lines.pop() ?? "";
      return lines.map((text) => ({ ...entry, text }));
    }
    if (entry.type !== "effect" || undone.has(entry)) return [];
    const [to, from] = entry.details as Triple[];
    return entry.kind === "place" && to && from && distance(to, from) < PLACE_TOLERANCE ? [] : [entry];
  });
}

function sameDetail(kind: string, a: Detail, b: Detail, index: number): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= 0.011 + 0.001 * Math.abs(a);
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  if (kind === "place" && index === 1) return true;
  const isDirection = kind === "face" || kind === "color" || (kind === "spawn" && index === 1);
  return distance(a, b) <= (RATES.has(kind) ? 0.01 + 0.03 * length(a) : isDirection ? 0.03 : PLACE_TOLERANCE);
}

/** A number may differ by the rounding of a change of units, or be each run's own reading of the clock. */
function sameLine(a: Observation & { type: "print" }, b: Observation & { type: "print" }): boolean {
  const [ours, theirs] = [a.text.split(NUMBER), b.text.split(NUMBER)];
  const fits = (part: string, index: number): boolean => {
    const other = theirs[index] ?? "";
    if (part === other || index % 2 === 0 || !`${part}${other}`.includes(".")) return part === other;
    const [x, y] = [Number(part), Number(other)];
    const isClock = Math.abs(x - a.time) < CLOCK_TOLERANCE && Math.abs(y - b.time) < CLOCK_TOLERANCE;
    return x !== y && (isClock || Math.abs(x - y) <= ROUNDING * Math.max(1, Math.abs(x)));
  };
  return ours.length === theirs.length && ours.every(fits);
}

function same(a: Observation, b: Observation): boolean {
  if (a.type === "print" || b.type === "print") return a.type === "print" && b.type === "print" && sameLine(a, b);
  return (
    a.kind === b.kind &&
    a.subject === b.subject &&
    a.details.length === b.details.length &&
    a.details.every((detail, index) => sameDetail(a.kind, detail, b.details[index], index))
  );
}

/** Printed lines keep their order, and so do the effects of one kind on one entity. The rest may interleave. */
function streamOf(entry: Observation): string {
  return entry.type === "print" ? "" : `${entry.kind === "halt" ? "move" : entry.kind} ${entry.subject}`;
}

/** The first thing in which two runs differ. What happens just before `until`, when they are cut off, is not compared. */
export function firstDifference(
  original: readonly Observation[],
  port: readonly Observation[],
  until: number,
): Difference | undefined {
  const streams = new Map<string, Observation[]>();
  for (const entry of port.toReversed()) {
    const stream = streams.get(streamOf(entry));
    if (stream) stream.push(entry);
    else streams.set(streamOf(entry), [entry]);
  }
  const cutOff = until * (1 - DRIFT) - 2 * FRAME;
  const lags = new Map<string, { lag: number; at: number }>();
  const earliest = (): Observation | undefined =>
    [...streams.values()].flatMap((stream) => stream.slice(-1)).sort((a, b) => a.time - b.time)[0];
  let latest = { lag: 0, at: 0 };
  for (const entry of original) {
    const key = streamOf(entry);
    const partner = streams.get(key)?.pop();
    if (entry.time > cutOff) continue;
    const lag = (partner?.time ?? Infinity) - entry.time;
    // It is on time by the clock, or as late as what came before it.
    const fits = (before: { lag: number; at: number } | undefined): boolean =>
      before !== undefined && Math.abs(lag - before.lag) <= FRAME + DRIFT * (entry.time - before.at);
    const isTimely =
      Math.abs(lag) <= 2 * FRAME + DRIFT * entry.time && [{ lag: 0, at: entry.time }, latest, lags.get(key)].some(fits);
    if (!partner || !same(entry, partner) || !isTimely) {
      const stray = earliest();
      return { original: entry, port: partner ?? (stray && stray.time <= entry.time + FRAME ? stray : undefined) };
    }
    lags.set(key, (latest = { lag, at: entry.time }));
  }
  const extra = earliest();
  return extra && extra.time <= cutOff ? { original: undefined, port: extra } : undefined;
}

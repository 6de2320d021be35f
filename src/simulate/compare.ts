import type { Triple } from "../engines/units.js";
import type { TimelineEntry } from "./timeline.js";
import { distance, length } from "../levels/geometry.js";
import { withFadesJoined } from "./steps.js";
import type { Detail } from "./world/stage.js";

/** The longest frame of the four engines, and a little for rounding. */
const FRAME = 0.055;
/** Each wait may end up to a frame late, so a port may fall behind by this part of the time. */
const DRIFT = 0.03;
/** In metres: how far a fast thing gets in the time by which two runs may differ. */
const PLACE_TOLERANCE = 0.25;
/** In degrees. */
const TURN_TOLERANCE = 0.5;
const NUMBER = /(-?\d+(?:\.\d+)?)/;
/** The part of a printed number that floats lose on the way to other units and back. */
const ROUNDING = 1e-4;
const CLOCK_TOLERANCE = 0.01;
/** In seconds. Some engines set out on the next stretch of a path a frame after the last. */
const BRIEFEST_HALT = 0.01;
const RATES: ReadonlySet<string> = new Set(["move", "spin"]);
const SOUNDS: ReadonlySet<string> = new Set(["sound", "loopSound", "stopSound"]);
const MOTIONS: ReadonlySet<string> = new Set([...RATES, "halt", "place"]);

type Observation = TimelineEntry & { readonly type: "effect" | "print" };
type Change = TimelineEntry & { readonly type: "effect" };

export interface Difference {
  readonly original: Observation | undefined;
  readonly port: Observation | undefined;
}

export interface Comparison {
  /** The first thing in which the runs differ. */
  readonly difference: Difference | undefined;
  /** How many of the original's effects and printed lines the port had too. */
  readonly compared: number;
  /** The effects of either run that have no partner, but an excuse. */
  readonly excused: readonly Change[];
}

function isRest({ kind, details }: Change): boolean {
  return kind === "halt" || (kind === "spin" && length(details[0] as Triple) === 0);
}

/** Whether the last of some changes at one instant leaves things as they were. */
function restores(last: Change, first: Change, before: Change | undefined): boolean {
  const [value, from] = [last.details[0], first.details[1]] as [Triple, Triple];
  if (last.kind === "place") return distance(value, from) < 1e-3;
  if (last.kind === "halt") return (before?.kind ?? "halt") === "halt";
  return before ? same(last, before) : length(value) === 0;
}

/** The jumps and changes of pace that another overrules at the same instant, so that nobody sees them. */
function fleetingIn(entries: readonly Observation[]): Set<Observation> {
  const fleeting = new Set<Observation>();
  const instants = new Map<string, { readonly before: Change | undefined; readonly first: Change; last: Change }>();
  for (const entry of entries) {
    if (entry.type !== "effect" || !MOTIONS.has(entry.kind)) continue;
    const instant = instants.get(streamOf(entry));
    if (!instant || entry.time - instant.last.time > (isRest(instant.last) ? BRIEFEST_HALT : 0)) {
      instants.set(streamOf(entry), { before: instant?.last, first: entry, last: entry });
      continue;
    }
    fleeting.add(instant.last);
    if (restores(entry, instant.first, instant.before)) fleeting.add(entry);
    instant.last = entry;
  }
  return fleeting;
}

/** The moves that are over within a frame. Where and when each ends shows, and its pace does not. */
function dartsIn(entries: readonly Observation[], fleeting: ReadonlySet<Observation>): Observation[] {
  const latest = new Map<string, Change>();
  return entries.flatMap((entry) => {
    if (entry.type !== "effect" || !/^(?:move|halt)$/.test(entry.kind) || fleeting.has(entry)) return [];
    const last = latest.get(streamOf(entry));
    latest.set(streamOf(entry), entry);
    return entry.kind === "halt" && last?.kind === "move" && entry.time - last.time <= FRAME ? [last] : [];
  });
}

/** What a player could notice: whole printed lines, and effects other than a nudge into place or a flash of no colour. */
export function observations(timeline: readonly TimelineEntry[]): Observation[] {
  let unfinished = "";
  return withFadesJoined(timeline).flatMap((entry): Observation[] => {
    if (entry.type === "print") {
      const lines = (unfinished + entry.text).split("\n");
      unfinished = lines.pop() ?? "";
      return lines.map((text) => ({ ...entry, text }));
    }
    if (entry.type !== "effect") return [];
    const [to, from] = entry.details as Triple[];
    if (entry.kind === "flash" && to && length(to) === 0) return [];
    return entry.kind === "place" && to && from && distance(to, from) < PLACE_TOLERANCE ? [] : [entry];
  });
}

function sameDetail(kind: string, a: Detail, b: Detail, index: number): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= 0.011 + 0.001 * Math.abs(a);
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  if (kind === "place" && index === 1) return true;
  const isDirection = kind === "face" || kind === "color" || (kind === "spawn" && index === 1);
  if (kind === "turned") return distance(a, b) <= TURN_TOLERANCE + 0.03 * length(a);
  return distance(a, b) <= (RATES.has(kind) ? 0.01 + 0.03 * length(a) : isDirection ? 0.03 : PLACE_TOLERANCE);
}

/** A number may differ by the rounding of a change of units, or be each run's own reading of the clock. */
function sameLine(a: Observation & { type: "print" }, b: Observation & { type: "print" }): boolean {
  const [ours, theirs] = [a.text.split(NUMBER), b.text.split(NUMBER)];
  const fits = (part: string, index: number): boolean => {
    const other = theirs[index] ?? "";
    if (part === other || index % 2 === 0) return part === other;
    const [x, y] = [Number(part), Number(other)];
    // Rounding decides the sign of a zero.
    if (x === 0 && y === 0) return part.replace("-", "") === other.replace("-", "");
    if (!`${part}${other}`.includes(".")) return false;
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

/** Printed lines keep their order, and so do the effects of one kind on one entity or sound. The rest may interleave. */
function streamOf(entry: Observation): string {
  if (entry.type === "print") return "";
  const { kind, subject, details } = entry;
  return `${kind === "halt" ? "move" : kind} ${SOUNDS.has(kind) ? String(details[0]) : subject}`;
}

/** Pairs what two runs did. What happens just before `until`, when they are cut off, needs no partner. */
export function compare(original: readonly Observation[], port: readonly Observation[], until: number): Comparison {
  const fleeting = new Set([...fleetingIn(original), ...fleetingIn(port)]);
  for (const dart of [original, port].flatMap((run) => dartsIn(run, fleeting))) fleeting.add(dart);
  const isOptional = (entry: Observation): boolean => entry.excuse !== undefined || fleeting.has(entry);
  // Each has its earliest last.
  const streams = new Map<string, Observation[]>();
  for (const entry of port.toReversed())
    if (!streams.get(streamOf(entry))?.push(entry)) streams.set(streamOf(entry), [entry]);
  const earliest = (): Observation | undefined =>
    [...streams.values()]
      .flatMap((stream) => stream.findLast((entry) => !isOptional(entry)) ?? [])
      .sort((a, b) => a.time - b.time)[0];

  const cutOff = until * (1 - DRIFT) - 2 * FRAME;
  const lags = new Map<string, Lag>();
  let latest: Lag = { lag: 0, at: 0 };
  const [paired, spare] = [new Set<Observation>(), new Map<string, Observation>()];
  let compared = 0;
  const result = (difference?: Difference): Comparison => ({
    difference,
    compared,
    excused: [...original, ...port].filter(
      (entry): entry is Change => entry.excuse !== undefined && !paired.has(entry),
    ),
  });
  for (const entry of original) {
    const key = streamOf(entry);
    const stream = streams.get(key) ?? [];
    const fits = (other: Observation | undefined): boolean =>
      other !== undefined && same(entry, other) && isTimely(entry, other, [latest, lags.get(key)]);
    const first = stream.findLastIndex((other) => !isOptional(other) || fits(other));
    const lasting = stream.findLastIndex((other, index) => index <= first && !fleeting.has(other));
    // A change that the port undoes and makes again in one instant is one change.
    const isRemade = !fleeting.has(entry) && fits(stream[lasting]) && stream[lasting]?.time === stream[first]?.time;
    const at = isRemade ? lasting : first;
    const partner = stream[at];
    if (partner && fits(partner)) {
      stream.length = at;
      paired.add(entry).add(partner);
      compared++;
      lags.set(key, (latest = { lag: partner.time - entry.time, at: entry.time }));
      // A fleeting change may have taken the partner of the one that lasts.
      if (fleeting.has(entry)) spare.set(key, partner);
      else spare.delete(key);
    } else if (!isOptional(entry) && entry.time <= cutOff && !(fits(spare.get(key)) && spare.delete(key))) {
      const stray = earliest();
      return result({
        original: entry,
        port: partner ?? (stray && stray.time <= entry.time + FRAME ? stray : undefined),
      });
    }
  }
  const extra = earliest();
  return result(extra && extra.time <= cutOff ? { original: undefined, port: extra } : undefined);
}

/** How late the port was, at a time of the original. */
interface Lag {
  readonly lag: number;
  readonly at: number;
}

/** It is on time by the clock, or as late as what came before it. */
function isTimely({ time }: Observation, partner: Observation, earlier: readonly (Lag | undefined)[]): boolean {
  const lag = partner.time - time;
  const follows = (before: Lag | undefined): boolean =>
    before !== undefined && Math.abs(lag - before.lag) <= FRAME + DRIFT * (time - before.at);
  return Math.abs(lag) <= 2 * FRAME + DRIFT * time && [{ lag: 0, at: time }, ...earlier].some(follows);
}

import type { Triple } from "../engines/units.js";
import { add, length, ORIGIN, scale } from "../levels/geometry.js";
import type { TimelineEntry } from "./timeline.js";

// One engine does in a single call what another does in a step for each frame. These make the two leave one trace.

type EffectEntry = TimelineEntry & { readonly type: "effect" };

/** The longest frame of the four engines, and a little for rounding. */
const FRAME = 0.06;
const FADING = /^(?:light|volume|opacity)$/;
const MOTION = /^(?:move|halt|spin|turned|passes)$/;
const JUMPS = /^(?:place|face)$/;
const CURVES = /^(?:bob|sway|spline)$/;

function effectsOf(timeline: readonly TimelineEntry[], kinds: RegExp): EffectEntry[] {
  return timeline.filter((entry): entry is EffectEntry => entry.type === "effect" && kinds.test(entry.kind));
}

function byKey(entries: readonly EffectEntry[], keyOf: (entry: EffectEntry) => string): EffectEntry[][] {
  const groups = new Map<string, EffectEntry[]>();
  for (const entry of entries) if (!groups.get(keyOf(entry))?.push(entry)) groups.set(keyOf(entry), [entry]);
  return [...groups.values()];
}

/** With each entry that the map has in place of the original, or dropped for undefined. */
function changed(
  timeline: readonly TimelineEntry[],
  changes: Map<TimelineEntry, EffectEntry | undefined>,
): TimelineEntry[] {
  if (changes.size === 0) return [...timeline];
  const entries = timeline.flatMap((entry) => (changes.has(entry) ? (changes.get(entry) ?? []) : entry));
  return entries.toSorted((a, b) => a.time - b.time);
}

/** A light's change or a sound's end, with the seconds that it takes. */
function isGradual({ kind, details }: EffectEntry): boolean {
  return (kind === "light" || kind === "stopSound") && details.length > 1;
}

function atItsEnd(entry: EffectEntry): EffectEntry {
  return { ...entry, time: entry.time + Number(entry.details[1]), details: entry.details.slice(0, 1) };
}

/** A fade counts by where and when it ends, and a fade that ends at once as a flash. */
export function withFadesJoined(timeline: readonly TimelineEntry[]): TimelineEntry[] {
  const changes = new Map<TimelineEntry, EffectEntry | undefined>();
  const soundOf = ({ kind, details }: EffectEntry): unknown => (/volume|sound/i.test(kind) ? details[0] : "");
  const stops = effectsOf(timeline, /^stopSound$/);
  const isStopped = (entry: EffectEntry, within: number): EffectEntry | undefined =>
    stops.find((stop) => soundOf(stop) === soundOf(entry) && Math.abs(stop.time - entry.time) <= within);
  for (const steps of byKey(effectsOf(timeline, FADING), (each) => [each.kind, each.subject, soundOf(each)].join()))
    steps.forEach((step, index) => {
      const next = steps[index + 1];
      if (isGradual(step)) changes.set(step, atItsEnd(step));
      else if (next && next.time - step.time <= FRAME) changes.set(step, undefined);
      else if (step.kind === "volume" && isStopped(step, 2 * FRAME)) changes.set(step, undefined);
    });
  for (const stop of stops.filter(isGradual)) changes.set(stop, atItsEnd(stop));
  for (const start of effectsOf(timeline, /^sound$/)) {
    const stop = isStopped(start, 0);
    if (stop && !isGradual(stop) && timeline.indexOf(stop) > timeline.indexOf(start))
      changes.set(start, undefined).set(stop, undefined);
  }
  // What it does to each sound is recorded too.
  for (const entry of effectsOf(timeline, /^fadeSounds$/)) changes.set(entry, undefined);
  effectsOf(timeline, /^fade$/).forEach((fade, index, fades) => {
    const [next, [opacity, seconds, color]] = [fades[index + 1], fade.details];
    if (next?.time !== fade.time || next.details[0] !== 0 || Number(seconds) > 0.01 || typeof color !== "object")
      return;
    changes
      .set(fade, { ...fade, kind: "flash", details: [add(ORIGIN, color, 2 * Number(opacity))] })
      .set(next, undefined);
  });
  return changed(timeline, changes);
}

/** Of these entities' motion, only where each comes to rest is left, and how far it has turned when it stops. */
function byRests(timeline: readonly TimelineEntry[], subjects: ReadonlySet<string | undefined>): TimelineEntry[] {
  const motion = effectsOf(timeline, MOTION).filter(({ subject }) => subjects.has(subject));
  const changes = new Map<TimelineEntry, EffectEntry | undefined>(motion.map((entry) => [entry, undefined]));
  const steps = motion.filter(({ kind }) => kind !== "passes");
  for (const run of byKey(steps, ({ kind, subject }) => `${kind === "spin"} ${subject}`)) {
    let turned = ORIGIN;
    run.forEach((step, index) => {
      const [next, rate] = [run[index + 1], step.details[0] as Triple];
      const rests = !next || next.time - step.time > 2 * FRAME;
      if (step.kind === "halt" && rests) changes.set(step, step);
      if (step.kind !== "spin") return;
      if (length(rate) > 0) turned = add(turned, next?.swept ?? scale(rate, (next?.time ?? step.time) - step.time));
      else if (rests) {
        changes.set(step, { ...step, kind: "turned", details: [turned] });
        turned = ORIGIN;
      }
    });
  }
  return changed(timeline, changes);
}

/**
 * Puts the motion of two runs in the same terms. `stepped` names the entities that the port moves a step in each frame.
 * One that the port swings or steers along a curve in that way never rests, so its motion is excused.
 */
export function withComparableMotion(
  original: readonly TimelineEntry[],
  port: readonly TimelineEntry[],
  stepped: readonly (string | undefined)[],
): [original: TimelineEntry[], port: TimelineEntry[]] {
  const native = new Set(effectsOf(port, CURVES).map(({ subject }) => subject));
  const curving = new Set(effectsOf(original, CURVES).flatMap(({ subject }) => (native.has(subject) ? [] : subject)));
  const excused = (entry: TimelineEntry): TimelineEntry =>
    entry.type === "effect" &&
    curving.has(entry.subject) &&
    [MOTION, CURVES, JUMPS].some((kinds) => kinds.test(entry.kind))
      ? { ...entry, excuse: "the port swings it or steers it along its curve, a step in each frame" }
      : entry;
  const tidied = (timeline: readonly TimelineEntry[]): TimelineEntry[] =>
    byRests(timeline, new Set(stepped)).map(excused);
  return [tidied(original), tidied(port)];
}

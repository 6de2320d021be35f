import type { Triple } from "../engines/units.js";
import { add, distance, ORIGIN, subtract } from "./geometry.js";

export interface Spline {
  readonly points: readonly Triple[];
  /** Otherwise it is a B-spline, which only comes near its inner points. */
  readonly passesThrough: boolean;
}

export type Track = (share: number) => { position: Triple; heading: Triple };

const SAMPLES_PER_SPAN = 32;

function weightsAt(t: number, passesThrough: boolean): number[] {
  const [t2, t3] = [t * t, t * t * t];
  return passesThrough
    ? [-t3 + 2 * t2 - t, 3 * t3 - 5 * t2 + 2, -3 * t3 + 4 * t2 + t, t3 - t2].map((weight) => weight / 2)
    : [(1 - t) ** 3, 3 * t3 - 6 * t2 + 4, -3 * t3 + 3 * t2 + 3 * t + 1, t3].map((weight) => weight / 6);
}

/** Gives the place and the heading at each share of a spline's length. Beyond its ends, its points go straight on. */
export function trackOf({ points, passesThrough }: Spline): Track {
  const beyond = (end = ORIGIN, inner = ORIGIN): Triple => add(end, subtract(end, inner));
  const controls = [beyond(points[0], points[1]), ...points, beyond(points.at(-1), points.at(-2))];
  const samples = Array.from({ length: (points.length - 1) * SAMPLES_PER_SPAN + 1 }, (_, index) => {
    const span = Math.min(Math.floor(index / SAMPLES_PER_SPAN), points.length - 2);
    const weights = weightsAt(index / SAMPLES_PER_SPAN - span, passesThrough);
    return weights.reduce((sum, weight, at) => add(sum, controls[span + at] ?? ORIGIN, weight), ORIGIN);
  });
  let total = 0;
  const legs = samples.slice(1).map((to, index) => {
    const from = samples[index] ?? to;
    return { from, to, start: total, end: (total += distance(from, to)) };
  });
  return (share) => {
    const gone = share * total;
    const { from = ORIGIN, to = ORIGIN, start = 0, end = 0 } = legs.find((leg) => leg.end >= gone) ?? legs.at(-1) ?? {};
    const heading = subtract(to, from);
    return { position: add(from, heading, (gone - start) / (end - start) || 0), heading };
  };
}

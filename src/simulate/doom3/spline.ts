import type { Triple } from "../../engines/units.js";
import type { Spline } from "../../levels/doom3/keys.js";
import { add, anglesOf, distance, ORIGIN, scale, subtract, type Pose } from "../../levels/geometry.js";
import type { Easing, Glide } from "../world/entity.js";
import { absolutePose, pointOf, relativePose, setVelocity } from "../world/motion.js";
import type { Body } from "./classes/body.js";

const SAMPLES_PER_SPAN = 32;

function weightsAt(t: number, passesThrough: boolean): number[] {
  const [t2, t3] = [t * t, t * t * t];
  return passesThrough
    ? [-t3 + 2 * t2 - t, 3 * t3 - 5 * t2 + 2, -3 * t3 + 4 * t2 + t, t3 - t2].map((weight) => weight / 2)
    : [(1 - t) ** 3, 3 * t3 - 6 * t2 + 4, -3 * t3 + 3 * t2 + 3 * t + 1, t3].map((weight) => weight / 6);
}

/** Gives the place and the heading at each share of a spline's length. Beyond its ends, its points go straight on. */
function trackOf({ points, passesThrough }: Spline): (share: number) => { position: Triple; heading: Triple } {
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

/** A mover's time on splines, which lasts until it is stopped and goes back to where it was. */
export class SplineRide {
  readonly #mover: Body;
  /** Its angles are added to those of the spline's heading. */
  #own: Pose;
  #firstHeading = ORIGIN;

  constructor(mover: Body) {
    this.#mover = mover;
    this.#own = relativePose(mover.entity, mover.entity);
  }

  start(
    spline: Spline,
    { seconds, rise, fall, then }: Easing & { seconds: number; then: () => void },
    turns: boolean,
  ): void {
    const { entity, scene } = this.#mover;
    const [track, start] = [trackOf(spline), scene.world.time];
    const timing: Glide = { from: ORIGIN, to: { ...ORIGIN, x: 1 }, start, end: start + seconds, rise, fall };
    const at = (time: number): ReturnType<typeof track> => track(pointOf(timing, time).x);
    this.#firstHeading = track(0).heading;
    setVelocity(scene.world, entity, ORIGIN);
    scene.world.record("spline", entity, track(1).position, seconds);
    entity.move = { ...timing, course: (time) => at(time).position, then };
    if (turns) entity.turn = { ...timing, course: (time) => add(anglesOf(at(time).heading), this.#own.angles) };
  }

  removeFirstHeading(): void {
    this.#own = { ...this.#own, angles: scale(anglesOf(this.#firstHeading), -1) };
  }

  stop(): void {
    const { entity } = this.#mover;
    entity.move = entity.turn = undefined;
    this.#mover.carryTo(absolutePose(entity, this.#own));
  }
}

import type { Triple } from "../../engines/units.js";
import { add, anglesOf, ORIGIN, scale } from "../../levels/geometry.js";
import { trackOf, type Spline } from "../../levels/spline.js";
import type { Easing, Entity, Glide } from "./entity.js";
import { pointOf, setVelocity } from "./motion.js";
import type { Stage } from "./stage.js";
import type { Operation } from "./world.js";

export interface SplinePace extends Easing, Pick<Glide, "then"> {
  readonly seconds: number;
}

/** Sends an entity along a spline. Given `ownAngles`, it turns to those and the curve's heading together. */
export function startSpline(
  world: Stage,
  entity: Entity,
  spline: Spline,
  { seconds, rise, fall, then }: SplinePace,
  ownAngles: (() => Triple) | undefined,
): Triple {
  const [track, start] = [trackOf(spline), world.time];
  const timing: Glide = { from: ORIGIN, to: { ...ORIGIN, x: 1 }, start, end: start + seconds, rise, fall };
  const at = (time: number): ReturnType<typeof track> => track(pointOf(timing, time).x);
  setVelocity(world, entity, ORIGIN);
  world.record("spline", entity, track(1).position, seconds);
  entity.move = { ...timing, course: (time) => at(time).position, then };
  if (ownAngles) entity.turn = { ...timing, course: (time) => add(anglesOf(at(time).heading), ownAngles()) };
  return anglesOf(track(0).heading);
}

export const SPLINE_OPERATIONS: Readonly<Record<string, Operation>> = {
  followSpline(world, entity: Entity, path: Entity | undefined) {
    const points = path?.frames.map(({ position }) => position) ?? [];
    if (points.length < 2) return;
    const { state, moveTime: seconds, easing } = entity;
    const pace = easing.rise + easing.fall > seconds ? { rise: seconds / 2, fall: seconds / 2 } : easing;
    if (!state.has("splineAngles")) state.set("splineAngles", entity.angles);
    const own = state.get("splineTurns") === false ? undefined : (): Triple => state.get("splineAngles") as Triple;
    state.set("splineHeading", startSpline(world, entity, { points, passesThrough: true }, { seconds, ...pace }, own));
  },
  setSplineTurning: (_, entity: Entity, turns: boolean) => entity.state.set("splineTurns", turns),
  zeroSplineAngles: (_, { state }: Entity) =>
    state.set("splineAngles", scale((state.get("splineHeading") as Triple | undefined) ?? ORIGIN, -1)),
};

import { ORIGIN, scale, type Pose } from "../../levels/geometry.js";
import type { Spline } from "../../levels/spline.js";
import { absolutePose, relativePose } from "../world/motion.js";
import { startSpline, type SplinePace } from "../world/spline.js";
import type { Body } from "./classes/body.js";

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

  start(spline: Spline, pace: SplinePace, turns: boolean): void {
    const { entity, scene } = this.#mover;
    const ownAngles = (): Pose["angles"] => this.#own.angles;
    this.#firstHeading = startSpline(scene.world, entity, spline, pace, turns ? ownAngles : undefined);
  }

  removeFirstHeading(): void {
    this.#own = { ...this.#own, angles: scale(this.#firstHeading, -1) };
  }

  stop(): void {
    const { entity } = this.#mover;
    entity.move = entity.turn = undefined;
    this.#mover.carryTo(absolutePose(entity, this.#own));
  }
}

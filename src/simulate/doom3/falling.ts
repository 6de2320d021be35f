import type { Triple } from "../../engines/units.js";
import { add, dot, intoFrame, length, ORIGIN, outOfFrame, scale, type Pose } from "../../levels/geometry.js";
import { overlap } from "../../levels/solids.js";
import type { Entity } from "../world/entity.js";
import { place } from "../world/motion.js";
import type { TraceResult } from "../world/stage.js";
import type { Body } from "./classes/body.js";
import { CONTENTS, linkedBounds, sweep } from "./collision.js";
import { INCH } from "./scene.js";

/** What rises this far into a body lifts it. */
const STEP = 16 * INCH;
const FRICTION = 6;
const STOP_SPEED = 100 * INCH;
const DEPTH = 1000;

/** The physics of a player or a loose thing: it falls, slides to a stop, and rides on what it stands on. */
export class Falling {
  velocity = ORIGIN;
  readonly #body: Body;
  /** Where it came to rest, on what, and where that was then. */
  #rest: { readonly position: Triple; readonly ground: Entity | undefined; readonly pose: Pose } | undefined;

  constructor(body: Body) {
    this.#body = body;
  }

  get isAtRest(): boolean {
    return this.#rest?.position === this.#body.entity.position && length(this.velocity) === 0;
  }

  /** False once it is at rest. */
  step(seconds: number): boolean {
    const { entity, box, scene } = this.#body;
    if (entity.parent || !box || !scene.isLevel || (this.isAtRest && !this.#isDisturbed())) return false;
    const rest = this.#rest;
    let position = entity.position;
    if (rest?.position === position && rest.ground?.solid)
      position = outOfFrame(intoFrame(entity, rest.pose), rest.ground).position;
    position = this.#slide(position, seconds);

    const pull = Number(scene.world.state.get("gravity"));
    const drop = this.velocity.z * seconds - (pull * seconds ** 2) / 2;
    this.velocity = { ...this.velocity, z: this.velocity.z - pull * seconds };
    const below = this.#sweep(add(position, { x: 0, y: 0, z: drop > 0 ? 0 : STEP }), {
      x: 0,
      y: 0,
      z: drop > 0 ? drop : -DEPTH,
    });
    // The world has no patches or models, so a place with nothing below it is taken to be on one.
    const floor = drop <= 0 && below.fraction === 1 ? position : below.position;
    const hasLanded = drop <= 0 && floor.z >= position.z + drop;
    place(scene.world, entity, hasLanded || drop > 0 ? floor : { ...position, z: position.z + drop });
    if (hasLanded || (drop > 0 && below.fraction < 1)) this.velocity = { ...this.velocity, z: 0 };
    if (hasLanded) this.#brake(seconds);
    const { position: under = ORIGIN, angles = ORIGIN } = below.entity ?? {};
    this.#rest = hasLanded
      ? { position: entity.position, ground: below.entity, pose: { position: under, angles } }
      : undefined;
    return true;
  }

  #isDisturbed(): boolean {
    const [{ ground, pose } = {}, body] = [this.#rest, this.#body];
    if (ground && (ground.removed || !ground.solid || ground.position !== pose?.position)) return true;
    if (body.entity.kind !== "player") return false;
    const own = linkedBounds(body);
    for (const other of body.scene.world.present)
      if (other.move && other.solid && overlap(other.bounds, own)) return true;
    return false;
  }

  #slide(from: Triple, seconds: number): Triple {
    const level = { ...this.velocity, z: 0 };
    if (length(level) === 0) return from;
    const { position, normal } = this.#sweep(from, scale(level, seconds));
    this.velocity = add(this.velocity, normal, -dot(normal, this.velocity));
    return position;
  }

  #brake(seconds: number): void {
    const speed = length(this.velocity);
    const left = speed - Math.max(speed, STOP_SPEED) * FRICTION * seconds;
    this.velocity = left > 0 ? scale(this.velocity, left / speed) : ORIGIN;
  }

  #sweep(start: Triple, way: Triple): TraceResult {
    const { scene, box, entity } = this.#body;
    return sweep(scene, { start, end: add(start, way), box, mask: CONTENTS.solid, ignored: entity });
  }
}

import type { Triple } from "../../engines/units.js";
import {
  add,
  distance,
  dot,
  intoFrame,
  length,
  ORIGIN,
  outOfFrame,
  scale,
  subtract,
  type Pose,
} from "../../levels/geometry.js";
import { overlap } from "../../levels/solids.js";
import type { Entity } from "../world/entity.js";
import { place } from "../world/motion.js";
import type { TraceResult } from "../world/stage.js";
import type { Body } from "./classes/body.js";
import { CONTENTS, linkedBounds, sweep } from "./collision.js";
import { INCH } from "./scene.js";

/** What rises this far into a body lifts it. */
const STEP = 16 * INCH;
/** The engine gives each thing the usual gravity before it reads the level's. */
const GRAVITY = 1066 * INCH;
const FRICTION = 6;
const STOP_SPEED = 100 * INCH;
const DEPTH = 1000;

/** The physics of a player or a loose thing: it falls, slides to a stop, and rides on what it stands on. */
export class Falling {
  velocity = ORIGIN;
  readonly #body: Body;
  /** Where it came to rest, on what, and where that was then. */
  #rest: { readonly position: Triple; readonly ground: Entity | undefined; readonly pose: Pose } | undefined;

  /** The velocity of its ground, from which its own is measured. */
  #carried: Triple | undefined;
  readonly #landed: (speed: number) => void;

  constructor(body: Body, landed: (speed: number) => void) {
    this.#body = body;
    this.#landed = landed;
  }

  get isAtRest(): boolean {
    return (
      this.#rest?.position === this.#body.entity.position &&
      length(this.velocity) + length(this.#carried ?? ORIGIN) === 0
    );
  }

  get worldVelocity(): Triple {
    return add(this.velocity, this.#carried ?? ORIGIN);
  }

  /** False once it is at rest. */
  step(seconds: number): boolean {
    const { entity, box, scene } = this.#body;
    if (entity.parent || entity.isWeightless || !box || !scene.isLevel) return false;
    if (this.isAtRest && !this.#isDisturbed()) return false;
    const position = this.#slide(this.#ride(seconds), seconds);
    const drop = this.velocity.z * seconds - (GRAVITY * seconds ** 2) / 2;
    const start = add(position, { x: 0, y: 0, z: drop > 0 ? 0 : STEP });
    const hit = this.#sweep(start, { x: 0, y: 0, z: drop > 0 ? drop : -DEPTH });
    // The world has no patches or models, so a place with nothing below it is taken to be on one.
    const stop = drop <= 0 && hit.fraction === 1 ? position : hit.position;
    const hasLanded = drop <= 0 && stop.z >= position.z + drop;
    place(scene.world, entity, hasLanded || drop > 0 ? stop : { ...position, z: position.z + drop });
    const speed = GRAVITY * seconds - this.velocity.z;
    this.velocity = { ...this.velocity, z: hasLanded || (drop > 0 && hit.fraction < 1) ? 0 : -speed };
    if (hasLanded && !this.#rest) this.#landed(speed);
    const { position: under = ORIGIN, angles = ORIGIN } = hit.entity ?? {};
    this.#rest = hasLanded
      ? { position: entity.position, ground: hit.entity, pose: { position: under, angles } }
      : undefined;
    return true;
  }

  /** Gives the place to which its ground takes it. When the ground changes speed, it keeps its own for a while. */
  #ride(seconds: number): Triple {
    const [{ entity }, rest] = [this.#body, this.#rest];
    if (rest?.position !== entity.position) {
      [this.velocity, this.#carried] = [this.worldVelocity, undefined];
      return entity.position;
    }
    const { position } = rest.ground?.solid ? outOfFrame(intoFrame(entity, rest.pose), rest.ground) : entity;
    const carried =
      distance(position, entity.position) > 1e-9 ? scale(subtract(position, entity.position), 1 / seconds) : ORIGIN;
    this.velocity = add(this.velocity, subtract(this.#carried ?? { ...ORIGIN, z: carried.z }, carried));
    this.#carried = carried;
    if (this.velocity.z < GRAVITY * seconds) this.#brake(seconds);
    return position;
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
    const level = { ...this.velocity, z: 0 };
    const speed = length(level);
    const left = speed - Math.max(speed, STOP_SPEED) * FRICTION * seconds;
    this.velocity = left > 0 ? scale(level, left / speed) : ORIGIN;
  }

  #sweep(start: Triple, way: Triple): TraceResult {
    const { scene, box, entity } = this.#body;
    return sweep(scene, { start, end: add(start, way), box, mask: CONTENTS.solid, ignored: entity });
  }
}

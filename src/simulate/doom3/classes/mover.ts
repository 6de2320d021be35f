import { AXES, type Triple } from "../../../engines/units.js";
import { splineOf } from "../../../levels/doom3/keys.js";
import {
  add,
  anglesOf,
  axesOf,
  distance,
  forwardOf,
  length,
  normalize,
  ORIGIN,
  rotated,
  scale,
  subtract,
  tripleOf,
} from "../../../levels/geometry.js";
import { DEGREE } from "../../../runtime/core/numbers.js";
import { suspend, type Task } from "../../../runtime/core/task.js";
import type { Glide } from "../../world/entity.js";
import {
  absolutePose,
  pointOf,
  relativePose,
  setSpin,
  setVelocity,
  startMove,
  startTurn,
  stopMove,
  stopTurn,
  type Pace,
} from "../../world/motion.js";
import { flipped, INCH, inches, metres } from "../scene.js";
import { trackOf } from "../spline.js";
import type { Body } from "./body.js";
import { Parametric } from "./parametric.js";
import { readBack } from "./stock.js";

type Command = "move" | "turn";

/** In metres and in degrees: what is less is only rounding. */
const NOTHING = 1e-4;
const UP: Triple = { x: 0, y: 0, z: 1 };

function fromZeroTo360(angles: Triple): Triple {
  return tripleOf(AXES.map((axis) => angles[axis] - 360 * Math.floor((angles[axis] + NOTHING) / 360)));
}

function checked(value: number, what: string, mayBeZero = false): number {
  if (value < 0 || (value === 0 && !mayBeZero)) throw new Error(`a mover's ${what} of ${value} stops the game`);
  return value;
}

/** `func_mover`. */
export class Mover extends Parametric {
  protected override vanishes = true;
  #seconds = this.number("move_time", 1);
  #speed = this.number("move_speed");
  #rise = this.number("accel_time");
  #fall = this.number("decel_time");
  /** The one that `waitFor` would wait for. */
  #latest: Command | undefined;
  /** One thread can wait for each. A new command forgets it, and it never wakes. */
  readonly #waiters: Partial<Record<Command, (() => void) | undefined>> = {};
  /** In the engine's units. A turn about one axis takes the other two from here. */
  #goalAngles = readBack(flipped(this.entity.angles));
  /** It has been given a rate, which counts as moving or turning even if it is zero. */
  #drifts = false;
  #spins = false;
  #isSpunByVelocity = false;
  #followsSpline = true;
  /** While it is on a spline: where it left its own course, its angles there, and the way that the spline starts. */
  #spline: { readonly left: Triple; own: Triple; readonly firstHeading: Triple } | undefined;

  override begin(): void {
    super.begin();
    this.entity.vulnerable = this.entity.health > 0;
  }

  protected override respond(_activator: Body | undefined): void {
    this.show();
    this.startSpline(this);
  }

  protected override die(): void {
    this.entity.vulnerable = false;
    this.activateTargets(this);
  }

  override *arrival(): Task {
    const command = this.#latest;
    if (!command || this.#waiters[command]) return;
    this.#latest = undefined;
    yield* suspend((wake) => (this.#waiters[command] = wake));
  }

  protected finished(command: Command): void {
    this.#latest = undefined;
    this.#waiters[command]?.();
    this.#waiters[command] = undefined;
  }

  #order(command: Command): void {
    this.#latest = command;
    if (command === "turn") this.#isSpunByVelocity = false;
    this.#waiters[command] = undefined;
  }

  /** Easing that does not fit is shortened. */
  #pace(then: () => void): Pace & { seconds: number; rise: number; fall: number } {
    const share = Math.min(1, this.#seconds / (this.#rise + this.#fall) || 0);
    const stages = [this.#rise * share, this.#fall * share, this.#seconds - (this.#rise + this.#fall) * share];
    const [rise = 0, fall = 0, level = 0] = stages.map((seconds) => this.scene.inFrames(seconds));
    return { seconds: rise + fall + level, rise, fall, then };
  }

  /** To a place of the world. */
  protected travel(goal: Triple): void {
    const way = distance(goal, this.entity.position);
    this.#order("move");
    if (way < NOTHING) return this.stopMoving();
    const easing = this.#rise + this.#fall;
    if (this.#speed > 0) this.#seconds = Math.max(easing, way / INCH / this.#speed + easing / 2);
    this.#drifts = false;
    // A spline holds it until `stopSpline`.
    startMove(
      this.scene.world,
      this.entity,
      this.#spline ? this.entity.position : goal,
      this.#pace(() => this.finished("move")),
    );
  }

  #ownAngles(): Triple {
    return fromZeroTo360(flipped(relativePose(this.entity, this.entity).angles));
  }

  #turnTo(goal: Triple): void {
    const change = subtract(goal, this.#ownAngles());
    this.#order("turn");
    this.#goalAngles = fromZeroTo360(goal);
    if (length(change) < NOTHING) return this.stopRotating();
    this.#spins = false;
    startTurn(
      this.scene.world,
      this.entity,
      flipped(change),
      this.#pace(() => this.finished("turn")),
    );
  }

  #turnAbout(axis: number, angle: number, sign: 1 | -1): void {
    const name = AXES[axis];
    if (!name) throw new Error(`${axis} is no axis, which stops the game`);
    const isPast = (angle - this.#ownAngles()[name]) * sign < -NOTHING;
    this.#turnTo({ ...this.#goalAngles, [name]: isPast ? angle + 360 * sign : angle });
  }

  /** From -1 on come up, down, left, right, forward and back; from -7 on, all six again, tilted as the mover is. */
  #direction(way: number): Triple {
    const { angles } = relativePose(this.entity, this.entity);
    const index = -Math.trunc(way) - 1;
    const [forward, left] = axesOf(index < 6 ? { ...ORIGIN, y: angles.y } : angles);
    const named = index >= 0 && index < 12 && [UP, left, forward][Math.floor((index % 6) / 2)];
    if (named) return scale(named, index % 2 ? -1 : 1);
    return rotated(forwardOf({ ...ORIGIN, y: way }), this.entity.parent?.angles ?? ORIGIN);
  }

  /** It ends, as in the engine, by jumping to the goal of the move that it changes. */
  #changeSpeed(speed: number, seconds: number, sign: 1 | -1): void {
    const { entity, scene } = this;
    const velocity = metres(this.getLinearVelocity());
    if (length(velocity) === 0)
      throw new Error("a mover that stands still cannot change its speed, which stops the game");
    const [from, change] = [relativePose(entity, entity).position, speed * INCH - length(velocity)];
    if (change * sign <= 0) return;
    const [start, goal] = [scene.world.time, entity.move?.to ?? from];
    const end = start + scene.inFrames(checked(seconds, "time", true));
    const course = (time: number): Triple =>
      time >= end
        ? subtract(goal, from)
        : scale(
            normalize(velocity),
            length(velocity) * (time - start) + (change * (time - start) ** 2) / (2 * (end - start)),
          );
    this.#latest = "move";
    entity.move = { from, to: goal, start, end, rise: 0, fall: 0, course, then: () => this.finished("move") };
  }

  time(seconds: number): void {
    [this.#seconds, this.#speed] = [checked(seconds, "time"), 0];
  }

  /** A turn then takes no time, until a move has set one. */
  speed(speed: number): void {
    [this.#seconds, this.#speed] = [0, checked(speed, "speed")];
  }

  accelTime(seconds: number): void {
    this.#rise = checked(seconds, "accelTime", true);
  }

  decelTime(seconds: number): void {
    this.#fall = checked(seconds, "decelTime", true);
  }

  accelTo(speed: number, seconds: number): void {
    this.#changeSpeed(speed, seconds, 1);
  }

  decelTo(speed: number, seconds: number): void {
    this.#changeSpeed(speed, seconds, -1);
  }

  moveTo(marker: Body): void {
    this.travel(marker.entity.position);
  }

  moveToPos(place: Triple): void {
    this.travel(metres(place));
  }

  move(way: number, length: number): void {
    const { entity } = this;
    const position = add(relativePose(entity, entity).position, this.#direction(way), length * INCH);
    this.travel(absolutePose(entity, { position, angles: ORIGIN }).position);
  }

  stopMoving(): void {
    if (!this.#spline) stopMove(this.scene.world, this.entity);
    this.#drifts = false;
    this.finished("move");
  }

  isMoving(): boolean {
    return this.#drifts || (this.entity.move !== undefined && !this.#spline);
  }

  override setLinearVelocity(velocity: Triple): void {
    super.setLinearVelocity(velocity);
    this.#drifts = true;
  }

  /** The engine gives zero for a velocity that was set, since that has no duration. */
  getLinearVelocity(): Triple {
    const { move } = this.entity;
    if (!move || this.#spline) return ORIGIN;
    const [now, moment] = [this.scene.world.time, 1e-4];
    return inches(scale(subtract(pointOf(move, now + moment), pointOf(move, now)), 1 / moment));
  }

  rotateTo(angles: Triple): void {
    this.#turnTo(angles);
  }

  rotateUpTo(axis: number, angle: number): void {
    this.#turnAbout(axis, angle, 1);
  }

  rotateDownTo(axis: number, angle: number): void {
    this.#turnAbout(axis, angle, -1);
  }

  rotateOnce(angles: Triple): void {
    if (this.#waiters.turn) this.finished("turn");
    this.#turnTo(add(this.#ownAngles(), angles));
  }

  /** It is the turn of one move's time that never stops, unless it has a time to slow down in. */
  rotate(rate: Triple): void {
    const { scene, entity } = this;
    const share = this.#seconds - (this.#rise + this.#fall) / 2;
    if (this.#fall > 0 || length(rate) * share === 0) return this.rotateOnce(scale(rate, share));
    if (this.#waiters.turn) this.finished("turn");
    this.#order("turn");
    this.#spins = true;
    const { rise } = this.#pace(() => undefined);
    const spin = scale(
      flipped(rate),
      scene.isLevel ? this.#seconds / (Math.ceil(this.#seconds / 0.016 - 1e-6) * 0.016) : 1,
    );
    const keepSpinning = (): void => {
      entity.turn = undefined;
      setSpin(scene.world, entity, spin);
      if (this.#rise >= this.#seconds) this.finished("turn");
    };
    if (rise > 0)
      startTurn(scene.world, entity, scale(spin, rise / 2), { seconds: rise, rise, fall: 0, then: keepSpinning });
    else keepSpinning();
  }

  stopRotating(): void {
    stopTurn(this.scene.world, this.entity);
    this.#goalAngles = this.#ownAngles();
    this.#spins = false;
    this.finished("turn");
  }

  isRotating(): boolean {
    return this.#spins || (this.entity.turn !== undefined && !this.#spline);
  }

  override getAngularVelocity(): Triple {
    const { x: pitch, y: yaw, z: roll } = this.#isSpunByVelocity ? ORIGIN : this.entity.spin;
    return scale({ x: -roll, y: pitch, z: -yaw }, DEGREE);
  }

  override setAngularVelocity(velocity: Triple): void {
    this.#isSpunByVelocity = true;
    super.setAngularVelocity(velocity);
    this.#spins = true;
  }

  override unbind(): void {
    if (this.entity.parent) this.#drifts = this.#spins = false;
    super.unbind();
  }

  enableSplineAngles(): void {
    this.#followsSpline = true;
  }

  disableSplineAngles(): void {
    this.#followsSpline = false;
  }

  startSpline(holder: Body): void {
    const [{ scene, entity }, points] = [this, splineOf(holder.keys)];
    if (!points) return;
    if (this.#rise + this.#fall > this.#seconds) this.#rise = this.#fall = this.#seconds / 2;
    const [track, here, start] = [trackOf(points), relativePose(entity, entity), scene.world.time];
    const { left = here.position, own = here.angles } = this.#spline ?? {};
    const spline = (this.#spline = { left, own, firstHeading: track(0).heading });
    const timing: Glide = {
      from: ORIGIN,
      to: UP,
      start,
      end: start + this.#seconds,
      rise: this.#rise,
      fall: this.#fall,
    };
    const at = (time: number): ReturnType<typeof track> => track(pointOf(timing, time).z);
    this.#order("move");
    this.#drifts = false;
    setVelocity(scene.world, entity, ORIGIN);
    scene.world.record("spline", entity, holder.entity.name, this.#seconds);
    entity.move = { ...timing, course: (time) => at(time).position, then: () => this.finished("move") };
    if (this.#followsSpline) entity.turn = { ...timing, course: (time) => add(anglesOf(at(time).heading), spline.own) };
  }

  removeInitialSplineAngles(): void {
    if (this.#spline) this.#spline.own = scale(anglesOf(this.#spline.firstHeading), -1);
  }

  /** It goes back to where it was before. */
  stopSpline(): void {
    const { entity } = this;
    const spline = this.#spline;
    if (!spline) return;
    this.#spline = entity.move = entity.turn = undefined;
    this.carryTo(absolutePose(entity, { position: spline.left, angles: spline.own }));
  }
}

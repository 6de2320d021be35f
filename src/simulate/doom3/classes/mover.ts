import { AXES, type Triple } from "../../../engines/units.js";
import { paceOf } from "../../../levels/doom3/behaviour.js";
import { splineOf } from "../../../levels/doom3/keys.js";
import { add, distance, length, normalize, ORIGIN, scale, subtract } from "../../../levels/geometry.js";
import { DEGREE } from "../../../runtime/core/numbers.js";
import { suspend, type Task } from "../../../runtime/core/task.js";
import {
  absolutePose,
  pointOf,
  relativePose,
  setSpin,
  startMove,
  startTurn,
  stopMove,
  stopTurn,
  type Pace,
} from "../../world/motion.js";
import { recordSwing } from "../../world/frames.js";
import { directionOf, fromZeroTo360, readBack } from "../angles.js";
import { flipped, INCH, inches, metres } from "../scene.js";
import { SplineRide } from "../spline.js";
import type { Body } from "./body.js";
import { Parametric } from "./parametric.js";

type Command = "move" | "turn";

/** In metres and in degrees: what is less is only rounding. */
const NOTHING = 1e-4;

function checked(value: number, what: string, mayBeZero = false): number {
  if (value < 0 || (value === 0 && !mayBeZero)) throw new Error(`a mover's ${what} of ${value} stops the game`);
  return value;
}

/** `func_mover`. */
export class Mover extends Parametric {
  protected override vanishes = true;
  #seconds = paceOf(this.keys).seconds;
  #speed = paceOf(this.keys).speed;
  #rise = paceOf(this.keys).rise;
  #fall = paceOf(this.keys).fall;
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
  #spline: SplineRide | undefined;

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
    if (this.entity.isScaffolding) recordSwing(this.scene.world, this.entity, flipped(change), this.#seconds);
  }

  #turnAbout(axis: number, angle: number, sign: 1 | -1): void {
    const name = AXES[axis];
    if (!name) throw new Error(`${axis} is no axis, which stops the game`);
    const isPast = (angle - this.#ownAngles()[name]) * sign < -NOTHING;
    this.#turnTo({ ...this.#goalAngles, [name]: isPast ? angle + 360 * sign : angle });
  }

  /** The engine spreads one second of the lower speed over the time, ramps once more, and jumps to the move's goal. */
  #changeSpeed(wanted: number, time: number, gains: boolean): void {
    const { entity, scene } = this;
    const [velocity, move] = [metres(this.getLinearVelocity()), entity.move];
    const [speed, goal, seconds] = [length(velocity), wanted * INCH, scene.inFrames(checked(time, "time", true))];
    if (!move || speed === 0)
      throw new Error("a mover that stands still cannot change its speed, which stops the game");
    if (gains ? speed >= goal : speed <= goal) return;
    const [from, start] = [relativePose(entity, entity).position, scene.world.time];
    const ramp = (share: number): number => seconds * (gains ? share ** 2 / 2 : share - share ** 2 / 2);
    const gone = (first: number, second: number): number =>
      Math.min(speed, goal) * first + Math.abs(goal - speed) * ramp(first) + speed * ramp(second);
    const course = (now: number): Triple => {
      const share = (now - start) / seconds;
      return share < 2 - 1e-6
        ? scale(normalize(velocity), gone(Math.min(1, share), Math.max(0, share - 1)))
        : subtract(move.to, from);
    };
    this.#latest = "move";
    entity.move = { ...move, from, start, end: start + 2 * seconds, course };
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
    this.#changeSpeed(speed, seconds, true);
  }

  decelTo(speed: number, seconds: number): void {
    this.#changeSpeed(speed, seconds, false);
  }

  moveTo(marker: Body): void {
    this.travel(marker.entity.position);
  }

  moveToPos(place: Triple): void {
    this.travel(metres(place));
  }

  move(way: number, length: number): void {
    const { entity } = this;
    const position = add(relativePose(entity, entity).position, directionOf(entity, way), length * INCH);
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
    const points = splineOf(holder.keys);
    if (!points) return;
    if (this.#rise + this.#fall > this.#seconds) this.#rise = this.#fall = this.#seconds / 2;
    const pace = {
      seconds: this.#seconds,
      rise: this.#rise,
      fall: this.#fall,
      then: (): void => this.finished("move"),
    };
    this.#order("move");
    this.#drifts = false;
    (this.#spline ??= new SplineRide(this)).start(points, pace, this.#followsSpline);
  }

  removeInitialSplineAngles(): void {
    this.#spline?.removeFirstHeading();
  }

  stopSpline(): void {
    this.#spline = void this.#spline?.stop();
  }
}

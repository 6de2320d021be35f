import { FRAME } from "../../engines/mohaa/units.js";
import { AXES, type Triple } from "../../engines/units.js";
import { add, distance, length, ORIGIN } from "../../levels/geometry.js";
import { recordSwing } from "../world/frames.js";
import type { Order } from "../../port/from/mohaa/meanings.js";
import type { Task } from "../../runtime/core/task.js";
import { currentThread } from "../../runtime/mohaa/context.js";
import { MOVE_FAILED } from "../../runtime/mohaa/thread.js";
import { finish, type Bridge, type Reader } from "../bridge.js";
import { Entity } from "../world/entity.js";
import { absolutePose, halt, relativePose, startMove, startTurn, stopMove, stopTurn } from "../world/motion.js";
import { UNIT, type Scene } from "./scene.js";
import { settleTurn } from "./settle.js";
import { Thing } from "./stock/thing.js";

/** In the world's units, and measured from the mover's parent. */
type GivenOrder = Order & { readonly value: Triple };

interface Path {
  readonly first: Entity;
  /** In the game's units. */
  readonly speed: number;
}

const FLYING_SPEED = 250;

/** A script object gathers its orders, and carries them out together at `move` or `waitmove`. */
export class Movers {
  readonly #bridge: Bridge;
  readonly #scene: Scene;
  readonly #orders = new Map<Entity, GivenOrder[]>();
  /** Where each was at its first order, which its offsets count from. */
  readonly #bases = new Map<Entity, Triple>();
  readonly #paths = new Map<Entity, Path>();
  /** Tells the thread that waits for each move that it has been overruled. */
  readonly #waiting = new Map<Entity, () => void>();
  /** A thread is going on from its `waitmove`. The game does that before the frame's movement, and the world after it. */
  #isArriving = false;

  constructor(bridge: Bridge, scene: Scene) {
    this.#bridge = bridge;
    this.#scene = scene;
  }

  /** False if no rule takes these arguments. */
  order(entity: Entity, order: Order, args: readonly unknown[], read: Reader): boolean {
    const standing = this.#orders.get(entity)?.filter(({ rule }) => !order.replaces?.test(rule)) ?? [];
    // The game reckons from the parent, and "forward" is the way that the mover is going to face.
    const standIn = Object.assign(new Entity(entity.id, entity.name, entity.kind), relativePose(entity, entity));
    const stock = this.#scene.stock.get(entity);
    const turns = [...standing.flatMap(({ kind, value }) => (kind === "turn" ? value : [])), standIn.angles];
    if (order.kind === "offset")
      standIn.angles = turns.reduce((sum, turn) => add(sum, turn), stock instanceof Thing ? stock.heading : ORIGIN);
    const task = this.#bridge.call(order.rule, [standIn, ...args], read);
    if (!task) return false;
    const value = this.#bridge.toWorld(finish(task), order.kind === "turn" ? "angles" : "position") as Triple;
    if (!this.#bases.has(entity)) this.#bases.set(entity, standIn.position);
    this.#orders.set(entity, [...standing, { ...order, value }]);
    return true;
  }

  /** Carries out a command that no rule can express. False if it is none of those. */
  obey(entity: Entity, command: string, [first, second]: readonly unknown[]): boolean {
    const axis = command === "rotateaxis" ? AXES[Number(first)] : AXES.find((each) => command === `rotate${each}`);
    if (axis) {
      const spin = this.#bridge.toEngine(entity.spin, "angles") as Triple;
      this.#scene.perform("setSpin", entity, { ...spin, [axis]: Number(command === "rotateaxis" ? second : first) });
    } else if (command === "move") this.#start(entity);
    else if (command === "stop" || command === "endpath") {
      this.#forget(entity);
      halt(this.#bridge.world, entity);
    } else if (command === "flypath" && first instanceof Entity)
      this.#paths.set(entity, { first, speed: Number(second ?? FLYING_SPEED) });
    else if (command === "followpath" && first instanceof Entity)
      this.#paths.set(entity, { first, speed: this.#splineSpeed(first) });
    else return false;
    return true;
  }

  *waitmove(entity: Entity): Task {
    const { world, game } = this.#scene;
    const thread = currentThread();
    const fail = (): void => void game.scheduler.after(0, () => thread.isNull || thread.interrupt(MOVE_FAILED));
    this.#start(entity);
    yield (wake) => {
      this.#waiting.set(entity, fail);
      world.when(
        () => entity.removed || (!entity.move && !entity.turn),
        () => {
          if (this.#waiting.get(entity) !== fail) return;
          this.#waiting.delete(entity);
          this.#isArriving = true;
          wake();
          this.#isArriving = false;
        },
      );
    };
  }

  /** A spline gives each of its nodes a second, divided by the node's `speed`. This is the mean of that. */
  #splineSpeed(first: Entity): number {
    const nodes = new Set([first]);
    let [way, seconds] = [0, 0];
    for (const node of nodes) {
      const [next] = this.#scene.named(node.keys.get("target"));
      if (!next) break;
      nodes.add(next);
      way += distance(node.position, next.position);
      seconds += 1 / (Number(node.keys.get("speed")) || 1);
    }
    return way / UNIT / seconds || FLYING_SPEED;
  }

  #forget(entity: Entity): void {
    this.#waiting.get(entity)?.();
    for (const pending of [this.#orders, this.#bases, this.#paths, this.#waiting]) pending.delete(entity);
  }

  #start(entity: Entity): void {
    const { world, stock } = this.#scene;
    settleTurn(world, entity);
    const [own, path] = [relativePose(entity, entity), this.#paths.get(entity)];
    let [goal, turn] = [this.#bases.get(entity) ?? own.position, ORIGIN];
    for (const { kind, value } of this.#orders.get(entity) ?? []) {
      if (kind === "turn") turn = add(turn, value);
      else goal = kind === "goal" ? value : add(goal, value);
    }
    this.#forget(entity);
    if (path) return void this.#scene.perform("followPath", entity, path.first, path.speed);
    const way = distance(goal, own.position);
    const needed = entity.moveSpeed > 0 ? way / entity.moveSpeed : entity.moveTime;
    const seconds = stock.has(entity) ? Math.max(needed, FRAME) : needed;
    // The end of a move ends a spin too.
    const then = (): unknown => entity.turn ?? stopTurn(world, entity);
    // A move that goes nowhere takes its time all the same.
    if (way > 0 || length(turn) === 0)
      startMove(world, entity, absolutePose(entity, { ...own, position: goal }).position, { seconds, then });
    else if (entity.move) stopMove(world, entity);
    if (length(turn) > 0) startTurn(world, entity, turn, { seconds });
    else if (entity.turn) stopTurn(world, entity);
    if (entity.isScaffolding && length(turn) > 0) recordSwing(world, entity, turn, seconds);
    if (this.#isArriving && this.#scene.isOnLevel) {
      const lead = this.#scene.game.frameTime / 1000;
      for (const part of ["move", "turn"] as const) {
        const glide = entity[part];
        entity[part] = glide && { ...glide, start: glide.start - lead, end: glide.end - lead };
      }
    }
  }
}

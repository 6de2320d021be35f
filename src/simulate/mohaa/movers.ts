import type { Order } from "../../port/from/mohaa/meanings.js";
import { AXES, type Triple } from "../../engines/units.js";
import type { Task } from "../../runtime/core/task.js";
import { finish, type Bridge } from "../bridge.js";
import type { Entity } from "../world/entity.js";
import { add, distance, length, ORIGIN } from "../../levels/geometry.js";
import { halt, setSpin, setVelocity, startMove, startTurn } from "../world/motion.js";

/** A script object gathers its orders, and carries them out together at `move` or `waitmove`. */
export class Movers {
  readonly #bridge: Bridge;
  readonly #orders = new Map<Entity, (Order & { readonly value: Triple })[]>();
  /** Wakes the thread that waits for each move. A thread whose move is overruled never goes on. */
  readonly #waiting = new Map<Entity, () => void>();

  constructor(bridge: Bridge) {
    this.#bridge = bridge;
  }

  /** The value is in the engine's units. */
  order(entity: Entity, order: Order, value: Triple): void {
    const standing = this.#orders.get(entity)?.filter(({ rule }) => !order.replaces?.test(rule)) ?? [];
    const converted = this.#bridge.toWorld(value, order.kind === "turn" ? "angles" : "position") as Triple;
    this.#orders.set(entity, [...standing, { ...order, value: converted }]);
  }

  /** Carries out a command that no rule can express. False if it is none of those. */
  obey(entity: Entity, command: string, rate: number): boolean {
    const axis = AXES.find((each) => command === `rotate${each}`);
    if (axis) {
      const spin = this.#bridge.toEngine(entity.spin, "angles") as Triple;
      finish(this.#bridge.perform("setSpin", entity, { ...spin, [axis]: rate }));
    } else if (command === "move") this.#start(entity);
    else if (command === "stop") {
      this.#forget(entity);
      halt(this.#bridge.world, entity);
    } else return false;
    return true;
  }

  *waitmove(entity: Entity): Task {
    const { world } = this.#bridge;
    this.#start(entity);
    yield (wake) => {
      this.#waiting.set(entity, wake);
      world.when(
        () => !entity.move && !entity.turn,
        () => this.#waiting.get(entity) === wake && wake(),
      );
    };
  }

  #forget(entity: Entity): void {
    this.#orders.delete(entity);
    this.#waiting.delete(entity);
  }

  #start(entity: Entity): void {
    const { world } = this.#bridge;
    let [goal, turn] = [entity.position, ORIGIN];
    for (const { kind, value } of this.#orders.get(entity) ?? []) {
      if (kind === "turn") turn = add(turn, value);
      else goal = kind === "goal" ? value : add(goal, value);
    }
    this.#forget(entity);
    const [way, usualTime] = [distance(goal, entity.position), entity.moveTime];
    if (entity.moveSpeed > 0) entity.moveTime = way / entity.moveSpeed;
    // A move that goes nowhere takes its time all the same.
    if (way > 0 || length(turn) === 0) startMove(world, entity, goal);
    else if (entity.move) {
      entity.move = undefined;
      setVelocity(world, entity, ORIGIN);
    }
    if (length(turn) > 0) startTurn(world, entity, turn);
    else if (entity.turn) {
      entity.turn = undefined;
      setSpin(world, entity, ORIGIN);
    }
    entity.moveTime = usualTime;
  }
}

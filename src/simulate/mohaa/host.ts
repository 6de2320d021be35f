import { FIELD_NAMES } from "../../engines/mohaa/classes.js";
import { MOHAA_UNITS } from "../../engines/mohaa/units.js";
import { MOHAA_MEANINGS, orderNamed, ruleName, stockRuleName } from "../../port/from/mohaa/meanings.js";
import type { Datum } from "../../port/arithmetic.js";
import type { EventName } from "../../port/concept-table.js";
import { QUANTITY_TYPES } from "../../port/quantities.js";
import type { Triple } from "../../engines/units.js";
import { isVector, vec } from "../../runtime/core/vector.js";
import { toText, type Callback, type Game, type Host, type Listener } from "../../runtime/mohaa/index.js";
import { objectIn } from "../../runtime/mohaa/object.js";
import { Bridge, finish, type Reader } from "../bridge.js";
import type { RunContext } from "../launcher.js";
import { Entity } from "../world/entity.js";
import { ORIGIN } from "../../levels/geometry.js";
import { remove } from "../world/life.js";
import type { World, WorldEvent } from "../world/world.js";
import { Movers } from "./movers.js";
import { Population } from "./population.js";

/** The signals that each event gives, as far as the entity's class has them. */
const SIGNALS: Partial<Record<EventName, readonly string[]>> = {
  use: ["use", "trigger"],
  trigger: ["trigger"],
  enter: ["trigger"],
  cross: ["trigger"],
  touch: ["touch"],
  blocked: ["block"],
  damaged: ["damage", "pain"],
  killed: ["death"],
  taken: ["pickup"],
  animationDone: ["animdone", "upperanimdone", "flaggedanimdone"],
};
/** The world has no voices and no legs, so the signals that end these come after so many seconds. */
const ENDINGS: readonly (readonly [command: RegExp, signal: string, seconds: number])[] = [
  [/^(?:idle)?say$/, "saydone", 1],
  [/^playsound$/, "sounddone", 1],
  [/^(?:global_)?(?:run|walk|crouch|crawl)to/, "movedone", 0.5],
  [/^(?:global_)?turnto/, "turndone", 0.5],
];
/** The fields that the world holds. A target name is the runtime's. */
const FIELDS = [...FIELD_NAMES].filter(
  (name) => name !== "targetname" && ["get", "set"].some((way) => MOHAA_MEANINGS.helper(`${way}_${name}`)),
);

/** How a trace shows a command. */
export function callName(name: string, receiver: Listener | undefined): string {
  return receiver ? `$${toText(receiver)} ${name}` : name;
}

/** The game's commands in the simulated world. */
export class WorldHost {
  readonly population: Population;
  readonly #game: Game;
  readonly #context: RunContext;
  readonly #world: World;
  readonly #bridge: Bridge;
  readonly #movers: Movers;
  readonly #threads = new Map<Entity, Callback>();

  constructor(game: Game, context: RunContext, world: World) {
    this.#game = game;
    this.#context = context;
    this.#world = world;
    this.#bridge = new Bridge(world, MOHAA_MEANINGS, MOHAA_UNITS);
    this.#movers = new Movers(this.#bridge);
    this.population = new Population(game, this.#bridge, (entity) => this.#bodyFor(entity));
    world.listen((event) => this.#deliver(event));
  }

  hooks(): Host {
    const { population } = this;
    return {
      missingTarget: (name) => population.offer(name),
      missingCommand: (name, args, receiver) => this.#command(name, args, receiver),
      missingScript: (path, label, args, self): unknown => {
        const name = stockRuleName(path, label);
        return this.#perform(label === undefined ? path : `${path}::${label}`, args, name, [self, ...args]);
      },
      spawned: (listener, className, keys): object | undefined => {
        this.#context.trace("spawn", [className], true);
        return population.spawned(listener, className, keys);
      },
      removed: (listener): void => {
        const entity = population.placed(listener);
        if (entity) remove(this.#world, entity);
      },
    };
  }

  readonly #read: Reader = (value, quantity) => {
    if (quantity === "entity") {
      if (value instanceof Entity) return value;
      return (
        this.population.placed(typeof value === "string" ? this.#game.find(value.replace(/^\$/, "")) : value) ?? null
      );
    }
    const { kind } = QUANTITY_TYPES[quantity];
    if (kind === "vector") return isVector(value) ? value : ORIGIN;
    if (kind === "string") return String(value ?? "");
    const number = Number(value) || 0;
    return kind === "bool" ? number !== 0 : kind === "int" ? Math.trunc(number) : number;
  };

  #toScript(value: Datum): unknown {
    if (value instanceof Entity) return this.population.scripted(value);
    const triple = typeof value === "object" ? (value as Triple | null) : undefined;
    return triple ? vec(triple.x, triple.y, triple.z) : value;
  }

  #bodyFor(entity: Entity): object {
    const body = {};
    for (const field of FIELDS) {
      Object.defineProperty(body, field, {
        get: (): unknown => {
          const task = this.#bridge.call(`get_${field}`, [entity], this.#read);
          return task && this.#toScript(finish(task));
        },
        set: (value: unknown) => this.#perform(`$${entity.name}.${field}`, [value], `set_${field}`, [entity, value]),
      });
    }
    return body;
  }

  #command(command: string, args: readonly unknown[], receiver: Listener | undefined): unknown {
    const [entity, shown] = [this.population.placed(receiver), callName(command, receiver)];
    const [first] = args;
    const name = ruleName(command, receiver !== undefined, isVector(first));
    const done = <Result>(result?: Result): Result | undefined => (this.#context.trace(shown, args, true), result);
    if (!entity) return this.#perform(shown, args, name, receiver ? [receiver, ...args] : args);
    if (command === "targetname") return done();
    if (command === "waitmove") return done(this.#movers.waitmove(entity));
    if (command === "setthread") return done(void this.#threads.set(entity, first as Callback));
    // Whatever moves in the world already moves freely.
    if (entity.kind === "projectile" && (command === "toss" || command === "gravity")) return done();
    if (this.#movers.obey(entity, command, Number(first))) return done();
    const order = orderNamed(name);
    const task = order && this.#bridge.call(order.rule, [entity, ...args], this.#read);
    if (order && task) return done(this.#movers.order(entity, order, finish(task) as Triple));
    return this.#perform(shown, args, name, [entity, ...args]);
  }

  #perform(shown: string, args: readonly unknown[], rule: string, values: readonly unknown[]): unknown {
    const task = this.#bridge.call(rule, values, this.#read);
    this.#context.trace(shown, args, task !== undefined);
    const [, signal, seconds = 0] = ENDINGS.find(([command]) => command.test(rule)) ?? [];
    const actor = signal ? this.#read(values[0], "entity") : undefined;
    if (signal && actor instanceof Entity) {
      const listener = this.population.scripted(actor);
      this.#game.scheduler.after(seconds * 1000, () => this.#game.notify(listener, signal));
    }
    return task && this.#toScript(finish(task));
  }

  #deliver({ name, subject, other }: WorldEvent): void {
    const [game, listener] = [this.#game, this.population.known(subject)];
    if (!listener) return;
    if (name === "removed") return game.remove(listener);
    const isTrigger = objectIn(listener)?.type.lineage.has("trigger");
    for (const signal of SIGNALS[name] ?? []) {
      if (signal === "trigger" && name !== "trigger" && !isTrigger) continue;
      game.parm.other = other ? this.population.scripted(other) : game.find("world");
      game.notify(listener, signal);
      if (signal === "trigger") this.#threads.get(subject)?.(listener);
    }
  }
}

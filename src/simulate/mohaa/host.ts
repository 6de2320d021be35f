import { FIELD_NAMES } from "../../engines/mohaa/classes.js";
import { classOfModel } from "../../engines/mohaa/spawning.js";
import { MOHAA_UNITS } from "../../engines/mohaa/units.js";
import { MOHAA_MEANINGS, orderNamed, ruleName, stockRuleName } from "../../port/from/mohaa/meanings.js";
import type { Datum } from "../../port/arithmetic.js";
import type { EventName } from "../../port/concept-table.js";
import { QUANTITY_TYPES } from "../../port/quantities.js";
import type { Triple } from "../../engines/units.js";
import { isVector, vec } from "../../runtime/core/vector.js";
import {
  toText,
  type Callback,
  type Classes,
  type Game,
  type Host,
  type Listener,
  type Script,
} from "../../runtime/mohaa/index.js";
import { logged } from "../../runtime/mohaa/context.js";
import { objectIn } from "../../runtime/mohaa/object.js";
import { Bridge, finish, type Reader } from "../bridge.js";
import type { RunContext } from "../launcher.js";
import { Entity } from "../world/entity.js";
import { ORIGIN } from "../../levels/geometry.js";
import { remove } from "../world/life.js";
import type { World, WorldEvent } from "../world/world.js";
import { applyKeys } from "./keys.js";
import { verbsOf } from "./level-verbs.js";
import { Movers } from "./movers.js";
import { Population } from "./population.js";
import type { Behaviour, Verb } from "./scene.js";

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
  arrived: ["drive"],
  animationDone: ["animdone", "upperanimdone", "flaggedanimdone"],
};
/** The world has no voices and no legs, so the signals that end these come after so many seconds. */
const ENDINGS: readonly (readonly [command: RegExp, signal: string, seconds: number])[] = [
  [/^(?:idle|set)?say$/, "saydone", 1],
  [/^playsound$/, "sounddone", 1],
  [/^(?:global_)?(?:run|walk|crouch|crawl)to/, "movedone", 0.5],
  [/^(?:global_)?turnto/, "turndone", 0.5],
];
/** What a stock class does at each event. */
const REACTIONS: Partial<Record<EventName, "use" | "activate" | "touch" | "block">> = {
  use: "use",
  trigger: "activate",
  touch: "touch",
  enter: "touch",
  cross: "touch",
  taken: "touch",
  blocked: "block",
};
/** The fields that the world holds. A target name is the runtime's. */
const FIELDS = [...FIELD_NAMES].filter(
  (name) => name !== "targetname" && MOHAA_MEANINGS.helper(`get_${name.toLowerCase()}`),
);
/** The fields that tell the world something, and that it cannot be asked for. */
const WRITTEN_FIELDS = [...FIELD_NAMES].filter(
  (name) => !FIELDS.includes(name) && MOHAA_MEANINGS.helper(`set_${name.toLowerCase()}`),
);
const STOCK_FIELDS = ["getmins", "getmaxs", "activator", "model"];

/** How a trace shows a command. */
export function callName(name: string, receiver: Listener | undefined): string {
  return receiver ? `$${toText(receiver)} ${name}` : name;
}

/** The game's commands in the simulated world. */
export class WorldHost {
  readonly population: Population;
  readonly #game: Game;
  readonly #world: World;
  readonly #bridge: Bridge;
  readonly #movers: Movers;
  readonly #verbs: ReadonlyMap<string, Verb>;
  /** For the entities without a class. */
  readonly #threads = new Map<Entity, Callback>();
  #trace: RunContext["trace"];

  constructor(game: Game, context: RunContext, world: World) {
    this.#game = game;
    this.#trace = context.trace;
    this.#world = world;
    this.#bridge = new Bridge(world, MOHAA_MEANINGS, MOHAA_UNITS);
    const population = new Population(game, context, this.#bridge, (entity) => this.#bodyFor(entity));
    this.population = population;
    this.#movers = new Movers(this.#bridge, population);
    this.#verbs = verbsOf(population);
    world.listen((event) => this.#deliver(event));
    world.meets = (_, place): false | undefined =>
      population.stock.has(place) && (population.isOnLevel || !place.solid) ? false : undefined;
    world.hurts = (victim, amount, attacker = population.worldspawn): boolean => {
      const stock = population.stock.get(victim);
      stock?.damage(amount, attacker);
      return stock !== undefined;
    };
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
      classOfModel: (path) => (classOfModel(path) === "Actor" ? ("Actor" satisfies keyof Classes) : undefined),
      spawned: (listener, className, keys): object | undefined => {
        this.#trace("spawn", [className], true);
        return population.spawned(listener, className, keys);
      },
      renamed: (listener, name) => population.rename(listener, name),
      removed: (listener): void => {
        const entity = population.placed(listener);
        if (entity) remove(this.#world, entity);
      },
    };
  }

  /** Gives the entities their classes and keys. That is how the level starts, so none of it is recorded. */
  load(script: Script | undefined): void {
    const [{ population }, world] = [this, this.#world];
    const [trace, { onEffect }] = [this.#trace, world];
    this.#trace = world.onEffect = (): void => undefined;
    const enlisted = population.enlist();
    const give = (stock: Behaviour): void =>
      applyKeys(population, stock, script, (command, ...args) =>
        logged(() => this.#command(command, args, population.scripted(stock.entity)), undefined),
      );
    enlisted.forEach(give);
    for (const stock of enlisted) stock.settle();
    [this.#trace, world.onEffect] = [trace, onEffect];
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
    const stock = this.population.stock.get(entity);
    // The runtime takes a command for its field, unless the body has both.
    const angleCommand = (angle: number): unknown => this.#command("angle", [angle], this.population.known(entity));
    const body = stock?.verbs.has("angle") ? { angleCommand } : {};
    const written = new Map<string, unknown>();
    for (const field of [...FIELDS, ...WRITTEN_FIELDS, ...(stock ? STOCK_FIELDS : [])]) {
      const name = field.toLowerCase();
      if (field in body) continue;
      Object.defineProperty(body, field, {
        get: (): unknown => this.#meaning(`get_${name}`, [entity])?.() ?? written.get(field),
        set: (value: unknown) => {
          written.set(field, value);
          if (name === "velocity" && isVector(value) && this.population.shots.launch(entity, value)) return;
          this.#perform(`$${entity.name}.${field}`, [value], `set_${name}`, [entity, value]);
        },
      });
    }
    return body;
  }

  #command(command: string, args: readonly unknown[], receiver: Listener | undefined): unknown {
    const [entity, shown] = [this.population.placed(receiver), callName(command, receiver)];
    const [first] = args;
    const name = ruleName(command, receiver !== undefined, isVector(first));
    const done = <Result>(result?: Result): Result | undefined => (this.#trace(shown, args, true), result);
    if (!entity) return this.#perform(shown, args, name, receiver ? [receiver, ...args] : args);
    if (this.population.stock.get(entity)?.verbs.has(command))
      return this.#perform(shown, args, command, [entity, ...args]);
    if (command === "targetname") return done();
    if (command === "waitmove") return done(this.#movers.waitmove(entity));
    if (command === "setthread") return done(void this.#threads.set(entity, first as Callback));
    if (entity.kind === "projectile" && this.population.shots.obey(entity, command, first)) return done();
    if (this.#movers.obey(entity, command, this.#inWorld(args))) return done();
    const order = orderNamed(name);
    if (order && this.#movers.order(entity, order, args, this.#read)) return done();
    return this.#perform(shown, args, name, [entity, ...args]);
  }

  #inWorld(values: readonly unknown[]): unknown[] {
    return values.map((value) => this.population.placed(value) ?? value ?? undefined);
  }

  /** What the entity's class makes of a command, or else the engine, or else the rules. */
  #meaning(rule: string, values: readonly unknown[]): (() => unknown) | undefined {
    const [first] = values;
    const own = first instanceof Entity ? this.population.stock.get(first)?.verbs.get(rule) : undefined;
    const verb = own ?? this.#verbs.get(rule);
    if (verb) return () => this.#toScript(verb(...(this.#inWorld(values.slice(own ? 1 : 0)) as never[])) as Datum);
    const task = this.#bridge.call(rule, values, this.#read);
    return task && ((): unknown => this.#toScript(finish(task)));
  }

  #perform(shown: string, args: readonly unknown[], rule: string, values: readonly unknown[]): unknown {
    const meaning = this.#meaning(rule, values);
    this.#trace(shown, args, meaning !== undefined);
    const [, signal, seconds = 0] = ENDINGS.find(([command]) => command.test(rule)) ?? [];
    const actor = signal ? this.#read(values[0], "entity") : undefined;
    if (signal && actor instanceof Entity) {
      const listener = this.population.scripted(actor);
      this.#game.scheduler.after(seconds * 1000, () => this.#game.notify(listener, signal));
    }
    return meaning?.();
  }

  #deliver({ name, subject, other }: WorldEvent): void {
    const [game, { population }] = [this.#game, this];
    const [listener, stock, reaction] = [population.known(subject), population.stock.get(subject), REACTIONS[name]];
    if (!listener) return;
    if (name === "removed") {
      population.stock.delete(subject);
      return game.remove(listener);
    }
    if (stock && reaction) return stock[reaction](other ?? population.worldspawn);
    const isTrigger = objectIn(listener)?.type.lineage.has("trigger");
    for (const signal of SIGNALS[name] ?? []) {
      if (signal === "trigger" && name !== "trigger" && !isTrigger) continue;
      population.signal(subject, signal, name === "arrived" ? undefined : (other ?? population.worldspawn));
      if (signal === "trigger") this.#threads.get(subject)?.(listener);
    }
  }
}

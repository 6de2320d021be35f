import { answers } from "../../engines/doom3/classes.js";
import { EVENTS, WAITING_EVENTS } from "../../engines/doom3/events.js";
import { DOOM3_UNITS } from "../../engines/doom3/units.js";
import { DOOM3_MEANINGS } from "../../port/from/doom3/meanings.js";
import type { Datum } from "../../port/arithmetic.js";
import type { EventName } from "../../port/concept-table.js";
import type { Triple } from "../../engines/units.js";
import { ENTITY_BUILTINS, systemBuiltins } from "../../runtime/doom3/builtins.js";
import { Entity as Scripted, vec, type Game, type Host } from "../../runtime/doom3/index.js";
import { Bridge, finish, type Reader } from "../bridge.js";
import type { RunContext } from "../launcher.js";
import { Entity } from "../world/entity.js";
import { remove } from "../world/life.js";
import type { World, WorldEvent } from "../world/world.js";
import { Body } from "./classes/body.js";
import { Population } from "./population.js";
import { SYSTEM_EVENTS } from "./system-events.js";

/** The linked variable that each event sets in an actor. */
const LINKED: Partial<Record<EventName, string>> = { damaged: "AI_PAIN", killed: "AI_DEAD", trigger: "AI_ACTIVATED" };
/** The later games have classes of their own, so there any entity answers any event. */
const OWN_CLASSES: ReadonlySet<string> = new Set(["quake4", "prey", "tdm"]);

/** Doom 3's events in the simulated world. */
export class WorldHost {
  readonly population: Population;
  readonly #game: Game;
  readonly #context: RunContext;
  readonly #world: World;
  readonly #bridge: Bridge;
  readonly #missing = new Set<string>();

  constructor(game: Game, context: RunContext, world: World) {
    this.#game = game;
    this.#context = context;
    this.#world = world;
    this.#bridge = new Bridge(world, DOOM3_MEANINGS, DOOM3_UNITS);
    this.population = new Population(game, this.#bridge, context);
    world.listen((event) => this.#deliver(event));
  }

  hooks(): Host {
    const { population } = this;
    const builtins = { ...ENTITY_BUILTINS, ...systemBuiltins(this.#game) };
    const handlers = (hasSelf: boolean): Record<string, (...args: unknown[]) => unknown> =>
      Object.fromEntries(
        [...EVENTS.keys()].map((name) => [name, (...args) => this.#result(this.#workOf(name, args, hasSelf)?.())]),
      );
    return {
      sys: { ...handlers(false), getEntity: (name: string) => this.find(name) },
      entities: handlers(true),
      observe: (self, name, given): void => {
        const args = self ? [self, ...given] : given;
        this.#context.trace(
          name,
          args,
          Object.hasOwn(builtins, name) || this.#workOf(name, args, self !== undefined) !== undefined,
        );
      },
      findEntity: (name): Scripted | null => {
        const found = this.find(name);
        if (!found && !this.#missing.has(name) && !this.#world.hasHad(name))
          this.#context.warn(`this world has no entity named ${name}`);
        // One that has been found and is gone now needs no warning either.
        this.#missing.add(name);
        return found;
      },
      defaultKeys: (classname) => population.defaultKeys(classname),
      spawned: (entity) => population.spawned(entity),
      removed: (scripted): void => {
        const body = population.known(scripted);
        if (body) remove(this.#world, body.entity);
      },
    };
  }

  find(name: string): Scripted | null {
    const world = this.#world;
    if (name === "world" && !world.find(name)) world.add(name, "marker").isScaffolding = true;
    const given = this.#context.placements.map((placement) => placement.value(name)).find(Boolean);
    const aliased = given === undefined ? undefined : world.find(String(given));
    return (
      this.#game.named(name) ??
      (aliased ? this.population.bodyOf(aliased) : this.population.named(name))?.scripted ??
      null
    );
  }

  /** Runs what the classes do in each frame. False if none has more to do by itself. */
  think(seconds: number): boolean {
    return [...this.population.thinkers].filter((body) => body.think(seconds)).length > 0;
  }

  readonly #read: Reader = (value, quantity) => {
    if (value instanceof Scripted) return this.population.known(value)?.entity ?? null;
    if (quantity === "int") return Math.trunc(Number(value));
    return quantity === "bool" ? Boolean(value) : (value as Datum);
  };

  /** What a call does, not yet done: by its entity's class, or else by the table. Undefined if it has no meaning. */
  #workOf(name: string, args: readonly unknown[], hasSelf: boolean): (() => unknown) | undefined {
    const { population } = this;
    const values = args.map((value) => (value instanceof Scripted ? population.known(value) : (value ?? undefined)));
    const [self, ...rest] = values;
    if (hasSelf && self instanceof Body && EVENTS.has(name)) {
      if (self.lineage.length > 0 && !OWN_CLASSES.has(this.#game.dialect) && !answers(self.lineage, name))
        return () => population.warn(`a ${self.text("classname")} has no event ${name}, so the call does nothing`);
      const method: unknown = Reflect.get(self, name);
      if (typeof method === "function") return () => method.apply(self, rest) as unknown;
    }
    const own =
      !hasSelf && Object.hasOwn(SYSTEM_EVENTS, name) && SYSTEM_EVENTS[name]?.(population, ...(values as never[]));
    if (own) return own;
    const task = this.#bridge.call(name, args, this.#read);
    return task && (() => (WAITING_EVENTS.has(name) ? task : finish(task)));
  }

  #result(value: unknown): unknown {
    if (value instanceof Entity) return this.population.bodyOf(value).scripted;
    if (value instanceof Body) return value.scripted;
    if (typeof value === "boolean") return Number(value);
    const triple = typeof value === "object" && value && "x" in value ? (value as Triple) : undefined;
    return triple ? vec(triple.x, triple.y, triple.z) : value;
  }

  #deliver(event: WorldEvent): void {
    const { name, subject } = event;
    const { population } = this;
    // One that no script has met yet may still have keys that act.
    const body = subject.keys.size > 0 && name !== "spawned" ? population.bodyOf(subject) : population.known(subject);
    const linked = LINKED[name];
    if (!body) return;
    if (linked && linked in body.scripted) this.#game.setVariable(body.scripted, linked, true);
    body.hear(event);
    if (name === "removed") population.removed(body);
  }
}

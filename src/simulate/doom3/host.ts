import { STOCK_CONSTANTS } from "../../engines/doom3/constants.js";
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
import { ClassEvents } from "./class-events.js";
import { Population } from "./population.js";

const SIGNALS: Partial<Record<EventName, string>> = {
  use: "SIG_TRIGGER",
  trigger: "SIG_TRIGGER",
  touch: "SIG_TOUCH",
  enter: "SIG_TOUCH",
  cross: "SIG_TOUCH",
  blocked: "SIG_BLOCKED",
};
/** The linked variable that each event sets in an actor. */
const LINKED: Partial<Record<EventName, string>> = { damaged: "AI_PAIN", killed: "AI_DEAD", trigger: "AI_ACTIVATED" };
/** These make an entity run the function of its `call` key, and trigger those of its `target` keys. */
const ACTIVATING: ReadonlySet<EventName> = new Set(["use", "trigger", "enter", "cross", "killed", "taken"]);

/** Doom 3's events in the simulated world. */
export class WorldHost {
  readonly population: Population;
  readonly #game: Game;
  readonly #context: RunContext;
  readonly #world: World;
  readonly #bridge: Bridge;
  readonly #classes: ClassEvents;
  readonly #missing = new Set<string>();
  /** The entity whose signal the runtime is about to fire by itself. */
  #triggered: unknown;

  constructor(game: Game, context: RunContext, world: World) {
    this.#game = game;
    this.#context = context;
    this.#world = world;
    this.#bridge = new Bridge(world, DOOM3_MEANINGS, DOOM3_UNITS);
    this.#classes = new ClassEvents(this.#bridge);
    this.population = new Population(game, this.#bridge);
    world.listen((event) => this.#deliver(event));
  }

  hooks(): Host {
    const { population } = this;
    const names = [...EVENTS.keys()];
    const builtins = { ...ENTITY_BUILTINS, ...systemBuiltins(this.#game) };
    const handlers = Object.fromEntries(
      names.map((name) => [name, (...args: unknown[]): unknown => this.#call(name, args)]),
    );
    return {
      sys: { ...handlers, getEntity: (name: string) => this.#game.named(name) ?? this.find(name) },
      entities: handlers,
      observe: (self, name, given): void => {
        const args = self ? [self, ...given] : given;
        this.#context.trace(name, args, Object.hasOwn(builtins, name) || this.#meaningOf(name, args) !== undefined);
      },
      findEntity: (name): Scripted | null => {
        const found = this.find(name);
        if (!found && !this.#missing.has(name)) this.#context.warn(`this world has no entity named ${name}`);
        // One that has been found and is gone now needs no warning either.
        this.#missing.add(name);
        return found;
      },
      spawned: (entity) => population.spawned(entity),
      removed: (scripted): void => {
        const entity = population.placed(scripted);
        if (entity) remove(this.#world, entity);
      },
    };
  }

  find(name: string): Scripted | null {
    const world = this.#world;
    if (name === "world" && !world.find(name)) world.add(name, "marker").isScaffolding = true;
    const given = this.#context.placements.map((placement) => placement.value(name)).find(Boolean);
    const entity = world.find(String(given ?? name)) ?? (name === "player1" ? world.find("player") : undefined);
    return entity ? this.population.scripted(entity) : null;
  }

  readonly #read: Reader = (value, quantity) => {
    if (value instanceof Scripted) return this.population.placed(value) ?? null;
    if (quantity === "int") return Math.trunc(Number(value));
    return quantity === "bool" ? Boolean(value) : (value as Datum);
  };

  #meaningOf(name: string, args: readonly unknown[]): ReturnType<Bridge["call"]> {
    const values = args.map((value) => this.#read(value, "float"));
    return this.#classes.call(name, values) ?? this.#bridge.call(name, args, this.#read);
  }

  #call(name: string, args: readonly unknown[]): unknown {
    const task = this.#meaningOf(name, args);
    if (!task || WAITING_EVENTS.has(name)) return task;
    if (name === "trigger") this.#triggered = args[0];
    const value = finish(task);
    this.#triggered = undefined;
    if (value instanceof Entity) return this.population.scripted(value);
    if (typeof value === "boolean") return Number(value);
    const triple = typeof value === "object" ? (value as Triple | null) : undefined;
    return triple ? vec(triple.x, triple.y, triple.z) : value;
  }

  #deliver(event: WorldEvent): void {
    const { name, subject, other } = event;
    const [game, scripted] = [this.#game, this.population.known(subject)];
    const [signal, linked] = [STOCK_CONSTANTS[SIGNALS[name] ?? ""], LINKED[name]];
    this.#classes.hear(event);
    if (scripted && name === "removed") game.remove(scripted);
    if (scripted && linked && linked in scripted) game.setVariable(scripted, linked, true);
    if (scripted && signal !== undefined && scripted !== this.#triggered) game.signal(scripted, signal);
    if (!ACTIVATING.has(name) || (name === "enter" && other?.kind !== "player")) return;
    for (const [key, value] of subject.keys) {
      if (key === "call") game.scheduler.after(0, () => game.call(value));
      else if (/^target\d*$/.test(key)) finish(this.#bridge.perform("trigger", this.#world.find(value), other));
    }
  }
}

import { seededRandom } from "../core/numbers.js";
import { Scheduler } from "../core/scheduler.js";
import type { EntityHost, SystemHost } from "./api.generated.js";
import { Entity, fieldsOf, hollowOut, methodOf, type Value } from "./entity.js";
import { Events } from "./events.js";
import { Dictionary } from "./keys.js";
import { loadedScripts } from "./registry.js";
import { StateMachine, type Role } from "./states.js";
import { useUtf8 } from "./text.js";
import { FRAME, Threads } from "./threads.js";

/** Some of the stock events, and perhaps those of a mod. */
type Handlers<Stock> = Partial<Stock> | (Partial<Stock> & Record<string, (...args: never[]) => unknown>);

/** The world that scripts act on. Every part is optional: an event that is left out does nothing and gives zero. */
export interface Host {
  /** The events of `sys`, and any that a mod adds. */
  readonly sys?: Handlers<SystemHost>;
  /** The events of entities, and any that a mod adds. Each takes its entity first. */
  readonly entities?: Handlers<EntityHost>;
  print?(text: string): void;
  warn?(message: string): void;
  /** The keys that an entity definition gives to every entity of its class. */
  defaultKeys?(classname: string): Readonly<Record<string, string>> | undefined;
  /** Asked for a name that no entity has. It may spawn one. */
  findEntity?(name: string): Entity | null;
  /** Hears of a new entity before its `init` runs. */
  spawned?(entity: Entity): void;
  removed?(entity: Entity): void;
  /** Hears of every event that touches the world. `self` is undefined for `sys`. */
  observe?(self: Entity | undefined, event: string, args: readonly unknown[]): void;
  /** Hears of each event that neither the host nor the runtime answers. */
  missingEvent?(self: Entity | undefined, event: string, args: readonly unknown[]): void;
}

/** A host whose misspelt event is a type error. The events that a mod adds are its type arguments. */
export interface StrictHost<ModSystem = unknown, ModEntities = unknown> extends Omit<Host, "sys" | "entities"> {
  readonly sys?: Partial<SystemHost & ModSystem>;
  readonly entities?: Partial<EntityHost & ModEntities>;
}

export interface GameOptions {
  readonly host?: Host;
  readonly dialect?: "d3" | "roe" | "bfg" | "quake4" | "prey" | "tdm";
  readonly seed?: number;
}

const SIG_REMOVED = 3;
const ROLES: Readonly<Record<string, Role>> = {
  idWeapon: "weapon",
  idAI: "actor",
  idPlayer: "actor",
  idActor: "actor",
};

let active: Game | undefined;

export function activeGame(): Game {
  if (!active) throw new Error("scripts need a game to run in; make one with `new Game()`");
  return active;
}

function activate(game: Game): void {
  active = game;
  useUtf8(game.scripts.isUtf8);
}

/** A level's entities, its threads and their clock. It runs the scripts that have been imported, and resets their globals. */
export class Game {
  host: Host;
  readonly dialect: NonNullable<GameOptions["dialect"]>;
  readonly scheduler = new Scheduler();
  readonly random: () => number;
  /** What `setPersistantArg` keeps for the next level. */
  readonly persistent = new Dictionary();
  /** @internal */
  readonly scripts = loadedScripts();
  /** @internal */
  readonly threads = new Threads(this.scheduler);
  /** @internal */
  readonly events = new Events(this);
  /** @internal The names whose `$name` stays null although the entity exists. */
  readonly unset = new Set<string>();
  readonly #named = new Map<string, Entity>();
  /** `$name` goes on holding an entity that has been removed. */
  readonly #departed = new Map<string, Entity>();
  readonly #machines = new Set<StateMachine>();
  /** A host may answer the removal of an entity by asking for it again. */
  readonly #leaving = new WeakSet<Entity>();
  #spawned = 0;

  constructor({ host = {}, dialect = "d3", seed = 0 }: GameOptions = {}) {
    this.host = host;
    this.dialect = dialect;
    this.random = seededRandom(seed);
    activate(this);
    for (const reset of this.scripts.resets) reset();
  }

  /** Game time in milliseconds. */
  get now(): number {
    return this.scheduler.now;
  }

  /** Nothing will run again unless the host starts it. */
  get idle(): boolean {
    return this.scheduler.nextDue === Infinity && this.#machines.size === 0;
  }

  /** Runs one frame: first weapons and actors, then the threads that are due. */
  step(milliseconds: number = FRAME): void {
    activate(this);
    this.scheduler.now += milliseconds;
    for (const machine of this.#machines) machine.update();
    this.scheduler.runDue();
  }

  hasFunction(name: string): boolean {
    return this.scripts.findFunction(name) !== undefined;
  }

  /** Runs a function, such as `map_lab::main`, as a new thread up to its first wait. Gives the thread's number. */
  call(name: string, ...args: Value[]): number {
    const body = this.scripts.findFunction(name);
    if (!body) throw new Error(`there is no script function "${name}"`);
    activate(this);
    return this.threads.start(name, () => body(...args)).number;
  }

  /** Like `call`, for a method of the entity's script object. */
  callMethod(entity: Entity, name: string, ...args: Value[]): number {
    const method = methodOf(entity, name);
    if (!method) throw new Error(`${entity.info.name} has no method "${name}"`);
    activate(this);
    return this.threads.start(`${entity.constructor.name}::${name}`, () => method.apply(entity, args)).number;
  }

  /** @internal Does not ask the host. */
  named(name: string): Entity | null {
    return this.#named.get(name) ?? null;
  }

  entity(name: string): Entity | null {
    return this.named(name) ?? this.host.findEntity?.(name) ?? null;
  }

  /** @internal What `$name` holds. */
  variable(name: string): Entity | null {
    if (this.unset.has(name)) return null;
    return this.entity(name) ?? this.#departed.get(name) ?? null;
  }

  /**
   * Makes an entity from its keys, of which the runtime reads `name`, `classname`, `scriptobject` and `spawnclass`.
   * Without a `spawnclass`, an object with `WEAPON_ATTACK` is a weapon, and one with `AI_DEAD` an actor.
   */
  spawn(given: Readonly<Record<string, string>>): Entity {
    activate(this);
    const keys = new Dictionary(Object.entries(given));
    for (const [key, value] of Object.entries(this.host.defaultKeys?.(given.classname ?? "") ?? {}))
      if (keys.get(key) === undefined) keys.set(key, value);
    const object = keys.get("scriptobject");
    const type = object ? this.scripts.findObject(object) : Entity;
    if (!type) throw new Error(`there is no script object "${object}"`);
    const name = keys.get("name") ?? `${keys.get("classname") ?? "entity"}_${++this.#spawned}`;
    const entity = new type({ game: this, name, keys, removed: false, listeners: new Map() });
    this.rename(entity, name);
    if (fieldsOf(entity).length === 0) hollowOut(entity);

    const spawnclass = keys.get("spawnclass");
    const likely = "WEAPON_ATTACK" in entity ? "weapon" : "AI_DEAD" in entity ? "actor" : undefined;
    const role = spawnclass === undefined ? likely : ROLES[spawnclass];
    if (role) this.#machines.add((entity.info.states = new StateMachine(entity, role, this.threads)));
    this.host.spawned?.(entity);

    const init = methodOf(entity, "init");
    if (!init) return entity;
    const thread = entity.info.states?.thread ?? this.threads.create(name);
    thread.restart(() => init.call(entity));
    if (role === "weapon") thread.execute();
    else thread.schedule();
    return entity;
  }

  rename(entity: Entity, name: string): void {
    if ((this.#named.get(name) ?? entity) !== entity) throw new Error(`two entities are named "${name}"`);
    this.#named.delete(entity.info.name);
    this.#named.set((entity.info.name = name), entity);
  }

  /** Runs the entity's `destroy` up to its first wait, and takes the entity away. */
  remove(entity: Entity): void {
    const { info } = entity;
    if (info.removed || this.#leaving.has(entity)) return;
    this.#leaving.add(entity);
    activate(this);
    const destroy = methodOf(entity, "destroy");
    if (destroy) this.threads.start(info.name, () => destroy.call(entity)).delete();
    hollowOut(entity);
    this.signal(entity, SIG_REMOVED);
    info.removed = true;
    this.#named.delete(info.name);
    if (info.keys.get("name") !== undefined) this.#departed.set(info.name, entity);
    info.states?.stop();
    if (info.states) this.#machines.delete(info.states);
    this.host.removed?.(entity);
  }

  /** Fires one of the `SIG_` signals. Each thread that listens drops what it was doing and runs its handler. */
  signal(entity: Entity, signal: number): void {
    activate(this);
    const listeners = entity.info.listeners.get(signal) ?? [];
    entity.info.listeners.delete(signal);
    for (const [thread, handler] of listeners) {
      if (thread.dying) continue;
      thread.restart(() => handler(entity));
      thread.execute();
    }
  }

  /** Writes a linked variable, such as `WEAPON_ATTACK` or `AI_PAIN`. */
  setVariable(entity: Entity, name: string, value: Value): void {
    if (!fieldsOf(entity).includes(name))
      throw new Error(`the script object of ${entity.info.name} has no field ${name}`);
    Reflect.set(entity, name, value);
  }
}

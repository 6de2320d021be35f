import { f32, seededRandom } from "../core/numbers.js";
import { Scheduler } from "../core/scheduler.js";
import { suspend, type Task } from "../core/task.js";
import { copy } from "../core/values.js";
import type { Vector } from "../core/vector.js";
import { active } from "./active-game.js";
import { descriptionOf, loadedClasses, type ClassOf, type Dialect } from "./classes.js";
import type { Rotator } from "./geometry.js";
import type { Host } from "./host.js";
import { fieldOf, innerStateOf, sendEvent, setField } from "./inner-state.js";
import type { ScriptObject } from "./object.js";
import { instantiate, ObjectStore } from "./objects.js";
import { runStateCode } from "./state-code.js";
import { runTimers } from "./timers.js";

export interface GameOptions {
  /** By default, that of the converted classes. */
  readonly dialect?: Dialect;
  readonly host?: Host;
  /** For `Rand` and `FRand`. */
  readonly seed?: number;
}

export interface Placement<T = ScriptObject> {
  readonly owner?: ScriptObject | null | undefined;
  readonly instigator?: ScriptObject | null | undefined;
  readonly tag?: string | undefined;
  readonly location?: Vector | undefined;
  readonly rotation?: Rotator | undefined;
  readonly template?: ScriptObject | null | undefined;
  readonly ignoresCollision?: boolean | undefined;
  /** What a level's designer set. The actor has these values before its first event. */
  readonly values?: Partial<T> | undefined;
}

const BEGIN_PLAY: Readonly<Record<Dialect, readonly string[]>> = {
  ue1: ["Spawned", "PreBeginPlay", "BeginPlay", "PostBeginPlay", "SetInitialState"],
  ue2: ["PreBeginPlay", "BeginPlay", "PostBeginPlay", "PostNetBeginPlay", "SetInitialState"],
  ue3: ["PreBeginPlay", "PostBeginPlay", "SetInitialState"],
};

/** The actors of a level and their clock. Make it after the converted classes have been imported. */
export class Game {
  readonly dialect: Dialect;
  /** May be replaced at any time. */
  host: Host;
  /** By name in lower case. */
  readonly classes = loadedClasses();
  /** The LevelInfo, or in UE3 the WorldInfo. It gets no events unless it is adopted. */
  readonly level: ScriptObject | null;
  readonly random: () => number;
  readonly objects = new ObjectStore();
  readonly #scheduler = new Scheduler();
  readonly #actors = new Set<ScriptObject>();
  readonly #destroyed = new Set<unknown>();

  constructor({ dialect, host = {}, seed = 0 }: GameOptions = {}) {
    const root = this.classes.get("object");
    this.dialect = dialect ?? (root && descriptionOf(root).dialect) ?? "ue2";
    this.host = host;
    this.random = seededRandom(seed);
    this.activate();
    const levelClass = this.classes.get(this.dialect === "ue3" ? "worldinfo" : "levelinfo");
    this.level = levelClass ? instantiate(levelClass) : null;
    if (this.level) this.inLevel(this.level);
  }

  /** Game time in milliseconds. */
  get now(): number {
    return this.#scheduler.now;
  }

  /** No state code, timer or life span is pending. Actors may still have a `Tick`. */
  get idle(): boolean {
    return [...this.#actors].every((actor) => {
      const { current, timers } = innerStateOf(actor);
      return !current.thread && timers.size === 0 && !fieldOf(actor, "LifeSpan");
    });
  }

  /** Needed only to call into the scripts of one game after another has run. */
  activate(): void {
    active.game = this;
  }

  /** The live actors of a class, oldest first, including those spawned meanwhile. */
  *actorsOf<T extends ScriptObject>(kind: ClassOf<T>): Iterable<T> {
    for (const actor of this.#actors) if (actor instanceof kind) yield actor;
  }

  /** Makes an actor and runs its begin-play events. Gives null if the host refuses it, or it destroys itself. */
  spawn<T extends ScriptObject>(kind: ClassOf<T>, placement: Placement<NoInfer<T>> = {}): T | null {
    this.activate();
    const { owner, instigator, tag, location, rotation, template, values } = placement;
    const actor = instantiate(kind, null, undefined, template);
    const fields = { Owner: owner, Instigator: instigator, Location: location, Rotation: copy(rotation) };
    for (const [name, value] of Object.entries(fields)) setField(actor, name, value);
    setField(actor, "Tag", tag && tag !== "None" ? tag : descriptionOf(kind).name);
    this.inLevel(actor);
    Object.assign(actor, values);
    // The real PreBeginPlay destroys an actor unless the GameInfo calls it relevant.
    if (!this.level || !fieldOf(this.level, "Game")) setField(actor, "bGameRelevant", true);
    if (this.host.spawning?.(actor, placement) === false) return null;
    this.#actors.add(actor);
    if (owner) sendEvent(owner, "GainedChild", actor);
    for (const event of BEGIN_PLAY[this.dialect]) {
      sendEvent(actor, event);
      if (innerStateOf(actor).destroyed) return null;
    }
    return actor;
  }

  /** Puts an actor in the level as it is, without its begin-play events. */
  adopt<T extends ScriptObject>(actor: T): T {
    this.inLevel(actor);
    this.#actors.add(actor);
    return actor;
  }

  /** Begins a level's adopted actors: all get one event before any gets the next. `first` runs before them, for `InitGame`. */
  beginPlay(actors: readonly ScriptObject[], first?: () => void): void {
    this.activate();
    for (const flag of ["bBegunPlay", "bStartup"]) if (this.level) setField(this.level, flag, true);
    first?.();
    for (const event of BEGIN_PLAY[this.dialect].filter((name) => name !== "Spawned"))
      for (const actor of actors) this.send(actor, event);
    if (this.level) setField(this.level, "bStartup", false);
  }

  destroy(actor: ScriptObject): boolean {
    const inner = innerStateOf(actor);
    if (inner.destroyed) return true;
    if (fieldOf(actor, "bStatic") || fieldOf(actor, "bNoDelete")) return false;
    inner.destroyed = true;
    if (inner.current.state) sendEvent(actor, "EndState", "None");
    sendEvent(actor, "Destroyed");
    const owner = fieldOf<ScriptObject | null>(actor, "Owner");
    if (owner) sendEvent(owner, "LostChild", actor);
    setField(actor, "bDeleteMe", true);
    this.#actors.delete(actor);
    this.#destroyed.add(actor);
    this.host.destroyed?.(actor);
    return true;
  }

  /** Calls an event as the engine would: not on a destroyed actor, nor if the actor has disabled it. */
  send(actor: ScriptObject, event: string, ...args: unknown[]): unknown {
    this.activate();
    return innerStateOf(actor).destroyed ? undefined : sendEvent(actor, event, ...args);
  }

  /** For latent natives: waits this long, to the nearest frame. */
  sleep(seconds: number): Task {
    return suspend((wake) => this.#scheduler.after(seconds * 1000, wake));
  }

  /** Runs one frame: for each actor its `Tick`, its state code and its timers. */
  step(milliseconds = 50): void {
    this.activate();
    const seconds = milliseconds / 1000;
    this.#scheduler.now += milliseconds;
    if (this.level) setField(this.level, "TimeSeconds", f32(this.now / 1000));
    this.#scheduler.runDue(this.now + milliseconds * 0.499);
    for (const actor of this.#actors) {
      sendEvent(actor, "Tick", f32(seconds));
      runStateCode(actor);
      runTimers(actor, seconds);
      this.#age(actor, seconds);
    }
    this.host.frame?.(seconds);
    this.#forgetDestroyed();
  }

  /** @internal Lets the actor see the level, without being among its actors. */
  inLevel(actor: ScriptObject): ScriptObject {
    setField(actor, this.dialect === "ue3" ? "WorldInfo" : "Level", this.level);
    return actor;
  }

  #age(actor: ScriptObject, seconds: number): void {
    const span = fieldOf<number>(actor, "LifeSpan");
    if (!span || innerStateOf(actor).destroyed) return;
    const isOver = span - seconds <= 0.0001;
    setField(actor, "LifeSpan", isOver ? 0 : f32(span - seconds));
    if (isOver && this.dialect === "ue1") sendEvent(actor, "Expired");
    if (isOver) this.destroy(actor);
  }

  /** What actors hold of a destroyed actor becomes None. */
  #forgetDestroyed(): void {
    if (this.#destroyed.size === 0) return;
    const clear = (holder: object): void => {
      // A field that the host has made a view of something else is the host's to keep right.
      for (const [key, { value }] of Object.entries<{ value?: unknown }>(Object.getOwnPropertyDescriptors(holder))) {
        if (typeof value !== "object" || value === null) continue;
        if (this.#destroyed.has(value)) Reflect.set(holder, key, null);
        else if (Array.isArray(value) || Reflect.getPrototypeOf(value) === Object.prototype) clear(value);
      }
    };
    for (const actor of [...this.#actors, ...(this.level ? [this.level] : [])]) clear(actor);
    this.#destroyed.clear();
  }
}

active.makeDefault = () => new Game();

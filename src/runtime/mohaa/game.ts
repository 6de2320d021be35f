import { seededRandom } from "../core/numbers.js";
import { Scheduler, type Timer } from "../core/scheduler.js";
import type { Callback, Classes, ObjectRef, ScriptThread } from "./api.generated.js";
import { logged, running } from "./context.js";
import { Entity, Level, Parm } from "./entity.js";
import { fromHost } from "./marshal.js";
import { NULL, objectIn, TargetList, type ScriptObject } from "./object.js";
import { switchTo } from "./scopes.js";
import { canonicalPath, type Script, type Start } from "./script.js";
import type { Setting, Thread } from "./thread.js";
import { launch } from "./threads.js";
import { settled, type Listener, type Value } from "./values.js";

/** What the runtime itself asks of a host, beside the commands. */
export interface HostServices {
  /** Shows what `print` and `println` wrote. */
  print(text: string): void;
  /** Hears of each run-time error. The thread goes on. */
  warn(message: string): void;
  /** Stands in for a command that the host leaves out, or that no table has. Undefined gives the result's zero. */
  missingCommand(name: string, args: readonly unknown[], receiver: Listener | undefined): unknown;
  /** Stands in for a file that was not converted, such as one of the game's own. It may give a `Task`, to wait. */
  missingScript(path: string, label: string | undefined, args: readonly unknown[], self: Listener): unknown;
  /** The last chance to `add` an entity that a script asks for as `$name`. */
  missingTarget(name: string): void;
  /** Gives the body of an entity that a script has spawned, before it gets the keys. */
  spawned(entity: Listener, className: string, keys: ReadonlyMap<string, Value>): object | undefined;
  /** The class that a model file asks for. By default `Animate`. */
  classOfModel(path: string): keyof Classes | undefined;
  /** Hears of each target name that an entity is given. */
  renamed(entity: Listener, targetname: string): void;
  removed(entity: Listener): void;
}

/** The commands that need no receiver, and the services. All are optional. */
export type Host = Partial<ScriptThread & HostServices>;

export interface GameOptions {
  readonly host: Host;
  /** The files that scripts may name at run time. Those that they import need not be listed. */
  readonly scripts?: readonly Script[];
  /** The bodies of `level`, `game` and `parm`. */
  readonly bodies?: { readonly [Name in "Level" | "Game" | "Parm"]?: Partial<Classes[Name]> };
  readonly seed?: number;
  /** The usual length of a frame in milliseconds. By default 50. */
  readonly frame?: number | undefined;
  /** How long `waitframe` waits, in milliseconds. By default a frame. */
  readonly waitframe?: number | undefined;
}

/** A level loads in this many frames of double length, and then gives its `spawn` signal. */
const LOADING_FRAMES = 3;
const MOST_NESTED_THREADS = 20;

/** A level's scripts, entities and clock. */
export class Game {
  readonly scheduler = new Scheduler();
  readonly host: Host;
  readonly random: () => number;
  /** @internal Hears the size of each array that is written to. */
  onElementSet: ((size: number) => void) | undefined;
  readonly #waitframe: number | undefined;
  /** What `commanddelay` and timeouts have put off. It comes with a frame, where a `wait` is exact. */
  readonly #events = new Scheduler();
  readonly #level = new Level(this);
  readonly level: Listener = this.#level.listener;
  readonly game: Listener;
  readonly #parm = new Parm(this, "Parm");
  readonly parm: Listener = this.#parm.listener;
  readonly #scripts = new Map<string, Script>();
  readonly #targets = new Map<string, TargetList>();
  readonly #removals = new Set<ScriptObject>();
  readonly #frame: number;
  #spawnTime: number | undefined;
  #depth = 0;

  constructor({ host, scripts = [], bodies = {}, seed = 0, frame = 50, waitframe }: GameOptions) {
    this.#frame = frame;
    this.#waitframe = waitframe;
    this.host = host;
    this.random = seededRandom(seed);
    this.#level.body = bodies.Level ?? {};
    this.game = this.add("Game", bodies.Game);
    this.#parm.body = bodies.Parm ?? {};
    for (const script of scripts.toReversed()) this.#scripts.set(script.path, script);
  }

  /** Game time in milliseconds. */
  get now(): number {
    return this.scheduler.now;
  }

  /** The usual length of the next frame, in milliseconds. */
  get frameTime(): number {
    return this.#spawnTime === undefined ? this.#frame : 2 * this.#frame;
  }

  /** @internal From `start` to the signal `spawn`, in milliseconds. */
  get loadingTime(): number {
    return LOADING_FRAMES * 2 * this.#frame;
  }

  /** @internal How long `waitframe` waits. */
  get waitframe(): number {
    return this.#waitframe ?? this.frameTime;
  }

  /** Nothing will run again unless the host gives a signal or starts a thread. */
  get idle(): boolean {
    return (
      Math.min(this.scheduler.nextDue, this.#events.nextDue) === Infinity &&
      this.#spawnTime === undefined &&
      this.#removals.size === 0 &&
      !this.#level.isWatched("postthink")
    );
  }

  /** @internal The threads and delayed commands that wait for a time. */
  get pending(): number {
    return this.scheduler.pending + this.#events.pending;
  }

  /** Places an entity in the level. Its `body` has as many of its class's commands and fields as the host cares for. */
  add<Name extends keyof Classes>(className: Name, body: Partial<Classes[Name]> = {}, targetname?: string): Listener {
    const entity = new Entity(this, className);
    entity.body = body;
    if (targetname) entity.write("targetname", targetname);
    return entity.listener;
  }

  /** `$name`: one entity, a list, or an object that stands for NULL. */
  find(targetname: string): Listener {
    if (!this.#targets.has(targetname)) this.host.missingTarget?.(targetname);
    const list = this.targetList(targetname);
    return list.members.length > 1 ? list.listener : (list.members[0] ?? NULL);
  }

  /** What was given to `add`, or by `spawned`. Undefined once the entity is removed. */
  bodyOf(entity: ObjectRef): object | undefined {
    const object = objectIn(entity);
    return object instanceof Entity ? object.body : undefined;
  }

  /** Runs a map's script from its top, and gives `prespawn`. `spawn` follows after six frames. */
  start(script: Script, self?: ObjectRef): void {
    this.#scripts.set(script.path, script);
    this.#spawnTime = this.now + this.loadingTime;
    this.thread(script.top, self);
    this.scheduler.runDue();
    this.#announce("prespawn");
  }

  /** Runs one frame. */
  step(milliseconds: number = this.frameTime): void {
    const end = this.now + milliseconds;
    this.#flushRemovals();
    if (this.#spawnTime !== undefined && this.#spawnTime <= end) {
      this.scheduler.advanceTo(this.#spawnTime);
      this.#announce("spawn");
      this.#spawnTime = undefined;
    }
    while (this.scheduler.nextDue < end) this.scheduler.advanceTo(Math.max(this.now, this.scheduler.nextDue));
    this.scheduler.now = end;
    do {
      this.#events.runDue(end);
      this.scheduler.runDue();
    } while (this.#events.nextDue <= end);
    if (this.#level.isWatched("postthink")) {
      this.notify(this.level, "postthink");
      this.scheduler.runDue();
    }
    this.#flushRemovals();
  }

  /** Starts a thread at a label's function or at `constArray(file, label)`, and gives its result. */
  thread(start: Start, self: ObjectRef | null = null, ...args: unknown[]): Value {
    return this.#launch(undefined, start, self, args);
  }

  /** Wakes the threads that `waittill` the signal. */
  notify(entity: ObjectRef, signal: string): void {
    this.enter(undefined, () => objectIn(entity)?.notify(signal));
  }

  /** Removes an entity at once, and ends the threads that wait for it. */
  remove(entity: ObjectRef): void {
    this.enter(undefined, () => objectIn(entity)?.remove());
  }

  /** @internal Runs `work` with this game, and the thread if there is one, as those that scripts see. */
  enter<Result>(thread: Thread | undefined, work: () => Result): Result {
    if (thread && this.#depth >= MOST_NESTED_THREADS) {
      throw new Error(`stack overflow: more than ${MOST_NESTED_THREADS} threads are nested without a wait`);
    }
    const { game: outerGame, thread: outerThread } = running;
    if (thread && outerThread) this.noteSwitchFrom(outerThread);
    switchTo(this, thread);
    this.#depth += thread ? 1 : 0;
    try {
      return work();
    } finally {
      this.#depth -= thread ? 1 : 0;
      if (thread) this.noteSwitchFrom(thread);
      switchTo(outerGame, outerThread);
    }
  }

  /** @internal */
  noteSwitchFrom(thread: Thread): void {
    this.#parm.follow(thread.listener);
  }

  /** @internal A label of the running script, for the host to start later. */
  callback(start: Value): Callback {
    const from = running.thread;
    return (self = null, ...args) => void this.#launch(from, start, self, args);
  }

  /** @internal The converted folder may have been above the root of the mod. */
  findScript(written: string): Script | undefined {
    const path = canonicalPath(written);
    return this.#scripts.get(path) ?? [...this.#scripts.values()].find((script) => script.path.endsWith(`/${path}`));
  }

  /** @internal */
  targetList(name: string): TargetList {
    const list = this.#targets.get(name) ?? new TargetList();
    this.#targets.set(name, list);
    return list;
  }

  /** @internal */
  post(milliseconds: number, action: () => void): Timer {
    return this.#events.at(this.now + milliseconds, action);
  }

  /** @internal An actor dies first, and while the level loads he does not linger. */
  removeLater(object: ScriptObject): void {
    const isActor = object.type.lineage.has("actor");
    if (isActor) object.notify("death");
    if (isActor && this.#spawnTime !== undefined) object.remove();
    else this.#removals.add(object);
  }

  #launch(from: Setting | undefined, start: Start, self: ObjectRef | null, args: readonly unknown[]): Value {
    const values = args.map((argument) => fromHost(argument));
    const run = (): Value => settled(launch(this, from, objectIn(self)?.listener ?? NULL, start, values).result);
    return this.enter(undefined, () => logged(run, undefined));
  }

  #announce(signal: string): void {
    this.#level.past.add(signal);
    this.notify(this.level, signal);
    this.scheduler.runDue();
  }

  #flushRemovals(): void {
    for (const object of this.#removals) this.remove(object.listener);
    this.#removals.clear();
  }
}

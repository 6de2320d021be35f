import type { Scheduler, Timer } from "../core/scheduler.js";
import { asTask, type Task, type Wait } from "../core/task.js";
import { Dictionary } from "./keys.js";

/** Thrown through a thread's functions to drop its stack. */
const LEAVE = new Error("the thread's stack was dropped");

export const FRAME = 16;

/** The threads of one game. */
export class Threads {
  readonly scheduler: Scheduler;
  readonly all = new Map<number, Thread>();
  current: Thread | undefined;
  #count = 0;

  constructor(scheduler: Scheduler) {
    this.scheduler = scheduler;
  }

  /** A `driven` thread is run once a frame by its weapon or actor, and outlives its functions. */
  create(name: string, driven = false): Thread {
    const thread = new Thread(this, ++this.#count, name, driven);
    this.all.set(thread.number, thread);
    return thread;
  }

  /** Runs `body` as a new thread up to its first wait. */
  start(name: string, body: () => unknown): Thread {
    const thread = this.create(name);
    thread.restart(body);
    thread.execute();
    return thread;
  }

  /** The thread that is running, for an event that cannot do without one. */
  get running(): Thread {
    if (!this.current) throw new Error("this event needs a script thread; start one with `game.call`");
    return this.current;
  }
}

export class Thread {
  readonly number: number;
  name: string;
  /** It runs no more code, but stays listed until it would have woken. */
  dying = false;
  /** The keys for the next entity that it spawns. */
  readonly spawnArgs = new Dictionary();
  readonly #threads: Threads;
  readonly #driven: boolean;
  readonly #waiters: { readonly number: number; readonly wake: () => void }[] = [];
  #task: Task<unknown> | undefined;
  /** The task on the JavaScript stack. It differs from `#task` once the thread has been given another. */
  #executing: Task<unknown> | undefined;
  /** What it waits for; a `wake` from any earlier wait is ignored. */
  #awaited: Wait | undefined;
  #dueAt = 0;
  #timer: Timer | undefined;

  constructor(threads: Threads, number: number, name: string, driven: boolean) {
    this.#threads = threads;
    this.number = number;
    this.name = name;
    this.#driven = driven;
  }

  /** Drops its stack. The next `execute` runs `body`, if there is one. */
  restart(body?: () => unknown): void {
    this.#task = body && asTask(body);
    this.#awaited = undefined;
    this.#dueAt = 0;
    if (this.#driven) this.dying = false;
  }

  /** Runs it up to its next wait. */
  execute(): void {
    const threads = this.#threads;
    if (this.#executing || !threads.all.has(this.number)) return;
    if (this.#driven && (this.#awaited || this.#dueAt > threads.scheduler.now)) return;
    const outer = threads.current;
    threads.current = this;
    try {
      while (!this.dying && this.#task && this.#task !== this.#executing) this.#advance(this.#task);
    } finally {
      this.#executing = undefined;
      threads.current = outer;
    }
    if (this.#driven || (this.#task && !this.dying)) return;
    this.dying = true;
    threads.scheduler.after(0, () => this.delete());
  }

  /** Called when an event returns, since the event may have ended this thread or given it another function. */
  leaveIfInterrupted(): void {
    if (this.dying || this.#task !== this.#executing) throw LEAVE;
  }

  /** Queues it to run in this frame. */
  schedule(): void {
    this.#awaited = undefined;
    this.#timer?.cancel();
    if (!this.#driven) this.#timer = this.#threads.scheduler.after(0, () => this.execute());
  }

  /** A wait of no time never ends, except that a driven thread goes on at its next turn. */
  *sleep(milliseconds: number): Task {
    const { scheduler } = this.#threads;
    yield () => {
      this.#awaited = undefined;
      if (this.#driven) this.#dueAt = scheduler.now + milliseconds;
      else if (milliseconds > 0) this.#timer = scheduler.after(milliseconds, () => this.execute());
    };
  }

  sleepOneFrame(): Task {
    return this.sleep(this.#driven ? 0 : FRAME);
  }

  *join(other: Thread): Task {
    yield (wake) => other.#waiters.push({ number: this.number, wake });
  }

  delete(): void {
    this.dying = true;
    this.#threads.all.delete(this.number);
    for (const { wake } of this.#waiters.splice(0).sort((a, b) => a.number - b.number)) wake();
  }

  #advance(task: Task<unknown>): void {
    this.#executing = task;
    this.#awaited = undefined;
    try {
      const { done, value } = task.next();
      if (task !== this.#task) return;
      if (done) this.#task = undefined;
      else (this.#awaited = value)(() => void (this.#awaited === value && !this.dying && this.schedule()));
    } catch (failure) {
      if (failure !== LEAVE) throw failure;
    }
  }
}

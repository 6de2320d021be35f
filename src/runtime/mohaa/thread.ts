import { asTask, type Task, type Wait } from "../core/task.js";
import { ScriptError } from "./context.js";
import type { Game } from "./game.js";
import { objectIn, ScriptObject } from "./object.js";
import { argumentsFor, type Label, type Script } from "./script.js";
import { Pending, unwrapped, type Listener, type Value } from "./values.js";

/** A `throw` on its way to a `catch`. */
export class Thrown {
  readonly label: string;
  readonly args: readonly Value[];

  constructor(label: string, args: readonly Value[]) {
    this.label = label;
    this.args = args;
  }
}

/** What the game throws when a move is overruled. A thread that does not catch it ends, with those that wait for it. */
export const MOVE_FAILED = new Thrown("fail", []);

/** Unwinds a thread that was ended while it was running. */
const ENDED = Symbol("ended");
/** Unwinds one that was sent to another label. */
const REDIRECTED = Symbol("redirected");

export interface Setting {
  /** Where labels are looked up by name. */
  readonly script: Script | undefined;
  readonly self: Listener;
  readonly group: Listener;
}

/** `group`: the threads that were started from one another within a file, for one `self`. */
export class Group extends ScriptObject implements Setting {
  readonly script: Script | undefined;
  readonly self: Listener;
  readonly group = this.listener;
  readonly threads = new Set<Thread>();

  constructor(script: Script | undefined, self: Listener) {
    super("ScriptClass");
    this.script = script;
    this.self = self;
  }

  override remove(): void {
    for (const thread of this.threads) thread.end();
    super.remove();
  }
}

export class Thread extends ScriptObject implements Setting {
  readonly game: Game;
  readonly script: Script | undefined;
  readonly self: Listener;
  readonly group: Listener;
  readonly result = new Pending();
  /** The arguments that no label has taken yet. */
  spare: Value[] = [];
  /** What it ended by not catching. */
  uncaught: Thrown | undefined;
  #task: Task<unknown> | undefined;
  #isRunning = false;
  #isRedirected = false;
  #interruption: Thrown | undefined;
  /** Takes back what the present wait has set up. */
  #onWake: (() => void)[] = [];
  readonly #onEnd: (() => void)[] = [];

  constructor(game: Game, { script, self, group }: Setting) {
    super("ScriptThread");
    this.game = game;
    this.script = script;
    this.self = self;
    this.group = group;
    const family = objectIn(group);
    if (family instanceof Group) {
      family.threads.add(this);
      this.whenEnded(() => family.threads.delete(this));
    }
  }

  override read(name: string): Value {
    return name === "self" && !this.isNull ? this.self : super.read(name);
  }

  /** Runs from the label. If the thread has begun already, it gives up what it was doing. */
  start(label: Label, given: readonly Value[]): void {
    const args = given.map(unwrapped);
    this.spare = args.slice(label.length);
    this.#task = asTask(() => label(...argumentsFor(label, args)));
    if (this.#isRunning) this.#isRedirected = true;
    else this.#advance();
  }

  /** Gives a waiting thread something else to wait for. */
  waitInstead(wait: Wait): void {
    if (this.#isRunning) throw new ScriptError("only a thread that is waiting can be told to wait");
    this.#stopWaiting();
    this.#await(wait);
  }

  /** A wait for a stretch of game time. */
  sleep(milliseconds: number): Wait {
    return (wake) => this.untilWake(this.game.scheduler.after(milliseconds, wake).cancel);
  }

  untilWake(undo: () => void): void {
    this.#onWake.push(undo);
  }

  whenEnded(action: () => void): void {
    if (this.isNull) action();
    else this.#onEnd.push(action);
  }

  interrupt(thrown: Thrown): void {
    this.#interruption = thrown;
    if (!this.#isRunning) this.#advance();
  }

  /** Call after anything that may have run other threads, since they can end this one or throw to it. */
  checkpoint(): void {
    if (this.isNull) throw ENDED;
    if (this.#isRedirected) throw REDIRECTED;
    const thrown = this.#interruption;
    this.#interruption = undefined;
    if (thrown) throw thrown;
  }

  end(value?: Value): void {
    if (this.isNull) return;
    this.result.outcome = { value: unwrapped(value) };
    this.#stopWaiting();
    super.remove();
    for (const action of this.#onEnd.splice(0)) action();
  }

  override remove(): void {
    this.end();
  }

  #stopWaiting(): void {
    const undos = this.#onWake;
    this.#onWake = [];
    for (const undo of undos) undo();
  }

  #advance(): void {
    if (this.isNull) return;
    this.game.enter(this, () => {
      this.#isRunning = true;
      try {
        while (this.#task && this.#runToWait(this.#task));
      } catch (failure) {
        if (failure instanceof Thrown) this.uncaught = failure;
        this.end();
        if (failure !== ENDED && !(failure instanceof Thrown)) throw failure;
      } finally {
        this.#isRunning = false;
      }
    });
  }

  /** Gives whether the wait was over at once. */
  #runToWait(task: Task<unknown>): boolean {
    this.#stopWaiting();
    const thrown = this.#interruption;
    this.#interruption = undefined;
    this.#isRedirected = false;
    try {
      const step = thrown ? task.throw(thrown) : task.next();
      if (!step.done) return this.#await(step.value);
      this.end(step.value as Value);
      return false;
    } catch (failure) {
      if (failure !== REDIRECTED) throw failure;
      return true;
    }
  }

  #await(wait: Wait): boolean {
    let isOver = false;
    this.untilWake(() => (isOver = true));
    wait(() => {
      if (isOver) return;
      isOver = true;
      if (!this.#isRunning) this.#advance();
    });
    return isOver && !this.isNull;
  }
}

import { isTask, type Task, type Wait } from "../core/task.js";
import { classNamed } from "./classes.js";
import { ScriptError } from "./context.js";
import type { Game } from "./game.js";
import { ScriptObject } from "./object.js";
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
  /** What stands behind `group`. */
  readonly family: Group;
}

const LEAST_ROOM = 16;
const NO_ARGUMENTS: readonly Value[] = [];
const THREAD_CLASS = classNamed("ScriptThread");

/** `group`: the threads that were started from one another within a file, for one `self`. */
export class Group extends ScriptObject implements Setting {
  readonly script: Script | undefined;
  readonly self: Listener;
  readonly group = this.listener;
  readonly family: Group = this;
  /** Oldest first. Those that have ended are cleared out now and then. */
  #threads: Thread[] = [];
  #room = LEAST_ROOM;

  constructor(script: Script | undefined, self: Listener) {
    super("ScriptClass");
    this.script = script;
    this.self = self;
  }

  add(thread: Thread): void {
    if (this.#threads.push(thread) <= this.#room) return;
    this.#threads = this.#threads.filter(({ isNull }) => !isNull);
    this.#room = LEAST_ROOM + 2 * this.#threads.length;
  }

  override remove(): void {
    for (const thread of this.isNull ? [] : this.#threads) thread.end();
    super.remove();
  }
}

export class Thread extends ScriptObject implements Setting {
  readonly game: Game;
  readonly script: Script | undefined;
  readonly self: Listener;
  readonly group: Listener;
  readonly family: Group;
  /** The arguments that no label has taken yet. */
  spare = NO_ARGUMENTS;
  /** What it ended by not catching. */
  uncaught: Thrown | undefined;
  #result: Pending | undefined;
  #value: Value;
  /** Where it is to start, until it has. */
  #label: Label | undefined;
  #arguments = NO_ARGUMENTS;
  #task: Task<unknown> | undefined;
  #isRunning = false;
  #isRedirected = false;
  /** The scheduler has woken it, and will go on to whatever else is due. */
  #isFromQueue = false;
  #interruption: Thrown | undefined;
  /** Takes back what the present wait has set up. */
  #onWake: (() => void)[] | undefined;
  #onEnd: (() => void)[] | undefined;
  /** Tells the present wait from those that are over. */
  #waits = 0;

  constructor(game: Game, { script, self, group, family }: Setting) {
    super(THREAD_CLASS);
    this.game = game;
    this.script = script;
    this.self = self;
    this.group = group;
    this.family = family;
    family.add(this);
  }

  /** What it ended with, or else something that will turn into that. */
  get result(): Value {
    return this.isNull ? this.#value : (this.#result ??= new Pending());
  }

  override read(name: string): Value {
    return name === "self" && !this.isNull ? this.self : super.read(name);
  }

  /** Runs from the label. If the thread has begun already, it gives up what it was doing. */
  start(label: Label, given: readonly Value[]): void {
    const args = given.map(unwrapped);
    this.spare = args.length > label.length ? args.slice(label.length) : NO_ARGUMENTS;
    this.#label = label;
    this.#arguments = args;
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
    return (wake) => {
      const timer = this.game.scheduler.after(milliseconds, () => {
        this.#isFromQueue = true;
        wake();
        this.#isFromQueue = false;
      });
      this.untilWake(timer.cancel);
    };
  }

  /** Does all that `sleep(0)` would, if the queue would at once come back to this thread. Gives whether it did. */
  skipEmptyQueue(): boolean {
    const { scheduler } = this.game;
    if (!this.#isFromQueue || scheduler.nextDue <= scheduler.now) return false;
    this.#stopWaiting();
    this.game.noteSwitchFrom(this);
    return true;
  }

  untilWake(undo: () => void): void {
    if (this.#onWake) this.#onWake.push(undo);
    else this.#onWake = [undo];
  }

  whenEnded(action: () => void): void {
    if (this.isNull) action();
    else (this.#onEnd ??= []).push(action);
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
    this.#value = unwrapped(value);
    if (this.#result) this.#result.outcome = { value: this.#value };
    this.#stopWaiting();
    super.remove();
    if (this.#onEnd) for (const action of this.#onEnd.splice(0)) action();
  }

  override remove(): void {
    this.end();
  }

  #stopWaiting(): void {
    const undos = this.#onWake;
    this.#onWake = undefined;
    this.#waits++;
    if (undos) for (const undo of undos) undo();
  }

  #advance(): void {
    if (this.isNull) return;
    this.game.enter(this, () => {
      this.#isRunning = true;
      try {
        while (this.#runToWait());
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
  #runToWait(): boolean {
    this.#stopWaiting();
    const thrown = this.#interruption;
    this.#interruption = undefined;
    this.#isRedirected = false;
    try {
      const plain = this.#begin(thrown);
      const step = thrown ? this.#task?.throw(thrown) : this.#task?.next();
      if (step && !step.done) return this.#await(step.value);
      this.end((step ? step.value : plain) as Value);
      return false;
    } catch (failure) {
      if (failure !== REDIRECTED) throw failure;
      return true;
    }
  }

  /** Calls the label, if that is still to do. One that never waits gives its result, and leaves no task. */
  #begin(thrown: Thrown | undefined): unknown {
    const label = this.#label;
    if (!label) return undefined;
    this.#label = this.#task = undefined;
    if (thrown) throw thrown;
    const result = label(...argumentsFor(label, this.#arguments));
    if (isTask(result)) this.#task = result;
    return result;
  }

  #await(wait: Wait): boolean {
    const present = this.#waits;
    wait(() => {
      if (this.#waits !== present) return;
      this.#waits++;
      if (!this.#isRunning) this.#advance();
    });
    return this.#waits !== present && !this.isNull;
  }
}

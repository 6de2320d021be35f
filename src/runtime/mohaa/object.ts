import { classNamed, type GameClass } from "./classes.js";
import { warn } from "./context.js";
import { REFERENT, referentOf, unwrapped, type Listener, type Referent, type Value } from "./values.js";

/** The target of a listener, in which nothing can be seen. */
class Blank {
  readonly #holder: Holder;

  static readonly TRAPS: ProxyHandler<Blank> = {
    get(blank, name) {
      const holder = blank.#holder;
      if (typeof name === "string") return holder.read(name);
      if (name === REFERENT) return holder;
      return name === Symbol.toPrimitive ? holder.toString.bind(holder) : undefined;
    },
    set(blank, name, value: Value) {
      blank.#holder.write(String(name), value);
      return true;
    },
    has: () => false,
  };

  constructor(holder: Holder) {
    this.#holder = holder;
  }
}

/** Something that has fields. Scripts see only its `listener`, on which every name is a field and nothing else. */
export abstract class Holder implements Referent {
  readonly listener = new Proxy(new Blank(this), Blank.TRAPS) as unknown as Listener;
  abstract readonly isNull: boolean;

  read(name: string): Value {
    return warn(`the field \`${name}\` was read from ${this.toString()}`);
  }

  write(name: string, _value: Value): void {
    warn(`the field \`${name}\` was assigned on ${this.toString()}`);
  }
}

/** Stands where an object is wanted and there is none. */
export class Nothing extends Holder {
  readonly isNull = true;
  readonly #what: string;

  constructor(what: string) {
    super();
    this.#what = what;
  }

  override toString(): string {
    return this.#what;
  }
}

export const NULL: Listener = new Nothing("NULL").listener;

/** The entities that share a target name, as they come and go. */
export class TargetList extends Holder {
  readonly isNull = false;
  readonly members: Listener[] = [];

  override toString(): string {
    return `a list of ${this.members.length} entities`;
  }
}

/** A thread's interest in a signal. */
export interface Watcher {
  /** Set by `endon`. These hear of a signal before those that wait for it. */
  readonly isFatal: boolean;
  signalled(): void;
  /** The object is gone, or has cancelled the wait. */
  abandoned(): void;
}

/** An object of one of the game's classes, with its variables and the threads that watch it. */
export class ScriptObject extends Holder {
  readonly type: GameClass;
  isNull = false;
  // Most threads never need either.
  #variables: Map<string, Value> | undefined;
  #watchers: Map<string, Set<Watcher>> | undefined;

  constructor(type: string | GameClass) {
    super();
    this.type = typeof type === "string" ? classNamed(type) : type;
  }

  override read(name: string): Value {
    if (this.isNull) return super.read(name);
    if (name === "classname") return this.type.name;
    const value = unwrapped(this.#variables?.get(name));
    return name === "owner" ? (value ?? null) : value;
  }

  override write(name: string, value: Value): void {
    if (this.isNull) super.write(name, value);
    else (this.#variables ??= new Map()).set(name, value);
  }

  hasSignal(name: string): boolean {
    return this.type.signals.has(name);
  }

  isWatched(signal: string): boolean {
    return Boolean(this.#watchers?.get(signal)?.size);
  }

  /** Gives a function that ends the watch. */
  watch(signal: string, watcher: Watcher): () => void {
    const watchers = this.#watchers?.get(signal) ?? new Set();
    (this.#watchers ??= new Map()).set(signal, watchers.add(watcher));
    return () => watchers.delete(watcher);
  }

  /** Runs the waiting threads at once, oldest first. */
  notify(signal: string): void {
    const watchers = this.#take(signal);
    for (const watcher of watchers) if (watcher.isFatal) watcher.signalled();
    for (const watcher of watchers) if (!watcher.isFatal) watcher.signalled();
  }

  cancel(signal: string): void {
    for (const watcher of this.#take(signal)) watcher.abandoned();
  }

  remove(): void {
    this.isNull = true;
    if (this.#watchers) for (const signal of [...this.#watchers.keys()]) this.cancel(signal);
  }

  override toString(): string {
    return this.isNull ? "NULL" : `class '${this.type.name}'`;
  }

  #take(signal: string): ReadonlySet<Watcher> {
    const watchers = this.#watchers?.get(signal) ?? new Set();
    this.#watchers?.delete(signal);
    return watchers;
  }
}

/** The object behind a value, unless it has been removed. */
export function objectIn(value: unknown): ScriptObject | undefined {
  const referent = referentOf(value);
  if (referent?.wrapped) return objectIn(referent.wrapped.value);
  return referent instanceof ScriptObject && !referent.isNull ? referent : undefined;
}

import type { SourceFile } from "../../../source/source-file.js";
import type { ClassEntity } from "./entities.js";

/** A thing that was made on first use, and how long the journal was after that. */
interface Making {
  readonly what: string;
  readonly subject: unknown;
  readonly result: unknown;
  readonly end: number;
}

/** Some work on one class, or with no `task`, all that lies between two such. */
interface Step {
  readonly task?: { readonly owner: ClassEntity; work(): void };
  readonly start: number;
  readonly makings: Making[];
}

/** A step that is done again replaces what it had added. */
export interface StepList<Item> {
  add(item: Item): void;
  all(): Item[];
}

/**
 * A program's classes and members are made on first use, so what one class's code finds depends on the code before it.
 * This records each such change, to put the program back as it was when a class had its turn. If that class's new code
 * then makes the same things in the same order, every other class would be lowered as it was.
 */
export class Journal {
  #isKept: boolean;
  /** Each makes a change if that is undone, and undoes it otherwise. */
  readonly #swaps: (() => void)[] = [];
  /** How many of those changes are in effect. */
  #position = 0;
  #step: Step = { start: 0, makings: [] };
  readonly #steps = [this.#step];
  /** While a step is done again: what it made the last time. */
  #expected: readonly Making[] | undefined;
  #depth = 0;
  /** The paths of the classes that cannot be lowered again by themselves. */
  readonly #entangled = new Set<string | undefined>();

  constructor(isKept: boolean) {
    this.#isKept = isKept;
  }

  /** Something has happened that it cannot account for. */
  abandon(): void {
    this.#isKept = false;
  }

  /** `make` may change the program, through `set`, `assign` and `push`. Nothing else may. */
  making<T>(what: string, subject: unknown, make: () => T): T {
    if (!this.#isKept || this.#depth > 0) return make();
    const { makings } = this.#step;
    const expected = this.#expected?.[makings.length];
    if (expected?.what === what && expected.subject === subject) {
      this.#seek(expected.end);
      makings.push(expected);
      return expected.result as T;
    }
    if (this.#expected) this.abandon();
    this.#depth++;
    try {
      const result = make();
      makings.push({ what, subject, result, end: this.#position });
      return result;
    } finally {
      this.#depth--;
    }
  }

  set<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): void {
    let other: Value | undefined = value;
    this.#change(() => {
      const held = map.get(key);
      if (other === undefined) map.delete(key);
      else map.set(key, other);
      other = held;
    });
  }

  assign<Holder, Key extends keyof Holder, Value extends Holder[Key]>(holder: Holder, key: Key, value: Value): Value {
    let other: Holder[Key] = value;
    this.#change(() => {
      const held = holder[key];
      holder[key] = other;
      other = held;
    });
    return value;
  }

  push<Item>(list: Item[], item: Item): void {
    const { length } = list;
    this.#change(() => (list.length > length ? list.pop() : list.push(item)));
  }

  /** Notes something that will not be undone, in the class that a file holds. Only its own steps could do that again. */
  affects(file: SourceFile | undefined): void {
    if (!this.#isKept) return;
    const current = this.#step.task?.owner.source?.read();
    if (this.#depth > 0 || (file && file !== current)) this.#entangled.add(file?.path).add(current?.path);
  }

  step(owner: ClassEntity, work: () => void): void {
    if (!this.#isKept) return work();
    this.#steps.push((this.#step = { task: { owner, work }, start: this.#position, makings: [] }));
    work();
    this.#steps.push((this.#step = { start: this.#position, makings: [] }));
  }

  /** Does the steps of a class again. After false, the program is of no more use. */
  redo(owner: ClassEntity): boolean {
    const last = this.#step;
    const holds = (): boolean => this.#isKept && !this.#entangled.has(owner.source?.read()?.path);
    for (const [index, { task, start, makings }] of this.#steps.entries()) {
      if (task?.owner !== owner || !holds()) continue;
      this.#seek(start);
      this.#expected = makings;
      this.#steps[index] = this.#step = { task, start, makings: [] };
      task.work();
      if (this.#position !== this.#steps[index + 1]?.start) this.abandon();
    }
    [this.#step, this.#expected] = [last, undefined];
    if (holds()) this.#seek(this.#swaps.length);
    return holds();
  }

  list<Item>(): StepList<Item> {
    const byStep = new WeakMap<Step, Item[]>();
    return {
      add: (item) => {
        const known = byStep.get(this.#step);
        if (known) known.push(item);
        else byStep.set(this.#step, [item]);
      },
      all: () => this.#steps.flatMap((step) => byStep.get(step) ?? []),
    };
  }

  #change(swap: () => void): void {
    swap();
    if (!this.#isKept) return;
    if (this.#expected) this.abandon();
    else this.#position = this.#swaps.push(swap);
  }

  #seek(position: number): void {
    while (this.#position > position) this.#swaps[--this.#position]?.();
    while (this.#position < position) this.#swaps[this.#position++]?.();
  }
}

/** An entry in the scheduler's queue. */
export interface Timer {
  /** In milliseconds of game time. */
  readonly due: number;
  cancel(): void;
}

interface Entry extends Timer {
  readonly order: number;
  action: (() => void) | undefined;
}

function precedes(a: Entry, b: Entry): boolean {
  return a.due < b.due || (a.due === b.due && a.order < b.order);
}

/** A virtual clock and what is due on it, in order of time and then of arrival. Nothing here reads real time. */
export class Scheduler {
  /** Game time in milliseconds. Whoever steps the game moves it. */
  now = 0;
  readonly #heap: Entry[] = [];
  #arrivals = 0;

  at(due: number, action: () => void): Timer {
    const entry: Entry = { due, order: this.#arrivals++, action, cancel: () => (entry.action = undefined) };
    const heap = this.#heap;
    let index = heap.length;
    while (index > 0) {
      const parent = heap[(index - 1) >> 1];
      if (!parent || !precedes(entry, parent)) break;
      heap[index] = parent;
      index = (index - 1) >> 1;
    }
    heap[index] = entry;
    return entry;
  }

  after(milliseconds: number, action: () => void): Timer {
    return this.at(this.now + milliseconds, action);
  }

  /** When the next action is due; Infinity if nothing is pending. */
  get nextDue(): number {
    while (this.#heap[0] && !this.#heap[0].action) this.#removeFirst();
    return this.#heap[0]?.due ?? Infinity;
  }

  /** How many actions are still to run. */
  get pending(): number {
    return this.#heap.filter(({ action }) => action).length;
  }

  /** Runs every action that is due by `time`, including those added meanwhile. The clock does not move. */
  runDue(time: number = this.now): void {
    while (this.nextDue <= time) this.#removeFirst()?.action?.();
  }

  /** Moves the clock to `time`, stopping it at each action's due time to run that action. */
  advanceTo(time: number): void {
    while (this.nextDue <= time) {
      this.now = Math.max(this.now, this.nextDue);
      this.#removeFirst()?.action?.();
    }
    this.now = time;
  }

  #removeFirst(): Entry | undefined {
    const heap = this.#heap;
    const first = heap[0];
    const last = heap.pop();
    if (!last || last === first) return first;
    let index = 0;
    for (;;) {
      const left = heap[2 * index + 1];
      const right = heap[2 * index + 2];
      const child = left && right && precedes(right, left) ? right : left;
      if (!child || precedes(last, child)) break;
      heap[index] = child;
      index = 2 * index + (child === left ? 1 : 2);
    }
    heap[index] = last;
    return first;
  }
}

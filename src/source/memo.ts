import { Diagnostics, type Diagnostic } from "./diagnostics.js";

interface Entry {
  readonly inputs: readonly unknown[];
  readonly result: unknown;
}

export function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Passes diagnostics on, and keeps them to be said again. */
export class Recording extends Diagnostics {
  readonly said: Diagnostic[] = [];
  readonly #listener: Diagnostics;

  constructor(listener: Diagnostics) {
    super();
    this.#listener = listener;
    this.escalate = listener.escalate;
  }

  override add(diagnostic: Diagnostic): void {
    super.add(diagnostic);
    this.said.push(diagnostic);
    this.#listener.add(diagnostic);
  }
}

/**
 * What one compilation keeps for the next. A result belongs to an object, such as a `SourceFile`, and goes when that
 * does. Neither is ever changed, so an edit is a new object.
 */
export class Memo {
  readonly #entries = new WeakMap<object, Map<string, Entry>>();

  /** The last result of the owner's `job`, if its `inputs` are the same objects. They must be all else that it reads. */
  recall<T>(owner: object, job: string, inputs: readonly unknown[], work: () => T): T {
    const known = this.#entries.get(owner)?.get(job);
    if (known && areSame(known.inputs, inputs)) return known.result as T;
    const result = work();
    this.#entries.set(owner, (this.#entries.get(owner) ?? new Map<string, Entry>()).set(job, { inputs, result }));
    return result;
  }

  /** The same, for work that has diagnostics. They are reported each time. */
  recallWith<T>(
    diagnostics: Diagnostics,
    owner: object,
    job: string,
    inputs: readonly unknown[],
    work: (diagnostics: Diagnostics) => T,
  ): T {
    let isFresh = false;
    const { result, said } = this.recall(owner, job, inputs, () => {
      const recording = new Recording(diagnostics);
      isFresh = true;
      return { result: work(recording), said: recording.said };
    });
    if (!isFresh) for (const diagnostic of said) diagnostics.add(diagnostic);
    return result;
  }
}

class Forgetful extends Memo {
  override recall<T>(_owner: object, _job: string, _inputs: readonly unknown[], work: () => T): T {
    return work();
  }
}

/** For a compilation that no other follows. */
export const NO_MEMO: Memo = new Forgetful();

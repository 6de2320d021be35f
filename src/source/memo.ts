import { Diagnostics, type Diagnostic } from "./diagnostics.js";

interface Entry {
  readonly inputs: readonly unknown[];
  readonly result: unknown;
}

/** Questions, as plain functions. */
type Facts<Asked> = { readonly [Name in keyof Asked]: (...args: never[]) => unknown };

interface Answer {
  readonly name: string;
  readonly args: readonly unknown[];
  readonly answer: unknown;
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

  /**
   * The same, for work that depends on the whole program. It learns of that only by asking the `facts`, and is done
   * again only if one of the answers that it got has changed.
   */
  recallAsking<Asked extends Facts<Asked>, T>(
    owner: object,
    job: string,
    inputs: readonly unknown[],
    facts: Asked,
    work: (facts: Asked) => T,
  ): T {
    const slot = this.recall(owner, job, inputs, (): { last?: { result: T; answers: Answer[] } } => ({}));
    const ask = (name: string, args: readonly unknown[]): unknown =>
      Reflect.apply(facts[name as keyof Asked], undefined, args);
    if (slot.last?.answers.every(({ name, args, answer }) => ask(name, args) === answer)) return slot.last.result;
    const answers: Answer[] = [];
    const recorder = (name: string): unknown => {
      const asked = new Set<unknown>();
      return (...args: unknown[]): unknown => {
        const answer = ask(name, args);
        if (args.length > 1 || !asked.has(args[0])) answers.push({ name, args, answer });
        asked.add(args[0]);
        return answer;
      };
    };
    const result = work(Object.fromEntries(Object.keys(facts).map((name) => [name, recorder(name)])) as Asked);
    slot.last = { result, answers };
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

  override recallAsking<Asked, T>(
    _owner: object,
    _job: string,
    _inputs: readonly unknown[],
    facts: Asked,
    work: (facts: Asked) => T,
  ): T {
    return work(facts);
  }
}

/** For a compilation that no other follows. */
export const NO_MEMO: Memo = new Forgetful();

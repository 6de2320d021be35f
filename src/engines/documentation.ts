/** A call, as much as is known of it. */
export interface CallQuery {
  /** In any letter case. */
  readonly name: string;
  /** The receiver's class, or the one that declares the call. Without it, the commonest meaning is given. */
  readonly className?: string | undefined;
  /** Tells apart the forms that a call has in different games. */
  readonly parameterCount?: number | undefined;
}

export interface CallDoc {
  /** What it does, with units. That of a call that can wait has the word "wait". */
  readonly sentence: string | undefined;
  /** Absent where the engine's own declaration names them. */
  readonly parameters: readonly string[] | undefined;
}

/** What each engine's `documentation.ts` exports as `describeCall`. */
export type Documentation = (call: CallQuery) => CallDoc;

interface Row {
  readonly classes: readonly string[];
  readonly parameters: readonly string[] | undefined;
  readonly sentence: string | undefined;
}

const ROW = /^\[(.*)\]$|([\w/]+)(?:\((.*?)\))?(?: ([A-Z]\w*[ ,].*))?/gm;

/**
 * Rows of `name(parameters) Sentence.`, where either part may be left out, and aliases are joined by `/`. Rows without a
 * sentence may share a line. Those under a line `[Class Class]` are about those classes alone.
 */
export class DocTable {
  readonly #rows = new Map<string, Row[]>();

  constructor(...texts: string[]) {
    for (const text of texts) {
      let classes: string[] = [];
      for (const [, heading, names, list, sentence] of text.matchAll(ROW)) {
        if (heading !== undefined) classes = heading.toLowerCase().split(" ");
        const row = { classes, sentence, parameters: list === undefined ? undefined : (list.match(/\w+/g) ?? []) };
        for (const name of names?.toLowerCase().split("/") ?? [])
          this.#rows.set(name, [...(this.#rows.get(name) ?? []), row]);
      }
    }
  }

  /** In lower case. */
  get names(): string[] {
    return [...this.#rows.keys()];
  }

  /** `lineage` is the call's class and then its ancestors. */
  find({ name, className, parameterCount }: CallQuery, lineage = className ? [className] : []): CallDoc {
    const rows = (this.#rows.get(name.toLowerCase()) ?? []).filter(
      ({ parameters }) => !parameters || parameters.length === (parameterCount ?? parameters.length),
    );
    const fitting = [
      ...lineage.flatMap((owner) => rows.filter(({ classes }) => classes.includes(owner.toLowerCase()))),
      ...rows.filter(({ classes }) => classes.length === 0),
      ...(className ? [] : rows),
    ];
    return {
      sentence: fitting.find(({ sentence }) => sentence)?.sentence,
      parameters: fitting.find(({ parameters }) => parameters)?.parameters,
    };
  }
}

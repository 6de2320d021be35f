import type { PortedFile } from "./target.js";

/** How a target writes the file of helpers that its ports share. */
export interface HelperFormat {
  /** Ports name it from the root of the output, and not from their own folder. */
  readonly isAtRoot?: boolean;
  readonly heedsCase?: boolean;
  /** Matches each helper with its comment. The first group is its name. */
  readonly definition: RegExp;
  /** These match a helper's name, which is their last word: within the file, and in a port. */
  readonly nameInFile: RegExp;
  readonly nameInPort: RegExp;
  fileOf(definitions: readonly string[]): string;
}

/** A port's own part of that file. */
export interface PortedHelpers extends PortedFile {
  readonly helpers: HelperFormat;
}

const TEXT_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|\/\/.*/;

function renamed(code: string, name: RegExp, names: ReadonlyMap<string, string>): string {
  if (names.size === 0) return code;
  return code.replace(
    new RegExp(`(${name.source})|${TEXT_OR_COMMENT.source}`, "gm"),
    (whole, found: string | undefined) => found?.replace(/\w+(?=\W*$)/, (own) => names.get(own) ?? own) ?? whole,
  );
}

/** The helpers of several ports. One that is in it never changes, so a port that was written earlier goes on working. */
export class HelperFile {
  readonly #format: HelperFormat;
  readonly #helpers = new Map<string, string>();

  constructor(format: HelperFormat) {
    this.#format = format;
  }

  #keyOf(name: string): string {
    return this.#format.heedsCase ? name : name.toLowerCase();
  }

  get text(): string {
    return this.#format.fileOf([...this.#helpers.values()]);
  }

  /** Whether each name in the file is new here, or means the same. */
  agreesWith(file: string): boolean {
    return [...this.#definitionsIn(file)].every(
      ([name, code]) => (this.#helpers.get(this.#keyOf(name)) ?? code) === code,
    );
  }

  #definitionsIn(file: string): Map<string, string> {
    return new Map([...file.matchAll(this.#format.definition)].map(([code, name = ""]) => [name, code]));
  }

  /**
   * Takes in the helpers of a file, and gives what mends the code that uses them: where the name of one already means
   * something else, as it does for another scale or origin, it gets a number.
   */
  add(file: string): (port: string) => string {
    const { nameInFile, nameInPort } = this.#format;
    const own = this.#definitionsIn(file);
    const [taken, names] = [new Set([...own.keys()].map((name) => name.toLowerCase())), new Map<string, string>()];
    const fits = (name: string, code: string): boolean => {
      const known = this.#helpers.get(this.#keyOf(names.get(name) ?? name));
      return known === undefined || known === renamed(code, nameInFile, names);
    };
    // A new name changes those that use it, and in a circle of calls some of them have been looked at already.
    for (let before = -1; taken.size > before;) {
      before = taken.size;
      for (const [name, code] of own)
        for (let number = 2; !fits(name, code); number++) {
          const wanted = `${name}_${number}`;
          if (!taken.has(wanted.toLowerCase())) names.set(name, wanted);
          taken.add(wanted.toLowerCase());
        }
    }
    for (const [name, code] of own)
      this.#helpers.set(this.#keyOf(names.get(name) ?? name), renamed(code, nameInFile, names));
    return (port) => renamed(port, nameInPort, names);
  }
}

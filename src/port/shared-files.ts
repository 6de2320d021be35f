import type { PortedFile } from "./target.js";

/** How a target writes a file that its ports share. */
export interface SharedFormat {
  /** Ports name it from the root of the output, and not from their own folder. */
  readonly isAtRoot?: boolean;
  readonly heedsCase?: boolean;
  /** Each file has names of its own, and other files put `PATH::` before them. */
  readonly isScoped?: boolean;
  /** Matches each definition with its comment. The first group is its name. */
  readonly definition: RegExp;
  /** Matches wherever a definition may be named. The name is the last word. */
  readonly mention: RegExp;
  fileOf(definitions: readonly string[]): string;
}

/** A port's own part of such a file. */
export interface SharedPart extends PortedFile {
  readonly shared: SharedFormat;
  /** Its path as ports name it, which stays when the file is given its place in the output. */
  readonly home: string;
}

export interface Part {
  readonly home: string;
  readonly text: string;
  readonly format: SharedFormat;
}

interface Definition extends Part {
  readonly name: string;
}

const TEXT_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|\/\/.*/;
const LAST_WORD = /\w+(?=\W*$)/;

function definitionsIn(part: Part): Definition[] {
  return [...part.text.matchAll(part.format.definition)].map(([text, name = ""]) => ({ ...part, name, text }));
}

/** The numbers that one port's definitions have been given. */
class NewNames {
  readonly #format: SharedFormat;
  readonly #mentions: RegExp;
  readonly #names = new Map<string, string>();

  constructor(format: SharedFormat) {
    this.#format = format;
    this.#mentions = new RegExp(`(${format.mention.source})|${TEXT_OR_COMMENT.source}`, "gm");
  }

  #keyOf(home: string, name: string): string {
    return this.#format.isScoped ? `${home}::${name}` : name;
  }

  of({ home, name }: Pick<Definition, "home" | "name">): string {
    return this.#names.get(this.#keyOf(home, name)) ?? name;
  }

  give({ home, name }: Definition, newName: string): void {
    this.#names.set(this.#keyOf(home, name), newName);
  }

  /** `own` is the file that the code stands in. */
  in(code: string, own: string): string {
    if (this.#names.size === 0) return code;
    return code.replace(this.#mentions, (whole, mention: string | undefined) => {
      const [, home = own] = /^(.*)::/.exec(whole) ?? [];
      return mention?.replace(LAST_WORD, (name) => this.of({ home, name })) ?? whole;
    });
  }
}

/** What several ports share. A definition never changes, so a port that was written earlier goes on working. */
export class SharedCode {
  readonly #files = new Map<string, Map<string, string>>();

  #fileAt(home: string): Map<string, string> {
    const file = this.#files.get(home) ?? new Map<string, string>();
    this.#files.set(home, file);
    return file;
  }

  #known({ home, format }: Part, name: string): string | undefined {
    return this.#fileAt(home).get(format.heedsCase ? name : name.toLowerCase());
  }

  #keep({ home, format }: Part, name: string, code: string): void {
    this.#fileAt(home).set(format.heedsCase ? name : name.toLowerCase(), code);
  }

  textOf({ home, format }: Part): string {
    return format.fileOf([...this.#fileAt(home).values()]);
  }

  /** Whether each name in the file is new here, or means the same. */
  agreesWith(file: Part): boolean {
    return definitionsIn(file).every(({ name, text }) => (this.#known(file, name) ?? text) === text);
  }

  /** Takes in a file that an earlier run has written. */
  restore(file: Part): void {
    for (const { name, text } of definitionsIn(file)) this.#keep(file, name, text);
  }

  /**
   * Takes in a port's parts, and gives what mends its other files: where a name already means something else, as it
   * does for another scale or origin, it gets a number. That may not make it a word of the port's `script`.
   */
  add(parts: readonly [Part, ...Part[]], script: string): (code: string) => string {
    const [own, names] = [parts.flatMap(definitionsIn), new NewNames(parts[0].format)];
    const taken = new Set(
      [...own.map(({ name }) => name), ...(script.match(/\w+/g) ?? [])].map((name) => name.toLowerCase()),
    );
    const fits = (each: Definition): boolean => {
      const known = this.#known(each, names.of(each));
      return known === undefined || known === names.in(each.text, each.home);
    };
    // A new name changes those that use it, and in a circle of calls some of them have been looked at already.
    for (let before = -1; taken.size > before;) {
      before = taken.size;
      for (const each of own)
        for (let number = 2; !fits(each); number++) {
          const wanted = `${each.name}_${number}`;
          if (!taken.has(wanted.toLowerCase())) names.give(each, wanted);
          taken.add(wanted.toLowerCase());
        }
    }
    for (const each of own) this.#keep(each, names.of(each), names.in(each.text, each.home));
    return (code) => names.in(code, "");
  }
}

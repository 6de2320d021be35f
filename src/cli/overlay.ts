import type { Member } from "./archives.js";

/** Which packed files count, when archives lie over one another and loose files over all. Games ignore letter case. */
export class Overlay {
  /** By lower-cased path, in loading order. */
  readonly #layers = new Map<string, Member[]>();
  readonly #loose: ReadonlySet<string>;

  constructor(members: readonly Member[], loose: ReadonlySet<string>) {
    this.#loose = new Set(members.length > 0 ? [...loose].map((path) => path.toLowerCase()) : []);
    for (const member of members) {
      const key = member.path.toLowerCase();
      this.#layers.set(key, [...(this.#layers.get(key) ?? []), member]);
    }
  }

  visible(): Member[] {
    return [...this.#layers.keys()].flatMap((key) => this.#topmost(key));
  }

  find(path: string): Member | undefined {
    const topmost = this.#topmost(path.toLowerCase());
    return topmost.find((member) => member.path === path) ?? topmost.at(-1);
  }

  /** All that have this path in any letter case, but for the one that `find` gives. */
  namesakes(path: string): Member[] {
    const found = this.find(path);
    return (this.#layers.get(path.toLowerCase()) ?? []).filter((member) => member !== found);
  }

  /** Entries of one archive that differ in case are all kept, as they would be in a folder. */
  #topmost(key: string): Member[] {
    const layers = this.#loose.has(key) ? [] : (this.#layers.get(key) ?? []);
    const top = layers.filter(({ archive }) => archive === layers.at(-1)?.archive);
    return [...new Map(top.map((member) => [member.path, member])).values()];
  }
}

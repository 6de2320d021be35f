/** Keys and values, as a level gives them to an entity. Keys ignore letter case. */
export class Dictionary {
  readonly #entries = new Map<string, [key: string, value: string]>();

  constructor(entries: Iterable<readonly [string, string]> = []) {
    for (const [key, value] of entries) this.set(key, value);
  }

  get(key: string): string | undefined {
    return this.#entries.get(key.toLowerCase())?.[1];
  }

  set(key: string, value: string): void {
    const [spelling = key] = this.#entries.get(key.toLowerCase()) ?? [];
    if (key !== "") this.#entries.set(key.toLowerCase(), [spelling, value]);
  }

  clear(): void {
    this.#entries.clear();
  }

  /** The key after `previous` that starts with `prefix`; empty at the end. */
  next(prefix: string, previous: string): string {
    const keys = [...this.#entries.keys()];
    const found = keys
      .slice(keys.indexOf(previous.toLowerCase()) + 1)
      .find((key) => key.startsWith(prefix.toLowerCase()));
    return this.#entries.get(found ?? "")?.[0] ?? "";
  }

  [Symbol.iterator](): Iterator<readonly [string, string]> {
    return this.#entries.values();
  }
}

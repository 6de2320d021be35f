/** Hands out names that differ from each other and from the reserved ones, changing as little as it can. */
export class NameScope {
  readonly #taken: Set<string>;
  readonly #fold: (name: string) => string;

  constructor(reserved: Iterable<string> = [], { ignoreCase = false } = {}) {
    this.#fold = ignoreCase ? (name): string => name.toLowerCase() : (name): string => name;
    this.#taken = new Set([...reserved].map(this.#fold));
  }

  has(name: string): boolean {
    return this.#taken.has(this.#fold(name));
  }

  /** Gives `wanted` as an identifier, or else `wanted_`, `wanted_2` and so on. */
  claim(wanted: string): string {
    const stem = identifier(wanted);
    let name = stem;
    for (let attempt = 1; this.has(name); attempt++) name = `${stem}_${attempt === 1 ? "" : attempt}`;
    this.#taken.add(this.#fold(name));
    return name;
  }
}

/** Any text as a name of ASCII letters, digits and underscores. */
export function identifier(text: string): string {
  return /^[A-Za-z_]\w*$/.test(text) ? text : text.replace(/\W+/g, "_").replace(/^(?=\d|$)/, "_");
}

/** `trap_door` becomes `TrapDoor`. */
export function pascalCase(text: string): string {
  const words = text.split(/[^A-Za-z0-9]+/).map((word) => (/[a-z]/.test(word) ? word : word.toLowerCase()));
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

/** `SetWallCel` becomes `setWallCel`, and `AIJump` `aiJump`. */
export function camelCase(name: string): string {
  return name.replace(/^[A-Z]+?(?=[A-Z][a-z])|^[A-Z]+/, (capitals) => capitals.toLowerCase());
}

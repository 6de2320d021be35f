import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { attempt, statOf } from "./file-system.js";

/** The build puts a hash of all its code here. */
const BUILD = "(not built)";

/** Less text than this is done again sooner than a user would notice. */
const LEAST_SIZE = 100_000;
const MOST_BYTES = 256 * 2 ** 20;
const HOUR = 3_600_000;
const LONGEST_LIFE = 30 * 24 * HOUR;
const HASH_LENGTH = 64;
/** The user may name a folder that holds other things too. */
const OWN_FILE = /^[0-9a-f]{64}\.xscript(?:\.[-0-9a-f]+)?$/;
const LAST_PRUNING = "pruned.xscript";

function hashOf(...parts: readonly (string | Buffer)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
}

function usualFolder(): string {
  const { XDG_CACHE_HOME = "", LOCALAPPDATA = "" } = process.env;
  if (isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, "xscript");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "xscript", "Cache");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "xscript");
}

/**
 * Keeps the results of pure functions of text between runs. An entry is named after all that went into it, and starts
 * with a hash of that name and its content. It appears whole or not at all, and any failure is only a miss.
 */
export class Cache {
  readonly #folder: string;
  readonly #build: string;
  #isPrepared = false;

  /** Undefined if the user wants none, or if the work is on too little text to need one. */
  static forSize(size: number): Cache | undefined {
    const { XSCRIPT_CACHE: named } = process.env;
    const folder = named || attempt(usualFolder);
    const isWanted = named !== "off" && size >= LEAST_SIZE && BUILD.length === HASH_LENGTH;
    return isWanted && folder ? new Cache(folder, BUILD) : undefined;
  }

  constructor(folder: string, build: string) {
    this.#folder = folder;
    this.#build = build;
  }

  /** `job` says what is done to the `text`, with every option. */
  keyOf(job: string, text: string): string {
    return hashOf(JSON.stringify([this.#build, job]), text);
  }

  get(key: string): string | undefined {
    const entry = attempt(() => readFileSync(this.#pathOf(key)));
    const content = entry?.subarray(HASH_LENGTH);
    return content && entry?.toString("latin1", 0, HASH_LENGTH) === hashOf(key, content)
      ? content.toString()
      : undefined;
  }

  set(key: string, result: string): void {
    // UTF-8 has no way to write half of a surrogate pair.
    if (/\p{Cs}/u.test(result)) return;
    const temporary = `${this.#pathOf(key)}.${randomUUID()}`;
    attempt(() => {
      this.#prepare();
      writeFileSync(temporary, hashOf(key, result) + result);
      renameSync(temporary, this.#pathOf(key));
    });
  }

  /** The result of `work`, which must depend on nothing but the `job` and the `text`. */
  readonly recall = (job: string, text: string, work: () => string): string => {
    const key = this.keyOf(job, text);
    const known = this.get(key);
    const result = known ?? work();
    if (known === undefined) this.set(key, result);
    return result;
  };

  #pathOf(key: string): string {
    return join(this.#folder, `${key}.xscript`);
  }

  #prepare(): void {
    if (this.#isPrepared) return;
    this.#isPrepared = true;
    mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
    const mark = join(this.#folder, LAST_PRUNING);
    if (Math.abs(Date.now() - (statOf(mark)?.mtimeMs ?? 0)) < HOUR) return;
    writeFileSync(mark, "");
    this.#prune();
  }

  /** The oldest entries go first. */
  #prune(): void {
    const paths = readdirSync(this.#folder).flatMap((name) => (OWN_FILE.test(name) ? join(this.#folder, name) : []));
    const entries = paths.map((path) => ({ path, size: 0, mtimeMs: 0, ...statOf(path) }));
    let total = 0;
    for (const { path, size, mtimeMs } of entries.sort((a, b) => b.mtimeMs - a.mtimeMs))
      if ((total += size) > MOST_BYTES || Date.now() - mtimeMs > LONGEST_LIFE) attempt(() => rmSync(path));
  }
}

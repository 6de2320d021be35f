import { folderOf, joinPath } from "../source/paths.js";
import type { Span } from "../source/source-file.js";
import { PROBES } from "./instrument.js";
import { runnableCode, type CodeCache, type Transpiler } from "./strip-types.js";
import type { Watchdog } from "./watchdog.js";

export interface ExecutableFile {
  readonly path: string;
  readonly text: string;
  readonly origins: readonly (Span | undefined)[];
  /** Of TypeScript that a user keeps: the path of each file that it imports. Any other import is the runtime. */
  readonly imports?: ReadonlyMap<string, string>;
  /** For TypeScript that may use the whole language. */
  readonly transpile?: Transpiler;
}

/** Executes generated TypeScript, and knows which source line is running. */
export class Loader {
  /** The statement that is running. */
  position: Span | undefined;
  /** Every statement that has run. */
  readonly reached = new Set<Span>();
  /** Set before loading, in an engine that tells of an access through null. */
  onNull: ((name: string) => void) | undefined;
  readonly #files: ReadonlyMap<string, ExecutableFile>;
  readonly #runtime: object;
  readonly #loaded = new Map<string, Record<string, unknown>>();
  readonly #watchdog: Watchdog;
  readonly #cache: CodeCache | undefined;

  constructor(files: readonly ExecutableFile[], runtime: object, watchdog: Watchdog, cache?: CodeCache) {
    this.#cache = cache;
    this.#watchdog = watchdog;
    this.#files = new Map(files.map((file) => [joinPath(file.path), file]));
    this.#runtime = runtime;
  }

  load(path: string): Readonly<Record<string, unknown>> {
    const key = joinPath(path);
    const known = this.#loaded.get(key);
    if (known) return known;
    const file = this.#files.get(key);
    if (!file) throw new Error(`${path} was not converted`);
    const exports = {};
    this.#loaded.set(key, exports);

    const require = (name: string): object => {
      const beside = name.startsWith(".") ? joinPath(folderOf(key), name.replace(/js$/, "ts")) : undefined;
      const imported = file.imports ? file.imports.get(name) : beside;
      return imported === undefined ? this.#runtime : this.load(imported);
    };
    const watchdog = this.#watchdog;
    const seen = new Uint8Array(file.origins.length);
    const at = (line: number, passed?: unknown): unknown => {
      const origin = file.origins[line];
      if (!origin) return passed;
      this.position = origin;
      if (seen[line] === 0) this.reached.add(origin);
      seen[line] = 1;
      watchdog.tick();
      return passed;
    };
    const loop = (line: number): void => {
      at(line);
      watchdog.spend(1);
    };
    const through = (value: unknown, name: string, line: number): unknown => {
      if (value !== null) return value;
      at(line);
      this.onNull?.(name);
      return value;
    };
    const kept = (value: unknown): unknown => {
      if (typeof value === "string") watchdog.checkText(value);
      return value;
    };
    const probing = {
      watchesNull: this.onNull !== undefined && file.origins.length > 0,
      probesLoading: file.imports !== undefined,
    };
    const code = runnableCode(file.text, probing, file.transpile, this.#cache);
    const execute = new Function("exports", "require", ...PROBES, code) as (...args: unknown[]) => void;
    watchdog.loaded();
    execute(exports, require, at, loop, through, kept);
    return exports;
  }
}

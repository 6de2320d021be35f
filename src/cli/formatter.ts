import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Options } from "prettier";
import { formatTypeScript } from "../pipeline/format.js";
import { NO_MEMO, type Memo } from "../source/memo.js";
import { Cache } from "./cache.js";
import type { FormatJob, FormatReply } from "./format-worker.js";
import { PrettierConfig } from "./prettier-config.js";

/** Below this much source, starting and warming up workers costs more than they save. */
const WORKER_THRESHOLD = 1_500_000;
/** The first of it is formatted in this thread, since most may be known already. */
const TRIAL_SIZE = 50_000;
const MOST_WORKERS = 6;

interface Lane {
  readonly worker: Worker;
  /** Characters sent to it so far. */
  load: number;
}

/** Runs Prettier with the user's configuration on what it has not seen before, in worker threads when that is much. */
export class Formatter {
  readonly #lanes: Lane[] = [];
  readonly #waiting = new Map<number, (reply: FormatReply) => void>();
  readonly #config: PrettierConfig;
  readonly #cache: Cache | undefined;
  readonly #memo: Memo;
  readonly #isLarge: boolean;
  #done = 0;
  #jobs = 0;

  constructor(sourceSize: number, configFile: string | undefined, memo: Memo = NO_MEMO) {
    this.#config = new PrettierConfig(configFile);
    this.#cache = Cache.forSize(sourceSize);
    this.#memo = memo;
    this.#isLarge = sourceSize >= WORKER_THRESHOLD;
  }

  get isParallel(): boolean {
    return this.#lanes.length > 0;
  }

  async format(path: string, text: string): Promise<string> {
    const options = await this.#config.optionsFor(path);
    const job = `format ${JSON.stringify(options)}`;
    const slot = this.#memo.recall(this.#memo, `format ${path}`, [job, text], (): { result?: string } => ({}));
    if (slot.result !== undefined) return slot.result;
    const key = this.#cache?.keyOf(job, text) ?? "";
    const known = this.#cache?.get(key);
    slot.result = known ?? (await this.#formatAnew(text, options));
    if (known === undefined) this.#cache?.set(key, slot.result);
    return slot.result;
  }

  async close(): Promise<void> {
    await Promise.all(this.#lanes.map(({ worker }) => worker.terminate()));
  }

  #formatAnew(text: string, options: Options): Promise<string> {
    if (this.#isLarge && this.#done > TRIAL_SIZE && !this.isParallel) this.#startWorkers();
    this.#done += text.length;
    const [lane] = this.#lanes.sort((a, b) => a.load - b.load);
    return lane ? this.#delegate(lane, text, options) : formatTypeScript(text, options);
  }

  #startWorkers(): void {
    while (this.#lanes.length < Math.min(availableParallelism(), MOST_WORKERS)) {
      const worker = new Worker(new URL("format-worker.js", import.meta.url), {
        resourceLimits: { maxYoungGenerationSizeMb: 96 },
      });
      worker.on("message", (reply: FormatReply) => this.#waiting.get(reply.id)?.(reply));
      worker.on("error", (failure) => this.#waiting.forEach((settle, id) => settle({ id, failure: String(failure) })));
      this.#lanes.push({ worker, load: 0 });
    }
  }

  async #delegate(lane: Lane, text: string, options: Options): Promise<string> {
    const job: FormatJob = { id: this.#jobs++, text, options };
    lane.load += text.length;
    const reply = await new Promise<FormatReply>((settle) => {
      this.#waiting.set(job.id, settle);
      lane.worker.postMessage(job);
    });
    this.#waiting.delete(job.id);
    if (reply.text === undefined) throw new Error(reply.failure);
    return reply.text;
  }
}

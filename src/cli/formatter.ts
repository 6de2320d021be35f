import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Options } from "prettier";
import { formatTypeScript } from "../pipeline/format.js";
import type { FormatJob, FormatReply } from "./format-worker.js";
import { PrettierConfig } from "./prettier-config.js";

/** Below this much source, starting and warming up workers costs more than they save. */
const WORKER_THRESHOLD = 1_500_000;
const MOST_WORKERS = 6;

interface Lane {
  readonly worker: Worker;
  /** Characters sent to it so far. */
  load: number;
}

/** Runs Prettier with the user's configuration, in worker threads when there is much to do. */
export class Formatter {
  readonly #lanes: Lane[];
  readonly #waiting = new Map<number, (reply: FormatReply) => void>();
  readonly #config: PrettierConfig;
  #jobs = 0;

  constructor(sourceSize: number, configFile: string | undefined) {
    this.#config = new PrettierConfig(configFile);
    const count = sourceSize < WORKER_THRESHOLD ? 0 : Math.min(availableParallelism(), MOST_WORKERS);
    this.#lanes = Array.from({ length: count }, () => {
      const worker = new Worker(new URL("format-worker.js", import.meta.url), {
        resourceLimits: { maxYoungGenerationSizeMb: 96 },
      });
      worker.on("message", (reply: FormatReply) => this.#waiting.get(reply.id)?.(reply));
      worker.on("error", (failure) => this.#waiting.forEach((settle, id) => settle({ id, failure: String(failure) })));
      return { worker, load: 0 };
    });
  }

  get isParallel(): boolean {
    return this.#lanes.length > 0;
  }

  async format(path: string, text: string): Promise<string> {
    const options = await this.#config.optionsFor(path);
    const [lane] = this.#lanes.sort((a, b) => a.load - b.load);
    return lane ? this.#delegate(lane, text, options) : formatTypeScript(text, options);
  }

  async close(): Promise<void> {
    await Promise.all(this.#lanes.map(({ worker }) => worker.terminate()));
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

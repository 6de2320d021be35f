import type { Jobs, Order, Reply } from "../protocol.js";

const PATIENCE_SECONDS = 30;

/** A worker that does one job at a time. It is thrown away if the job is stopped or takes too long. */
export class JobRunner {
  #worker: Worker | undefined;
  #settle: ((reply: Reply) => void) | undefined;

  get isBusy(): boolean {
    return this.#settle !== undefined;
  }

  start<Job extends keyof Jobs>(job: Job, ...args: Parameters<Jobs[Job]>): ReturnType<Jobs[Job]> {
    this.stop();
    const worker = (this.#worker ??= new Worker("worker.js", { type: "module" }));
    const timer = setTimeout(
      () => this.stop(`Stopped, as it was still going after ${PATIENCE_SECONDS} s.`),
      PATIENCE_SECONDS * 1000,
    );
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.#settle?.(data);
    worker.onerror = (): void => this.stop("The worker did not load. Is the playground still being served?");
    worker.postMessage({ job, args } satisfies Order);
    return new Promise<unknown>((resolve, reject) => {
      this.#settle = (reply): void => {
        clearTimeout(timer);
        this.#settle = undefined;
        if ("result" in reply) resolve(reply.result);
        else reject(new Error(reply.failure));
      };
    }) as ReturnType<Jobs[Job]>;
  }

  stop(failure = "Stopped."): void {
    if (!this.#settle) return;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#settle({ failure });
  }
}

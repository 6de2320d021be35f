import { parentPort, workerData } from "node:worker_threads";
import { deepWorker } from "../deep-stack.js";
import type { Duty } from "../lsp/router.js";

/** A server cannot start again when it meets a deep script, so its threads have deep stacks from the start. */
export async function lsp(args: readonly string[], version: string): Promise<number> {
  if (parentPort) {
    (await import("../lsp/server.js")).serve(parentPort, workerData as Duty, version);
    return 0;
  }
  const { route } = await import("../lsp/router.js");
  return route(process.stdin, process.stdout, (duty) => deepWorker(args, duty)).finally(() => process.stdin.destroy());
}

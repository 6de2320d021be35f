import { isMainThread } from "node:worker_threads";
import { withDeepStack } from "../deep-stack.js";

/** A server cannot start again when it meets a deep script, so it runs on a deep stack from the start. */
export async function lsp(args: readonly string[], version: string): Promise<number> {
  if (isMainThread) return withDeepStack(args, process.stdin).finally(() => process.stdin.destroy());
  (await import("../lsp/server.js")).serve(process.stdin, process.stdout, version);
  return 0;
}

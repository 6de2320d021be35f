import { totalmem } from "node:os";
import { buffer } from "node:stream/consumers";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { isStackOverflow } from "../source/diagnostics.js";
import type { SourceFile } from "../source/source-file.js";
import { say } from "./terminal.js";
import { tuneForHugeFile } from "./tuning.js";

const STACK_MEGABYTES = 240;
/** Node's own stack is safe up to here. */
const LONGEST_CHAIN = 150;
const LONGEST_LINE = 4000;
/** Beyond this many characters Node's heap may not do, and only a thread can run out of memory gracefully. */
const LARGEST_FILE = 8_000_000;

/** Thrown to start the command again with a larger stack. */
class NeedsDeepStack extends Error {}

let mayRestart = false;
let consumedInput: Uint8Array | undefined;

/** Only the command line itself can start again. */
export function allowRestart(): void {
  mayRestart = isMainThread;
}

function hasLongLine(text: string): boolean {
  for (let start = 0; start + LONGEST_LINE < text.length;) {
    const next = text.lastIndexOf("\n", start + LONGEST_LINE) + 1;
    if (next <= start) return true;
    start = next;
  }
  return false;
}

/** A chain of `else if` or of operators is as deep as it is long to code that recurses, and few scripts have one. */
export function demandStackFor(files: readonly SourceFile[]): void {
  const isDeep = ({ text }: SourceFile): boolean =>
    text.length > LONGEST_LINE && ((text.match(/\belse\s+if\b/gi)?.length ?? 0) > LONGEST_CHAIN || hasLongLine(text));
  const hasHuge = mayRestart && files.some(({ text }) => text.length > LARGEST_FILE);
  if (hasHuge) tuneForHugeFile();
  if (hasHuge || (mayRestart && files.some(isDeep))) throw new NeedsDeepStack();
}

export function needsDeepStack(failure: unknown): boolean {
  return failure instanceof NeedsDeepStack || (mayRestart && isStackOverflow(failure));
}

/** For the depth that no look at the text foresaw. */
export function restartOnOverflow(failure: unknown): void {
  if (needsDeepStack(failure)) throw new NeedsDeepStack();
}

/** It can be read only once, so a command that starts again is handed what was read. */
export async function readStandardInput(): Promise<Uint8Array> {
  return (consumedInput ??= workerData instanceof Uint8Array ? workerData : await buffer(process.stdin));
}

/** Starts the command line in a thread, whose stack can be as large as we like. */
export function deepWorker(args: readonly string[], data: unknown): Worker {
  return new Worker(new URL("../bin/xscript.js", import.meta.url), {
    argv: [...args],
    workerData: data,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: totalmem() / 2 ** 21 },
  });
}

export function withDeepStack(args: readonly string[]): Promise<number> {
  const worker = deepWorker(args, consumedInput);
  worker.on("error", (failure) =>
    say(
      `xscript: ${failure.message.includes("memory") ? "there is not enough memory for these scripts; convert fewer at a time" : failure.message}`,
    ),
  );
  return new Promise((resolve) => worker.on("exit", resolve));
}

import type { Game } from "./game.js";
import type { Thread } from "./thread.js";

/** What is running. The game sets it round each stretch of script code. */
export const running: { game: Game | undefined; thread: Thread | undefined } = { game: undefined, thread: undefined };

export function currentThread(): Thread {
  if (!running.thread) throw new Error("script code must run in a thread; start it with `game.start` or `game.thread`");
  return running.thread;
}

/** Logs a run-time error, after which the thread goes on. Gives NIL, as the failed operation does. */
export function warn(message: string): undefined {
  running.game?.host.warn?.(message);
  return undefined;
}

/** Abandons one command. */
export class ScriptError extends Error {}

/** Runs a command; if it fails, logs that and gives `failed`. */
export function logged<Result, Failed>(command: () => Result, failed: Failed): Result | Failed {
  try {
    return command();
  } catch (failure) {
    if (!(failure instanceof ScriptError)) throw failure;
    warn(failure.message);
    return failed;
  }
}

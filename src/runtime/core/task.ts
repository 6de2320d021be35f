/** What a thread yields in order to wait. It is called at once, and calls `wake` when the thread may go on. */
export type Wait = (wake: () => void) => void;

/** A function that can wait. It runs synchronously up to its first wait, as in the engines. */
export type Task<Result = void> = Generator<Wait, Result, void>;

/** Waits until whoever is given `wake` calls it. A host's waiting verbs are built on this. */
export function* suspend(wait: Wait): Task {
  yield wait;
}

export function isTask(value: unknown): value is Task<unknown> {
  return typeof value === "object" && Object.prototype.toString.call(value) === "[object Generator]";
}

/** Calls a function that may or may not be one that waits. */
export function* asTask<Result>(body: () => Result | Task<Result>): Task<Result> {
  const result = body();
  return isTask(result) ? yield* result as Task<Result> : result;
}

import type { Task } from "../core/task.js";
import { currentThread, logged, warn } from "./context.js";
import type { ScriptObject } from "./object.js";
import { receiversIn } from "./receivers.js";
import { millisecondsIn } from "./threads.js";
import { toText, type Value } from "./values.js";

function accepts(object: ScriptObject, signals: readonly string[]): boolean {
  const refused = signals.find((signal) => !object.hasSignal(signal));
  if (refused !== undefined && object.type.signals.has(refused))
    warn(`\`${refused}\` has already happened and comes only once, so this does not wait`);
  else if (refused !== undefined) warn(`${object.type.name} has no signal \`${refused}\` to wait for`);
  return refused === undefined && signals.length > 0;
}

function* waitForSignals(receiver: Value, names: readonly Value[], timeout?: number): Task {
  const thread = currentThread();
  const signals = names.map(toText);
  const awaited = new Set(receiversIn(receiver, "waittill").filter((object) => accepts(object, signals)));
  if (awaited.size === 0) return;
  yield (wake) => {
    for (const object of awaited) {
      const signalled = (): unknown => awaited.delete(object) && awaited.size === 0 && wake();
      const watcher = { isFatal: false, signalled, abandoned: (): void => thread.end() };
      for (const signal of signals) thread.untilWake(object.watch(signal, watcher));
    }
    if (timeout !== undefined) thread.untilWake(thread.game.post(timeout, wake).cancel);
  };
}

/** Waits until the object, or every object of a list, has given one of the signals. Ends the thread if it is removed. */
export function waittill(receiver: Value, ...signals: Value[]): Task {
  return waitForSignals(receiver, signals);
}

export function* waittillTimeout(receiver: Value, ...[seconds, ...signals]: Value[]): Task {
  const timeout = logged(() => millisecondsIn(seconds), undefined);
  if (timeout !== undefined) yield* waitForSignals(receiver, signals, timeout);
}

export function endOn(object: ScriptObject, signal: string): void {
  const thread = currentThread();
  thread.whenEnded(object.watch(signal, { isFatal: true, signalled: () => thread.end(), abandoned: () => undefined }));
}

import type { Task, Wait } from "../core/task.js";
import { cannotCast, castFloat } from "./casts.js";
import { currentThread, logged, ScriptError, warn } from "./context.js";
import type { Game } from "./game.js";
import { toHostValue } from "./marshal.js";
import { NULL, type ScriptObject } from "./object.js";
import { receiversIn } from "./receivers.js";
import { canonicalPath, scriptOf, type Label, type Script, type Start } from "./script.js";
import { Group, MOVE_FAILED, Thread, Thrown, type Setting } from "./thread.js";
import { ConstArray, settled, toText, type Listener, type Value } from "./values.js";

interface Entry {
  readonly script: Script | undefined;
  readonly label: Label;
  /** It was reached without naming a file. */
  readonly isLocal: boolean;
}

export function labelIn(script: Script | undefined, name: string): Label {
  const label = script?.labels.get(name);
  if (!label) throw new ScriptError(`there is no label \`${name}\` in ${script?.path ?? "this script"}`);
  return label;
}

function entryOf(game: Game, from: Script | undefined, start: Start, takesFile: boolean): Entry {
  if (typeof start === "function") {
    const script = scriptOf(start) ?? from;
    return { script, label: start, isLocal: script === from && !takesFile };
  }
  const value = settled(start);
  if (typeof value === "string" && !takesFile) return { script: from, label: labelIn(from, value), isLocal: true };
  const isPair = value instanceof ConstArray && value.items.length > 1;
  if (!isPair && typeof value !== "string") return cannotCast(value, takesFile ? "the name of a file" : "a label");
  const [path = "", name] = (isPair ? value.items : [value]).map(toText);
  const script = from?.path === canonicalPath(path) ? from : game.findScript(path);
  if (script) return { script, label: name === undefined ? script.top : labelIn(script, name), isLocal: false };
  const { host } = game;
  if (!host.missingScript) throw new ScriptError(`there is no script ${path}`);
  const label = (...args: Value[]): unknown =>
    host.missingScript?.(path, name, args.map(toHostValue), currentThread().self);
  return { script: undefined, label, isLocal: false };
}

/** Runs a new thread up to its first wait. Without `self` it inherits that, and within one file the group too. */
export function launch(
  game: Game,
  from: Setting | undefined,
  self: Listener | undefined,
  start: Start,
  args: readonly Value[],
  takesFile = false,
  waiter?: Thread,
): Thread {
  const { script, label, isLocal } = entryOf(game, from?.script, start, takesFile);
  const started = new Thread(game, from && isLocal && !self ? from : new Group(script, self ?? from?.self ?? NULL));
  // A thread that nobody waits for any longer is ended too.
  waiter?.untilWake(() => started.end());
  started.start(label, args);
  return started;
}

/** One thread for each receiver, or one that inherits `self` if `receiver` is absent. */
function launchAll(
  receiver: readonly [Value] | undefined,
  start: Start,
  args: readonly Value[],
  takesFile: boolean,
  isAwaited = false,
): Thread[] {
  const caller = currentThread();
  const waiter = isAwaited ? caller : undefined;
  const launchOn = (object: ScriptObject): Thread | undefined => {
    const isSetting = object instanceof Thread || object instanceof Group;
    const self = isSetting ? undefined : object.listener;
    return logged(
      () => launch(caller.game, isSetting ? object : caller, self, start, args, takesFile, waiter),
      undefined,
    );
  };
  const only = receiver ? undefined : launchOn(caller);
  const threads = only ? [only] : [];
  if (receiver)
    for (const object of receiversIn(receiver[0], takesFile ? "exec" : "thread")) {
      const started = launchOn(object);
      if (started) threads.push(started);
    }
  caller.checkpoint();
  return threads;
}

function resultOf(threads: readonly Thread[]): Value {
  return settled(threads[threads.length - 1]?.result);
}

const hasEnded = ({ isNull }: Thread): boolean => isNull;
const hasFailed = ({ uncaught }: Thread): boolean => uncaught === MOVE_FAILED;

function untilEnded(caller: Thread, threads: readonly Thread[]): Wait {
  return (wake) => {
    let left = threads.length;
    for (const started of threads) started.whenEnded(() => --left === 0 && caller.sleep(0)(wake));
  };
}

/** The caller goes to the back of the queue when the last has ended, even if none of them ever waited. */
function* join(
  receiver: readonly [Value] | undefined,
  start: Start,
  args: readonly Value[],
  takesFile: boolean,
): Task<Value> {
  const threads = launchAll(receiver, start, args, takesFile, true);
  if (threads.length === 0) return undefined;
  const caller = currentThread();
  if (!threads.every(hasEnded)) yield untilEnded(caller, threads);
  else if (!caller.skipEmptyQueue()) yield caller.sleep(0);
  if (threads.some(hasFailed)) caller.end();
  caller.checkpoint();
  return resultOf(threads);
}

/** Runs a label as a new thread, at once and up to its first wait. Its result arrives when it ends. */
export function thread(start: Start, ...args: Value[]): Value {
  return resultOf(launchAll(undefined, start, args, false));
}

export function threadOn(self: Value, start: Start, ...args: Value[]): Value {
  return resultOf(launchAll([self], start, args, false));
}

/** Like `thread`, for the top of a file. */
export function exec(start: Start, ...args: Value[]): Value {
  return resultOf(launchAll(undefined, start, args, true));
}

export function execOn(self: Value, start: Start, ...args: Value[]): Value {
  return resultOf(launchAll([self], start, args, true));
}

/** Runs a label as a new thread, waits for its end, and gives its result. */
export function waitthread<Result extends Value>(start: Label<Result>, ...args: Value[]): Task<Result>;
export function waitthread(start: Start, ...args: Value[]): Task<Value>;
export function waitthread(start: Start, ...args: Value[]): Task<Value> {
  return join(undefined, start, args, false);
}

export function waitthreadOn(self: Value, start: Start, ...args: Value[]): Task<Value> {
  return join([self], start, args, false);
}

export function waitexec(start: Start, ...args: Value[]): Task<Value> {
  return join(undefined, start, args, true);
}

export function waitexecOn(self: Value, start: Start, ...args: Value[]): Task<Value> {
  return join([self], start, args, true);
}

export function millisecondsIn(seconds: Value): number {
  return Math.max(0, Math.round(Math.fround(castFloat(seconds)) * 1000));
}

export function* wait(...[seconds]: Value[]): Task {
  const milliseconds = logged(() => millisecondsIn(seconds), undefined);
  if (milliseconds !== undefined) yield currentThread().sleep(milliseconds);
}

export function* waitframe(..._ignored: Value[]): Task {
  const caller = currentThread();
  yield caller.sleep(caller.game.waitframe);
}

/** Waits until another thread throws to this one. */
export function* pause(..._ignored: Value[]): Task {
  yield () => undefined;
}

/** A label that a thread runs into takes its parameters from the arguments that are left. */
export function nextArgument(): Value {
  const thread = currentThread();
  const [next, ...rest] = thread.spare;
  thread.spare = rest;
  return next;
}

export function passArguments(...args: Value[]): void {
  currentThread().spare = args;
}

export function missingLabel(name: Value): void {
  warn(`there is no label \`${toText(name)}\` to go to`);
}

export function throwLabel(...[label, ...args]: Value[]): void {
  throw new Thrown(toText(label), args);
}

/** Gives the label that was thrown if it is one of `labels`, and else throws on. */
export function caughtLabel(thrown: unknown, ...labels: string[]): string {
  if (!(thrown instanceof Thrown) || !labels.includes(thrown.label)) throw thrown;
  passArguments(...thrown.args);
  return thrown.label;
}

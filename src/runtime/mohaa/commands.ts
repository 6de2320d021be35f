import { asTask, type Task } from "../core/task.js";
import { findClassName, classNamed } from "./classes.js";
import { currentThread, logged, ScriptError, warn } from "./context.js";
import { Entity } from "./entity.js";
import type { Game } from "./game.js";
import * as library from "./library.js";
import { fromHost, toHost, toHostValue } from "./marshal.js";
import { COMMAND_NAMES, type CommandName } from "./members.generated.js";
import { NULL, objectIn, type ScriptObject } from "./object.js";
import { receiversIn } from "./receivers.js";
import { endOn } from "./signals.js";
import { STAND_INS } from "./stand-ins.js";
import { Thread, Thrown } from "./thread.js";
import { labelIn, launch, millisecondsIn } from "./threads.js";
import { toText, unwrapped, type Listener, type Value } from "./values.js";

type Command<Result> = (...args: Value[]) => Result;
type WaitingName = "waitmove" | "flag_wait";

/** Every command of the game. Which of them an object takes depends on its class. */
export type Commands = Readonly<
  Record<Exclude<CommandName, WaitingName>, Command<Value>> & Record<WaitingName, Command<Task>>
>;

const WAITING: ReadonlySet<string> = new Set<WaitingName>(["waitmove", "flag_wait"]);

type Builtin = (object: ScriptObject, args: readonly Value[], game: Game) => unknown;

function asThread(object: ScriptObject, command: string): Thread {
  if (object instanceof Thread) return object;
  throw new ScriptError(`${object.type.name} has no command \`${command}\``);
}

const notify: Builtin = (object, [signal]) => object.notify(toText(signal));
const removeLater: Builtin = (object, _, game) => game.removeLater(object);
const throwTo: Builtin = (object, [label, ...args]) =>
  asThread(object, "throw").interrupt(new Thrown(toText(label), args));

/** What every object does by itself. */
const BUILTINS = new Map<string, Builtin>(
  Object.entries({
    notify,
    unregister: notify,
    delete: removeLater,
    remove: removeLater,
    immediateremove: (object) => object.remove(),
    throw: throwTo,
    delaythrow(object, args, game) {
      if (object === currentThread()) throwTo(object, args, game);
      else game.scheduler.after(0, () => game.enter(undefined, () => perform(game, object, orderNamed("throw"), args)));
    },
    end: (object, [value]) => asThread(object, "end").end(value),
    endon: (object, [signal]) => endOn(object, toText(signal)),
    cancelfor: (object, [signal]) => object.cancel(toText(signal)),
    createlistener: () => createlistener(),
    inheritsfrom: (object, [name]) => object.type.lineage.has(toText(name).toLowerCase()),
    isinheritedby: (object, [name]) =>
      classNamed(findClassName(toText(name)) ?? "").lineage.has(object.type.name.toLowerCase()),
    commanddelay(object, [seconds, command, ...args], game) {
      const from = currentThread().family;
      const name = toText(command).toLowerCase();
      const carryOut = (): unknown =>
        name === "thread" || name === "exec"
          ? logged(() => launch(game, from, object.listener, args[0], args.slice(1), name === "exec"), undefined)
          : perform(game, object, orderNamed(name), args);
      game.post(millisecondsIn(seconds), () => object.isNull || launch(game, from, undefined, carryOut, []));
    },
  } satisfies Record<string, Builtin>),
);

/** What a thread does by itself when another sends it the command. An entity may have its own of the same name. */
const THREAD_BUILTINS = new Map<string, (thread: Thread, args: readonly Value[]) => unknown>([
  ...Object.entries({ ...library, int: library.toInt, float: library.toFloat, bool: library.toBool }).map(
    ([name, command]) => [name, (_: Thread, args: readonly Value[]) => command(...args)] as const,
  ),
  ["goto", (thread, [label, ...args]) => thread.start(labelIn(thread.script, toText(label)), args)],
  ["wait", (thread, [seconds]) => thread.waitInstead(thread.sleep(millisecondsIn(seconds)))],
  ["waitframe", (thread) => thread.waitInstead(thread.sleep(thread.game.waitframe))],
  ["pause", (thread) => thread.waitInstead(() => undefined)],
]);

/** These show all their arguments as one text. */
const PRINTS = /^(?:iprintln(?:bold)?(?:_noloc)?|[dm]println|mprint|conprintf)$/;

const KNOWN: ReadonlySet<string> = new Set(COMMAND_NAMES);

/** All that follows from a command's name, which is worked out once. */
interface Order {
  readonly name: string;
  readonly prints: boolean;
  readonly builtin: Builtin | undefined;
  readonly own: ((thread: Thread, args: readonly Value[]) => unknown) | undefined;
}

function orderNamed(name: string): Order {
  return { name, prints: PRINTS.test(name), builtin: BUILTINS.get(name), own: THREAD_BUILTINS.get(name) };
}

/** Gives what the host gave, so that a waiting command's task comes through. */
function dispatch(
  game: Game,
  object: ScriptObject,
  order: Order,
  given: readonly Value[],
  signature = object.type.commands.get(order.name),
): unknown {
  const { name, prints, builtin, own } = order;
  const args = prints ? [given.map(toText).join("")] : given;
  if (builtin) return builtin(object, args, game);
  if (own && object instanceof Thread) return own(object, args);
  if (!signature && KNOWN.has(name)) throw new ScriptError(`${object.type.name} has no command \`${name}\``);
  const converted = args.map((argument, index) =>
    signature ? toHost(argument, signature.parameters[index]) : toHostValue(argument),
  );
  const body = object instanceof Entity ? object.body : object instanceof Thread ? game.host : {};
  // Only a name from the tables is looked up, so a script cannot reach anything else of the host's.
  const method: unknown = signature && Reflect.get(body, signature.method);
  if (typeof method === "function") return method.apply(body, converted);
  const standIn = object instanceof Thread && STAND_INS.get(name);
  if (standIn) return standIn(...args);
  if (args.length === 1 && object.type.setters.has(name)) {
    object.write(name, args[0]);
    if (name in body) return undefined;
  }
  return game.host.missingCommand?.(name, converted, object instanceof Thread ? undefined : object.listener);
}

function perform(game: Game, object: ScriptObject, order: Order, args: readonly Value[]): Value {
  if (object.isNull) return undefined;
  const signature = object.type.commands.get(order.name);
  const result = logged(() => fromHost(dispatch(game, object, order, args, signature), signature?.result), undefined);
  return order.name === "getcvar" && typeof result === "string" ? withoutFinalZeros(result) : result;
}

/** So a float that was kept in a console variable reads as `1.5`, and not as `1.500`. */
function withoutFinalZeros(text: string): string {
  return text.includes(".") ? text.replace(/\.?0*$/, "") : text;
}

/** Sends a command by name, as for one that a patch has added. */
export function send(receiver: Value, name: string, ...given: Value[]): Value {
  return deliver(receiver, orderNamed(name), given);
}

const isObject = (value: Value): boolean => typeof value === "object";

function deliver(receiver: Value, order: Order, given: readonly Value[]): Value {
  const thread = currentThread();
  const args = given.some(isObject) ? given.map(unwrapped) : given;
  const only = objectIn(receiver);
  let result = only && perform(thread.game, only, order, args);
  if (!only) for (const object of receiversIn(receiver, order.name)) result = perform(thread.game, object, order, args);
  thread.checkpoint();
  return result;
}

/** Starts the command on every receiver, and waits until all have finished. */
function* sendAndWait(receiver: Value, name: string, args: readonly Value[]): Task {
  const thread = currentThread();
  const tasks = receiversIn(receiver, name).map((object) =>
    asTask(() => logged(() => dispatch(thread.game, object, orderNamed(name), args), undefined)),
  );
  yield (wake) => {
    let left = tasks.length + 1;
    const finish = (): unknown => --left === 0 && wake();
    const advance = (task: Task<unknown>): void => {
      const step = task.next();
      if (step.done) finish();
      else step.value(() => advance(task));
    };
    tasks.forEach(advance);
    finish();
  };
}

/** Stands for the running thread, as a receiver. */
const RUNNING = Symbol("running");

class Addressee {
  readonly #receiver: Value | typeof RUNNING;

  constructor(receiver: Value | typeof RUNNING) {
    this.#receiver = receiver;
  }

  static getterOf(name: string): (this: Addressee) => Command<unknown> {
    const [order, waits] = [orderNamed(name), WAITING.has(name)];
    return function () {
      return (...args) => {
        const receiver = this.#receiver === RUNNING ? currentThread().listener : this.#receiver;
        return waits ? sendAndWait(receiver, name, args) : deliver(receiver, order, args);
      };
    };
  }
}

// Any name is a command. Only the first use of one of the game's goes through this proxy, since proxies are slow.
Object.setPrototypeOf(
  Addressee.prototype,
  new Proxy(Object.create(null) as object, {
    get(_, name, addressee: Addressee): unknown {
      if (typeof name !== "string") return undefined;
      const get = Addressee.getterOf(name);
      if (KNOWN.has(name)) Object.defineProperty(Addressee.prototype, name, { get });
      return get.call(addressee);
    },
  }),
);
Reflect.deleteProperty(Addressee.prototype, "constructor");

/** The commands of an object, or of each one in a list or an array: `tell($("door")).moveup(64)`. */
export function tell(receiver: Value): Commands {
  return new Addressee(receiver) as unknown as Commands;
}

/** The commands that need no receiver. The host carries them out. */
export const engine = new Addressee(RUNNING) as unknown as Omit<Commands, "getcvar" | "loc_convert_string"> &
  Readonly<Record<"getcvar" | "loc_convert_string", Command<string>>>;

export function createlistener(..._ignored: Value[]): Listener {
  return new Entity(currentThread().game, "SimpleArchivedEntity").listener;
}

/** Makes an entity of a class, or from a model, and gives it each pair of a key and a value. */
export function spawn(...[what, ...pairs]: Value[]): Listener {
  const thread = currentThread();
  if (what === undefined) return warn("`spawn` needs a class or a model") ?? NULL;
  const keys = new Map(
    pairs.flatMap((key, index) =>
      index % 2 === 0 ? [[toText(key).toLowerCase(), unwrapped(pairs[index + 1])] as const] : [],
    ),
  );
  const named = findClassName(toText(what));
  const model = named ? undefined : toText(what).replace(/(?<!\.tik)$/, ".tik");
  const className =
    findClassName(toText(keys.get("classname"))) ?? named ?? (model && thread.game.host.classOfModel?.(model));
  const entity = new Entity(thread.game, findClassName(className ?? "") ?? "Animate");
  keys.delete("classname");
  const given = new Map<string, Value>(model ? [["model", model], ...keys] : keys);
  entity.body = thread.game.host.spawned?.(entity.listener, entity.type.name, given) ?? {};
  for (const [key, value] of given) {
    if (/^[#$]/.test(key) && !entity.type.commands.has(key.slice(1)))
      entity.write(key.slice(1), key.startsWith("$") ? toText(value) : Number(toText(value)));
    else perform(thread.game, entity, orderNamed(key.replace(/^\$/, "")), [value]);
  }
  thread.checkpoint();
  return entity.listener;
}

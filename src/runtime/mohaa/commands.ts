import { asTask, type Task } from "../core/task.js";
import { findClassName, classNamed } from "./classes.js";
import { currentThread, logged, ScriptError, warn } from "./context.js";
import { Entity } from "./entity.js";
import type { Game } from "./game.js";
import * as library from "./library.js";
import { fromHost, toHost, toHostValue } from "./marshal.js";
import { COMMAND_NAMES, type CommandName } from "./members.generated.js";
import { NULL, type ScriptObject } from "./object.js";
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
      else game.scheduler.after(0, () => game.enter(undefined, () => perform(game, object, "throw", args)));
    },
    end: (object, [value]) => asThread(object, "end").end(value),
    endon: (object, [signal]) => endOn(object, toText(signal)),
    cancelfor: (object, [signal]) => object.cancel(toText(signal)),
    createlistener: () => createlistener(),
    inheritsfrom: (object, [name]) => object.type.lineage.has(toText(name).toLowerCase()),
    isinheritedby: (object, [name]) =>
      classNamed(findClassName(toText(name)) ?? "").lineage.has(object.type.name.toLowerCase()),
    commanddelay(object, [seconds, command, ...args], game) {
      const { script, self, group } = currentThread();
      const name = toText(command).toLowerCase();
      const deliver = (): unknown =>
        name === "thread" || name === "exec"
          ? logged(
              () => launch(game, { script, self, group }, object.listener, args[0], args.slice(1), name === "exec"),
              undefined,
            )
          : perform(game, object, name, args);
      game.post(
        millisecondsIn(seconds),
        () => object.isNull || launch(game, { script, self, group }, undefined, deliver, []),
      );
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

/** Gives what the host gave, so that a waiting command's task comes through. */
function dispatch(game: Game, object: ScriptObject, name: string, given: readonly Value[]): unknown {
  const args = PRINTS.test(name) ? [given.map(toText).join("")] : given;
  const builtin = BUILTINS.get(name);
  if (builtin) return builtin(object, args, game);
  const own = THREAD_BUILTINS.get(name);
  if (own && object instanceof Thread) return own(object, args);
  const signature = object.type.commands.get(name);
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

function perform(game: Game, object: ScriptObject, name: string, args: readonly Value[]): Value {
  if (object.isNull) return undefined;
  const result = logged(
    () => fromHost(dispatch(game, object, name, args), object.type.commands.get(name)?.result),
    undefined,
  );
  return name === "getcvar" && typeof result === "string" ? withoutFinalZeros(result) : result;
}

/** So a float that was kept in a console variable reads as `1.5`, and not as `1.500`. */
function withoutFinalZeros(text: string): string {
  return text.includes(".") ? text.replace(/\.?0*$/, "") : text;
}

/** Sends a command by name, as for one that a patch has added. */
export function send(receiver: Value, name: string, ...given: Value[]): Value {
  const thread = currentThread();
  const args = given.map(unwrapped);
  const results = receiversIn(receiver, name).map((object) => perform(thread.game, object, name, args));
  thread.checkpoint();
  return results.at(-1);
}

/** Starts the command on every receiver, and waits until all have finished. */
function* sendAndWait(receiver: Value, name: string, args: readonly Value[]): Task {
  const thread = currentThread();
  const tasks = receiversIn(receiver, name).map((object) =>
    asTask(() => logged(() => dispatch(thread.game, object, name, args), undefined)),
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

function commandsOf(receiver: () => Value): Commands {
  return new Proxy({} as Commands, {
    get:
      (_, name: string) =>
      (...args: Value[]): unknown =>
        WAITING.has(name) ? sendAndWait(receiver(), name, args) : send(receiver(), name, ...args),
  });
}

/** The commands of an object, or of each one in a list or an array: `tell($("door")).moveup(64)`. */
export function tell(receiver: Value): Commands {
  return commandsOf(() => receiver);
}

/** The commands that need no receiver. The host carries them out. */
export const engine = commandsOf(() => currentThread().listener) as Omit<Commands, "getcvar" | "loc_convert_string"> &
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
    else perform(thread.game, entity, key.replace(/^\$/, ""), [value]);
  }
  thread.checkpoint();
  return entity.listener;
}

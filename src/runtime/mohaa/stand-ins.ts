import type { Task } from "../core/task.js";
import { castFloat, castInt } from "./casts.js";
import { currentThread, ScriptError } from "./context.js";
import type { Game } from "./game.js";
import { toHost } from "./marshal.js";
import { toText, type Value } from "./values.js";

interface Flag {
  isSet: boolean;
  readonly waiters: (() => void)[];
}

const FLAGS = new WeakMap<Game, Map<string, Flag>>();

function flags(): Map<string, Flag> {
  const { game } = currentThread();
  const known = FLAGS.get(game) ?? new Map<string, Flag>();
  FLAGS.set(game, known);
  return known;
}

function flagNamed(name: Value): Flag {
  const flag = flags().get(toText(name));
  if (!flag) throw new ScriptError(`there is no flag \`${toText(name)}\`; \`flag_init\` makes one`);
  return flag;
}

function* waitFor(flag: Flag): Task {
  if (!flag.isSet) yield (wake) => flag.waiters.push(wake);
}

/** The host's commands that need no world, for a host that leaves them out. */
export const STAND_INS: ReadonlyMap<string, (...args: Value[]) => unknown> = new Map(
  Object.entries({
    entity: (value: Value) => toHost(value, "entity"),
    ldexp: (value: Value, exponent: Value) => castFloat(value) * 2 ** castInt(exponent),
    strncpy: (length: Value, text: Value) => toText(text).slice(0, castInt(length)),
    flag_init: (name: Value) =>
      void flags().set(toText(name), { isSet: false, waiters: flags().get(toText(name))?.waiters ?? [] }),
    flag_clear: (name: Value) => void (flagNamed(name) && flags().delete(toText(name))),
    flag_wait: (name: Value) => waitFor(flagNamed(name)),
    flag_set(name: Value) {
      const flag = flagNamed(name);
      flag.isSet = true;
      for (const wake of flag.waiters.splice(0)) wake();
    },
  }),
);

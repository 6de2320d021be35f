import * as runtime from "../../runtime/mohaa/index.js";
import type { Launcher, LoadedModule, RunContext } from "../launcher.js";

/** A world with nothing in it but console variables. */
function blankHost(context: RunContext): runtime.Host {
  const cvars = new Map<string, string>();
  return {
    print: context.print,
    warn: context.warn,
    getcvar: (name = "") => cvars.get(name.toLowerCase()) ?? "",
    setcvar(name = "", value = "") {
      context.trace("setcvar", [name, value]);
      cvars.set(name.toLowerCase(), value);
    },
    loc_convert_string: (text) => text,
    missingCommand: (name, args, receiver) =>
      context.trace(receiver ? `$${runtime.toText(receiver)} ${name}` : name, args),
    missingScript: (path, label, args) => context.trace(label === undefined ? path : `${path}::${label}`, args),
  };
}

function scriptsIn({ exports }: LoadedModule): runtime.Script[] {
  return Object.values(exports).filter((value) => value instanceof runtime.Script);
}

export const launcher: Launcher = {
  runtime,
  launch(context, load, entry) {
    const modules = load();
    const game = new runtime.Game({
      host: blankHost(context),
      scripts: modules.flatMap(scriptsIn),
      seed: context.seed,
    });
    for (const script of modules.filter(({ module }) => module === entry).flatMap(scriptsIn)) game.start(script);
    return game;
  },
};

import { gameNamed } from "../../engines/doom3/games.js";
import { functionsOf } from "../../ir/traverse.js";
import * as runtime from "../../runtime/doom3/index.js";
import type { Launcher } from "../launcher.js";

export const launcher: Launcher = {
  runtime,
  launch(context, load, entry) {
    const host: runtime.Host = {
      print: context.print,
      warn: context.warn,
      observe: (self, event, args) => context.trace(`${self?.toString() ?? "sys"}.${event}`, args),
      findEntity(name) {
        context.warn(`this world has no entity named ${name}`);
        return null;
      },
    };
    runtime.forgetScripts();
    const game = new runtime.Game({ dialect: gameNamed(context.dialect) ?? "d3", host, seed: context.seed });
    const exports = load().find(({ module }) => module === entry)?.exports ?? {};
    if (game.hasFunction("doom_main")) game.call("doom_main");
    // A level names the `main` of its namespace in a key, so without a level any `main` of the entry script will do.
    const own = functionsOf(entry).find(({ handles }) => handles === "main");
    if (game.hasFunction("main")) game.call("main");
    else if (own) runtime.thread(exports[own.symbol.name] as () => unknown);
    game.step(0);
    return game;
  },
};

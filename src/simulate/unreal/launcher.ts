import { DIALECTS } from "../../engines/unreal/dialects.js";
import * as runtime from "../../runtime/unreal/index.js";
import type { Launcher } from "../launcher.js";

const FRAME = 50;

function isScriptClass(value: unknown): value is runtime.ClassOf<runtime.ScriptObject> {
  return typeof value === "function" && value.prototype instanceof runtime.ScriptObject;
}

/** Spawns one actor of the entry class, with no owner. */
export const launcher: Launcher = {
  runtime,
  launch(context, load, entry) {
    const host: runtime.Host = {
      log: (text) => context.print(`${text}\n`),
      warn: context.warn,
      calling: ({ name, args }, isSupplied) => context.trace(name, args, isSupplied || !context.world),
    };
    const exports = load().find(({ module }) => module === entry)?.exports ?? {};
    const game = new runtime.Game({
      dialect: DIALECTS.find((name) => name === context.dialect) ?? "ue2",
      host,
      seed: context.seed,
    });
    const kind = Object.values(exports).find(isScriptClass);
    if (!kind || !runtime.ClassIsChildOf(kind, game.classes.get("actor") ?? null)) {
      throw new Error(
        "only an actor can be run; name first a class that extends Actor, and call this one from its PostBeginPlay",
      );
    }
    game.spawn(kind);
    return {
      get now(): number {
        return game.now;
      },
      get idle(): boolean {
        return game.idle;
      },
      step: () => game.step(context.frame ?? FRAME),
    };
  },
};

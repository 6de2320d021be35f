import { gameNamed } from "../../engines/cog/games.js";
import * as runtime from "../../runtime/cog/index.js";
import type { Launcher } from "../launcher.js";

const FRAME = 20;

export const launcher: Launcher = {
  runtime,
  launch(context, load) {
    const host: Partial<runtime.HostServices> = {
      showText: (line) => context.print(`${line}\n`),
      warn: context.warn,
      missingVerb: context.trace,
    };
    const game = new runtime.Game({ dialect: gameNamed(context.dialect) ?? "jk", host, seed: context.seed });
    for (const { exports } of load()) game.add(Object.values(exports)[0] as typeof runtime.Cog);
    game.start();
    return {
      get now(): number {
        return game.now;
      },
      get idle(): boolean {
        return game.idle;
      },
      step: () => game.step(FRAME),
    };
  },
};

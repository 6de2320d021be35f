import { GAME_TITLES, gameNamed } from "../../src/engines/cog/games.js";
import { COG_EVENTS, COG_UNITS } from "../../src/engines/cog/meanings.js";
import { FLOAT_ONLY_OPERATORS } from "../../src/port/recipes/fallbacks.js";
import type { Target } from "../../src/port/target.js";
import { cogMethods, SOLE_THREAD } from "./methods.js";
import { printThroughBuffer } from "./prepare.js";
import { CogPrinter } from "./printer.js";

export function cogTarget(dialect: string | undefined): Target {
  const game = gameNamed(dialect) ?? "jk";
  const methods = cogMethods(game);
  return {
    title: GAME_TITLES[game],
    dialect: game,
    units: COG_UNITS,
    // Of the four frames, one is left for a message that arrives during a sleep.
    features: {
      threads: false,
      functions: false,
      arrays: true,
      shortCircuit: false,
      breaks: false,
      goto: true,
      integers: false,
      callDepth: 3,
    },
    methods: [methods, FLOAT_ONLY_OPERATORS],
    soleThread: SOLE_THREAD,
    lacks: ["string_concat", "string_equal", "string_notEqual", "int_to_string"],
    events: {
      ...Object.fromEntries(Object.keys(COG_EVENTS).map((event) => [event, ""])),
      trigger: "it runs when the player activates the thing",
      message: "",
    },
    prepares: ["floatText"],
    prepare: (script) => printThroughBuffer(script, methods),
    emit: (script, ledger) => new CogPrinter(script, game, ledger).print(),
  };
}

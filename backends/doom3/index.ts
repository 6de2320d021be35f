import { GAME_FACTS, gameNamed } from "../../src/engines/doom3/games.js";
import { DOOM3_UNITS } from "../../src/engines/doom3/units.js";
import { yieldStuckLoops } from "../../src/port/passes/yield-stuck-loops.js";
import { FLOAT_ONLY_OPERATORS } from "../../src/port/recipes/fallbacks.js";
import { RecipeTable } from "../../src/port/recipes/table.js";
import type { Script } from "../../src/port/script.js";
import type { Target } from "../../src/port/target.js";
import { LEVEL_EVENTS, wiredToLevel } from "./events.js";
import recipes from "./methods/recipes.generated.js";
import { noteLateJoins, splittingLongLines, withoutIdleSpeakers } from "./prepare.js";
import { Doom3Printer } from "./printer.js";
import { sortOf, withoutUnanswered } from "./sorts.js";

export function doom3Target(dialect: string | undefined): Target {
  const game = gameNamed(dialect) ?? "d3";
  const methods = RecipeTable.of(recipes, game);
  const target: Target = {
    title: GAME_FACTS[game].title,
    dialect: game,
    units: DOOM3_UNITS,
    features: {
      threads: true,
      functions: true,
      arrays: false,
      shortCircuit: false,
      breaks: true,
      goto: false,
      integers: false,
    },
    roomForOtherFiles: 100_000,
    methods: [methods, FLOAT_ONLY_OPERATORS],
    events: { message: "", ...LEVEL_EVENTS },
    sortOf,
    // The game reads a sound's name as a word of its declarations, which a sign would end.
    assetName: (name, kind) => (kind === "sound" ? name.replace(/[^\w./\\]+/g, "_") : name),
    prepare(script, ledger): Script {
      noteLateJoins(script, ledger);
      const wired = yieldStuckLoops(withoutUnanswered(wiredToLevel(script, target, ledger), ledger), ledger);
      return withoutIdleSpeakers(splittingLongLines(wired), methods);
    },
    emit: (script, ledger) => new Doom3Printer(script, game).print(ledger),
  };
  return target;
}

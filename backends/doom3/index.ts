import { GAME_FACTS, gameNamed } from "../../src/engines/doom3/games.js";
import { DOOM3_UNITS } from "../../src/engines/doom3/units.js";
import { yieldForRemovals, yieldStuckLoops } from "../../src/port/passes/yield-stuck-loops.js";
import type { AssetKind } from "../../src/port/quantities.js";
import { FLOAT_ONLY_OPERATORS } from "../../src/port/recipes/fallbacks.js";
import { RecipeTable } from "../../src/port/recipes/table.js";
import type { Script } from "../../src/port/script.js";
import type { Target } from "../../src/port/target.js";
import { LEVEL_EVENTS, PLAYERS_EVENTS, wiredToLevel } from "./events.js";
import { mostTextsIn } from "./limits.js";
import recipes from "./methods/recipes.generated.js";
import { noteLateJoins, splittingLongLines, withoutIdleSpeakers } from "./prepare.js";
import { Doom3Printer } from "./printer.js";
import { sortOf, withoutUnanswered } from "./sorts.js";

/** The game drops what follows the last dot of a declaration's name, and reads that of a sound as one word. */
function assetName(name: string, kind: AssetKind): string {
  if (kind === "template") return name.replace(/\.tik$/i, "");
  if (kind !== "sound" && kind !== "material") return name;
  const path = name.replace(/\.(?!(?:wav|ogg|mp3|mat|tga|jpg|dds)$)/gi, "/");
  return kind === "sound" ? path.replace(/[^\w./\\]+|^(?=\d)/g, "_") : path;
}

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
    mostTexts: mostTextsIn(game),
    methods: [methods, FLOAT_ONLY_OPERATORS],
    events: { message: "", ...LEVEL_EVENTS },
    playersEvents: PLAYERS_EVENTS,
    sortOf,
    assetName,
    prepare(script, ledger): Script {
      noteLateJoins(script, ledger);
      const wired = yieldStuckLoops(withoutUnanswered(wiredToLevel(script, target, ledger), ledger), ledger);
      return withoutIdleSpeakers(splittingLongLines(yieldForRemovals(wired, ledger)), methods);
    },
    emit: (script, ledger) => new Doom3Printer(script, game, methods).print(ledger),
  };
  return target;
}

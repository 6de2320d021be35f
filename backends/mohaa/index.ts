import { GAME_TITLES, gameNamed } from "../../src/engines/mohaa/games.js";
import { MOHAA_UNITS } from "../../src/engines/mohaa/units.js";
import { RecipeTable } from "../../src/port/recipes/table.js";
import type { Target } from "../../src/port/target.js";
import recipes from "./methods/recipes.generated.js";
import { withoutUnheardArrivals } from "./moves.js";
import { prepare } from "./prepare.js";
import { MohaaPrinter } from "./printer.js";
import { sortOf } from "./sorts.js";

export function mohaaTarget(dialect: string | undefined): Target {
  const game = gameNamed(dialect) ?? "aa";
  const methods = RecipeTable.of(recipes, game);
  return {
    title: GAME_TITLES[game],
    dialect: game,
    units: MOHAA_UNITS,
    features: {
      threads: true,
      functions: true,
      arrays: true,
      shortCircuit: true,
      breaks: true,
      goto: true,
      integers: true,
    },
    methods: [methods],
    events: {
      message: "",
      use: "",
      trigger: "",
      arrived: "",
      blocked: "",
      touch: "a solid entity tells of it in each frame that it is pushed against",
      enter: "it counts as soon as the visitor touches the zone's box",
      exit: "it counts when the visitor has wholly left the zone's box",
      cross: "it counts as soon as the visitor touches the opening",
      taken: "it counts when a player touches it, and he gets no item",
    },
    playersEvents: { killed: "", damaged: "" },
    sortOf,
    assetName: (name, kind) => (kind === "model" ? `${name.replace(/\.(tik|3do|lwo|ase|md5mesh)$/i, "")}.tik` : name),
    prepares: ["traceEntity"],
    prepare: (script, ledger) => prepare(script, methods, ledger),
    emit: (script, ledger) => new MohaaPrinter(withoutUnheardArrivals(script), ledger, methods).print(),
  };
}

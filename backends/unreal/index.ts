import { generationOf, type Dialect } from "../../src/engines/unreal/dialects.js";
import { UNREAL_UNITS } from "../../src/engines/unreal/units.js";
import { DOOR_CONCEPTS } from "../../src/port/passes/doors-in-code.js";
import { RecipeTable } from "../../src/port/recipes/table.js";
import type { Target } from "../../src/port/target.js";
import recipes from "./methods/recipes.generated.js";
import { UnrealPrinter } from "./printer.js";
import soleThread from "./sole-thread/recipes.generated.js";
import { sortOf } from "./sorts.js";
import { eventsOf } from "./wiring.js";

const TITLES: Readonly<Record<Dialect, string>> = { ue1: "Unreal Tournament", ue2: "UT2004", ue3: "the UDK" };

export function unrealTarget(wanted: string | undefined): Target {
  const dialect = generationOf(wanted) ?? "ue2";
  return {
    title: TITLES[dialect],
    dialect,
    units: UNREAL_UNITS,
    features: {
      threads: false,
      waitsOnlyInStates: true,
      functions: true,
      arrays: true,
      shortCircuit: true,
      breaks: true,
      goto: true,
      integers: true,
    },
    methods: [RecipeTable.of(recipes, dialect)],
    soleThread: RecipeTable.of(soleThread),
    events: eventsOf(dialect),
    // Only UT2004's rooms have movers, doors and triggers of their own.
    ...(dialect !== "ue2" && { lacksTriggers: true, prepares: ["setEnabled", "trigger", ...DOOR_CONCEPTS] }),
    sortOf: dialect === "ue2" ? sortOf : (): string => "unknown",
    emit: (script) => new UnrealPrinter(script, dialect).print(),
  };
}

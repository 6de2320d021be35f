import { RecipeTable } from "../recipes/table.js";
import recipes from "../recipes/thread-pool/recipes.generated.js";
import type { Features } from "../target.js";

/** The bookkeeping of threads in a target that has only alarms. */
export interface ThreadPool {
  /** How many threads can wait at once. Alarms 1 to this wake them, and those above are the script's own. */
  readonly slots: number;
  readonly table: RecipeTable;
}

/** A target without functions keeps every local in scarce globals, so it gets few threads. */
export function threadPoolFor({ functions }: Features): ThreadPool {
  const table = RecipeTable.of(recipes, functions ? "many" : "few");
  return { slots: Number(table.definition("Constant", "slots")), table };
}

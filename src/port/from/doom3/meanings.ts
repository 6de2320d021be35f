import { RecipeTable } from "../../recipes/table.js";
import language from "./language/recipes.generated.js";
import world from "./world/recipes.generated.js";

/** What Doom 3's events mean. The rule of an entity's event takes that entity first. */
export const DOOM3_MEANINGS = RecipeTable.of(world);

/** What the events and operators that Doom 3's runtime supplies mean, for a port. */
export function doom3Language(dialect: string): RecipeTable {
  return RecipeTable.of(language, dialect);
}

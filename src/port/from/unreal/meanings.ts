import type { Dialect } from "../../../engines/unreal/dialects.js";
import { RecipeTable } from "../../recipes/table.js";
import language from "./language/recipes.generated.js";
import world from "./world/recipes.generated.js";

/** What the stock classes' fields and functions mean. A function's first argument is the actor that it is called on. */
export const UNREAL_MEANINGS = RecipeTable.of(world);

/** What the natives that the runtime supplies mean, and the objects round an actor, for a port. */
export function unrealLanguage(dialect: Dialect): RecipeTable {
  return RecipeTable.of(language, dialect);
}

/** The rule for reading or writing a field that a stock class declares. */
export function fieldRule(access: "get" | "set", className: string, field: string): string {
  return `${access}_${className}_${field}`;
}

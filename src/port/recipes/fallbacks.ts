import fallbacks from "./fallbacks/recipes.generated.js";
import floatOnly from "./float-only/recipes.generated.js";
import { RecipeTable } from "./table.js";

/** Concepts in terms of other concepts, for a target that has no way of its own. */
export const FALLBACKS = RecipeTable.of(fallbacks);

/** Operators on ints, for a target whose numbers are all floats. */
export const FLOAT_ONLY_OPERATORS = RecipeTable.of(floatOnly);

import type { EventName } from "../../concept-table.js";
import { RecipeTable } from "../../recipes/table.js";
import inCode from "./in-code/recipes.generated.js";
import language from "./language/recipes.generated.js";
import world from "./world/recipes.generated.js";

/** What COG's world verbs mean. */
export const COG_MEANINGS = RecipeTable.of(world);

/** What the verbs and operators that COG's runtime supplies mean, for a port. */
export const COG_LANGUAGE = RecipeTable.of(language);

/** How a port does, with keys and threads, the verbs that the simulated engine carries out itself. */
export const COG_IN_CODE = RecipeTable.of(inCode);

/** The message that each event sends. */
export const COG_EVENTS: Partial<Record<EventName, string>> = {
  use: "activated",
  release: "deactivated",
  touch: "touched",
  enter: "entered",
  exit: "exited",
  cross: "crossed",
  damaged: "damaged",
  killed: "killed",
  arrived: "arrived",
  blocked: "blocked",
  spawned: "created",
  removed: "removed",
  sighted: "sighted",
  taken: "taken",
};

/** The game leaves out the link's id when it is a thing that has been damaged. */
export function linkIdSent(message: string, isFromThing: boolean, linkId: number): number {
  return message === "damaged" && isFromThing ? 0 : linkId;
}

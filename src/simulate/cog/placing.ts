import { scriptKey } from "../../levels/cog/index.js";
import { baseName } from "../../source/paths.js";
import type { RunContext } from "../launcher.js";
import type { Placement } from "../scenario/placement.js";

const MOST_LISTED = 8;

/** One of the game's cogs. */
export interface Slot {
  /** Absent where the level places a script that was not given. It keeps its number, and does nothing. */
  readonly placement: Placement | undefined;
  /** What the level gives its symbols, by position. */
  readonly words: readonly string[];
}

/** The cogs in the level's order, and then any further placings that the scenario asks for. */
export function slotsOf({ level, placements, warn }: RunContext): Slot[] {
  const unplaced = (placement: Placement): Slot => ({ placement, words: [] });
  if (level?.language !== "cog") return placements.map(unplaced);
  const keyOf = ({ module }: Placement): string => scriptKey(module.id.path);
  const byKey = new Map(placements.toReversed().map((placement) => [keyOf(placement), placement]));
  const slots = level.scripts.map(({ path, values }) => ({ placement: byKey.get(scriptKey(path)), words: values }));
  const missing = [...new Set(level.scripts.flatMap(({ path }) => (byKey.has(scriptKey(path)) ? [] : path)))];
  const firstMissing = level.scripts.find(({ path }) => path === missing[0]);
  const name = baseName(level.path);
  if (slots.every(({ placement }) => !placement))
    warn(
      `${name} does not place this script, so the game would not run it; here it runs with none of the level's values`,
      placements[0]?.module.id.source?.span(0),
    );
  else if (missing.length > 0) {
    const more = missing.length > MOST_LISTED ? ` and ${missing.length - MOST_LISTED} more` : "";
    warn(
      `${name} also places ${missing.slice(0, MOST_LISTED).join(", ")}${more}; what was not given does not run`,
      firstMissing?.span,
    );
  }
  return [...slots, ...placements.filter((own) => !slots.some(({ placement }) => placement === own)).map(unplaced)];
}

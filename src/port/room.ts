import { add, ORIGIN } from "../levels/geometry.js";
import type { Level, LevelEntity } from "../levels/level.js";
import { boundsOf, boxAround, shifted, type Box } from "../levels/solids.js";

/** An entity of a port's level. Its `name` is the one that it has when the level is read back. */
export interface RoomEntity extends LevelEntity {
  /** The name of the original's entity that it stands for. Of several, the first is that entity's body. */
  readonly standsFor?: string | undefined;
  /**
   * The scenario's actions on the original that come to this one instead of the body, each with the action that it
   * then is: `{ use: "use" }` for a button in front of a wall.
   */
  readonly takes?: Readonly<Record<string, string>> | undefined;
  /** Of one that only serves a body: the kinds of its effects that are the original's, such as `light`. No other is compared. */
  readonly shows?: readonly string[] | undefined;
  /** The kinds of the original's effects that the port keeps in variables, such as `enabled`. They are not compared. */
  readonly inCode?: readonly string[] | undefined;
  /** What it is for, as a phrase for the report. */
  readonly purpose: string;
}

/** A port's wiring: the one statement from which its level and its report's steps are made. */
export interface Room extends Pick<Level, "definitions" | "scripts" | "gravity"> {
  /** The player comes first. */
  readonly entities: readonly RoomEntity[];
  /** The inside of its walls. */
  readonly bounds: Box;
  /** Its game has one way both to print a line and to show it, so the two are compared as one. */
  readonly printsOnScreen?: boolean;
  /** Solid boxes to stand on, above its floor. */
  readonly floors?: readonly Box[];
  /** The script cares where the player is, so a scenario's `use` must not move him. */
  readonly isUsedFromAfar?: boolean;
}

/** In metres: room for moves whose goals only the script knows. */
const MARGIN = { x: 40, y: 40, z: 20 };

/** A box round the entities and their paths. The lowest of them stands on its floor. */
export function boundsAround(entities: readonly LevelEntity[]): Box {
  const corners = entities.flatMap((entity) =>
    [entity, ...(entity.frames ?? [])].flatMap(({ position }) =>
      Object.values(shifted(entity.box ?? boxAround(ORIGIN, ORIGIN), position)),
    ),
  );
  const { min, max } = boundsOf(corners);
  return { min: { ...add(min, MARGIN, -1), z: min.z }, max: add(max, MARGIN) };
}

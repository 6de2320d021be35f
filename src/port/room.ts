import type { Triple } from "../engines/units.js";
import { add, ORIGIN } from "../levels/geometry.js";
import type { Level, LevelEntity } from "../levels/level.js";
import { boundsOf, boxAround, centreOf, shifted, sizeOf, type Box } from "../levels/solids.js";
import { hasNeighbouringZones } from "./cast.js";
import type { Excuse } from "./excuses.js";
import type { Cast, Role } from "./setting.js";

/** An entity of a port's level. Its `name` is the one that it has when the level is read back. */
export interface RoomEntity extends LevelEntity {
  /** The name of the original's entity that it stands for. Of several, the first is that entity's body. */
  readonly standsFor?: string | undefined;
  /**
   * The scenario's actions on the original that come to this one instead of the body, each with the action that it
   * then is: `{ use: "use" }` for a button in front of a wall.
   */
  readonly takes?: Readonly<Record<string, string>> | undefined;
  /** For its own effects, and for those of the entity that it stands for. */
  readonly excuses?: readonly Excuse[] | undefined;
  /** The port moves it a step in each frame, so it is compared by where and when it comes to rest. */
  readonly isStepped?: boolean | undefined;
  /** What it is for, as a phrase for the report. */
  readonly purpose: string;
}

/** A port's wiring: the one statement from which its level and its report's steps are made. */
export interface Room extends Pick<Level, "definitions" | "scripts" | "gravity"> {
  /** The player comes first. */
  readonly entities: readonly RoomEntity[];
  /** In an engine whose games differ in their levels. */
  readonly dialect?: string;
  /** The inside of its walls. */
  readonly bounds: Box;
  /** Its game has one way both to print a line and to show it, so the original's text counts as printed. */
  readonly printsOnScreen?: boolean;
  /** The templates of what the port spawns only to serve an entity. Their animations are those of what they are bound to. */
  readonly spawnedParts?: readonly string[];
  /** Those that hold for any entity. */
  readonly excuses?: readonly Excuse[];
  /** Solid boxes to stand on, above its floor. */
  readonly floors?: readonly Box[];
  /** The script cares where the player is, so a scenario's `use` must not move him. */
  readonly isUsedFromAfar?: boolean;
}

/** Where a room starts the player, in an engine whose player has this height and stands on his place. */
export function startOf({ fixture: { position }, isCentred }: Role, height: number): Triple {
  return isCentred ? { ...position, z: position.z - height / 2 } : position;
}

/**
 * The box of a trigger that stands for a zone. A trigger notices a player's side and a zone his middle, so he would be
 * in the next one long before he has left this.
 */
export function triggerBoxOf({ fixture: { box, kind, trigger } }: Role, cast: Cast, playerWidth: number): Box {
  const { x, y } = sizeOf(box);
  if (kind !== "zone" || trigger || Math.min(x, y) < 2 * playerWidth || !hasNeighbouringZones(cast)) return box;
  return boxAround(centreOf(box), add(sizeOf(box), { x: playerWidth, y: playerWidth, z: 0 }, -1));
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

/** The names, in the original, of the entities that the port moves a step in each frame. */
export function steppedIn(room: Room | undefined): (string | undefined)[] {
  return (room?.entities ?? []).flatMap(({ isStepped, standsFor }) => (isStepped ? [standsFor] : []));
}

import { FRAME } from "../../engines/mohaa/units.js";
import { ORIGIN } from "../../levels/geometry.js";
import type { Entity } from "../world/entity.js";
import { absolutePose, place } from "../world/motion.js";
import type { World } from "../world/world.js";

/** The short frames of a comparison can end a wait just before a turn that the game would have finished. */
export function settleTurn(world: World, entity: Entity): void {
  const { turn, position } = entity;
  if (turn && !turn.course && turn.end - world.time < FRAME / 10)
    place(world, entity, position, absolutePose(entity, { position: ORIGIN, angles: turn.to }).angles);
}

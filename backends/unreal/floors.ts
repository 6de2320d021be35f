import { UNREAL_UNITS } from "../../src/engines/unreal/units.js";
import type { Triple } from "../../src/engines/units.js";
import { add, scale, tripleOf } from "../../src/levels/geometry.js";
import { centreOf, shifted, type Box } from "../../src/levels/solids.js";
import { boundsAround, type RoomEntity } from "../../src/port/room.js";

export const UNIT = UNREAL_UNITS.metresPerUnit;
/** From a pawn's place, which is its middle, to the floor, with a little to spare. */
const LEGS = 46 * UNIT;
/** What is no higher than this above the floor, a player reaches from there. */
const REACH = 88 * UNIT;
/** In metres. */
const SHOT_RANGE = { x: 70, y: 70, z: 0 };

function slabUnder(place: Triple): Box {
  const corner = (...units: number[]): Triple => add(scale(tripleOf(units), UNIT), { x: 0, y: 0, z: -LEGS });
  return shifted({ min: corner(-32, -32, -8), max: corner(32, 32, 0) }, place);
}

/** Where a pawn has to be able to stand for the entity's sake, if that is out of the floor's reach. */
function standFor({ kind, keys, position, box, takes }: RoomEntity, floor: number): Triple[] {
  if (kind === "player" || kind === "character") return position.z - LEGS > floor + UNIT ? [position] : [];
  if (kind === "zone" && box)
    return position.z + box.min.z > floor + REACH ? [add(position, { ...centreOf(box), z: box.min.z + LEGS })] : [];
  if (!takes?.use) return [];
  const [radius = 0, height = 0] = ["CollisionRadius", "CollisionHeight"].map((key) => Number(keys.get(key)) * UNIT);
  return position.z - height > floor + REACH ? [add(position, { x: -radius, y: 0, z: 0 })] : [];
}

/** The walls and floors. Other engines put a pawn's feet at a place, so the floor is lower than any by half a pawn. */
export function shellOf(entities: readonly RoomEntity[], hasShots: boolean): { bounds: Box; floors: Box[] } {
  const range = scale(SHOT_RANGE, Number(hasShots));
  const { min, max } = boundsAround(entities);
  const floor = Math.min(min.z, ...entities.map(({ position }) => position.z - LEGS));
  return {
    bounds: { min: { ...add(min, range, -1), z: floor }, max: add(max, range) },
    floors: entities.flatMap((entity) => standFor(entity, floor)).map(slabUnder),
  };
}

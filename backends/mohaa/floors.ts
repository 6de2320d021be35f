import { add, scale, tripleOf } from "../../src/levels/geometry.js";
import { boundsOf, centreOf, overlap, shifted, sizeOf, type Box } from "../../src/levels/solids.js";
import type { Triple } from "../../src/engines/units.js";
import type { RoomEntity } from "../../src/port/room.js";
import type { Cast } from "../../src/port/setting.js";
import { UNIT } from "./parts.js";

function inMetres(x: number, y: number, z: number): Triple {
  return scale(tripleOf([x, y, z]), UNIT);
}

export const PLAYER_BOX: Box = { min: inMetres(-15, -15, 0), max: inMetres(15, 15, 94) };
/** How far above his feet a player can press something. */
const REACH = 100 * UNIT;
const SIDES = [inMetres(-1, 0, 0), inMetres(1, 0, 0), inMetres(0, -1, 0), inMetres(0, 1, 0)];

function slab(top: Triple, halfWidth: number, depth = 8): Box {
  return shifted({ min: inMetres(-halfWidth, -halfWidth, -depth), max: inMetres(halfWidth, halfWidth, 0) }, top);
}

function placedBox({ box, position }: Pick<RoomEntity, "box" | "position">): Box {
  return box ? shifted(box, position) : { min: position, max: position };
}

/** A place to stand on beside a button, on a side where it is in nothing's way. */
function ledgeBeside(button: Box, paths: readonly Box[]): Box | undefined {
  const [middle, size] = [centreOf(button), sizeOf(button)];
  const ledges = SIDES.map((side) => {
    const way = (side.x === 0 ? size.y : size.x) / 2 / UNIT + 44;
    return slab(add(add(middle, side, way), inMetres(0, 0, -64)), 32);
  });
  const isFree = ({ min, max }: Box): boolean =>
    !paths.some((path) => overlap(path, { min, max: add(max, PLAYER_BOX.max) }));
  return ledges.find(isFree) ?? ledges[0];
}

/** Something to stand on for each character, in each zone and by each button that is off the room's floor. */
export function floorsFor(entities: readonly RoomEntity[], { min }: Box, { roles }: Cast): Box[] {
  const fixtures = [...roles.keys()];
  const paths = fixtures
    .filter(({ kind }) => kind !== "zone" && kind !== "marker")
    .map(({ box, position, frames }) =>
      boundsOf([{ position }, ...frames].flatMap((pose) => Object.values(shifted(box, pose.position)))),
    );
  const isAloft = (height: number): boolean => height > min.z + UNIT;
  return entities.flatMap((entity): Box | Box[] => {
    const { kind, className, position, standsFor } = entity;
    const box = placedBox(entity);
    if (kind === "player" || kind === "character") return isAloft(position.z) ? slab(position, 20) : [];
    if (className === "trigger_use") return box.min.z > min.z + REACH ? (ledgeBeside(box, paths) ?? []) : [];
    const fixture = fixtures.find(({ name }) => name === standsFor);
    if (className !== "trigger_multiple" || !fixture || fixture.kind !== "zone") return [];
    // A scenario's zone has no floor of its own, and its visitor is taken to be in its middle.
    const top = Math.max(box.min.z, fixture.className ? -Infinity : centreOf(box).z - PLAYER_BOX.max.z / 2);
    return isAloft(top) ? slab({ ...centreOf(box), z: top }, 20, 8 + (top - box.min.z) / UNIT) : [];
  });
}

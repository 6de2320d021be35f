import { noticesTouch } from "../../src/levels/doom3/behaviour.js";
import { add, length } from "../../src/levels/geometry.js";
import type { Definition } from "../../src/levels/level.js";
import { vectorKey } from "../../src/levels/map-syntax.js";
import { boxAround, centreOf, shifted, type Box } from "../../src/levels/solids.js";
import type { RoomEntity } from "../../src/port/room.js";
import { INCH } from "./bodies.js";

const HALF_PLAYER = 37 * INCH;
const SAFE_DROP = 64 * INCH;
const PAD = { x: 64 * INCH, y: 64 * INCH, z: 0 };
/** In metres. A larger room takes `dmap` minutes. */
const LONGEST_SHOT = 60;

/** Leaves room for the port's shots to fly out their time. */
export function widenedForShots({ min, max }: Box, definitions: Iterable<Definition>): Box {
  const ranges = [...definitions].map(
    ({ keys }) => length(vectorKey(keys.get("velocity"))) * INCH * Number(keys.get("fuse") ?? 0),
  );
  const range = Math.min(LONGEST_SHOT, Math.max(0, ...ranges));
  return { min: add(min, { x: range, y: range, z: 0 }, -1), max: add(max, { x: range, y: range, z: 0 }) };
}

/** Something to stand on where the player starts, and in each zone. A scenario puts him in the middle of a tall one. */
export function floorsFor([player, ...others]: readonly RoomEntity[], bounds: Box): Box[] {
  if (!player) return [];
  const inZones = others.flatMap(({ kind, keys, box, position }): Box[] => {
    if (kind !== "zone" || !box || !noticesTouch(keys, true) || keys.has("bind")) return [];
    const zone = shifted(box, position);
    const middle = { ...centreOf(zone), z: centreOf(zone).z - HALF_PLAYER };
    const height = Math.max(zone.min.z, Math.min(player.position.z, middle.z));
    return [
      { ...zone, max: { ...zone.max, z: height } },
      ...(middle.z - height > SAFE_DROP ? [boxAround(middle, PAD)] : []),
    ];
  });
  return [boxAround(player.position, PAD), ...inZones]
    .filter(({ max }) => max.z > bounds.min.z + 2 * INCH)
    .map(({ min, max }) => ({ min: { ...min, z: max.z - 2 * INCH }, max }));
}

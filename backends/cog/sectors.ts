import type { Triple } from "../../src/engines/units.js";
import { holds, without } from "../../src/levels/cog/cells.js";
import { add, ORIGIN, subtract } from "../../src/levels/geometry.js";
import { boundsOf, shifted, sizeOf, type Box } from "../../src/levels/solids.js";
import type { Ledger } from "../../src/port/ledger.js";
import { boundsAround } from "../../src/port/room.js";
import type { Cast, Role } from "../../src/port/setting.js";
import { isSector } from "./sorts.js";

// All in metres.

/** How far above his floor a walker's place is. */
export const WALKER_HEIGHT = 1.2;
/** A zone of the other engines notices a player's side, and a sector only his middle. */
const SHOULDER = 0.35;
/** A zone that begins no higher above the room's floor reaches down to it. */
const STEP = 1.5;
const LEDGE = 2;
/** More room, for shots to fly in. */
const RANGE = { x: 60, y: 60, z: 0 };

export interface Sector {
  readonly box: Box;
  readonly hasFloor: boolean;
  /** Several, where one zone lies inside another. None for the ledge that the player starts on. */
  readonly roles: Role[];
}

function inCentimetres({ min, max }: Box): Box {
  const rounded = ({ x, y, z }: Triple): Triple => ({
    x: Math.round(x * 100) / 100,
    y: Math.round(y * 100) / 100,
    z: Math.round(z * 100) / 100,
  });
  return { min: rounded(min), max: rounded(max) };
}

function volumeOf(box: Box): number {
  const { x, y, z } = sizeOf(box);
  return x * y * z;
}

/** The room's inside, and a sector for each zone. Sectors cannot overlap, so the smaller zone keeps its shape. */
export function sectorsOf({ roles, setting }: Cast, ledger: Ledger): { bounds: Box; sectors: Sector[] } {
  const start = setting.player.position;
  const all = [...roles.values()];
  const places = all.flatMap(({ fixture, path = [] }) => [
    fixture.position,
    ...path.map(({ position }) => position).filter((position) => position !== ORIGIN),
  ]);
  const lowest = boundsOf(places).min.z;
  const ground = start.z - WALKER_HEIGHT;
  const floor = lowest > ground + 0.05 ? ground : lowest - WALKER_HEIGHT;
  const around = boundsAround(
    all.map(({ fixture, path }) => ({
      ...fixture,
      number: 0,
      frames: path?.filter(({ position }) => position !== ORIGIN),
    })),
  );
  const range = all.some(({ uses }) => uses.has("fire")) ? RANGE : ORIGIN;
  const bounds = inCentimetres({ min: { ...subtract(around.min, range), z: floor }, max: add(around.max, range) });

  const boxOf = ({ fixture }: Role): Box => {
    const { min, max } = shifted(fixture.box, fixture.position);
    const [low, side] = [min.z - WALKER_HEIGHT, { x: SHOULDER, y: SHOULDER, z: 0 }];
    const bottom = low < floor + STEP ? floor : low;
    const top = Math.max(max.z, bottom + 2 * WALKER_HEIGHT);
    return inCentimetres({ min: { ...subtract(min, side), z: bottom }, max: { ...add(max, side), z: top } });
  };
  const sectors: Sector[] = [];
  const largestFree = (box: Box): Box | undefined =>
    sectors
      .reduce((free, taken) => free.flatMap((piece) => without(piece, taken.box)), [box])
      .sort((a, b) => volumeOf(b) - volumeOf(a))[0];
  for (const role of all.filter(isSector).sort((a, b) => volumeOf(boxOf(a)) - volumeOf(boxOf(b)))) {
    const whole = boxOf(role);
    const box = largestFree(whole);
    const host = sectors.find((sector) => without(whole, sector.box)[0] !== whole);
    if (host)
      ledger.carry(role.span, "level", role.fixture.name, [
        "it overlaps another zone, so its sector is only a part of it",
      ]);
    if (box) sectors.push({ box, hasFloor: box.min.z > bounds.min.z, roles: [role] });
    else host?.roles.push(role);
  }
  const ledge = inCentimetres({
    min: { x: start.x - LEDGE, y: start.y - LEDGE, z: ground },
    max: add(start, { x: LEDGE, y: LEDGE, z: LEDGE }),
  });
  const free = sectors.reduce((rest, taken) => rest.flatMap((piece) => without(piece, taken.box)), [ledge]);
  const box = floor < ground ? free.find((piece) => holds(piece, start)) : undefined;
  return { bounds, sectors: [...sectors, ...(box ? [{ box, hasFloor: true, roles: [] }] : [])] };
}

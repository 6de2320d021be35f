import type { Triple } from "../../engines/units.js";
import { add, dot, length, ORIGIN, rotated, subtract, unrotated } from "../../levels/geometry.js";
import {
  boundsOf,
  boxAround,
  boxHull,
  hitHull,
  hullHolds,
  overlap,
  shifted,
  type Box,
  type Hull,
} from "../../levels/solids.js";
import type { Entity } from "../world/entity.js";
import type { TraceResult } from "../world/stage.js";
import { UNIT, type Scene } from "./scene.js";

/** A trace stops this far short of what it hits. */
const GAP = UNIT / 8;
/** What only rests on a surface is outside it. */
const SKIN = UNIT / 100;

export const POINT: Box = { min: ORIGIN, max: ORIGIN };

/** Whether something that is solid is in the way. */
export type Filter = (entity: Entity) => boolean;

/** Measured from the entity's position. */
export function boxOf(entity: Entity): Box {
  return shifted(entity.bounds, subtract(ORIGIN, entity.position));
}

export function grown({ min, max }: Box, margin: Triple | number): Box {
  const by = typeof margin === "number" ? { x: margin, y: margin, z: margin } : margin;
  return { min: subtract(min, by), max: add(max, by) };
}

/** The places at which a box would meet the hull. */
function widened({ planes, bounds }: Hull, { min, max }: Box): Hull {
  const reach = ({ x, y, z }: Triple): number =>
    -dot({ x, y, z }, { x: x < 0 ? max.x : min.x, y: y < 0 ? max.y : min.y, z: z < 0 ? max.z : min.z });
  return {
    planes: [...planes, ...boxHull(bounds).planes].map(({ normal, distance }) => ({
      normal,
      distance: distance + reach(normal) - SKIN,
    })),
    bounds: { min: subtract(bounds.min, max), max: subtract(bounds.max, min) },
  };
}

interface Obstacle {
  readonly hull: Hull;
  readonly entity: Entity | undefined;
  /** The hull is measured from here. */
  readonly position: Triple;
  readonly angles: Triple;
}

function obstaclesNear({ world, stock }: Scene, path: Box, box: Box, blocks: Filter): Obstacle[] {
  const reach = { min: add(path.min, box.min), max: add(path.max, box.max) };
  const found: Obstacle[] = [];
  for (const { hull } of world.walls)
    if (overlap(hull.bounds, reach))
      found.push({ hull: widened(hull, box), entity: undefined, position: ORIGIN, angles: ORIGIN });
  for (const entity of world.present) {
    if (!entity.solid || !blocks(entity)) continue;
    const { position, offset, size } = entity;
    const angles = stock.get(entity)?.isBrush ? entity.angles : ORIGIN;
    const extent =
      length(angles) > 0 ? grown(boxAround(position, ORIGIN), length(offset) + length(size) / 2) : entity.bounds;
    if (overlap(extent, reach)) found.push({ hull: widened(boxHull(boxOf(entity)), box), entity, position, angles });
  }
  return found;
}

function measuredFrom({ position, angles }: Obstacle, place: Triple): Triple {
  return unrotated(subtract(place, position), angles);
}

/** Moves a box along a line, as the game's traces do. */
export function sweep(scene: Scene, start: Triple, end: Triple, box: Box, blocks: Filter): TraceResult {
  const way = subtract(end, start);
  // A line that only ends within the gap is stopped too.
  const stretch = 1 + (2 * GAP) / (length(way) || 1);
  const beyond = add(start, way, stretch);
  let best: TraceResult = { fraction: 1, entity: undefined, position: end, normal: ORIGIN };
  for (const obstacle of obstaclesNear(scene, boundsOf([start, beyond]), box, blocks)) {
    const hit = hitHull(obstacle.hull, measuredFrom(obstacle, start), measuredFrom(obstacle, beyond));
    if (!hit) continue;
    const normal = rotated(hit.normal, obstacle.angles);
    const fraction = Math.max(0, hit.fraction * stretch + (GAP + SKIN) / dot(normal, way));
    if (fraction < best.fraction)
      best = { fraction, normal, entity: obstacle.entity, position: add(start, way, fraction) };
  }
  return best;
}

/** Where the entity itself would get to. */
export function slide(scene: Scene, entity: Entity, start: Triple, end: Triple): TraceResult {
  return sweep(scene, start, end, boxOf(entity), (other) => other !== entity);
}

export function below(place: Triple, units: number): Triple {
  return { ...place, z: place.z - units * UNIT };
}

export function fits(scene: Scene, entity: Entity, place: Triple): boolean {
  const near = obstaclesNear(scene, boxAround(place, ORIGIN), boxOf(entity), (other) => other !== entity);
  return !near.some((obstacle) => hullHolds(obstacle.hull, measuredFrom(obstacle, place)));
}

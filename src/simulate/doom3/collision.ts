import { STOCK_CONSTANTS } from "../../engines/doom3/constants.js";
import type { Triple } from "../../engines/units.js";
import { boxInWorld } from "../../levels/doom3/keys.js";
import { add, dot, length, normalize, ORIGIN, rotated, subtract } from "../../levels/geometry.js";
import {
  boundsOf,
  boxHull,
  hitHull,
  hullHolds,
  overlap,
  shifted,
  type Box,
  type Hit,
  type Hull,
} from "../../levels/solids.js";
import type { Entity } from "../world/entity.js";
import type { TraceResult } from "../world/stage.js";
import type { Body } from "./classes/body.js";
import { INCH, type Scene } from "./scene.js";

const bit = (name: string): number => STOCK_CONSTANTS[`CONTENTS_${name}`] ?? 0;
export const CONTENTS = {
  solid: bit("SOLID"),
  opaque: bit("OPAQUE"),
  body: bit("BODY") | bit("RENDERMODEL"),
  trigger: bit("TRIGGER"),
};

/** Whatever moves stops this far short of what it hits. */
export const CLEARANCE = 0.25 * INCH;
export const POINT: Box = { min: ORIGIN, max: ORIGIN };

export function widened({ min, max }: Box, margin: number): Box {
  const corner = { x: margin, y: margin, z: margin };
  return { min: subtract(min, corner), max: add(max, corner) };
}

/** Along the world's axes. A character's box does not turn with him. */
export function boundsOfBody({ box = POINT, entity }: Body): Box {
  return entity.isCharacter || length(entity.angles) === 0 ? shifted(box, entity.position) : boxInWorld(box, entity);
}

/** The engine keeps each box an inch wider, and measures doors and overlaps by that. */
export function linkedBounds(body: Body): Box {
  return widened(boundsOfBody(body), body.box ? INCH : 0);
}

function hullsOf(body: Body): Hull[] {
  const { box, brushes, entity } = body;
  if (!box) return [];
  if (entity.isCharacter) return [boxHull(boundsOfBody(body))];
  return (brushes.length > 0 ? brushes : [boxHull(box)]).map(({ planes, bounds }) => ({
    bounds: boxInWorld(bounds, entity),
    planes: planes.map((plane) => {
      const normal = rotated(plane.normal, entity.angles);
      return { normal, distance: plane.distance + dot(normal, entity.position) };
    }),
  }));
}

/** The places at which a box meets the hull. */
function grown({ planes, bounds }: Hull, { min, max }: Box): Hull {
  const nearest = ({ x, y, z }: Triple): Triple => ({
    x: (x > 0 ? min : max).x,
    y: (y > 0 ? min : max).y,
    z: (z > 0 ? min : max).z,
  });
  const outer = boxHull({ min: subtract(bounds.min, max), max: subtract(bounds.max, min) });
  const moved = planes.map(({ normal, distance }) => ({ normal, distance: distance - dot(normal, nearest(normal)) }));
  return { planes: [...moved, ...outer.planes], bounds: outer.bounds };
}

/** Whether a box of the world reaches into the body's own shape. */
export function meetsShape(body: Body, box: Box): boolean {
  return hullsOf(body).some((hull) => hullHolds(grown(hull, box), ORIGIN));
}

export interface Sweep {
  readonly start: Triple;
  readonly end: Triple;
  readonly box?: Box | undefined;
  readonly mask: number;
  /** What owns it and what it owns are passed too. To ignore the worldspawn is to ignore the walls. */
  readonly ignored?: Entity | undefined;
}

/** Moves a box along a line until it hits something whose contents are in the mask. A wall gives no entity. */
export function sweep(scene: Scene, { start, end, box = POINT, mask, ignored }: Sweep): TraceResult {
  const way = subtract(end, start);
  const beyond = add(end, normalize(way), CLEARANCE);
  const line = boundsOf([start, beyond]);
  const reach = { min: add(line.min, box.min), max: add(line.max, box.max) };
  let best: TraceResult = { fraction: 1, entity: undefined, position: end, normal: ORIGIN };
  const consider = (hull: Hull, entity: Entity | undefined): void => {
    const hit: Hit | undefined = overlap(hull.bounds, reach) ? hitHull(grown(hull, box), start, beyond) : undefined;
    if (!hit) return;
    const reached = hit.fraction * (1 + CLEARANCE / length(way));
    const fraction = Math.max(0, reached + CLEARANCE / dot(hit.normal, way));
    if (fraction < best.fraction) best = { fraction, entity, normal: hit.normal, position: add(start, way, fraction) };
  };
  if (mask & (CONTENTS.solid | CONTENTS.opaque) && !(ignored && scene.bodyOf(ignored).lineage.includes("idWorldspawn")))
    for (const { hull } of scene.world.walls) consider(hull, undefined);
  for (const entity of scene.world.present) {
    const isPassed = ignored && (entity === ignored || entity.owner === ignored || ignored.owner === entity);
    if (isPassed || !(entity.solid || mask & CONTENTS.trigger)) continue;
    const body = scene.bodyOf(entity);
    const contents = entity.solid ? body.contents : body.reach() ? CONTENTS.trigger : 0;
    if (contents & mask && overlap(boundsOfBody(body), reach)) for (const hull of hullsOf(body)) consider(hull, entity);
  }
  return best;
}

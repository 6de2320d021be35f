import { AXES, type Triple } from "../../engines/units.js";
import { add, dot, normalize, ORIGIN, scale, subtract } from "../../levels/geometry.js";
import { boundsOf, boxAround, boxHull, hitHull, overlap, type Hit } from "../../levels/solids.js";
import type { Entity } from "../world/entity.js";
import type { World } from "../world/world.js";

/** An actor collides as an upright cylinder, a brush as its box, and a volume or a zone by where a centre is. */
export type Shape = "cylinder" | "box" | "region";

export interface Body {
  readonly entity: Entity;
  readonly shape: Shape;
}

/** In metres. What stands on or against something does not overlap it. */
const GAP = 1e-3;

export function overlaps(a: Body, b: Body): boolean {
  if (b.shape === "region") return a.shape !== "region" && b.entity.encloses(a.entity.centre);
  if (a.shape === "region") return overlaps(b, a);
  return isWithin(subtract(a.entity.centre, b.entity.centre), a.entity.size, b, a.shape === "cylinder");
}

function isWithin(apart: Triple, size: Triple, { entity, shape }: Body, isRound: boolean): boolean {
  const reach = scale(add(size, entity.size), 0.5);
  if (AXES.some((axis) => Math.abs(apart[axis]) >= reach[axis] - GAP)) return false;
  return !isRound || shape !== "cylinder" || Math.hypot(apart.x, apart.y) < reach.x - GAP;
}

/** Where something of a size, going along a line, first meets a body. One that starts in it does not. */
export function sweep(start: Triple, end: Triple, size: Triple, { entity, shape }: Body): Hit | undefined {
  const box = boxAround(entity.centre, add(entity.size, size));
  if (!overlap(box, boundsOf([start, end]))) return undefined;
  if (shape !== "cylinder") return hitHull(entity.hull ?? boxHull(box), start, end);
  const [from, way] = [subtract(start, entity.centre), subtract(end, start)];
  const [radius, height] = [(entity.size.x + size.x) / 2, (entity.size.z + size.z) / 2];
  const [flatFrom, flatWay] = [from, way].map((v) => ({ ...v, z: 0 })) as [Triple, Triple];
  const [a, b] = [dot(flatWay, flatWay), dot(flatFrom, flatWay)];
  const side = (-b - Math.sqrt(b * b - a * (dot(flatFrom, flatFrom) - radius ** 2))) / a;
  if (side >= 0 && side <= 1 && Math.abs(from.z + way.z * side) <= height)
    return { fraction: side, normal: normalize(add(flatFrom, flatWay, side)) };
  const lid = (Math.sign(from.z) * height - from.z) / way.z;
  const there = add(flatFrom, flatWay, lid);
  const meetsLid = Math.abs(from.z) >= height && lid >= 0 && lid <= 1 && Math.hypot(there.x, there.y) <= radius;
  return meetsLid && from.z * way.z < 0 ? { fraction: lid, normal: { ...ORIGIN, z: Math.sign(from.z) } } : undefined;
}

/** The first wall on a line. Something with a size stops short of it, but only its centre's line is tried. */
export function sweepWalls(world: World, start: Triple, end: Triple, size = ORIGIN): Hit | undefined {
  const way = subtract(end, start);
  const heading = normalize(way);
  const depthAlong = ({ x, y, z }: Triple): number => (Math.hypot(x, y) * size.x + Math.abs(z) * size.z) / 2;
  const beyond = add(end, heading, depthAlong(heading));
  const wall = world.castOnWalls(start, beyond);
  if (!wall) return undefined;
  const room = dot(subtract(start, add(start, subtract(beyond, start), wall.fraction)), wall.normal);
  const fraction = (room - depthAlong(wall.normal)) / -dot(way, wall.normal);
  return fraction <= 1 ? { fraction: Math.max(0, fraction), normal: wall.normal } : undefined;
}

/** The place of a hit, a little way out of what was hit. */
export function restingPlace(start: Triple, end: Triple, { fraction, normal }: Hit): Triple {
  return add(add(start, subtract(end, start), fraction), normal, GAP / 10);
}

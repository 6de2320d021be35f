import { AXES, type Triple } from "../engines/units.js";
import { add, cross, dot, length, normalize, ORIGIN, scale, subtract, tripleOf } from "./geometry.js";

/** The places with `dot(normal, place) <= distance` are behind it. */
export interface Plane {
  readonly normal: Triple;
  readonly distance: number;
}

export interface Box {
  readonly min: Triple;
  readonly max: Triple;
}

/** What lies behind all its planes: a brush, a sector, or a polygon, which has no depth. */
export interface Hull {
  readonly planes: readonly Plane[];
  readonly bounds: Box;
}

export interface Hit {
  readonly fraction: number;
  readonly normal: Triple;
}

/** In metres. Level editors round their planes and corners. */
const SLACK = 1e-4;

export function centreOf({ min, max }: Box): Triple {
  return scale(add(min, max), 0.5);
}

export function sizeOf({ min, max }: Box): Triple {
  return subtract(max, min);
}

export function boxAround(centre: Triple, size: Triple): Box {
  return { min: add(centre, size, -0.5), max: add(centre, size, 0.5) };
}

export function shifted({ min, max }: Box, offset: Triple): Box {
  return { min: add(min, offset), max: add(max, offset) };
}

export function boundsOf(points: readonly Triple[]): Box {
  const extreme = (pick: (a: number, b: number) => number): Triple =>
    tripleOf(AXES.map((axis) => points.reduce((most, point) => pick(most, point[axis]), points[0]?.[axis] ?? 0)));
  return { min: extreme(Math.min), max: extreme(Math.max) };
}

export function overlap(a: Box, b: Box): boolean {
  return (
    a.min.x <= b.max.x &&
    b.min.x <= a.max.x &&
    a.min.y <= b.max.y &&
    b.min.y <= a.max.y &&
    a.min.z <= b.max.z &&
    b.min.z <= a.max.z
  );
}

export function planeThrough(point: Triple, normal: Triple): Plane {
  return { normal, distance: dot(normal, point) };
}

export function boxHull(bounds: Box): Hull {
  const planes = AXES.flatMap((axis) => [
    planeThrough(bounds.max, { ...ORIGIN, [axis]: 1 }),
    planeThrough(bounds.min, { ...ORIGIN, [axis]: -1 }),
  ]);
  return { planes, bounds };
}

function isBehind(planes: readonly Plane[], point: Triple): boolean {
  return planes.every(({ normal, distance }) => dot(normal, point) <= distance + SLACK);
}

export function hullHolds({ planes, bounds }: Hull, point: Triple): boolean {
  return overlap(bounds, boxAround(point, { x: SLACK, y: SLACK, z: SLACK })) && isBehind(planes, point);
}

/** Undefined if the planes enclose nothing. */
export function brushHull(planes: readonly Plane[]): Hull | undefined {
  const corners: Triple[] = [];
  planes.forEach((a, first) => {
    for (const [second, b] of planes.slice(0, first).entries()) {
      const edge = cross(a.normal, b.normal);
      for (const c of planes.slice(0, second)) {
        const volume = dot(edge, c.normal);
        if (Math.abs(volume) < 1e-6) continue;
        const sum = add(
          add(scale(edge, c.distance), cross(b.normal, c.normal), a.distance),
          cross(c.normal, a.normal),
          b.distance,
        );
        const corner = scale(sum, 1 / volume);
        if (isBehind(planes, corner)) corners.push(corner);
      }
    }
  });
  return corners.length < 4 ? undefined : { planes, bounds: boundsOf(corners) };
}

/** A convex polygon, whose corners may go round either way. */
export function polygonHull(corners: readonly Triple[], normal: Triple): Hull {
  const middle = scale(
    corners.reduce((sum, corner) => add(sum, corner), ORIGIN),
    1 / corners.length,
  );
  const edges = corners.map((corner, index) => {
    const aside = normalize(cross(subtract(corners.at(index - 1) ?? corner, corner), normal));
    return planeThrough(corner, dot(aside, subtract(middle, corner)) > 0 ? scale(aside, -1) : aside);
  });
  return {
    planes: [planeThrough(middle, normal), planeThrough(middle, scale(normal, -1)), ...edges],
    bounds: boundsOf(corners),
  };
}

/** Where a segment first enters a hull. One that starts inside does not hit it. */
export function hitHull({ planes }: Hull, start: Triple, end: Triple): Hit | undefined {
  let [entry, exit]: [Hit | undefined, number] = [undefined, 1];
  for (const { normal, distance } of planes) {
    const [from, to] = [dot(normal, start) - distance, dot(normal, end) - distance];
    if (from > 0 && to > 0) return undefined;
    const fraction = from / (from - to);
    if (from > 0 && fraction > (entry?.fraction ?? -1)) entry = { fraction, normal };
    else if (to > 0) exit = Math.min(exit, fraction);
  }
  return entry && entry.fraction <= exit + 1e-9 ? entry : undefined;
}

export function hitSphere(centre: Triple, radius: number, start: Triple, end: Triple): Hit | undefined {
  const [from, way] = [subtract(start, centre), subtract(end, start)];
  if (length(from) <= radius) return undefined;
  const [a, b] = [dot(way, way), dot(from, way)];
  const fraction = (-b - Math.sqrt(b * b - a * (dot(from, from) - radius ** 2))) / a;
  return fraction >= 0 && fraction <= 1 ? { fraction, normal: normalize(add(from, way, fraction)) } : undefined;
}

/** The six slabs, a metre thick, that close a box in. */
export function wallsAround({ min, max }: Box): Hull[] {
  const thickness = { x: 1, y: 1, z: 1 };
  const outer = { min: add(min, thickness, -1), max: add(max, thickness) };
  return AXES.flatMap((axis) => [
    boxHull({ ...outer, max: { ...outer.max, [axis]: min[axis] } }),
    boxHull({ ...outer, min: { ...outer.min, [axis]: max[axis] } }),
  ]);
}

import type { Triple } from "../../engines/units.js";
import { add, distance, dot, intoFrame, normalize, ORIGIN, rotated, subtract } from "../../levels/geometry.js";
import { boxAround, boxHull, hitHull, hitSphere, type Hit } from "../../levels/solids.js";
import type { Entity } from "../world/entity.js";
import type { Engine } from "./engine.js";
import { is, METRES, numberOf, typeOf, isTangible } from "../../levels/cog/keys.js";
import type { Side } from "./sectors.js";

const BY_ITS_FACES = 3;
/** A little over the square root of 3: the world has no models, so one is taken to be the cube that fits its size. */
const CUBE = 1.74;

export interface ThingHit extends Hit {
  readonly thing: Entity;
}

export function moveSizeOf(thing: Entity): number {
  return numberOf(thing, "movesize") * METRES;
}

/** How far its middle is above the floor that it stands on. */
export function heightOf(thing: Entity): number {
  return numberOf(thing, "height") * METRES || moveSizeOf(thing) + 0.005 * METRES;
}

export function stopsBodies({ surface, beyond }: Side): boolean {
  return beyond ? !is(surface, "passable") : is(surface, "impassable");
}

/** Where a sphere on a line meets a thing. */
export function meet(thing: Entity, start: Triple, end: Triple, radius: number): Hit | undefined {
  const size = thing.radius ?? 0;
  if (numberOf(thing, "collide") !== BY_ITS_FACES) {
    const away = subtract(start, thing.position);
    const isPressing = distance(start, thing.position) <= size + radius && dot(away, subtract(end, start)) < 0;
    return isPressing ? { fraction: 0, normal: normalize(away) } : hitSphere(thing.position, size + radius, start, end);
  }
  const side = 2 * (size / CUBE + radius);
  const inside = (position: Triple): Triple => intoFrame({ position, angles: ORIGIN }, thing).position;
  const hit = hitHull(boxHull(boxAround(ORIGIN, { x: side, y: side, z: side })), inside(start), inside(end));
  return hit && { ...hit, normal: rotated(hit.normal, thing.angles) };
}

/** The things on a sphere's way, nearest first. */
export function thingsOnWay(
  { typed }: Engine,
  start: Triple,
  end: Triple,
  radius: number,
  counts: (thing: Entity) => boolean,
): ThingHit[] {
  const hits: ThingHit[] = [];
  const reach = distance(start, end) + 2 * radius;
  for (const thing of typed) {
    const { x, y } = thing.position;
    const near = reach + (thing.radius ?? 0);
    if (Math.abs(x - start.x) > near || Math.abs(y - start.y) > near || !isTangible(thing) || !counts(thing)) continue;
    const hit = meet(thing, start, end, radius);
    if (hit) hits.push({ ...hit, thing });
  }
  return hits.sort((a, b) => a.fraction - b.fraction);
}

/** Whether a wall, or an adjoin that is not drawn through, is between two things. */
export function isWalledOff({ sectors }: Engine, viewer: Entity, target: Entity): boolean {
  const sector = sectors.of(viewer);
  const hides = (side: Side): boolean => (side.beyond ? !is(side.surface, "seeThrough") : stopsBodies(side));
  return sector !== undefined && sectors.follow(sector, viewer.position, target.position, 0, hides).wall !== undefined;
}

/** Of things, only those of the type `cog` hide another. */
export function hasLineOfSight(engine: Engine, viewer: Entity, target: Entity): boolean {
  if (isWalledOff(engine, viewer, target)) return false;
  const [first] = thingsOnWay(
    engine,
    viewer.position,
    target.position,
    0,
    (thing) => thing !== viewer && typeOf(thing) === "cog",
  );
  return !first || first.thing === target;
}

export function pointOn(start: Triple, end: Triple, { fraction }: Hit): Triple {
  return add(start, subtract(end, start), fraction);
}

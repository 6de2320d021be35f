import type { Triple } from "../../engines/units.js";
import { add, distance, dot, length, ORIGIN, scale, subtract, type Pose } from "../../levels/geometry.js";
import type { Hit } from "../../levels/solids.js";
import type { Entity } from "../world/entity.js";
import { place } from "../world/motion.js";
import { attachToSurface, attachToThing, detach } from "./attachment.js";
import type { Engine } from "./engine.js";
import {
  bitsOf,
  hasPhysics,
  is,
  isLiving,
  mark,
  METRES,
  numberOf,
  setNumber,
  typeOf,
  type ThingType,
  isTangible,
} from "../../levels/cog/keys.js";
import { DAMAGE, damage, destroy, explode } from "./life.js";
import { moveSizeOf, pointOn, stopsBodies, thingsOnWay } from "./obstacles.js";
import type { Side, SideHit } from "./sectors.js";

/** An item or a surface tells of a touch at most this often, in milliseconds. */
const TOUCH_PAUSE = 500;
const MOST_SLIDES = 4;
/** In units a second. */
const SAFE_SPEED = 2.5;

/** The types that meet. Any other pair passes through each other. */
const MEETINGS: Partial<Record<ThingType, readonly ThingType[]>> = {
  actor: ["actor", "player", "cog"],
  player: ["player", "cog", "item"],
  debris: ["actor", "player", "debris"],
  weapon: ["actor", "player", "debris", "cog"],
};

export function canMeet(a: Entity, b: Entity): boolean {
  const isListed = (one: Entity, other: Entity): boolean => MEETINGS[typeOf(one)]?.includes(typeOf(other)) ?? false;
  const spares = (shot: Entity, other: Entity): boolean =>
    typeOf(shot) === "weapon" && is(shot, "sparesShooter") && !!shot.owner && [other, other.owner].includes(shot.owner);
  if (a === b || a.parent === b || b.parent === a || is(a, "dead") || is(b, "dead")) return false;
  return (isListed(a, b) || isListed(b, a)) && !spares(a, b) && !spares(b, a);
}

export function applyForce(engine: Engine, thing: Entity, force: Triple): void {
  const mass = numberOf(thing, "mass");
  if (!hasPhysics(thing) || mass <= 0) return;
  if (force.z / mass > 0.5 * METRES) detach(engine, thing);
  thing.velocity = add(thing.velocity, force, 1 / mass);
  mark(thing, "pushed");
}

/** Tells of a touch, unless the last was a moment ago. */
export function touchSeldom(engine: Engine, touched: Entity, by: Entity): void {
  if (engine.now < numberOf(touched, "nexttouch")) return;
  setNumber(touched, "nexttouch", engine.now + TOUCH_PAUSE);
  engine.mail.send(touched, "touched", by);
}

export function touchEachOther({ mail }: Engine, mover: Entity, other: Entity): void {
  mail.send(mover, "touched", other);
  mail.send(other, "touched", mover);
}

export function hurtByImpact(engine: Engine, thing: Entity, speed: number): void {
  const amount = 45 * Math.max(0, speed / METRES - SAFE_SPEED) ** 2;
  if (amount > 1) engine.world.land(() => damage(engine, thing, thing, amount, DAMAGE.falling));
}

function rebound(engine: Engine, thing: Entity, { normal }: Hit): void {
  const speed = -dot(thing.velocity, normal);
  if (speed <= 0) return;
  thing.velocity = add(thing.velocity, normal, speed * (is(thing, "bounces") ? 1.9 : 1));
  hurtByImpact(engine, thing, speed);
}

/** Two loose things share the blow by their masses. */
function bump(engine: Engine, mover: Entity, other: Entity, hit: Hit): void {
  touchEachOther(engine, mover, other);
  const [own, its] = [numberOf(mover, "mass"), hasPhysics(other) ? numberOf(other, "mass") : 0];
  const closing = dot(subtract(other.velocity, mover.velocity), hit.normal);
  if (own > 0 && its > 0 && closing > 0) {
    const softness = (is(mover, "bounces") ? 1 : 0.5) * (is(other, "bounces") ? 1 : 0.5);
    const force = scale(hit.normal, (closing * softness * 2 * own * its) / (own + its));
    applyForce(engine, mover, force);
    applyForce(engine, other, scale(force, -1));
  }
  rebound(engine, mover, hit);
}

/** False if the weapon flies on through it. */
function strike(engine: Engine, weapon: Entity, victim: Entity, hit: Hit): boolean {
  const [amount, isFlesh] = [numberOf(weapon, "damage"), isLiving(victim)];
  const [bursts, sticks] = isFlesh
    ? [is(weapon, "burstsOnThing"), is(weapon, "sticksToThing")]
    : [is(weapon, "burstsOnSurface"), is(weapon, "sticksToWall")];
  if (isFlesh && amount === 0 && !bursts && !sticks) return false;
  if (isFlesh) bump(engine, weapon, victim, hit);
  damage(engine, victim, weapon, amount, bitsOf(weapon, "damageclass"));
  if (bursts) explode(engine, weapon, isFlesh && !is(victim, "droid") ? "fleshhit" : "explode");
  else if (sticks) {
    weapon.velocity = ORIGIN;
    attachToThing(engine, weapon, victim);
    mark(weapon, "held");
  } else if (!isFlesh) bump(engine, weapon, victim, hit);
  return true;
}

/** False if the mover goes on through it. */
function hitThing(engine: Engine, mover: Entity, other: Entity, hit: Hit): boolean {
  const [item, weapon] = ["item", "weapon"].map((type) => [mover, other].find((thing) => typeOf(thing) === type));
  if (item) touchSeldom(engine, item, item === mover ? other : mover);
  else if (weapon) return strike(engine, weapon, weapon === mover ? other : mover, hit);
  else bump(engine, mover, other, hit);
  return !item;
}

function hitWall(engine: Engine, thing: Entity, hit: SideHit): void {
  const { surface } = hit.side;
  const isWeapon = typeOf(thing) === "weapon";
  if (isWeapon && is(surface, "sky")) return destroy(engine, thing);
  if (isWeapon && numberOf(thing, "damage") !== 0)
    engine.mail.send(surface, "damaged", thing, numberOf(thing, "damage"), bitsOf(thing, "damageclass"));
  if (isWeapon && is(thing, "burstsOnSurface")) return explode(engine, thing, "explode");
  rebound(engine, thing, hit);
  touchSeldom(engine, surface, thing);
  if (!isWeapon || !is(thing, "sticksToWall")) return;
  thing.velocity = ORIGIN;
  attachToSurface(engine, thing, surface);
}

/** Takes a thing's sector through some adjoins. One that `crossed` puts elsewhere is still in the sector beyond. */
function cross(engine: Engine, thing: Entity, crossings: readonly SideHit[]): void {
  const { position } = thing;
  for (const { side } of crossings) {
    engine.mail.send(side.surface, "crossed", thing);
    engine.sectors.put(thing, side.beyond);
    if (thing.position !== position) return;
  }
}

function carriedBy(thing: Entity): Entity[] {
  return [...thing.children].flatMap((child) => [child, ...carriedBy(child)]);
}

/** Moves a thing and its load, whatever is in the way. False if a handler has put it elsewhere. */
export function shift(engine: Engine, thing: Entity, { position, angles }: Pose): boolean {
  const starts = [thing, ...carriedBy(thing)].map((each) => [each, each.position] as const);
  place(engine.world, thing, position, angles);
  for (const [each, start] of starts) {
    const sector = engine.sectors.of(each);
    if (each.parent && is(each, "held")) engine.sectors.put(each, engine.sectors.of(each.parent) ?? sector);
    else if (sector) cross(engine, each, engine.sectors.follow(sector, start, each.position, 0, () => false).crossings);
  }
  return thing.position === position;
}

/** Moves a loose thing, which slides along what stops it. Gives how far it went. */
export function sweep(engine: Engine, thing: Entity, way: Triple, pusher?: Entity): number {
  const [radius, isSolid, origin] = [moveSizeOf(thing), numberOf(thing, "collide") > 0, thing.position];
  const stops = (side: Side): boolean =>
    isSolid && (stopsBodies(side) || (typeOf(thing) === "player" && is(side.surface, "barsPlayer")));
  const counts = (other: Entity): boolean => other !== pusher && canMeet(thing, other);
  for (let slides = 0; slides < MOST_SLIDES && length(way) > 1e-9; slides++) {
    const [start, end, sector] = [thing.position, add(thing.position, way), engine.sectors.of(thing)];
    const wall = sector && engine.sectors.follow(sector, start, end, radius, stops).wall;
    // It stops a hair short, so that it is still outside what it has met.
    const goTo = (hit: Hit): boolean =>
      shift(engine, thing, { position: add(pointOn(start, end, hit), hit.normal, 1e-6), angles: thing.angles });
    let stop: Hit | undefined;
    for (const hit of isTangible(thing) ? thingsOnWay(engine, start, end, radius, counts) : []) {
      if (stop || hit.fraction > (wall?.fraction ?? 1)) break;
      if (!goTo(hit)) return length(way);
      if (hitThing(engine, thing, hit.thing, hit)) stop = hit;
    }
    if (!stop && !goTo(wall ?? { fraction: 1, normal: ORIGIN })) return length(way);
    const reached = thing.position;
    if (!stop && wall) hitWall(engine, thing, (stop = wall));
    if (!stop || thing.position !== reached || is(thing, "destroyed") || length(thing.velocity) === 0) break;
    const rest = scale(way, 1 - stop.fraction);
    way = add(rest, stop.normal, -dot(rest, stop.normal) * (is(thing, "bounces") ? 1.9 : 1));
  }
  return distance(origin, thing.position);
}

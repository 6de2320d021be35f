import type { Triple } from "../../engines/units.js";
import { add, ORIGIN, scale } from "../../levels/geometry.js";
import type { Entity } from "../world/entity.js";
import { attach } from "../world/life.js";
import { place, reparent } from "../world/motion.js";
import type { Engine } from "./engine.js";
import { bitsOf, hasPhysics, is, METRES, setBits, typeOf } from "../../levels/cog/keys.js";
import { heightOf, moveSizeOf, stopsBodies, thingsOnWay } from "./obstacles.js";
import type { Side } from "./sectors.js";

const [ON_SURFACE, ON_THING, TO_THING] = [0x1, 0x2, 0x4];
export const UP: Triple = { x: 0, y: 0, z: 1 };

export function detach(engine: Engine, thing: Entity): void {
  const [holder, wasStanding] = [thing.parent ?? engine.floors.get(thing), is(thing, "standing")];
  if (!holder) return;
  if (thing.parent && hasPhysics(thing)) thing.velocity = add(thing.velocity, thing.parent.velocity);
  if (wasStanding) reparent(thing, undefined);
  else attach(engine.world, thing, undefined);
  engine.floors.delete(thing);
  setBits(thing, "attachflags", 0);
  engine.mail.send(holder, "exited", thing);
}

function fasten(engine: Engine, thing: Entity, holder: Entity, how: number): void {
  for (let above: Entity | undefined = holder; above; above = above.parent) if (above === thing) return;
  if ((thing.parent ?? engine.floors.get(thing)) === holder && bitsOf(thing, "attachflags") & how) return;
  detach(engine, thing);
  if (how === ON_SURFACE) engine.floors.set(thing, holder);
  else if (how === ON_THING) reparent(thing, holder);
  else attach(engine.world, thing, holder);
  setBits(thing, "attachflags", how);
  if (!is(thing, "disabled")) engine.mail.send(holder, "entered", thing);
}

export function attachToThing(engine: Engine, thing: Entity, parent: Entity): void {
  fasten(engine, thing, parent, TO_THING);
}

export function attachToSurface(engine: Engine, thing: Entity, surface: Entity): void {
  fasten(engine, thing, surface, ON_SURFACE);
}

/** Stands it on the floor or the standable thing below, or lets it fall. Gives how far it is above that. */
export function findFloor(engine: Engine, thing: Entity, looksFar: boolean): number | undefined {
  const sector = engine.sectors.of(thing);
  if (!sector || is(sector, "underwater")) return undefined;
  if (looksFar) thing.keys.set("landed", "1");
  const isFar = looksFar || bitsOf(thing, "attachflags") !== 0;
  const depth = isFar ? heightOf(thing) * (is(thing, "sticks") ? 2 : 1.1) : moveSizeOf(thing) + 0.005 * METRES;
  const [start, end] = [thing.position, add(thing.position, UP, -depth)];
  const isFloor = (side: Side): boolean => stopsBodies(side) && is(side.surface, "floor");
  const { wall } = engine.sectors.follow(sector, start, end, 0, isFloor);
  const bears = (other: Entity): boolean => other !== thing && is(other, "standable") && typeOf(other) === "cog";
  const top = thingsOnWay(engine, start, end, 0, bears).find(({ normal }) => normal.z >= 0.6);
  if (top && top.fraction < (wall?.fraction ?? Infinity)) {
    if (thing.parent !== top.thing) thing.velocity = add(thing.velocity, scale(top.thing.velocity, -1));
    fasten(engine, thing, top.thing, ON_THING);
    return top.fraction * depth;
  }
  if (wall) attachToSurface(engine, thing, wall.side.surface);
  else detach(engine, thing);
  return wall && wall.fraction * depth;
}

/** Brings it to its height above its floor, if it has one. */
export function standUp(engine: Engine, thing: Entity): boolean {
  const { position } = thing;
  const clearance = findFloor(engine, thing, false);
  if (clearance === undefined || thing.position !== position) return false;
  place(engine.world, thing, add(position, UP, heightOf(thing) - clearance));
  return true;
}

/** The last part of a jump to a place: it is in that sector, and on the floor there. */
export function settle(engine: Engine, thing: Entity, sector: Entity | undefined): void {
  engine.sectors.put(thing, sector ?? engine.sectors.at(thing.position) ?? engine.sectors.of(thing));
  if (hasPhysics(thing) && is(thing, "sticks")) findFloor(engine, thing, true);
}

/** Puts it somewhere at rest, as a scenario's events do. */
export function putAt(engine: Engine, thing: Entity, position: Triple, sector?: Entity): void {
  detach(engine, thing);
  if (hasPhysics(thing)) thing.velocity = ORIGIN;
  place(engine.world, thing, position);
  settle(engine, thing, sector);
}

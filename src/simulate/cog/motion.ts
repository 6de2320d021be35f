import { inMetres } from "../../engines/cog/units.js";
import type { Triple } from "../../engines/units.js";
import { add, dot, length, normalize, ORIGIN, rotated, scale, subtract, type Pose } from "../../levels/geometry.js";
import type { Entity } from "../world/entity.js";
import { place } from "../world/motion.js";
import { stateOf } from "../world/recorded.js";
import { detach, standUp, UP } from "./attachment.js";
import { canMeet, hurtByImpact, shift, sweep, touchEachOther } from "./collisions.js";
import type { Engine } from "./engine.js";
import {
  hasPhysics,
  is,
  isLiving,
  mark,
  METRES,
  numberOf,
  setNumber,
  typeOf,
  vectorOf,
  isTangible,
} from "../../levels/cog/keys.js";
import { DAMAGE, damage } from "./life.js";
import { meet, moveSizeOf, stopsBodies } from "./obstacles.js";

/** In metres a second. */
const STILL = 1e-4;
/** A mover tells that it is blocked once it has been for more frames than this. */
const PATIENCE = 2;
const USUAL_PACE = 1.5;

function dragged(velocity: Triple, drag: number, seconds: number): Triple {
  return scale(velocity, Math.max(0, 1 - drag * seconds));
}

/** What drag, gravity and thrust do in a frame to a thing with physics. */
export function accelerate(engine: Engine, thing: Entity, seconds: number): void {
  const sector = engine.sectors.of(thing);
  if (!sector || is(thing, "held") || thing.isWeightless) return;
  const [isStanding, hasMass] = [is(thing, "standing"), numberOf(thing, "mass") !== 0];
  const isBlown = hasMass && is(sector, "hasThrust") && !is(thing, "ignoresThrust");
  const hasThrust = is(thing, "thrusts") && thing.keys.has("thrust");
  if (isStanding && thing.velocity === ORIGIN && !isBlown && !hasThrust) return;

  let { velocity } = thing;
  let push = isBlown ? inMetres(vectorOf(sector, "thrust")) : ORIGIN;
  if (hasThrust) push = add(push, rotated(inMetres(vectorOf(thing, "thrust")), thing.angles));
  const gravity = Number(stateOf(engine.world, "gravity")) * (is(thing, "halfGravity") ? 0.5 : 1);
  if (isStanding && push.z > gravity) detach(engine, thing);
  if (is(thing, "standing")) {
    const grips = length(push) === 0 && length(velocity) < numberOf(thing, "staticdrag") * METRES;
    if (!is(thing, "pushed")) velocity = grips ? ORIGIN : dragged(velocity, numberOf(thing, "surfdrag"), seconds);
    mark(thing, "pushed", false);
    velocity = { ...add(velocity, push, seconds), z: 0 };
  } else {
    const isWet = is(sector, "underwater");
    const falls = hasMass && is(thing, "falls") && !is(sector, "weightless") && !isWet;
    velocity = dragged(velocity, numberOf(thing, "airdrag") * (isWet ? 4 : 1), seconds);
    velocity = add(velocity, falls ? add(push, UP, -gravity) : push, seconds);
  }
  thing.velocity = length(velocity) < STILL ? ORIGIN : velocity;
}

/** An actor's thrust takes it straight towards its goal. */
export function walk(engine: Engine, actor: Entity, seconds: number): void {
  if (is(actor, "asleep") || is(actor, "immobile") || actor.health <= 0) return;
  const way = subtract(inMetres(vectorOf(actor, "movepos")), actor.position);
  const gain = numberOf(actor, "maxthrust") * numberOf(actor, "movespeed", USUAL_PACE) * METRES * seconds;
  const push = scale(normalize(way), gain);
  actor.velocity = add(actor.velocity, is(actor, "flies") ? push : { ...push, z: 0 });
  if (length(way) > moveSizeOf(actor)) return;
  actor.velocity = ORIGIN;
  mark(actor, "walking", false);
  engine.mail.send(actor, "arrived");
}

/** Moves a thing with physics, and keeps it on its floor. */
export function drift(engine: Engine, thing: Entity, way: Triple): void {
  if (is(thing, "held") || length(way) === 0) return;
  sweep(engine, thing, way);
  const [wasStanding, rise] = [is(thing, "standing"), thing.velocity.z / METRES];
  const seeksFloor = wasStanding ? typeOf(thing) !== "weapon" : is(thing, "sticks") && rise >= -2 && rise <= 0.2;
  if (!seeksFloor || is(thing, "destroyed") || (thing.parent && !wasStanding)) return;
  if (standUp(engine, thing) && !wasStanding) hurtByImpact(engine, thing, -thing.velocity.z);
}

/** A mover pushes the living aside, and hurts one who cannot give way. False then, since it has to wait. */
function clearWay(engine: Engine, mover: Entity, way: Triple): boolean {
  let isClear = true;
  const reach = length(way) + (mover.radius ?? 0);
  for (const other of engine.typed) {
    if (!other.isCharacter || Math.abs(other.position.x - mover.position.x) > reach + 2 * (other.radius ?? 0)) continue;
    if (!isLiving(other) || !isTangible(other)) continue;
    let shortfall = 0;
    if (other.parent === mover) {
      const [sector, end] = [engine.sectors.of(other), add(other.position, way)];
      const wall = sector && engine.sectors.follow(sector, other.position, end, moveSizeOf(other), stopsBodies).wall;
      if (wall && way.z > 0 && !is(other, "held")) shortfall = (1 - wall.fraction) * length(way);
    } else {
      const hit =
        canMeet(mover, other) && meet(mover, other.position, subtract(other.position, way), moveSizeOf(other));
      if (!hit) continue;
      touchEachOther(engine, mover, other);
      const [needed, start] = [dot(way, hit.normal) * (1 - hit.fraction) + 1e-5, other.position];
      sweep(engine, other, scale(normalize(hit.normal), needed), mover);
      shortfall = needed - dot(subtract(other.position, start), hit.normal);
    }
    if (shortfall < 1e-5) continue;
    if (!is(mover, "harmless")) damage(engine, other, mover, (100 * shortfall) / METRES, DAMAGE.impact);
    isClear = false;
  }
  return isClear;
}

/** The engine's way of moving a thing for a frame, for `World.steers`. */
export function steer(engine: Engine, thing: Entity, goal: Pose): boolean | undefined {
  if (thing.keys.has("paused")) return false;
  const isTyped = engine.typed.has(thing);
  if (!isTyped && (thing.kind === "projectile" || !engine.sectors.of(thing))) return undefined;
  const way = subtract(goal.position, thing.position);
  if (isTyped && hasPhysics(thing)) {
    if (thing.spin !== ORIGIN) place(engine.world, thing, thing.position, goal.angles);
    if (thing.velocity !== ORIGIN) drift(engine, thing, way);
    return true;
  }
  if (isTyped && typeOf(thing) === "cog" && isTangible(thing) && !clearWay(engine, thing, way)) {
    setNumber(thing, "stalls", numberOf(thing, "stalls") + 1);
    if (numberOf(thing, "stalls") > PATIENCE) engine.mail.send(thing, "blocked");
    return false;
  }
  shift(engine, thing, goal);
  return true;
}

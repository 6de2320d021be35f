import { inMetres } from "../../engines/cog/units.js";
import type { Triple } from "../../engines/units.js";
import { add, anglesOf, distance, forwardOf, normalize, outOfFrame, scale, subtract } from "../../levels/geometry.js";
import type { Definition } from "../../levels/level.js";
import type { Entity } from "../world/entity.js";
import { applyForce, sweep } from "./collisions.js";
import type { Engine } from "./engine.js";
import { bitsOf, is, METRES, numberOf, setNumber, isTangible } from "../../levels/cog/keys.js";
import { create, damage, destroy } from "./life.js";
import { hasLineOfSight } from "./obstacles.js";
import { heightOver } from "./sectors.js";

const [SCALES_SPEED, SCALES_DAMAGE] = [0x1, [0x2, 0x4]];

export interface Shot {
  /** From the shooter, along its own axes and in the engine's units. */
  readonly offset: Triple;
  /** The angles by which its aim is off. */
  readonly error: Triple;
  readonly scale: number;
  readonly flags: number;
}

/** A shot is made in the shooter and moved to its offset, so it hits what is between. */
export function fire(engine: Engine, shooter: Entity, template: Definition, shot: Shot): Entity | undefined {
  const muzzle = outOfFrame({ position: inMetres(shot.offset), angles: shot.error }, shooter);
  const pose = { position: shooter.position, angles: anglesOf(forwardOf(muzzle.angles)) };
  const weapon = create(engine, template, pose, engine.sectors.of(shooter), shooter);
  if (!weapon) return undefined;
  if (shot.flags & SCALES_SPEED) weapon.velocity = scale(weapon.velocity, shot.scale);
  for (const flag of SCALES_DAMAGE)
    if (shot.flags & flag) setNumber(weapon, "damage", numberOf(weapon, "damage") * shot.scale);
  sweep(engine, weapon, subtract(muzzle.position, shooter.position));
  return weapon;
}

/** A beam covers its whole range in its first frame. */
export function flash(engine: Engine, weapon: Entity): void {
  sweep(engine, weapon, scale(forwardOf(weapon.angles), numberOf(weapon, "range") * METRES));
  destroy(engine, weapon);
}

/** Hurts and pushes what an explosion reaches: fully at its middle, and a quarter as much at least. */
export function blast(engine: Engine, explosion: Entity): void {
  const [range, amount] = [numberOf(explosion, "range") * METRES, numberOf(explosion, "damage")];
  const [type, sector] = [bitsOf(explosion, "damageclass"), engine.sectors.of(explosion)];
  const share = (gap: number): number => Math.max(0.25, 1 - (gap / range) ** 2);
  for (const thing of range > 0 ? [...engine.typed] : []) {
    const gap = distance(thing.position, explosion.position);
    if (
      gap > range + (thing.radius ?? 0) ||
      !isTangible(thing) ||
      (is(explosion, "blastSparesShooter") && thing === explosion.owner)
    )
      continue;
    if (thing === explosion || !hasLineOfSight(engine, explosion, thing)) continue;
    const away = normalize(subtract(thing.position, explosion.position));
    if (is(thing, "feelsBlasts"))
      applyForce(engine, thing, scale(away, share(gap) * numberOf(explosion, "force") * METRES));
    damage(engine, thing, explosion, share(gap) * amount, type);
  }
  for (const { surface, plane, edges } of sector && amount > 0 ? engine.sectors.sidesOf(sector) : []) {
    const gap = heightOver(plane, explosion.position);
    const foot = add(explosion.position, plane.normal, -gap);
    const aside = Math.max(0, ...edges.map((edge) => heightOver(edge, foot)));
    if (surface.solid && Math.hypot(gap, aside) < range)
      engine.mail.send(surface, "damaged", explosion, share(gap) * amount, type);
  }
}

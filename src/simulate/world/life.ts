import type { Triple } from "../../engines/units.js";
import type { EntityKind } from "../../levels/level.js";
import { assetKey } from "./asset-key.js";
import type { Entity } from "./entity.js";
import { forwardOf, scale } from "../../levels/geometry.js";
import { reparent } from "./motion.js";
import type { Stage } from "./stage.js";

/** What a projectile is like when the scenario does not describe its template. */
const PROJECTILE = { speed: 20, damage: 0, lifetime: 5 };

export function spawn(
  world: Stage,
  template: string,
  position: Triple,
  angles: Triple,
  shooter?: Entity,
  kind: EntityKind = shooter ? "projectile" : "thing",
): Entity {
  const entity = world.addFromTemplate(template, kind);
  const traits = { ...(entity.kind === "projectile" && PROJECTILE), ...world.templates.get(assetKey(template)) };
  entity.position = position;
  entity.angles = angles;
  entity.owner = shooter;
  entity.damage = traits.damage ?? 0;
  entity.health = entity.maxHealth = traits.health ?? entity.health;
  entity.removeAt = world.time + (traits.lifetime ?? Infinity);
  if (traits.speed) entity.velocity = scale(forwardOf(angles), traits.speed);
  // Engines differ in whether a shot is fired or spawned, so both are recorded alike.
  world.record("spawn", entity, position, forwardOf(angles));
  world.displaced.add(entity);
  world.emit("spawned", entity, shooter);
  return entity;
}

export function attach(world: Stage, entity: Entity, parent: Entity | undefined): void {
  for (let above = parent; above; above = above.parent) if (above === entity) return;
  if (entity.parent === parent) return;
  const holder = parent ?? entity.parent;
  reparent(entity, parent);
  if (!holder?.isScaffolding) world.record(parent ? "attach" : "detach", entity, ...(parent ? [parent.name] : []));
}

export function remove(world: Stage, entity: Entity): void {
  if (!world.present.delete(entity)) return;
  world.emit("removed", entity);
  world.record("remove", entity);
  entity.removed = true;
  entity.parent?.children.delete(entity);
  for (const child of entity.children) reparent(child, undefined);
  world.displaced.add(entity);
}

export function setHealth(world: Stage, entity: Entity, health: number, attacker?: Entity): void {
  const before = entity.health;
  entity.health = Math.max(0, health);
  if (entity.health !== before) world.record("health", entity, entity.health);
  if (before > 0 && entity.health === 0) world.emit("killed", entity, attacker);
}

export function hurt(world: Stage, entity: Entity, amount: number, attacker: Entity | undefined): void {
  if (world.hurts?.(entity, amount, attacker)) return;
  if (!entity.vulnerable || entity.health <= 0 || amount <= 0) return;
  const taken = world.emit("damaged", entity, attacker, amount);
  setHealth(world, entity, entity.health - taken, attacker);
}

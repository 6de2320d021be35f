import { inMetres } from "../../engines/cog/units.js";
import { framesOf, kindOf } from "../../levels/cog/things.js";
import { forwardOf, ORIGIN, outOfFrame, rotated, scale, type Pose } from "../../levels/geometry.js";
import type { Definition } from "../../levels/level.js";
import { assetKey } from "../world/asset-key.js";
import type { Entity } from "../world/entity.js";
import { remove } from "../world/life.js";
import { place } from "../world/motion.js";
import { detach, findFloor } from "./attachment.js";
import type { Engine } from "./engine.js";
import {
  bitsOf,
  hasPhysics,
  is,
  isLiving,
  mark,
  MARKER_TEMPLATE,
  METRES,
  numberOf,
  setBits,
  typeOf,
  vectorOf,
  isTangible,
} from "../../levels/cog/keys.js";

export const DAMAGE = { impact: 0x1, drowning: 0x20, falling: 0x40 } as const;
const [DYING_SECONDS, CORPSE_SECONDS, FUSE_SECONDS] = [1, 20, 0.25];
/** An actor that has a class starts asleep and searching. */
const FIRST_AI_MODE = 0x1004;

/** Brings the world's view of a thing into line with its keys. */
export function applyLooks(thing: Entity): void {
  thing.solid = isTangible(thing) && thing.kind !== "projectile" && thing.kind !== "marker";
  thing.visible = !is(thing, "invisible") && !is(thing, "disabled");
  thing.radius = numberOf(thing, "size") * METRES;
}

/** Makes a thing what its keys say, apart from what a scenario says of it. */
export function dress(engine: Engine, thing: Entity): void {
  const { keys, described = {}, solid, visible, radius } = thing;
  engine.typed.add(thing);
  if (described.solid !== undefined) keys.set("collide", solid ? String(numberOf(thing, "collide") || 1) : "0");
  if (described.visible !== undefined) mark(thing, "invisible", !visible);
  if (described.radius ?? described.size) keys.set("size", String((radius ?? thing.size.x / 2) / METRES));
  applyLooks(thing);
  if (isLiving(thing)) {
    thing.health = described.health ?? numberOf(thing, "health");
    thing.maxHealth = described.maxHealth ?? Math.max(thing.health, numberOf(thing, "maxhealth"));
  }
  if (keys.has("classcog")) mark(thing, "captured");
  if (keys.has("light")) mark(thing, "light");
  if (keys.has("aiclass")) setBits(thing, "aimode", FIRST_AI_MODE);
  if (keys.has("light")) thing.state.set("light", numberOf(thing, "light"));
  if (numberOf(thing, "timer") > 0) setLifeLeft(engine, thing, numberOf(thing, "timer"));
  if (hasPhysics(thing) && keys.has("vel")) thing.velocity = inMetres(vectorOf(thing, "vel"));
  if (hasPhysics(thing) && keys.has("angvel")) thing.spin = vectorOf(thing, "angvel");
}

export function setLifeLeft({ world }: Engine, thing: Entity, seconds: number): void {
  thing.removeAt = seconds > 0 ? world.time + seconds : Infinity;
}

/** Undefined when the level has no room for another thing. */
export function create(
  engine: Engine,
  template: Definition,
  pose: Pose,
  sector: Entity | undefined,
  maker?: Entity,
): Entity | undefined {
  const { world, level } = engine;
  if (engine.typed.size >= Number(level?.keys?.get("things") ?? Infinity)) return undefined;
  const thing = world.addFromTemplate(template.name, kindOf(template.keys));
  template.keys.forEach((value, key) => thing.keys.set(key, value));
  const angles = outOfFrame({ position: ORIGIN, angles: vectorOf(template, "orient") }, pose).angles;
  Object.assign(thing, { position: pose.position, angles, frames: framesOf(template.keys), owner: maker });
  thing.isScaffolding = template.name === MARKER_TEMPLATE;
  engine.numbers.thing.of(thing);
  dress(engine, thing);
  if (!is(thing, "keepsVelocity")) thing.velocity = rotated(thing.velocity, angles);

  const { speed, damage, lifetime, health } = world.templates.get(assetKey(template.name)) ?? {};
  if (speed !== undefined) thing.velocity = scale(forwardOf(angles), speed);
  if (damage !== undefined) thing.keys.set("damage", String(damage));
  if (lifetime !== undefined) setLifeLeft(engine, thing, lifetime);
  if (health !== undefined) thing.health = thing.maxHealth = health;

  world.record("spawn", thing, thing.position, forwardOf(angles));
  engine.sectors.put(thing, sector ?? engine.sectors.at(thing.position));
  if (hasPhysics(thing) && is(thing, "sticks")) findFloor(engine, thing, true);
  if (typeOf(thing) === "item") rememberHome(engine, thing);
  engine.mail.announceCreation(thing);
  const companion = engine.template(thing.keys.get("creatething"));
  if (companion) create(engine, companion, pose, sector, maker);
  return thing;
}

interface Home {
  readonly position: Pose["position"];
  readonly sector: Entity | undefined;
}

export function rememberHome(engine: Engine, item: Entity): void {
  item.state.set("home", { position: item.position, sector: engine.sectors.of(item) } satisfies Home);
}

/** It stays until the things' next turn. */
export function destroy(engine: Engine, thing: Entity): void {
  // A handler of `removed` that destroys its thing would otherwise never end.
  if (is(thing, "destroyed")) return;
  mark(thing, "destroyed");
  thing.removeAt = Infinity;
  engine.mail.send(thing, "removed");
}

export function free(engine: Engine, thing: Entity): void {
  detach(engine, thing);
  for (const child of [...thing.children]) setBits(child, "attachflags", 0);
  engine.sectors.put(thing, undefined);
  remove(engine.world, thing);
  engine.typed.delete(thing);
}

/** The first in the line of those that made it; itself if none did. */
export function makerOf(thing: Entity): Entity {
  const line = new Set([thing]);
  for (const { owner } of line) if (owner && !owner.removed) line.add(owner);
  return [...line].at(-1) ?? thing;
}

/** Leaves what one of its keys names in its place. */
export function explode(engine: Engine, thing: Entity, key: "explode" | "fleshhit"): void {
  const template = engine.template(thing.keys.get(key));
  const maker = typeOf(thing) === "weapon" ? makerOf(thing) : undefined;
  if (template) create(engine, template, { position: thing.position, angles: ORIGIN }, engine.sectors.of(thing), maker);
  destroy(engine, thing);
}

function becomeCorpse(engine: Engine, actor: Entity): void {
  mark(actor, "dead");
  actor.keys.set("type", "corpse");
  setBits(actor, "physflags", (bitsOf(actor, "physflags") & ~0x2980) | 0x51);
  setLifeLeft(engine, actor, CORPSE_SECONDS);
}

function die(engine: Engine, victim: Entity, killer: Entity): void {
  engine.mail.send(victim, "killed", killer);
  if (is(victim, "destroyed")) return;
  if (typeOf(victim) === "player") mark(victim, "dead");
  else if (is(victim, "explodesWhenKilled") && engine.template(victim.keys.get("explode")))
    explode(engine, victim, "explode");
  else if (is(victim, "flies")) becomeCorpse(engine, victim);
  else setLifeLeft(engine, victim, DYING_SECONDS);
}

/** Gives the part of the damage that no health took up. */
export function damage(engine: Engine, victim: Entity, source: Entity, given: number, type: number): number {
  if (given <= 0 || is(victim, "disabled") || is(victim, "dead") || is(victim, "destroyed")) return 0;
  const amount = engine.mail.send(victim, "damaged", source, given, type);
  if (typeOf(victim) === "weapon" && is(victim, "burstsWhenDamaged") && amount > 1)
    victim.removeAt = Math.min(victim.removeAt, engine.world.time + FUSE_SECONDS);
  if (amount <= 0 || !isLiving(victim) || (is(victim, "invulnerable") && type !== DAMAGE.falling)) return amount;
  if (victim.health <= 0) return 0;
  const attacker = makerOf(source);
  const isAmongActors = typeOf(attacker) === "actor" && typeOf(victim) === "actor" && !is(attacker, "hurtsActorsFully");
  const taken = isAmongActors && type !== DAMAGE.drowning && type !== DAMAGE.falling ? amount / 10 : amount;
  victim.health = victim.health - taken < 1 ? 0 : victim.health - taken;
  engine.world.record("health", victim, victim.health);
  if (victim.health === 0) die(engine, victim, attacker);
  return amount - taken;
}

export function takeItem(engine: Engine, item: Entity, taker: Entity): void {
  if (taker === engine.player) engine.mail.send(item, "taken", taker);
  if (!is(item, "respawns")) return destroy(engine, item);
  mark(item, "disabled");
  applyLooks(item);
  setLifeLeft(engine, item, numberOf(item, "respawn"));
}

function respawn(engine: Engine, item: Entity): void {
  const { position, sector } = (item.state.get("home") as Home | undefined) ?? { position: item.position };
  item.velocity = ORIGIN;
  place(engine.world, item, position);
  engine.sectors.put(item, sector, true);
  mark(item, "disabled", false);
  applyLooks(item);
  engine.mail.send(item, "respawn", item);
}

/** What the end of its life does to each type of thing. */
export function expire(engine: Engine, thing: Entity): void {
  const type = engine.typed.has(thing) ? typeOf(thing) : undefined;
  thing.removeAt = Infinity;
  if (type === "actor") becomeCorpse(engine, thing);
  else if (type === "weapon" && is(thing, "burstsAtEnd")) explode(engine, thing, "explode");
  else if (type === "item" && is(thing, "respawns")) respawn(engine, thing);
  else if (type !== "player") destroy(engine, thing);
}

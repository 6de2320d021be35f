import type { Triple } from "../../engines/units.js";
import { add, distance, forwardOf, normalize, scale, tripleOf } from "../../levels/geometry.js";
import type { Action, Occurrence } from "../scenario/events.js";
import type { Entity } from "../world/entity.js";
import { moveThroughFrames } from "../world/frames.js";
import { place } from "../world/motion.js";
import { putAt, UP } from "./attachment.js";
import { canMeet, sweep, touchEachOther, touchSeldom } from "./collisions.js";
import type { Engine } from "./engine.js";
import { hasPath, is, isLiving, mark, METRES, typeOf, isTangible } from "../../levels/cog/keys.js";
import { DAMAGE, damage, destroy, takeItem } from "./life.js";
import { heightOf, meet, moveSizeOf, pointOn } from "./obstacles.js";
import { heightOver } from "./sectors.js";

const ARRIVAL_SECONDS = 0.25;

/** Gives the reason as text, if the event cannot come about. */
type Performance = (engine: Engine, subject: Entity, by: Entity, occurrence: Occurrence) => unknown;

/** Where a thing stands under a sector's centre; the centre itself over an opening. */
function standingIn({ sectors }: Engine, sector: Entity, thing: Entity): Triple {
  const floors = sectors.sidesOf(sector).filter(({ plane }) => plane.normal.z > 0.01);
  const drops = floors.map(({ plane }) => heightOver(plane, sector.position) / plane.normal.z);
  const drop = Math.min(...drops);
  const place = add(sector.position, UP, heightOf(thing) - drop);
  return floors.length > 0 && !floors[drops.indexOf(drop)]?.beyond && sector.encloses(place) ? place : sector.position;
}

/** Where a sphere that comes from one side meets a thing. */
function beside(thing: Entity, side: Triple, radius: number): Triple {
  const start = add(thing.position, side, (thing.radius ?? 0) + 2 * radius + 1);
  const hit = meet(thing, start, thing.position, radius);
  return hit ? add(pointOn(start, thing.position, hit), side, 0.01) : thing.position;
}

function obstacleTo(subject: Entity, by: Entity): string | undefined {
  if (subject.kind === "zone") return "it is a sector";
  if (is(by, "dead")) return `${by.name} is dead`;
  if (subject.kind === "surface") return is(subject, "passable") ? "it is an open adjoin" : undefined;
  return isTangible(subject) ? undefined : "it does not collide";
}

const touch: Performance = (engine, subject, by) => {
  const isThing = subject.kind !== "surface";
  const obstacle =
    obstacleTo(subject, by) ?? (isThing && !canMeet(by, subject) ? "their types do not meet" : undefined);
  if (obstacle) return obstacle;
  return isThing && typeOf(subject) !== "item" ? touchEachOther(engine, by, subject) : touchSeldom(engine, subject, by);
};

const hurt: Performance = (engine, subject, by, { action, event }) => {
  const amount = action === "kill" ? 1000 + (isLiving(subject) ? 10 * subject.health : 0) : (event.amount ?? 10);
  if (subject.kind === "zone") return "a sector takes no damage";
  if (subject.kind === "surface") engine.mail.send(subject, "damaged", by, amount, DAMAGE.impact);
  else damage(engine, subject, by, amount, DAMAGE.impact);
  return undefined;
};

const PERFORMANCES: Partial<Record<Action, Performance>> = {
  use(engine, subject, by) {
    const isLoose = ["item", "weapon"].includes(typeOf(subject));
    return (
      obstacleTo(subject, by) ??
      (isLoose ? "it is an item or a weapon" : void engine.mail.send(subject, "activated", by))
    );
  },
  touch,
  enter(engine, subject, by, occurrence) {
    if (subject.kind === "zone") return putAt(engine, by, standingIn(engine, subject, by), subject);
    if (subject.kind === "surface")
      return putAt(engine, by, add(subject.position, forwardOf(subject.angles), heightOf(by)));
    if (!isTangible(subject)) return putAt(engine, by, subject.position);
    if (!is(subject, "standable")) return touch(engine, subject, by, occurrence);
    return putAt(engine, by, add(beside(subject, UP, 0), UP, heightOf(by)));
  },
  exit(engine, subject, by) {
    const { sectors, world } = engine;
    const [home] = world.linked(by, "sector");
    if (subject.kind === "zone" && sectors.of(by) !== subject) return `${by.name} is not in it`;
    if (subject !== home) return putAt(engine, by, by.placed?.position ?? by.position, home);
    const others = sectors.all.filter((sector) => sector !== home);
    const away = others.find((sector) => !is(sector, "linkedSector")) ?? others[0];
    return away ? putAt(engine, by, standingIn(engine, away, by), away) : "the level has no other sector";
  },
  cross(engine, surface, by) {
    const [sector] = engine.world.linked(surface, "sector");
    if (!surface.keys.has("adjoinflags")) return "it is no adjoin";
    const normal = forwardOf(surface.angles);
    const before = add(surface.position, normal, 0.002 * METRES + (is(surface, "passable") ? 0 : moveSizeOf(by)));
    const z = Math.abs(normal.z) < 0.01 ? Math.min(before.z, surface.bounds.min.z + heightOf(by)) : before.z;
    putAt(engine, by, { ...before, z }, sector);
    if (engine.sectors.of(by) !== sector) return undefined;
    sweep(engine, by, scale(normal, -moveSizeOf(by) - 0.02 * METRES));
    return engine.sectors.of(by) === sector && !is(surface, "passable") ? "the adjoin is shut" : undefined;
  },
  damage: hurt,
  kill: hurt,
  see(engine, subject) {
    const flag = subject.kind === "zone" ? "mapped" : "sighted";
    if (subject.kind === "surface" || is(subject, flag)) return "only a thing or a sector is sighted, and only once";
    engine.mail.send(subject, "sighted");
    mark(subject, flag);
    return subject.keys.has("aimode") ? mark(subject, "asleep", false) : undefined;
  },
  take: (engine, item, by) => (typeOf(item) === "item" ? takeItem(engine, item, by) : "it is no item"),
  remove: (engine, thing) => (engine.typed.has(thing) ? destroy(engine, thing) : "it is no thing"),
  move(engine, thing, _, { event: { position, angles } }) {
    if (angles) place(engine.world, thing, thing.position, tripleOf(angles));
    if (position) putAt(engine, thing, tripleOf(position));
  },
  arrive({ world }, thing) {
    const next = (thing.frame + 1) % thing.frames.length;
    const goal = hasPath(thing) ? thing.frames[next] : undefined;
    if (!goal) return "it has no path";
    return moveThroughFrames(
      world,
      thing,
      next,
      Math.max(0.1, distance(goal.position, thing.position) / ARRIVAL_SECONDS),
    );
  },
  block: (engine, mover, by) =>
    mover.move ? putAt(engine, by, beside(mover, normalize(mover.velocity), moveSizeOf(by))) : "it is not moving",
};

/** Does a scenario's event as a player would bring it about. False unless both entities are the level's own. */
export function perform(engine: Engine, occurrence: Occurrence): boolean {
  const { action, subject, other } = occurrence;
  const performance = PERFORMANCES[action];
  const isOwn = engine.typed.has(subject) || (engine.level !== undefined && subject.placed?.hull !== undefined);
  if (!performance || !isOwn || !other || !engine.sectors.of(other)) return false;
  const reason = performance(engine, subject, other, occurrence);
  if (typeof reason === "string")
    engine.context.warn(`the scenario's \`${action}: ${subject.name}\` comes to nothing: ${reason}`);
  return true;
}

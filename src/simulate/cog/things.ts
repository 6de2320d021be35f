import { inMetres } from "../../engines/cog/units.js";
import { ORIGIN, scale } from "../../levels/geometry.js";
import { COG_EVENTS } from "../../port/from/cog/meanings.js";
import type { MessageName } from "../../runtime/cog/definition.js";
import type { Entity } from "../world/entity.js";
import type { WorldEvent } from "../world/world.js";
import { findFloor, standUp } from "./attachment.js";
import type { Engine } from "./engine.js";
import { bitsOf, hasPath, hasPhysics, is, mark, numberOf, setNumber, typeOf, vectorOf } from "../../levels/cog/keys.js";
import { DAMAGE, damage, dress, expire, free, rememberHome } from "./life.js";
import { accelerate, drift, steer, walk } from "./motion.js";
import { objectTypeOf } from "./numbers.js";
import { blast, flash } from "./weapons.js";

/** The flags that keep a thing out of a game. The two above the first are for medium and hard. */
const [NOT_ON_EASY, NOT_ALONE] = [0x1000, 0x10000];
const HEALTH_BY_DIFFICULTY = [0.8, 1, 1.2];

function deliver(engine: Engine, event: WorldEvent): void {
  const { name, subject, other, amount } = event;
  const message = COG_EVENTS[name === "trigger" ? "use" : name] as MessageName | undefined;
  if (name === "arrived") subject.keys.delete("stalls");
  // After a skip or a swing, the engine has lost count of the frames.
  if (name === "arrived" && hasPath(subject) && subject.keys.delete("offpath")) subject.frame = 0;
  if (message && !(name === "removed" && is(subject, "destroyed")))
    event.amount = engine.mail.send(subject, message, other, amount);
  if (name === "removed") engine.numbers.thing.free(subject);
}

/** Takes a level's objects over from the world, which keeps those that a scenario adds. */
export function openLevel(engine: Engine): void {
  const { world, level, sectors, typed } = engine;
  for (const entity of [...world.present]) {
    const isPlaced = level !== undefined && entity.placed !== undefined;
    if (objectTypeOf(entity) !== "thing") {
      if (!isPlaced) continue;
      // A level has thousands, which never move. Its walls stand in for the surfaces.
      world.present.delete(entity);
      entity.state.set("light", numberOf(entity, "extralight"));
      entity.visible = entity.kind === "zone" || numberOf(entity, "geo") !== 0;
    } else if (isPlaced && bitsOf(entity, "thingflags") & ((NOT_ON_EASY << engine.difficulty) | NOT_ALONE)) {
      world.present.delete(entity);
      entity.removed = true;
      engine.numbers.thing.free(entity);
    } else {
      if (isPlaced && entity.keys.has("type")) dress(engine, entity);
      const [own] = entity.described?.position ? [] : world.linked(entity, "sector");
      sectors.put(entity, own ?? sectors.at(entity.position), true);
      if (typeOf(entity) === "item") rememberHome(engine, entity);
    }
  }
  engine.numbers.thing.forgetFreed();
  const isOwn = (entity: Entity): boolean => typed.has(entity) || (!!level && !!entity.placed?.hull);
  for (const thing of world.present)
    for (const place of thing.contacts) if (isOwn(place) && (place.hull ?? isOwn(thing))) thing.contacts.delete(place);
  for (const thing of typed) {
    if (typeOf(thing) === "player" && thing !== engine.player) mark(thing, "disabled");
    if (hasPhysics(thing) && is(thing, "sticks")) findFloor(engine, thing, true);
  }
  world.meets = (visitor, place): false | undefined => (isOwn(visitor) && isOwn(place) ? false : undefined);
  world.steers = (thing, goal): boolean | undefined => {
    const hasMoved = steer(engine, thing, goal);
    if (world.present.size === typed.size) world.displaced.clear();
    return hasMoved;
  };
  world.hurts = (victim, amount, attacker): boolean => {
    if (typed.has(victim)) damage(engine, victim, attacker ?? victim, amount, DAMAGE.impact);
    return typed.has(victim);
  };
  world.listen((event) => deliver(engine, event));
}

/** What follows `startup`. The health that a scenario gives is left as it is. */
export function startThings(engine: Engine): void {
  for (const thing of engine.numbers.thing.all) {
    engine.mail.announceCreation(thing);
    if (!engine.typed.has(thing) || typeOf(thing) !== "actor" || thing.described?.health !== undefined) continue;
    const factor = HEALTH_BY_DIFFICULTY[engine.difficulty] ?? 1;
    thing.health *= factor;
    thing.maxHealth *= factor;
  }
}

function runClocks({ now, mail }: Engine, thing: Entity): void {
  if (is(thing, "pulsing") && numberOf(thing, "pulsedue") <= now) {
    setNumber(thing, "pulsedue", now + numberOf(thing, "pulseperiod"));
    mail.send(thing, "pulse");
  }
  if (is(thing, "timed") && numberOf(thing, "timerdue") <= now) {
    mark(thing, "timed", false);
    mail.send(thing, "timer");
  }
}

function runType(engine: Engine, thing: Entity, seconds: number): void {
  const [type, floor] = [typeOf(thing), engine.floors.get(thing)];
  if (type === "weapon" && is(thing, "instant")) return flash(engine, thing);
  // The blast comes when that much of its life is left.
  const isDue = thing.removeAt - engine.now / 1000 <= numberOf(thing, "blasttime") + 1e-6;
  if (
    type === "explosion" &&
    !thing.keys.has("spent") &&
    (isDue || !thing.keys.has("timer") || is(thing, "destroyed"))
  ) {
    thing.keys.set("spent", "1");
    blast(engine, thing);
  }
  if (!hasPhysics(thing)) return;
  if (is(thing, "walking")) walk(engine, thing, seconds);
  accelerate(engine, thing, seconds);
  if (floor && is(floor, "scrolling")) drift(engine, thing, scale(inMetres(vectorOf(floor, "slide")), seconds));
  // A mover keeps only what stands on it or is held.
  if (thing.parent && hasPath(thing.parent) && !is(thing, "held")) findFloor(engine, thing, false);
  const isInside = (): boolean => engine.sectors.of(thing)?.encloses(thing.position) ?? false;
  if (thing.keys.delete("landed") && is(thing, "standing") && isInside()) standUp(engine, thing);
}

/** The things' share of a frame, before the world moves them. */
export function runThings(engine: Engine, seconds: number): void {
  for (const thing of engine.numbers.thing.all) {
    if (is(thing, "destroyed")) {
      free(engine, thing);
      continue;
    }
    const isTyped = engine.typed.has(thing);
    const expires = thing.removeAt <= engine.now / 1000 + 1e-6;
    if (expires && isTyped && typeOf(thing) === "explosion") runType(engine, thing, seconds);
    if (expires) expire(engine, thing);
    if (!thing.keys.has("thingflags") && !isTyped) continue;
    if (is(thing, "disabled") || is(thing, "destroyed")) continue;
    runClocks(engine, thing);
    if (isTyped) runType(engine, thing, seconds);
  }
}

/** Whether a thing may yet send a message of its own accord. */
export function isBusy(engine: Engine): boolean {
  const isLoose = (thing: Entity): boolean =>
    thing.velocity !== ORIGIN ||
    is(thing, "walking") ||
    (hasPhysics(thing) && !is(thing, "standing") && engine.now === 0);
  return engine.numbers.thing.all.some(
    (thing) =>
      is(thing, "pulsing") ||
      is(thing, "timed") ||
      is(thing, "destroyed") ||
      (engine.typed.has(thing) && isLoose(thing)),
  );
}

import type { Triple } from "../../port/units.js";
import type { Entity, Glide } from "./entity.js";
import { add, encloses, length, ORIGIN, scale, subtract, turned } from "./geometry.js";
import { hurt, remove } from "./life.js";
import type { Stage } from "./stage.js";

/** Below this, in metres a second or degrees a second, two rates are the same. */
const STILL = 1e-4;
/** A move of fewer metres than this is only the rounding of a change of units. */
const NOWHERE = 1e-3;

/** Puts an entity somewhere, and takes along what is attached to it. */
export function place(world: Stage, entity: Entity, position: Triple, angles: Triple = entity.angles): void {
  const [from, turn] = [entity.position, subtract(angles, entity.angles)];
  entity.position = position;
  entity.angles = angles;
  world.displaced.add(entity);
  for (const child of entity.children) {
    place(world, child, add(position, turned(subtract(child.position, from), turn.y)), add(child.angles, turn));
  }
}

/** A change of velocity is what gets recorded, so a mover and a thing pushed along the same way leave the same trace. */
export function setVelocity(world: Stage, entity: Entity, velocity: Triple): void {
  if (length(subtract(velocity, entity.velocity)) > STILL)
    world.record(
      length(velocity) > STILL ? "move" : "halt",
      entity,
      length(velocity) > STILL ? velocity : entity.position,
    );
  entity.velocity = velocity;
}

export function setSpin(world: Stage, entity: Entity, spin: Triple): void {
  if (length(subtract(spin, entity.spin)) > STILL) world.record("spin", entity, spin);
  entity.spin = spin;
}

/** A move takes a millisecond at least, so that it has a velocity. */
function glide(world: Stage, from: Triple, to: Triple, seconds: number): [Glide, rate: Triple] {
  const duration = Math.max(seconds, 0.001);
  return [{ from, to, start: world.time, end: world.time + duration }, scale(subtract(to, from), 1 / duration)];
}

export function startMove(world: Stage, entity: Entity, to: Triple, speed = entity.moveSpeed, frame?: number): void {
  const seconds = speed > 0 ? length(subtract(to, entity.position)) / speed : entity.moveTime;
  const [move, rate] = glide(world, entity.position, to, seconds);
  const velocity = length(subtract(to, entity.position)) < NOWHERE ? ORIGIN : rate;
  entity.move = frame === undefined ? move : { ...move, frame };
  setVelocity(world, entity, velocity);
}

export function startTurn(world: Stage, entity: Entity, to: Triple): void {
  const [turn, spin] = glide(world, entity.angles, to, entity.moveTime);
  entity.turn = turn;
  setSpin(world, entity, spin);
}

export function halt(world: Stage, entity: Entity): void {
  entity.move = entity.turn = undefined;
  setVelocity(world, entity, ORIGIN);
  setSpin(world, entity, ORIGIN);
}

/** One step of everything that moves, expires or meets something. */
export function advance(world: Stage, elapsed: number): void {
  for (const entity of world.present) {
    if (entity.move || entity.turn || entity.velocity !== ORIGIN || entity.spin !== ORIGIN)
      travel(world, entity, elapsed);
    if (entity.animationEnds <= world.time) {
      entity.animationEnds = Infinity;
      world.emit("animationDone", entity);
    }
    if (entity.removeAt <= world.time) remove(world, entity);
  }
  updateContacts(world);
}

function travel(world: Stage, entity: Entity, elapsed: number): void {
  const { move, turn } = entity;
  const along = (way: Glide | undefined, value: Triple, rate: Triple): Triple =>
    way && world.time >= way.end ? way.to : add(value, rate, way ? Math.min(elapsed, world.time - way.start) : elapsed);
  const goal = along(move, entity.position, entity.velocity);
  const hit = entity.kind === "projectile" ? world.cast(entity.position, goal, entity.owner) : undefined;
  place(world, entity, hit?.position ?? goal, along(turn, entity.angles, entity.spin));
  if (hit?.entity) {
    world.emit("touch", hit.entity, entity);
    world.emit("touch", entity, hit.entity);
    if (entity.damage > 0) hurt(world, hit.entity, entity.damage, entity.owner);
    if (entity.damage > 0) remove(world, entity);
    else halt(world, entity);
  }
  if (turn && world.time >= turn.end) {
    entity.turn = undefined;
    setSpin(world, entity, ORIGIN);
  }
  if (move && world.time >= move.end) {
    entity.move = undefined;
    entity.frame = move.frame ?? entity.frame;
    setVelocity(world, entity, ORIGIN);
  }
  if ((move ?? turn) && !entity.move && !entity.turn) world.emit("arrived", entity);
}

/** Characters and loose things enter zones; characters touch solid things. */
function meets(visitor: Entity, place: Entity): boolean {
  if (visitor === place || visitor.isScaffolding || visitor.removed || place.removed) return false;
  if (place.kind === "zone")
    return (visitor.isCharacter || visitor.kind === "thing") && encloses(place, visitor.position);
  return visitor.isCharacter && place.solid && encloses(place, visitor.position, visitor.size);
}

/** With `silently`, takes things as they stand to be how they have always been. */
export function updateContacts(world: Stage, silently = false): void {
  const moved = [...world.displaced];
  world.displaced.clear();
  const compare = (visitor: Entity, place: Entity): void => {
    const isMeeting = meets(visitor, place);
    if (isMeeting === visitor.contacts.has(place)) return;
    if (isMeeting) visitor.contacts.add(place);
    else visitor.contacts.delete(place);
    if (!silently && (isMeeting || place.kind === "zone"))
      world.emit(place.kind !== "zone" ? "touch" : isMeeting ? "enter" : "exit", place, visitor);
  };
  for (const entity of moved) {
    // Leaving comes before entering.
    for (const place of [...entity.contacts]) compare(entity, place);
    for (const other of entity.kind === "projectile" || entity.kind === "marker" ? [] : [...world.present]) {
      compare(entity, other);
      compare(other, entity);
    }
  }
}

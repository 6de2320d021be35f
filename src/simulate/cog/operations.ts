import type { Triple } from "../../engines/units.js";
import { add, length, ORIGIN, rotated, subtract, unrotated, type Pose } from "../../levels/geometry.js";
import type { Definition } from "../../levels/level.js";
import type { Entity } from "../world/entity.js";
import { OPERATIONS } from "../world/operations.js";
import type { Operation, World } from "../world/world.js";
import { attachToThing, detach, settle } from "./attachment.js";
import type { Engine } from "./engine.js";
import { hasPath, hasPhysics, isLiving, METRES, numberOf } from "../../levels/cog/keys.js";
import { create, destroy, makerOf } from "./life.js";
import { hasLineOfSight } from "./obstacles.js";

type Maybe = Entity | undefined;

function usual(name: string, world: World, ...args: unknown[]): unknown {
  return OPERATIONS[name]?.(world, ...(args as never[]));
}

/** A thing is put down by its model's feet. The world has no models, but a walker's height says where they are. */
function feetBelow(holder: Definition | Entity): number {
  return holder.keys.has("model3d") ? numberOf(holder, "height") * METRES : 0;
}

/** Where a thing of a template goes, to stand where a pose is. */
export function raised(template: Definition, { position, angles }: Pose, already = 0): Pose {
  return { position: add(position, rotated({ ...ORIGIN, z: feetBelow(template) - already }, angles)), angles };
}

/** `SetThingPos` changes nothing else: what is attached stays behind, and a move keeps its direction and length. */
function shove(world: World, thing: Entity, position: Triple): void {
  const [{ move }, way] = [thing, subtract(position, thing.position)];
  if (length(way) > 1e-4) world.record("place", thing, position, thing.position);
  const offset = unrotated(way, thing.parent?.angles ?? ORIGIN);
  if (move && !move.course) thing.move = { ...move, from: add(move.from, offset), to: add(move.to, offset) };
  thing.position = position;
  world.displaced.add(thing);
}

/** The concepts that this engine does otherwise than the world. */
export function operationsOf(engine: Engine): Record<string, Operation> {
  const { sectors, typed } = engine;
  /** A thing of a template does these only if it is of the right sort. */
  const only = (test: (thing: Entity) => boolean, names: string[], otherwise?: number): [string, Operation][] =>
    names.map((name) => [
      name,
      (world, thing: Entity, ...args: unknown[]): unknown =>
        typed.has(thing) && !test(thing) ? otherwise : usual(name, world, thing, ...args),
    ]);
  const leavingPath = (name: string): [string, Operation] => [
    name,
    (world, thing: Entity, ...args: unknown[]): void => {
      if (typed.has(thing) && !hasPath(thing)) return;
      usual(name, world, thing, ...args);
      if (!typed.has(thing) || !thing.move) return;
      thing.keys.set("offpath", "1");
      if (name === "rotateAbout") thing.frame = -1;
    },
  ];
  return {
    ...Object.fromEntries([
      ...only(hasPhysics, ["setVelocity", "addVelocity", "setSpin"]),
      ...only(hasPath, ["moveThroughFrames", "currentFrame"]),
      ...only(isLiving, ["health"], -1),
      ...only(isLiving, ["heal"]),
      ...only(({ kind }) => kind === "player", ["inventory", "setInventory", "giveInventory"]),
      ...["moveToFrame", "rotateAbout"].map(leavingPath),
    ]),
    entityNumber: (_, thing: Entity) => engine.numbers.thing.of(thing),
    entityAt: (_, number: number) => engine.numbers.thing.at(number),
    spawnAt(world, name: string, marker: Maybe): unknown {
      const template = engine.template(name);
      if (!template || !marker) return name === "" ? undefined : usual("spawnAt", world, name, marker);
      const thing = create(engine, template, raised(template, marker, feetBelow(marker)), sectors.of(marker));
      if (thing && hasPath(thing) && thing.frames.length === 0) thing.frames = marker.frames;
      return thing;
    },
    remove: (_, thing: Entity) => destroy(engine, thing),
    owner: (_, thing: Entity) => (typed.has(thing) ? makerOf(thing) : thing.owner),
    teleport(world, thing: Entity, marker: Maybe): void {
      if (!marker) return;
      detach(engine, thing);
      usual("teleport", world, thing, marker);
      settle(engine, thing, sectors.of(marker));
    },
    setPosition(world, thing: Entity, position: Triple): void {
      if (typed.has(thing)) return shove(world, thing, position);
      usual("setPosition", world, thing, position);
      settle(engine, thing, undefined);
    },
    stop(world, thing: Entity): void {
      const arrives = typed.has(thing) ? hasPath(thing) : Boolean(thing.move ?? thing.turn);
      usual("stop", world, thing);
      thing.keys.delete("thrust");
      thing.keys.delete("offpath");
      if (arrives) world.emit("arrived", thing);
    },
    attach: (_, thing: Entity, parent: Maybe) => parent && attachToThing(engine, thing, parent),
    detach: (_, thing: Entity) => detach(engine, thing),
    zoneOf: (world, thing: Entity) => sectors.of(thing) ?? usual("zoneOf", world, thing),
    nextInZone(world, zone: Entity, after: Maybe): unknown {
      const things = sectors.thingsIn(zone);
      return things ? things[after ? things.indexOf(after) + 1 : 0] : usual("nextInZone", world, zone, after);
    },
    canSee: (world, thing: Entity, target: Maybe) =>
      target && sectors.of(thing) ? hasLineOfSight(engine, thing, target) : usual("canSee", world, thing, target),
    // No health that a script sets kills.
    setHealth(world, thing: Entity, health: number): void {
      if (!typed.has(thing)) usual("setHealth", world, thing, health);
      else if (isLiving(thing) && thing.health !== health) world.record("health", thing, (thing.health = health));
    },
  };
}

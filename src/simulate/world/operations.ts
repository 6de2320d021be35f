import type { Datum } from "../../port/arithmetic.js";
import type { Triple } from "../../engines/units.js";
import type { Entity } from "./entity.js";
import { add, anglesOf, distance, forwardOf, length, ORIGIN, rotated, subtract } from "../../levels/geometry.js";
import { boundsOf, centreOf, sizeOf } from "../../levels/solids.js";
import { moveThroughFrames, rotateAbout } from "./frames.js";
import { attach, hurt, remove, setHealth, spawn } from "./life.js";
import {
  absolutePose,
  halt,
  place,
  relativePose,
  setSpin,
  setVelocity,
  startMove,
  startSwing,
  startTurn,
  stopMove,
  stopTurn,
} from "./motion.js";
import { RECORDED_OPERATIONS } from "./recorded.js";
import { SPLINE_OPERATIONS } from "./spline.js";
import type { Operation, World } from "./world.js";

type Maybe = Entity | undefined;

const SLIGHT_TURN = 0.005;

function jump(world: World, entity: Entity, position: Triple, angles: Triple): void {
  if (distance(position, entity.position) > 1e-4) world.record("place", entity, position, entity.position);
  // Turns too slight to see are recorded once they add up.
  const [facing, before] = [
    forwardOf(angles),
    (entity.state.get("faced") as Triple | undefined) ?? forwardOf(entity.angles),
  ];
  const isSeen = [before, forwardOf(entity.angles)].some((each) => distance(facing, each) > SLIGHT_TURN);
  if (isSeen && distance(facing, forwardOf(entity.angles)) > 1e-4) world.record("face", entity, facing);
  entity.state.set("faced", isSeen ? undefined : before);
  place(world, entity, position, angles);
}

function bind(world: World, entity: Entity, parent: Entity, turnsWithParent: boolean): void {
  entity.turnsWithParent = turnsWithParent;
  attach(world, entity, parent);
}

function next(world: World, after: Maybe, test: (entity: Entity) => boolean): Maybe {
  const isTangible = ({ kind, isScaffolding }: Entity): boolean =>
    kind !== "zone" && kind !== "marker" && kind !== "surface" && !isScaffolding;
  return [...world.present].find((entity) => entity.id > (after?.id ?? -1) && isTangible(entity) && test(entity));
}

function setFlag(name: "visible" | "solid" | "enabled" | "vulnerable"): Operation {
  return (world, entity: Entity, value: boolean) => {
    if (entity[name] !== value) world.record(name, entity, value);
    entity[name] = value;
  };
}

function setCount(name: "team" | "score"): Operation {
  return (world, entity: Entity, value: number) => {
    if (entity[name] !== value) world.record(name, entity, value);
    entity[name] = value;
  };
}

function setInventory(world: World, entity: Entity, item: string, amount: number): void {
  const held = Math.max(0, amount);
  if (held !== (entity.inventory.get(item) ?? 0)) world.record("inventory", entity, item, held);
  entity.inventory.set(item, held);
}

function setBox(world: World, entity: Entity, corner: Triple, opposite: Triple): void {
  const box = boundsOf([corner, opposite]);
  Object.assign(entity, { size: sizeOf(box), offset: centreOf(box), radius: undefined, hull: undefined });
  world.record("size", entity, entity.size);
  world.displaced.add(entity);
}

/** Each stretch goes at the entity's speed of the time, so a script can change that on the way. */
function followPath(world: World, entity: Entity, first: Maybe, speed: number): void {
  const goTo = (marker: Maybe): void => {
    if (!marker || entity.moveSpeed <= 0) return;
    startMove(world, entity, marker.position, { then: () => goTo(world.find(marker.keys.get("target") ?? "")) });
  };
  entity.moveSpeed = speed;
  goTo(first);
}

function spawnMarker(world: World, position: Triple): Entity {
  return Object.assign(world.addFromTemplate("marker", "marker"), { position, isScaffolding: true });
}

export const OPERATIONS: Readonly<Record<string, Operation>> = {
  ...RECORDED_OPERATIONS,
  ...SPLINE_OPERATIONS,

  findEntity: (world, name: string) => world.find(name),
  player: (world) => [...world.present].find(({ kind }) => kind === "player"),
  nextPlayer: (world, after: Maybe) => next(world, after, ({ kind }) => kind === "player"),
  nameOf: (_, entity: Entity) => entity.name,
  exists: () => true,
  isPlayer: (_, entity: Entity) => entity.kind === "player",
  isCharacter: (_, entity: Entity) => entity.isCharacter,
  spawn: (world, template: string, position: Triple, angles: Triple) => spawn(world, template, position, angles),
  spawnAt: (world, template: string, marker: Maybe) => marker && spawn(world, template, marker.position, marker.angles),
  spawnMarker,
  spawnCamera: (world) => spawnMarker(world, ORIGIN),
  remove,
  removeAfter: (world, entity: Entity, seconds: number) =>
    (entity.removeAt = seconds > 0 ? world.time + seconds : Infinity),
  owner: (_, entity: Entity) => entity.owner,
  setOwner: (_, entity: Entity, owner: Maybe) => (entity.owner = owner),

  position: (_, entity: Entity) => entity.position,
  setPosition: (world, entity: Entity, position: Triple) => jump(world, entity, position, entity.angles),
  localPosition: (_, entity: Entity) => relativePose(entity, entity).position,
  setLocalPosition: (world, entity: Entity, position: Triple) =>
    jump(world, entity, absolutePose(entity, { position, angles: ORIGIN }).position, entity.angles),
  angles: (_, entity: Entity) => entity.angles,
  setAngles: (world, entity: Entity, angles: Triple) => jump(world, entity, entity.position, angles),
  forward: (_, entity: Entity) => forwardOf(entity.angles),
  right: (_, entity: Entity) => rotated({ x: 0, y: -1, z: 0 }, entity.angles),
  face: (world, entity: Entity, direction: Triple) => jump(world, entity, entity.position, anglesOf(direction)),
  teleport: (world, entity: Entity, marker: Maybe) => marker && jump(world, entity, marker.position, marker.angles),
  goHome: (world, entity: Entity) => entity.home && jump(world, entity, entity.home.position, entity.home.angles),
  velocity: (_, entity: Entity) => entity.velocity,
  setVelocity,
  addVelocity: (world, entity: Entity, change: Triple) => setVelocity(world, entity, add(entity.velocity, change)),
  setSpin,
  stop: halt,
  haltMove: stopMove,
  haltTurn: stopTurn,
  attach: (world, entity: Entity, parent: Maybe) => parent && bind(world, entity, parent, true),
  attachPosition: (world, entity: Entity, parent: Maybe) => parent && bind(world, entity, parent, false),
  detach: (world, entity: Entity) => attach(world, entity, undefined),
  zoneOf: (world, entity: Entity) =>
    [...world.present].find((zone) => zone.kind === "zone" && zone !== entity && zone.encloses(entity.centre)),
  isInside: (_, entity: Entity, zone: Maybe) => zone !== undefined && zone.encloses(entity.centre),
  nextInZone: (world, zone: Entity, after: Maybe) => next(world, after, (entity) => zone.encloses(entity.centre)),
  nextNear: (world, centre: Triple, radius: number, after: Maybe) =>
    next(world, after, ({ position }) => distance(position, centre) <= radius),

  setMoveTime: (_, entity: Entity, seconds: number) => Object.assign(entity, { moveTime: seconds, moveSpeed: 0 }),
  setMoveSpeed: (_, entity: Entity, speed: number) => (entity.moveSpeed = speed),
  setMoveAcceleration: (_, entity: Entity, rise: number) => (entity.easing = { ...entity.easing, rise }),
  setMoveDeceleration: (_, entity: Entity, fall: number) => (entity.easing = { ...entity.easing, fall }),
  moveTo: (world, entity: Entity, position: Triple) => startMove(world, entity, position),
  moveToEntity: (world, entity: Entity, marker: Maybe) => marker && startMove(world, entity, marker.position),
  moveBy: (world, entity: Entity, offset: Triple) => startMove(world, entity, add(entity.position, offset)),
  rotateTo: (world, entity: Entity, angles: Triple) => startTurn(world, entity, subtract(angles, entity.angles)),
  rotateBy: (world, entity: Entity, angles: Triple) => startTurn(world, entity, angles),
  bob: (world, entity: Entity, reach: Triple, period: number, start: number) =>
    startSwing(world, entity, "position", reach, period, start),
  sway: (world, entity: Entity, reach: Triple, period: number, start: number) =>
    startSwing(world, entity, "angles", reach, period, start),
  moveToFrame(world, entity: Entity, frame: number, speed: number) {
    const goal = entity.frames[frame]?.position;
    if (!goal || speed <= 0) return;
    entity.goalFrame = frame;
    startMove(world, entity, goal, { seconds: distance(goal, entity.position) / speed, frame });
  },
  moveThroughFrames,
  rotateAbout,
  goalFrame: (_, entity: Entity) => ((entity.move ?? entity.turn) ? entity.goalFrame : 0),
  framePosition: (_, entity: Entity, frame: number) => entity.frames[frame]?.position,
  frameAngles: (_, entity: Entity, frame: number) => entity.frames[frame]?.angles,
  currentFrame: (_, entity: Entity) => entity.frame,
  followPath,
  isMoving: (_, entity: Entity) => Boolean(entity.move ?? entity.turn),
  isTravelling: (_, entity: Entity) => entity.move !== undefined,
  isTurning: (_, entity: Entity) => entity.turn !== undefined || length(entity.spin) > 0,
  waitForMove: (_, entity: Entity) => !entity.move && !entity.turn,

  setVisible: setFlag("visible"),
  isVisible: (_, entity: Entity) => entity.visible,
  setSolid: setFlag("solid"),
  isSolid: (_, entity: Entity) => entity.solid,
  radius: (_, entity: Entity) => entity.radius ?? entity.size.x / 2,
  centre: (_, entity: Entity) => entity.centre,
  setBox,
  setEnabled: setFlag("enabled"),
  trigger(world, entity: Entity, activator: Maybe) {
    world.record("trigger", entity);
    world.emit("trigger", entity, activator);
  },

  health: (_, entity: Entity) => entity.health,
  setHealth: (world, entity: Entity, health: number) => setHealth(world, entity, health),
  maxHealth: (_, entity: Entity) => entity.maxHealth,
  setMaxHealth(world, entity: Entity, most: number) {
    entity.maxHealth = most;
    setHealth(world, entity, Math.min(entity.health, most));
  },
  heal: (world, entity: Entity, amount: number) =>
    setHealth(world, entity, Math.max(entity.health, Math.min(entity.maxHealth, entity.health + amount))),
  damage: hurt,
  radiusDamage(world, centre: Triple, radius: number, amount: number, attacker: Maybe) {
    for (const entity of [...world.present].filter(({ solid }) => solid))
      hurt(world, entity, amount * (1 - distance(entity.position, centre) / radius), attacker);
  },
  kill: (world, entity: Entity) => setHealth(world, entity, 0),
  isAlive: (_, entity: Entity) => entity.health > 0,
  setVulnerable: setFlag("vulnerable"),
  fire: (world, shooter: Entity, template: string) => spawn(world, template, shooter.position, shooter.angles, shooter),
  team: (_, entity: Entity) => entity.team,
  setTeam: setCount("team"),
  score: (_, entity: Entity) => entity.score,
  setScore: setCount("score"),

  key: (_, entity: Entity, name: string) => entity.keys.get(name),
  numberKey: (_, entity: Entity, name: string) => Number.parseFloat(entity.keys.get(name) ?? "") || 0,
  setKey: (_, entity: Entity, name: string, value: string) => entity.keys.set(name, value),
  setNumberKey: (_, entity: Entity, name: string, value: number) => entity.keys.set(name, String(value)),
  entityKey(_, entity: Entity, name: string) {
    const other = entity.state.get(`entity ${name}`) as Maybe;
    return other?.removed ? undefined : other;
  },
  setEntityKey: (_, entity: Entity, name: string, other: Maybe) => entity.state.set(`entity ${name}`, other),
  inventory: (_, entity: Entity, item: string) => entity.inventory.get(item),
  setInventory,
  clearInventory: (world, entity: Entity) =>
    entity.inventory.forEach((_, item) => setInventory(world, entity, item, 0)),
  giveItem: (world, entity: Entity, item: string) =>
    setInventory(world, entity, item, (entity.inventory.get(item) ?? 0) + 1),
  giveInventory: (world, entity: Entity, item: string, amount: number) =>
    setInventory(world, entity, item, (entity.inventory.get(item) ?? 0) + amount),

  trace: (world, start: Triple, end: Triple, ignored: Maybe) =>
    (world.lastTrace = world.cast(start, end, ignored)).fraction,
  traceEntity: (world) => world.lastTrace.entity,
  traceFraction: (world) => world.lastTrace.fraction,
  tracePosition: (world) => world.lastTrace.position,
  traceNormal: (world) => world.lastTrace.normal,
  canSee: (world, entity: Entity, target: Maybe) =>
    target !== undefined && world.cast(entity.centre, target.centre, entity, target).fraction === 1,
};

const ZEROS: Readonly<Record<string, Datum>> = { bool: false, int: 0, float: 0, string: "", vector: ORIGIN };

/** The value of a type when there is nothing to give. */
export function zeroDatum(kind: string): Datum {
  return ZEROS[kind];
}

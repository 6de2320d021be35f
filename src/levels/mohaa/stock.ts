import { CLASS_TABLE } from "../../engines/mohaa/class-table.js";
import { descendsFrom } from "../../engines/mohaa/spawning.js";
import { MOHAA_UNITS } from "../../engines/mohaa/units.js";
import type { Triple } from "../../engines/units.js";
import { add, cross, dot, forwardOf, subtract, type Pose } from "../geometry.js";

// What the game's own classes start with, for the world and for ports. Lengths are in the game's units.

export type Family =
  | "thing"
  | "scriptObject"
  | "door"
  | "trigger"
  | "hurt"
  | "damageTargets"
  | "push"
  | "secret"
  | "exit"
  | "teleporter"
  | "item"
  | "breakable"
  | "character"
  | "player";

export interface StockClass {
  readonly family: Family;
  /** One that has health can be hurt. */
  readonly health?: number;
  readonly isSolid?: boolean;
}

const STOCK_CLASSES: Readonly<Record<string, StockClass>> = {
  ScriptSlave: { family: "scriptObject", health: 0 },
  SlidingDoor: { family: "door", health: 0, isSolid: true },
  RotatingDoor: { family: "door", health: 0, isSolid: true },
  Trigger: { family: "trigger" },
  TriggerHurt: { family: "hurt" },
  TriggerDamageTargets: { family: "damageTargets" },
  TriggerPush: { family: "push" },
  TriggerPushAny: { family: "push" },
  TriggerSecret: { family: "secret" },
  TriggerChangeLevel: { family: "exit" },
  Teleporter: { family: "teleporter" },
  Item: { family: "item" },
  TurretGun: { family: "thing", health: 100 },
  Vehicle: { family: "thing", health: 1000, isSolid: true },
  CrateObject: { family: "breakable", health: 100, isSolid: true },
  BarrelObject: { family: "breakable", health: 75, isSolid: true },
  WindowObject: { family: "breakable", health: 250 },
  Actor: { family: "character", health: 100, isSolid: true },
  Player: { family: "player", health: 750, isSolid: true },
};

/** A class that is not in the table is like the nearest of its ancestors that is. */
export function stockClassOf(className: string | undefined): StockClass {
  if (className === undefined) return { family: "thing" };
  return STOCK_CLASSES[className] ?? stockClassOf(CLASS_TABLE[className]?.parent);
}

export const SCRIPT_OBJECT = { speed: 100, crushing: 2 };
export const SCRIPT_OBJECT_FLAGS = { notSolid: 1 };

export const TRIGGER = { wait: 0.2 };
export const TRIGGER_FLAGS = { notTouched: 1, notPlayers: 4, actors: 8, projectiles: 16, noEffects: 32, shot: 128 };

export function usesOf(className: string): number {
  return ["TriggerOnce", "TriggerUseOnce"].some((each) => descendsFrom(className, each)) ? 1 : Infinity;
}

/** What a trigger's `cnt` comes to. */
export function usesByCount(count: number): number {
  return count < 0 ? Infinity : Math.max(1, count);
}

export function isTouchable(className: string, spawnflags: number): boolean {
  const untouched = TRIGGER_FLAGS.shot | (descendsFrom(className, "TriggerOnce") ? TRIGGER_FLAGS.notTouched : 0);
  return (
    (spawnflags & untouched) === 0 &&
    !["TriggerUse", "TriggerRelay", "TriggerDamageTargets"].some((each) => descendsFrom(className, each))
  );
}

export const DOOR_FLAGS = { startsOpen: 1, unlinked: 4, notPlayers: 8, toggles: 32, opensItself: 64, targeted: 128 };
export const DOOR_SECONDS_BY_TYPE: Readonly<Record<string, number>> = { wood: 1, metal: 1.5 };

/** What a door's keys of these names say. */
export interface DoorKeys {
  time: number;
  speed: number;
  wait: number;
  lip: number;
  openangle: number;
  alwaysaway: boolean;
}

export function usualDoor(spawnflags: number): DoorKeys {
  return { time: 1, speed: 0, wait: spawnflags & DOOR_FLAGS.toggles ? 0 : 3, lip: 8, openangle: 90, alwaysaway: true };
}

/** A shut door, in the world's units. */
export interface DoorFrame extends Pose {
  readonly heading: Triple;
  /** The size of its box, and where the middle of that is from its position. */
  readonly size: Triple;
  readonly offset: Triple;
}

/** The sign of the yaw that a rotating door opens to. */
export function swingSide({ position, heading, offset }: DoorFrame, { alwaysaway }: DoorKeys, opener: Triple): number {
  const facing = forwardOf(heading);
  const leftward = dot(cross({ x: 0, y: 0, z: 1 }, facing), offset);
  const ahead = dot({ ...subtract(opener, position), z: 0 }, facing);
  return (alwaysaway ? (leftward > 1e-9 ? -ahead : ahead) : leftward) < -1e-9 ? 1 : -1;
}

/** Where a door opens to, and how long that takes. */
export function doorCourse(
  className: string,
  { position, angles, heading, size }: DoorFrame,
  { time, speed, lip, openangle }: DoorKeys,
  side: number,
): { open: Pose; seconds: number } {
  if (className === "RotatingDoor")
    return { open: { position, angles: { x: 0, y: side * openangle, z: 0 } }, seconds: time };
  const way = forwardOf(heading);
  const travel = Math.abs(dot(way, size)) - lip * MOHAA_UNITS.metresPerUnit;
  const seconds = speed > 0 ? Math.abs(travel) / (speed * MOHAA_UNITS.metresPerUnit) : time;
  return { open: { position: add(position, way, travel), angles }, seconds };
}

import { DOOM3_UNITS } from "../../engines/doom3/units.js";
import type { Triple } from "../../engines/units.js";
import { dot, forwardOf, ORIGIN, scale } from "../geometry.js";
import type { Keys } from "./keys.js";

// What the stock classes make of their keys, for the world and for ports. Lengths are in metres.

const INCH = DOOM3_UNITS.metresPerUnit;

export function numberKey(keys: Keys, key: string, otherwise = 0): number {
  return Number.parseFloat(keys.get(key.toLowerCase()) ?? String(otherwise)) || 0;
}

export function flagKey(keys: Keys, key: string, otherwise = false): boolean {
  return Math.trunc(numberKey(keys, key, Number(otherwise))) !== 0;
}

/** A `func_mover`'s, with its speed in inches. */
export function paceOf(keys: Keys): { seconds: number; speed: number; rise: number; fall: number } {
  return {
    seconds: numberKey(keys, "move_time", 1),
    speed: numberKey(keys, "move_speed"),
    rise: numberKey(keys, "accel_time"),
    fall: numberKey(keys, "decel_time"),
  };
}

/** Whether a `trigger_multiple` heeds the touch of a player, or else of another. */
export function noticesTouch(keys: Keys, isPlayer: boolean): boolean {
  if (flagKey(keys, "flashlight_trigger")) return false;
  return flagKey(keys, "anyTouch") || (!flagKey(keys, "noTouch") && isPlayer !== flagKey(keys, "noClient"));
}

/** A `trigger_multiple`'s. Its wait begins when it has fired. */
export function timingOf(keys: Keys): { wait: number; delay: number; uses: number } {
  const wait = numberKey(keys, "wait", 0.5);
  return { wait: Math.max(0, wait), delay: Math.max(0, numberKey(keys, "delay")), uses: wait < 0 ? 1 : Infinity };
}

/** How far a `func_door` slides. `size` is that of its box as the engine links it, an inch wider on each side. */
export function slideOf(keys: Keys, size: Triple): Triple {
  const yaw = numberKey(keys, "movedir", numberKey(keys, "angle"));
  const way = yaw === -1 || yaw === -2 ? { ...ORIGIN, z: yaw === -1 ? 1 : -1 } : forwardOf({ ...ORIGIN, y: yaw });
  const depth = dot({ x: Math.abs(way.x), y: Math.abs(way.y), z: Math.abs(way.z) }, size);
  return scale(way, depth - numberKey(keys, "lip", 8) * INCH);
}

/** How long a door or a plat takes over a way. */
export function slideSeconds(keys: Keys, way: number, usualSpeed: number): number {
  return numberKey(keys, "time", way / INCH / (numberKey(keys, "speed", usualSpeed) || 100));
}

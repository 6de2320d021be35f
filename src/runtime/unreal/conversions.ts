import { fixed, leadingFloat, leadingInt } from "../core/numbers.js";
import { vec, type Vector } from "../core/vector.js";
import type { ClassOf } from "./classes.js";
import type { Delegate } from "./delegates.js";
import { activeGame } from "./active-game.js";
import { axesOf, directionOf } from "./angles.js";
import { rot, type Rotator } from "./geometry.js";
import { fieldOf } from "./inner-state.js";
import type { ScriptObject } from "./object.js";
import { PathName } from "./path-name.js";

const DECIMALS = { ue1: 6, ue2: 2, ue3: 4 };

export function floatText(value: number): string {
  return fixed(value, DECIMALS[activeGame().dialect]);
}

export function boolText(value: boolean): string {
  return value ? "True" : "False";
}

export function vectorText({ x, y, z }: Vector): string {
  return [x, y, z].map(floatText).join(",");
}

export function rotatorText({ Pitch, Yaw, Roll }: Rotator): string {
  return [Pitch, Yaw, Roll].map((angle) => angle & 0xffff).join(",");
}

/** UE3 prints an object's name, and the earlier generations its path. */
export function objectText(value: ScriptObject | ClassOf<ScriptObject> | Delegate | null): string {
  if (typeof value === "function" && !value.prototype) return "Delegate";
  const path = PathName(value as ScriptObject | ClassOf<ScriptObject> | null);
  if (activeGame().dialect !== "ue3" || !value) return path;
  return fieldOf<string>(value, "Name") ?? path.slice(path.lastIndexOf(".") + 1);
}

export function enumName(values: Readonly<Record<string, number>>, value: number): string {
  return Object.keys(values).find((name) => values[name] === value) ?? "None";
}

export const toInt: (text: string) => number = leadingInt;
export const toFloat: (text: string) => number = leadingFloat;

export function toName(text: string): string {
  return text === "" || text.toLowerCase() === "none" ? "None" : text;
}

export function toBool(value: string | Vector | Rotator): boolean {
  if (typeof value === "string") return /^(true|yes)$/i.test(value) || leadingInt(value) !== 0;
  return Object.values(value).some((part) => part !== 0);
}

export function toVector(value: string | Rotator): Vector {
  if (typeof value !== "string") return axesOf(value)[0];
  const [x = 0, y = 0, z = 0] = value.split(",").map(leadingFloat);
  return vec(x, y, z);
}

export function toRotator(value: string | Vector): Rotator {
  if (typeof value !== "string") return directionOf(value);
  const [pitch = 0, yaw = 0, roll = 0] = value.split(",").map(leadingInt);
  return rot(pitch, yaw, roll);
}

import type { Axis } from "../ir/expressions.js";

/** For each component of a result: which component of the input it takes, and times what. */
export type Mixing = readonly [from: Axis, factor: number][];

/** How an engine measures, against the world: metres, x forward, y left, z up; degrees, pitch up and yaw left. */
export interface Units {
  readonly metresPerUnit: number;
  /** The world's x, y and z in the engine's axes. */
  readonly axes: Mixing;
  /** The world's pitch, yaw and roll for one unit of the engine's. */
  readonly degreesPerUnit: readonly [pitch: number, yaw: number, roll: number];
  /** In units a second squared, unless a level says. */
  readonly gravity: number;
  /** A player's place is that of his feet, and not of his middle. */
  readonly standsOnOrigin?: boolean;
}

export const WORLD_UNITS: Units = {
  metresPerUnit: 1,
  axes: [
    ["x", 1],
    ["y", 1],
    ["z", 1],
  ],
  degreesPerUnit: [1, 1, 1],
  gravity: 9.8,
};

export type Triple = Readonly<Record<Axis, number>>;

export const AXES: readonly Axis[] = ["x", "y", "z"];

export function lengthFactor(from: Units, to: Units): number {
  return from.metresPerUnit / to.metresPerUnit;
}

/** How a vector quantity converts; undefined for the other quantities. */
export function mixingOf(quantity: string, from: Units, to: Units): Mixing | undefined {
  if (quantity === "angles")
    return AXES.map((axis, index) => [axis, (from.degreesPerUnit[index] ?? 1) / (to.degreesPerUnit[index] ?? 1)]);
  if (quantity !== "position" && quantity !== "direction") return undefined;
  const scale = quantity === "position" ? lengthFactor(from, to) : 1;
  return AXES.map((axis) => {
    const shared = to.axes.findIndex(([own]) => own === axis);
    const [source = axis, sign = 1] = from.axes[shared] ?? [];
    return [source, sign * (to.axes[shared]?.[1] ?? 1) * scale];
  });
}

export function mix(value: Triple, mixing: Mixing): Triple {
  const [x = 0, y = 0, z = 0] = mixing.map(([axis, factor]) => value[axis] * factor + 0);
  return { x, y, z };
}

/** A position, a direction or some angles in other units. */
export function inUnits(value: Triple, quantity: "position" | "direction" | "angles", from: Units, to: Units): Triple {
  return mix(value, mixingOf(quantity, from, to) ?? []);
}

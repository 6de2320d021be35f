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
}

export const WORLD_UNITS: Units = {
  metresPerUnit: 1,
  axes: [
    ["x", 1],
    ["y", 1],
    ["z", 1],
  ],
  degreesPerUnit: [1, 1, 1],
};

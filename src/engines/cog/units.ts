import type { Units } from "../units.js";

/** x is right, y forward and z up. A unit is taken to be ten metres. */
export const COG_UNITS: Units = {
  metresPerUnit: 10,
  axes: [
    ["y", 1],
    ["x", -1],
    ["z", 1],
  ],
  degreesPerUnit: [1, 1, 1],
};

import type { Units } from "../units.js";

const DEGREES_PER_UNIT = 360 / 65536;

/** x is forward, y right and z up, at 50 units to the metre. A rotator is a vector of pitch, yaw and roll. */
export const UNREAL_UNITS: Units = {
  metresPerUnit: 0.02,
  axes: [
    ["x", 1],
    ["y", -1],
    ["z", 1],
  ],
  degreesPerUnit: [DEGREES_PER_UNIT, -DEGREES_PER_UNIT, DEGREES_PER_UNIT],
  gravity: 950,
};

import { WORLD_UNITS, type Units } from "../units.js";

/** x is forward, y left and z up. Sixteen units are a foot, and a positive pitch looks down. */
export const MOHAA_UNITS: Units = {
  metresPerUnit: 0.3048 / 16,
  axes: WORLD_UNITS.axes,
  degreesPerUnit: [-1, 1, 1],
  gravity: 800,
  standsOnOrigin: true,
};

/** The server's frame, in seconds. */
export const FRAME = 0.05;

import { WORLD_UNITS, type Units } from "../units.js";

/** Inches, on the world's own axes. A positive pitch looks down. */
export const DOOM3_UNITS: Units = {
  metresPerUnit: 0.0254,
  axes: WORLD_UNITS.axes,
  degreesPerUnit: [-1, 1, 1],
  gravity: 1066,
  standsOnOrigin: true,
};

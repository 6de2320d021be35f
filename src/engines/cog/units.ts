import { inUnits, WORLD_UNITS, type Triple, type Units } from "../units.js";

/** x is right, y forward and z up. A unit is taken to be ten metres. */
export const COG_UNITS: Units = {
  metresPerUnit: 10,
  axes: [
    ["y", 1],
    ["x", -1],
    ["z", 1],
  ],
  degreesPerUnit: [1, 1, 1],
  gravity: 4,
};

/** One of the engine's places or velocities, as the world measures it. */
export function inMetres(place: Triple): Triple {
  return inUnits(place, "position", COG_UNITS, WORLD_UNITS);
}

export function fromMetres(place: Triple): Triple {
  return inUnits(place, "position", WORLD_UNITS, COG_UNITS);
}

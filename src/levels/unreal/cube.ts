import { ORIGIN, add, rotated, tripleOf, type Pose } from "../geometry.js";
import { boundsOf, type Box } from "../solids.js";
import { toWorld } from "./brushes.js";
import { referenceIn, vectorIn } from "./values.js";

/** The one static mesh whose shape is known: a cube round its origin, which comes with every UE2 game. */
export const CUBE = { path: "Editor.TexPropCube", width: 256 };

/** An actor collides as a box if it has a brush or that cube. */
export function isBoxLike(keys: ReadonlyMap<string, string>): boolean {
  return keys.has("brush") || hasCube(keys);
}

function hasCube(keys: ReadonlyMap<string, string>): boolean {
  return referenceIn(keys.get("staticmesh") ?? "").path.toLowerCase() === CUBE.path.toLowerCase();
}

export function cornersOf({ min, max }: Box): Pose["position"][] {
  return [min.x, max.x].flatMap((x) => [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => tripleOf([x, y, z]))));
}

/** The box of an actor that is drawn as the cube, measured from its position. */
export function cubeOf(keys: ReadonlyMap<string, string>, { angles }: Pose): Box | undefined {
  if (!hasCube(keys)) return undefined;
  const size = Number.parseFloat(keys.get("drawscale") ?? "") || 1;
  const [stretch, pivot] = [vectorIn(keys.get("drawscale3d"), tripleOf([1, 1, 1])), vectorIn(keys.get("prepivot"))];
  const half = tripleOf([CUBE.width / 2, CUBE.width / 2, CUBE.width / 2]);
  const corners = cornersOf({ min: add(ORIGIN, half, -1), max: half }).map((corner) => {
    const { x, y, z } = add(corner, pivot, -1);
    const own = { x: x * stretch.x * size, y: y * stretch.y * size, z: z * stretch.z * size };
    return rotated(toWorld(own, "position"), angles);
  });
  return boundsOf(corners);
}

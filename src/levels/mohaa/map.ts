import { MOHAA_UNITS } from "../../engines/mohaa/units.js";
import { AXES } from "../../engines/units.js";
import { Refusal } from "../../source/refusal.js";
import type { SourceFile } from "../../source/source-file.js";
import { scale } from "../geometry.js";
import { readMapEntities, type Brush, type MapEntity } from "../map-syntax.js";
import { boundsOf, brushHull, centreOf, shifted, type Hull } from "../solids.js";
import { placeOf, type Compiled, type Contents } from "./entities.js";

// Does to a level's source what its compiler would.

const ORIGIN_SIDE = /^(?:textures\/)?common\/origin\b/i;
/** What a trace passes through. The shaders that say so are the game's, so this goes by their names. */
const OPEN_SIDE =
  /^(?:textures\/)?common\/(?:\w*clip\w*|\w*skip|trigger|hint|vis|areaportal|rain|sunblock|caulkshadow|ladder|monster|weapon|\w+_volumetric)\b|-surfaceparm solid/i;
const UNDRAWN_SIDE = /^(?:textures\/)?common\/nodraw\b/i;

function isSolid({ sides }: Brush): boolean {
  return !sides.some((side) => OPEN_SIDE.test(side)) && !sides.every((side) => UNDRAWN_SIDE.test(side));
}

function isOrigin({ sides }: Brush): boolean {
  return sides.some((side) => ORIGIN_SIDE.test(side));
}

/** The compiler drops a brush that encloses nothing, and real levels have some. */
function hullsOf(brushes: readonly Brush[]): Hull[] {
  return brushes.flatMap(({ planes }) => brushHull(planes) ?? []);
}

function joinsWorld({ keys }: MapEntity): boolean {
  return /^(?:worldspawn|func_group|(?:func_)?detail)$/i.test(keys.get("classname") ?? "");
}

function compiled({ keys, brushes, span }: MapEntity): Compiled {
  const [pivot] = hullsOf(brushes.filter(isOrigin));
  if (pivot) {
    const middle = scale(centreOf(pivot.bounds), 1 / MOHAA_UNITS.metresPerUnit);
    keys.set("origin", AXES.map((axis) => Math.trunc(Number(middle[axis].toFixed(3)))).join(" "));
  }
  const corners = hullsOf(brushes.filter((brush) => !isOrigin(brush))).flatMap(({ bounds }) => [
    bounds.min,
    bounds.max,
  ]);
  const box = corners.length > 0 ? shifted(boundsOf(corners), scale(placeOf(keys.get("origin")), -1)) : undefined;
  return { keys, box, span };
}

export function readMap(file: SourceFile): Contents {
  const all = readMapEntities(file, MOHAA_UNITS);
  const [first] = all;
  if (first?.keys.get("classname")?.toLowerCase() !== "worldspawn")
    throw new Refusal("level", first?.span ?? file.span(0), "a level's first entity must be its worldspawn");
  return {
    entities: [{ ...first, box: undefined }, ...all.filter((entity) => !joinsWorld(entity)).map(compiled)],
    walls: hullsOf(all.filter(joinsWorld).flatMap(({ brushes }) => brushes.filter(isSolid))),
  };
}

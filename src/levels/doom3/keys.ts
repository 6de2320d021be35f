import { lineageOf } from "../../engines/doom3/classes.js";
import { DOOM3_UNITS } from "../../engines/doom3/units.js";
import { inUnits, WORLD_UNITS, type Triple } from "../../engines/units.js";
import { add, anglesOfAxes, normalize, rotated, tripleOf, type Pose } from "../geometry.js";
import type { EntityKind, Link } from "../level.js";
import { vectorKey } from "../map-syntax.js";
import { boundsOf, boxAround, type Box } from "../solids.js";
import type { Spline } from "../spline.js";

// What an entity's keys say of its place and shape, whether a level or a script gives them.

export interface Keys extends Iterable<readonly [string, string]> {
  get(key: string): string | undefined;
}

export const PLAYER_CLASS = "player_doommarine";

const KINDS: Readonly<Record<string, EntityKind>> = {
  idPlayer: "player",
  idActor: "character",
  idMover: "mover",
  idMover_Binary: "mover",
  idMover_Periodic: "mover",
  idTrigger: "zone",
  idProjectile: "projectile",
  idStaticEntity: "thing",
  idItem: "thing",
};

function metres(inches: Triple): Triple {
  return inUnits(inches, "position", DOOM3_UNITS, WORLD_UNITS);
}

/** The numbers of a text, in threes. */
function triplesIn(text: string): Triple[] {
  const numbers = text
    .trim()
    .split(/\s+/)
    .map((word) => Number.parseFloat(word) || 0);
  return numbers.flatMap((_, at) => (at % 3 === 2 ? tripleOf(numbers.slice(at - 2, at + 1)) : []));
}

export function poseOf(keys: Keys): Pose {
  const [forward, left, up] = triplesIn(keys.get("rotation") ?? "").map(normalize);
  const yaw = Number.parseFloat(keys.get("angle") ?? "") || 0;
  return {
    position: metres(vectorKey(keys.get("origin"))),
    angles: forward && left && up ? anglesOfAxes([forward, left, up]) : { x: 0, y: yaw, z: 0 },
  };
}

/** Along the entity's own axes. A `size` stands on its origin. */
export function boxOfKeys(keys: Keys): Box | undefined {
  const [min, max, size] = ["mins", "maxs", "size"].map((key) =>
    keys.get(key) ? metres(vectorKey(keys.get(key))) : undefined,
  );
  if (min && max) return boundsOf([min, max]);
  return size && boxAround({ x: 0, y: 0, z: size.z / 2 }, size);
}

/** The box along the world's axes that holds a box of an entity in this pose. */
export function boxInWorld({ min, max }: Box, { position, angles }: Pose): Box {
  const corners = [min.x, max.x].flatMap((x) =>
    [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => ({ x, y, z }))),
  );
  return boundsOf(corners.map((corner) => add(position, rotated(corner, angles))));
}

export function kindOf(keys: Keys, hasShape: boolean): EntityKind {
  const [kind] = lineageOf(keys.get("spawnclass")).flatMap((name) => KINDS[name] ?? []);
  return kind ?? (hasShape || keys.get("model") ? "thing" : "marker");
}

/** The values of the keys that start alike, such as `target`, `target0` and `target_b`. */
export function valuesOf(keys: Keys, prefix: string): string[] {
  return [...keys].flatMap(([key, value]) =>
    value && key.toLowerCase().startsWith(prefix.toLowerCase()) ? value : [],
  );
}

export function linksOf(keys: Keys): Link[] {
  const bind = keys.get("bind");
  return [
    ...valuesOf(keys, "target").map((to) => ({ relation: "target", to })),
    ...(bind ? [{ relation: "bind", to: bind }] : []),
  ];
}

/** From a key such as `"curve_CatmullRomSpline" "3 ( 0 0 0 64 0 0 64 64 0 )"`. */
export function splineOf(keys: Keys): Spline | undefined {
  const [key = "", value = ""] = [...keys].find(([name]) => /^curve_/i.test(name)) ?? [];
  const points = triplesIn(/\(([^)]*)\)/.exec(value)?.[1] ?? "").map(metres);
  return points.length > 1 ? { points, passesThrough: /catmull/i.test(key) } : undefined;
}

/** The places that a port's mover keeps in its keys `frame0`, `frame1` and so on. */
export function framesOf(keys: Keys): Triple[] | undefined {
  const places = [...keys].filter(([key]) => /^frame\d+$/.test(key)).map(([, place]) => metres(vectorKey(place)));
  return places.length > 0 ? places : undefined;
}

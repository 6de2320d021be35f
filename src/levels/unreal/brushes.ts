import { mix, mixingOf, WORLD_UNITS, type Triple } from "../../engines/units.js";
import { UNREAL_UNITS } from "../../engines/unreal/units.js";
import { Refusal } from "../../source/refusal.js";
import { add, cross, dot, length, normalize, ORIGIN, rotated, scale, subtract, tripleOf } from "../geometry.js";
import type { Wall } from "../level.js";
import {
  boundsOf,
  boxHull,
  brushHull,
  hitHull,
  overlap,
  planeThrough,
  polygonHull,
  sizeOf,
  type Box,
  type Hull,
  type Plane,
} from "../solids.js";
import { blocksOf, type Block } from "./t3d.js";
import { membersOf, rotatorIn, vectorIn } from "./values.js";

interface Face extends Hull {
  readonly corners: readonly Triple[];
  readonly plane: Plane;
}

/** A closed shape, which need not be convex. */
export interface Brush {
  readonly faces: readonly Face[];
  readonly bounds: Box;
  /** Of those that shape the level. */
  readonly role: "adds" | "subtracts" | "portal" | undefined;
}

const NOT_SOLID = 0x8;
const PORTAL = 0x4000000;
/** Finding the corners of more would take too long. */
const MOST_PLANES = 48;
const MOST_CORNERS = 1024;
/** In metres: a tenth of the engine's unit. */
const HAIR = 0.002;
/** A direction that no edge of a level lies along. */
const ASKEW = normalize({ x: 0.5377, y: 0.3119, z: 0.7833 });

export function toWorld(value: Triple, quantity: "position" | "angles"): Triple {
  const mixing = mixingOf(quantity, UNREAL_UNITS, WORLD_UNITS);
  return mixing ? mix(value, mixing) : value;
}

function cornersOf({ lines, span }: Block): Triple[] {
  const corners = lines.filter(({ text }) => /^vertex\s/i.test(text));
  if (corners.length > MOST_CORNERS)
    throw new Refusal("level", span, `a polygon may have ${MOST_CORNERS} corners at most`);
  return corners.map(({ text, start }) => {
    const numbers = text.slice("vertex".length).split(",").map(Number.parseFloat);
    if (numbers.length === 3 && numbers.every(Number.isFinite)) return tripleOf(numbers);
    throw new Refusal("level", span.file.span(start, start + text.length), "a vertex needs three numbers");
  });
}

function faceOf(corners: readonly Triple[]): Face[] {
  const [first = ORIGIN] = corners;
  const area = corners.reduce(
    (sum, corner, index) => add(sum, cross(subtract(corners.at(index - 1) ?? corner, first), subtract(corner, first))),
    ORIGIN,
  );
  if (length(area) < 1e-9) return [];
  return [{ ...polygonHull(corners, normalize(area)), corners, plane: planeThrough(first, normalize(area)) }];
}

function roleOf(keys: ReadonlyMap<string, string>, polygons: readonly Block[]): Brush["role"] {
  const flags = Number(keys.get("polyflags") ?? 0);
  const operation = keys.get("csgoper")?.toLowerCase();
  if (operation !== "csg_add" && operation !== "csg_subtract") return undefined;
  if (flags & PORTAL || polygons.every(({ heading }) => Number(heading.get("flags")) & PORTAL)) return "portal";
  if (operation === "csg_subtract") return "subtracts";
  return flags & NOT_SOLID ? undefined : "adds";
}

/** An actor's brush, where the level puts it. Its sheer is not applied. */
export function brushOf(actor: Block, keys: ReadonlyMap<string, string>): Brush | undefined {
  const stretch = (v: Triple, key: string): Triple => {
    const by = vectorIn(membersOf(keys.get(key)).get("scale"), { x: 1, y: 1, z: 1 });
    return { x: v.x * by.x, y: v.y * by.y, z: v.z * by.z };
  };
  const [position, pivot] = [toWorld(vectorIn(keys.get("location")), "position"), vectorIn(keys.get("prepivot"))];
  const angles = toWorld(rotatorIn(keys.get("rotation")), "angles");
  const inWorld = (corner: Triple): Triple => {
    const own = toWorld(stretch(subtract(corner, pivot), "mainscale"), "position");
    return add(position, stretch(rotated(own, angles), "postscale"));
  };
  const polygons = blocksOf(actor.blocks, "polygon");
  const faces = polygons.flatMap((polygon) => faceOf(cornersOf(polygon).map(inWorld)));
  const bounds = boundsOf(faces.flatMap(({ corners }) => corners));
  return faces.length > 0 ? { faces, bounds, role: roleOf(keys, polygons) } : undefined;
}

/** A line that leaves a closed shape crosses its faces an odd number of times. */
function holds({ faces, bounds }: Brush, point: Triple): boolean {
  if (!overlap(bounds, { min: point, max: point })) return false;
  const outside = add(point, ASKEW, length(sizeOf(bounds)) + 1);
  return faces.filter((face) => hitHull(face, point, outside)).length % 2 === 1;
}

function facing(point: Triple, plane: Plane): Plane {
  const isBehind = dot(plane.normal, point) <= plane.distance;
  return isBehind ? plane : { normal: scale(plane.normal, -1), distance: -plane.distance };
}

/** A brush that is not convex gets its box. */
export function hullOf({ faces, bounds }: Brush): Hull {
  const corners = faces.flatMap((face) => face.corners);
  const middle = scale(
    corners.reduce((sum, corner) => add(sum, corner), ORIGIN),
    1 / corners.length,
  );
  const planes = faces.map(({ plane }) => facing(middle, plane));
  const isConvex = planes.every(({ normal, distance }) => corners.every((at) => dot(normal, at) <= distance + HAIR));
  return isConvex ? { planes, bounds } : boxHull(bounds);
}

/** The level's shape: each brush, in order, adds to or carves from what those before it left. */
export class Geometry {
  readonly #brushes: readonly Brush[];
  readonly #portals: readonly Face[];

  constructor(brushes: readonly Brush[]) {
    this.#brushes = brushes.filter(({ role }) => role === "adds" || role === "subtracts");
    this.#portals = brushes.flatMap(({ role, faces }) => (role === "portal" ? faces : []));
  }

  /** A face is a wall only where it has room before it and rock behind it. */
  walls(): Wall[] {
    const standsAt = (place: Triple, side: Triple): boolean =>
      this.#isSolid(add(place, side, -HAIR)) && !this.#isSolid(add(place, side, HAIR));
    return this.#brushes.flatMap(({ faces }) => faces.map(({ planes, bounds }) => ({ planes, bounds, standsAt })));
  }

  /** The carved brush that a point is in, as far as the portals that cross it. */
  roomAt(point: Triple): Hull | undefined {
    const room = this.#brushes.findLast((brush) => brush.role === "subtracts" && holds(brush, point));
    if (!room) return undefined;
    const { planes, bounds } = hullOf(room);
    const crossing = this.#portals.filter((portal) => overlap(portal.bounds, bounds));
    const cuts = crossing.map(({ plane }) => facing(point, plane));
    const all = [...planes, ...cuts];
    return (all.length <= MOST_PLANES && brushHull(all)) || { planes: all, bounds };
  }

  /** A level that starts by carving is rock all round. */
  #isSolid(point: Triple): boolean {
    const last = this.#brushes.findLast((brush) => holds(brush, point));
    return last ? last.role === "adds" : this.#brushes[0]?.role === "subtracts";
  }
}

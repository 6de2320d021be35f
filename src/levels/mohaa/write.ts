import { MOHAA_UNITS } from "../../engines/mohaa/units.js";
import { AXES, inUnits, WORLD_UNITS, type Triple } from "../../engines/units.js";
import { add, length, scale, tripleOf } from "../geometry.js";
import { listOf, type LevelEntity, type LevelFormat } from "../level.js";
import { boxAround, shifted, type Box } from "../solids.js";

type Written = Parameters<NonNullable<LevelFormat["write"]>>[0];

const TEXTURES = {
  wall: "general_structure/jh_conc512b",
  thing: "general_structure/plank_flat",
  trigger: "common/trigger",
  origin: "common/origin",
};
const WALL_THICKNESS = 16;
const AMBIENT_LIGHT = "70 70 70";

function inGameUnits(place: Triple): Triple {
  return scale(place, 1 / MOHAA_UNITS.metresPerUnit);
}

function numbers(values: readonly number[]): string {
  return values.map((value) => Number(value.toFixed(4))).join(" ");
}

/** On the editor's grid, and a unit thick at least. */
function onGrid({ min, max }: Box): Box {
  const low = tripleOf(listOf(inGameUnits(min)).map(Math.round));
  return { min: low, max: tripleOf(AXES.map((axis) => Math.max(low[axis] + 1, Math.round(inGameUnits(max)[axis])))) };
}

/** Each side is three of its corners, clockwise from outside. */
function brush({ min, max }: Box, texture: string): string[] {
  const corner = (bits: string): string =>
    `( ${numbers(AXES.map((axis, at) => (bits[at] === "1" ? max : min)[axis]))} )`;
  const sides = ["000 100 010", "001 011 101", "000 001 100", "010 110 011", "000 010 001", "100 101 110"];
  return ["{", ...sides.map((side) => `${side.split(" ").map(corner).join(" ")} ${texture} 0 0 0 1 1 0 0 0`), "}"];
}

function wallsRound({ min, max }: Box): Box[] {
  return AXES.flatMap((axis) => [
    { min: { ...min, [axis]: min[axis] - WALL_THICKNESS }, max: { ...max, [axis]: min[axis] } },
    { min: { ...min, [axis]: max[axis] }, max: { ...max, [axis]: max[axis] + WALL_THICKNESS } },
  ]);
}

/** The format has no escapes, and the game reads a backslash before `n` as a line end. */
function quoted(text: string): string {
  return `"${text
    .replaceAll('"', "'")
    .replaceAll("\\", "/")
    .replace(/\p{Cc}/gu, " ")}"`;
}

function entityLines(keys: Iterable<readonly [string, string]>, brushes: readonly string[]): string[] {
  return ["{", ...[...keys].map(([key, value]) => `${quoted(key)} ${quoted(value)}`), ...brushes, "}"];
}

function placed({ kind, className, keys, position, angles, box }: LevelEntity): string[] {
  const origin = listOf(inGameUnits(position));
  const turn = listOf(inUnits(angles, "angles", WORLD_UNITS, MOHAA_UNITS));
  const isBrush = box !== undefined && kind !== "player" && !keys.has("model");
  // An origin brush is what the editor keeps with its entity, but the compiler cuts its place to whole units.
  const hasPivot = isBrush && origin.every((value) => Math.abs(value - Math.round(value)) < 1e-3);
  const texture = className.startsWith("trigger") ? TEXTURES.trigger : TEXTURES.thing;
  return entityLines(
    [
      ["classname", className],
      ...(hasPivot ? [] : [["origin", numbers(origin)] as const]),
      ...(length(angles) > 0 ? [["angles", numbers(turn)] as const] : []),
      ...keys,
    ],
    [
      ...(isBrush ? brush(onGrid(shifted(box, position)), texture) : []),
      ...(hasPivot ? brush(boxAround(tripleOf(origin.map(Math.round)), tripleOf([8, 8, 8])), TEXTURES.origin) : []),
    ],
  );
}

/** A room as a `.map` for the game's editor. */
export function writeMap({ path, entities, bounds, floors = [], gravity }: Written): { path: string; text: string }[] {
  const walls = [...wallsRound(onGrid(bounds)), ...floors.map(onGrid)];
  const world = entityLines(
    [
      ["classname", "worldspawn"],
      ["ambientlight", AMBIENT_LIGHT],
      ...(gravity === undefined ? [] : [["gravity", numbers([gravity / MOHAA_UNITS.metresPerUnit])] as const]),
    ],
    walls.flatMap((wall) => brush(wall, TEXTURES.wall)),
  );
  const lamps = entities.slice(0, 1).map(({ position }) =>
    entityLines(
      [
        ["classname", "light"],
        ["origin", numbers(listOf(add(inGameUnits(position), { x: 0, y: 0, z: 256 })))],
        ["light", "400"],
      ],
      [],
    ),
  );
  const lines = [world, ...entities.map(placed), ...lamps].flatMap((own, index) => [`// entity ${index}`, ...own]);
  return [{ path: `${path}.map`, text: `${lines.join("\n")}\n` }];
}

import { COG_UNITS, fromMetres } from "../../engines/cog/units.js";
import { folderOf, joinPath } from "../../source/paths.js";
import type { Pose } from "../geometry.js";
import type { LevelEntity, LevelFormat } from "../level.js";
import { shifted } from "../solids.js";
import { fill, holds, type Cell } from "./cells.js";
import { boxInUnits, boxModel, geometrySections, MATERIAL, numbered, numberText, wordsFor } from "./write-geometry.js";

/** The retail game wants its publisher's notice here, which is not ours to write. OpenJKDF2 only skips as much. */
const BLANK_NOTICE = Array<string>(34).fill(".".repeat(32));

/** The game loads what a template or a cog names when it meets it, for as long as the section has places left. */
const SPARE = 200;
/** The verbs take template 0 for none. */
const FIRST_TEMPLATE = "_unused none type=ghost";
const VIEW_SETTINGS = [
  ...["Ceiling Sky Z 15", "Horizon Distance 100", "Horizon Pixels per Rev 768", "Horizon Sky Offset 0 0"],
  ...["Ceiling Sky Offset 0 0", "MipMap Distances 1 2 3 4", "LOD Distances 0.3 0.6 0.9 1.2"],
  ...["Perspective distance 2", "Gouraud distance 2"],
];

function section(name: string, noun: string, rows: readonly string[] = []): string[] {
  return ["", `SECTION: ${name}`, `World ${noun} ${rows.length + SPARE}`, ...rows, "end"];
}

function keyWords(keys: Iterable<readonly [string, string]>): string[] {
  return [...keys].map(([key, value]) => `${key}=${value}`);
}

function frameWords(frames: readonly Pose[]): string[] {
  const word = ({ position, angles }: Pose): string =>
    `frame=(${wordsFor(fromMetres(position), "/")}:${wordsFor(angles, "/")})`;
  return frames.length > 0 ? [`numframes=${frames.length}`, ...frames.map(word)] : [];
}

/** Rounded as it will be written, so that sides which meet are equal. */
function cellOf({ box, position, solid }: Pick<LevelEntity, "box" | "position" | "solid">): Cell {
  const { min, max } = boxInUnits(shifted(box ?? { min: position, max: position }, position));
  const [low = min, high = max] = [min, max].map(({ x, y, z }) => ({
    x: Number(numberText(x)),
    y: Number(numberText(y)),
    z: Number(numberText(z)),
  }));
  return { min: low, max: high, hasFloor: solid === true };
}

/**
 * The zones, which must not overlap, are the first sectors, and one that is `solid` has a floor. A thing's `box` is
 * along its own axes, and becomes the model that its template names.
 */
export const writeLevel: NonNullable<LevelFormat["write"]> = ({ path, entities, definitions, scripts, ...room }) => {
  const zones = entities.filter(({ kind }) => kind === "zone");
  const cells = fill(cellOf({ box: room.bounds, position: { x: 0, y: 0, z: 0 } }), zones.map(cellOf));
  const things = entities.filter(({ kind }) => kind !== "zone");
  const thingRow = ({ className, aliases = [], position, angles, keys, frames = [], links }: LevelEntity): string => {
    const place = fromMetres(position);
    const given = zones.findIndex(({ name }) => links?.some(({ to }) => to === name));
    const sector = given >= 0 ? given : cells.findIndex((cell) => holds(cell, place));
    const columns = [className, aliases[0] ?? className, wordsFor(place), wordsFor(angles), sector];
    return [...columns, ...keyWords(keys), ...frameWords(frames)].join(" ");
  };
  const models = new Map(
    things.flatMap(({ className, box }) => (box ? [[definitions.get(className)?.keys.get("model3d"), box]] : [])),
  );
  const gravity = room.gravity === undefined ? COG_UNITS.gravity : room.gravity / COG_UNITS.metresPerUnit;
  const lines = [
    ...["SECTION: JK", "", "SECTION: COPYRIGHT", ...BLANK_NOTICE],
    ...["", "SECTION: HEADER", "Version 1", `World Gravity ${numberText(gravity)}`, ...VIEW_SETTINGS],
    ...section("SOUNDS", "sounds"),
    ...section("MATERIALS", "materials", [`0: ${MATERIAL} 1 1`]),
    ...geometrySections(cells),
    ...section("AICLASS", "AIClasses"),
    ...section("MODELS", "models", numbered([...models.keys()].map(String))),
    ...section("SPRITES", "sprites"),
    ...section("KEYFRAMES", "keyframes"),
    ...section("ANIMCLASS", "puppets"),
    ...section("SOUNDCLASS", "soundclasses"),
    ...section("COGSCRIPTS", "scripts", numbered(scripts.map((script) => script.path))),
    ...section("COGS", "cogs", numbered(scripts.map((script) => [script.path, ...script.values].join(" ")))),
    ...section("TEMPLATES", "templates", [
      FIRST_TEMPLATE,
      ...[...definitions.values()].map(({ name, keys }) => [name, "none", ...keyWords(keys)].join(" ")),
    ]),
    ...section("THINGS", "things", numbered(things.map(thingRow))),
  ];
  return [
    { path: `${path}.jkl`, text: `${lines.join("\n")}\n` },
    ...[...models].map(([name, box]) => ({
      path: joinPath(folderOf(path), `3do/${name}`),
      text: boxModel(boxInUnits(box)),
    })),
  ];
};

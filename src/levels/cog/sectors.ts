import { inMetres } from "../../engines/cog/units.js";
import type { Triple } from "../../engines/units.js";
import { LIMITS } from "../../source/limits.js";
import { add, anglesOf, cross, length, normalize, ORIGIN, scale, tripleOf } from "../geometry.js";
import type { LevelEntity, Link } from "../level.js";
import { boundsOf, centreOf, planeThrough, polygonHull, type Hull } from "../solids.js";
import { itemAt, numberAt, refuse, rowsOf, tripleAt, vectorText, type Line, type Section } from "./syntax.js";

const PASSABLE = 0x2;
const FIRST_CORNER = 10;

interface Face {
  readonly line: Line;
  /** In the engine's units. */
  readonly vertices: readonly Triple[];
  readonly corners: readonly Triple[];
  readonly normal: Triple;
  readonly adjoin: Line | undefined;
}

export type Surface = LevelEntity & { readonly hull: Hull };

/** The rows under a line such as `World vertices 16`, with any that follow those that it counts. */
function listOf(section: Section | undefined, name: string): { rows: Line[]; rest: Line[] } {
  const lines = section?.lines ?? [];
  const start = lines.findIndex(({ words }) => words[0] === "world" && words[1] === name);
  const heading = lines[start];
  if (!heading) return { rows: [], rest: [] };
  const count = numberAt(heading, 2, `the number of ${name}`);
  if (name !== "vertices" && count > LIMITS.levelEntities)
    refuse(heading, `a level may have ${LIMITS.levelEntities} ${name}`);
  const end = lines.findIndex(({ words }, index) => index > start && words[0] === "world");
  const all = lines.slice(start + 1, end < 0 ? undefined : end);
  if (all.length < count) refuse(heading, `this counts ${count} ${name}, and only ${all.length} follow`);
  return { rows: all.slice(0, count), rest: all.slice(count) };
}

/** Editors write `-1.#IND` for the normal of a sliver, so that one is worked out from the corners. */
function normalOf(line: Line | undefined, corners: readonly Triple[]): Triple {
  const given = line?.words.length === 4 ? inMetres(tripleOf(line.words.slice(1).map(Number))) : ORIGIN;
  if (length(given) > 0) return normalize(given);
  return normalize(corners.reduce((sum, corner, at) => add(sum, cross(corners.at(at - 1) ?? corner, corner)), ORIGIN));
}

function facesOf(georesource: Section | undefined, adjoins: readonly Line[], points: readonly Triple[]): Face[] {
  const { rows, rest: normals } = listOf(georesource, "surfaces");
  return rows.map((line, index) => {
    const count = numberAt(line, FIRST_CORNER - 1, "the number of the surface's corners");
    if (count < 1 || count > LIMITS.brushSides) refuse(line, `a surface has from 1 to ${LIMITS.brushSides} corners`);
    const vertices = Array.from({ length: count }, (_, at) => itemAt(points, line, FIRST_CORNER + 2 * at, "vertex"));
    const corners = vertices.map(inMetres);
    const adjoin = numberAt(line, 7, "the surface's adjoin") < 0 ? undefined : itemAt(adjoins, line, 7, "adjoin");
    return { line, vertices, corners, normal: normalOf(normals[index], corners), adjoin };
  });
}

function surfaceOf(face: Face, number: number, material: string | undefined, links: Link[]): Surface {
  const { line, vertices, corners, normal, adjoin } = face;
  const keys = new Map([["vertices", vertices.map(vectorText).join(" ")]]);
  const columns = { surfflags: 2, faceflags: 3, geo: 4, lightmode: 5, tex: 6, extralight: 8 };
  for (const [key, column] of Object.entries(columns)) keys.set(key, line.words[column] ?? "0");
  if (material !== undefined) keys.set("material", material);
  if (adjoin) keys.set("adjoinflags", adjoin.words[1] ?? "0");
  return {
    name: `surface${number}`,
    number,
    kind: "surface",
    className: "surface",
    keys,
    position: scale(
      corners.reduce((sum, corner) => add(sum, corner)),
      1 / corners.length,
    ),
    angles: anglesOf(normal),
    hull: polygonHull(corners, normal),
    solid: !(Number.parseInt(keys.get("adjoinflags") ?? "0", 16) & PASSABLE),
    links,
    span: line.span,
  };
}

/** The lines of each sector, from its `SECTOR` line on. */
function blocksOf(section: Section | undefined): [Line, ...Line[]][] {
  const blocks: [Line, ...Line[]][] = [];
  for (const line of rowsOf(section))
    if (line.words[0] === "sector") blocks.push([line]);
    else blocks.at(-1)?.push(line);
  const heading = section?.lines.find(({ words }) => words[0] === "world");
  const count = heading ? numberAt(heading, 2, "the number of sectors") : blocks.length;
  if (heading && blocks.length < count)
    refuse(heading, `this counts ${count} sectors, and only ${blocks.length} follow`);
  return blocks.slice(0, count);
}

function sectorOf(block: [Line, ...Line[]], number: number, faces: readonly Face[], points: Triple[]): LevelEntity {
  const find = (word: string): Line | undefined => block.find(({ words }) => words[0] === word);
  const range = find("surfaces") ?? refuse(block[0], "this sector has no `SURFACES` line");
  const [first, count] = [numberAt(range, 1, "its first surface"), numberAt(range, 2, "the number of its surfaces")];
  if (first < 0 || count < 0 || first + count > faces.length)
    refuse(range, `there is no surface ${first < 0 ? first : first + count - 1}; the level has ${faces.length}`);
  const own = faces.slice(first, first + count);
  const vertices = block
    .filter(({ words }) => /^\d+:$/.test(words[0] ?? ""))
    .map((row) => itemAt(points, row, 1, "vertex"));
  const keys = new Map([["vertices", vertices.map(vectorText).join(" ")]]);
  for (const [key, word] of Object.entries({
    flags: "flags",
    ambient: "ambient",
    extralight: "extra",
    colormap: "colormap",
  }))
    keys.set(key, find(word)?.words.at(-1) ?? "0");
  for (const line of [find("tint"), find("thrust")])
    if (line) keys.set(line.words[0] ?? "", vectorText(tripleAt(line, 1, "three numbers")));
  const [bounds, centre] = [boundsOf(own.flatMap(({ corners }) => corners)), find("center")];
  return {
    name: `sector${number}`,
    number,
    kind: "zone",
    className: "sector",
    keys,
    position: centre ? inMetres(tripleAt(centre, 1, "the sector's centre")) : centreOf(bounds),
    angles: ORIGIN,
    // A surface faces into its sector.
    hull: { planes: own.map(({ corners, normal }) => planeThrough(corners[0] ?? ORIGIN, scale(normal, -1))), bounds },
    links: own.map((_, index) => ({ relation: "surface", to: `surface${first + index}` })),
    span: block[0].span,
  };
}

/** A sector links to its surfaces in the order of its hull's planes; a surface, to its sector and its other side. */
export function readSectors(section: (name: string) => Section | undefined): [LevelEntity[], Surface[]] {
  const georesource = section("georesource");
  const points = listOf(georesource, "vertices").rows.map((line) => tripleAt(line, 1, "a vertex's three numbers"));
  const adjoins = listOf(georesource, "adjoins").rows;
  const faces = facesOf(georesource, adjoins, points);
  const sectors = blocksOf(section("sectors")).map((block, number) => sectorOf(block, number, faces, points));
  const materials = rowsOf(section("materials"));
  const sectorBySurface = new Map(
    sectors.flatMap(({ name, links = [] }) => links.map(({ to }) => [to, name] as const)),
  );
  const surfaceByAdjoin = new Map(faces.map(({ adjoin }, number) => [adjoin, `surface${number}`]));
  const surfaces = faces.map((face, number) => {
    const mirror = face.adjoin && adjoins[numberAt(face.adjoin, 2, "the adjoin's other side")];
    const ends = { sector: sectorBySurface.get(`surface${number}`), adjoin: mirror && surfaceByAdjoin.get(mirror) };
    const links = Object.entries(ends).flatMap(([relation, to]) => (to ? { relation, to } : []));
    return surfaceOf(face, number, materials[numberAt(face.line, 1, "the surface's material")]?.words[1], links);
  });
  return [sectors, surfaces];
}

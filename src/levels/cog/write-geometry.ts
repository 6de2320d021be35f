import { fromMetres } from "../../engines/cog/units.js";
import type { Triple } from "../../engines/units.js";
import { distance, length, ORIGIN } from "../geometry.js";
import { listOf } from "../level.js";
import { boundsOf, centreOf, type Box } from "../solids.js";
import { acrossOf, cornersOf, facetsOf, type Cell, type Facet } from "./cells.js";

export const MATERIAL = "dflt.mat";
const PIXELS_PER_UNIT = 320;
const [FLOOR, WALL] = ["0x5", "0x4"];

export function numberText(value: number): string {
  return String(Number(value.toFixed(6)) || 0);
}

export function wordsFor(triple: Triple, separator = " "): string {
  return listOf(triple).map(numberText).join(separator);
}

export function boxInUnits({ min, max }: Box): Box {
  return boundsOf([min, max].map(fromMetres));
}

/** Numbers each text the first time that it is met. */
class Rows {
  readonly #numbers = new Map<string, number>();

  numberOf(text: string): number {
    if (!this.#numbers.has(text)) this.#numbers.set(text, this.#numbers.size);
    return this.#numbers.get(text) ?? 0;
  }

  get all(): string[] {
    return [...this.#numbers.keys()];
  }
}

export function numbered(rows: readonly string[]): string[] {
  return rows.map((row, number) => `${number}: ${row}`);
}

function counted(heading: string, rows: readonly string[]): string[] {
  return [`${heading} ${rows.length}`, ...numbered(rows)];
}

function normalOf({ axis, sign }: Facet): Triple {
  return { ...ORIGIN, [axis]: sign };
}

function pixelOf(corner: Triple, { axis }: Facet): string {
  return acrossOf(axis)
    .map((along) => numberText(corner[along] * PIXELS_PER_UNIT))
    .join(" ");
}

/** The sections GEORESOURCE and SECTORS, for cells in the engine's units. */
export function geometrySections(cells: readonly Cell[]): string[] {
  const [vertices, pixels] = [new Rows(), new Rows()];
  const sides = cells.map((cell) => facetsOf(cell, cells));
  const facets = sides.flatMap((own, cell) => own.map((facet) => ({ ...facet, cell })));
  const openings = facets.filter(({ beyond }) => beyond !== undefined);
  const adjoinBetween = new Map(openings.map(({ cell, beyond }, number) => [`${cell} ${beyond}`, number]));
  const adjoins = openings.map((facet) => {
    const away = distance(centreOf(facet), centreOf(cells[facet.cell] ?? facet));
    return `0x7 ${adjoinBetween.get(`${facet.beyond} ${facet.cell}`)} ${numberText(away)}`;
  });
  const surfaces = facets.map((facet) => {
    const adjoin = adjoinBetween.get(`${facet.cell} ${facet.beyond}`) ?? -1;
    const flags = adjoin < 0 && facet.axis === "z" && facet.sign > 0 ? FLOOR : WALL;
    const corners = cornersOf(facet).map(
      (corner) => `${vertices.numberOf(wordsFor(corner))},${pixels.numberOf(pixelOf(corner, facet))}`,
    );
    return `0 ${flags} 0x4 ${adjoin < 0 ? 4 : 0} 3 1 ${adjoin} 0 4 ${corners.join(" ")} 1 1 1 1`;
  });
  let firstSurface = 0;
  const sectors = cells.flatMap((cell, number) => {
    const own = sides[number] ?? [];
    const corners = new Set(own.flatMap(cornersOf).map((corner) => String(vertices.numberOf(wordsFor(corner)))));
    firstSurface += own.length;
    return [
      ...["", `SECTOR ${number}`, "FLAGS 0x0", "AMBIENT LIGHT 1", "EXTRA LIGHT 0", "COLORMAP 0", "TINT 0 0 0"],
      `BOUNDBOX ${wordsFor(cell.min)} ${wordsFor(cell.max)}`,
      `CENTER ${wordsFor(centreOf(cell))}`,
      `RADIUS ${numberText(distance(cell.min, cell.max) / 2)}`,
      ...counted("VERTICES", [...corners]),
      `SURFACES ${firstSurface - own.length} ${own.length}`,
    ];
  });
  return [
    ...["", "SECTION: GEORESOURCE", ...counted("World Colormaps", ["dflt.cmp"])],
    ...counted("World vertices", vertices.all),
    ...counted("World texture vertices", pixels.all),
    ...counted("World adjoins", adjoins),
    ...counted("World surfaces", surfaces),
    ...numbered(facets.map((facet) => wordsFor(normalOf(facet)))),
    ...["", "SECTION: SECTORS", `World sectors ${cells.length}`, ...sectors],
  ];
}

/** The radius of the sphere round a thing's place that holds its box. */
export function reachOf({ min, max }: Box): number {
  return length({ x: Math.max(-min.x, max.x), y: Math.max(-min.y, max.y), z: Math.max(-min.z, max.z) });
}

/** A `.3do` of a box in the engine's units. The game cannot scale a model, so each size needs its own. */
export function boxModel(box: Box): string {
  const [vertices, pixels] = [new Rows(), new Rows()];
  const facets = facetsOf(box, []).map((facet): Facet => ({ ...facet, sign: facet.sign > 0 ? -1 : 1 }));
  const faces = facets.map((facet) => {
    const corners = cornersOf(facet).map(
      (corner) => `${vertices.numberOf(`${wordsFor(corner)} 0`)}, ${pixels.numberOf(pixelOf(corner, facet))}`,
    );
    return `0 0x0 4 3 1 0 4 ${corners.join(" ")}`;
  });
  const radius = `RADIUS ${numberText(reachOf(box))}`;
  return [
    ...["SECTION: HEADER", "3DO 2.1", "", "SECTION: MODELRESOURCE", ...counted("MATERIALS", [MATERIAL]), ""],
    ...["SECTION: GEOMETRYDEF", radius, "INSERT OFFSET 0 0 0", "GEOSETS 1", "GEOSET 0", "MESHES 1", "MESH 0"],
    ...["NAME box", radius, "GEOMETRYMODE 4", "LIGHTINGMODE 3", "TEXTUREMODE 1"],
    ...counted("VERTICES", vertices.all),
    ...counted("TEXTURE VERTICES", pixels.all),
    ...["VERTEX NORMALS", ...numbered(vertices.all.map(() => "0 0 1"))],
    ...counted("FACES", faces),
    ...["FACE NORMALS", ...numbered(facets.map((facet) => wordsFor(normalOf(facet))))],
    ...["", "SECTION: HIERARCHYDEF", ...counted("HIERARCHY NODES", ["0x0 0x1 0 -1 -1 -1 0 0 0 0 0 0 0 0 0 0 box"]), ""],
  ].join("\n");
}

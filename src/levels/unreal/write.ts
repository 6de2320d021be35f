import { AXES, mix, mixingOf, WORLD_UNITS, type Triple } from "../../engines/units.js";
import { UNREAL_UNITS } from "../../engines/unreal/units.js";
import { baseName } from "../../source/paths.js";
import { add, ORIGIN, scale, subtract, tripleOf, unrotated } from "../geometry.js";
import type { LevelEntity, LevelFormat } from "../level.js";
import { boundsOf, centreOf, shifted, sizeOf, type Box } from "../solids.js";
import { cornersOf, CUBE } from "./cube.js";

type Room = Parameters<NonNullable<LevelFormat["write"]>>[0];

/** Round a face, so that the engine takes it to look along its axis. */
const WINDING = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
] as const;
/** In the engine's units. */
const THINNEST = 2;

function toEngine(value: Triple, quantity: "position" | "angles"): Triple {
  const mixing = mixingOf(quantity, WORLD_UNITS, UNREAL_UNITS);
  return mixing ? mix(value, mixing) : value;
}

export function numberText(value: number): string {
  return String(Number(value.toFixed(6)) + 0);
}

/** The engine's text has no way to hold a line end. */
export function quoted(text: string): string {
  return `"${text.replace(/\p{Cc}/gu, " ").replace(/["\\]/g, "\\$&")}"`;
}

function vectorText({ x, y, z }: Triple): string {
  return `(X=${numberText(x)},Y=${numberText(y)},Z=${numberText(z)})`;
}

function placeText(position: Triple): string {
  return vectorText(toEngine(position, "position"));
}

function rotatorText(angles: Triple): string {
  const { x, y, z } = toEngine(angles, "angles");
  return `(Pitch=${Math.round(x)},Yaw=${Math.round(y)},Roll=${Math.round(z)})`;
}

function block(kind: string, heading: string, lines: readonly string[]): string[] {
  return [`Begin ${kind} ${heading}`.trimEnd(), ...lines.map((line) => `    ${line}`), `End ${kind}`];
}

function actor(className: string, name: string, lines: readonly string[]): string[] {
  return block("Actor", `Class=${className} Name=${name}`, lines);
}

/** A box's middle and size in the engine's units. */
function measured(box: Box): { middle: Triple; size: Triple } {
  const size = toEngine(sizeOf(box), "position");
  return {
    middle: toEngine(centreOf(box), "position"),
    size: tripleOf(AXES.map((axis) => Math.max(Math.abs(size[axis]), THINNEST))),
  };
}

function brushLines(owner: string, box: Box): string[] {
  const { middle, size } = measured(box);
  const polygons = [0, 1, 2].flatMap((axis) =>
    [-1, 1].flatMap((side) => {
      const along = (...signs: number[]): Triple => tripleOf(AXES.map((_, at) => signs[(at - axis + 3) % 3] ?? 0));
      const row = (word: string, v: Triple): string => `${word} ${AXES.map((each) => numberText(v[each])).join(",")}`;
      const corners = WINDING.map(([u, v]) => {
        const { x, y, z } = along(side, u, v * side);
        return add(middle, { x: x * size.x, y: y * size.y, z: z * size.z }, 0.5);
      });
      return block("Polygon", "Texture=Engine.DefaultTexture", [
        row("Origin", corners[0] ?? ORIGIN),
        row("Normal", along(side, 0, 0)),
        row("TextureU", along(0, 1, 0)),
        row("TextureV", along(0, 0, side)),
        ...corners.map((corner) => row("Vertex", corner)),
      ]);
    }),
  );
  return [
    ...block("Brush", `Name=${owner}_Model`, block("PolyList", "", polygons)),
    `Brush=Model'MyLevel.${owner}_Model'`,
  ];
}

function shapingBrush(name: string, operation: string, box: Box): string[] {
  const middle = centreOf(box);
  return actor("Brush", name, [
    `CsgOper=${operation}`,
    `Location=${placeText(middle)}`,
    ...brushLines(name, shifted(box, scale(middle, -1))),
  ]);
}

/** The cube is moved by its pivot before it is scaled. */
function cubeLines(box: Box, angles: Triple): string[] {
  const { middle, size } = measured(boundsOf(cornersOf(box).map((corner) => unrotated(corner, angles))));
  return [
    "DrawType=DT_StaticMesh",
    `StaticMesh=StaticMesh'${CUBE.path}'`,
    `DrawScale3D=${vectorText(scale(size, 1 / CUBE.width))}`,
    `PrePivot=${vectorText(tripleOf(AXES.map((axis) => (-middle[axis] * CUBE.width) / size[axis])))}`,
  ];
}

function keyFrameLines({ position, angles, frames = [] }: LevelEntity): string[] {
  return [
    `BasePos=${placeText(position)}`,
    `BaseRot=${rotatorText(angles)}`,
    ...frames.flatMap((frame, index) => [
      `KeyPos(${index})=${placeText(subtract(frame.position, position))}`,
      `KeyRot(${index})=${rotatorText(subtract(frame.angles, angles))}`,
    ]),
  ];
}

/** A zone's box becomes its brush, and that of anything else the cube. */
function entityLines(entity: LevelEntity): string[] {
  const { name, className, kind, keys, position, angles, box } = entity;
  return actor(className, kind === "player" ? "PlayerStart0" : name, [
    ...[...keys].map(([key, text]) => `${key}=${text}`),
    `Location=${placeText(position)}`,
    `Rotation=${rotatorText(angles)}`,
    ...(kind === "mover" && entity.frames ? keyFrameLines(entity) : []),
    ...(box ? (kind === "zone" ? brushLines(name, box) : cubeLines(box, angles)) : []),
  ]);
}

/** Its entities' names must be identifiers, and their keys the engine's own text. */
export function write({ path, entities, bounds, floors = [], dialect }: Room): { path: string; text: string }[] {
  // A level of UE3 is open space to begin with, so it needs a floor and no walls.
  const isOpen = dialect === "ue3";
  const ground = { min: { ...bounds.min, z: bounds.min.z - 1 }, max: { ...bounds.max, z: bounds.min.z } };
  const lines = [
    ...(isOpen ? [] : actor("LevelInfo", "LevelInfo0", [`Title=${quoted(baseName(path))}`, "AmbientBrightness=96"])),
    // The editor takes a level's first brush for its builder.
    ...shapingBrush("Brush0", "CSG_Active", { min: tripleOf([-1, -1, -1]), max: tripleOf([1, 1, 1]) }),
    ...(isOpen ? shapingBrush("Brush1", "CSG_Add", ground) : shapingBrush("Brush1", "CSG_Subtract", bounds)),
    ...floors.flatMap((floor, index) => shapingBrush(`Brush${index + 2}`, "CSG_Add", floor)),
    ...entities.flatMap(entityLines),
  ];
  const level = isOpen ? block("Level", "NAME=PersistentLevel", lines) : lines;
  return [{ path: `${path}.t3d`, text: ["Begin Map", ...level, "End Map", ""].join("\n") }];
}

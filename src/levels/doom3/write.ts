import { DOOM3_UNITS } from "../../engines/doom3/units.js";
import { AXES, type Triple } from "../../engines/units.js";
import { baseName } from "../../source/paths.js";
import { add, axesOf, ORIGIN, scale, unrotated } from "../geometry.js";
import type { Definition, LevelEntity, LevelFormat } from "../level.js";
import { boundsOf, centreOf, sizeOf, type Box } from "../solids.js";
import { PLAYER_CLASS } from "./keys.js";

export const MATERIALS = {
  wall: "textures/base_wall/lfwall13f3",
  body: "textures/base_wall/lfwall13f2",
  trigger: "textures/common/trigmulti",
  unseen: "textures/common/nodrawsolid",
  gui: "textures/common/entityGui",
};

const INCH = DOOM3_UNITS.metresPerUnit;
const WALL = 16 * INCH;

/** A click anywhere on it triggers the targets of its entity. */
const BUTTON_GUI = `windowDef Desktop {
	rect 0, 0, 640, 480
	backcolor 0, 0.3, 0.35, 1

	windowDef Button {
		rect 0, 0, 640, 480
		text "gui::gui_parm1"
		textscale 0.8
		textalign 1
		textaligny 200

		onAction {
			set "cmd" "activate";
		}
	}
}
`;

/** These files have no escapes. */
export function keyText(text: string): string {
  return text.replaceAll('"', "'").replace(/\p{Cc}/gu, " ");
}

export function numberText(value: number): string {
  return String(Number(value.toFixed(6)) || 0);
}

export function tripleText({ x, y, z }: Triple): string {
  return [x, y, z].map(numberText).join(" ");
}

export function inchesText(metres: Triple): string {
  return AXES.map((axis) => numberText(Number((metres[axis] / INCH).toFixed(3)))).join(" ");
}

function keyLines(keys: Iterable<readonly [string, string]>, indent = ""): string[] {
  return [...keys].map(([key, value]) => `${indent}"${keyText(key)}" "${keyText(value)}"`);
}

/** A GUI is stretched once over each upright side, and any other material is tiled. */
function brush(box: Box, material: string): string[] {
  const sides = AXES.flatMap((axis) =>
    ([1, -1] as const).map((sign) => {
      const offset = (sign > 0 ? -box.max[axis] : box.min[axis]) / INCH;
      const isGui = material === MATERIALS.gui;
      const [step, shift] = isGui ? [numberText(INCH / sizeOf(box).z), 0.5] : [0.015625, 0];
      const cover = isGui && axis === "z" ? MATERIALS.body : material;
      const plane = `${tripleText({ ...ORIGIN, [axis]: sign })} ${numberText(Number(offset.toFixed(3)))}`;
      return `  ( ${plane} ) ( ( ${step} 0 ${shift} ) ( 0 ${step} ${shift} ) ) "${cover}" 0 0 0`;
    }),
  );
  return ["{", " brushDef3", " {", ...sides, " }", "}"];
}

function entityLines({ className, name, position, angles, keys, box, material }: LevelEntity): string[] {
  const isTilted = Math.abs(angles.x) + Math.abs(angles.z) > 1e-6;
  const own = new Map([
    ["classname", className],
    ["name", name],
    ["origin", inchesText(position)],
  ]);
  if (isTilted) own.set("rotation", axesOf(angles).map(tripleText).join(" "));
  else if (numberText(angles.y) !== "0") own.set("angle", numberText(angles.y));
  if (!box || !material) return keyLines([...own, ...keys]);
  // A brush turns with its entity, so its box stays the same only at right angles.
  const isSquare = AXES.every((axis) => Math.abs(Math.sin((angles[axis] * Math.PI) / 90)) < 1e-3);
  const shape = isSquare ? boundsOf([box.min, box.max].map((corner) => unrotated(corner, angles))) : box;
  return [...keyLines([...own, ["model", name], ...keys]), ...brush(shape, material)];
}

function wallsRound({ min, max }: Box): Box[] {
  return AXES.flatMap((axis) => [
    { min: { ...min, [axis]: min[axis] - WALL }, max: { ...max, [axis]: min[axis] } },
    { min: { ...min, [axis]: max[axis] }, max: { ...max, [axis]: max[axis] + WALL } },
  ]);
}

function definitionLines({ name, keys }: Definition): string[] {
  return [`entityDef "${keyText(name)}" {`, ...keyLines(keys, "\t"), "}", ""];
}

export const write: NonNullable<LevelFormat["write"]> = ({
  path,
  entities,
  definitions,
  bounds,
  floors = [],
  gravity,
}) => {
  const [player, world] = [PLAYER_CLASS, "worldspawn"].map((name) =>
    entities.find(({ className }) => className === name),
  );
  if (!player) throw new Error("a room has a player");
  const placed = entities.filter((entity) => entity !== player && entity !== world);
  // What stands on the floor has to be inside the level, and not in its wall.
  const inside = { ...bounds, min: add(bounds.min, { ...ORIGIN, z: -INCH / 8 }) };
  const stem = baseName(path);
  const worldKeys = new Map([["classname", "worldspawn"], ...(world?.keys ?? [])]);
  if (gravity !== undefined) worldKeys.set("gravity", numberText(Math.round(gravity / INCH)));
  const blocks = [
    [...keyLines(worldKeys), ...[...wallsRound(inside), ...floors].flatMap((box) => brush(box, MATERIALS.wall))],
    entityLines({
      ...player,
      className: "info_player_start",
      name: "room_start",
      position: add(player.position, { ...ORIGIN, z: INCH / 4 }),
      angles: { ...ORIGIN, y: player.angles.y },
    }),
    keyLines([
      ["classname", "light"],
      ["name", "room_light"],
      ["origin", inchesText(centreOf(inside))],
      ["light_radius", inchesText(scale(sizeOf(inside), 1.5))],
      ["noshadows", "1"],
    ]),
    ...placed.map(entityLines),
  ];
  const level = ["Version 2", ...blocks.flatMap((lines, index) => [`// entity ${index}`, "{", ...lines, "}"]), ""];
  const guis = new Set(placed.flatMap(({ keys, material }) => (material === MATERIALS.gui && keys.get("gui")) || []));
  const declared = [...definitions.values()].flatMap(definitionLines);
  return [
    { path: `${path}.map`, text: level.join("\n") },
    ...(declared.length > 0 ? [{ path: `def/${stem}.def`, text: declared.join("\n") }] : []),
    ...[...guis].map((gui) => ({ path: gui, text: BUTTON_GUI })),
  ];
};

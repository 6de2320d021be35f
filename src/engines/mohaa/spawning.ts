import type { Triple } from "../units.js";
import { CLASS_TABLE } from "./class-table.js";
import { CLASSES } from "./classes.js";

const CLASS_NAMES: ReadonlyMap<string, string> = new Map(
  CLASSES.flatMap(({ name, mapName = name }) => [name, mapName].map((each) => [each.toLowerCase(), name] as const)),
);

/** Whether what `spawn` is given is a class. Anything else is a model. */
export function isClassName(name: string): boolean {
  return CLASS_NAMES.has(name.toLowerCase());
}

/** Whether nobody sees an entity of the class until it is given a model. */
export function isUnseen(className: string): boolean {
  return /^(?:Script(?:Origin|Slave|Model)|Trigger|Camera|Waypoint|Info|PathNode|Simple|Listener)/.test(
    CLASS_NAMES.get(className.toLowerCase()) ?? "",
  );
}

/** A model's own file names its class. Those are the game's, so this goes by their folders and their names in the editor. */
const CLASSES_OF_MODELS: readonly (readonly [RegExp, string])[] = [
  [/^ai_|(?:^|\/)(?:human|animal)\//i, "Actor"],
  [/^turretweapon_|(?:^|\/)statweapons\//i, "TurretGun"],
  [/^vehicle_|(?:^|\/)vehicles\//i, "VehicleTank"],
  [/(?:^|\/)item_(?:health|\d+_health)/i, "Health"],
  [/^(?:item|playerweapon)_|(?:^|\/)(?:weapons\/|items\/item_)/i, "Item"],
];

export function classOfModel(name: string): string | undefined {
  return CLASSES_OF_MODELS.find(([pattern]) => pattern.test(name))?.[1];
}

/** The class of a level's entity. */
export function classOfEntity(className: string, model = ""): string {
  return CLASS_NAMES.get(className.toLowerCase()) ?? classOfModel(className) ?? classOfModel(model) ?? "Object";
}

export function descendsFrom(className: string | undefined, ancestor: string): boolean {
  return className !== undefined && (className === ancestor || descendsFrom(CLASS_TABLE[className]?.parent, ancestor));
}

/** The angles that an `angle` stands for: a yaw, or -1 for up and -2 for down. They are the world's, whose pitch is up. */
export function headingOf(angle: number): Triple {
  return angle === -1 || angle === -2 ? { x: angle === -1 ? 90 : -90, y: 0, z: 0 } : { x: 0, y: angle, z: 0 };
}

/** The others take `angle` as the way that they move or are set off. */
export function turnsByAngle(className: string): boolean {
  return !descendsFrom(className, "Trigger") || ["ScriptModel", "Item"].some((each) => descendsFrom(className, each));
}

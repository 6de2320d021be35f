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

import { extensionOf } from "../../source/paths.js";
import type { LevelFormat } from "../level.js";
import { namesakeFirst } from "../map-syntax.js";
import { readBsp } from "./bsp.js";
import { levelOf } from "./entities.js";
import { readMap } from "./map.js";

export const mohaaLevels: LevelFormat = {
  read: (source) => levelOf(source.path, extensionOf(source.path) === ".bsp" ? readBsp(source) : readMap(source.file)),
  scriptsOf: namesakeFirst,
};

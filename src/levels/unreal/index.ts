import { Refusal } from "../../source/refusal.js";
import type { LevelFormat } from "../level.js";
import { namesakeFirst } from "../map-syntax.js";

export const unrealLevels: LevelFormat = {
  read({ file }) {
    throw new Refusal("level", file.span(0), "this kind of level cannot be read");
  },
  scriptsOf: namesakeFirst,
};

import type { HelperFormat } from "../../src/port/helpers.js";

/** From the root of the mod, as every path in a script is. */
export const HELPERS_PATH = "global/xscript.scr";

export const HELPER_FORMAT: HelperFormat = {
  isAtRoot: true,
  definition: /^(?:\/\/.*\n)*(\w+)\b.*:.*\n(?:(?:\t.*|\/\/.*)?\n)*end\b.*/gm,
  nameInFile: /^\w+|(?<=thread )\w+/,
  nameInPort: new RegExp(String.raw`(?<=${HELPERS_PATH}::)\w+`),
  fileOf: (definitions) =>
    `${["// The helpers and the shared code that the ports of this mod use.", ...definitions].join("\n\n")}\n`,
};

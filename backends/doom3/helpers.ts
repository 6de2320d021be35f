import type { HelperFormat } from "../../src/port/helpers.js";

/** The game looks for an include beside the script that names it. */
export const HELPERS_PATH = "xscript_helpers.script";
/** The language has no shadowing, so no name of a port's own may begin with this. */
export const HELPER_PREFIX = "xs_";

const NAME = new RegExp(String.raw`\b${HELPER_PREFIX}\w+(?=\()`);

export const HELPER_FORMAT: HelperFormat = {
  heedsCase: true,
  definition: /^(?:\/\/.*\n)*\w+ (\w+)\(.*\n(?:(?:\t.*|\/\/.*)?\n)*\}/gm,
  nameInFile: NAME,
  nameInPort: NAME,
  fileOf: (definitions) =>
    `${[
      "// The helpers that the ports beside this file use.",
      "#ifndef XSCRIPT_HELPERS\n#define XSCRIPT_HELPERS",
      ...definitions,
      "#endif",
    ].join("\n\n")}\n`,
};

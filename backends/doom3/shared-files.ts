import { fingerprint } from "../../src/port/script-name.js";
import { LIBRARY_FOLDER } from "../../src/port/shared-code.js";
import type { SharedFormat, SharedPart } from "../../src/port/shared-files.js";
import { unmarked } from "../shared/origins.js";

/** The game looks for an include beside the script that names it, and then from the root of the mod. */
export const HELPERS_PATH = "xscript_helpers.script";
/** The language has no shadowing, so no name of a port's own may begin with this. */
export const HELPER_PREFIX = "xs_";
const SWITCH_PREFIX = "USES_";
/** The game cannot include a file within braces, so a library opens the namespace that this macro names. */
const USER = "THIS_PORT";

/** Whether a name of a script's would clash with a helper or a macro. */
export function isReserved(name: string): boolean {
  return name === USER || name.startsWith(HELPER_PREFIX) || name.startsWith(SWITCH_PREFIX);
}

const COMMON = {
  isAtRoot: true,
  heedsCase: true,
  mention: new RegExp(String.raw`(?<=\b${SWITCH_PREFIX})\w+|\b${HELPER_PREFIX}\w+(?=\()`),
};

export const HELPER_FORMAT: SharedFormat = {
  ...COMMON,
  definition: /^(?:\/\/.*\n)*\w+ (\w+)\(.*\n(?:(?:\t.*|\/\/.*)?\n)*\}/gm,
  fileOf: (definitions) =>
    `${[
      "// The helpers that the ports of this mod use.",
      "#ifndef XSCRIPT_HELPERS\n#define XSCRIPT_HELPERS",
      ...definitions,
      "#endif",
    ].join("\n\n")}\n`,
};

const LIBRARY_HEADER = `// What the ports of this mod use of the script of this name. It adds to the namespace of the port that includes it,
// and uses that one's variables. The game has little room, so only the functions that the port asks for are compiled.
// Ports that use a function in different ways ask for different versions of it.`;

export const LIBRARY_FORMAT: SharedFormat = {
  ...COMMON,
  definition: new RegExp(String.raw`^#ifdef ${SWITCH_PREFIX}(\w+)\n[^]*?^#endif`, "gm"),
  fileOf: (definitions) => `${[LIBRARY_HEADER, `namespace ${USER} {`, ...definitions, "}"].join("\n\n")}\n`,
};

export function libraryPath(library: string): string {
  return `${LIBRARY_FOLDER}/${library}.script`;
}

/**
 * A function as it stands in a library. Its macro tells it from other versions, whichever ports there are. The request
 * is withdrawn once it is met, since another port of the level may include the file too.
 */
export function onRequest(name: string, code: string): string {
  const macro = `${SWITCH_PREFIX}${name}_${fingerprint(unmarked(code)).slice(0, 4)}`;
  return [`#ifdef ${macro}`, `#undef ${macro}`, code, "#endif"].join("\n");
}

/** The lines by which a port takes its parts of libraries. */
export function including(port: string, parts: readonly SharedPart[]): string[] {
  const lines = parts.flatMap(({ path, text }) => [
    ...[...text.matchAll(LIBRARY_FORMAT.definition)].map(([, name]) => `#define ${SWITCH_PREFIX}${name}`),
    `#include "${path}"`,
  ]);
  return [`#define ${USER} ${port}`, ...lines, `#undef ${USER}`];
}

import type { Script, ScriptFunction, ScriptVariable } from "../../src/port/script.js";
import { LIBRARY_FOLDER, libraryOf } from "../../src/port/shared-code.js";
import type { SharedFormat } from "../../src/port/shared-files.js";

/** From the root of the mod, as every path in a script is. */
export const HELPERS_PATH = "global/xscript.scr";

/** The file for a function or a variable that ports can share. */
export function homeOf(script: Script, member: ScriptFunction | ScriptVariable): string {
  const library = libraryOf(script, member);
  return library ? `${LIBRARY_FOLDER}/${library}.scr` : HELPERS_PATH;
}

export function formatOf(path: string): SharedFormat {
  const header =
    path === HELPERS_PATH
      ? "// The helpers that the ports of this mod use."
      : "// What the ports of this mod use of the script of this name.";
  return {
    isAtRoot: true,
    isScoped: true,
    definition: /^(?:\/\/.*\n)*(\w+)\b.*:.*\n(?:(?:\t.*|\/\/.*)?\n)*end\b.*/gm,
    mention: /\b\w+\/\w+\.scr::\w+|^\w+|(?<=thread )\w+/,
    fileOf: (definitions) => `${[header, ...definitions].join("\n\n")}\n`,
  };
}

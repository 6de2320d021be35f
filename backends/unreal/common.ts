import type { SharedFormat } from "../../src/port/shared-files.js";
import { legalName } from "./names.js";
import { BASE_CLASS } from "./support.js";
import { carryOnFor } from "./threads.js";

/** The parent of the ports that share code. Each has its own copy of the variables. */
export const COMMON_CLASS = "PortedCommon";

const LONGEST_PREFIX = 10;

/** No name of a port's own has a letter after an underscore, so none overrides what another port has put here. */
export function commonName(origin: string, name: string): string {
  return `${legalName(origin).replaceAll("_", "").slice(0, LONGEST_PREFIX)}_${legalName(name)}`;
}

const NAME = /(?<=\bWait(?:At|InCall)\()"\w+"|\b[A-Za-z\d]+_[A-Za-z]\w*/;

export const COMMON_FORMAT: SharedFormat = {
  definition:
    /^(?:\/\/.*\n)*(?:var|var\(\)|function) .*?\b([A-Za-z\d]+_[A-Za-z]\w*)(?:(?:\[\d+\])?;.*|\(.*\n\{\n(?:(?:\t.*|\/\/.*)?\n)*\})/gm,
  mention: NAME,
  fileOf: (definitions) => {
    const isVariable = (code: string): boolean => /^[\0\d]*var\b/m.test(code);
    const functions = definitions.filter((code) => !isVariable(code));
    const parts = [
      `// The helpers and the shared code that the ports of a package use.\nclass ${COMMON_CLASS} extends ${BASE_CLASS} abstract;`,
      definitions.filter(isVariable).join("\n"),
      ...functions,
      carryOnFor(functions).join("\n"),
    ];
    return `${parts.filter(Boolean).join("\n\n")}\n`;
  },
};

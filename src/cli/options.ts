import type { Argv, Options } from "yargs";
import { LANGUAGE_NAMES, LANGUAGES } from "../pipeline/languages.js";

const dialects = LANGUAGE_NAMES.map((language) => LANGUAGES[language].dialects.join(" ")).join("; ");

/** When an option that takes one value is given twice, the last one counts. */
function last<T>(value: T | T[]): T {
  return (Array.isArray(value) ? value.at(-1) : value) as T;
}

export function single<const O extends Options>(option: O): O {
  return { requiresArg: true, coerce: last, ...option };
}

export const SOURCE_OPTIONS = {
  from: single({ choices: LANGUAGE_NAMES, describe: "The source language, where the extension does not say" }),
  base: { type: "string", array: true, requiresArg: true, describe: "Sources that the input builds on; repeatable" },
  dialect: single({ type: "string", describe: `${dialects}. Detected when omitted` }),
  encoding: single({ type: "string", describe: "The code page of sources and ports, if not Windows-1252" }),
  config: single({ type: "string", describe: "The xscript.json to read, if not the nearest; --no-config reads none" }),
} as const;

export const REPORT_OPTIONS = {
  strict: { type: "boolean", describe: "Fail on warnings too" },
  ignore: { type: "string", array: true, requiresArg: true, describe: "Drop the warnings with this code; repeatable" },
  watch: { type: "boolean", alias: "w", describe: "Do it again whenever a source changes" },
  json: { type: "boolean", describe: "Print one JSON document" },
} as const;

export const WRITE_OPTIONS = {
  "out-dir": single({ alias: "o", type: "string", describe: "Write under this folder" }),
  format: { type: "boolean", default: true, describe: "Run Prettier; --no-format skips it" },
  "prettier-config": single({ type: "string", describe: "Your own Prettier configuration, which may be code" }),
  force: { type: "boolean", describe: "Overwrite files that xscript did not write, or that were edited" },
} as const;

export const NUMBERS_OPTION = {
  numbers: single({
    choices: ["exact", "plain"],
    default: "exact",
    describe: "The engine's 32-bit arithmetic, or JavaScript's",
  }),
} as const;

export const PORT_OPTIONS = {
  "to-dialect": single({ type: "string", describe: "The game to port to; by default jk, ue2, d3 or aa" }),
  map: single({ type: "string", describe: "A YAML file of asset names, a scale and call mappings" }),
} as const;

export const SURROUNDINGS_OPTIONS = {
  scenario: single({ type: "string", describe: "A YAML file of entities, values, events and expectations" }),
  level: single({ type: "string", describe: "A .jkl, .map, .bsp or .t3d file, loose or in an archive" }),
} as const;

export const SCENARIO_OPTIONS = {
  ...SURROUNDINGS_OPTIONS,
  until: single({ type: "number", describe: "Stop at this game time, in seconds; 60 unless the scenario says" }),
  seed: single({ type: "number", describe: "For the random numbers" }),
} as const;

export const PATHS = {
  type: "string",
  array: true,
  describe: "Files, folders, archives, or - for standard input",
} as const;

export function withPaths<T>(parser: Argv<T>): Argv<T & { paths: string[] }> {
  return parser.positional("paths", { ...PATHS, demandOption: true });
}

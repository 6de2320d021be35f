import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { readSource } from "../source/decode.js";
import { Diagnostics } from "../source/diagnostics.js";
import { LIMITS } from "../source/limits.js";
import { printable } from "../source/report.js";
import { lineOf, type SourceFile } from "../source/source-file.js";
import { readUpTo, statOf } from "./file-system.js";
import { reasonOf, UsageError } from "./usage-error.js";
import { splitPattern } from "./wildcards.js";

export const SETTINGS_FILE = "xscript.json";
/** Mistakes in it are told as wrong usage, which has no codes. */
const UNSHOWN_CODE = "";

/** What an `xscript.json` says. Its paths are relative to the working directory if its own is. */
export interface Settings {
  readonly path: string;
  readonly root: string;
  readonly bases: readonly string[];
  readonly dialect: string | undefined;
  readonly encoding: string | undefined;
  readonly ignore: readonly string[];
}

/** The nearest in a folder or above it. A file, an archive or a pattern stands for the folder that it is in. */
function settingsAbove(path: string): string | undefined {
  for (let folder = splitPattern(path)?.folder ?? path; ; folder = join(folder, "..")) {
    if (statOf(join(folder, SETTINGS_FILE))?.isFile()) return join(folder, SETTINGS_FILE);
    if (dirname(resolve(folder)) === resolve(folder)) return undefined;
  }
}

function readJson(path: string): SourceFile {
  try {
    const file = readSource(path, readUpTo(LIMITS.scriptBytes, path));
    JSON.parse(file.text);
    return file;
  } catch (failure) {
    const problem = failure instanceof SyntaxError ? "is not valid JSON" : "cannot be read";
    throw new UsageError(printable(`${path} ${problem}: ${reasonOf(failure)}`));
  }
}

/** A mistake in it is a `UsageError` that names the line. */
async function readSettings(path: string): Promise<Settings> {
  const file = readJson(path);
  const [{ readYaml }, { settingsSchema }] = [
    await import("../source/yaml-file.js"),
    await import("./settings-schema.js"),
  ];
  const diagnostics = new Diagnostics();
  // JSON is YAML, whose reader knows where each value stands.
  const read = readYaml(file, settingsSchema, UNSHOWN_CODE, diagnostics);
  const beside = (written: string): string => {
    const portable = written.replaceAll("\\", "/");
    return isAbsolute(portable) ? join(portable) : join(dirname(path), portable);
  };
  const { root = ".", bases = [], dialect, encoding, ignore = [] } = read?.data ?? {};
  if (read && !statOf(beside(root))?.isDirectory())
    diagnostics.error(UNSHOWN_CODE, read.spanOf(["root"]), `there is no folder ${root}`);
  for (const [index, base] of bases.entries()) {
    if (read && !statOf(splitPattern(beside(base))?.folder ?? beside(base)))
      diagnostics.error(UNSHOWN_CODE, read.spanOf(["bases", index]), `there is no folder or archive ${base}`);
  }
  const mistakes = diagnostics.in(file).map(({ span, message }) => printable(`${path}:${lineOf(span)}: ${message}`));
  if (mistakes.length > 0) throw new UsageError(mistakes.join("\n"));
  return { path, root: join(beside(root), "."), bases: bases.map(beside), dialect, encoding, ignore };
}

/** Those that `--config` names, or else those of the first path. */
export async function settingsFor(config: string | false | undefined, path = "."): Promise<Settings | undefined> {
  const found = config ?? settingsAbove(path);
  return found ? readSettings(found) : undefined;
}

/** A base may be kept inside the folder that is searched for scripts, and is then still a base. */
export function isInBaseOf(settings: Settings | undefined, folder: string, path: string): boolean {
  const isUnder = (outer: string, inner: string): boolean => resolve(inner).startsWith(join(resolve(outer), sep));
  return settings?.bases.some((base) => isUnder(base, path) && isUnder(folder, base)) ?? false;
}

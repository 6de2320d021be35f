import { createRequire } from "node:module";
import { join, sep } from "node:path";
import type * as Tinyglobby from "tinyglobby";
import { inLoadingOrder } from "./archives.js";
import { statOf } from "./file-system.js";
import { UsageError } from "./usage-error.js";

const WILDCARD = /[*?]/;

/** The folder before the first wildcard, and the rest. Undefined for a plain path. */
export function splitPattern(path: string): { folder: string; pattern: string } | undefined {
  if (!WILDCARD.test(path) || statOf(path)) return undefined;
  const parts = path.split(/[/\\]/);
  const first = parts.findIndex((part) => WILDCARD.test(part));
  const folder = first > 0 ? `${parts.slice(0, first).join(sep)}${sep}` : ".";
  return { folder, pattern: parts.slice(first).join("/") };
}

/**
 * What a path with `*`, `**` or `?` stands for, since the shells of Windows leave that to the program. Letter case does
 * not matter, and brackets are part of a name. A plain path stands for itself.
 */
export function expandWildcards(path: string, isWanted: (match: string) => boolean): string[] {
  const split = splitPattern(path);
  if (!split) return [path];
  const { globSync } = createRequire(import.meta.url)("tinyglobby") as typeof Tinyglobby;
  const matches = globSync(split.pattern.replace(/[()[\]{}!+@|]/g, "\\$&").replace(/(?<=^|\/)\*\.\*$/, "*"), {
    cwd: split.folder,
    caseSensitiveMatch: false,
    onlyFiles: false,
    expandDirectories: false,
    ignore: ["**/node_modules"],
  });
  const paths = matches.map((match) => join(split.folder, match.replace(/\/$/, "")));
  const wanted = paths.filter(isWanted);
  if (wanted.length === 0) throw new UsageError(`${path}: no script, folder or archive matches`);
  return inLoadingOrder(wanted, (match) => match);
}

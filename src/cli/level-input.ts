import { dirname, relative } from "node:path";
import type { Level } from "../levels/level.js";
import { foldersOf } from "../pipeline/compile.js";
import { LEVEL_EXTENSIONS, readLevel } from "../pipeline/level.js";
import { LIMITS } from "../source/limits.js";
import { extensionOf, joinPath } from "../source/paths.js";
import { SourceFile } from "../source/source-file.js";
import { isArchive, type Member } from "./archives.js";
import { DiskFolder } from "./disk.js";
import { readUpTo, statOf } from "./file-system.js";
import type { Sources } from "./inputs.js";
import { reasonOf, UsageError } from "./usage-error.js";

const MOST_LISTED = 10;

function isLevel(path: string): boolean {
  return LEVEL_EXTENSIONS.includes(extensionOf(path));
}

/** The packed levels whose paths end in `wanted`; all of them if that is empty. */
function packedLevels(folder: DiskFolder, wanted: string): Member[] {
  const ending = `/${joinPath(wanted)}`.toLowerCase();
  const isWanted = (path: string): boolean => wanted === "" || `/${joinPath(path)}`.toLowerCase().endsWith(ending);
  return folder.members().filter(({ path, shown }) => isLevel(path) && [path, shown].some(isWanted));
}

/** A loose file, an archive with one level, a path that leads into an archive, or the name of a level in the mod. */
function levelsAt(path: string, sources: Sources): Member[] {
  let outer = path;
  while (!statOf(outer) && dirname(outer) !== outer) outer = dirname(outer);
  if (isArchive(outer) && statOf(outer)?.isFile()) {
    const archive = sources.disk.folder(outer);
    const found = packedLevels(archive, relative(outer, path));
    return found.length > 0 ? found : archive.members().filter(({ isBroken }) => isBroken);
  }
  if (!statOf(path)?.isFile())
    return foldersOf(sources).flatMap((folder) => (folder instanceof DiskFolder ? packedLevels(folder, path) : []));
  if (!isLevel(path)) throw new UsageError(`${path} is no level; those end in ${LEVEL_EXTENSIONS.join(", ")}`);
  return [{ path, shown: path, read: (limit = LIMITS.levelBytes) => readUpTo(limit, path) }];
}

/** Undefined if the level has errors. `missing` hears that there is none. */
export async function loadLevel(path: string, sources: Sources, missing: () => void): Promise<Level | undefined> {
  const { diagnostics, inputs } = sources;
  const found = levelsAt(path, sources);
  const [only] = found;
  if (!only) return void missing();
  if (found.length > 1) {
    const names = found.slice(0, MOST_LISTED).map(({ shown }) => shown);
    throw new UsageError(`${path} could be any of ${found.length} levels; name one, as in ${names.join(", ")}`);
  }
  let bytes: Uint8Array;
  try {
    bytes = only.read(LIMITS.levelBytes);
  } catch (failure) {
    diagnostics.error(
      "unreadable",
      new SourceFile(only.shown, "").span(0),
      `this level cannot be read: ${reasonOf(failure)}`,
    );
    return undefined;
  }
  return readLevel({
    path: only.shown,
    bytes,
    codePage: sources.disk.codePage,
    language: inputs[0]?.language,
    folders: foldersOf(sources),
    diagnostics,
  });
}

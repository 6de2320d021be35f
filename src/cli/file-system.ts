import { readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { megabytes } from "../source/limits.js";

/** By absolute path. `--watch` follows these. */
export const readByThisProcess = new Set<string>();

export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function statOf(path: string): Stats | undefined {
  return attempt(() => statSync(path, { throwIfNoEntry: false }));
}

export function readUpTo(limit: number, path: string): Buffer {
  const { size } = statSync(path);
  readByThisProcess.add(resolve(path));
  if (size > limit) throw new Error(`it has ${megabytes(size)}, and the limit is ${megabytes(limit)}`);
  return readFileSync(path);
}

/** Whether `path` is `folder` or lies under it, once links are followed. */
export function isWithin(folder: string, path: string): boolean {
  const way = attempt(() => relative(realpathSync(folder), realpathSync(path))) ?? "..";
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

import { basename, dirname, join, normalize } from "node:path";
import type { Language } from "../ir/declarations.js";
import type { Input } from "../pipeline/compile.js";
import { isSupportFile, isTypeScript, languageOfTypeScript, type ReadFile } from "../pipeline/kept/imports.js";
import type { Disk } from "./disk.js";
import { statOf } from "./file-system.js";
import { UsageError } from "./usage-error.js";

/** A host or a test, which may lie among the scripts. */
const DRIVES_SCRIPTS = /\bnew (\w+\.)?Game\(|["'](vitest|xscript\/testing)["']/;

export function readerOf(disk: Disk): ReadFile {
  return (path) => (statOf(path)?.isFile() ? disk.file(normalize(path)) : undefined);
}

/** The first path decides. A folder stands for its TypeScript only if it has none of the games' own scripts. */
export function namesTypeScript(disk: Disk, [first = ""]: readonly string[]): boolean {
  if (!statOf(first)?.isDirectory()) return isTypeScript(first);
  const folder = disk.folder(first);
  return folder.list().length === 0 && folder.find(isTypeScript).length > 0;
}

export function typeScriptAt(disk: Disk, path: string, from: Language | undefined): Input[] {
  const read = readerOf(disk);
  if (!statOf(path)) throw new UsageError(`${path}: there is no such file or folder`);
  if (statOf(path)?.isDirectory()) {
    const folder = disk.folder(path);
    return folder.find(isTypeScript).flatMap((inner) => {
      const file = isSupportFile(inner) || /^(base|dist)\//.test(inner) ? undefined : read(join(path, inner));
      const language = file && !DRIVES_SCRIPTS.test(file.text) && languageOfTypeScript(file, read);
      return file && language && language === (from ?? language)
        ? [{ file, folder, path: inner, lone: false, language }]
        : [];
    });
  }
  if (!isTypeScript(path))
    throw new UsageError(`${path}: TypeScript runs only with other TypeScript; convert this first`);
  const file = disk.file(path);
  const language = languageOfTypeScript(file, read);
  if (!language) throw new UsageError(`${path} is no converted script: it imports nothing from xscript/runtime`);
  return [{ file, folder: disk.folder(dirname(path)), path: basename(path), lone: true, language }];
}

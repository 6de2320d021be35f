import { extensionOf, folderOf, joinPath } from "./paths.js";
import { SourceFile } from "./source-file.js";

/** Scripts under one root, read on demand. The command line backs it with the disk, the library with text. */
export interface SourceFolder {
  /** The folder's own name, without its parents. */
  readonly name: string;
  /** The scripts at any depth, as sorted relative paths. Reads no file. */
  list(): readonly string[];
  /** Ignores letter case, accepts backslashes and never leaves the folder. One file is always one object. */
  read(path: string): SourceFile | undefined;
  /** The files directly in one of its folders that have an extension, such as `.def`. Letter case does not matter. */
  filesIn(folder: string, extension: string): SourceFile[];
  /** The enclosing folder, for finding the game that a lone file belongs to. */
  parent(): SourceFolder | undefined;
}

export function isIn(path: string, folder: string, extension: string): boolean {
  return extensionOf(path) === extension && folderOf(path).toLowerCase() === folder.toLowerCase();
}

/** A folder made of text, by relative path. */
export function memoryFolder(texts: Readonly<Record<string, string>>, name = ""): SourceFolder {
  return folderOfFiles(
    Object.entries(texts).map(([path, text]) => new SourceFile(joinPath(path), text)),
    name,
  );
}

export function folderOfFiles(files: readonly SourceFile[], name = ""): SourceFolder {
  const byPath = new Map(files.map((file) => [file.path.toLowerCase(), file]));
  return {
    name,
    list: () => files.map((file) => file.path).sort(),
    read: (path) => byPath.get(joinPath(path).toLowerCase()),
    filesIn: (folder, extension) => files.filter(({ path }) => isIn(path, folder, extension)),
    parent: () => undefined,
  };
}

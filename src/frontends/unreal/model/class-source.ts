import type { SourceFolder } from "../../../source/folder.js";
import { baseName, folderOf, withoutExtension } from "../../../source/paths.js";
import type { SourceFile } from "../../../source/source-file.js";

/** A file that may hold a class. It is not read until the class is needed. */
export interface ClassSource {
  readonly name: string;
  readonly packageName: string;
  readonly origin: "input" | "base" | "builtIn";
  /** Of its module. */
  readonly path: string;
  /** Where its includes are looked for first. */
  readonly location?: { readonly folder: SourceFolder; readonly path: string };
  read(): SourceFile | undefined;
}

export function packageOf(folder: SourceFolder, path: string): string {
  const folders = [folder.name, ...folderOf(path).split("/")].filter(Boolean);
  const classes = folders.findLastIndex((name) => name.toLowerCase() === "classes");
  return (classes === 0 ? folder.parent()?.name : folders.at(classes < 0 ? -1 : classes - 1)) ?? "";
}

export function sourceIn(folder: SourceFolder, path: string, origin: "input" | "base", prefix = ""): ClassSource {
  const stem = withoutExtension(path);
  const read = (): SourceFile | undefined => folder.read(path);
  return {
    name: baseName(stem),
    packageName: packageOf(folder, path),
    origin,
    path: prefix + stem,
    location: { folder, path },
    read,
  };
}

export function placeOf({ origin, packageName, path }: ClassSource): string {
  return `${origin} ${packageName} ${path}`;
}

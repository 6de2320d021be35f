import { readdirSync, readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { languageOf } from "../pipeline/languages.js";
import { decode } from "../source/decode.js";
import type { Diagnostics } from "../source/diagnostics.js";
import type { SourceFolder } from "../source/folder.js";
import { extensionOf, joinPath } from "../source/paths.js";
import { SourceFile } from "../source/source-file.js";
import { reasonOf } from "./usage-error.js";

const SKIPPED_FOLDERS = new Set([".git", "node_modules"]);

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function statOf(path: string): Stats | undefined {
  return attempt(() => statSync(path));
}

/** Reads each file once, however it is reached. */
export class Disk {
  readonly #diagnostics: Diagnostics;
  readonly #files = new Map<string, SourceFile>();
  readonly #folders = new Map<string, DiskFolder>();
  readonly #listings = new Map<string, string[]>();

  constructor(diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
  }

  /** A file that cannot be read is an empty one with an error. */
  file(path: string): SourceFile {
    const key = resolve(path);
    let file = this.#files.get(key);
    if (file) return file;
    try {
      file = new SourceFile(path, decode(readFileSync(path)));
    } catch (failure) {
      file = new SourceFile(path, "");
      this.#diagnostics.error("unreadable", file.span(0), `this file cannot be read: ${reasonOf(failure)}`);
    }
    this.#files.set(key, file);
    return file;
  }

  folder(path: string): DiskFolder {
    const folder = this.#folders.get(resolve(path)) ?? new DiskFolder(this, path);
    this.#folders.set(resolve(path), folder);
    return folder;
  }

  names(folder: string): string[] {
    const names = this.#listings.get(folder) ?? attempt(() => readdirSync(folder).sort()) ?? [];
    this.#listings.set(folder, names);
    return names;
  }
}

export class DiskFolder implements SourceFolder {
  readonly name: string;
  /** As the user gave it. */
  readonly root: string;
  readonly #disk: Disk;
  #scripts: ReadonlySet<string> | undefined;

  constructor(disk: Disk, root: string) {
    this.#disk = disk;
    this.root = root;
    this.name = basename(resolve(root));
  }

  list(): readonly string[] {
    this.#scripts ??= new Set(this.find((name) => languageOf(name) !== undefined || extensionOf(name) === ".uci"));
    return [...this.#scripts];
  }

  /** The files at any depth whose names pass the test. A folder that links lead to again is read once. */
  find(wanted: (name: string) => boolean): string[] {
    const seen = new Set<string | undefined>();
    const within = (path: string): string[] => {
      const folder = join(this.root, path);
      const real = attempt(() => realpathSync.native(folder));
      if (seen.has(real)) return [];
      seen.add(real);
      const entries = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
      // Links come last, so that a file is known by its own path where it has one.
      return entries
        .sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()))
        .flatMap((entry) => {
          const inner = path ? `${path}/${entry.name}` : entry.name;
          const kind = entry.isSymbolicLink() ? statOf(join(folder, entry.name)) : entry;
          if (kind?.isDirectory()) return SKIPPED_FOLDERS.has(entry.name) ? [] : within(inner);
          return kind?.isFile() && wanted(entry.name) ? [inner] : [];
        });
    };
    return within("").sort();
  }

  read(path: string): SourceFile | undefined {
    if (this.#scripts?.has(path)) return this.#disk.file(join(this.root, path));
    let found = this.root;
    for (const part of joinPath(path).split("/")) {
      const names = this.#disk.names(found);
      const name = names.includes(part) ? part : names.find((other) => other.toLowerCase() === part.toLowerCase());
      if (name === undefined) return undefined;
      found = join(found, name);
    }
    const isListed = this.#scripts?.has(relative(this.root, found).replaceAll(sep, "/"));
    const way = attempt(() => relative(realpathSync(this.root), realpathSync(found))) ?? "..";
    const isInside = way.split(sep)[0] !== ".." && !isAbsolute(way);
    return (isListed || isInside) && statOf(found)?.isFile() ? this.#disk.file(found) : undefined;
  }

  parent(): SourceFolder | undefined {
    return dirname(resolve(this.root)) === resolve(this.root) ? undefined : this.#disk.folder(join(this.root, ".."));
  }
}

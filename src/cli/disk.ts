import { readdirSync, readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { languageOf } from "../pipeline/languages.js";
import { readSource } from "../source/decode.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { isIn, type SourceFolder } from "../source/folder.js";
import { LIMITS, megabytes } from "../source/limits.js";
import { baseName, extensionOf, joinPath, withoutExtension } from "../source/paths.js";
import { SourceFile } from "../source/source-file.js";
import { brokenMember, isArchive, membersOf, mountPoint, type Member } from "./archives.js";
import { reasonOf } from "./usage-error.js";

const SKIPPED_FOLDERS = new Set([".git", "node_modules", "__MACOSX"]);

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

export function readUpTo(limit: number, path: string): Buffer {
  const { size } = statSync(path);
  if (size > limit) throw new Error(`it has ${megabytes(size)}, and the limit is ${megabytes(limit)}`);
  return readFileSync(path);
}

/** macOS leaves a `._name` beside each file that it copies to another kind of disk. */
function isScript(path: string): boolean {
  return (languageOf(path) !== undefined || extensionOf(path) === ".uci") && !baseName(path).startsWith("._");
}

/** Reads each file once, however it is reached. */
export class Disk {
  readonly #diagnostics: Diagnostics;
  readonly #encoding: string | undefined;
  readonly #files = new Map<string, SourceFile>();
  readonly #folders = new Map<string, DiskFolder>();
  readonly #listings = new Map<string, string[]>();

  constructor(diagnostics: Diagnostics, encoding?: string) {
    this.#diagnostics = diagnostics;
    this.#encoding = encoding;
  }

  /** A file that cannot be read is an empty one with an error. */
  file(path: string, read = (): Uint8Array => readUpTo(LIMITS.scriptBytes, path)): SourceFile {
    const key = resolve(path);
    let file = this.#files.get(key);
    if (file) return file;
    try {
      file = readSource(path, read(), this.#encoding);
    } catch (failure) {
      file = new SourceFile(path, "");
      this.#diagnostics.error("unreadable", file.span(0), `this file cannot be read: ${reasonOf(failure)}`);
    }
    this.#files.set(key, file);
    return file;
  }

  /** A folder, or an archive as one. */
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

/** Its archives are opened when it is listed. A loose file wins over a packed one, and a later archive over an earlier. */
export class DiskFolder implements SourceFolder {
  readonly name: string;
  /** Where output goes by default. For an archive, a folder beside it. */
  readonly root: string;
  readonly #path: string;
  readonly #isArchive: boolean;
  readonly #disk: Disk;
  #loose: ReadonlySet<string> | undefined;
  /** By lower-cased path. */
  readonly #packed = new Map<string, Member>();

  constructor(disk: Disk, path: string) {
    this.#disk = disk;
    this.#path = path;
    this.#isArchive = statOf(path)?.isFile() ?? false;
    this.root = this.#isArchive ? withoutExtension(path) : path;
    this.name = basename(resolve(this.root));
  }

  list(): readonly string[] {
    const loose = this.#open();
    const taken = new Set(this.#packed.size > 0 ? [...loose].map((path) => path.toLowerCase()) : []);
    const packed = [...this.#packed].filter(([key, { path }]) => isScript(path) && !taken.has(key));
    return [...loose, ...packed.map(([, { path }]) => path)].sort();
  }

  /** The archives that could not be opened, each with its error. */
  broken(): SourceFile[] {
    this.#open();
    return [...this.#packed.values()]
      .filter(({ isBroken }) => isBroken)
      .map(({ shown, read }) => this.#disk.file(shown, read));
  }

  /** The loose files at any depth whose names pass the test. A folder that links lead to again is read once. */
  find(wanted: (name: string) => boolean): string[] {
    const seen = new Set<string | undefined>();
    const [found, folders, linked]: [string[], string[], string[]] = [[], [""], []];
    // Links come last, so that a file is known by its own path where it has one.
    for (let path; (path = folders.pop() ?? linked.pop()) !== undefined;) {
      const folder = join(this.#path, path);
      const real = attempt(() => realpathSync.native(folder));
      if (seen.has(real)) continue;
      seen.add(real);
      for (const entry of attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
        const inner: string = path ? `${path}/${entry.name}` : entry.name;
        const kind = entry.isSymbolicLink() ? statOf(join(folder, entry.name)) : entry;
        if (kind?.isFile() && wanted(entry.name)) found.push(inner);
        if (!kind?.isDirectory() || SKIPPED_FOLDERS.has(entry.name)) continue;
        // A link to a folder above would bring in all that is beside this one.
        if (!entry.isSymbolicLink()) folders.push(inner);
        else if (!isWithin(join(folder, entry.name), this.#path)) linked.push(inner);
      }
    }
    return found.sort();
  }

  read(path: string): SourceFile | undefined {
    if (this.#loose?.has(path)) return this.#disk.file(join(this.#path, path));
    const loose = this.#isArchive ? undefined : this.#readLoose(path);
    if (!loose && (this.#isArchive || this.#disk.names(this.#path).some(isArchive))) this.#open();
    const member = loose ? undefined : this.#packed.get(joinPath(path).toLowerCase());
    return member ? this.#disk.file(member.shown, () => member.read()) : loose;
  }

  filesIn(folder: string, extension: string): SourceFile[] {
    const place = this.#isArchive ? undefined : this.#locate(folder);
    const loose = (place === undefined ? [] : this.#disk.names(place)).map((name) => joinPath(folder, name));
    const paths = [...this.members().map(({ path }) => path), ...loose].filter((path) => isIn(path, folder, extension));
    return [...new Set(paths.sort().flatMap((path) => this.read(path) ?? []))];
  }

  /** The files in the archives at its top, and in any others once it has been listed. */
  members(): Member[] {
    if (this.#isArchive || this.#disk.names(this.#path).some(isArchive)) this.#open();
    return [...this.#packed.values()];
  }

  parent(): SourceFolder | undefined {
    return this.#isArchive || dirname(resolve(this.#path)) === resolve(this.#path)
      ? undefined
      : this.#disk.folder(join(this.#path, ".."));
  }

  /** The path on disk, whatever its letter case. */
  #locate(path: string): string | undefined {
    let found = this.#path;
    for (const part of joinPath(path).split("/").filter(Boolean)) {
      const names = this.#disk.names(found);
      const name = names.includes(part) ? part : names.find((other) => other.toLowerCase() === part.toLowerCase());
      if (name === undefined) return undefined;
      found = join(found, name);
    }
    return found;
  }

  #readLoose(path: string): SourceFile | undefined {
    const found = this.#locate(path);
    if (found === undefined) return undefined;
    const isListed = this.#loose?.has(relative(this.#path, found).replaceAll(sep, "/"));
    return (isListed || isWithin(this.#path, found)) && statOf(found)?.isFile() ? this.#disk.file(found) : undefined;
  }

  #open(): ReadonlySet<string> {
    if (this.#loose) return this.#loose;
    const files = this.#isArchive ? [] : this.find((name) => isScript(name) || isArchive(name));
    for (const inner of this.#isArchive ? [""] : files.filter(isArchive)) {
      const archive = join(this.#path, inner);
      let members: Member[];
      try {
        members = membersOf(readUpTo(LIMITS.archiveBytes, archive));
      } catch (failure) {
        members = [brokenMember("", failure)];
      }
      for (const member of members) {
        const path = joinPath(member.isBroken ? inner : inner && mountPoint(inner), member.path);
        this.#packed.set(path.toLowerCase(), { ...member, path, shown: join(archive, member.shown) });
      }
    }
    return (this.#loose = new Set(files.filter(isScript)));
  }
}

/** Whether `path` is `folder` or lies under it, once links are followed. */
function isWithin(folder: string, path: string): boolean {
  const way = attempt(() => relative(realpathSync(folder), realpathSync(path))) ?? "..";
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

import { readdirSync, realpathSync, type Dirent } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { languageOf } from "../pipeline/languages.js";
import { readSource } from "../source/decode.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { isIn, type SourceFolder } from "../source/folder.js";
import { LIMITS } from "../source/limits.js";
import { NO_MEMO, type Memo } from "../source/memo.js";
import { baseName, extensionOf, joinPath, withoutExtension } from "../source/paths.js";
import { SourceFile, type CodePage } from "../source/source-file.js";
import { brokenMember, isArchive, isOtherPacking, Unpacker, type Member } from "./archives.js";
import { attempt, isWithin, readUpTo, statOf } from "./file-system.js";
import { Overlay } from "./overlay.js";
import { reasonOf } from "./usage-error.js";

export const SKIPPED_FOLDERS: ReadonlySet<string> = new Set([".git", "node_modules", "__MACOSX"]);

/** macOS leaves a `._name` beside each file that it copies to another kind of disk. */
export function isScript(path: string): boolean {
  return (languageOf(path) !== undefined || extensionOf(path) === ".uci") && !baseName(path).startsWith("._");
}

/** Reads each file once, however it is reached. */
export class Disk {
  readonly codePage: CodePage | undefined;
  readonly #diagnostics: Diagnostics;
  readonly #memo: Memo;
  readonly #files = new Map<string, SourceFile>();
  readonly #folders = new Map<string, DiskFolder>();
  readonly #listings = new Map<string, string[]>();

  constructor(diagnostics: Diagnostics, codePage?: CodePage, memo: Memo = NO_MEMO) {
    this.#memo = memo;
    this.#diagnostics = diagnostics;
    this.codePage = codePage;
  }

  /** A file that cannot be read is an empty one with an error. */
  file(path: string, read = (): Uint8Array => readUpTo(LIMITS.scriptBytes, path)): SourceFile {
    const key = resolve(path);
    let file = this.#files.get(key);
    if (file) return file;
    try {
      file = this.#decode(path, read());
    } catch (failure) {
      file = new SourceFile(path, "");
      const what = statOf(path)?.isDirectory() ? "folder" : "file";
      this.#diagnostics.error("unreadable", file.span(0), `this ${what} cannot be read: ${reasonOf(failure)}`);
    }
    this.#files.set(key, file);
    return file;
  }

  /** A file stays the same object from one run to the next while its bytes do. Its times would not prove that. */
  #decode(path: string, bytes: Uint8Array): SourceFile {
    type Slot = { bytes?: Uint8Array; file?: SourceFile };
    const slot = this.#memo.recall(this.#memo, `file ${path}`, [this.codePage?.name], (): Slot => ({}));
    if (slot.file && slot.bytes && Buffer.compare(slot.bytes, bytes) === 0) return slot.file;
    slot.file = readSource(path, bytes, this.codePage);
    slot.bytes = bytes;
    return slot.file;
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

interface Contents {
  readonly loose: ReadonlySet<string>;
  readonly packed: Overlay;
  /** The archives and folders that could not be opened. */
  readonly broken: readonly Member[];
  /** The archives of kinds that xscript does not open. */
  readonly unopened: readonly string[];
}

/** Its archives are opened when it is listed. A loose file wins over a packed one, and a later archive over an earlier. */
export class DiskFolder implements SourceFolder {
  readonly name: string;
  /** Where output goes by default. For an archive, a folder beside it. */
  readonly root: string;
  /** Hears of each archive or folder in it that cannot be opened, when that is first tried. */
  onBroken: ((path: string, reason: string) => void) | undefined;
  readonly #path: string;
  readonly #isArchive: boolean;
  readonly #disk: Disk;
  readonly #listed = new Map<string, SourceFile>();
  #contents: Contents | undefined;
  #paths: readonly string[] | undefined;

  constructor(disk: Disk, path: string) {
    this.#disk = disk;
    this.#path = path;
    this.#isArchive = statOf(path)?.isFile() ?? false;
    this.root = this.#isArchive ? withoutExtension(path) : path;
    this.name = basename(resolve(this.root));
  }

  list(): readonly string[] {
    const { loose, packed } = this.#open();
    return (this.#paths ??= [...loose, ...packed.visible().flatMap(({ path }) => (isScript(path) ? path : []))].sort());
  }

  /** The archives and folders that could not be opened, each with its error. */
  broken(): SourceFile[] {
    return this.#open().broken.map(({ shown, read }) => this.#disk.file(shown, read));
  }

  unopened(): readonly string[] {
    return this.#open().unopened;
  }

  /** The other packed files that a game would take for the one at this path. */
  namesakes(path: string): readonly Member[] {
    return this.#open().packed.namesakes(path);
  }

  /** The loose files at any depth whose names pass the test. A folder that links lead to again is read once. */
  find(wanted: (name: string) => boolean, unreadable?: (folder: string, failure: unknown) => void): string[] {
    const seen = new Set<string>();
    const [found, folders, linked]: [string[], string[], string[]] = [[], [""], []];
    // Links come last, so that a file is known by its own path where it has one.
    for (let path; (path = folders.pop() ?? linked.pop()) !== undefined;) {
      const folder = join(this.#path, path);
      let entries: Dirent[] = [];
      try {
        const real = realpathSync.native(folder);
        if (!seen.has(real)) entries = readdirSync(folder, { withFileTypes: true });
        seen.add(real);
      } catch (failure) {
        unreadable?.(path, failure);
      }
      for (const entry of entries) {
        const inner: string = path ? `${path}/${entry.name}` : entry.name;
        const kind = entry.isSymbolicLink() ? statOf(join(folder, entry.name)) : entry;
        // Reading a link that leads nowhere will say so. Emacs marks an open file with one.
        if ((kind ? kind.isFile() : !entry.name.startsWith(".#")) && wanted(entry.name)) found.push(inner);
        if (!kind?.isDirectory() || SKIPPED_FOLDERS.has(entry.name)) continue;
        // A link to a folder above would bring in all that is beside this one.
        if (!entry.isSymbolicLink()) folders.push(inner);
        else if (!isWithin(join(folder, entry.name), this.#path)) linked.push(inner);
      }
    }
    return found.sort();
  }

  read(path: string): SourceFile | undefined {
    if (this.#contents?.loose.has(path)) {
      if (!this.#listed.has(path)) this.#listed.set(path, this.#disk.file(join(this.#path, path)));
      return this.#listed.get(path);
    }
    const loose = this.#isArchive ? undefined : this.#readLoose(path);
    const member = loose ? undefined : this.#packed()?.find(joinPath(path));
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
    return [...(this.#packed()?.visible() ?? []), ...(this.#contents?.broken ?? [])];
  }

  parent(): SourceFolder | undefined {
    return this.#isArchive || dirname(resolve(this.#path)) === resolve(this.#path)
      ? undefined
      : this.#disk.folder(join(this.#path, ".."));
  }

  #packed(): Overlay | undefined {
    if (this.#isArchive || this.#disk.names(this.#path).some(isArchive)) this.#open();
    return this.#contents?.packed;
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
    const isListed = this.#contents?.loose.has(relative(this.#path, found).replaceAll(sep, "/"));
    return (isListed || isWithin(this.#path, found)) && statOf(found)?.isFile() ? this.#disk.file(found) : undefined;
  }

  #open(): Contents {
    if (this.#contents) return this.#contents;
    const closedFolders: Member[] = [];
    const files = this.#isArchive
      ? []
      : this.find(
          (name) => !name.startsWith("._") && (isScript(name) || isArchive(name) || isOtherPacking(name)),
          (folder, failure) => closedFolders.push(brokenMember(folder, failure)),
        );
    const archives = (this.#isArchive ? [""] : files.filter(isArchive)).map((path) => ({
      path,
      read: (limit: number = LIMITS.archiveBytes) => readUpTo(limit, join(this.#path, path)),
    }));
    const members = [...new Unpacker(this.#disk.codePage).mount(archives), ...closedFolders].map((member) => ({
      ...member,
      shown: join(this.#path, member.shown),
    }));
    const loose = new Set(files.filter(isScript));
    const broken = members.filter(({ isBroken }) => isBroken);
    for (const { shown, failure } of broken) this.onBroken?.(shown, reasonOf(failure));
    return (this.#contents = {
      loose,
      packed: new Overlay(
        members.filter(({ isBroken }) => !isBroken),
        loose,
      ),
      broken,
      unopened: [...files.map((path) => join(this.#path, path)), ...members.map(({ shown }) => shown)].filter(
        isOtherPacking,
      ),
    });
  }
}

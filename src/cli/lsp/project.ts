import { basename, dirname, join, relative } from "node:path";
import { EditedMod, languageOfSource } from "../../editor/edited-mod.js";
import type { Language } from "../../ir/declarations.js";
import type { Input } from "../../pipeline/compile.js";
import { languageOf } from "../../pipeline/languages.js";
import { Diagnostics } from "../../source/diagnostics.js";
import type { SourceFolder } from "../../source/folder.js";
import type { CodePage, SourceFile } from "../../source/source-file.js";
import { isArchive } from "../archives.js";
import { codePageNamed } from "../code-pages.js";
import { Disk } from "../disk.js";
import { statOf } from "../file-system.js";
import { basesMatching, inputsAt } from "../inputs.js";
import { isInBaseOf, type Settings } from "../settings.js";

/** Where a project's scripts are. */
export interface Home {
  readonly language: Language;
  /** A folder or, if `isLone`, the one file. */
  readonly path: string;
  readonly isLone: boolean;
  readonly settings: Settings | undefined;
}

/** Keeps a mod in step with the disk, and with the documents that are open. */
export class Project {
  readonly mod: EditedMod;
  readonly home: Home;
  readonly codePage: CodePage | undefined;
  readonly #bases: readonly SourceFolder[];
  #folder: SourceFolder | undefined;
  #onDisk: readonly Input[] = [];
  /** The size and time of each file when it was read, by path. */
  #stamps = new Map<string, string>();

  static async open(home: Home): Promise<Project> {
    return new Project(home, await EditedMod.open(home.language));
  }

  private constructor(home: Home, mod: EditedMod) {
    const { encoding, bases = [] } = home.settings ?? {};
    this.home = home;
    this.mod = mod;
    this.codePage = encoding === undefined ? undefined : codePageNamed(encoding);
    const disk = new Disk(new Diagnostics(), this.codePage);
    this.#bases = bases.flatMap(basesMatching).map((path) => disk.folder(path));
    this.adopt([]);
  }

  /** Reads the folder again, if a script has come or gone, or one that is not open has changed. */
  refresh(open: ReadonlySet<string>): void {
    const { language, path, isLone, settings } = this.home;
    const disk = new Disk(new Diagnostics(), this.codePage);
    const folder = disk.folder(isLone ? dirname(path) : path);
    const isWanted = (name: string): boolean => languageOfSource(name) === language || isArchive(name);
    const paths = (isLone ? disk.names(folder.root).filter(isWanted) : folder.find(isWanted)).map((inner) =>
      join(folder.root, inner),
    );
    const stamps = new Map(paths.map((one) => [one, stampOf(one)]));
    const isFresh = (one: string): boolean =>
      this.#stamps.has(one) && (open.has(one) || this.#stamps.get(one) === stamps.get(one));
    if (this.#folder && stamps.size === this.#stamps.size && paths.every(isFresh)) return;
    this.#onDisk = isLone || !statOf(path) ? [] : inputsAt(disk, path, language, settings);
    [this.#folder, this.#stamps] = [folder, stamps];
    // A file whose text is the same stays the same object, and so keeps all that is known of it.
    const others = paths
      .filter((one) => !isArchive(one) && !isInBaseOf(settings, path, one))
      .map((one) => disk.file(one));
    for (const file of new Set([...this.#onDisk.map((input) => input.file), ...others]))
      if (!open.has(file.path)) this.mod.change(file);
  }

  /** `own` are the open documents that belong to it, which count even before they are saved. */
  adopt(own: readonly SourceFile[]): void {
    const { language, path, isLone, settings } = this.home;
    const folder = this.#folder;
    const known = new Set(this.#onDisk.map(({ file }) => file.path));
    const isHeader = (file: SourceFile): boolean => !languageOf(file.path) && languageOfSource(file.path) === language;
    const added = own.flatMap((file): Input[] => {
      const inner = isLone ? basename(file.path) : relative(path, file.path).replaceAll("\\", "/");
      return folder && !known.has(file.path) && !isHeader(file)
        ? [{ file, folder, path: inner, lone: isLone, language }]
        : [];
    });
    const inputs = [...this.#onDisk, ...added];
    const paths = (list: readonly Input[]): string => list.map(({ file }) => file.path).join("\n");
    const old = this.mod.contents.inputs;
    if (inputs.length > 0 && old[0]?.folder === folder && paths(old) === paths(inputs)) return;
    this.mod.contents = { inputs, bases: this.#bases, dialect: settings?.dialect, ignored: settings?.ignore };
  }
}

function stampOf(path: string): string {
  const stats = statOf(path);
  return `${stats?.size} ${stats?.mtimeMs}`;
}

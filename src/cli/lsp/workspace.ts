import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { languageOfSource, type EditedMod } from "../../editor/edited-mod.js";
import type { Language } from "../../ir/declarations.js";
import { LANGUAGE_NAMES, LANGUAGES } from "../../pipeline/languages.js";
import { readSource } from "../../source/decode.js";
import { LIMITS } from "../../source/limits.js";
import { SourceFile } from "../../source/source-file.js";
import { attempt, readUpTo } from "../file-system.js";
import { isInBaseOf, settingsFor, type Settings } from "../settings.js";
import { UsageError } from "../usage-error.js";
import { pathOf, type Copies } from "./locations.js";
import { Project, type Home } from "./project.js";

/** The names that editors and their other plug-ins give the languages. */
const KNOWN_IDS: readonly (readonly [RegExp, Language])[] = [
  [/^(?:jk)?cog$/, "cog"],
  [/^(?:unreal(?:script)?|uc)$/, "unreal"],
  [/^doom3/, "doom3"],
  [/^(?:mohaa|morpheus)/, "mohaa"],
];

export interface OpenDocument {
  readonly uri: string;
  /** For a packed script that of the original, and for an untitled one a made-up one. */
  readonly path: string;
  readonly language: Language;
  text: string;
  version: number;
  /** As the disk has it. */
  saved?: SourceFile | undefined;
  file?: SourceFile;
  project?: Project;
  /** It is of a base, and so has no diagnostics. */
  isOfBase?: boolean;
}

function isUnder(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The open documents, and the project that each belongs to. */
export class Workspace {
  folders: readonly string[] = [];
  readonly documents = new Map<string, OpenDocument>();
  readonly copies: Copies;
  /** By their homes. */
  #projects = new Map<string, Project>();
  readonly #complain: (message: string) => void;
  #complaints = new Set<string>();
  #untitled = 0;

  /** `complain` hears once of each mistake in an `xscript.json`. */
  constructor(copies: Copies, complain: (message: string) => void) {
    this.copies = copies;
    this.#complain = complain;
  }

  async open(uri: string, languageId: string, version: number, text: string): Promise<void> {
    const onDisk = pathOf(uri);
    const language = languageOfSource(onDisk ?? "") ?? KNOWN_IDS.find(([id]) => id.test(languageId))?.[1];
    if (!language) return;
    const untitled = resolve(sep, `(untitled ${++this.#untitled})`, `Untitled${LANGUAGES[language].extension}`);
    const path = onDisk === undefined ? untitled : (this.copies.originalOf(onDisk)?.path ?? onDisk);
    this.documents.set(uri, { uri, path, language, text, version });
    await this.refresh();
  }

  change(document: OpenDocument, version: number, text: string): void {
    Object.assign(document, { version, text });
    this.#publishText(document);
  }

  async close(uri: string): Promise<void> {
    const document = this.documents.get(uri);
    this.documents.delete(uri);
    const saved = document && this.#read(document);
    if (saved) for (const mod of this.mods) mod.change(saved);
    await this.refresh();
  }

  /** Looks at the disk again: which project each document is in, with what settings, and what else has changed. */
  async refresh(withFolders = false): Promise<void> {
    const earlier = this.#complaints;
    this.#complaints = new Set();
    const used = new Set<Project>();
    for (const document of this.documents.values()) {
      await this.#place(document);
      if (document.project) used.add(document.project);
    }
    for (const folder of withFolders ? this.folders : []) {
      const settings = await this.#settingsFor(folder);
      for (const language of LANGUAGE_NAMES)
        used.add(await this.#projectAt({ language, path: settings?.root ?? folder, isLone: false, settings }));
    }
    // A mod is kept while nothing of it is open, since the next file is likely to be of it too.
    const isReplaced = ({ home }: Project): boolean =>
      [...used].some(({ home: other }) => other.path === home.path && other.language === home.language);
    const isKept = (project: Project): boolean => used.has(project) || !(project.home.isLone || isReplaced(project));
    this.#projects = new Map([...this.#projects].filter(([, project]) => isKept(project)));

    const documents = [...this.documents.values()];
    for (const document of documents) {
      document.saved = this.#read(document);
      this.#publishText(document);
    }
    for (const project of used) {
      project.refresh(new Set(documents.map(({ path }) => path)));
      const own = documents.filter((one) => one.project === project && (project.home.isLone || !one.isOfBase));
      project.adopt(own.flatMap(({ file }) => file ?? []));
    }
    for (const message of this.#complaints) if (!earlier.has(message)) this.#complain(message);
  }

  get mods(): EditedMod[] {
    return [...this.#projects.values()].map(({ mod }) => mod);
  }

  /** As the editor names it, if it is open. */
  uriOf(file: SourceFile): string {
    return this.documentOf(file)?.uri ?? this.copies.uriOf(file);
  }

  documentOf({ path }: SourceFile): OpenDocument | undefined {
    return [...this.documents.values()].find((document) => document.path === path);
  }

  #read({ path, uri, project }: OpenDocument): SourceFile | undefined {
    const original = this.copies.originalOf(pathOf(uri) ?? path);
    return original ?? attempt(() => readSource(path, readUpTo(LIMITS.scriptBytes, path), project?.codePage));
  }

  /** An editor gives only the text. How it is stored, which a game may refuse, is as on the disk. */
  #publishText(document: OpenDocument): void {
    const { path, saved, text, language } = document;
    const mark = saved?.form.hasMark && !text.startsWith("\uFEFF") ? "\uFEFF" : "";
    const edited = new SourceFile(path, mark + text, saved?.form.encoding, saved?.form.codePage);
    const file = (document.file = saved?.text === edited.text ? saved : edited);
    for (const mod of this.mods) if (mod.language === language) mod.change(file);
  }

  async #place(document: OpenDocument): Promise<void> {
    const { language, path } = document;
    const file = new SourceFile(path, "");
    const isBuiltIn = !isAbsolute(path);
    const settings = isBuiltIn ? undefined : await this.#settingsFor(join(path, ".."));
    const isOwn = settings && isUnder(settings.root, path) && !isInBaseOf(settings, settings.root, path);
    const ofSettings = settings && (await this.#projectAt({ language, path: settings.root, isLone: false, settings }));
    const holder = isOwn
      ? ofSettings
      : [...this.#projects.values()].find(({ mod }) => mod.language === language && mod.isInBase(file));
    const folders = settings || isBuiltIn ? [] : this.folders.filter((folder) => isUnder(folder, path));
    const [folder] = folders.sort((a, b) => b.length - a.length);
    document.isOfBase = isBuiltIn || (!isOwn && holder !== undefined);
    document.project = holder ?? (await this.#projectAt({ language, path: folder ?? path, isLone: !folder, settings }));
  }

  async #settingsFor(folder: string): Promise<Settings | undefined> {
    try {
      return await settingsFor(undefined, folder);
    } catch (failure) {
      return this.#note(failure);
    }
  }

  async #projectAt(home: Home): Promise<Project> {
    const key = JSON.stringify(home);
    const { settings } = home;
    try {
      const project = this.#projects.get(key) ?? (await Project.open(home));
      this.#projects.set(key, project);
      return project;
    } catch (failure) {
      if (!settings) throw failure;
      this.#note(failure, `${settings.path}: `);
      return this.#projectAt({ ...home, settings: undefined });
    }
  }

  #note(failure: unknown, prefix = ""): undefined {
    if (!(failure instanceof UsageError)) throw failure;
    this.#complaints.add(prefix + failure.message);
    return undefined;
  }
}

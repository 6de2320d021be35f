import { STOCK_FOLDERS } from "../../engines/mohaa/games.js";
import type { ModuleId } from "../../ir/symbols.js";
import { Diagnostics } from "../../source/diagnostics.js";
import type { SourceFolder } from "../../source/folder.js";
import { NO_MEMO } from "../../source/memo.js";
import { baseName, joinPath, withoutExtension } from "../../source/paths.js";
import type { SourceFile } from "../../source/source-file.js";
import type { CompileRequest } from "../frontend.js";
import { SCRIPT_FILE, type FilePattern } from "./file-patterns.js";
import { COMPUTED, survey, type Survey } from "./survey.js";
import { parseScript, type ParsedScript } from "./syntax.js";
import { verifyStructure } from "./verify.js";

export interface Script extends ParsedScript, Survey {
  readonly id: ModuleId;
  /** As other scripts write it. */
  readonly gamePath: string;
  /** Its own structure is sound, so it can be translated. */
  readonly sound: boolean;
}

/** A file that a script names. `script` is absent if it cannot be read as one. */
export interface Found {
  readonly script: Script | undefined;
}

/** Reads a file that has syntax errors, for an editor. */
type Salvage = (file: SourceFile) => Omit<Script, "id" | "gamePath"> | undefined;

/** How far above the named folder the root of the mod may be, as in `maps/dm/arena`. */
const MOST_PARENTS = 3;

/** A pattern that fits more files, such as all the maps of a game, stands only for those whose names the script has. */
const MOST_MATCHES = 64;

/** `options.txt` may stand beside `options.scr`. */
function modulePathOf(path: string): string {
  return path.replace(/\.scr$/i, "").replace(SCRIPT_FILE, "_$1");
}

function enclosing(folder: SourceFolder): SourceFolder[] {
  const folders = [folder];
  for (let up = folder.parent(); up && folders.length <= MOST_PARENTS; up = up.parent()) folders.push(up);
  return folders;
}

/** Puts back the `maps/` or `global/` that the user's own path went through. */
function gamePathOf(folder: SourceFolder, path: string): string {
  const names = enclosing(folder).map(({ name }) => name);
  const top = STOCK_FOLDERS.has(path.split("/")[0] ?? "")
    ? -1
    : names.findIndex((name) => STOCK_FOLDERS.has(name.toLowerCase()));
  return joinPath(...names.slice(0, top + 1).reverse(), path);
}

/** The inputs, and the files that they name, found as the game finds them: from the root of the mod, ignoring case. */
export class Mod {
  readonly inputs: readonly Script[];
  readonly #request: CompileRequest;
  readonly #scripts = new Map<SourceFile, Script | undefined>();
  readonly #places = new Map<Script, { readonly folder: SourceFolder; readonly path: string }>();
  readonly #found = new Map<Script, Map<string, Found | undefined>>();
  readonly #inputFolders: readonly SourceFolder[];
  readonly #inputsByPath = new Map<string, Script>();
  readonly #salvage: Salvage | undefined;

  constructor(request: CompileRequest, salvage?: Salvage) {
    this.#salvage = salvage;
    this.#request = request;
    this.#inputFolders = [...new Set(request.inputs.map(({ folder }) => folder))];
    this.inputs = request.inputs.flatMap(({ file, folder, path }) => this.#read(file, folder, path, "input") ?? []);
    for (const script of this.inputs.toReversed()) this.#inputsByPath.set(script.gamePath.toLowerCase(), script);
  }

  /** The inputs that could not be parsed. */
  get unread(): SourceFile[] {
    return this.#request.inputs.flatMap(({ file }) => (this.#scripts.get(file) ? [] : file));
  }

  /** Undefined if there is no such file. */
  find(from: Script, written: string): Found | undefined {
    const known = this.#found.get(from) ?? new Map<string, Found | undefined>();
    this.#found.set(from, known);
    if (!known.has(written)) known.set(written, this.#search(from, joinPath(written)));
    return known.get(written);
  }

  /** The scripts that get a module: the inputs and, if bases are wanted, whatever those can reach by name. */
  translated(): Script[] {
    const scripts = new Set(this.inputs.filter(({ sound }) => sound));
    for (const script of this.#request.withBases ? scripts : []) {
      for (const name of this.#filesNamedBy(script)) {
        const other = this.find(script, name)?.script;
        if (other?.sound) scripts.add(other);
      }
    }
    return [...scripts];
  }

  #filesNamedBy(script: Script): string[] {
    const started = [...script.starts.values()].map(({ file }) => file);
    const patterns = started.includes(COMPUTED) ? script.filePatterns : [];
    const mentioned = [...script.strings, ...patterns.flatMap((pattern) => this.#matches(script, pattern))];
    // A text file that nothing is seen to start may be for reading, and is a script only if it parses.
    const isScript = (name: string): boolean =>
      /\.scr$/i.test(name) || (started.includes(COMPUTED) && SCRIPT_FILE.test(name) && this.#parses(script, name));
    return [...started.filter((file) => typeof file === "string"), ...mentioned.filter(isScript)];
  }

  #parses(from: Script, path: string): boolean {
    const [file] = this.#placesOf(from, joinPath(path)).flatMap(([folder, relative]) => folder.read(relative) ?? []);
    const trial = new Diagnostics();
    return file !== undefined && parseScript(file, trial) !== undefined && !trial.hasErrors(file);
  }

  #matches(from: Script, { folder, extension, name }: FilePattern): string[] {
    const files = this.#placesOf(from, folder).flatMap(([root, relative]) => root.filesIn(relative, extension));
    const names = [...new Set(files.map(({ path }) => baseName(path).toLowerCase()))].filter((each) => name.test(each));
    const words = new Set([...from.strings, baseName(from.id.path)].map((word) => word.toLowerCase()));
    const isSpelt = (each: string): boolean =>
      name
        .exec(each)
        ?.slice(1)
        .every((part) => words.has(part)) ?? false;
    return (names.length > MOST_MATCHES ? names.filter(isSpelt) : names).map((each) => joinPath(folder, each));
  }

  /** Where a path from the root of the mod may lead, in the order that they are tried. */
  #placesOf(from: Script, path: string): (readonly [SourceFolder, string])[] {
    const place = this.#places.get(from);
    if (!place || path.startsWith("..")) return [];
    const folders = place.path.split("/").slice(0, -1);
    // The named folder may hold several mods, each in a folder of its own.
    const inner = folders.map((_, index) => [place.folder, joinPath(...folders.slice(0, index + 1), path)] as const);
    const own = [[place.folder, path] as const, ...inner];
    const outer = from.id.origin === "input" ? enclosing(place.folder).slice(1) : [];
    const roots = [...this.#inputFolders, ...outer, ...this.#request.bases];
    return [...(from.id.origin === "input" ? own : []), ...roots.map((root) => [root, path] as const), ...own];
  }

  #search(from: Script, path: string): Found | undefined {
    if (!SCRIPT_FILE.test(path)) return undefined;
    const input = this.#inputsByPath.get(path.toLowerCase());
    for (const [folder, relative] of this.#placesOf(from, path)) {
      const file = folder.read(relative);
      if (!file) continue;
      return {
        script: this.#scripts.has(file)
          ? this.#scripts.get(file)
          : (input ?? this.#read(file, folder, relative, "base")),
      };
    }
    return input && { script: input };
  }

  #read(file: SourceFile, folder: SourceFolder, path: string, origin: "input" | "base"): Script | undefined {
    const { diagnostics, goal, memo = NO_MEMO } = this.#request;
    const script = diagnostics.isolate(file, (): Script | undefined => {
      const whole = memo.recallWith(diagnostics, file, "mohaa", [goal === "syntax"], (said) => {
        const read = parseScript(file, said);
        return read && { ...read, sound: goal !== "syntax" && verifyStructure(read.body, said), ...survey(read.body) };
      });
      const parsed = whole ?? this.#salvage?.(file);
      if (!parsed) return undefined;
      const isInput = origin === "input";
      const id = {
        path: isInput ? withoutExtension(path) : modulePathOf(`base/${path.toLowerCase()}`),
        origin,
        source: file,
      };
      return { ...parsed, id, gamePath: isInput ? gamePathOf(folder, path) : path };
    });
    this.#scripts.set(file, script);
    if (script) this.#places.set(script, { folder, path });
    return script;
  }
}

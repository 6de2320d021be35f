import { GAME_FACTS } from "../../engines/doom3/games.js";
import type { Language } from "../../ir/declarations.js";
import { baseName, joinPath } from "../../source/paths.js";
import type { SourceFile } from "../../source/source-file.js";
import { callsOf, textsIn, type KeptFile, type KeptFiles } from "./files.js";
import { folderOfFile, isSupportFile, isTypeScript } from "./imports.js";

export interface StartupRequest {
  readonly files: KeptFiles;
  readonly inputs: readonly [KeptFile, ...KeptFile[]];
  /** What the level and the scenario say, which may name scripts. */
  readonly texts: readonly string[];
  namesIn(folder: string): readonly string[];
}

/** What a front end would know of a program. */
export interface Startup {
  /** The files to load, in order. */
  readonly order: readonly KeptFile[];
  readonly dialect: string;
  /** The game's own main script. */
  readonly main?: SourceFile | undefined;
  /** Why the entry is no script, if it is none. */
  readonly fault?: string | undefined;
  /** What the code lacks for a run on a level. */
  readonly lack?: string | undefined;
}

/** A map lies this deep in its mod at most, as in `maps/game/alphalabs`. */
const MOST_FOLDERS_UP = 3;
/** A path that could end in more files, such as all the maps of a game, stands for none. */
const MOST_MATCHES = 64;

/** The first of these paths that is found from the file's folder, or from one above it. */
function nearest({ files, inputs: [{ source }] }: StartupRequest, paths: readonly string[]): SourceFile | undefined {
  const folders = Array.from({ length: MOST_FOLDERS_UP + 1 }, (_, up) => folderOfFile(source) + "/..".repeat(up));
  return folders.flatMap((folder) => paths.flatMap((path) => files.read(`${folder}/${path}`) ?? []))[0];
}

function firstMatch({ all }: KeptFiles, pattern: RegExp): string | undefined {
  return [...all.keys()].map(({ text }) => pattern.exec(text)?.[1]).find(Boolean);
}

function cog({ files, inputs }: StartupRequest): Startup {
  const hasClass = /^export (default )?class \w+\s+extends\b/m.test(inputs[0].source.text);
  return {
    order: inputs,
    dialect: firstMatch(files, /\bextends\s+(Mots|Indy)Cog\b/)?.toLowerCase() ?? "jk",
    fault: hasClass ? undefined : "this file exports no class that extends Cog",
  };
}

/** The game's main script comes first, and tells which game it is. */
function doom3(request: StartupRequest): Startup {
  const { files, inputs } = request;
  const games = Object.entries(GAME_FACTS).map(([game, { main, title }]) => ({
    game,
    title,
    main: main.replace(/\.script$/, ".ts"),
  }));
  const gameOf = ({ path }: SourceFile): string | undefined =>
    games.find(({ main }) => `/${joinPath(path)}`.endsWith(`/${main.endsWith("_main.ts") ? baseName(main) : main}`))
      ?.game;
  const paths = games.flatMap(({ main }) => [main, `base/${main}`]);
  const main = [...files.all.keys()].find(gameOf) ?? nearest(request, paths);
  const order = [...(main ? [files.add(main)] : []), ...inputs];
  const title = firstMatch(files, /\bAn event of ([^.\n]+)\./);
  return { order, main, dialect: games.find((each) => each.title === title)?.game ?? (main && gameOf(main)) ?? "d3" };
}

/** A script that a text names, or begins to name as in `"spots/" + name`, is looked for from the root of the mod. */
function mohaa({ files, inputs: [entry], texts, namesIn }: StartupRequest): Startup {
  const [ownPath] = callsOf("defineScript", entry.tree)[0]?.arguments ?? [];
  const root = folderOfFile(entry.source) + "/..".repeat((ownPath?.getText().split("/").length ?? 1) - 1);
  const matching = (text: string): string[] => {
    const [, folder = "", stem = "", extension] = /^([\w\-/]*\/)?([\w-]*)(?:$|\.(scr|txt|cfg|ini)\b)/i.exec(text) ?? [];
    if (!folder && !extension) return [];
    const start = (extension ? `${stem}_${extension}.`.replace(/_scr\.$/i, ".") : stem).toLowerCase();
    const places = [folder, folder.toLowerCase()].flatMap((name) => [name, `../${name}`, `base/${name}`]);
    const found = places.map((place) =>
      namesIn(`${root}/${place}`)
        .filter((name) => isTypeScript(name) && name.toLowerCase().startsWith(start))
        .map((name) => `${root}/${place}${name}`),
    );
    return found.find(({ length }) => length > 0 && length <= MOST_MATCHES) ?? [];
  };
  const addNamed = (names: readonly string[]): void => {
    for (const path of names.flatMap((text) => matching(text.replaceAll("\\", "/")))) {
      const file = files.read(path);
      if (file?.text.includes("defineScript(")) files.add(file);
    }
  };
  addNamed(texts);
  for (const file of files.all.values()) addNamed(textsIn(file));
  const fault = ownPath ? undefined : "this file does not export the result of `defineScript`";
  return { order: [...files.all.values()], dialect: "aa", fault };
}

/** The index loads the classes in an order that their cycles allow. */
function unreal(request: StartupRequest): Startup {
  const { files, inputs } = request;
  const shared = [...files.all.keys()].filter(({ path }) => /unreal-(engine|classes)\.ts$/.test(path));
  const beside = shared.map((file) => files.read(`${folderOfFile(file)}/unreal-index.ts`)).find(Boolean);
  const index = shared.length > 0 ? beside : nearest(request, ["unreal-index.ts"]);
  const first = index ? [files.add(index)] : [];
  const others = [...files.all.values()].filter(({ source }) => !isSupportFile(source.path));
  // Only a conversion for a level gives the built-in movers their states.
  const engine = [...files.all.keys()].filter(({ path }) => isSupportFile(path));
  const isInert =
    engine.some(({ text }) => /\bclass Actor\b/.test(text)) &&
    !engine.some(({ text }) => text.includes('"Travelling"'));
  const lack = isInert
    ? "the level's own movers and triggers will do nothing; convert with `--level` to give the engine's classes their code"
    : undefined;
  return {
    order: [...first, ...inputs, ...others],
    lack,
    dialect: firstMatch(files, /\bdialect: ["'](ue\d)/) ?? "ue2",
  };
}

export const STARTUPS: Readonly<Record<Language, (request: StartupRequest) => Startup>> = { cog, doom3, mohaa, unreal };

import { GAME_FACTS, type Game, type GameFacts } from "../../engines/doom3/games.js";
import type { ModuleId } from "../../ir/symbols.js";
import type { SourceFolder } from "../../source/folder.js";
import { baseName, extensionOf, joinPath, relativePath, withoutExtension } from "../../source/paths.js";
import type { SourceFile } from "../../source/source-file.js";
import type { InputFile } from "../frontend.js";

/** A file of the game, and its module. */
export interface Script {
  readonly file: SourceFile;
  /** Relative to the game folder. */
  readonly path: string;
  readonly id: ModuleId;
  readonly includes: Set<Script>;
  /** When the preprocessor first entered it and left it, which is when its module starts and finishes loading. */
  entered?: number;
  left?: number;
}

/** A folder seen as a game: what it holds under `prefix` is what the game has under `mount`. */
export interface Layer {
  readonly folder: SourceFolder;
  readonly prefix: string;
  readonly mount: string;
}

export interface PlacedInput extends InputFile {
  /** Relative to the game folder. */
  readonly gamePath: string;
}

const SCRIPT_FOLDER = /^scripts?$/i;
const MAP_FOLDER = /^maps$/i;
const SHARED_BY_PORTS = /^(?:xscript_helpers|xscript\/\w+)\.script$/;
const MOST_STEPS_UP = 4;
const MAIN_SCRIPTS = [...new Set(Object.values(GAME_FACTS).map(({ main }) => baseName(main)))];

function below(path: string, folder: string): string | undefined {
  if (folder === "") return path;
  return path.toLowerCase().startsWith(`${folder.toLowerCase()}/`) ? path.slice(folder.length + 1) : undefined;
}

export function readIn({ folder, prefix, mount }: Layer, path: string): SourceFile | undefined {
  const inner = path.startsWith("..") ? undefined : below(path, mount);
  return inner === undefined ? undefined : folder.read(joinPath(prefix, inner));
}

/** The game folder is the one above the nearest `script` or `maps`. Only a lone file may look above its own folder. */
function place(folder: SourceFolder, path: string, lone: boolean): { layer: Layer; gamePath: string } {
  const parts = path.split("/");
  const isScriptFolder = SCRIPT_FOLDER.test(folder.name) || folder.read("doom_main.script") !== undefined;
  const holdsMain = (index: number): boolean =>
    MAIN_SCRIPTS.some((name) => folder.read(joinPath(...parts.slice(0, index + 1), name)));
  // A `maps` within the game's script folder only sorts the scripts.
  const sortsScripts = (index: number): boolean =>
    [isScriptFolder, ...parts.slice(0, index).map((part) => SCRIPT_FOLDER.test(part))].some(
      (holdsScripts, depth) => holdsScripts && (depth === index || holdsMain(depth - 1)),
    );
  const index = parts
    .slice(0, -1)
    .findLastIndex((part, at) => SCRIPT_FOLDER.test(part) || (MAP_FOLDER.test(part) && !sortsScripts(at)));
  if (index >= 0)
    return {
      layer: { folder, prefix: parts.slice(0, index).join("/"), mount: "" },
      gamePath: parts.slice(index).join("/"),
    };
  // Maps lie at most a few folders deep, as in maps/game/mp.
  for (
    let above: SourceFolder | undefined = folder, way = path, steps = 0;
    lone && above && steps < MOST_STEPS_UP;
    steps++
  ) {
    const { name } = above;
    const hasMain = MAIN_SCRIPTS.some((main) => above?.read(main));
    way = `${name}/${way}`;
    above = above.parent();
    const isRoot = MAP_FOLDER.test(name)
      ? !SCRIPT_FOLDER.test(above?.name ?? "")
      : SCRIPT_FOLDER.test(name) && (steps === 0 || hasMain || MAP_FOLDER.test(way.split("/")[1] ?? ""));
    if (above && isRoot) return { layer: { folder: above, prefix: "", mount: "" }, gamePath: way };
  }
  const mount = !isScriptFolder ? "" : /^scripts$/i.test(folder.name) ? "scripts" : "script";
  return { layer: { folder, prefix: "", mount }, gamePath: joinPath(mount, path) };
}

/** What ports share is at the root of their output, which may lie above what seems to be the game folder. */
function layersAbove({ folder, prefix }: Layer, isLone: boolean): Layer[] {
  const parts = prefix.split("/").filter(Boolean);
  const layers = parts.map((_, index) => ({ folder, prefix: parts.slice(0, -1 - index).join("/"), mount: "" }));
  for (let above = folder.parent(); isLone && above && layers.length < MOST_STEPS_UP; above = above.parent())
    layers.push({ folder: above, prefix: "", mount: "" });
  return layers;
}

export function baseLayer(folder: SourceFolder): Layer {
  const paths = folder.list().filter((path) => extensionOf(path) === ".script");
  const sample = paths.find((path) => /(?:^|\/|_)main\.script$/i.test(path)) ?? paths[0] ?? "";
  return place(folder, sample, false).layer;
}

/** The inputs by the game folder that they lie in. */
export function groupByGame(inputs: readonly InputFile[]): { layer: Layer; inputs: PlacedInput[] }[] {
  const groups: { layer: Layer; inputs: PlacedInput[] }[] = [];
  const placed = inputs.map((input) => ({ input, ...place(input.folder, input.path, input.lone) }));
  for (const { input, layer, gamePath } of placed) {
    // A script outside `script` and `maps` belongs to the game round it, if there is one.
    const isLoose = layer.prefix === "" && layer.folder === input.folder;
    const round = placed.find(
      (other) =>
        isLoose &&
        other.layer.folder === layer.folder &&
        other.layer.prefix !== "" &&
        below(input.path, other.layer.prefix),
    );
    const own = round?.layer ?? layer;
    let group = groups.find(
      (other) =>
        other.layer.folder === own.folder && other.layer.prefix === own.prefix && other.layer.mount === own.mount,
    );
    if (!group) groups.push((group = { layer: own, inputs: [] }));
    group.inputs.push({ ...input, gamePath: (round && below(input.path, own.prefix)) ?? gamePath });
  }
  return groups;
}

/** One game's files: the user's own, over those of the bases. */
export class GameFolder {
  readonly game: Game;
  readonly facts: GameFacts;
  readonly inputs: readonly Script[];
  readonly #layers: readonly Layer[];
  readonly #baseFolder: string;
  readonly #withBases: boolean;
  readonly #first: PlacedInput | undefined;
  readonly #scripts = new Map<SourceFile, Script>();
  #clock = 0;

  /** The first layer is the user's. The modules of the others go under `baseFolder`. */
  constructor(
    game: Game,
    layers: readonly Layer[],
    inputs: readonly PlacedInput[],
    baseFolder: string,
    withBases: boolean,
  ) {
    this.#withBases = withBases;
    this.game = game;
    this.facts = GAME_FACTS[game];
    this.#layers = layers;
    this.#baseFolder = baseFolder;
    this.#first = inputs[0];
    this.inputs = inputs.map(({ file, gamePath, path }) => this.#add(file, gamePath, "input", withoutExtension(path)));
  }

  /** Every script that has been read, in the order in which their modules finish loading. */
  get reached(): Script[] {
    return [...this.#scripts.values()].filter(({ left }) => left).sort((a, b) => (a.left ?? 0) - (b.left ?? 0));
  }

  /** What the user's script includes from their own folder is theirs too. Everything else is a base. */
  find(path: string, includer?: Script): Script | undefined {
    const [own] = this.#layers;
    for (const layer of [
      ...this.#layers,
      ...(own && SHARED_BY_PORTS.test(path) ? layersAbove(own, this.#first?.lone === true) : []),
    ]) {
      const file = readIn(layer, path);
      if (!file) continue;
      const known = this.#scripts.get(file);
      if (known) return known;
      const stem = extensionOf(path) === ".script" ? withoutExtension(path) : path.replace(/\.(?=\w+$)/, "_");
      const beside = layer === this.#layers[0] ? this.#besideInputs(stem) : undefined;
      if (beside && includer?.id.origin === "input")
        return this.#add(file, path, "input", beside.startsWith("../") ? stem : beside);
      // Unless it is written too, the rest of a lone file's game is imported from where converting it would put it.
      return this.#add(file, path, "base", (!this.#withBases && beside) || joinPath(this.#baseFolder, stem));
    }
    return undefined;
  }

  enter(script: Script): void {
    script.entered ??= ++this.#clock;
  }

  leave(script: Script): void {
    script.left ??= ++this.#clock;
  }

  /** A path of the game, relative to the folder of the inputs. */
  #besideInputs(stem: string): string {
    const { path = "", gamePath = "" } = this.#first ?? {};
    if (gamePath.length > path.length) return joinPath(relativePath(gamePath.slice(0, -path.length), stem));
    return path.slice(0, path.length - gamePath.length) + stem;
  }

  #add(file: SourceFile, path: string, origin: ModuleId["origin"], modulePath: string): Script {
    const script = { file, path, id: { path: modulePath, origin, source: file }, includes: new Set<Script>() };
    this.#scripts.set(file, script);
    return script;
  }
}

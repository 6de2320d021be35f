import { EVENTS } from "../../engines/doom3/events.js";
import { gameNamed } from "../../engines/doom3/games.js";
import type { Module } from "../../ir/declarations.js";
import { NO_MEMO } from "../../source/memo.js";
import { baseName } from "../../source/paths.js";
import type { CompileRequest, Frontend } from "../frontend.js";
import { detectGame } from "./dialect.js";
import { baseLayer, GameFolder, groupByGame, type Script } from "./game-folder.js";
import { lowerSegment } from "./lower-definitions.js";
import { STOCK_MACROS, type Macro } from "./macros.js";
import { preprocess, type Preprocessed } from "./preprocess.js";
import { Program } from "./program.js";
import { Reporter } from "./reporter.js";
import { parseSegment, type Parsed } from "./syntax.js";

export function gameFolders(request: CompileRequest): GameFolder[] {
  const bases = request.bases.map(baseLayer);
  return groupByGame(request.inputs).map(({ layer, inputs }, index) => {
    const layers = [layer, ...bases];
    const game = gameNamed(request.dialect) ?? detectGame(layers, inputs);
    return new GameFolder(game, layers, inputs, index === 0 ? "base" : `base/${index + 1}`, request.withBases);
  });
}

/** Compiles as the game does: its main script with all that it includes, and then each other script on top of that. */
export const compileDoom3: Frontend = (request) => {
  const games = gameFolders(request).map((folder) => ({ folder, ...compileGame(folder, request) }));
  const [first] = games;
  const entry = first?.folder.inputs[0];
  const own = games.flatMap(({ folder }) => folder.reached).filter(({ id }) => id.origin === "input");
  return {
    dialect: [...new Set(games.map(({ folder }) => folder.game))].join(", "),
    modules: games.flatMap(({ modules }) => modules),
    included: own.map(({ file }) => file),
    vocabulary: () => EVENTS.keys(),
    startup: [
      ...new Set([
        first?.main?.id,
        entry?.id,
        ...request.inputs.flatMap(({ file, lone }) => own.find((script) => lone && script.file === file)?.id),
      ]),
    ].filter((id) => id !== undefined),
  };
};

/** `onParsed` hears of each stretch in the order of compilation. */
export function compileGame(
  folder: GameFolder,
  { goal, diagnostics, memo = NO_MEMO }: CompileRequest,
  onParsed?: (program: Program, parsed: Parsed, expanded: Preprocessed) => void,
): { main: Script | undefined; modules: Module[] } {
  const reporter = new Reporter(diagnostics, goal);
  const program = new Program(folder, reporter);

  const compile = (root: Script, macros: readonly Macro[]): Preprocessed | undefined => {
    const expanded = diagnostics.isolate(root.file, () => preprocess(root, folder, reporter, macros));
    program.incomplete ||= expanded?.incomplete ?? true;
    if (program.incomplete) program.assumeStockEvents();
    for (const segment of expanded?.segments ?? []) {
      diagnostics.isolate(segment.script.file, () => {
        const parsed = parseSegment(segment, reporter, memo);
        reporter.muted = parsed.damaged;
        program.lostNames.push(...parsed.lostNames);
        if (goal !== "syntax") lowerSegment(program, parsed);
        if (expanded) onParsed?.(program, parsed, expanded);
      });
      reporter.muted = false;
    }
    for (const check of program.atEnd.splice(0)) check();
    return expanded;
  };

  const { facts } = folder;
  const main = [facts.main, ...facts.preludes].map((path) => folder.find(path)).find(Boolean);
  program.incomplete = !folder.find(facts.main);
  const prelude = main && compile(main, STOCK_MACROS);
  // Macros do not reach a map. But without the real main script, the other scripts may well be parts of it.
  const isPartial = main !== undefined && main.path.toLowerCase() !== facts.main;
  const macros = (isPartial && prelude?.macros) || STOCK_MACROS.filter(({ name }) => !prelude?.retired.has(name));
  for (const script of includersFirst(folder.inputs)) {
    if (script.entered) continue;
    program.moduleOf(script).buildsOn = main;
    program.temporarily(() => compile(script, macros));
  }
  return { main, modules: goal === "syntax" ? [] : program.finish() };
}

/** A script that another includes is compiled as part of that one, and by itself only if it was not reached. */
function includersFirst(scripts: readonly Script[]): Script[] {
  const includes = scripts.flatMap(({ file }) => [...file.text.matchAll(/#\s*include\s*["<]([^">\n]+)/g)]);
  const included = new Set(includes.map(([, path = ""]) => baseName(path).toLowerCase()));
  const rank = ({ path }: Script): number => Number(included.has(baseName(path).toLowerCase()));
  return scripts.toSorted((a, b) => rank(a) - rank(b));
}

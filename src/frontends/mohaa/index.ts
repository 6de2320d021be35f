import { gameHas, gameNamed, GAMES, releaseOf, type Game } from "../../engines/mohaa/games.js";
import { findWaitingFunctions } from "../../ir/passes/find-waiting.js";
import type { Frontend } from "../frontend.js";
import { Linker } from "./linker.js";
import { Lint } from "./lint.js";
import { lowerScript } from "./lower-script.js";
import { Mod, type Script } from "./mod.js";
import { polish } from "./polish/index.js";
import { verifyCommands, verifyLimits, verifyLineEnds } from "./verify.js";

/** The earliest game that has all the commands in use, those of patches aside. */
function detectGame(scripts: readonly Script[]): Game {
  const used = [...new Set(scripts.flatMap(({ commands }) => commands.map(({ name }) => name)))];
  return GAMES.find((game) => used.every((name) => gameHas(game, name) || releaseOf(name) === "patch")) ?? "bt";
}

export const compileMohaa: Frontend = (request) => {
  const { goal, diagnostics } = request;
  const mod = new Mod(request);
  const chosen = gameNamed(request.dialect);
  const dialect = chosen ?? detectGame(mod.inputs);
  if (goal === "syntax") return { dialect, modules: [] };

  const lint =
    goal === "check" ? new Lint(mod, { game: chosen, hasBases: request.bases.length > 0, diagnostics }) : undefined;
  for (const script of mod.inputs) {
    diagnostics.isolate(script.file, () => {
      verifyCommands(script.commands, diagnostics, goal === "check");
      if (!lint) return;
      verifyLineEnds(script.body, diagnostics);
      verifyLimits(script.body, diagnostics);
      lint.script(script);
    });
  }
  const scripts = mod.translated();
  const linker = new Linker(mod, scripts);
  const modules = scripts.flatMap(
    (script) => diagnostics.isolate(script.file, () => lowerScript(script, linker)) ?? [],
  );
  findWaitingFunctions(modules);
  const exposed = new Set(scripts.flatMap((script) => (linker.isExposed(script) ? script.id : [])));
  // A closure would keep every syntax tree alive.
  const polished = polish.bind(undefined, modules, exposed);
  // Any of them may be started by a name that is computed at run time.
  return { dialect, modules, polished, startup: modules.map(({ id }) => id) };
};

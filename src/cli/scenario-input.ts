import { dirname, join } from "node:path";
import { checkGuessedEncoding } from "../lint/text.js";
import type { Surroundings } from "../pipeline/setting.js";
import type { Scenario } from "../simulate/scenario/scenario.js";
import type { SourceFile } from "../source/source-file.js";
import { statOf } from "./file-system.js";
import type { Sources } from "./inputs.js";
import { UsageError } from "./usage-error.js";

export interface ScenarioOptions {
  readonly scenario?: string | undefined;
  readonly level?: string | undefined;
}

/** A file that an option names. */
export function optionFile(option: string, path: string, { disk, optionFiles, diagnostics }: Sources): SourceFile {
  if (!statOf(path)?.isFile()) throw new UsageError(`${option} ${path}: there is no such file`);
  const file = disk.file(path);
  checkGuessedEncoding(file, diagnostics);
  optionFiles.push(file);
  return file;
}

/** The scenario and the level that the options name; undefined if either has errors. */
export async function loadSurroundings(options: ScenarioOptions, sources: Sources): Promise<Surroundings | undefined> {
  const { diagnostics } = sources;
  let scenario: Scenario | undefined;
  if (options.scenario !== undefined) {
    const { readScenario } = await import("../simulate/scenario/scenario.js");
    scenario = readScenario(optionFile("--scenario", options.scenario, sources), diagnostics);
    if (!scenario) return undefined;
  }
  const path =
    options.level ??
    (scenario?.data.level && join(dirname(options.scenario ?? ""), scenario.data.level.replaceAll("\\", "/")));
  if (path === undefined) return { scenario };
  const { loadLevel } = await import("./level-input.js");
  const level = await loadLevel(path, sources, () => {
    if (options.level !== undefined || !scenario) throw new UsageError(`--level ${path}: there is no such level`);
    diagnostics.error("scenario", scenario.spanOf(["level"]), `there is no file ${path}`);
  });
  return level && { scenario, level };
}

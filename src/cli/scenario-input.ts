import { dirname, join } from "node:path";
import type { Scenario } from "../simulate/scenario/scenario.js";
import type { Diagnostics } from "../source/diagnostics.js";
import type { SourceFile } from "../source/source-file.js";
import { Disk, statOf } from "./disk.js";
import { UsageError } from "./usage-error.js";

export interface ScenarioOptions {
  readonly scenario?: string | undefined;
  readonly level?: string | undefined;
}

/** A file that an option names. */
export function optionFile(option: string, path: string, diagnostics: Diagnostics): SourceFile {
  if (!statOf(path)?.isFile()) throw new UsageError(`${option} ${path}: there is no such file`);
  return new Disk(diagnostics).file(path);
}

/** The scenario and the level that the options name; undefined if either has errors. */
export async function loadScenario(
  options: ScenarioOptions,
  diagnostics: Diagnostics,
): Promise<{ scenario?: Scenario; level?: SourceFile } | undefined> {
  const level = options.level === undefined ? {} : { level: optionFile("--level", options.level, diagnostics) };
  if (options.scenario === undefined) return level;
  const { readScenario } = await import("../simulate/scenario/scenario.js");
  const scenario = readScenario(optionFile("--scenario", options.scenario, diagnostics), diagnostics);
  if (!scenario?.data.level) return scenario && { scenario, ...level };
  const path = join(dirname(options.scenario), scenario.data.level);
  if (statOf(path)?.isFile()) return { scenario, level: new Disk(diagnostics).file(path), ...level };
  diagnostics.error("scenario", scenario.spanOf(["level"]), `there is no file ${path}`);
  return undefined;
}

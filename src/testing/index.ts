import { gatherSources } from "../cli/inputs.js";
import { memoryGauge } from "../cli/memory.js";
import { diagnosticsOfRun, prepareRun } from "../cli/runnable.js";
import { loadSurroundings } from "../cli/scenario-input.js";
import { failureOf, scenarioFrom, SteppedRun } from "./simulation.js";
import type { SimulateOptions, Simulation } from "./types.js";

export type * from "./types.js";

/**
 * Starts scripts in the simulated world, as `xscript run` does, and stops at time 0. The first path is the entry script.
 * Each call loads the scripts anew, so no two simulations share anything.
 */
export async function simulate(paths: string | readonly string[], options: SimulateOptions = {}): Promise<Simulation> {
  const { scenario, level, base, dialect, seed } = options;
  const all = await gatherSources({ paths: [paths].flat(), base, dialect, withTypeScript: true });
  const { diagnostics } = all;
  let setting = await loadSurroundings({ level, scenario: typeof scenario === "string" ? scenario : undefined }, all);
  if (typeof scenario === "object") {
    const given = scenarioFrom(scenario, diagnostics);
    setting = setting && given && { ...setting, scenario: given };
  }
  const { sources, executable } = await prepareRun(all, { setting });
  if (!executable) throw failureOf(diagnosticsOfRun(sources).filter(({ severity }) => severity === "error"));
  return new SteppedRun(executable, { ...setting, seed, diagnostics, memoryGauge }, () => diagnosticsOfRun(sources));
}

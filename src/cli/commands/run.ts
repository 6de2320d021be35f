import { Session } from "../../simulate/session.js";
import { timelineJson, timelineLine, type TimelineEntry } from "../../simulate/timeline.js";
import { printable } from "../../source/report.js";
import { Cache } from "../cache.js";
import { gatherSources, type InputOptions } from "../inputs.js";
import { memoryGauge } from "../memory.js";
import { report, type ReportOptions } from "../report.js";
import { diagnosticsOfRun, prepareRun } from "../runnable.js";
import { loadSurroundings, type ScenarioOptions } from "../scenario-input.js";
import { counted, say, show } from "../terminal.js";
import { tuneForRunning } from "../tuning.js";
import { UsageError } from "../usage-error.js";
import { memoFor } from "../watch-memo.js";

interface RunOptions extends InputOptions, ReportOptions, ScenarioOptions {
  readonly until?: number | undefined;
  readonly seed?: number | undefined;
  readonly trace?: boolean | undefined;
  readonly world?: string | undefined;
  readonly numbers: "exact" | "plain";
}

export async function run(options: RunOptions): Promise<number> {
  const { until, seed, numbers, json, trace } = options;
  if (!((until ?? 0) >= 0) || !Number.isInteger(seed ?? 0))
    throw new UsageError("--until takes a number of seconds, and --seed a whole number");
  const blank = options.world === "blank";
  const all = await gatherSources({ ...options, withTypeScript: true });
  const setting = await loadSurroundings(options, all);
  const { sources, programs, executable } = await prepareRun(all, { setting, blank, numbers, memo: memoFor(options) });
  const { diagnostics, files } = sources;
  if (files.some((file) => diagnostics.hasErrors(file))) return report({ verb: "Read", sources, programs }, {});

  tuneForRunning();
  const unknown = new Map<string, number>();
  const observe = (entry: TimelineEntry): void => {
    if (entry.type === "call" && !entry.known) unknown.set(entry.call, (unknown.get(entry.call) ?? 0) + 1);
    if (json && (trace || entry.type === "print")) process.stdout.write(`${JSON.stringify(timelineJson(entry))}\n`);
    else if (trace) process.stdout.write(`${printable(timelineLine(entry))}\n`);
    else if (entry.type === "print") process.stdout.write(entry.text);
  };
  const cache = Cache.forSize(executable?.files.reduce((sum, { text }) => sum + text.length, 0) ?? 0)?.recall;
  const outcome =
    executable &&
    new Session(executable, { ...setting, until, seed, blank, diagnostics, memoryGauge, cache, observe }).run();

  const shown = diagnosticsOfRun(sources);
  show(shown);
  if (unknown.size > 0)
    say(
      printable(
        `Calls with no meaning in the world yet, which gave zero: ${[...unknown].map(([call, count]) => `${call} (${count})`).join(", ")}.`,
      ),
    );
  const expected = setting?.scenario?.data.expect?.length ?? 0;
  const failed = new Set(shown.filter(({ code }) => code === "expectation").map(({ span }) => span.start)).size;
  const wasStopped = shown.some(({ severity, code }) => severity === "error" && code !== "expectation");
  if (outcome && !wasStopped && (trace || setting?.scenario)) {
    say(
      `Ran for ${outcome.time.toFixed(2)} s of game time${expected > 0 ? `: ${expected - failed} of ${counted(expected, "expectation")} met` : ""}.`,
    );
  }
  return !outcome || shown.some(({ severity }) => severity === "error" || (options.strict && severity === "warning"))
    ? 1
    : 0;
}

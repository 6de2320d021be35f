import type { Level } from "../../levels/level.js";
import { compile } from "../../pipeline/compile.js";
import { scriptsOfLevel } from "../../pipeline/level.js";
import { playedOn } from "../../pipeline/played.js";
import { runProgram } from "../../pipeline/run.js";
import { timelineJson, timelineLine, type TimelineEntry } from "../../simulate/timeline.js";
import { baseName, withoutExtension } from "../../source/paths.js";
import { printable } from "../../source/report.js";
import { gatherSources, type InputOptions, type Sources } from "../inputs.js";
import { memoryGauge } from "../memory.js";
import { report, type ReportOptions } from "../report.js";
import { loadSurroundings, type ScenarioOptions } from "../scenario-input.js";
import { counted, say, show } from "../terminal.js";
import { UsageError } from "../usage-error.js";

interface RunOptions extends InputOptions, ReportOptions, ScenarioOptions {
  readonly until?: number | undefined;
  readonly seed?: number | undefined;
  readonly trace?: boolean | undefined;
  readonly world?: string | undefined;
  readonly numbers: "exact" | "plain";
}

const OF_THE_RUN: ReadonlySet<string> = new Set([
  "run-time",
  "runaway",
  "scenario",
  "expectation",
  "level",
  "unreadable",
]);

/** Leaves out the scripts that the level does not run, and so their errors. */
async function onLevel(sources: Sources, level: Level): Promise<Sources> {
  const inputs = await scriptsOfLevel(level, sources.inputs);
  if (inputs.length === 0 && sources.inputs.length > 0)
    throw new UsageError(`${level.path} places none of these scripts`);
  const [entry] = inputs;
  const stemOf = (path: string): string => withoutExtension(baseName(path)).toLowerCase();
  // A `.map` or `.bsp` finds its script by name, where the other levels list theirs.
  if (entry && sources.inputs.length > 1 && /\.(?:map|bsp)$/i.test(level.path))
    if (!inputs.some(({ path }) => stemOf(path) === stemOf(level.path)))
      say(`No script has the name of ${baseName(level.path)}, so ${entry.path} runs. To run another, name it first.`);
  const unplaced = new Set(sources.inputs.filter((input) => !inputs.includes(input)).map(({ file }) => file));
  return { ...sources, inputs, files: sources.files.filter((file) => !unplaced.has(file)) };
}

export async function run(options: RunOptions): Promise<number> {
  const { until, seed, numbers, json, trace } = options;
  if (!((until ?? 0) >= 0) || !Number.isInteger(seed ?? 0))
    throw new UsageError("--until takes a number of seconds, and --seed a whole number");
  const all = await gatherSources(options);
  const setting = await loadSurroundings(options, all);
  const sources = setting?.level ? await onLevel(all, setting.level) : all;
  const { diagnostics } = sources;
  if (new Set(sources.inputs.map(({ language }) => language)).size > 1)
    throw new UsageError("run takes scripts of one language; pick it with --from");
  const played = setting && options.world !== "blank" ? playedOn(setting) : undefined;
  const programs = await compile({ ...sources, goal: "convert", withBases: true, played });
  const [program] = programs;
  if (!program || sources.files.some((file) => diagnostics.hasErrors(file)))
    return report({ verb: "Read", sources, programs }, {});

  const unknown = new Map<string, number>();
  const observe = (entry: TimelineEntry): void => {
    if (entry.type === "call" && !entry.known) unknown.set(entry.call, (unknown.get(entry.call) ?? 0) + 1);
    if (json && (trace || entry.type === "print")) process.stdout.write(`${JSON.stringify(timelineJson(entry))}\n`);
    else if (trace) process.stdout.write(`${printable(timelineLine(entry))}\n`);
    else if (entry.type === "print") process.stdout.write(entry.text);
  };
  const outcome =
    setting &&
    (await runProgram(program, {
      ...setting,
      numbers,
      until,
      seed,
      blank: options.world === "blank",
      diagnostics,
      memoryGauge,
      observe,
    }));

  const own = new Set(sources.files);
  const shown = diagnostics
    .files()
    .flatMap((file) => diagnostics.in(file))
    .filter(({ span, code }) => own.has(span.file) || OF_THE_RUN.has(code));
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

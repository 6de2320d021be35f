import { compile } from "../../pipeline/compile.js";
import { runProgram, type TraceEntry } from "../../pipeline/run.js";
import { describeValue } from "../../simulate/describe.js";
import { baseName } from "../../source/paths.js";
import { printable } from "../../source/report.js";
import { lineOf } from "../../source/source-file.js";
import { gatherSources, type InputOptions } from "../inputs.js";
import { report, type ReportOptions } from "../report.js";
import { show } from "../terminal.js";
import { UsageError } from "../usage-error.js";

interface RunOptions extends InputOptions, ReportOptions {
  readonly until: number;
  readonly seed: number;
  readonly trace?: boolean | undefined;
  readonly numbers: "exact" | "plain";
}

function traceLine({ time, position, call, args }: TraceEntry): string {
  const place = position ? `${baseName(position.file.path)}:${lineOf(position)}` : "";
  return printable(
    `${(time / 1000).toFixed(3).padStart(8)}  ${place.padEnd(20)}  ${call}(${args.map(describeValue).join(", ")})`,
  );
}

export async function run(options: RunOptions): Promise<number> {
  const { until, seed, numbers } = options;
  if (!(until >= 0) || !Number.isInteger(seed))
    throw new UsageError("--until takes a number of seconds, and --seed a whole number");
  const sources = await gatherSources(options);
  const { diagnostics } = sources;
  if (new Set(sources.inputs.map(({ language }) => language)).size > 1)
    throw new UsageError("run takes scripts of one language; pick it with --from");
  const programs = await compile({ ...sources, goal: "convert", withBases: true });
  const [program] = programs;
  if (!program || sources.files.some((file) => diagnostics.hasErrors(file)))
    return report({ verb: "Read", sources, programs }, {});

  const print = (text: string): void => void process.stdout.write(text);
  const trace = (entry: TraceEntry): void => void (options.trace && print(`${traceLine(entry)}\n`));
  await runProgram(program, { numbers, until, seed, diagnostics, print, trace });
  const own = new Set(sources.files);
  const all = diagnostics.files().flatMap((file) => diagnostics.in(file));
  const shown = all.filter(({ span, code }) => own.has(span.file) || code === "run-time" || code === "runaway");
  show(shown);
  return shown.some(({ severity }) => severity === "error" || (options.strict && severity === "warning")) ? 1 : 0;
}

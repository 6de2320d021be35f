import type { Language } from "./ir/declarations.js";
import { compile } from "./pipeline/compile.js";
import { emitTypeScript } from "./pipeline/emit.js";
import { formatTypeScript } from "./pipeline/format.js";
import { playedOn } from "./pipeline/played.js";
import type { TextFile } from "./pipeline/port-script.js";
import { textRequest, type Files, type SourceOptions } from "./pipeline/text-request.js";
import type { Diagnostics } from "./source/diagnostics.js";
import { SourceFile } from "./source/source-file.js";
import { toFinding, type Finding } from "./source/report.js";

export type { Files, Language, SourceOptions };

export interface Diagnostic extends Finding {
  readonly path: string;
}

export interface CheckResult {
  /** No diagnostic is an error. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export interface ConvertOptions extends SourceOptions {
  /** `ts` by default. A port comes with its report, in Markdown. */
  readonly to?: "ts" | Language;
  readonly toDialect?: string;
  /** `exact`, the default, keeps the engine's 32-bit arithmetic. */
  readonly numbers?: "exact" | "plain";
  /** Runs Prettier, as is the default. */
  readonly format?: boolean;
}

export interface ConvertResult extends CheckResult {
  readonly files: Files;
}

export interface RunOptions extends SourceOptions {
  /** The game time at which to stop, in seconds. Default 60. */
  readonly until?: number;
  readonly seed?: number;
  /** The text of a scenario. Its mistakes and unmet expectations are errors in `scenario.yaml`. */
  readonly scenario?: string;
}

export interface RunResult extends CheckResult {
  /** What the scripts printed. */
  readonly output: string;
}

function verdict(collected: Diagnostics): CheckResult {
  const diagnostics = collected
    .files()
    .flatMap((file) => collected.in(file).map((found) => ({ path: file.path, ...toFinding(found) })));
  return { ok: diagnostics.every(({ severity }) => severity !== "error"), diagnostics };
}

/** Finds what is wrong in some scripts. */
export async function check(files: Files, options: SourceOptions = {}): Promise<CheckResult> {
  const request = textRequest(files, options, "check");
  await compile(request);
  return verdict(request.diagnostics);
}

/** Converts scripts to TypeScript, or ports them to another engine. A script with an error gives no file, and does not stop the others. */
export async function convert(files: Files, options: ConvertOptions = {}): Promise<ConvertResult> {
  const { to = "ts", toDialect, numbers = "exact", format = true } = options;
  const request = textRequest(files, options, "convert", to !== "ts" || Boolean(options.bases?.length));
  const { diagnostics } = request;
  const outputs: [string, string][] = [];
  const ports: (readonly TextFile[])[] = [];
  for (const program of await compile(request)) {
    if (to !== "ts") {
      const { portProgram } = await import("./pipeline/port.js");
      for await (const { outputs: own } of portProgram(program, { to, toDialect, diagnostics })) ports.push(own);
      continue;
    }
    for (const { path, text } of emitTypeScript(program, {
      numbers,
      diagnostics,
      standalone: false,
      withBases: request.withBases,
      locate: (id) => id.path,
    })) {
      outputs.push([path, format ? await formatTypeScript(text) : text]);
    }
  }
  if (ports.length > 0) {
    const { withSharedFiles } = await import("./pipeline/shared-files.js");
    for (const { path, text } of withSharedFiles(ports).flat()) outputs.push([path, text]);
  }
  return { ...verdict(diagnostics), files: Object.fromEntries(outputs) };
}

/** Converts scripts of one language and executes them on a virtual clock. The first is the entry script. */
export async function run(files: Files, options: RunOptions = {}): Promise<RunResult> {
  const { until, seed } = options;
  const request = textRequest(files, options, "convert", true);
  const { diagnostics } = request;
  const [{ runProgram }, { readScenario }] = await Promise.all([
    import("./pipeline/run.js"),
    import("./simulate/scenario/scenario.js"),
  ]);
  const scenario =
    options.scenario === undefined
      ? undefined
      : readScenario(new SourceFile("scenario.yaml", options.scenario), diagnostics);
  let output = "";
  const played = playedOn({ scenario });
  for (const program of scenario || options.scenario === undefined ? await compile({ ...request, played }) : []) {
    await runProgram(program, {
      scenario,
      until,
      seed,
      diagnostics,
      observe: (entry) => entry.type === "print" && (output += entry.text),
    });
  }
  return { ...verdict(diagnostics), output };
}

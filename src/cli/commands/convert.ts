import type { Language } from "../../ir/declarations.js";
import { gatherSources, STANDARD_INPUT, type InputOptions } from "../inputs.js";
import type { PlacingOptions } from "../placing.js";
import type { ReportOptions } from "../report.js";
import type { ScenarioOptions } from "../scenario-input.js";
import { UsageError } from "../usage-error.js";

export interface ConvertOptions extends InputOptions, ReportOptions, PlacingOptions, ScenarioOptions {
  readonly to: Language | "ts";
  readonly stdout?: boolean | undefined;
  readonly project?: boolean | undefined;
  readonly numbers: "exact" | "plain";
  readonly format: boolean;
  readonly prettierConfig?: string | undefined;
  readonly sourceMap?: boolean | undefined;
  readonly toDialect?: string | undefined;
  readonly map?: string | undefined;
}

export async function convert(options: ConvertOptions): Promise<number> {
  const { to, outDir, project, json } = options;
  const stdout = options.stdout ?? (outDir === undefined && options.paths.includes(STANDARD_INPUT));
  if (stdout && (json || project || outDir !== undefined))
    throw new UsageError("a result on standard output cannot go with --json, --project or --out-dir");
  if (project && outDir === undefined)
    throw new UsageError("--project needs a folder to fill; name one with --out-dir");
  if (to === "ts" && (options.toDialect ?? options.map) !== undefined)
    throw new UsageError("--to-dialect and --map are for ports to another engine");
  if (to !== "ts" && (project || options.sourceMap || options.numbers === "plain"))
    throw new UsageError("--project, --source-map and --numbers are for TypeScript");
  const sources = await gatherSources(options);
  if (stdout && sources.files.length > 1) throw new UsageError("--stdout takes a single file");
  if (to === "ts")
    return (await import("./convert-typescript.js")).convertToTypeScript({ ...options, stdout }, sources);
  return (await import("./convert-port.js")).convertToEngine({ ...options, stdout, to }, sources);
}

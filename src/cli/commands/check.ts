import { compile } from "../../pipeline/compile.js";
import { gatherSources, type InputOptions } from "../inputs.js";
import { report, type ReportOptions } from "../report.js";

interface CheckOptions extends InputOptions, ReportOptions {
  readonly syntaxOnly?: boolean | undefined;
}

export async function check(options: CheckOptions): Promise<number> {
  const sources = await gatherSources({ ...options, withPorts: true });
  const programs = await compile({ ...sources, goal: options.syntaxOnly ? "syntax" : "check", withBases: false });
  return report({ verb: "Checked", sources, programs }, options);
}

import { compile } from "../../pipeline/compile.js";
import { gatherSources, type InputOptions } from "../inputs.js";
import { report, type ReportOptions } from "../report.js";
import { memoFor } from "../watch-memo.js";

interface CheckOptions extends InputOptions, ReportOptions {
  readonly syntaxOnly?: boolean | undefined;
}

export async function check(options: CheckOptions): Promise<number> {
  const sources = await gatherSources({ ...options, withPorts: true });
  const programs = await compile({
    ...sources,
    goal: options.syntaxOnly ? "syntax" : "check",
    withBases: false,
    memo: memoFor(options),
  });
  return report({ verb: "Checked", sources, programs }, options);
}

import { compile } from "../../pipeline/compile.js";
import { starterFor } from "../../pipeline/port.js";
import { gatherSources, type InputOptions } from "../inputs.js";
import { report } from "../report.js";
import { UsageError } from "../usage-error.js";

export async function scenario(options: InputOptions): Promise<number> {
  const sources = await gatherSources(options);
  const [file, another] = sources.files;
  if (!file || another) throw new UsageError("scenario takes one script; name what it builds on with --base");
  const programs = await compile({ ...sources, goal: "convert", withBases: true });
  const [program] = programs;
  const module = program?.modules.find(({ id }) => id.source === file);
  if (!program || !module || sources.diagnostics.hasErrors(file))
    return report({ verb: "Read", sources, programs }, {});
  process.stdout.write(await starterFor(program, module));
  return 0;
}

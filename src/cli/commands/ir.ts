import { printModule } from "../../ir/print.js";
import { compile } from "../../pipeline/compile.js";
import { gatherSources, type InputOptions } from "../inputs.js";
import { report } from "../report.js";

export async function ir(options: InputOptions): Promise<number> {
  const sources = await gatherSources(options);
  const programs = await compile({ ...sources, goal: "convert", withBases: false });
  const modules = programs.flatMap((program) => program.modules).filter(({ id }) => id.origin === "input");
  process.stdout.write(modules.map(printModule).join("\n"));
  return report({ verb: "Read", sources, programs }, {});
}

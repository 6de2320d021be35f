import { readdirSync } from "node:fs";
import { gatherSources } from "../../src/cli/inputs.js";
import { compile } from "../../src/pipeline/compile.js";
import { runProgram } from "../../src/pipeline/run.js";
import { starterFor } from "../../src/pipeline/port.js";
import { readScenario } from "../../src/simulate/scenario/scenario.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { SourceFile } from "../../src/source/source-file.js";
import { show } from "./measure.js";

async function* cogPrograms(corpus: string) {
  for (const name of readdirSync(`${corpus}/cog`)) {
    const sources = await gatherSources({ paths: [`${corpus}/cog/${name}`], from: "cog" });
    for (const program of await compile({ ...sources, goal: "convert", withBases: true }))
      yield { ...program, inputs: program.inputs.filter(({ file }) => !sources.diagnostics.hasErrors(file)) };
  }
}

/** Runs each cog's starter scenario. */
export async function bench(corpus: string) {
  let [scripts, clean, runaways] = [0, 0, 0];
  for await (const program of cogPrograms(corpus)) {
    for (const input of program.inputs) {
      const modules = program.modules.filter(({ id }) => id.source === input.file);
      const [alone, diagnostics] = [
        {
          ...program,
          dialect: { Cog: "jk", MotsCog: "mots" }[modules[0]!.declarations[0]!.symbol.parent.name] ?? "indy",
          modules,
          inputs: [input],
        },
        new Diagnostics(),
      ];
      const scenario = readScenario(new SourceFile("starter.yaml", await starterFor(alone, modules[0]!)), diagnostics);
      await runProgram(alone, { scenario, diagnostics, observe: () => undefined });
      const errors = diagnostics
        .files()
        .flatMap((file) => diagnostics.in(file))
        .filter(({ severity }) => severity === "error");
      [scripts, clean, runaways] = [
        scripts + 1,
        clean + Number(errors.length === 0),
        runaways + Number(errors[0]?.code === "runaway"),
      ];
      if (process.env.WHY) for (const { message } of errors) console.error(`${input.file.path}: ${message}`);
    }
  }
  show(
    "cogs that run their starter scenario",
    `${clean} of ${scripts}; ${runaways} loop for ever`,
    "no internal error",
  );
}

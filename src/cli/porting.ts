import type { Language, Module } from "../ir/declarations.js";
import { compile, type Input, type Program } from "../pipeline/compile.js";
import { LANGUAGES } from "../pipeline/languages.js";
import { portModule, roundTrip, type Port } from "../pipeline/port.js";
import { readMapping } from "../port/mapping.js";
import type { Sources } from "./inputs.js";
import { optionFile } from "./scenario-input.js";
import { Progress } from "./terminal.js";
import { UsageError } from "./usage-error.js";

export interface PortOptions {
  readonly to: Language;
  readonly toDialect?: string | undefined;
  readonly map?: string | undefined;
}

export interface PortedInput {
  readonly input: Input;
  readonly program: Program;
  readonly module: Module | undefined;
  readonly port: Port;
}

/** Compiles the sources and ports each that has no error. */
export async function portSources(
  { to, toDialect, map }: PortOptions,
  sources: Sources,
): Promise<{ programs: Program[]; ported: PortedInput[] }> {
  const { diagnostics } = sources;
  const { dialects } = LANGUAGES[to];
  if (toDialect !== undefined && !dialects.includes(toDialect))
    throw new UsageError(`--to-dialect must be one of ${dialects.join(", ")}`);
  const mapping = map === undefined ? undefined : readMapping(optionFile("--map", map, diagnostics), diagnostics);
  if (map !== undefined && !mapping) {
    for (const file of sources.files)
      diagnostics.error("mapping", file.span(0), `this was not ported, because ${map} has mistakes`);
    return { programs: [], ported: [] };
  }
  const programs = await compile({ ...sources, goal: "convert", withBases: true });
  const request = { to, toDialect, mapping, diagnostics };
  const ported: PortedInput[] = [];
  const progress = new Progress();
  for (const program of programs) {
    const modules = new Map(program.modules.map((module) => [module.id.source, module]));
    for (const input of program.inputs.filter(({ file }) => !diagnostics.hasErrors(file))) {
      const module = modules.get(input.file);
      const port =
        program.language === to
          ? await roundTrip(input.file, program, request)
          : module && (await portModule(program, module, request));
      if (port) ported.push({ input, program, module, port });
      progress.update(`Ported ${ported.length} of ${sources.inputs.length}`);
    }
  }
  progress.finish();
  return { programs, ported };
}

import type { Language } from "../ir/declarations.js";
import { compile, type Program } from "../pipeline/compile.js";
import { LANGUAGES } from "../pipeline/languages.js";
import { playedOn } from "../pipeline/played.js";
import { portProgram, type PortedInput } from "../pipeline/port.js";
import type { Surroundings } from "../pipeline/setting.js";
import { checkMappedNames, readMapping } from "../port/mapping.js";
import type { Sources } from "./inputs.js";
import { optionFile } from "./scenario-input.js";
import { Progress } from "./terminal.js";
import { UsageError } from "./usage-error.js";

export interface PortOptions {
  readonly to: Language;
  readonly toDialect?: string | undefined;
  readonly map?: string | undefined;
  readonly standsAlone?: boolean | undefined;
}

/** Compiles the sources and ports each that has no error. */
export async function portSources(
  { to, toDialect, map, standsAlone }: PortOptions,
  sources: Sources,
  surroundings: Surroundings,
): Promise<{ programs: Program[]; ported: PortedInput[] }> {
  const { diagnostics } = sources;
  const { dialects } = LANGUAGES[to];
  if (toDialect !== undefined && !dialects.includes(toDialect))
    throw new UsageError(`--to-dialect must be one of ${dialects.join(", ")}`);
  const mapping = map === undefined ? undefined : readMapping(optionFile("--map", map, sources), diagnostics);
  if (map !== undefined && !mapping) {
    for (const file of sources.files)
      diagnostics.error("mapping", file.span(0), `this was not ported, because ${map} has mistakes`);
    return { programs: [], ported: [] };
  }
  // The stock actors of an Unreal level need their code, for the original to be run on it.
  const played = surroundings.level?.language === "unreal" ? playedOn(surroundings) : undefined;
  const programs = await compile({ ...sources, goal: "convert", withBases: true, played });
  if (mapping) {
    const scripts = programs.flatMap(({ modules }) => modules.flatMap(({ id }) => id.source ?? []));
    const vocabulary = programs.flatMap((program) => [...(program.vocabulary?.() ?? [])]);
    checkMappedNames(mapping, scripts, vocabulary, diagnostics);
  }
  const request = { ...surroundings, to, toDialect, mapping, standsAlone, diagnostics };
  const ported: PortedInput[] = [];
  const progress = new Progress();
  for (const program of programs) {
    for await (const result of portProgram(program, request)) {
      ported.push(result);
      progress.update(`Ported ${ported.length} of ${sources.inputs.length}`);
    }
  }
  progress.finish();
  return { programs, ported };
}

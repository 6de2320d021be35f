import type { Module } from "../../ir/declarations.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { Compilation, CompileRequest } from "../frontend.js";
import { lowerProgram } from "./modules.js";
import { Sources } from "./model/sources.js";
import { polish } from "./polish/index.js";

/** UnrealScript to IR. */
export function compileUnreal(request: CompileRequest): Compilation {
  const sources = new Sources(request);
  const dialect = sources.variant === "u227" ? sources.variant : sources.dialect;
  if (request.goal === "syntax") {
    for (const source of sources.inputs) sources.parse(source);
    return { dialect, modules: [], included: [...sources.included] };
  }
  const lowered = lowerProgram(sources, request);
  return { dialect, ...lowered, polished: () => polish(lowered.modules), included: [...sources.included] };
}

/** The built-in classes of a dialect, with no script. */
export function builtInModules(dialect: string | undefined, diagnostics: Diagnostics): readonly Module[] {
  return compileUnreal({ inputs: [], bases: [], dialect, goal: "convert", withBases: false, diagnostics }).modules;
}

import type { Module } from "../../ir/declarations.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { Compilation, CompileRequest } from "../frontend.js";
import { Lowering } from "./lowering.js";
import { modulesOf } from "./modules.js";
import { Sources } from "./model/sources.js";
import { polish } from "./polish/index.js";

/** UnrealScript to IR. */
export function compileUnreal(request: CompileRequest): Compilation {
  const lowering = request.goal === "syntax" ? undefined : Lowering.of(request);
  const sources = lowering?.session.program.sources ?? new Sources(request);
  const dialect = sources.variant === "u227" ? sources.variant : sources.dialect;
  if (!lowering) {
    for (const source of sources.inputs) sources.parse(source);
    return { dialect, modules: [], included: [...sources.headers.included] };
  }
  const lowered = modulesOf(lowering, request);
  return {
    dialect,
    ...lowered,
    polished: () => polish(lowered.modules, request.memo),
    included: [...sources.headers.included],
  };
}

/** The built-in classes of a dialect, with no script. */
export function builtInModules(dialect: string | undefined, diagnostics: Diagnostics): readonly Module[] {
  return compileUnreal({ inputs: [], bases: [], dialect, goal: "convert", withBases: false, diagnostics }).modules;
}

import { typeScriptEmitter, type TypeScriptOptions } from "../../backends/typescript/index.js";
import type { ModuleId } from "../ir/symbols.js";
import type { Diagnostics } from "../source/diagnostics.js";
import type { Span } from "../source/source-file.js";
import type { Program } from "./compile.js";

export interface OutputFile {
  /** With forward slashes. */
  readonly path: string;
  readonly text: string;
  readonly module: ModuleId;
  /** For each line of `text`, from 0, where it came from. */
  readonly origins: readonly (Span | undefined)[];
}

export interface EmitRequest extends TypeScriptOptions {
  /** Everything that the inputs import is written too, even from a base or from a file with errors. */
  readonly standalone: boolean;
  /** The modules of the bases are written. `standalone` implies it. */
  readonly withBases?: boolean;
  readonly diagnostics: Diagnostics;
}

/** The program's TypeScript, a file at a time. */
export function* emitTypeScript(program: Program, request: EmitRequest): Generator<OutputFile> {
  const { diagnostics, standalone, withBases } = request;
  const { inputs } = program;
  const modules = program.polished?.() ?? program.modules;
  const emit = typeScriptEmitter(modules, request, program.memo);
  const hasSoundInput = inputs.some(({ file }) => !diagnostics.hasErrors(file));
  for (const module of hasSoundInput ? modules : []) {
    const { origin, source } = module.id;
    if (!standalone && (origin === "base" ? !withBases : source && diagnostics.hasErrors(source))) continue;
    const blamed = source ?? inputs[0]?.file;
    const emitted = blamed && diagnostics.isolate(blamed, () => emit(module));
    if (emitted) yield { ...emitted, path: `${request.locate(module.id)}.ts`, module: module.id };
  }
}

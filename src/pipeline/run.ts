import type { Module } from "../ir/declarations.js";
import type { ModuleId } from "../ir/symbols.js";
import { functionsOf } from "../ir/traverse.js";
import { Session, type Executable, type SessionOptions, type SessionResult } from "../simulate/session.js";
import type { Span } from "../source/source-file.js";
import type { Program } from "./compile.js";
import { emitTypeScript } from "./emit.js";
import { supportFor } from "./languages.js";

export interface RunRequest extends SessionOptions {
  readonly numbers?: "exact" | "plain";
  /** What happens in a statement that fails this test is blamed on the line that called it. */
  readonly isBlamed?: ((statement: Span) => boolean) | undefined;
}

export interface RunOutcome extends SessionResult {
  /** The statements of the inputs that could have run. */
  readonly statements: ReadonlySet<Span>;
}

/** Converts a program and executes the result on a virtual clock. Undefined if an input has errors. */
export async function runProgram(program: Program, request: RunRequest): Promise<RunOutcome | undefined> {
  const executable = await executableOf(program, request);
  return executable && { ...new Session(executable, request).run(), statements: executable.statements };
}

/** Converts a program for a `Session`. Undefined if an input has errors. */
export async function executableOf(
  program: Program,
  request: Pick<RunRequest, "diagnostics" | "numbers" | "isBlamed">,
): Promise<(Executable & Pick<RunOutcome, "statements">) | undefined> {
  const { diagnostics, numbers = "exact", isBlamed = (): boolean => true } = request;
  const launcher = await (await supportFor(program.language)).launcher();
  const emitted = [...emitTypeScript(program, { numbers, diagnostics, standalone: true, locate: ({ path }) => path })];
  // The head of a function has an origin too, but is nothing that runs.
  const heads = new Set(program.modules.flatMap(functionsOf).map(({ span }) => span));
  // What happens in the front end's own declarations, or in a base's native, is blamed on the line that called it.
  const isShown = (span: Span, { origin }: ModuleId): boolean =>
    isBlamed(span) && !(origin === "base" && heads.has(span));
  const files = emitted.map((file) => ({
    ...file,
    origins:
      file.module.origin === "support"
        ? []
        : file.origins.map((span) => (span && isShown(span, file.module) ? span : undefined)),
  }));
  const moduleWhere = (test: (module: Module) => boolean): Module[] => program.modules.filter(test).slice(0, 1);
  const [entry, ...others] = program.inputs.flatMap(({ file }) =>
    moduleWhere(({ id }) => id.origin === "input" && id.source === file),
  );
  if (!entry || program.inputs.some(({ file }) => diagnostics.hasErrors(file))) return undefined;

  const inputs = [entry, ...others] as const;
  const listed = program.startup?.flatMap((id) => moduleWhere((module) => module.id === id));
  const startup = listed ? [...new Set([...listed, entry])] : inputs;
  const [dialect = ""] = program.dialect.split(", ");
  const { modules, folders } = program;
  const own = files.filter(({ module }) => module.origin === "input");
  const statements = own.flatMap(({ origins }) => origins.flatMap((span) => (span && !heads.has(span) ? span : [])));
  return { launcher, dialect, files, inputs, startup, modules, folders, statements: new Set(statements) };
}

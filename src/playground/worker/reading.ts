import type { Module } from "../../ir/declarations.js";
import { compile, type Program, type Request } from "../../pipeline/compile.js";
import { textRequest } from "../../pipeline/text-request.js";
import type { Diagnostic, Diagnostics } from "../../source/diagnostics.js";
import { toFinding } from "../../source/report.js";
import type { Problem, Workspace } from "../protocol.js";

export interface Reading {
  readonly program: Program | undefined;
  /** Of the open file, unless that has errors or is only there to be included. */
  readonly module: Module | undefined;
  readonly diagnostics: Diagnostics;
}

export async function read(workspace: Workspace, goal: Request["goal"], withBases = false): Promise<Reading> {
  const { language, dialect, files, open } = workspace;
  const request = textRequest({ [open]: "", ...files }, { from: language, dialect }, goal, withBases);
  const { diagnostics } = request;
  const [program] = await compile(request);
  const module = program?.modules.find(
    ({ id: { origin, source } }) => origin === "input" && source?.path === open && !diagnostics.hasErrors(source),
  );
  return { program, module, diagnostics };
}

export function toProblem(diagnostic: Diagnostic): Problem {
  const { file, start, end } = diagnostic.span;
  return { ...toFinding(diagnostic), path: file.path, length: end - start };
}

/** Without the repeats that come of reading the same text for different goals. */
export function problemsIn(...collections: readonly Diagnostics[]): Problem[] {
  const all = collections.flatMap((found) => found.files().flatMap((file) => found.in(file).map(toProblem)));
  const distinct = new Map(all.map((one) => [`${one.path} ${one.line} ${one.column} ${one.code}`, one]));
  return [...distinct.values()].sort((a, b) => a.path.localeCompare(b.path) || a.line - b.line);
}

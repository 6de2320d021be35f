import type { Program } from "../pipeline/compile.js";
import { LANGUAGES } from "../pipeline/languages.js";
import type { Severity } from "../source/diagnostics.js";
import { toFinding } from "../source/report.js";
import type { SourceFile } from "../source/source-file.js";
import type { Sources } from "./inputs.js";
import { counted, elapsedSeconds, printJson, say, show } from "./terminal.js";

export interface ReportOptions {
  readonly json?: boolean | undefined;
  readonly strict?: boolean | undefined;
}

export interface Outcome {
  /** What was done, as in "Checked 3 files". */
  readonly verb: string;
  readonly sources: Sources;
  readonly programs: readonly Program[];
  readonly ports?: ReadonlyMap<SourceFile, object>;
  readonly outputs?: ReadonlyMap<SourceFile, readonly string[]>;
}

/** The files that were asked for, and those that they included. */
export function ownFiles(sources: Sources, programs: readonly Program[]): SourceFile[] {
  return [...new Set([...sources.files, ...programs.flatMap(({ included = [] }) => included)])];
}

/** Shows the diagnostics and a summary, or the JSON document, and gives the exit status. */
export function report({ verb, sources, programs, outputs, ports }: Outcome, { json, strict }: ReportOptions): number {
  const { diagnostics } = sources;
  const files = ownFiles(sources, programs);
  const ofOptions = sources.optionFiles.flatMap((file) => diagnostics.in(file));
  const own = [...ofOptions, ...files.flatMap((file) => diagnostics.in(file))];
  const known = new Set([...files, ...sources.optionFiles]);
  // A base is not the user's to mend, but an error in it explains what is missing from their output.
  const inBases = diagnostics.files().flatMap((file) => (known.has(file) ? [] : diagnostics.in(file)));
  show([...inBases.filter(({ severity }) => severity === "error"), ...(json ? ofOptions : own)]);
  if (json) {
    const entry = (file: SourceFile): object => ({
      path: file.path,
      ok: !diagnostics.hasErrors(file),
      outputs: outputs?.get(file) ?? [],
      diagnostics: diagnostics.in(file).map(toFinding),
      port: ports?.get(file),
    });
    printJson({ files: files.map(entry) });
  }

  const count = (wanted: Severity): number => own.filter(({ severity }) => severity === wanted).length;
  const [errors, warnings] = [count("error"), count("warning")];
  const failed = outputs ? files.filter((file) => diagnostics.hasErrors(file)).length : 0;
  const done = `${failed > 0 ? `${files.length - failed} of ` : ""}${counted(files.length, "file")}`;
  const dialects = programs.map(({ language, dialect }) => `${LANGUAGES[language].title}: ${dialect}`).join("; ");
  const seconds = elapsedSeconds().toFixed(1);
  say(
    `${verb} ${done}${dialects && ` (${dialects})`} in ${seconds} s: ${counted(errors, "error")}, ${counted(warnings, "warning")}.`,
  );
  return errors > 0 || (strict && warnings > 0) ? 1 : 0;
}

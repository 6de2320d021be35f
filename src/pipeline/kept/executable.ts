import { ts } from "ts-morph";
import type { Module } from "../../ir/declarations.js";
import type { ModuleId } from "../../ir/symbols.js";
import type { ExecutableFile } from "../../simulate/loader.js";
import type { Executable } from "../../simulate/session.js";
import { joinPath, withoutExtension } from "../../source/paths.js";
import type { SourceFile, Span } from "../../source/source-file.js";
import { foldersOf, type Request } from "../compile.js";
import { supportFor } from "../languages.js";
import { KeptFiles, type KeptFile } from "./files.js";
import { isSupportFile, type ReadFile } from "./imports.js";
import { outlines } from "./outline.js";
import { STARTUPS } from "./startup.js";

type KeptRequest = Pick<Request, "inputs" | "bases" | "dialect" | "diagnostics" | "played"> & {
  readonly read: ReadFile;
  namesIn(folder: string): readonly string[];
};

function stemOf({ path }: SourceFile): string {
  return withoutExtension(joinPath(path));
}

/** `--project` writes what it takes from a base under `base`. */
function baseDepth({ path }: SourceFile): number {
  return joinPath(path)
    .split("/")
    .filter((name) => name === "base").length;
}

/** Each line without its indentation. */
function linesOf(source: SourceFile): Span[] {
  return [...source.text.matchAll(/(?<=^|\n)([ \t]*)[^\n]*/g)].map(({ 0: line, 1: indent = "", index }) =>
    source.span(index + indent.length, index + line.length),
  );
}

function transpile(typeScript: string): string {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, removeComments: true };
  return ts.transpileModule(typeScript, { compilerOptions }).outputText;
}

function executableFile({ source, imports }: KeptFile, { origin }: ModuleId): ExecutableFile {
  return {
    path: `${stemOf(source)}.ts`,
    text: source.text,
    // What happens in the engine's classes is blamed on the line that called them.
    origins: origin === "support" ? [] : linesOf(source),
    imports: new Map([...imports].map(([specifier, file]) => [specifier, `${stemOf(file)}.ts`])),
    transpile,
  };
}

/** Converted TypeScript as it now stands, for a `Session`. Undefined if it has errors. */
export async function keptExecutable(request: KeptRequest): Promise<Executable | undefined> {
  const { diagnostics, played, read, namesIn } = request;
  const [first, ...others] = request.inputs;
  if (!first) return undefined;
  const files = new KeptFiles(first.language, read, diagnostics);
  const inputs = [files.add(first.file), ...others.map(({ file }) => files.add(file))] as const;
  const { order, dialect, main, fault, lack } = STARTUPS[first.language]({
    files,
    inputs,
    namesIn,
    texts: played?.texts ?? [],
  });
  if (fault && !diagnostics.hasErrors(first.file)) diagnostics.error("no-script", first.file.span(0), fault);
  if (lack && played?.hasLevel) diagnostics.warning("level", first.file.span(0), lack);
  if ([...files.all.keys()].some((file) => diagnostics.hasErrors(file))) return undefined;

  const idOf = (file: KeptFile): ModuleId => {
    const { source } = file;
    const isBase = source === main || baseDepth(source) > baseDepth(first.file);
    const origin = inputs.includes(file) ? "input" : isSupportFile(source.path) ? "support" : isBase ? "base" : "input";
    return { path: stemOf(source), origin, source };
  };
  const ids = new Map([...files.all.values()].map((file) => [file, idOf(file)]));
  const modules = outlines(ids, first.language);
  const bySource = new Map(modules.map((module) => [module.id.source, module]));
  const modulesOf = (some: readonly KeptFile[]): Module[] =>
    [...new Set(some)].flatMap(({ source }) => bySource.get(source) ?? []);
  const [entry, ...rest] = modulesOf(inputs);
  return (
    entry && {
      launcher: await (await supportFor(first.language)).launcher(),
      dialect: request.dialect ?? dialect,
      files: [...ids].map(([file, id]) => executableFile(file, id)),
      inputs: [entry, ...rest],
      startup: modulesOf(order),
      modules,
      folders: foldersOf(request),
    }
  );
}

import { join, relative, resolve, sep } from "node:path";
import type { ModuleId } from "../../ir/symbols.js";
import { compile, type Program } from "../../pipeline/compile.js";
import { emitTypeScript, type OutputFile } from "../../pipeline/emit.js";
import type { SourceFile } from "../../source/source-file.js";
import { DiskFolder } from "../disk.js";
import { Formatter } from "../formatter.js";
import { gatherSources, STANDARD_INPUT, type InputOptions, type Sources } from "../inputs.js";
import { writeOutput } from "../output.js";
import { projectFiles, RUNTIME_FOLDER } from "../project.js";
import { report, type ReportOptions } from "../report.js";
import { Progress } from "../terminal.js";
import { reasonOf, UsageError } from "../usage-error.js";

interface ConvertOptions extends InputOptions, ReportOptions {
  readonly outDir?: string | undefined;
  readonly stdout?: boolean | undefined;
  readonly project?: boolean | undefined;
  readonly numbers: "exact" | "plain";
  readonly format: boolean;
  readonly force?: boolean | undefined;
}

function absolute(...parts: string[]): string {
  return resolve(...parts).replaceAll(sep, "/");
}

export async function convert(options: ConvertOptions): Promise<number> {
  const { outDir, project = false, json } = options;
  const prints = options.stdout ?? (outDir === undefined && options.paths.includes(STANDARD_INPUT));
  if (prints && (json || project || outDir !== undefined))
    throw new UsageError("a result on standard output cannot go with --json, --project or --out-dir");
  if (project && outDir === undefined)
    throw new UsageError("--project needs a folder to fill; name one with --out-dir");
  const sources = await gatherSources(options);
  if (prints && sources.files.length > 1) throw new UsageError("--stdout takes a single file");

  const programs = await compile({ ...sources, goal: "convert", withBases: project });
  const conversion = new Conversion(options, sources, programs, prints);
  await conversion.run();
  return report({ verb: "Converted", sources, programs, outputs: conversion.outputs }, options);
}

/** Emits, formats and writes the programs' files. */
class Conversion {
  readonly outputs = new Map<SourceFile, string[]>();
  readonly #options: ConvertOptions;
  readonly #sources: Sources;
  readonly #programs: readonly Program[];
  readonly #prints: boolean;
  readonly #roots: ReadonlyMap<SourceFile | undefined, string>;

  constructor(options: ConvertOptions, sources: Sources, programs: readonly Program[], prints: boolean) {
    this.#options = options;
    this.#sources = sources;
    this.#programs = programs;
    this.#prints = prints;
    this.#roots = new Map(
      sources.inputs.map(({ file, folder }) => [file, folder instanceof DiskFolder ? folder.root : "."]),
    );
  }

  async run(): Promise<void> {
    const { outDir, project = false, numbers, format } = this.#options;
    const modules = this.#programs.flatMap((program) => program.modules);
    const size = modules.reduce((sum, { id }) => sum + (id.source?.text.length ?? 0), 0);
    const formatter = format ? new Formatter(size) : undefined;
    const progress = new Progress();
    const contested = this.#refuseCollisions();
    const jobs: Promise<void>[] = [];
    let finished = 0;
    try {
      for (const program of this.#programs) {
        const runtimeFolder = project ? absolute(outDir ?? ".", RUNTIME_FOLDER) : undefined;
        const locate = (id: ModuleId): string => this.#locate(id, program);
        for (const file of emitTypeScript(program, {
          numbers,
          locate,
          runtimeFolder,
          standalone: project,
          diagnostics: this.#sources.diagnostics,
        })) {
          if (contested.has(file.module)) continue;
          const job = this.#deliver(file, program, formatter).then(() =>
            progress.update(`Converted ${++finished} of ${modules.length}`),
          );
          jobs.push(job);
          await (formatter?.isParallel ? Promise.race([job, new Promise(setImmediate)]) : job);
        }
      }
      await Promise.all(jobs);
    } finally {
      progress.finish();
      await formatter?.close();
    }
    const [first] = this.#sources.files;
    if (!project || !first || jobs.length === 0) return;
    for (const [path, text] of projectFiles(this.#programs.map(({ language }) => language)))
      this.#write(join(outDir ?? ".", path), text, first);
  }

  #locate({ path, source }: ModuleId, { inputs }: Program): string {
    return absolute(this.#options.outDir ?? this.#roots.get(source) ?? this.#roots.get(inputs[0]?.file) ?? ".", path);
  }

  /** Letter case does not tell two outputs apart, since on many disks it does not. */
  #refuseCollisions(): Set<ModuleId> {
    const claims = new Map<string, ModuleId>();
    const contested = new Set<ModuleId>();
    for (const program of this.#programs) {
      for (const { id } of program.modules) {
        const path = `${this.#locate(id, program)}.ts`;
        const rival = claims.get(path.toLowerCase());
        claims.set(path.toLowerCase(), id);
        for (const [loser, other] of rival
          ? ([
              [id, rival],
              [rival, id],
            ] as const)
          : []) {
          contested.add(loser);
          const message = `this file and ${other.source?.path ?? "a support module"} would both be written to ${this.#shown(path)}; rename one, or convert them to different folders`;
          if (loser.source) this.#sources.diagnostics.error("output-collision", loser.source.span(0), message);
        }
      }
    }
    return contested;
  }

  async #deliver(
    { path, text, module }: OutputFile,
    program: Program,
    formatter: Formatter | undefined,
  ): Promise<void> {
    const isOwn = module.origin === "input";
    const source = (isOwn && module.source) || program.inputs[0]?.file;
    if (!source || (this.#prints && module.source !== program.inputs[0]?.file)) return;
    try {
      const finished = (await formatter?.format(path, text)) ?? text;
      if (this.#prints) return void process.stdout.write(finished);
      if (!this.#write(this.#shown(path), finished, source) || module.origin === "base") return;
      const known = this.outputs.get(source) ?? [];
      this.outputs.set(source, isOwn ? [this.#shown(path), ...known] : [...known, this.#shown(path)]);
    } catch (failure) {
      if (failure instanceof UsageError) throw failure;
      this.#sources.diagnostics.error(
        "internal-error",
        source.span(0),
        `Prettier failed on ${this.#shown(path)}: ${reasonOf(failure).split("\n")[0]}`,
      );
    }
  }

  #write(path: string, text: string, blamed: SourceFile): boolean {
    const refusal = writeOutput(path, text, this.#options.force ?? false);
    if (refusal) this.#sources.diagnostics.error("not-written", blamed.span(0), refusal);
    return !refusal;
  }

  /** Relative to the working directory, if it is under that. */
  #shown(path: string): string {
    const near = relative(".", path);
    return near.startsWith("..") ? resolve(path) : near;
  }
}

import type { Level } from "../levels/level.js";
import { compile, type Program } from "../pipeline/compile.js";
import { isTypeScript } from "../pipeline/kept/imports.js";
import { scriptsOfLevel } from "../pipeline/level.js";
import { playedOn } from "../pipeline/played.js";
import { executableOf } from "../pipeline/run.js";
import type { Surroundings } from "../pipeline/setting.js";
import type { Executable } from "../simulate/session.js";
import type { Diagnostic } from "../source/diagnostics.js";
import type { Memo } from "../source/memo.js";
import { baseName, withoutExtension } from "../source/paths.js";
import type { Sources } from "./inputs.js";
import { say } from "./terminal.js";
import { readerOf } from "./typescript-inputs.js";
import { UsageError } from "./usage-error.js";

export interface RunnableOptions {
  /** Undefined if the scenario or the level has errors. */
  readonly setting: Surroundings | undefined;
  readonly blank?: boolean;
  readonly memo?: Memo;
  readonly numbers?: "exact" | "plain";
}

export interface Runnable {
  /** Those that are run. */
  readonly sources: Sources;
  /** None for TypeScript. */
  readonly programs: readonly Program[];
  /** Undefined if anything has errors. */
  readonly executable: Executable | undefined;
}

const OF_THE_RUN: ReadonlySet<string> = new Set([
  "run-time",
  "runaway",
  "scenario",
  "expectation",
  "level",
  "unreadable",
]);

/** Leaves out the scripts that the level does not run, and so their errors. */
async function onLevel(sources: Sources, level: Level): Promise<Sources> {
  const inputs = await scriptsOfLevel(level, sources.inputs);
  if (inputs.length === 0 && sources.inputs.length > 0)
    throw new UsageError(`${level.path} places none of these scripts`);
  const [entry] = inputs;
  const stemOf = (path: string): string => withoutExtension(baseName(path)).toLowerCase();
  // A `.map` or `.bsp` finds its script by name, where the other levels list theirs.
  if (entry && sources.inputs.length > 1 && /\.(?:map|bsp)$/i.test(level.path))
    if (!inputs.some(({ path }) => stemOf(path) === stemOf(level.path)))
      say(`No script has the name of ${baseName(level.path)}, so ${entry.path} runs. To run another, name it first.`);
  const unplaced = new Set(sources.inputs.filter((input) => !inputs.includes(input)).map(({ file }) => file));
  return { ...sources, inputs, files: sources.files.filter((file) => !unplaced.has(file)) };
}

/** Converts scripts for a run, or takes converted TypeScript as it stands. */
export async function prepareRun(
  all: Sources,
  { setting, blank, numbers = "exact", memo }: RunnableOptions,
): Promise<Runnable> {
  const sources = setting?.level ? await onLevel(all, setting.level) : all;
  const { diagnostics, inputs, files, disk } = sources;
  if (new Set(inputs.map(({ language }) => language)).size > 1)
    throw new UsageError("run takes scripts of one language; pick it with --from");
  const played = setting && !blank ? playedOn(setting) : undefined;
  const isSound = (): boolean => setting !== undefined && !files.some((file) => diagnostics.hasErrors(file));
  if (inputs.some(({ file }) => isTypeScript(file.path))) {
    const { keptExecutable } = await import("../pipeline/kept/executable.js");
    const executable = await keptExecutable({
      ...sources,
      played,
      read: readerOf(disk),
      namesIn: (folder) => disk.names(folder),
    });
    return { sources, programs: [], executable: isSound() ? executable : undefined };
  }
  const programs = await compile({ ...sources, goal: "convert", withBases: true, played, memo });
  const executable = programs[0] && isSound() ? await executableOf(programs[0], { diagnostics, numbers }) : undefined;
  return { sources, programs, executable };
}

/** The diagnostics that concern a run: not those of compiling what its scripts build on. */
export function diagnosticsOfRun({ diagnostics, files, optionFiles }: Sources): Diagnostic[] {
  const own = new Set([...files, ...optionFiles]);
  return diagnostics
    .files()
    .flatMap((file) => diagnostics.in(file))
    .filter(({ span: { file }, code }) => own.has(file) || isTypeScript(file.path) || OF_THE_RUN.has(code));
}

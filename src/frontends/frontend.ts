import type { Module } from "../ir/declarations.js";
import type { ModuleId } from "../ir/symbols.js";
import type { Diagnostics } from "../source/diagnostics.js";
import type { SourceFolder } from "../source/folder.js";
import type { Memo } from "../source/memo.js";
import type { SourceFile } from "../source/source-file.js";

/** A script that the user asked for. */
export interface InputFile {
  readonly file: SourceFile;
  /** The folder that they named; for a lone file, the one it is in. */
  readonly folder: SourceFolder;
  /** Relative to `folder`. Without its extension, it is the path of the file's module. */
  readonly path: string;
  /** They named the file itself, and not its folder. */
  readonly lone: boolean;
}

/** What a run's level and scenario need beyond the scripts. */
export interface Played {
  readonly hasLevel: boolean;
  /** Their classes, keys and values, any of which may name a class. */
  readonly texts: readonly string[];
}

export interface CompileRequest {
  /** The first is the entry script. */
  readonly inputs: readonly InputFile[];
  /** What the inputs build on. An input wins over a base, and an earlier base over a later one. */
  readonly bases: readonly SourceFolder[];
  /** Detected when absent. */
  readonly dialect: string | undefined;
  /** `syntax` resolves no names. `check` is as strict as the game; `convert` refuses only what it cannot translate. */
  readonly goal: "syntax" | "check" | "convert";
  /** Modules are wanted for what is used of the bases too, so that the result runs by itself. */
  readonly withBases: boolean;
  /** Given when the result is to be run in the world, where a game loads more than the scripts mention. */
  readonly played?: Played | undefined;
  readonly diagnostics: Diagnostics;
  /** What earlier compilations have kept. It changes nothing but the time taken. */
  readonly memo?: Memo | undefined;
}

export interface Compilation {
  /** The dialect that was given or detected; for a mixed folder, a list of them. */
  readonly dialect: string;
  /**
   * Free of `goto`, with waiting functions marked. A file with errors may still have a module, so that others can
   * import it; it is written only under `--project`. The paths of base modules start with `base/`.
   */
  readonly modules: readonly Module[];
  /** The same modules, doing the same, in the shape that a reader of TypeScript wants. Ports start from `modules`. */
  polished?(): readonly Module[];
  /** Files that the inputs included, other than those of a base. */
  readonly included?: readonly SourceFile[];
  /** The engine's names, for "did you mean". */
  vocabulary?(): Iterable<string>;
  /** The modules that `run` loads, in order; by default those of the inputs. */
  readonly startup?: readonly ModuleId[];
}

/** Text to IR, for one language. */
export type Frontend = (request: CompileRequest) => Compilation;

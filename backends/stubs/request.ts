import type { Diagnostics } from "../../src/source/diagnostics.js";
import type { Module } from "../../src/ir/declarations.js";
import type { SourceFile } from "../../src/source/source-file.js";

export interface StubsRequest {
  readonly dialect: string | undefined;
  /** The user's own sources, if they named any: scripts, and for some engines C++. */
  readonly sources: readonly SourceFile[];
  /** Runs the language's front end over the scripts among `sources`. */
  compile(): readonly Module[];
  readonly diagnostics: Diagnostics;
}

export interface StubsFile {
  /** Relative to the output folder, with its extension. */
  readonly path: string;
  readonly text: string;
}

/** Writes the typed declarations of one engine's API. The first file stands alone. */
export type StubsWriter = (request: StubsRequest) => StubsFile[];

import { relative, resolve, sep } from "node:path";
import type { SourceFile } from "../source/source-file.js";
import { DiskFolder } from "./disk.js";
import type { Sources } from "./inputs.js";
import { writeOutput } from "./output.js";
import { memoFor, type MemoOptions } from "./watch-memo.js";

export interface PlacingOptions extends MemoOptions {
  readonly outDir?: string | undefined;
  readonly force?: boolean | undefined;
}

/** Decides where outputs go, writes them, and remembers which input each came from. */
export class Placing {
  readonly outputs = new Map<SourceFile, string[]>();
  readonly #options: PlacingOptions;
  readonly #sources: Sources;
  readonly #roots: ReadonlyMap<SourceFile | undefined, string>;
  readonly #inputPaths: ReadonlySet<string>;

  constructor(options: PlacingOptions, sources: Sources) {
    this.#options = options;
    this.#sources = sources;
    this.#roots = new Map(
      sources.inputs.map(({ file, folder }) => [file, folder instanceof DiskFolder ? folder.root : "."]),
    );
    this.#inputPaths = new Set(sources.files.map(({ path }) => resolve(path)));
  }

  /** Under the output folder, or else under the folder of the first of the sources that is an input. Absolute. */
  locate(path: string, ...sources: (SourceFile | undefined)[]): string {
    const root = this.#options.outDir ?? sources.map((source) => this.#roots.get(source)).find(Boolean) ?? ".";
    return resolve(root, path).replaceAll(sep, "/");
  }

  /**
   * Reports an error in each input that wants a path which another wants too, and gives those claims.
   * Letter case does not tell two paths apart, since on many disks it does not.
   */
  contested<Claim extends { readonly path: string; readonly source: SourceFile | undefined }>(
    claims: readonly Claim[],
  ): Set<Claim> {
    const holders = new Map<string, Claim>();
    const losers = new Set<Claim>();
    for (const claim of claims) {
      const rival = holders.get(claim.path.toLowerCase());
      holders.set(claim.path.toLowerCase(), claim);
      for (const [loser, other] of rival
        ? ([
            [claim, rival],
            [rival, claim],
          ] as const)
        : []) {
        losers.add(loser);
        const message = `this file and ${other.source?.path ?? "a support module"} would both be written to ${shown(claim.path)}; rename one, or convert them to different folders`;
        if (loser.source) this.#sources.diagnostics.error("output-collision", loser.source.span(0), message);
      }
    }
    return losers;
  }

  /** A refusal is an error in `source`. `listing` says where the path goes among that file's outputs. */
  write(
    path: string,
    content: string | Uint8Array,
    source: SourceFile,
    listing: "first" | "last" | "none",
    lastLine?: string,
  ): boolean {
    const isInput = this.#inputPaths.has(resolve(path));
    const refusal = isInput
      ? `${shown(path)} is an input; name another folder with --out-dir`
      : writeOutput(shown(path), content, this.#options.force ?? false, lastLine, memoFor(this.#options));
    const known = this.outputs.get(source) ?? [];
    if (refusal) this.#sources.diagnostics.error("not-written", source.span(0), refusal);
    else if (listing !== "none")
      this.outputs.set(source, listing === "first" ? [shown(path), ...known] : [...known, shown(path)]);
    return !refusal;
  }
}

/** Relative to the working directory, if it is under that. */
export function shown(path: string): string {
  const near = relative(".", path);
  return near.startsWith("..") ? resolve(path) : near;
}

import { Diagnostics } from "../source/diagnostics.js";
import type { SourceFolder } from "../source/folder.js";
import { Memo } from "../source/memo.js";
import type { SourceFile } from "../source/source-file.js";
import { compile, type Program, type Request } from "./compile.js";

export interface IncrementalRequest extends Omit<Request, "diagnostics" | "memo"> {
  /** The codes of warnings and notes to drop. */
  readonly ignored?: Iterable<string> | undefined;
}

export interface Compiled {
  /** They hold until the next compilation, which may take them apart. */
  readonly programs: readonly Program[];
  readonly diagnostics: Diagnostics;
}

/** Compiles again and again, and does only the work that has changed. Each result is that of a clean run. */
export class IncrementalProgram {
  readonly #memo = new Memo();
  /** By path. */
  readonly #changed = new Map<string, SourceFile>();
  readonly #views = new WeakMap<SourceFolder, SourceFolder>();

  /** From now on this stands in for the file with its path, be that an input, a header or part of a base. */
  change(file: SourceFile): void {
    const known = this.#changed.get(file.path);
    if (known?.text !== file.text || JSON.stringify(known.form) !== JSON.stringify(file.form))
      this.#changed.set(file.path, file);
  }

  /** Goes back to the file that the request or its folders have. */
  revert(path: string): void {
    this.#changed.delete(path);
  }

  /** The file as compilations see it, and so as diagnostics name it. */
  current(file: SourceFile): SourceFile {
    return this.#changed.get(file.path) ?? file;
  }

  /** Anything in the request may differ from the last. Work is saved on each file that is still the same object. */
  async compile(request: IncrementalRequest): Promise<Compiled> {
    const current = this.asItStands(request);
    return { programs: await compile(current), diagnostics: current.diagnostics };
  }

  /** The request as a front end gets it: with the changed files, and the memo. */
  asItStands(request: IncrementalRequest): Request & { readonly memo: Memo } {
    const diagnostics = new Diagnostics(request.ignored);
    const inputs = request.inputs.map((input) => ({
      ...input,
      file: this.current(input.file),
      folder: this.#viewOf(input.folder),
    }));
    const bases = request.bases.map((folder) => this.#viewOf(folder));
    return { ...request, inputs, bases, diagnostics, memo: this.#memo };
  }

  #viewOf(folder: SourceFolder): SourceFolder {
    const view: SourceFolder = this.#views.get(folder) ?? {
      name: folder.name,
      list: () => folder.list(),
      read: (path) => {
        const file = folder.read(path);
        return file && this.current(file);
      },
      filesIn: (inner, extension) => folder.filesIn(inner, extension).map((file) => this.current(file)),
      parent: () => {
        const parent = folder.parent();
        return parent && this.#viewOf(parent);
      },
    };
    this.#views.set(folder, view);
    return view;
  }
}

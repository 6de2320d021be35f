import { isSilenced } from "./silence.js";
import type { SourceFile, Span } from "./source-file.js";

/** An error stops its file's output. A warning fails only `--strict`. A note fails nothing. */
export type Severity = "error" | "warning" | "note";

export interface Diagnostic {
  readonly severity: Severity;
  /** Stable, in kebab-case: programs may match on it. */
  readonly code: string;
  /** What is wrong in the language's own terms and, where we know, what to write instead. */
  readonly message: string;
  readonly span: Span;
}

export function isStackOverflow(failure: unknown): boolean {
  return failure instanceof RangeError && failure.message.includes("stack");
}

/** Collects diagnostics by file. The same one reported twice, as happens in a shared include, is kept once. */
export class Diagnostics {
  readonly #byFile = new Map<SourceFile, Map<string, Diagnostic>>();
  readonly #ignored: ReadonlySet<string>;

  /** Warnings and notes with an `ignored` code are dropped, as are those that a comment silences. */
  constructor(ignored: Iterable<string> = []) {
    this.#ignored = new Set(ignored);
  }

  error(code: string, span: Span, message: string): void {
    this.add({ severity: "error", code, span, message });
  }

  warning(code: string, span: Span, message: string): void {
    this.add({ severity: "warning", code, span, message });
  }

  note(code: string, span: Span, message: string): void {
    this.add({ severity: "note", code, span, message });
  }

  add(diagnostic: Diagnostic): void {
    const { span, code, message } = diagnostic;
    if (diagnostic.severity !== "error" && (this.#ignored.has(code) || isSilenced(diagnostic))) return;
    const known = this.#byFile.get(span.file) ?? new Map<string, Diagnostic>();
    this.#byFile.set(span.file, known.set(`${span.start} ${code} ${message}`, diagnostic));
  }

  /** Every file that has a diagnostic. */
  files(): SourceFile[] {
    return [...this.#byFile.keys()];
  }

  /** A file's diagnostics, from top to bottom. */
  in(file: SourceFile): Diagnostic[] {
    return [...(this.#byFile.get(file)?.values() ?? [])].sort((a, b) => a.span.start - b.span.start);
  }

  hasErrors(file: SourceFile): boolean {
    return this.in(file).some(({ severity }) => severity === "error");
  }

  /** Hears of each failure before `isolate` reports it, and may throw to end all the work. */
  escalate: (failure: unknown) => void = () => undefined;

  /** Runs the work on one file, so that its failure is an error in that file and the others go on. */
  isolate<T>(file: SourceFile, work: () => T): T | undefined {
    try {
      return work();
    } catch (failure) {
      this.escalate(failure);
      const reason = failure instanceof Error ? failure.message : String(failure);
      if (isStackOverflow(failure)) {
        this.error("too-deep", file.span(0), "this script is nested too deeply to read; split its longest construct");
      } else {
        this.error("internal-error", file.span(0), `xscript failed on this file, through its own fault: ${reason}`);
      }
      return undefined;
    }
  }
}

import type { Diagnostics } from "../../source/diagnostics.js";
import { Refusal } from "../../source/refusal.js";
import type { Span } from "../../source/source-file.js";

export function refuse(code: string, span: Span, message: string): never {
  throw new Refusal(code, span, message);
}

/** Reports what the game's compiler would, as strictly as the goal asks. */
export class Reporter {
  readonly diagnostics: Diagnostics;
  /** The goal is `check`, so likely mistakes are reported too. */
  readonly checks: boolean;
  /** Set while reading a file whose syntax errors would only cause others. */
  muted = false;
  readonly #lenient: boolean;

  constructor(diagnostics: Diagnostics, goal: "syntax" | "check" | "convert") {
    this.diagnostics = diagnostics;
    this.checks = goal === "check";
    this.#lenient = goal === "convert";
  }

  error(code: string, span: Span, message: string): void {
    if (!this.muted) this.diagnostics.error(code, span, message);
  }

  warning(code: string, span: Span, message: string): void {
    if (!this.muted) this.diagnostics.warning(code, span, message);
  }

  /** Something that the game refuses although its meaning is plain. It does not stop a conversion. */
  strict(code: string, span: Span, message: string): void {
    if (this.#lenient) this.warning(code, span, message);
    else this.error(code, span, message);
  }

  /** A likely mistake in a script that the game accepts. */
  lint(code: string, span: Span, message: string): void {
    if (this.checks) this.warning(code, span, message);
  }

  /** Gives undefined if the work is refused. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      this.error(failure.code, failure.span, failure.message);
      return undefined;
    }
  }
}

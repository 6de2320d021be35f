import type { Span } from "./source-file.js";

/** An error that ends the work on one statement, definition or directive. It is reported, and the rest goes on. */
export class Refusal extends Error {
  readonly code: string;
  readonly span: Span;

  constructor(code: string, span: Span, message: string) {
    super(message);
    this.code = code;
    this.span = span;
  }
}

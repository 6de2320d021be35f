import type { Span } from "../../src/source/source-file.js";

export interface MappedOutput {
  readonly text: string;
  /** For each line of `text`, from 0, the source of the statement or function that starts on it. */
  readonly origins: readonly (Span | undefined)[];
}

const NO_PARTS: readonly string[] = [];

export function unmarked(code: string): string {
  return code.replace(/\0\d+\0/g, "");
}

/** Lets lines carry their origin while they are still being nested and moved. No backend writes a NUL of a script's. */
export class OriginMarks {
  readonly #spans: Span[] = [];

  /** Goes before a line of code. */
  mark(span: Span): string {
    return `\0${this.#spans.push(span) - 1}\0`;
  }

  resolve(marked: readonly string[]): MappedOutput {
    const origins: (Span | undefined)[] = [];
    const lines = marked
      .join("\n")
      .split("\n")
      .map((line) => {
        const parts = line.includes("\0") ? line.split("\0") : NO_PARTS;
        origins.push(parts[1] === undefined ? undefined : this.#spans[Number(parts[1])]);
        return parts.length > 0 ? parts.reduce((kept, part, index) => (index % 2 === 0 ? kept + part : kept)) : line;
      });
    return { text: `${lines.join("\n")}\n`, origins };
  }
}

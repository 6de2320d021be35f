export interface Position {
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 code units. */
  readonly column: number;
}

/** A stretch of what an author wrote, by offsets into `file.text`. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** An encoding that the user has named. */
export interface CodePage {
  readonly name: string;
  decode(bytes: Uint8Array): string;
  /** A character that it lacks becomes `?`. */
  encode(text: string): Uint8Array;
}

/** How a file was stored. */
export interface Form {
  readonly encoding: string;
  /** That of the game's own files, if the user has named it. */
  readonly codePage: CodePage | undefined;
  /** It starts with a byte-order mark. */
  readonly hasMark: boolean;
  readonly endsLinesWithCr: boolean;
}

export class SourceFile {
  /** The path as the user would type it. */
  readonly path: string;
  /** Lines always end in `\n`, whatever the file held. */
  readonly text: string;
  readonly form: Form;
  #lineStarts: number[] | undefined;

  constructor(path: string, text: string, encoding = "utf-8", codePage?: CodePage) {
    // DOS editors end a file with Ctrl-Z, and packers pad it with NULs.
    let end = text.length;
    for (let at = end - 1; at >= 0 && "\0\x1a\r\n".includes(text.charAt(at)); at--)
      if (text.charAt(at) < "\n" || text.charAt(at) > "\r") end = at;
    const hasMark = text.startsWith("\uFEFF");
    this.path = path;
    this.text = text.slice(Number(hasMark), end).replace(/\r\n?/g, "\n");
    this.form = { encoding, codePage, hasMark, endsLinesWithCr: text.includes("\r") && !text.includes("\n") };
  }

  span(start: number, end: number = start): Span {
    return { file: this, start, end };
  }

  position(offset: number): Position {
    const starts = this.#starts();
    const index = lastIndexAtMost(starts, offset);
    return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
  }

  /** Of a position. One beyond its line, or beyond the file, is at that end. */
  offsetOf({ line, column }: Position): number {
    return (this.#starts()[line - 1] ?? this.text.length) + Math.min(column - 1, this.lineText(line).length);
  }

  lineText(line: number): string {
    const starts = this.#starts();
    const next = starts[line];
    return this.text.slice(starts[line - 1] ?? this.text.length, next === undefined ? undefined : next - 1);
  }

  #starts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) starts.push(at + 1);
    return (this.#lineStarts = starts);
  }
}

export function lineOf(span: Span): number {
  return span.file.position(span.start).line;
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

/** The index of the last of the `sorted` numbers that does not exceed `limit`; 0 if there is none. */
export function lastIndexAtMost(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((sorted[middle] ?? Infinity) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

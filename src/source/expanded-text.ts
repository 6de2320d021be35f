import { lastIndexAtMost, type Span } from "./source-file.js";

/** Text for a parser, which can tell where each part was written. A `SourceFile` is the simplest kind. */
export interface MappedText {
  readonly text: string;
  span(start: number, end?: number): Span;
}

interface Piece {
  readonly origin: Span;
  readonly verbatim: boolean;
}

/** What a preprocessor builds: pieces of files and of macro expansions, each remembering its origin. */
export class ExpandedText implements MappedText {
  text = "";
  readonly #starts: number[] = [];
  readonly #pieces: Piece[] = [];

  /** Appends source text as it stands. */
  copy(origin: Span): void {
    this.#append(origin.file.text.slice(origin.start, origin.end), { origin, verbatim: true });
  }

  /** Appends made-up text, all of which is blamed on `origin` (the use of a macro, say). */
  insert(text: string, origin: Span): void {
    this.#append(text, { origin, verbatim: false });
  }

  span(start: number, end: number = start): Span {
    const first = this.#originOf(start, start, "start");
    const last = this.#originOf(Math.max(start, end - 1), end, "end");
    return first.file.span(first.start, last.file === first.file ? Math.max(first.start, last.start) : first.start);
  }

  /** Two expansions with the same ingredients have the same text, from the same places. */
  ingredients(): unknown[] {
    const origins = this.#pieces.flatMap(({ origin: { file, start, end }, verbatim }) => [file, start, end, verbatim]);
    return [this.text, ...this.#starts, ...origins];
  }

  #originOf(inside: number, offset: number, edge: "start" | "end"): Span {
    const index = lastIndexAtMost(this.#starts, inside);
    const piece = this.#pieces[index];
    if (!piece) throw new Error("an empty expansion has no positions");
    const { origin } = piece;
    return origin.file.span(piece.verbatim ? origin.start + offset - (this.#starts[index] ?? 0) : origin[edge]);
  }

  #append(text: string, piece: Piece): void {
    if (text === "" && this.#pieces.length > 0) return;
    this.#starts.push(this.text.length);
    this.#pieces.push(piece);
    this.text += text;
  }
}

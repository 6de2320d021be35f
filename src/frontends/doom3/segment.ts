import { ExpandedText } from "../../source/expanded-text.js";
import type { Span } from "../../source/source-file.js";
import type { Script } from "./game-folder.js";
import { isToken, type Macro, type Piece } from "./macros.js";

/** A `#define` that may be a constant, and the place where it stood. */
export interface Define {
  readonly offset: number;
  readonly macro: Macro;
  readonly value: Segment;
}

/** Preprocessed text that parses by itself: a file, or the stretch of one between two includes. */
export class Segment {
  readonly script: Script;
  readonly source = new ExpandedText();
  readonly defines: Define[] = [];
  /** It ends at an `#include`, to which its last comments belong. */
  endsAtInclude = false;
  /** By `start end`, the outermost macro that gave exactly that text. */
  readonly #uses = new Map<string, Macro>();

  constructor(script: Script, start: Span) {
    this.script = script;
    this.source.copy(start);
  }

  macroAt(start: number, end: number): Macro | undefined {
    return this.#uses.size > 0 ? this.#uses.get(`${start} ${end}`) : undefined;
  }

  /** Appends what a macro gave, with blanks that keep its tokens apart. */
  append(pieces: readonly Piece[], use: Span): void {
    const { source } = this;
    const open: [Macro, number][] = [];
    source.insert(" ", use.file.span(use.start));
    for (const piece of pieces) {
      if (isToken(piece)) {
        source.insert(piece.text, piece.span);
        source.insert(" ", piece.span);
      } else if (piece.opens) {
        open.push([piece.macro, source.text.length]);
      } else {
        const [macro, start] = open.pop() ?? [];
        if (macro === piece.macro) this.#uses.set(`${start} ${source.text.length - 1}`, macro);
      }
    }
  }
}

import type { Triple } from "../../engines/units.js";
import { LIMITS } from "../../source/limits.js";
import { Refusal } from "../../source/refusal.js";
import type { SourceFile, Span } from "../../source/source-file.js";
import { tripleOf } from "../geometry.js";

/** One line of a `.jkl`, with those that it continues on. The engine reads it in lower case. */
export interface Line {
  readonly words: readonly string[];
  readonly span: Span;
}

export interface Section {
  readonly name: string;
  readonly span: Span;
  /** Up to its `end`. */
  readonly lines: Line[];
}

const LINE = /^(?:[^\r\n#]*\\\r?\n)*[^\r\n]+/gm;
/** A level has several lines of vertices and normals for each of its entities. */
const MOST_LINES = 10 * LIMITS.levelEntities;

export function refuse({ span }: { readonly span: Span }, message: string): never {
  throw new Refusal("level", span, message);
}

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[^\s,]+/g) ?? [];
}

export function sectionsOf(file: SourceFile): Section[] {
  const sections: Section[] = [];
  let [isOpen, count] = [false, 0];
  for (const { 0: text, index } of file.text.matchAll(LINE)) {
    const words = wordsOf(text.replace(/^;.*|#.*|\\\r?\n/g, " ").replace(/^\s*section:/i, "$& "));
    if (words.length === 0) continue;
    const span = file.span(index, index + text.length);
    if (++count > MOST_LINES) refuse({ span }, `a level may have ${MOST_LINES} lines`);
    if (words[0] === "section:") sections.push({ name: words[1] ?? "", span, lines: [] });
    else if (isOpen && words[0] !== "end") sections.at(-1)?.lines.push({ words, span });
    isOpen = words[0] === "section:" || (isOpen && words[0] !== "end");
  }
  if (sections.length === 0) refuse({ span: file.span(0) }, "this is no Jedi Knight level: it has no `SECTION:` line");
  return sections;
}

/** The lines of a section, less those that count them, such as `World things 640`. */
export function rowsOf(section: Section | undefined): Line[] {
  return section?.lines.filter(({ words }) => words[0] !== "world") ?? [];
}

export function numberAt(line: Line, column: number, what: string): number {
  const word = line.words[column];
  const number = Number(word?.replace(/:$/, ""));
  if (word === undefined) refuse(line, `this line ends before ${what}`);
  return Number.isFinite(number) ? number : refuse(line, `expected ${what}, and found \`${word.slice(0, 40)}\``);
}

export function tripleAt(line: Line, column: number, what: string): Triple {
  return tripleOf([0, 1, 2].map((offset) => numberAt(line, column + offset, what)));
}

/** What a line refers to by its number. */
export function itemAt<Item>(items: readonly Item[], line: Line, column: number, what: string): Item {
  const number = numberAt(line, column, `the number of a ${what}`);
  return items[number] ?? refuse(line, `there is no ${what} ${number}; the level has ${items.length}`);
}

/** The numbers of `(1/2/3)` or `(1/2/3:0/90/0)`. */
export function numbersIn(word: string): number[] {
  return word.match(/[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/gi)?.map(Number) ?? [];
}

export function vectorText({ x, y, z }: Triple): string {
  return `(${x}/${y}/${z})`;
}

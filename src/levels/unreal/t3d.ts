import { Refusal } from "../../source/refusal.js";
import type { SourceFile, Span } from "../../source/source-file.js";

/** A `Begin Kind ...` and `End Kind`, with what stands between them. */
export interface Block {
  /** In lower case. */
  readonly kind: string;
  /** The `Key=value` words of its first line, by key in lower case. */
  readonly heading: ReadonlyMap<string, string>;
  readonly lines: Line[];
  readonly blocks: Block[];
  readonly span: Span;
}

export interface Line {
  readonly text: string;
  readonly start: number;
}

const MOST_CHARACTERS = 256 * 2 ** 20;
const MOST_BLOCKS = 2_000_000;
const DEEPEST = 32;

/** The blocks at the top of a file. */
export function readBlocks(file: SourceFile): Block[] {
  if (file.text.length > MOST_CHARACTERS)
    throw new Refusal("level", file.span(0), `a level may have ${MOST_CHARACTERS} characters at most`);
  const top: Block[] = [];
  const open: Block[] = [];
  let count = 0;
  for (const { 0: whole, index: start } of file.text.matchAll(/[^\s\uFEFF][^\r\n]*/g)) {
    const text = whole.trimEnd();
    const [, word, name = ""] = /^(begin|end)\s+(\w+)/i.exec(text) ?? [];
    const inner = open.at(-1);
    if (!word) {
      inner?.lines.push({ text, start });
      continue;
    }
    const [kind, span] = [name.toLowerCase(), file.span(start, start + text.length)];
    if (word.toLowerCase() === "end") {
      if (!inner) throw new Refusal("level", span, `there is no \`Begin ${name}\` for this`);
      if (open.pop()?.kind !== kind) throw unclosed(inner);
      continue;
    }
    if (inner?.kind === kind && kind !== "object") throw unclosed(inner);
    if (open.length === DEEPEST) throw new Refusal("level", span, `blocks may be nested ${DEEPEST} deep at most`);
    if (++count > MOST_BLOCKS) throw new Refusal("level", span, `a level may have ${MOST_BLOCKS} blocks at most`);
    const words = [...text.matchAll(/\s(\w+)=(?:"([^"]*)"|(\S+))/g)];
    const heading = new Map(words.map(([, key = "", quoted, bare = ""]) => [key.toLowerCase(), quoted ?? bare]));
    const block = { kind, heading, lines: [], blocks: [], span };
    (inner?.blocks ?? top).push(block);
    open.push(block);
  }
  const last = open.at(-1);
  if (last) throw unclosed(last);
  return top;
}

function unclosed({ kind, span }: Block): Refusal {
  return new Refusal("level", span, `this ${kind} has no \`End\`; the file may be cut short`);
}

/** Those of one kind at any depth, in the file's order. */
export function blocksOf(blocks: readonly Block[], kind: string): Block[] {
  return blocks.flatMap((block) => (block.kind === kind ? [block] : blocksOf(block.blocks, kind)));
}

/** Its `Key=value` lines. A key is in lower case, and an element's is as in `keypos(1)`. */
export function propertiesOf({ lines }: Block): Map<string, string> {
  const properties = new Map<string, string>();
  for (const { text } of lines) {
    const [, name, index, value = ""] = /^(\w+)\s*(?:[([]\s*(\d+)\s*[)\]]\s*)?=\s*(.*)$/.exec(text) ?? [];
    if (name) properties.set(name.toLowerCase() + (index === undefined ? "" : `(${Number(index)})`), value);
  }
  return properties;
}

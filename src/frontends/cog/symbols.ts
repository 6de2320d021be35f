import { isAssetKind, isHandleKind, MESSAGES, type Game, type HandleKind } from "../../engines/cog/games.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { Span } from "../../source/source-file.js";
import { textOfNode, type ParsedCog } from "./syntax.js";
import { didYouMean } from "../../source/suggest.js";

export type SlotType = "int" | "flex" | "vector" | "message" | HandleKind | "undeclared" | "label" | "string";

/** An entry of a script's symbol table. `a[i]` counts in these. */
export interface Slot {
  readonly index: number;
  readonly name: string;
  readonly type: SlotType;
  readonly span: Span;
  /** The end of the words that the engine reads on its line. */
  readonly lineEnd: number;
  /** Its first value: a number, or the name of an asset. */
  readonly initial: number | string;
  /** The default as it was written. */
  readonly written: string | undefined;
  readonly options: ReadonlyMap<string, string>;
}

export class SymbolTable {
  readonly slots: Slot[] = [];
  readonly #byName = new Map<string, Slot>();

  /** Of two symbols with one name, the name means the first. */
  find(name: string): Slot | undefined {
    return this.#byName.get(name.toLowerCase());
  }

  add(name: string, type: SlotType, span: Span, details: Partial<Slot> = {}): Slot {
    const defaults = { initial: 0, written: undefined, options: new Map<string, string>(), lineEnd: span.end };
    const slot: Slot = { ...defaults, ...details, index: this.slots.length, name, type, span };
    this.slots.push(slot);
    if (!this.find(name)) this.#byName.set(name.toLowerCase(), slot);
    return slot;
  }
}

export function isDeclared({ type }: Slot): boolean {
  return type !== "undeclared" && type !== "label" && type !== "string";
}

export function isFromLevel(slot: Slot): boolean {
  return isDeclared(slot) && slot.type !== "message" && !slot.options.has("local");
}

function split(word: string): [key: string, value: string | undefined] {
  const at = word.indexOf("=");
  return at < 0 ? [word, undefined] : [word.slice(0, at), word.slice(at + 1)];
}

export function readSymbols({ file, symbolLines }: ParsedCog, game: Game, diagnostics: Diagnostics): SymbolTable {
  const table = new SymbolTable();
  for (const words of symbolLines) {
    const [typeWord = "", declaration, ...rest] = words.map((word) => textOfNode(file, word));
    const [first, second] = words;
    const keyword = typeWord.toLowerCase();
    const type = keyword === "float" ? "flex" : keyword;
    if (!first || keyword.startsWith("//")) continue;
    if (type !== "int" && type !== "flex" && type !== "vector" && type !== "message" && !isHandleKind(type)) {
      diagnostics.warning(
        "ignored-symbol",
        file.span(first.start, first.end),
        `\`${typeWord}\` is no COG type, so the game skips this line`,
      );
      continue;
    }
    if (!second || declaration === undefined) continue;

    const [name, written] = split(declaration);
    const span = file.span(second.start, second.start + name.length);
    const options = new Map(rest.map(split).map(([key, value]) => [key.toLowerCase(), value ?? ""]));
    const remark = words.findIndex((word) => file.text.startsWith("//", word.start));
    const lineEnd = words.at(remark < 0 ? -1 : remark - 1)?.end ?? span.end;
    const initial =
      type === "message" ? MESSAGES[game].get((written ?? name).toLowerCase()) : initialValue(type, written);
    if (initial === undefined)
      diagnostics.warning(
        "unknown-message",
        span,
        `there is no message \`${name}\`, so the game skips this line${didYouMean(name, MESSAGES[game].keys())}`,
      );
    else table.add(name, type, span, { initial, written, options, lineEnd });
  }
  return table;
}

/** Read as C's `atoi` and `atof` do. */
function initialValue(type: SlotType, written: string | undefined): number | string {
  if (!written || type === "vector") return 0;
  if (isAssetKind(type)) return written;
  return type === "flex" ? Number.parseFloat(written.replace(/^[-+]?inf/i, "")) || 0 : Number.parseInt(written, 10) | 0;
}

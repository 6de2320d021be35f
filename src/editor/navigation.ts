import type { Definition, Mention } from "../frontends/insight.js";
import { baseName, withoutExtension } from "../source/paths.js";
import type { SourceFile, Span } from "../source/source-file.js";
import type { EditedMod } from "./edited-mod.js";
import { wordsOf } from "./lexicon.js";
import { wordAt } from "./scanning.js";
import { meaningsOf } from "./typing.js";

export interface OutlineEntry {
  readonly definition: Definition;
  readonly span: Span;
  /** Holds `span`. */
  readonly extent: Span;
  readonly children: OutlineEntry[];
}

const MOST_SYMBOLS = 500;

/** The name that an offset touches. */
export function mentionAt(mod: EditedMod, file: SourceFile, offset: number): Mention | undefined {
  const found = mod.mentionsIn(file).findLast(({ span }) => span.start <= offset && offset <= span.end);
  if (found) return found;
  const span = wordAt(file, offset);
  const [definition] = meaningsOf(mod, span);
  return definition && { span, definition };
}

/** MOHAA's `end` and `thread` are commands, and still look like keywords. */
export function colouredNames(mod: EditedMod, file: SourceFile): Mention[] {
  const keywords = new Set(wordsOf(`${mod.lexicon.control} ${mod.lexicon.keywords}`));
  return mod.mentionsIn(file).filter(({ definition: { name, kind } }) => kind !== "method" || !keywords.has(name));
}

/** Matches a text that has one of the names, also as a part of `v_x` or `__D__Delegate`. */
export function patternFor({ lexicon }: EditedMod, ...names: string[]): RegExp {
  const choices = names.map((name) => name.replace(/\W/g, "\\$&")).join("|");
  return new RegExp(`(?<![a-zA-Z\\d])(?:${choices})(?![a-zA-Z\\d])`, lexicon.ignoresCase ? "i" : "");
}

/** The files of the mod and its bases that could name it. */
export function filesToSearch(mod: EditedMod, { within }: Definition, pattern: RegExp): SourceFile[] {
  return within ? [within.file] : [...mod.ownFiles(), ...mod.baseFiles()].filter(({ text }) => pattern.test(text));
}

/** Its declarations too, and those of the functions that override it. */
export function references(mod: EditedMod, definition: Definition): Mention[] {
  const { kind, name, key } = definition;
  const pattern = patternFor(mod, kind === "file" ? withoutExtension(baseName(name)) : name);
  const mentions = mod.mentions(filesToSearch(mod, definition, pattern), (code) => pattern.test(code));
  return mentions.filter((mention) => mention.definition.key === key);
}

/** A variable that only a base assigns has no place of its own. */
export function declarationsOf(mod: EditedMod, definition: Definition): Span[] {
  if (definition.span) return [definition.span];
  const mentions = definition.isTraceable ? references(mod, definition) : [];
  return mentions.filter(({ declares }) => declares).map(({ span }) => span);
}

export function outline(mod: EditedMod, file: SourceFile): OutlineEntry[] {
  const entries = mod.mentionsIn(file).flatMap(({ definition, span, extent }): OutlineEntry[] => {
    if (extent?.file !== file) return [];
    const whole = file.span(Math.min(span.start, extent.start), Math.max(span.end, extent.end));
    return [{ definition, span, extent: whole, children: [] }];
  });
  const [top, open]: [OutlineEntry[], OutlineEntry[]] = [[], []];
  for (const entry of entries.sort((a, b) => a.extent.start - b.extent.start || b.extent.end - a.extent.end)) {
    while ((open.at(-1)?.extent.end ?? Infinity) < entry.extent.end) open.pop();
    (open.at(-1)?.children ?? top).push(entry);
    open.push(entry);
  }
  return top;
}

/** The declarations whose names have the letters of the query in order, those that have it whole first. */
export function findSymbols(mod: EditedMod, query: string): Mention[] {
  const wanted = query.toLowerCase();
  const rank = ({ definition }: Mention): number => {
    const name = definition.name.toLowerCase();
    if (name.includes(wanted)) return name.startsWith(wanted) ? Number(name !== wanted) : 2;
    let at = -1;
    return [...wanted].every((letter) => (at = name.indexOf(letter, at + 1)) >= 0) ? 3 : Infinity;
  };
  return mod
    .declarations()
    .map((mention) => ({ mention, rank: rank(mention) }))
    .filter((found) => found.rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_SYMBOLS)
    .map(({ mention }) => mention);
}

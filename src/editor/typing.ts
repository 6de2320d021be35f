// What helps while one types: completion, signatures and hover.
import type { Definition, OpenCall } from "../frontends/insight.js";
import { textOf, type SourceFile, type Span } from "../source/source-file.js";
import type { EditedMod } from "./edited-mod.js";
import { commentOn, cursorAt, openBracket, wordAt } from "./scanning.js";

export interface Completion {
  /** The part of the word that has been typed. */
  readonly span: Span;
  /** The nearest first. */
  readonly choices: readonly Definition[];
}

export interface Description {
  readonly signature: string;
  readonly owner: string | undefined;
  /** Plain text: what the engine's documentation says, and the author's comment. */
  readonly paragraphs: readonly string[];
}

function candidatesAt(mod: EditedMod, { file, start }: Span): Definition[] {
  const cursor = cursorAt(file, start, mod.lexicon);
  return cursor ? mod.insight.candidates(mod.request([file]), cursor) : [];
}

export function complete(mod: EditedMod, file: SourceFile, offset: number): Completion {
  const span = file.span(wordAt(file, offset).start, offset);
  const distinct = new Map<string, Definition>();
  for (const choice of /^\d/.test(textOf(span)) ? [] : candidatesAt(mod, span)) {
    const key = mod.lexicon.ignoresCase ? choice.name.toLowerCase() : choice.name;
    if (key !== "" && !distinct.has(key)) distinct.set(key, choice);
  }
  return { span, choices: [...distinct.values()] };
}

/** What a word may mean by its place alone, for a line that is too unfinished to have mentions. */
export function meaningsOf(mod: EditedMod, word: Span): Definition[] {
  const fold = (name: string): string => (mod.lexicon.ignoresCase ? name.toLowerCase() : name);
  const wanted = fold(textOf(word));
  if (!/^[A-Za-z_]/.test(wanted)) return [];
  return candidatesAt(mod, word).filter(({ name, kind }) => kind !== "keyword" && fold(name) === wanted);
}

/** The innermost call that is open at an offset. */
export function openCallAt(mod: EditedMod, file: SourceFile, offset: number): OpenCall | undefined {
  const cursor = cursorAt(file, offset, mod.lexicon);
  if (!cursor) return undefined;
  if (mod.insight.openCall) return mod.insight.openCall(mod.request([file]), cursor);
  const { before, quote } = cursor;
  const from = offset - before.length;
  let code = quote ? before.slice(0, before.lastIndexOf(quote)) : before;
  for (let at; (at = openBracket(code)) >= 0; code = code.slice(0, at)) {
    const callee = wordAt(file, from + code.slice(0, at).trimEnd().length);
    const meanings = code.charAt(at) === "(" ? meaningsOf(mod, callee) : [];
    const definition = meanings.find(({ parameters }) => parameters);
    if (definition) return { definition, argument: commasIn(code.slice(at + 1)) };
  }
  return undefined;
}

function commasIn(list: string): number {
  let [commas, depth] = [0, 0];
  for (const mark of list) {
    if ("([".includes(mark)) depth++;
    else if (")]".includes(mark)) depth--;
    else if (mark === "," && depth === 0) commas++;
  }
  return commas;
}

export function describe(mod: EditedMod, { signature, owner, sentence, span, kind }: Definition): Description {
  const comment = span && kind !== "file" && kind !== "parameter" ? commentOn(span, mod.lexicon) : undefined;
  return { signature, owner, paragraphs: [sentence ?? [], comment ?? []].flat() };
}

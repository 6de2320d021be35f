import type { Definition, Mention, TextEdit } from "../frontends/insight.js";
import type { Diagnostic, Diagnostics } from "../source/diagnostics.js";
import { baseName } from "../source/paths.js";
import { lineOf, SourceFile, type Span } from "../source/source-file.js";
import type { EditedMod } from "./edited-mod.js";
import { wordsOf } from "./lexicon.js";
import { filesToSearch, patternFor } from "./navigation.js";
import { asideAt } from "./scanning.js";

/** Its message says why, in a sentence for the user. */
export class UnsafeRename extends Error {}

function refuse(name: string, reason: string): never {
  throw new UnsafeRename(`\`${name}\` cannot be renamed: it ${reason}.`);
}

function place(span: Span): string {
  return `${baseName(span.file.path)}, line ${lineOf(span)}`;
}

/** The name at an offset, if nothing about the name itself forbids renaming it. */
export function renamable(mod: EditedMod, file: SourceFile, offset: number): Mention {
  const mention = mod.mentionsIn(file).findLast(({ span }) => span.start <= offset && offset <= span.end);
  if (!mention) throw new UnsafeRename("There is no name here whose declaration is known.");
  const { name, fixed, span, within } = mention.definition;
  if (fixed) refuse(name, fixed);
  const home = span ?? within;
  if (!home || !mod.ownFiles().includes(home.file)) refuse(name, "is not declared in the mod");
  if (!within && mod.contents.inputs.some(({ lone }) => lone))
    refuse(name, "may be used in other files; open the mod's folder, or give it an xscript.json");
  return mention;
}

/** Throws `UnsafeRename` unless all of its uses are known, and mean the same afterwards. */
export async function rename(mod: EditedMod, file: SourceFile, offset: number, newName: string): Promise<TextEdit[]> {
  const { definition } = renamable(mod, file, offset);
  const { name, key } = definition;
  const { control, keywords, types, constants } = mod.lexicon;
  const pattern = patternFor(mod, name, newName);
  const isReserved = wordsOf(`${control} ${keywords} ${types} ${constants}`).some(
    (word) => word.length === newName.length && patternFor(mod, newName).test(word),
  );
  if (!/^[A-Za-z_]\w*$/.test(newName) || isReserved) throw new UnsafeRename(`\`${newName}\` cannot be a name.`);

  const files = filesToSearch(mod, definition, pattern);
  const mentionsIn = (texts: readonly SourceFile[]): Mention[] => mod.mentions(texts, (code) => pattern.test(code));
  const before = mentionsIn(files);
  const uses = before.filter((mention) => mention.definition.key === key);
  const own = new Set(mod.ownFiles());
  const outside = uses.find(({ span }) => !own.has(span.file));
  if (outside) refuse(name, `is also named outside the mod, in ${place(outside.span)}`);
  if (definition.isExposed && (uses.every(({ declares }) => declares) || !uses.some(({ declares }) => declares)))
    refuse(name, "is not both declared and used in the scripts, so the game or a map may know it by name");
  const faults = faultsIn(await mod.check(), own);
  const named = files.filter((one) => own.has(one) && patternFor(mod, name).test(one.text));
  const broken = faults.find(({ code, span }) => code === "syntax" && named.includes(span.file));
  if (broken) refuse(name, `stands in a file with a syntax error, in ${place(broken.span)}`);
  const doubtful = named.flatMap((one) => doubtfulUses(mod, one, definition, before))[0];
  if (doubtful) refuse(name, `may also be meant in ${place(doubtful)}, where xscript cannot tell`);

  const edits = uses.map(({ span }) => ({ span, text: newName }));
  const edited = files.map((one) => withEdits(one, edits));
  try {
    const after = mentionsIn(edited.map((one, index) => (one === files[index] ? one : mod.change(one))));
    const moved = firstChangedMeaning(before, after);
    if (moved) refuse(name, `would clash with another \`${newName}\`, or change meaning, in ${place(moved)}`);
    const added = faultsIn(await mod.check(), mod.ownFiles()).find(
      ({ code, span }) => !faults.some((old) => old.code === code && place(old.span) === place(span)),
    );
    if (added) refuse(name, `would cause a fault in ${place(added.span)} (${added.message})`);
  } finally {
    for (const one of files.filter((original, index) => original !== edited[index])) mod.change(one);
  }
  return edits;
}

function faultsIn(diagnostics: Diagnostics, files: Iterable<SourceFile>): Diagnostic[] {
  return [...files].flatMap((file) => diagnostics.in(file).filter(({ severity }) => severity !== "note"));
}

/** Where the same word stands with no meaning, with several, or as a string that could be looked up. */
function doubtfulUses(mod: EditedMod, file: SourceFile, definition: Definition, mentions: readonly Mention[]): Span[] {
  const { name, key, within, isTraceable } = definition;
  if (isTraceable) return [];
  const here = mentions.filter(({ span }) => span.file === file);
  const words = file.text.matchAll(
    new RegExp(`\\b${name.replace(/\W/g, "\\$&")}\\b`, mod.lexicon.ignoresCase ? "gi" : "g"),
  );
  return [...words]
    .map(({ index }) => file.span(index, index + name.length))
    .filter(({ start, end }) => {
      if (within && (start < within.start || end > within.end)) return false;
      const keys = here.filter(({ span }) => span.start <= start && end <= span.end).map((one) => one.definition.key);
      if (keys.length > 0) return keys.includes(key) && keys.some((other) => other !== key);
      const aside = asideAt(file, start, mod.lexicon);
      if (!aside) return !within || file.text.charAt(start - 1) !== ".";
      return aside.kind === "string" && !within && /["'.:]/.test(file.text.charAt(start - 1)) && end === aside.end - 1;
    });
}

function withEdits(file: SourceFile, edits: readonly TextEdit[]): SourceFile {
  const own = edits.filter(({ span }) => span.file === file);
  if (own.length === 0) return file;
  const text = own.reduceRight(
    (all, edit) => all.slice(0, edit.span.start) + edit.text + all.slice(edit.span.end),
    file.text,
  );
  return new SourceFile(file.path, text, file.form.encoding, file.form.codePage);
}

/** Keys hold offsets, so two readings agree if the same mentions go together, and are of the same sort. */
function firstChangedMeaning(before: readonly Mention[], after: readonly Mention[]): Span | undefined {
  const shapes = (mentions: readonly Mention[]): string[] => {
    const firsts = new Map<string, number>();
    return mentions.map(({ definition: { key, kind, fixed, span } }, index) => {
      if (!firsts.has(key)) firsts.set(key, index);
      return `${firsts.get(key)} ${kind} ${fixed} ${span?.file.path}`;
    });
  };
  const [old, fresh] = [shapes(before), shapes(after)];
  const index = old.findIndex((shape, at) => shape !== fresh[at]);
  return (index < 0 ? after[old.length] : before[index])?.span;
}

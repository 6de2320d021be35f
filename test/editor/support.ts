import { EditedMod, languageOfSource } from "../../src/editor/edited-mod.js";
import { declarationsOf, mentionAt, references } from "../../src/editor/navigation.js";
import { rename } from "../../src/editor/rename.js";
import { complete, describe, openCallAt } from "../../src/editor/typing.js";
import { textRequest } from "../../src/pipeline/text-request.js";
import { lineOf, type Span } from "../../src/source/source-file.js";
import { CURSOR } from "./client.js";

type Files = Record<string, string>;

const placeOf = (span: Span) => `${span.file.path}:${lineOf(span)}`;

/** Asks about the cursor, which one of the files has. */
export async function at(marked: Files, options: { bases?: Files[]; dialect?: string } = {}) {
  const [path, text] = Object.entries(marked).find(([, one]) => one.includes(CURSOR))!;
  const mod = await EditedMod.open(languageOfSource(path)!);
  const request = textRequest({ ...marked, [path]: text.replace(CURSOR, "") }, options, "check");
  mod.contents = { ...request, inputs: request.inputs.map((input) => ({ ...input, lone: false })) };
  const [file, offset] = [request.inputs[0]!.folder.read(path)!, text.indexOf(CURSOR)];
  const meaning = () => mentionAt(mod, file, offset)!.definition;
  return {
    mod,
    file,
    choices: () => complete(mod, file, offset).choices.map(({ name }) => name),
    hover: () => describe(mod, meaning()),
    call() {
      const call = openCallAt(mod, file, offset);
      return call && `${call.definition.name}: ${call.definition.parameters![call.argument]}`;
    },
    definition: () => declarationsOf(mod, meaning()).map(placeOf).join(" "),
    references: () =>
      references(mod, meaning())
        .map(({ span }) => placeOf(span))
        .join(" "),
    /** Where it is renamed, or why it is not. */
    rename: (name: string) =>
      rename(mod, file, offset, name).then(
        (edits) => edits.map(({ span }) => placeOf(span)).join(" "),
        (refusal) => refusal.message,
      ),
  };
}

/** Puts the cursor into a file, before the first `word` that follows `after`. */
export function pointing(files: Files, path: string, word: string, after = "") {
  const text = files[path]!;
  const offset = text.indexOf(word, text.indexOf(after) + after.length);
  if (offset < 0 || !text.includes(after)) throw new Error(`${path} has no ${word} after ${after}`);
  return { ...files, [path]: text.slice(0, offset) + CURSOR + text.slice(offset) };
}

/** Checks a list of choices against words, of which those after `!` must be absent. */
export function mismatches(choices: string[], expected: string) {
  if (expected === "") return choices;
  return expected.split(" ").filter((word) => choices.includes(word.replace("!", "")) === word.startsWith("!"));
}

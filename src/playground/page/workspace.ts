import type { Language } from "../../ir/declarations.js";
import { LANGUAGE_NAMES, LANGUAGES, languageOf } from "../../pipeline/languages.js";
import { decode } from "../../source/decode.js";
import { LIMITS, megabytes } from "../../source/limits.js";
import { extensionOf, withoutExtension } from "../../source/paths.js";
import { SourceFile } from "../../source/source-file.js";
import type { Workspace } from "../protocol.js";

const CLASS_HEADER = /^[ \t]*(?:class|interface)\s+(\w+)\s*(?:;|(?:extends|expands)\b)/im;

/** In order of how much each proves. */
const SIGNS: readonly (readonly [Language, RegExp])[] = [
  ["cog", /^[ \t]*symbols[ \t]*(?:$|#|\/\/)/im],
  ["unreal", CLASS_HEADER],
  [
    "doom3",
    /^[ \t]*(?:(?:void|float|vector|entity|string|boolean)\s+[\w:]+\s*\(|(?:namespace|object)\s+\w+|#(?:include|define)\b)/m,
  ],
  ["mohaa", /\b(?:local|level)\.\w|\bwaittill\b|^[ \t]*end[ \t]*$/m],
];

export function guessLanguage(text: string): Language | undefined {
  return SIGNS.find(([, sign]) => sign.test(text))?.[0];
}

export function targetsOf(language: Language): Language[] {
  return LANGUAGE_NAMES.filter((other) => other !== language);
}

/** A workspace of one script. An UnrealScript file must be named after its class. */
export function loneScript(text: string, language: Language, name = "untitled"): Workspace {
  const open = ((language === "unreal" && CLASS_HEADER.exec(text)?.[1]) || name) + LANGUAGES[language].extension;
  return { language, files: { [open]: text }, open };
}

/** Reads files that were picked or dropped. A YAML file is the scenario; alone, it joins the `current` scripts. */
export async function openFiles(picked: readonly File[], current: Workspace): Promise<Workspace> {
  const huge = picked.find(({ size }) => size > LIMITS.scriptBytes);
  if (huge) throw new Error(`${huge.name} is larger than a script may be (${megabytes(LIMITS.scriptBytes)}).`);
  const all = await Promise.all(picked.map(readFile));
  const scenario = all.find(({ path }) => [".yaml", ".yml"].includes(extensionOf(path)));
  const scripts = all.filter((file) => file !== scenario);
  const [first] = scripts;
  if (!first) return { ...current, scenario: scenario?.text };

  const entry = scripts.find(({ path }) => languageOf(path));
  const language = entry ? languageOf(entry.path) : guessLanguage(first.text);
  if (!language) throw new Error(`${first.path} is not a script: open a .cog, .uc, .script or .scr file.`);
  const stranger = scripts.find(({ path }) =>
    entry ? (languageOf(path) ?? language) !== language : path !== first.path,
  );
  if (stranger) throw new Error(`${stranger.path} is not ${LANGUAGES[language].title}: open one language at a time.`);
  const workspace = entry
    ? { language, files: Object.fromEntries(scripts.map(({ path, text }) => [path, text])), open: entry.path }
    : loneScript(first.text, language, withoutExtension(first.path));
  return { ...workspace, scenario: scenario?.text };
}

async function readFile(file: File): Promise<SourceFile> {
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} could not be read. If it is a folder, open the files inside it.`);
  });
  return new SourceFile(file.name, decode(new Uint8Array(bytes)));
}

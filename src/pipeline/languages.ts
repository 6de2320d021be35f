import type { Language } from "../ir/declarations.js";
import { extensionOf } from "../source/paths.js";
import type { LanguageSupport } from "./language-support.js";

export interface LanguageFacts {
  readonly title: string;
  /** As in `cog2ts` and `uc2doom`. */
  readonly short: string;
  readonly extension: string;
  readonly commentMark: string;
  readonly dialects: readonly string[];
}

export const LANGUAGES: Readonly<Record<Language, LanguageFacts>> = {
  cog: { title: "COG", short: "cog", extension: ".cog", commentMark: "#", dialects: ["jk", "mots", "indy"] },
  unreal: {
    title: "UnrealScript",
    short: "uc",
    extension: ".uc",
    commentMark: "//",
    dialects: ["ue1", "ue2", "ue3", "u227"],
  },
  doom3: {
    title: "Doom 3 script",
    short: "doom",
    extension: ".script",
    commentMark: "//",
    dialects: ["d3", "roe", "bfg", "quake4", "prey", "tdm"],
  },
  mohaa: { title: "MOHAA script", short: "moh", extension: ".scr", commentMark: "//", dialects: ["aa", "sh", "bt"] },
};

export const LANGUAGE_NAMES = Object.keys(LANGUAGES) as Language[];

export function languageOf(path: string): Language | undefined {
  return LANGUAGE_NAMES.find((language) => LANGUAGES[language].extension === extensionOf(path));
}

const SUPPORT: Readonly<Record<Language, () => Promise<{ support: LanguageSupport }>>> = {
  cog: () => import("./languages/cog.js"),
  unreal: () => import("./languages/unreal.js"),
  doom3: () => import("./languages/doom3.js"),
  mohaa: () => import("./languages/mohaa.js"),
};

export async function supportFor(language: Language): Promise<LanguageSupport> {
  return (await SUPPORT[language]()).support;
}

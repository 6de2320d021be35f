import type { Language } from "../ir/declarations.js";
import { extensionOf } from "../source/paths.js";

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

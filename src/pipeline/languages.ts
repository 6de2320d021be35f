import type { Language } from "../ir/declarations.js";
import type { LanguageSupport } from "./language-support.js";

export * from "./language-facts.js";

const SUPPORT: Readonly<Record<Language, () => Promise<{ support: LanguageSupport }>>> = {
  cog: () => import("./languages/cog.js"),
  unreal: () => import("./languages/unreal.js"),
  doom3: () => import("./languages/doom3.js"),
  mohaa: () => import("./languages/mohaa.js"),
};

export async function supportFor(language: Language): Promise<LanguageSupport> {
  return (await SUPPORT[language]()).support;
}

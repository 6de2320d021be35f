import type { Language } from "../ir/declarations.js";
import { Diagnostics } from "../source/diagnostics.js";
import { memoryFolder } from "../source/folder.js";
import { joinPath } from "../source/paths.js";
import type { Request } from "./compile.js";
import { LANGUAGES, languageOf } from "./language-facts.js";

/** Texts by relative path. */
export type Files = Readonly<Record<string, string>>;

export interface SourceOptions {
  /** By default each file's extension gives its language, and a file with another one is only there to be included. */
  readonly from?: Language;
  /** Detected when absent. */
  readonly dialect?: string;
  /** Sources that the files build on. The files win over a base, and an earlier base over a later one. */
  readonly bases?: readonly Files[];
}

/** A request to compile text that is in memory. */
export function textRequest(files: Files, options: SourceOptions, goal: Request["goal"], withBases = false): Request {
  const { from, dialect, bases = [] } = options;
  const folder = memoryFolder(files);
  const paths = Object.keys(files).map((path) => joinPath(path));
  const inputs = paths.flatMap((path) => {
    const [file, language] = [folder.read(path), paths.length === 1 ? (from ?? languageOf(path)) : languageOf(path)];
    return file && language && language === (from ?? language)
      ? [{ file, folder, path, language, lone: paths.length === 1 }]
      : [];
  });
  if (inputs.length === 0) throw new TypeError("no file has the extension of a script; name one so, or pass `from`");
  if (dialect && !inputs.some(({ language }) => LANGUAGES[language].dialects.includes(dialect))) {
    throw new TypeError(`${dialect} is no dialect of these scripts' language`);
  }
  return {
    inputs,
    bases: bases.map((base) => memoryFolder(base)),
    dialect,
    goal,
    withBases,
    diagnostics: new Diagnostics(),
  };
}

import { basename, dirname } from "node:path";
import { buffer } from "node:stream/consumers";
import type { Language } from "../ir/declarations.js";
import type { Input, Request } from "../pipeline/compile.js";
import { LANGUAGES, languageOf } from "../pipeline/languages.js";
import { decode, isEncoding } from "../source/decode.js";
import { Diagnostics } from "../source/diagnostics.js";
import { memoryFolder } from "../source/folder.js";
import type { SourceFile } from "../source/source-file.js";
import { isArchive } from "./archives.js";
import { demandStackFor } from "./deep-stack.js";
import { Disk, statOf } from "./disk.js";
import { UsageError } from "./usage-error.js";

export interface InputOptions {
  readonly paths: readonly string[];
  readonly from?: Language | undefined;
  readonly base?: readonly string[] | undefined;
  readonly dialect?: string | undefined;
  readonly encoding?: string | undefined;
  readonly ignore?: readonly string[] | undefined;
}

/** What the command line asks to be compiled. */
export interface Sources extends Pick<Request, "inputs" | "bases" | "dialect" | "diagnostics"> {
  /** Every file that was asked for, including those that could not be read. */
  readonly files: readonly SourceFile[];
}

export const STANDARD_INPUT = "-";

export async function gatherSources({
  paths,
  from,
  base = [],
  dialect,
  encoding,
  ignore = [],
}: InputOptions): Promise<Sources> {
  const diagnostics = new Diagnostics(ignore.flatMap((codes) => codes.split(",")));
  const disk = new Disk(diagnostics, encoding);
  if (encoding !== undefined && !isEncoding(encoding))
    throw new UsageError(`--encoding ${encoding} is not one that Node knows; try windows-1251 or shift_jis`);
  const [first] = paths;
  if (first === undefined) throw new UsageError("name at least one file or folder");
  if (paths.every((path) => path !== STANDARD_INPUT && !statOf(path)))
    throw new UsageError(`${first}: there is no such file or folder`);
  const found: Input[] = [];
  for (const path of paths)
    found.push(...(path === STANDARD_INPUT ? await standardInput(from, encoding) : inputsAt(disk, path, from)));
  const byFile = new Map(found.toReversed().map((input) => [input.file, input]));
  const broken = paths.filter(holdsScripts).flatMap((path) => disk.folder(path).broken());
  const files = [...new Set([...found.map(({ file }) => file), ...broken])];
  if (!paths.includes(STANDARD_INPUT)) demandStackFor(files);
  if (files.length === 0)
    throw new UsageError(
      `there are no ${from ? `${LANGUAGES[from].extension} files` : "scripts"} in ${paths.join(" or ")}`,
    );

  const dialects = [...new Set(found.flatMap(({ language }) => LANGUAGES[language].dialects))];
  if (dialect !== undefined && found.length > 0 && !dialects.includes(dialect))
    throw new UsageError(`--dialect must be one of ${dialects.join(", ")} for these scripts`);
  const bases = base.map((path) => {
    if (!holdsScripts(path)) throw new UsageError(`--base ${path}: there is no such folder or archive`);
    if (isArchive(path)) files.push(...disk.folder(path).broken());
    return disk.folder(path);
  });
  const inputs = files.flatMap((file) => (diagnostics.hasErrors(file) ? [] : (byFile.get(file) ?? [])));
  return { files, inputs, bases, dialect, diagnostics };
}

function holdsScripts(path: string): boolean {
  const kind = statOf(path);
  return kind !== undefined && (kind.isDirectory() || isArchive(path));
}

function inputsAt(disk: Disk, path: string, from: Language | undefined): Input[] {
  if (!holdsScripts(path)) {
    const language = from ?? languageOf(path);
    if (!language) throw new UsageError(`${path}: the extension names no script language; say which it is with --from`);
    return [{ file: disk.file(path), folder: disk.folder(dirname(path)), path: basename(path), lone: true, language }];
  }
  const folder = disk.folder(path);
  return folder.list().flatMap((inner) => {
    const language = languageOf(inner);
    const file = language && language === (from ?? language) ? folder.read(inner) : undefined;
    return file && language ? [{ file, folder, path: inner, lone: false, language }] : [];
  });
}

async function standardInput(language: Language | undefined, encoding: string | undefined): Promise<Input[]> {
  if (!language) throw new UsageError("standard input has no extension; say which language it is with --from");
  const path = `stdin${LANGUAGES[language].extension}`;
  const folder = memoryFolder({ [path]: decode(await buffer(process.stdin), encoding) });
  const file = folder.read(path);
  return file ? [{ file, folder, path, lone: true, language }] : [];
}

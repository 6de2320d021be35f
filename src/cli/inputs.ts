import { basename, dirname, join } from "node:path";
import type { Language } from "../ir/declarations.js";
import type { Input, Request } from "../pipeline/compile.js";
import { isTypeScript } from "../pipeline/kept/imports.js";
import { LANGUAGES, languageOf } from "../pipeline/languages.js";
import { readSource } from "../source/decode.js";
import { Diagnostics } from "../source/diagnostics.js";
import { folderOfFiles } from "../source/folder.js";
import { printable } from "../source/report.js";
import type { CodePage, SourceFile } from "../source/source-file.js";
import { isArchive, isOtherPacking } from "./archives.js";
import { codePageNamed } from "./code-pages.js";
import { demandStackFor, readStandardInput, restartOnOverflow } from "./deep-stack.js";
import { Disk, type DiskFolder } from "./disk.js";
import { isWithin, statOf } from "./file-system.js";
import { earlierPorts, noteNamesakes, passedOver } from "./passed-over.js";
import { isInBaseOf, settingsFor, type Settings } from "./settings.js";
import { paint, say } from "./terminal.js";
import { tuneForCompiling } from "./tuning.js";
import { namesTypeScript, typeScriptAt } from "./typescript-inputs.js";
import { UsageError } from "./usage-error.js";
import { memoFor, type MemoOptions } from "./watch-memo.js";
import { expandWildcards } from "./wildcards.js";

export interface InputOptions extends MemoOptions {
  readonly paths: readonly string[];
  readonly from?: Language | undefined;
  readonly base?: readonly string[] | undefined;
  readonly dialect?: string | undefined;
  readonly encoding?: string | undefined;
  readonly ignore?: readonly string[] | undefined;
  /** The `xscript.json` to read, or none. By default, the nearest to the first path. */
  readonly config?: string | false | undefined;
  readonly outDir?: string | undefined;
  /** Also takes the ports that an earlier run has left among the sources. */
  readonly withPorts?: boolean;
  /** The paths may be converted TypeScript. */
  readonly withTypeScript?: boolean;
}

/** What the command line asks to be compiled. */
export interface Sources extends Pick<Request, "inputs" | "bases" | "dialect" | "diagnostics"> {
  /** Every file that was asked for, including those that could not be read. */
  readonly files: readonly SourceFile[];
  readonly disk: Disk;
  /** The scenario and the mapping, once they have been read. */
  readonly optionFiles: SourceFile[];
}

const COMPILED =
  "is a compiled Unreal package; export its classes as .uc files first, with `ucc batchexport` or UE Explorer";

export const STANDARD_INPUT = "-";

export async function gatherSources(options: InputOptions): Promise<Sources> {
  const settings = await settingsFor(options.config, options.paths[0]);
  const { from, base = settings?.bases ?? [], dialect, encoding = settings?.encoding } = options;
  const ignore = [...(options.ignore ?? []), ...(settings?.ignore ?? [])];
  const diagnostics = new Diagnostics(ignore.flatMap((codes) => codes.split(",")));
  diagnostics.escalate = restartOnOverflow;
  const disk = new Disk(diagnostics, encoding === undefined ? undefined : codePageNamed(encoding), memoFor(options));
  const named = options.paths.length === 0 && settings ? [settings.root] : options.paths;
  const paths = named.flatMap((path) =>
    options.withTypeScript && isTypeScript(path) ? expandWildcards(path, isTypeScript) : scriptsMatching(path, from),
  );
  const [first] = paths;
  if (first === undefined) throw new UsageError("name at least one file or folder");
  if (paths.every((path) => path !== STANDARD_INPUT && !statOf(path)))
    throw new UsageError(`${first}: there is no such file or folder`);
  const all: Input[] = [];
  const isConverted = options.withTypeScript && namesTypeScript(disk, paths);
  for (const path of paths) {
    if (path === STANDARD_INPUT && !isConverted) all.push(await standardInput(from, disk.codePage));
    else all.push(...(isConverted ? typeScriptAt(disk, path, from) : inputsAt(disk, path, from, settings)));
  }
  const ports = new Set(options.withPorts || isConverted ? [] : earlierPorts(all, options.outDir));
  const found = all.filter((input) => !ports.has(input));
  const byFile = new Map(found.toReversed().map((input) => [input.file, input]));
  const folders = paths.filter(holdsScripts).map((path) => disk.folder(path));
  const files = [...new Set([...found.map(({ file }) => file), ...folders.flatMap((folder) => folder.broken())])];
  demandStackFor(files);
  tuneForCompiling(base.length > 0 ? Infinity : files.reduce((sum, { text }) => sum + text.length, 0));

  noteNamesakes(found, diagnostics);
  const skipped = [...ports].filter(({ file }) => !byFile.has(file)).map(({ file }) => file.path);
  const unopened = folders.flatMap((folder) => folder.unopened());
  for (const line of [
    ...passedOver(skipped, "file", "that xscript wrote"),
    ...passedOver(unopened, "archive", "that must be unpacked first"),
  ])
    say(printable(line));
  const compiled = files.length === 0 && folders.flatMap((folder) => folder.find((name) => /\.u$/i.test(name)))[0];
  if (compiled) throw new UsageError(`there are no scripts in ${paths.join(" or ")}; ${compiled} ${COMPILED}`);
  if (files.length === 0)
    throw new UsageError(
      `there are no ${from ? `${LANGUAGES[from].extension} files` : "scripts"} in ${paths.join(" or ")}`,
    );

  const dialects = [...new Set(found.flatMap(({ language }) => LANGUAGES[language].dialects))];
  if (dialect !== undefined && found.length > 0 && !dialects.includes(dialect))
    throw new UsageError(`--dialect must be one of ${dialects.join(", ")} for these scripts`);
  const bases = [...restOfMod(settings, paths, found), ...base.flatMap(basesMatching)].map((path): DiskFolder => {
    const folder = disk.folder(path);
    if (isArchive(path)) files.push(...folder.broken());
    else
      folder.onBroken = (inner, reason) =>
        say(`${paint("warning", "warning:")} ${printable(`${inner} in the base cannot be read: ${reason}`)}`);
    return folder;
  });
  const inputs = files.flatMap((file) => (diagnostics.hasErrors(file) ? [] : (byFile.get(file) ?? [])));
  return { files, inputs, bases, dialect: dialect ?? settings?.dialect, diagnostics, disk, optionFiles: [] };
}

/** The other languages find the rest of a mod by the names of its folders. UnrealScript's packages have to be told. */
function restOfMod(settings: Settings | undefined, paths: readonly string[], inputs: readonly Input[]): string[] {
  if (!settings || inputs.some(({ language }) => language !== "unreal")) return [];
  return paths.every((path) => isWithin(settings.root, path) && !isWithin(path, settings.root)) ? [settings.root] : [];
}

function holdsScripts(path: string): boolean {
  const kind = statOf(path);
  return kind !== undefined && (kind.isDirectory() || isArchive(path));
}

/** A pattern picks scripts as a folder does, unless it spells out an extension for `--from` to explain. */
function scriptsMatching(pattern: string, from: Language | undefined): string[] {
  const takesAny = from !== undefined && /\.\w+$/.test(pattern);
  const isWanted = (path: string): boolean => {
    const language = languageOf(path);
    return takesAny || holdsScripts(path) || (language !== undefined && language === (from ?? language));
  };
  return expandWildcards(pattern, isWanted);
}

/** An earlier base wins, and so does a later pak. */
export function basesMatching(pattern: string): string[] {
  const paths = expandWildcards(pattern, holdsScripts).toReversed();
  if (!paths.every(holdsScripts)) throw new UsageError(`--base ${pattern}: there is no such folder or archive`);
  return paths;
}

export function inputsAt(disk: Disk, path: string, from: Language | undefined, settings?: Settings): Input[] {
  if (isOtherPacking(path) && !holdsScripts(path))
    throw new UsageError(`${path}: xscript does not open this kind of archive; unpack it first`);
  if (/\.(?:u|upk)$/i.test(path) && !holdsScripts(path)) throw new UsageError(`${path} ${COMPILED}`);
  if (!holdsScripts(path)) {
    const language = from ?? languageOf(path);
    if (!language && !statOf(path)) throw new UsageError(`${path}: there is no such file or folder`);
    if (!language) throw new UsageError(`${path}: the extension names no script language; say which it is with --from`);
    return [{ file: disk.file(path), folder: disk.folder(dirname(path)), path: basename(path), lone: true, language }];
  }
  const folder = disk.folder(path);
  return folder.list().flatMap((inner) => {
    const language = languageOf(inner);
    const isWanted = language === (from ?? language) && !isInBaseOf(settings, path, join(path, inner));
    const file = language && isWanted ? folder.read(inner) : undefined;
    return file && language ? [{ file, folder, path: inner, lone: false, language }] : [];
  });
}

async function standardInput(language: Language | undefined, codePage: CodePage | undefined): Promise<Input> {
  if (!language) throw new UsageError("standard input has no extension; say which language it is with --from");
  const path = `stdin${LANGUAGES[language].extension}`;
  const file = readSource(path, await readStandardInput(), codePage);
  return { file, folder: folderOfFiles([file]), path, lone: true, language };
}

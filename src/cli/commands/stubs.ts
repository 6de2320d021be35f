import { join } from "node:path";
import type { Language, Module } from "../../ir/declarations.js";
import { LANGUAGES, languageOf, supportFor } from "../../pipeline/languages.js";
import { Diagnostics } from "../../source/diagnostics.js";
import { Disk } from "../disk.js";
import { statOf } from "../file-system.js";
import { Formatter } from "../formatter.js";
import { gatherSources } from "../inputs.js";
import { writeOutput } from "../output.js";
import { paint, say, show } from "../terminal.js";
import { UsageError } from "../usage-error.js";
import { expandWildcards } from "../wildcards.js";

interface StubsOptions {
  readonly language: Language;
  readonly paths?: readonly string[] | undefined;
  readonly base?: readonly string[] | undefined;
  readonly dialect?: string | undefined;
  readonly outDir?: string | undefined;
  readonly stdout?: boolean | undefined;
  readonly format: boolean;
  readonly prettierConfig?: string | undefined;
  readonly force?: boolean | undefined;
}

/** Doom 3 declares its events in C++ as well. */
const ENGINE_SOURCE = /\.(cpp|h)$/i;

export async function stubs(options: StubsOptions): Promise<number> {
  const { language, dialect, outDir } = options;
  const isWanted = (name: string): boolean =>
    languageOf(name) === language || (language === "doom3" && ENGINE_SOURCE.test(name));
  const paths = (options.paths ?? []).flatMap((pattern) =>
    expandWildcards(pattern, (path) => isWanted(path) || !statOf(path)?.isFile()),
  );
  const { dialects, title } = LANGUAGES[language];
  if (dialect !== undefined && !dialects.includes(dialect))
    throw new UsageError(`--dialect must be one of ${dialects.join(", ")}`);
  if (paths.length > 0 && (language === "cog" || language === "mohaa"))
    throw new UsageError(`${title} sources declare no API; leave the paths out`);
  const diagnostics = new Diagnostics();
  const disk = new Disk(diagnostics);
  const filesAt = (path: string): string[] =>
    statOf(path)?.isDirectory()
      ? disk
          .folder(path)
          .find(isWanted)
          .map((inner) => join(path, inner))
      : [path];
  const sources = paths.flatMap(filesAt).map((path) => disk.file(path));
  if (paths.length > 0 && sources.length === 0)
    throw new UsageError(`there are no ${title} sources in ${paths.join(" or ")}`);

  const support = await supportFor(language);
  const withScripts = paths.filter(
    (path) => statOf(path) && filesAt(path).some((file) => languageOf(file) === language),
  );
  const scripts =
    withScripts.length > 0 ? await gatherSources({ ...options, paths: withScripts, from: language }) : undefined;
  const frontend = await support.frontend();
  const compile = (): readonly Module[] =>
    scripts ? frontend({ ...scripts, diagnostics, goal: "convert", withBases: false }).modules : [];
  const files = (await support.stubs())({ dialect, sources, diagnostics, compile });
  const errors = diagnostics
    .files()
    .flatMap((file) => diagnostics.in(file))
    .filter(({ severity }) => severity === "error");
  show(errors);

  let status = errors.length > 0 ? 1 : 0;
  const isPrinted = outDir === undefined || options.stdout;
  const formatter = new Formatter(0, options.prettierConfig);
  for (const { path, text } of isPrinted ? files.slice(0, 1) : files) {
    const target = join(outDir ?? ".", path);
    const finished = options.format ? await formatter.format(target, text) : text;
    if (isPrinted) {
      process.stdout.write(finished);
      continue;
    }
    const refusal = writeOutput(target, finished, options.force ?? false);
    say(refusal ? `${paint("error", "error:")} ${refusal}` : `Wrote ${target}.`);
    if (refusal) status = 1;
  }
  return status;
}

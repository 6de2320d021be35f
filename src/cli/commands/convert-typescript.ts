import { dirname, relative, sep } from "node:path";
import type { ModuleId } from "../../ir/symbols.js";
import { compile, type Program } from "../../pipeline/compile.js";
import { emitTypeScript, type OutputFile } from "../../pipeline/emit.js";
import { playedOn } from "../../pipeline/played.js";
import { originsAfterFormatting } from "../../pipeline/format.js";
import { baseName } from "../../source/paths.js";
import { Formatter } from "../formatter.js";
import type { Sources } from "../inputs.js";
import { Placing, shown } from "../placing.js";
import { mapComposer, projectFiles, RUNTIME_FOLDER } from "../project.js";
import { report } from "../report.js";
import { loadSurroundings } from "../scenario-input.js";
import { Progress, show } from "../terminal.js";
import { reasonOf, UsageError } from "../usage-error.js";
import { memoFor } from "../watch-memo.js";
import type { ConvertOptions } from "./convert.js";

export async function convertToTypeScript(options: ConvertOptions, sources: Sources): Promise<number> {
  const { project = false, numbers, stdout } = options;
  const { diagnostics } = sources;
  const isForRuns = (options.level ?? options.scenario) !== undefined;
  const setting = isForRuns ? await loadSurroundings(options, sources) : {};
  if (!setting) {
    show(diagnostics.files().flatMap((file) => diagnostics.in(file)));
    return 1;
  }
  const played = isForRuns ? playedOn(setting) : undefined;
  // What the output imports of a base has to be written with it.
  const withBases = project || (sources.bases.length > 0 && !stdout);
  const memo = memoFor(options);
  const programs = await compile({ ...sources, goal: "convert", withBases, played, memo });
  const placing = new Placing(options, sources);
  const locate = ({ path, source }: ModuleId, { inputs }: Program): string =>
    placing.locate(path, source, inputs[0]?.file);
  const claims = programs.flatMap((program) =>
    program.modules.map(({ id }) => ({ id, source: id.source, path: `${locate(id, program)}.ts` })),
  );
  const contested = new Set([...placing.contested(claims)].map(({ id }) => id));
  const formatter = options.format
    ? new Formatter(
        claims.reduce((sum, { source }) => sum + (source?.text.length ?? 0), 0),
        options.prettierConfig,
        memo,
      )
    : undefined;

  const deliver = async ({ path, text, module, origins }: OutputFile, { inputs }: Program): Promise<void> => {
    const source = (module.origin === "input" && module.source) || inputs[0]?.file;
    if (!source || (stdout && module.source !== inputs[0]?.file)) return;
    try {
      const finished = (await formatter?.format(path, text)) ?? text;
      if (stdout) return void process.stdout.write(finished);
      const isMapped = options.sourceMap && module.source !== undefined;
      const link = isMapped ? `//# sourceMappingURL=${encodeURIComponent(baseName(path))}.map\n` : "";
      const isWritten = placing.write(
        path,
        finished,
        source,
        module.origin === "input" ? "first" : module.origin === "base" ? "none" : "last",
        link,
      );
      if (!isMapped || !isWritten) return;
      const { sourceMap } = await import("../../pipeline/source-map.js");
      const map = memo.recall(origins, "map", [path, finished], () => {
        const mapped = { text: finished, origins: originsAfterFormatting(text, origins, finished) };
        return sourceMap(mapped, baseName(path), (file) => relative(dirname(path), file.path).replaceAll(sep, "/"));
      });
      placing.write(`${path}.map`, map, source, "last");
    } catch (failure) {
      if (failure instanceof UsageError) throw failure;
      diagnostics.error(
        "internal-error",
        source.span(0),
        `Prettier failed on ${shown(path)}: ${reasonOf(failure).split("\n")[0]}`,
      );
    }
  };

  const progress = new Progress();
  const runtimeFolder = project ? placing.locate(RUNTIME_FOLDER) : undefined;
  const jobs: Promise<void>[] = [];
  let finished = 0;
  try {
    for (const program of programs) {
      for (const file of emitTypeScript(program, {
        numbers,
        runtimeFolder,
        diagnostics,
        standalone: project,
        withBases,
        locate: (id) => locate(id, program),
      })) {
        if (contested.has(file.module)) continue;
        const job = deliver(file, program).then(() => progress.update(`Converted ${++finished} of ${claims.length}`));
        jobs.push(job);
        await (formatter?.isParallel ? Promise.race([job, new Promise(setImmediate)]) : job);
      }
    }
    await Promise.all(jobs);
  } finally {
    progress.finish();
    await formatter?.close();
  }
  const [first] = sources.files;
  const languages = programs.map(({ language }) => language);
  const isMapped = options.sourceMap === true && !stdout && (project || options.outDir !== undefined);
  const extras = [...(project ? projectFiles(languages, isMapped) : []), ...(isMapped ? [mapComposer()] : [])];
  if (first && jobs.length > 0)
    for (const [path, text] of extras) placing.write(placing.locate(path), text, first, "none");
  return report({ verb: "Converted", sources, programs, outputs: placing.outputs }, options);
}

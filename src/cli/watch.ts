import { watch, type FSWatcher } from "node:fs";
import { dirname, resolve } from "node:path";
import { languageOf } from "../pipeline/languages.js";
import { isArchive } from "./archives.js";
import { statOf } from "./disk.js";
import { STANDARD_INPUT } from "./inputs.js";
import { writtenByThisProcess } from "./output.js";
import { paint, restartClock, say } from "./terminal.js";
import { UsageError } from "./usage-error.js";

export interface WatchOptions {
  readonly paths: readonly string[];
  readonly watch?: boolean | undefined;
  readonly base?: readonly string[] | undefined;
  readonly scenario?: string | undefined;
  readonly map?: string | undefined;
}

/** Editors save in several steps. */
const SETTLING_TIME = 100;

/** Runs a command once or, with `--watch`, again after each change to what it reads, until it is interrupted. */
export async function perhapsWatching<Options extends WatchOptions>(
  command: (options: Options) => Promise<number>,
  options: Options,
): Promise<number> {
  if (!options.watch) return command(options);
  if (options.paths.includes(STANDARD_INPUT)) throw new UsageError("--watch needs files, and not standard input");
  const named = [...options.paths, ...(options.base ?? []), options.scenario ?? [], options.map ?? []]
    .flat()
    .map((path) => resolve(path));
  let [isStale, wake] = [false, (): void => undefined];
  // A file is watched through its folder, since an editor may save by replacing it.
  const watchers = named.filter(statOf).map((path): FSWatcher => {
    const recursive = statOf(path)?.isDirectory() ?? false;
    const folder = recursive ? path : dirname(path);
    return watch(folder, { recursive }, (_, name) => {
      const changed = resolve(folder, name ?? "");
      const matters =
        named.includes(changed) || languageOf(changed) !== undefined || isArchive(changed) || /\.uci$/i.test(changed);
      if (!matters || writtenByThisProcess.has(changed)) return;
      isStale = true;
      wake();
    }).on("error", () => undefined);
  });
  try {
    await command(options);
    for (;;) {
      say(paint("faint", "Watching for changes. Press Ctrl-C to stop."));
      if (!isStale) await new Promise<void>((resume) => (wake = resume));
      await new Promise((resume) => setTimeout(resume, SETTLING_TIME));
      isStale = false;
      restartClock();
      await command(options).catch((failure: unknown) => {
        if (!(failure instanceof UsageError)) throw failure;
        say(failure.message);
      });
    }
  } finally {
    for (const watcher of watchers) watcher.close();
  }
}

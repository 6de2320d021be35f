import type { Stats } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import { LEVEL_EXTENSIONS } from "../pipeline/level.js";
import { extensionOf } from "../source/paths.js";
import { isArchive } from "./archives.js";
import { isScript, SKIPPED_FOLDERS } from "./disk.js";
import { readByThisProcess, statOf } from "./file-system.js";
import { STANDARD_INPUT } from "./inputs.js";
import { writtenByThisProcess } from "./output.js";
import { paint, restartClock, say } from "./terminal.js";
import { reasonOf, UsageError } from "./usage-error.js";
import { splitPattern } from "./wildcards.js";

export interface WatchOptions {
  readonly paths: readonly string[];
  readonly watch?: boolean | undefined;
  readonly base?: readonly string[] | undefined;
  readonly scenario?: string | undefined;
  readonly level?: string | undefined;
  readonly map?: string | undefined;
}

/** Editors save in several steps. */
const SETTLING_TIME = 100;

/** Resolves once a file that was named or read has changed since `start`, or a script has come or gone near one. */
async function nextChange(named: readonly string[], start: number): Promise<void> {
  const { watch } = await import("chokidar");
  const trees = named.filter((path) => statOf(path)?.isDirectory());
  const followed = new Set([...named, ...readByThisProcess]);
  // A file is watched through its folder, since an editor may save by replacing it.
  const folders = [...new Set([...followed].map((path) => dirname(path)))].filter(
    (folder) => !trees.some((tree) => `${folder}${sep}`.startsWith(`${tree}${sep}`)),
  );
  const matters = (path: string): boolean =>
    !writtenByThisProcess.has(path) &&
    (followed.has(path) || isScript(path) || isArchive(path) || LEVEL_EXTENSIONS.includes(extensionOf(path)));
  const isIrrelevant = (path: string, stats?: Stats): boolean =>
    stats?.isFile() ? !matters(resolve(path)) : SKIPPED_FOLDERS.has(basename(path)) && !followed.has(resolve(path));
  const common = { alwaysStat: true, ignorePermissionErrors: true, ignored: isIrrelevant };
  const watchers = [
    ...(trees.length > 0 ? [watch(trees, common)] : []),
    ...(folders.length > 0 ? [watch(folders, { ...common, depth: 0 })] : []),
  ];
  let starting = watchers.length;
  await new Promise<void>((changed) => {
    for (const watcher of watchers) {
      let isReady = false;
      watcher.on("error", (failure) => say(`Some changes may go unseen: ${reasonOf(failure)}.`));
      watcher.on("all", (event, path, stats) => {
        // A watcher starts by listing what is there, which shows what changed while the command ran.
        const time = stats?.ctimeMs ?? start;
        const isNew = isReady || (!event.endsWith("Dir") && time >= start && time <= Date.now() + 1);
        if (isNew && matters(resolve(path))) changed();
      });
      watcher.on("ready", () => {
        isReady = true;
        if (--starting > 0) return;
        if ([...readByThisProcess].every(statOf)) say(paint("faint", "Watching for changes. Press Ctrl-C to stop."));
        else changed();
      });
    }
  });
  await Promise.all(watchers.map((watcher) => watcher.close()));
}

/** Runs a command again after each change to what it reads, until it is interrupted. */
export async function keepRunning(command: () => Promise<number>, options: WatchOptions): Promise<never> {
  const { paths, base = [], scenario = [], level = [], map = [] } = options;
  if (paths.includes(STANDARD_INPUT)) throw new UsageError("--watch needs files, and not standard input");
  const named = [paths.length > 0 ? paths : ".", base, scenario, level, map]
    .flat()
    .map((path) => resolve(splitPattern(path)?.folder ?? path));
  let start = Date.now();
  await command();
  for (;;) {
    await nextChange(named, start);
    await new Promise((resume) => setTimeout(resume, SETTLING_TIME));
    start = Date.now();
    readByThisProcess.clear();
    restartClock();
    await command().catch((failure: unknown) => {
      if (!(failure instanceof UsageError)) throw failure;
      say(failure.message);
    });
  }
}

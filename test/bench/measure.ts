import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Measurement {
  wallSeconds: number;
  cpuSeconds: number;
  megabytes: number;
  status: number | null;
}

interface Conditions {
  /** xscript's folder for it; by default an empty one. */
  cache?: string;
  /** Only wall time is measured, which loads nothing more. */
  bare?: boolean;
}

const REPORTER = `data:text/javascript,import { writeSync } from "node:fs"; import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** The folders of the builds that are measured: this one, and the one that `BESIDE` names. */
export const BUILDS = [".", ...(process.env.BESIDE ? [process.env.BESIDE] : [])];

export function inFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "xscript-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs Node, and gives the run of median wall time. `OUT` stands for a fresh folder. */
export function measureNode(args: string[], runs = 1, { cache, bare }: Conditions = {}): Measurement {
  const once = (folder: string) => {
    const words = args.map((word) => (word === "OUT" ? `${folder}/out` : word));
    const start = performance.now();
    const { output, status } = spawnSync(process.execPath, bare ? words : ["--import", REPORTER, ...words], {
      stdio: ["ignore", "ignore", "ignore", "pipe"],
      env: { ...process.env, XSCRIPT_CACHE: cache ?? `${folder}/cache` },
    });
    const wallSeconds = (performance.now() - start) / 1000;
    const usage = JSON.parse(output[3]?.toString() || "{}");
    return {
      wallSeconds,
      cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
      megabytes: usage.maxRSS / 1024,
      status,
    };
  };
  return Array.from({ length: runs }, () => inFolder(once)).sort((a, b) => a.wallSeconds - b.wallSeconds)[runs >> 1]!;
}

export function measure(build: string, args: string[], runs = 1, conditions?: Conditions): Measurement {
  return measureNode([`${build}/bin/xscript.js`, ...args], runs, conditions);
}

/** Prints one result beside its goal. */
export function show(what: string, result: string, goal: string) {
  console.log(`${what.padEnd(52)} ${result.padEnd(34)} ${goal && `goal: ${goal}`}`.trimEnd());
}

/** The same, with the result of each build. */
export function compare(what: string, goal: string | undefined, resultOf: (build: string) => string) {
  showEach(what, goal, BUILDS.map(resultOf));
}

export function showEach(what: string, goal: string | undefined, results: string[]) {
  show(what, results.map((result) => result.padEnd(34)).join(" | "), goal ?? "");
}

export function timeAndMemory({ wallSeconds, cpuSeconds, megabytes }: Measurement) {
  return `${wallSeconds.toFixed(1)} s (${cpuSeconds.toFixed(1)} s CPU), ${megabytes.toFixed(0)} MB`;
}

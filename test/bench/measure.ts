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

const REPORTER = `data:text/javascript,import { writeSync } from "node:fs"; import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Runs Node, and gives the run of median wall time. `OUT` in the arguments stands for a fresh folder. */
export function measureNode(args: string[], runs = 1): Measurement {
  const all = Array.from({ length: runs }, () => {
    const out = mkdtempSync(join(tmpdir(), "xscript-bench-"));
    const words = args.map((word) => (word === "OUT" ? out : word));
    const start = performance.now();
    const { output, status } = spawnSync(process.execPath, runs > 5 ? words : ["--import", REPORTER, ...words], {
      stdio: ["ignore", "ignore", "ignore", "pipe"],
    });
    const wallSeconds = (performance.now() - start) / 1000;
    rmSync(out, { recursive: true });
    const usage = JSON.parse(output[3]?.toString() || "{}");
    return {
      wallSeconds,
      cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
      megabytes: usage.maxRSS / 1024,
      status,
    };
  });
  return all.sort((a, b) => a.wallSeconds - b.wallSeconds)[runs >> 1]!;
}

export function measure(args: string[], runs = 1): Measurement {
  return measureNode(["bin/xscript.js", ...args], runs);
}

/** Prints one result beside its goal. */
export function show(what: string, result: string, goal: string) {
  console.log(`${what.padEnd(52)} ${result.padEnd(38)} goal: ${goal}`);
}

export function timeAndMemory({ wallSeconds, cpuSeconds, megabytes }: Measurement) {
  return `${wallSeconds.toFixed(1)} s (${cpuSeconds.toFixed(1)} s CPU), ${megabytes.toFixed(0)} MB`;
}

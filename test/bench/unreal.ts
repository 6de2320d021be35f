import { readdirSync, statSync } from "node:fs";
import { measure, show, timeAndMemory } from "./measure.js";

export function bench(corpus: string) {
  const game = `${corpus}/unreal/Deaod+UT2004`;
  const scripts = readdirSync(game, { recursive: true, encoding: "utf8" }).filter((path) => /\.uc$/i.test(path));
  const megabytes = scripts.reduce((sum, path) => sum + statSync(`${game}/${path}`).size, 0) / 1e6;
  const { cpuSeconds } = measure(["check", "--syntax-only", game], 3);
  show("UT2004, check --syntax-only", `${(megabytes / cpuSeconds).toFixed(1)} MB per CPU second`, "2");
  show("UT2004, unformatted", timeAndMemory(measure(["uc2ts", game, "--no-format", "-o", "OUT"])), "20 s, 2 GB");
  show("UT2004, formatted", timeAndMemory(measure(["uc2ts", game, "-o", "OUT"])), "60 s, 2 GB");
  const mod = `${corpus}/unreal/TheRealWormbo+EvenMatch/Classes/EvenMatchRules.uc`;
  show(
    "one mod class with --base UT2004",
    timeAndMemory(measure(["uc2ts", mod, "--base", game, "-o", "OUT"], 3)),
    "3 s",
  );
}

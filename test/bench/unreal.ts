import { readdirSync, statSync } from "node:fs";
import { BUILDS, compare, inFolder, measure, showEach, timeAndMemory } from "./measure.js";

export function bench(corpus: string) {
  const game = `${corpus}/unreal/Deaod+UT2004`;
  const scripts = readdirSync(game, { recursive: true, encoding: "utf8" }).filter((path) => /\.uc$/i.test(path));
  const megabytes = scripts.reduce((sum, path) => sum + statSync(`${game}/${path}`).size, 0) / 1e6;
  compare("UT2004, check --syntax-only", "2", (build) => {
    const { cpuSeconds } = measure(build, ["check", "--syntax-only", game], 3);
    return `${(megabytes / cpuSeconds).toFixed(1)} MB per CPU second`;
  });

  /** With an empty cache, and with the one that that leaves. */
  const twice = (what: string, args: (folder: string) => string[]) => {
    const results = BUILDS.map((build) =>
      inFolder((folder) =>
        [1, 2].map(() => timeAndMemory(measure(build, args(folder), 1, { cache: `${folder}/cache` }))),
      ),
    );
    for (const [index, title] of [what, "the same again"].entries())
      showEach(
        title,
        "",
        results.map((both) => both[index]!),
      );
  };
  const mod = `${corpus}/unreal/TheRealWormbo+EvenMatch/Classes/EvenMatchRules.uc`;
  twice("one mod class with --base UT2004", (folder) => ["uc2ts", mod, "--base", game, "-o", `${folder}/out`]);
  twice("run of the golden hill with --base UT2004", () => ["run", "golden/unreal/hill", "--base", game]);
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { createInterface } from "node:readline";
import { BUILDS, compare, measure, measureNode, showEach, timeAndMemory } from "./measure.js";
import { costOfConverting, LARGEST, long } from "./scaling.js";

const STARTS = 11;
const EDITED = "XGame/xPawn.uc";

/** Each run is beside one of bare Node, since a machine's speed drifts. */
function againstNode(build: string, args: string[]) {
  const pairs = Array.from({ length: STARTS }, () => [
    measureNode(["-e", ""], 1, { bare: true }),
    measure(build, args, 1, { bare: true }),
  ]);
  const [node, own] = [0, 1].map(
    (side) => pairs.map((pair) => pair[side]!.wallSeconds).sort((a, b) => a - b)[STARTS >> 1]!,
  );
  return pairs.some((pair) => pair[1]!.status !== 0)
    ? "FAILED"
    : `${(own! * 1000).toFixed(0)} ms, ${(own! / node!).toFixed(1)} times`;
}

/** Formats a copy of the game under `--watch`, edits it there, and then edits and converts it with a new command. */
async function editing(build: string, game: string) {
  const folder = mkdtempSync(`${tmpdir()}/xscript-bench-`);
  cpSync(game, `${folder}/game`, { recursive: true });
  const [args, cache] = [["uc2ts", `${folder}/game`, "-o", `${folder}/out`], `${folder}/cache`];
  const original = readFileSync(`${game}/${EDITED}`, "latin1");
  const edit = (word: string) => {
    const text = original.replace(/\bSuper\.PostBeginPlay\(\);/i, `$& if (Health > 0) Log("${word}" @ Health);`);
    writeFileSync(`${folder}/game/${EDITED}`, text, "latin1");
  };
  const ifConverted = (word: string, result: string) =>
    readFileSync(`${folder}/out/${EDITED.replace(/uc$/, "ts")}`, "utf8").includes(word) ? result : "FAILED";

  const env = { ...process.env, XSCRIPT_CACHE: cache };
  const child = spawn(process.execPath, [`${build}/bin/xscript.js`, ...args, "--watch"], { env });
  const lines = createInterface(child.stderr)[Symbol.asyncIterator]();
  const secondsUntil = async (said: RegExp) => {
    const start = performance.now();
    for (let line = await lines.next(); !line.done && !said.test(line.value);) line = await lines.next();
    return `${((performance.now() - start) / 1000).toFixed(1)} s`;
  };
  const first = await secondsUntil(/^Converted .* in /);
  const saves: string[] = [];
  // An earlier build takes as long for each as for the first conversion.
  for (const word of build === "." ? ["Once", "Twice", "Thrice"] : ["Once"]) {
    await secondsUntil(/^Watching/);
    edit(word);
    saves.push(ifConverted(word, await secondsUntil(/^Converted .* in /)));
  }
  child.kill();
  await once(child, "exit");

  edit("Afresh");
  const again = ifConverted("Afresh", timeAndMemory(measure(build, args, 1, { cache })));
  rmSync(folder, { recursive: true });
  return { first, again, watched: saves.join(", ") };
}

/** What decides whether xscript can be run on every save. */
export async function bench(corpus: string) {
  const trap = "golden/cog/trap";
  compare("run of the trap's scenario, against bare Node", "6", (build) =>
    againstNode(build, ["run", `${trap}.cog`, "--scenario", `${trap}.yaml`]),
  );
  compare("cog2ts trap.cog, against bare Node", "3.5", (build) =>
    againstNode(build, ["cog2ts", "examples/trap.cog", "-o", "OUT"]),
  );

  const game = `${corpus}/unreal/Deaod+UT2004`;
  compare("UT2004, --no-format", "10 s CPU", (build) =>
    timeAndMemory(measure(build, ["uc2ts", game, "--no-format", "-o", "OUT"])),
  );
  compare("UT2004, check", "6.5 s CPU", (build) => timeAndMemory(measure(build, ["check", game])));
  const edits: Awaited<ReturnType<typeof editing>>[] = [];
  for (const build of BUILDS) edits.push(await editing(build, game));
  showEach(
    "UT2004, formatted",
    "",
    edits.map(({ first }) => first),
  );
  showEach(
    "the same again, after one edit",
    "6 s",
    edits.map(({ again }) => again),
  );
  showEach(
    "the same under --watch, from each save",
    "1 s",
    edits.map(({ watched }) => watched),
  );

  const script = long("mohaa", 10 * LARGEST.mohaa);
  compare("MOHAA, ten times the largest real script (CPU)", "25 s, 1200 MB", (build) =>
    costOfConverting(build, script),
  );
}

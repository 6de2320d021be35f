import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { LANGUAGE_NAMES, LANGUAGES } from "../../src/pipeline/languages.js";
import { hotLoop, resultOf, ROUNDS, TURNS, WORKS, type Work } from "./hot-loops.js";
import { compare, inFolder, measure, show } from "./measure.js";

const GOALS = { "mohaa calls": "500 ns", "mohaa commands": "150 ns" };

/** The least that a game would write round the script. */
const HOSTS = {
  js: 'import { main } from "./Hot.js"; main(print);',
  cog: `import { Hot } from "./Hot.js";
    const game = new Game({ dialect: "jk", host: { showText: print } }); game.add(Hot); game.start();`,
  unreal: 'import { Hot } from "./Hot.js"; const game = new Game({ host: { log: print } }); game.spawn(Hot);',
  doom3: 'import "./Hot.js"; const game = new Game({ host: { print } }); game.call("main");',
  mohaa: `import { script } from "./Hot.js";
    const game = new Game({ host: { print, spawned: () => ({ moveup(distance) { this.goal = distance; } }) } });
    game.start(script);`,
};

/** CPU time, from the script's first line to its last. */
const CLOCK = `const lines = [];
  function print(text) { const { user, system } = process.cpuUsage(); lines.push({ text: String(text), time: user + system }); }`;

/** Converts the script and runs it as a game would, with no probes. */
function timePerTurn(build: string, language: keyof typeof HOSTS, work: Work) {
  const rounds = language === "mohaa" && work === "calls" ? ROUNDS / 5 : ROUNDS;
  return inFolder((folder) => {
    const script = `${folder}/Hot${language === "js" ? ".js" : LANGUAGES[language].extension}`;
    writeFileSync(script, hotLoop(language, work, rounds)!);
    if (language !== "js") measure(build, ["convert", script, "--to", "ts", "--project", "--no-format", "-o", folder]);
    const contents = `${language === "js" ? "" : `import { Game } from "./xscript-runtime/${language}/index.js";`}
      ${CLOCK} ${HOSTS[language]}
      for (let frame = 0; frame < 1000 && lines.length < 2; frame++) game.step(50);
      console.log(JSON.stringify(lines));`;
    const outfile = `${folder}/game.mjs`;
    buildSync({ stdin: { contents, resolveDir: folder }, bundle: true, format: "esm", target: "node20", outfile });
    const [first, last] = JSON.parse(spawnSync(process.execPath, [outfile], { encoding: "utf8" }).stdout || "[]");
    const nanoseconds = ((last?.time - first?.time) * 1000) / (rounds * TURNS);
    return parseFloat(last?.text) === resultOf(work, rounds)
      ? `${nanoseconds.toFixed(nanoseconds < 100 ? 1 : 0)} ns`
      : "FAILED";
  });
}

export function bench() {
  for (const work of WORKS) {
    if (hotLoop("js", work)) show(`${work}, plain JavaScript`, timePerTurn("", "js", work), "");
    for (const language of LANGUAGE_NAMES.filter((name) => hotLoop(name, work)))
      compare(`${work}, converted ${language}`, GOALS[`${language} ${work}`], (build) =>
        timePerTurn(build, language, work),
      );
  }
}

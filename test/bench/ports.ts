import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gatherSources } from "../../src/cli/inputs.js";
import type { Language } from "../../src/index.js";
import { compile } from "../../src/pipeline/compile.js";
import { asGameFile } from "../../src/pipeline/game-file.js";
import { LANGUAGE_NAMES } from "../../src/pipeline/languages.js";
import type { Port } from "../../src/pipeline/port-script.js";
import { portProgram } from "../../src/pipeline/port.js";
import { runProgram } from "../../src/pipeline/run.js";
import { starterFor } from "../../src/pipeline/port.js";
import { readScenario } from "../../src/simulate/scenario/scenario.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { SourceFile } from "../../src/source/source-file.js";
import { show } from "./measure.js";

/** Which scripts of each language stand for what people would port: cogs, map scripts and mods. */
const CHOSEN = {
  cog: /./,
  doom3: /\/map_[^/]*$|\/maps\//,
  mohaa: /\/maps\/(?!.*precache)/i,
  unreal: /./,
};

const [UT2004, UDK, RUNE] = ["Deaod+UT2004", "ShadowPlayer2244+FullUDKUnrealScriptFiles", "dwmx+RMod"];

/** Each UnrealScript mod's folders, and those of its game. */
const UNREAL_MODS = [
  [["elmuerte+UE2-wUtils"], [UT2004]],
  [["EliteTrials+UT2004-MutBestTimes"], [UT2004]],
  [["TheRealWormbo+EvenMatch"], [UT2004]],
  [["tuokri+UnrealScript-FCrypto"], [UDK]],
  [["cort1c+protobuf-unrealscript"], [UDK]],
  [
    ["RMod", "RMod_Arena", "RMod_FreezeTag", "RMod_TowerDefense", "RuneKillStreaks"].map((name) => `${RUNE}/${name}`),
    ["Slipyx+UT99/Core", `${RUNE}/Engine`, `${RUNE}/RuneI`],
  ],
];

async function* programsOf(corpus: string, from: keyof typeof CHOSEN) {
  const projects = from === "unreal" ? UNREAL_MODS : readdirSync(`${corpus}/${from}`).map((name) => [[name], []]);
  for (const project of projects) {
    const [paths, base] = project.map((folders) => folders.map((folder) => `${corpus}/${from}/${folder}`));
    const sources = await gatherSources({ paths, from, base });
    const isChosen = ({ path }: SourceFile) => CHOSEN[from].test(path);
    if (!sources.files.some(isChosen)) continue;
    for (const program of await compile({ ...sources, goal: "convert", withBases: true }))
      yield {
        ...program,
        inputs: program.inputs.filter(({ file }) => isChosen(file) && !sources.diagnostics.hasErrors(file)),
      };
  }
}

/** Writes a port where an engine's own compiler can be tried on it. */
function keep(folder: string, { files }: Port, language: Language) {
  for (const { path, text } of files) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, asGameFile(text, language));
  }
}

/** Prints the table of all twelve directions, and runs each cog's starter scenario. */
export async function bench(corpus: string) {
  console.log(
    "| from | to | scripts | ported | refused | failed | engine calls | exact | approximate | carried over |",
  );
  console.log(`|${" --- |".repeat(10)}`);
  for (const from of LANGUAGE_NAMES.filter((name) => (process.env.FROM ?? name) === name)) {
    const rows = LANGUAGE_NAMES.filter((to) => to !== from).map((to) => ({
      to,
      scripts: 0,
      ported: 0,
      failed: 0,
      exact: 0,
      approximate: 0,
      manual: 0,
    }));
    for await (const program of programsOf(corpus, from)) {
      for (const row of rows) {
        const diagnostics = new Diagnostics();
        row.scripts += program.inputs.length;
        for await (const { port } of portProgram(program, { to: row.to, diagnostics })) {
          row.ported++;
          if (process.env.OUT) keep(`${process.env.OUT}/${row.to}/${from}/${row.ported}`, port, row.to);
          for (const { category, fidelity, span } of port.uses)
            if (category === "call" && span.file === port.source) row[fidelity]++;
        }
        const errors = diagnostics
          .files()
          .flatMap((file) => diagnostics.in(file))
          .filter(({ severity }) => severity === "error");
        row.failed += errors.filter(({ code }) => code !== "port-refused").length;
        if (process.env.WHY)
          for (const { span, message } of errors) console.error(`${from} to ${row.to}: ${span.file.path}: ${message}`);
      }
    }
    for (const { to, scripts, ported, failed, exact, approximate, manual } of rows) {
      const calls = exact + approximate + manual;
      const share = (count: number) => `${((100 * count) / calls).toFixed(1)}%`;
      console.log(
        `| ${[from, to, scripts, ported, scripts - ported - failed, failed, calls, share(exact), share(approximate), share(exact + approximate)].join(" | ")} |`,
      );
    }
  }
  if ((process.env.FROM ?? "cog") === "cog") await runStarters(corpus);
}

async function runStarters(corpus: string) {
  let [scripts, clean, runaways] = [0, 0, 0];
  for await (const program of programsOf(corpus, "cog")) {
    for (const input of program.inputs) {
      const modules = program.modules.filter(({ id }) => id.source === input.file);
      const [alone, diagnostics] = [
        {
          ...program,
          dialect: { Cog: "jk", MotsCog: "mots" }[modules[0]!.declarations[0]!.symbol.parent.name] ?? "indy",
          modules,
          inputs: [input],
        },
        new Diagnostics(),
      ];
      const scenario = readScenario(new SourceFile("starter.yaml", await starterFor(alone, modules[0]!)), diagnostics);
      await runProgram(alone, { scenario, diagnostics, observe: () => undefined });
      const errors = diagnostics
        .files()
        .flatMap((file) => diagnostics.in(file))
        .filter(({ severity }) => severity === "error");
      [scripts, clean, runaways] = [
        scripts + 1,
        clean + Number(errors.length === 0),
        runaways + Number(errors[0]?.code === "runaway"),
      ];
      if (process.env.WHY) for (const { message } of errors) console.error(`${input.file.path}: ${message}`);
    }
  }
  show(
    "cogs that run their starter scenario",
    `${clean} of ${scripts}; ${runaways} loop for ever`,
    "no internal error",
  );
}

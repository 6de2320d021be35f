import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { Language } from "../../src/index.js";
import { compile, type Program } from "../../src/pipeline/compile.js";
import { emitTypeScript } from "../../src/pipeline/emit.js";
import { IncrementalProgram, type Compiled } from "../../src/pipeline/incremental.js";
import { languageOf } from "../../src/pipeline/languages.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { folderOfFiles } from "../../src/source/folder.js";
import { SourceFile, type Span } from "../../src/source/source-file.js";
import { edited, edits } from "./edits.js";

function textsIn(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(languageOf).sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(`${folder}/${path}`, "utf8")]));
}

const WITH_MACROS = {
  "Mod/Globals.uci": "`define LIMIT 3\n`define twice(n) (2 * `n)\n",
  "Mod/Classes/Meter.uc":
    "class Meter extends Object;\nvar int N;\nfunction Up()\n{\n  N = `twice(N) + 1;\n  if (N > `LIMIT)\n    N = 0;\n}\n",
  "Mod/Classes/Gauge.uc": "class Gauge extends Meter;\nfunction Up()\n{\n  super.Up();\n  N += `LIMIT;\n}\n",
};

const GAME = textsIn("test/incremental/game");

/** The files that match `base` are a base. */
const MODS: { name: string; language: Language; texts: Record<string, string>; base?: RegExp }[] = [
  { name: "cogs", language: "cog", texts: textsIn("examples") },
  { name: "a Doom 3 mod", language: "doom3", texts: textsIn("golden/doom3/outpost") },
  { name: "a MOHAA mod", language: "mohaa", texts: textsIn("golden/mohaa/outpost") },
  { name: "a MOHAA map on a base", language: "mohaa", texts: textsIn("golden/mohaa/outpost"), base: /^global/ },
  { name: "an Unreal mod", language: "unreal", texts: textsIn("golden/unreal/hill") },
  { name: "an Unreal game", language: "unreal", texts: GAME },
  { name: "an Unreal mod on a base", language: "unreal", texts: GAME, base: /^Game/ },
  { name: "an Unreal mod with macros", language: "unreal", texts: WITH_MACROS },
];

/** All that a user gets, as plain data. A span shows its text, since one into an old version would be wrong. */
function resultOf({ programs, diagnostics }: Compiled, goal: string) {
  const shown = (span: Span | undefined) =>
    span && `${span.file.path} ${span.file.text.length} ${span.start} ${span.file.text.slice(span.start, span.end)}`;
  const emitted = (program: Program) =>
    [...emitTypeScript(program, { numbers: "exact", diagnostics, standalone: true, locate: ({ path }) => path })].map(
      ({ path, text, origins }) => ({ path, text, origins: origins.map(shown).join() }),
    );
  return {
    dialects: programs.map(({ dialect }) => dialect),
    included: programs.flatMap(({ included = [] }) => included.map(({ path }) => path)),
    outputs: goal === "convert" ? programs.flatMap(emitted) : [],
    diagnostics: diagnostics
      .files()
      .flatMap((file) => diagnostics.in(file).map((one) => ({ ...one, span: shown(one.span) }))),
  };
}

function requestFor(files: SourceFile[], { language, base }: (typeof MODS)[number], goal: "check" | "convert") {
  const own = files.filter(({ path }) => !base?.test(path));
  const folder = folderOfFiles(own);
  return {
    inputs: own.flatMap((file) =>
      languageOf(file.path) ? { file, folder, path: file.path, lone: false, language } : [],
    ),
    bases: base ? [folderOfFiles(files.filter(({ path }) => base.test(path)))] : [],
    dialect: undefined,
    goal,
    withBases: goal === "convert",
  };
}

async function cleanResult(files: SourceFile[], mod: (typeof MODS)[number], goal: "check" | "convert") {
  const copies = files.map(({ path, text }) => new SourceFile(path, text));
  const diagnostics = new Diagnostics();
  const programs = await compile({ ...requestFor(copies, mod, goal), diagnostics });
  return resultOf({ programs, diagnostics }, goal);
}

const RUNS = Number(process.env.RUNS ?? 2);

test.each(MODS)("after any edits to $name, the result is that of a clean run", { timeout: RUNS * 60_000 }, (mod) => {
  const originals = Object.entries(mod.texts).map(([path, text]) => new SourceFile(path, text));
  const goals = fc.constantFrom("check" as const, "convert" as const);
  return fc.assert(
    fc.asyncProperty(goals, fc.array(edits, { minLength: 6, maxLength: 8 }), async (goal, changes) => {
      const program = new IncrementalProgram();
      const absent = new Set<SourceFile>();
      const whole = requestFor(originals, mod, goal);
      resultOf(await program.compile(whole), goal);
      for (const edit of changes) {
        const original = originals[edit.file % originals.length]!;
        // Damage that stayed would soon leave nothing that can be kept.
        if (!edit.addsToOthers) for (const { path } of originals) program.revert(path);
        const text = edited(original.text, program.current(original).text, edit);
        absent.clear();
        if (text === undefined) absent.add(original);
        else program.change(new SourceFile(original.path, text));

        const present = originals.filter((file) => !absent.has(file));
        const again = await program.compile(absent.size > 0 ? requestFor(present, mod, goal) : whole);
        expect(resultOf(again, goal)).toEqual(
          await cleanResult(
            present.map((file) => program.current(file)),
            mod,
            goal,
          ),
        );
      }
    }),
    { seed: 18, numRuns: RUNS * (mod.texts === GAME ? 3 : 1), unbiased: true, endOnFailure: true },
  );
});

test.each([
  { name: "cogs", goal: "check", from: /^/, to: "# A remark\n", redone: ["trap"] },
  { name: "an Unreal game", goal: "check", from: "Charge = 5;", to: "Charge = 6 + Limit;", redone: ["Mod/Torch"] },
  { name: "an Unreal mod on a base", goal: "convert", from: "Watts=40", to: "Watts=60", redone: ["Mod/Torch"] },
] as const)("an edit to the code of one file of $name redoes only that", async ({ name, goal, from, to, redone }) => {
  const mod = MODS.find((one) => one.name === name)!;
  const files = Object.entries(mod.texts).map(([path, text]) => new SourceFile(path, text));
  const [program, request] = [new IncrementalProgram(), requestFor(files, mod, goal)];
  const before = (await program.compile(request)).programs[0]!.modules;
  const { path, text } = files.at(-1)!;
  program.change(new SourceFile(path, text.replace(from, to)));
  const after = (await program.compile(request)).programs[0]!.modules;
  const made = after.filter((module) => module.id.origin !== "support" && !before.includes(module));
  expect(made.map(({ id }) => id.path)).toEqual(redone);
});

test.each([
  ["drops the only use of a class", "Mod/Panel.uc", "class'Bell'.static.Ring()", "Load()", "base/Game/Bell.ts"],
  ["lets a function change the state", "Mod/Torch.uc", "  Fuse(Next).Blow();\n", "", "base/Game/Lamp.ts"],
  ["closes a cycle of imports", "Mod/Panel.uc", "Spare.Watts = 1;", "Next = Beam(Next);", "Mod/Torch.ts"],
  ["compares a constant", "Mod/Torch.uc", "Charge == Reserve", "Charge == Limit", "base/Game/Device"],
])("an edit inside a function that %s reaches other files", async (_, path, from, to, reached) => {
  const mod = MODS.find(({ name }) => name === "an Unreal mod on a base")!;
  const files = Object.entries(mod.texts).map(([name, text]) => new SourceFile(name, text));
  const [program, request] = [new IncrementalProgram(), requestFor(files, mod, "convert")];
  const before = resultOf(await program.compile(request), "convert");
  program.change(new SourceFile(path, mod.texts[path]!.replace(from, to)));
  const after = resultOf(await program.compile(request), "convert");
  expect(after).toEqual(
    await cleanResult(
      files.map((file) => program.current(file)),
      mod,
      "convert",
    ),
  );
  const textOf = ({ outputs }: typeof before) =>
    outputs.flatMap((file) => (file.path.startsWith(reached) ? file.text : []));
  expect(textOf(after)).not.toEqual(textOf(before));
});

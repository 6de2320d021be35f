import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { compile, foldersOf } from "../../src/pipeline/compile.js";
import { LANGUAGES } from "../../src/pipeline/languages.js";
import { LEVEL_EXTENSIONS, readLevel, scriptsOfLevel } from "../../src/pipeline/level.js";
import { playedOn } from "../../src/pipeline/played.js";
import { runProgram } from "../../src/pipeline/run.js";
import { textRequest } from "../../src/pipeline/text-request.js";
import { readScenario } from "../../src/simulate/scenario/scenario.js";
import { extensionOf } from "../../src/source/paths.js";
import { SourceFile } from "../../src/source/source-file.js";
import { readText } from "./suites.js";

const NUMBER = /(-?\d+(?:\.\d+)?)/;

/** Puts the recorded number for each that is within 0.1 or 3% of it, since frames do not fall alike. */
export function roundedTo(recorded: string, printed: string) {
  const lines = recorded.split("\n").map((line) => line.split(NUMBER));
  const near = (part: string, theirs: string | undefined) =>
    Math.abs(Number(part) - Number(theirs)) <= Math.max(0.1001, 0.03 * Math.abs(Number(theirs))) ? theirs : part;
  return printed
    .split("\n")
    .map((line, row) =>
      line
        .split(NUMBER)
        .map((part, at) => (at % 2 ? near(part, lines[row]?.[at]) : part))
        .join(""),
    )
    .join("\n");
}

export type Folder = Record<string, string | Uint8Array>;

const textOf = (content: string | Uint8Array) =>
  typeof content === "string" ? content : Buffer.from(content).toString("latin1");

/** Compiles the scripts among some files, and reads the level and the scenario among them. */
export async function setUp(files: Folder, dialect?: string) {
  const texts = Object.entries(files).map(([path, content]) => [path, textOf(content)] as const);
  const request = textRequest(Object.fromEntries(texts), { dialect }, "convert", true);
  const { diagnostics } = request;
  const [path, content] = Object.entries(files).find(([name]) => LEVEL_EXTENSIONS.includes(extensionOf(name))) ?? [];
  const language = request.inputs[0]?.language;
  const level = path
    ? await readLevel({ path, bytes: Buffer.from(content!), language, folders: foldersOf(request), diagnostics })
    : undefined;
  const yaml = texts.find(([name]) => name.endsWith(".yaml"));
  const scenario = yaml && readScenario(new SourceFile(...yaml), diagnostics);
  const [program] = await compile({
    ...request,
    played: playedOn({ level, scenario }),
    inputs: level ? await scriptsOfLevel(level, request.inputs) : request.inputs,
  });
  return { program, level, scenario, diagnostics };
}

/** As `xscript run` with `--level` and `--scenario`. */
export async function runOnLevel(files: Folder, dialect?: string) {
  const { program, level, scenario, diagnostics } = await setUp(files, dialect);
  let output = "";
  const unknown = new Set<string>();
  const found = () => diagnostics.files().flatMap((file) => diagnostics.in(file));
  const errors = () => found().flatMap(({ severity, message }) => (severity === "error" ? message : []));
  if (program && errors().length === 0)
    await runProgram(program, {
      level,
      scenario,
      diagnostics,
      observe(entry) {
        if (entry.type === "print") output += entry.text;
        if (entry.type === "call" && !entry.known) unknown.add(entry.call);
      },
    });
  return { output, errors: errors(), unknown: [...unknown], diagnostics: found() };
}

/** Each case of a folder: its script, level, scenario and `NAME_other` files, and what the engine printed. */
export function recordingsIn(folder: string, language: Language): [name: string, files: Folder, recorded: string][] {
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  const { extension } = LANGUAGES[language];
  return names
    .filter((name) => name.endsWith(".out"))
    .map((out) => {
      const stem = out.slice(0, -".out".length);
      const own = names.filter((name) => name !== out && [stem, `${stem}_other`].includes(name.split(".")[0]!));
      const files = [stem + extension, ...own].map((name) => [name, readFileSync(`${folder}/${name}`)]);
      return [stem, Object.fromEntries(files), readText(`${folder}/${out}`)];
    });
}

/** On its level, each case prints what the real engine printed. */
export function recordingSuite(language: Language) {
  describe.each(["world", "everyday"])(`${language} %s recordings`, (kind) => {
    it.each(recordingsIn(`test/cases/${language}/${kind}`, language))("%s", async (_, files, recorded) => {
      const { output, errors } = await runOnLevel(files);
      expect(errors).toEqual([]);
      expect(roundedTo(recorded, output)).toBe(recorded);
    });
  });
}

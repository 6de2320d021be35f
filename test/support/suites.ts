import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { check, convert, run, type Language, type SourceOptions } from "../../src/index.js";
import { validate } from "../../src/ir/validate.js";
import { compile } from "../../src/pipeline/compile.js";
import { LANGUAGES } from "../../src/pipeline/languages.js";
import { textRequest } from "../../src/pipeline/text-request.js";
import { decode } from "../../src/source/decode.js";
import { typeErrors } from "./type-check.js";

type OptionsFor = (text: string) => SourceOptions;

export function readText(path: string) {
  return decode(readFileSync(path));
}

/** The scripts directly in a folder, by name. */
export function scriptsIn(folder: string, language: Language): [name: string, text: string][] {
  const names = readdirSync(folder).filter((name) => name.endsWith(LANGUAGES[language].extension));
  return names.sort().map((name) => [name, readText(`${folder}/${name}`)]);
}

export async function irProblems(files: Record<string, string>, options: SourceOptions = {}) {
  const programs = await compile(textRequest(files, options, "convert", true));
  return programs.flatMap(({ modules }) => modules.flatMap(validate));
}

function under(folder: string, files: Record<string, string>) {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
}

/** Each case prints its `.out`, with valid IR and well-typed output; each in `rejected/` fails on its marked line. */
export function conformanceSuite(language: Language, optionsFor: OptionsFor = () => ({}), { together = false } = {}) {
  const folder = `test/cases/${language}/conformance`;
  const cases = scriptsIn(folder, language);
  describe(`${language} conformance`, () => {
    it.each(cases)("%s", async (name, text) => {
      const { ok, output, diagnostics } = await run({ [name]: text }, optionsFor(text));
      expect(ok, JSON.stringify(diagnostics)).toBe(true);
      expect(output).toBe(readText(`${folder}/${name.replace(/\.\w+$/, ".out")}`));
      expect(await irProblems({ [name]: text }, optionsFor(text))).toEqual([]);
    });

    it("gives TypeScript that type-checks", async () => {
      const groups = new Map<string, Record<string, string>>();
      for (const [name, text] of cases) {
        const key = together ? (optionsFor(text).dialect ?? "all") : name;
        groups.set(key, { ...groups.get(key), [name]: text });
      }
      const files = {};
      for (const [key, inputs] of groups) {
        const options = { ...optionsFor(Object.values(inputs)[0]!), format: false };
        Object.assign(files, under(key, (await convert(inputs, options)).files));
      }
      expect(typeErrors(files)).toEqual([]);
    });

    it.each(scriptsIn(`${folder}/rejected`, language))("refuses %s", async (name, text) => {
      const { diagnostics } = await check({ [name]: text }, optionsFor(text));
      const lines = diagnostics
        .filter(({ severity }) => severity === "error")
        .map(({ line }) => text.split("\n")[line - 1]);
      expect(lines).toContainEqual(expect.stringContaining("expect-error"));
    });
  });
}

/** A golden input is one script, or a folder of scripts that belong together. */
export function goldenInputs(language: Language): [name: string, files: Record<string, string>][] {
  const folder = `golden/${language}`;
  const isScript = (name: string) => name.endsWith(LANGUAGES[language].extension) || name.endsWith(".uci");
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, Record<string, string>][] => {
    if (!entry.isDirectory())
      return isScript(entry.name) ? [[entry.name, { [entry.name]: readText(`${folder}/${entry.name}`) }]] : [];
    const paths = readdirSync(`${folder}/${entry.name}`, { recursive: true, encoding: "utf8" }).filter(isScript).sort();
    return paths.length > 0
      ? [
          [
            `${entry.name}/`,
            Object.fromEntries(paths.map((path) => [path, readText(`${folder}/${entry.name}/${path}`)])),
          ],
        ]
      : [];
  });
}

/** Compares each golden input's TypeScript with the files beside it, and type-checks it. */
export function goldenSuite(language: Language, optionsFor: OptionsFor = () => ({}), { unsaved = /^$/ } = {}) {
  describe(`${language} golden files`, () => {
    const all = {};
    it.each(goldenInputs(language))("%s", async (name, inputs) => {
      const options = optionsFor(Object.values(inputs)[0]!);
      const { ok, files, diagnostics } = await convert(inputs, options);
      expect(ok, JSON.stringify(diagnostics)).toBe(true);
      expect(await irProblems(inputs, options)).toEqual([]);
      for (const [path, text] of Object.entries(files).filter(([name]) => !unsaved.test(name))) {
        await expect(text).toMatchFileSnapshot(
          `${process.cwd()}/golden/${language}/${name.endsWith("/") ? name : ""}${path}`,
        );
      }
      Object.assign(all, under(name.replace("/", ""), files));
    });

    it("type-checks", () => expect(typeErrors(all)).toEqual([]));
  });
}

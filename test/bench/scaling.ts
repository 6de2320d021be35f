import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import type { Language } from "../../src/index.js";
import { LANGUAGE_NAMES } from "../../src/pipeline/languages.js";
import { printing, programOf } from "../support/programs.js";
import { measure, show } from "./measure.js";

/** The largest real script of each language, in bytes. */
const LARGEST = { cog: 70_000, unreal: 550_000, doom3: 70_000, mohaa: 2_140_000 };
const COUNTER = {
  cog: ["n", ""],
  unreal: ["N", "var int N;"],
  doom3: ["n", "float n;"],
  mohaa: ["level.n", ""],
} as const;

function branch(language: Language, index: number) {
  return `if (${COUNTER[language][0]} == ${index}) { ${printing(language, `"line ${index}"`)} }`;
}

function long(language: Language, bytes: number) {
  const body = Array.from({ length: 10 }, (_, index) => branch(language, index)).join("\n");
  const routine = (n: number) =>
    ({
      cog: `return;\nf${n}:\n${body}`,
      unreal: `function F${n}() {\n${body}\n}`,
      doom3: `void f${n}() {\n${body}\n}`,
      mohaa: `f${n}:\n${body}\nend`,
    })[language];
  const routines = Array.from({ length: bytes / routine(1000).length }, (_, n) => routine(n)).join("\n");
  return language === "cog"
    ? programOf(language, routines)
    : programOf(language, "", `${COUNTER[language][1]}\n${routines}`);
}

function chain(language: Language, branches: number) {
  return programOf(
    language,
    Array.from({ length: branches }, (_, index) => branch(language, index)).join("\nelse "),
    COUNTER[language][1],
  );
}

export function bench() {
  const folder = mkdtempSync(`${tmpdir()}/xscript-bench-`);
  const cost = (files: Record<string, string>) => {
    const [[name, text]] = Object.entries(files) as [[string, string]];
    writeFileSync(`${folder}/${name}`, text);
    const { status, cpuSeconds, megabytes } = measure([
      "convert",
      `${folder}/${name}`,
      "--to",
      "ts",
      "--no-format",
      "-o",
      "OUT",
    ]);
    return status === 0 ? `${cpuSeconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB` : "FAILED";
  };
  for (const language of LANGUAGE_NAMES) {
    const size = LARGEST[language];
    show(
      `${language}: ${size / 1e6} MB, then ten times that (CPU)`,
      `${cost(long(language, size))}; ${cost(long(language, 10 * size))}`,
      "linear",
    );
    show(
      `${language}: else-if of 200, then 2,000 (CPU)`,
      `${cost(chain(language, 200))}; ${cost(chain(language, 2000))}`,
      "linear",
    );
  }
  rmSync(folder, { recursive: true });
}

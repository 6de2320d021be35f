import { writeFileSync } from "node:fs";
import type { Language } from "../../src/index.js";
import { LANGUAGE_NAMES } from "../../src/pipeline/languages.js";
import { printing, programOf } from "../support/programs.js";
import { compare, inFolder, measure } from "./measure.js";

/** The largest real script of each language, in bytes. */
export const LARGEST = { cog: 70_000, unreal: 550_000, doom3: 70_000, mohaa: 2_140_000 };
const COUNTER = {
  cog: ["n", ""],
  unreal: ["N", "var int N;"],
  doom3: ["n", "float n;"],
  mohaa: ["level.n", ""],
} as const;

function branch(language: Language, index: number) {
  return `if (${COUNTER[language][0]} == ${index}) { ${printing(language, `"line ${index}"`)} }`;
}

export function long(language: Language, bytes: number) {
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

/** One function that assigns so many locals, each under a test, and then reads them. */
export function locals(language: Language, count: number) {
  const names = Array.from({ length: count }, (_, index) => `${language === "mohaa" ? "local." : ""}v${index}`);
  const [counter, declaration] = COUNTER[language];
  const declared = names.map(
    (name) => ({ unreal: `local int ${name};`, doom3: `float ${name};`, mohaa: "" })[language],
  );
  const code = [
    ...names.map((name) => `${name} = ${counter};\nif (${name} > 3) { ${name} = 3; }`),
    ...names.map((name) => `${counter} = ${counter} + ${name};`),
  ];
  return programOf(language, [...declared, ...code].join("\n"), declaration);
}

export function costOfConverting(build: string, files: Record<string, string>) {
  const [[name, text]] = Object.entries(files) as [[string, string]];
  const { status, cpuSeconds, megabytes } = inFolder((folder) => {
    writeFileSync(`${folder}/${name}`, text);
    return measure(build, ["convert", `${folder}/${name}`, "--to", "ts", "--no-format", "-o", "OUT"]);
  });
  return status === 0 ? `${cpuSeconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB` : "FAILED";
}

export function bench() {
  for (const language of LANGUAGE_NAMES) {
    const grow = (what: string, script: typeof long, sizes: number[]) =>
      compare(`${language}: ${what} (CPU)`, "linear", (build) =>
        sizes.map((size) => costOfConverting(build, script(language, size))).join("; "),
      );
    const size = LARGEST[language];
    grow(`${size / 1e6} MB, then ten times that`, long, [size, 10 * size]);
    grow("else-if of 200, then 2,000", chain, [200, 2000]);
    if (language !== "cog") grow("2,000 locals, then 8,000", locals, [2000, 8000]);
  }
}

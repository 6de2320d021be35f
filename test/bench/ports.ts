import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Language } from "../../src/index.js";
import { LANGUAGE_NAMES, LANGUAGES } from "../../src/pipeline/languages.js";

const SAMPLE = readFileSync("test/bench/port-sample.tsv", "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t") as [language: string, repository: string, base: string, script: string]);

/** Strings, words and signs. Comments, brackets and separators do not count. */
function tokenCount(code: string, language: Language) {
  const bare = language === "cog" ? code.replace(/#.*/g, "") : code;
  const pieces = bare.match(/\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|[\w.]+|[^\s{}();,]/g) ?? [];
  return pieces.filter((piece) => !/^\/[/*]/.test(piece)).length;
}

/** Ports one repository's part of the sample in one command. */
function portsOf(corpus: string, rows: typeof SAMPLE, to: Language) {
  const [from, repository, base] = rows[0]!;
  const folder = (name: string) => resolve(corpus, from, name.replace("/", "+"));
  const scripts = rows.map((row) => join(folder(repository), row[3]));
  const bases = base === "-" ? [] : [...new Set([repository, base])].flatMap((name) => ["--base", folder(name)]);
  const out = mkdtempSync(join(tmpdir(), "xscript-bench-"));
  const args = ["bin/xscript.js", "convert", ...scripts, ...bases, "--to", to, "-o", out, "--json"];
  const { files } = JSON.parse(spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 30 }).stdout);
  const ports = scripts.flatMap((script) => {
    const { ok, outputs, port } = files.find(({ path }) => resolve(path) === script);
    const own: string[] = outputs.filter((path: string) => path.endsWith(LANGUAGES[to].extension));
    const texts = own.map((path) => readFileSync(path, "utf8"));
    return ok ? [{ original: readFileSync(script, "utf8"), texts, isFinished: port.manual === 0 }] : [];
  });
  rmSync(out, { recursive: true });
  return ports;
}

/** Prints the table of all twelve directions. */
export function bench(corpus: string) {
  console.log(`| from | to | scripts | ported | finished | size | with shared |\n|${" --- |".repeat(7)}`);
  for (const from of LANGUAGE_NAMES.filter((name) => (process.env.FROM ?? name) === name)) {
    const rows = SAMPLE.filter(([language]) => language === from);
    const groups = [...new Set(rows.map((row) => row[1]))].map((name) => rows.filter((row) => row[1] === name));
    for (const to of LANGUAGE_NAMES.filter((name) => name !== from)) {
      const ports = groups.flatMap((group) => portsOf(corpus, group, to));
      const users = (text: string) => ports.filter(({ texts }) => texts.includes(text, 1)).length;
      const median = (shareOf: (users: number) => number) => {
        const count = (text: string, index: number) =>
          tokenCount(text, to) * (index > 0 && users(text) > 1 ? shareOf(users(text)) : 1);
        const sizes = ports
          .map(({ original, texts }) => texts.map(count).reduce((a, b) => a + b) / tokenCount(original, from))
          .sort((a, b) => a - b);
        return ((sizes[(sizes.length - 1) >> 1]! + sizes[sizes.length >> 1]!) / 2).toFixed(1);
      };
      const finished = ports.filter(({ isFinished }) => isFinished).length;
      console.log(
        `| ${[from, to, rows.length, ports.length, finished, median(() => 0), median((count) => 1 / count)].join(" | ")} |`,
      );
    }
  }
}

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync, mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { convert, run } from "../../src/index.js";
import { workspace } from "../support/command-line.js";
import { typeErrors } from "../support/type-check.js";

const read = (path: string) => readFileSync(path, "utf8");
const filesUnder = (folder: string, extension: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(extension))
    .map((path) => `${folder}/${path}`);
const blocks = (page: string, language: string) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(([, code]) => code!);
const PAGES = ["README.md", ...filesUnder("docs", ".md")];
const TRAP = { "trap.cog": read("examples/trap.cog") };

/** Runs an example against the built package, and gives what it printed beside what its last comment promises. */
function execute(example: string, others: Record<string, string> = {}) {
  const modules = Object.entries({ "example.ts": example, ...others }).map(([path, text]) => [
    path.replace(/ts$/, "js"),
    transformSync(text, { loader: "ts" }).code,
  ]);
  const { root } = workspace({ "package.json": '{ "type": "module" }', ...Object.fromEntries(modules) });
  mkdirSync(`${root}/node_modules`);
  symlinkSync(resolve("."), `${root}/node_modules/xscript`);
  const { stdout, stderr } = spawnSync(process.execPath, [`${root}/example.js`], { encoding: "utf8" });
  return [stdout.trim() + stderr, /\/\/ (.*)\s*$/.exec(example)![1]];
}

describe("the documented examples", () => {
  it("of the library work", () => {
    const [printed, promised] = execute(blocks("docs/library.md", "ts")[0]!);
    expect(printed).toBe(promised);
  });

  it("of a host and of saving work, and type-check", async () => {
    const [examples, { files }] = [blocks("docs/hosts.md", "ts"), await convert(TRAP)];
    for (const example of examples) {
      const [printed, promised] = execute(example, files);
      expect(printed).toBe(promised);
    }
    const console = "declare const console: { log(...parts: unknown[]): void };\n";
    const sources = examples.map((example, index) => [`example${index}.ts`, console + example]);
    expect(typeErrors({ ...files, ...Object.fromEntries(sources) })).toEqual([]);
  });

  it("of testing pass, against the built package", () => {
    const { root } = workspace({
      "package.json": '{ "type": "module" }',
      "trap.test.ts": blocks("docs/testing.md", "ts")[0]!,
      "trap.ts": read("golden/cog/trap.ts"),
      "trap.yaml": read("golden/cog/trap.yaml"),
    });
    mkdirSync(`${root}/node_modules`);
    symlinkSync(resolve("."), `${root}/node_modules/xscript`);
    symlinkSync(resolve("node_modules/vitest"), `${root}/node_modules/vitest`);
    const command = [resolve("node_modules/vitest/vitest.mjs"), "run", "--testTimeout=60000"];
    const { stdout, stderr } = spawnSync(process.execPath, command, {
      cwd: root,
      encoding: "utf8",
      env: { NO_COLOR: "1" },
    });
    expect(stdout + stderr).toMatch(/Tests +2 passed \(2\)/);
  });

  it.each([
    ["ts", undefined],
    ["doom3", "doom3"],
  ] as const)("of the README's %s are what comes out", async (fence, to) => {
    const [cog] = blocks("README.md", "cog");
    expect(cog).toBe(read("examples/ambush.cog"));
    const [output] = Object.values((await convert({ "ambush.cog": cog! }, { to })).files);
    for (const part of blocks("README.md", fence)[0]!.split(/^ *\/\/ \.\.\.\n/m)) expect(output).toContain(part);
  });

  it("of a scenario hold", async () =>
    expect((await run(TRAP, { scenario: blocks("docs/scenarios.md", "yaml")[0] })).diagnostics).toEqual([]));
});

it.each(PAGES)("%s links only to what exists", (page) => {
  const links = [...read(page).matchAll(/\]\(([^)#:]+)(?:#[^)]*)?\)/g)].map(([, link]) => link!);
  expect(links.filter((link) => !existsSync(resolve(dirname(page), link)))).toEqual([]);
});

it("every diagnostic's code is in the manual", () => {
  const source = [...filesUnder("src", ".ts"), ...filesUnder("backends", ".ts")].map(read).join("\n");
  const codes = new Set(
    [...source.matchAll(/\b(?:error|warning|note|refuse|strictly|Refusal)\(\s*"([a-z]+(?:-[a-z]+)*)",/g)].map(
      ([, code]) => code,
    ),
  );
  const manual = PAGES.map(read).join("\n");
  expect(codes.size).toBeGreaterThan(80);
  expect([...codes].filter((code) => !manual.includes(`\`${code}\``))).toEqual([]);
});

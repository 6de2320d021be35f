import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { expect, it, onTestFinished, vi } from "vitest";
import { Cache } from "../../src/cli/cache.js";
import { workspace, XSCRIPT } from "../support/command-line.js";

const entriesIn = (folder: string) => readdirSync(folder).filter((name) => /^[0-9a-f]{64}/.test(name));

it("gives a result back only for the same build, job and text", () => {
  const { root } = workspace();
  const recall = (build: string, job: string, text: string, made: string) =>
    new Cache(root, build).recall(job, text, () => made);
  expect([recall("1", "a", "b", "é"), recall("1", "a", "b", "again")]).toEqual(["é", "é"]);
  expect([recall("2", "a", "b", "x"), recall("1", "A", "b", "y"), recall("1", "a", "B", "z")]).toEqual(["x", "y", "z"]);
  expect(recall("1", "ab", "", "joined")).toBe("joined");
});

it.each([
  ["cut short", (own: Buffer) => own.subarray(0, -1)],
  ["emptied", () => ""],
  ["altered", (own: Buffer) => own.toString().replace("first", "frost")],
  ["swapped for another", (_: Buffer, other: Buffer) => other],
])("does the work again when an entry was %s", (_, damage) => {
  const { root } = workspace();
  const cache = new Cache(root, "1");
  const [own, other] = ["first", "second"].map((text) => {
    cache.recall("job", text, () => text);
    return `${root}/${cache.keyOf("job", text)}.xscript`;
  }) as [string, string];
  writeFileSync(own, damage(readFileSync(own), readFileSync(other)));
  expect([cache.recall("job", "first", () => "anew"), cache.recall("job", "first", () => "")]).toEqual([
    "anew",
    "anew",
  ]);
});

it("does without a folder that cannot be made", () => {
  const { root } = workspace({ file: "" });
  expect(new Cache(`${root}/file/cache`, "1").recall("job", "text", () => "made")).toBe("made");
});

it("removes its old entries, and nobody else's files", () => {
  const stale = `${"0".repeat(64)}.xscript`;
  const { root } = workspace({ [stale]: "", "notes.txt": "" });
  for (const name of [stale, "notes.txt"]) utimesSync(`${root}/${name}`, 0, 0);
  new Cache(root, "1").recall("job", "text", () => "made");
  expect([existsSync(`${root}/${stale}`), existsSync(`${root}/notes.txt`)]).toEqual([false, true]);
});

it("formats a large mod through the cache, as each configuration asks, unless it is off", () => {
  const { root, xscript, read, write } = workspace({
    "mod/a.scr": `println "one"\n${"\t".repeat(99).concat("\n").repeat(1000)}`,
  });
  const convert = (cache: string) => {
    expect(xscript("moh2ts mod -o out", { env: { XSCRIPT_CACHE: cache, XDG_CACHE_HOME: root } }).status).toBe(0);
    return read("out/a.ts");
  };
  const plain = convert("off");
  expect(readdirSync(root)).toEqual(["mod", "out"]);
  expect([convert(""), convert(""), entriesIn(`${root}/xscript`).length]).toEqual([plain, plain, 1]);
  write(".prettierrc", '{ "singleQuote": true }');
  expect(convert("")).toContain("'one'");
  expect(readdirSync(`${root}/mod`)).toEqual(["a.scr"]);
});

it("under --watch, converts an edit of the same length, and writes a deleted output again", async () => {
  const script = (name: string, value: number) =>
    `class ${name} extends Object;\nfunction int F() { return ${value}; }\n`;
  const { root, read, write } = workspace({ "mod/A.uc": script("A", 11), "mod/B.uc": script("B", 22) });
  const child = spawn(process.execPath, [XSCRIPT, "uc2ts", "mod", "-o", "out", "-w"], { cwd: root });
  onTestFinished(async () => void (child.kill() && (await once(child, "exit"))));
  const has = (path: string, text: string) => vi.waitFor(() => expect(read(path)).toContain(text), { timeout: 60_000 });
  await has("out/B.ts", "return 22");
  rmSync(`${root}/out/B.ts`);
  write("mod/A.uc", script("A", 33));
  await has("out/A.ts", "return 33");
  await has("out/B.ts", "return 22");
});

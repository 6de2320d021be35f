import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync, renameSync } from "node:fs";
import { format } from "prettier";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { writeOutput } from "../../src/cli/output.js";
import { cog } from "../cog/support.js";
import { workspace, XSCRIPT } from "../support/command-line.js";

describe("a file that xscript wrote", () => {
  it("is overwritten in UTF-16, until it is edited", () => {
    const { root, write } = workspace();
    const save = (text: string) => writeOutput(`${root}/A.uc`, Buffer.from(`\uFEFF// ${text}\r\n`, "utf16le"), false);
    expect([save("да"), save("нет")]).toEqual([undefined, undefined]);
    write("A.uc", Buffer.from(readFileSync(`${root}/A.uc`, "utf16le").replace("нет", "net"), "utf16le"));
    expect(save("да")).toContain("has been edited");
  });

  it.each([
    ["a.md", "# Port\n\n|a|b|\n|-|-:|\n|x_y * z|*old*|\n\n* one\n* two\n"],
    ["a.ts", 'export const a = { b: "old", c: [1, 2] };\n/**\n * Text\n */\nif (a) {\n  f("it\'s");\n}\n'],
    ["a.yaml", 'events:\n- {at: 1, use: "old"}\n'],
  ])("is overwritten when %s was only reformatted", async (name, text) => {
    const { root, write, read } = workspace();
    const style = { filepath: name, useTabs: true, singleQuote: true, semi: false, printWidth: 20 };
    const save = (word: string) => writeOutput(`${root}/${name}`, text.replace("old", word), false);
    save("old");
    write(name, await format(read(name), { ...style, endOfLine: "crlf" }));
    expect(save("new")).toBeUndefined();
    write(name, read(name).replace("new", "mine"));
    expect(save("newer")).toContain("has been edited");
  });

  it("is known by a checksum of its whole text too", () => {
    const body = "const a = 1;\n\n";
    const sum = createHash("sha256").update(body).digest("hex").slice(0, 12);
    const { root } = workspace({
      "a.ts": `${body}// Written by xscript (${sum}). Once edited, it is not overwritten.\n`,
    });
    expect(writeOutput(`${root}/a.ts`, "const a = 2;\n", false)).toBeUndefined();
  });

  it("is left as the user has it, if it holds a project's settings", () => {
    const mine = '{ "type": "module", "dependencies": { "three": "*" } }';
    const { root, read } = workspace({ "package.json": mine, "tsconfig.json": "// mine", "other/package.json": "{}" });
    const save = (path: string) => writeOutput(`${root}/${path}`, '{ "type": "module" }', false);
    expect([save("package.json"), save("tsconfig.json"), read("package.json")]).toEqual([undefined, undefined, mine]);
    expect(save("other/package.json")).toContain("was not written by xscript");
  });
});

it("ports a folder again, and to another engine, without taking the first port as input", () => {
  const { xscript } = workspace({ "mod/a.cog": cog('Print("a");') });
  expect(xscript("convert mod --to doom3").status).toBe(0);
  for (const target of ["doom3", "mohaa"]) {
    const stderr = expect.stringMatching(/^Passed over .* that xscript wrote: .*a\.script[^]*Ported 1 file /);
    expect(xscript(`convert mod --to ${target}`)).toMatchObject({ status: 0, stderr });
  }
});

it("watches scripts, scenarios and their levels through saves that rename", async () => {
  const level = (name: string) =>
    `{\n"classname" "worldspawn"\n}\n{\n"classname" "script_origin"\n"targetname" "a"\n"target" "${name}"\n}\n`;
  const { root, write } = workspace({
    "mod/maps/a.scr": 'println "first"',
    "tests/a.yaml": "version: 1\nlevel: ../levels/a.map",
    "levels/a.map": level("one"),
  });
  const child = spawn(process.execPath, [XSCRIPT, "run", "mod", "--scenario", "tests/a.yaml", "-w"], { cwd: root });
  onTestFinished(async () => void (child.kill() && (await once(child, "exit"))));
  let printed = "";
  child.stdout.on("data", (text) => (printed += text));
  const prints = (word: string) => vi.waitFor(() => expect(printed).toContain(word), { timeout: 60_000 });
  const save = (path: string, text: string) => {
    write(`${path}~`, text);
    renameSync(`${root}/${path}~`, `${root}/${path}`);
  };
  await prints("first");
  for (const word of ["second", "third"]) {
    save("mod/maps/a.scr", `println "${word} " $a.target`);
    await prints(`${word} one`);
  }
  save("levels/a.map", level("two"));
  await prints("third two");
});

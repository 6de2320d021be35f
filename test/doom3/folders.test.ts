import { describe, expect, it } from "vitest";
import { workspace } from "../support/command-line.js";

const GAME = {
  "base/script/doom_main.script": 'scriptEvent void println( string text );\n#include "script/util.script"',
  "base/script/util.script": 'void greet() { sys.println( "hello" ); }',
  "base/maps/lab.script": "void main() { greet(); }",
};

describe("a Doom 3 game folder", () => {
  it("is found above a lone map script", () => {
    const { xscript, read } = workspace(GAME);
    expect(xscript("run base/maps/lab.script").stdout).toBe("hello\n");
    expect(xscript("doom2ts base/maps/lab.script").status).toBe(0);
    expect(read("base/maps/lab.ts")).toContain('import { greet } from "../script/util.js";');
  });

  it("may be given as its script folder, which includes cannot leave", () => {
    const { xscript } = workspace({ ...GAME, "base/script/nosy.script": '#include "maps/lab.script"' });
    const { files } = JSON.parse(xscript("check base/script --json").stdout);
    expect(files.map(({ ok }: { ok: boolean }) => ok)).toEqual([true, false, true]);
  });
});

import { describe, expect, it } from "vitest";
import { convert, run } from "../../src/index.js";
import { workspace } from "../support/command-line.js";

const cog = (code: string) =>
  `symbols\nmessage startup\nthing box\nflex pause=1\nend\ncode\nstartup: ${code} return;\nend\n`;
const WAITS = cog('Sleep(pause); Print("woke");');
const MOVES = cog("SetThingPos(box, VectorSet(pause, pause, 0)); PrintVector(GetThingPos(box));");

describe.each([
  ["doom3", ".script", "xscript_helpers.script"],
  ["mohaa", ".scr", "global/xscript.scr"],
] as const)("the helpers of ports to %s", (to, extension, path) => {
  it("stand once in one file, which has those that are used", async () => {
    const { files } = await convert({ "a.cog": WAITS, "b.cog": WAITS }, { to });
    expect(files[path]!.match(/^(float xs_)?sleepTime/gm)).toHaveLength(1);
    expect(files[path]).not.toContain("position");
    expect(files[`a${extension}`]).not.toMatch(/^(float xs_)?sleepTime/m);
    const { output } = await run({ [`a${extension}`]: files[`a${extension}`]!, [path]: files[path]! });
    expect(output).toBe("woke\n");
  });

  it("go on serving earlier ports, even where a later one needs another helper of the same name", () => {
    const { xscript, read } = workspace({ "a.cog": MOVES, "b.cog": MOVES, "big.yaml": "version: 1\nscale: 2\n" });
    const port = (rest: string) => expect(xscript(`convert ${rest} --to ${to} -o out`).status).toBe(0);
    port("a.cog");
    const first = read(`out/${path}`).replace(/\n(#endif|\/\/ Written)[^]*/, "");
    port("b.cog --map big.yaml");
    const both = read(`out/${path}`);
    expect(both).toContain(first);
    expect(read(`out/b${extension}`)).toContain("positionFromEngine_2");
    port("b.cog --map big.yaml");
    expect(read(`out/${path}`)).toBe(both);
    expect(xscript(`run out/b${extension} --level out/rooms/${to}/b.map`).stdout).toMatch(/1\.0+\D+1\.0+\D+0\.0/);
  });

  it("stay in a port that goes to standard output", () => {
    const { stdout } = workspace({ "a.cog": WAITS }).xscript(`convert a.cog --to ${to} --stdout`);
    expect(stdout).toMatch(/^(float )?sleepTime/m);
    expect(stdout).not.toContain(path);
  });
});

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

it("Doom 3 keeps two helpers whose names differ only in case", async () => {
  const text = `class A extends Actor; var() int N; var() float F;
    function PostBeginPlay() { Log(Max(N, 3)); Log(int(FMax(F, 4))); }`;
  const { files } = await convert({ "A.uc": text }, { to: "doom3" });
  expect(files["xscript_helpers.script"]!.match(/^float xs_max\b/gim)).toHaveLength(2);
  expect((await run(files)).output).toBe("3\n4\n");
});

describe("the code of a mod's other files", () => {
  const lib = `end
    count local.n: for (local.i = 1; local.i <= local.n; local.i++) { wait 1; level.total += local.i; waitthread show }; end
    show: println level.total; if (level.total == 1) { thread count 0 }; end`;
  const mod = {
    "a.scr": "level.total = 0\nwaitthread lib.scr::count 2",
    "b.scr": "level.total = 0\nthread lib.scr::count 1\nthread lib.scr::count 1",
    "c.scr": "level.total = 0.5\nwaitthread lib.scr::count 1",
    "lib.scr": lib,
  };

  it("stands once in UnrealScript, and again only for other types", async () => {
    const { files } = await convert(mod, { to: "unreal" });
    expect(files["PortedCommon.uc"]!.match(/^function (bool )?Lib_Count\w*/gm)).toHaveLength(2);
    expect(files["AScript.uc"]).not.toMatch(/^function .*Count/m);
    const support = Object.entries(files).filter(([path]) => /^Ported\w+\.uc$/.test(path));
    const printed = async (path: string) =>
      (await run({ [path]: files[path]!, ...Object.fromEntries(support) }, { dialect: "ue2" })).output;
    expect([await printed("AScript.uc"), await printed("BScript.uc"), await printed("CScript.uc")]).toEqual([
      "1\n3\n",
      "1\n2\n",
      "1.500\n",
    ]);
  });

  it("stands once in Doom 3, in a file of its name, and again only for other types", async () => {
    const { files } = await convert(mod, { to: "doom3" });
    const library = files["xscript/lib.script"]!;
    expect(library.match(/^void \w+/gm)).toEqual(["void lib_show", "void lib_count", "void lib_show"]);
    expect(files["a.script"]).not.toContain("sys.wait");
    const support = Object.entries(files).filter(([path]) => /^xscript/.test(path));
    const printed = async (path: string) =>
      (await run({ [path]: files[path]!, ...Object.fromEntries(support) })).output;
    expect([await printed("a.script"), await printed("b.script"), await printed("c.script")]).toEqual([
      "1\n3\n",
      "1\n2\n",
      "1.500\n",
    ]);
  });

  it("serves two Doom 3 ports of one level, each with its own variables", async () => {
    const { files } = await convert({ ...mod, "b.scr": "level.total = 10\nthread lib.scr::count 1" }, { to: "doom3" });
    const level = `#define OWN_MAIN\n#include "a.script"\n#include "b.script"\nvoid main() { thread a_script::main(); sys.wait(5); thread b_script::main(); }`;
    const used = Object.entries(files).filter(([path]) => /^(xscript|[ab]\.script)/.test(path));
    const { output, diagnostics } = await run({ "level.script": level, ...Object.fromEntries(used) });
    expect([diagnostics, output]).toEqual([[], "1\n3\n11\n"]);
  });

  it("may be in a folder called `shared`, and use the names of the macros", async () => {
    const { files, diagnostics } = await convert(
      {
        "a.scr": "thread shared/lib.scr::show 4",
        "shared/lib.scr": "end\nshow local.THIS_PORT: println local.THIS_PORT",
      },
      { to: "doom3" },
    );
    const { "shared/lib.script": own, ...used } = files;
    expect([diagnostics, own]).toEqual([[], expect.stringMatching(/^namespace lib/m)]);
    expect((await run(used)).output).toBe("4\n");
  });

  it("is found by a Doom 3 port in any folder, and serves it after a later run", () => {
    const { xscript } = workspace({ "mod/dm/a.scr": mod["a.scr"], "mod/c.scr": mod["c.scr"], "mod/lib.scr": lib });
    expect(xscript("convert mod --to doom3 -o out").status).toBe(0);
    expect(xscript("convert mod/c.scr --base mod --to doom3 -o out").status).toBe(0);
    expect(xscript("run out/dm/a.script").stdout).toBe("1\n3\n");
  });

  it("keeps what its owner has edited", () => {
    const { xscript, read, write } = workspace(mod);
    xscript("convert a.scr --base . --to unreal -o out");
    write("out/PortedCommon.uc", read("out/PortedCommon.uc").replace("Log(", 'Log("edited " $ '));
    expect(xscript("convert b.scr --base . --to unreal -o out").status).toBe(1);
    expect(xscript("convert b.scr --base . --to unreal -o out --force").status).toBe(0);
    expect(read("out/PortedCommon.uc")).toContain('Log("edited " $ ');
  });
});

it("no other include of a Doom 3 script is looked for above its folder", () => {
  const { xscript } = workspace({ "mod/a.script": '#include "secret.script"', "secret.script": "float hidden;" });
  expect(xscript("check mod/a.script").stderr).toContain("missing-include");
});

it("an included function stands once in MOHAA, with its comments and one state for the level", async () => {
  const lib = "float sum = 1;\n\n// Adds: twice.\nfloat twice(float n) {\n\n// here\nsum += n * 2;\nreturn sum;\n}";
  const map = '#include "lib.script"\nvoid main() { sys.println(twice(2)); }';
  const { files } = await convert({ "a.script": map, "b.script": map, "lib.script": lib }, { to: "mohaa" });
  expect(files["xscript/lib.scr"]!.match(/^.*\ntwice.*/gm)).toEqual(["// Adds: twice.\ntwice local.n:"]);
  expect(files["xscript/lib.scr"]).toContain("level.lib_sum = 1");
  expect(files["a.scr"]).toContain("xscript/lib.scr::twice");
  const scripts = Object.entries(files).filter(([path]) => path.endsWith(".scr"));
  const { output } = await run({ "level.scr": "exec a.scr\nexec b.scr", ...Object.fromEntries(scripts) });
  expect(output).toBe("5\n9\n");
});

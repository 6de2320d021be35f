import { existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { convert, run } from "../../src/index.js";
import { workspace } from "../support/command-line.js";
import { printing, programOf } from "../support/programs.js";
import { readText } from "../support/suites.js";
import { DIRECTIONS } from "./support.js";

const TRAP = { "trap.cog": readText("golden/cog/trap.cog"), "trap.yaml": readText("golden/cog/trap.yaml") };

describe("a port from the command line", () => {
  it("is written with its report, and passes check and verify", () => {
    const { xscript, read } = workspace(TRAP);
    expect(xscript("cog2doom trap.cog -o out").status).toBe(0);
    expect(read("out/trap.doom3.md")).toContain("## Wiring it up");
    expect(xscript("check out/trap.script").status).toBe(0);
    const { status, stdout } = xscript("verify trap.cog --to doom3 --scenario trap.yaml");
    expect([status, stdout]).toEqual([0, expect.stringMatching(/reached (\d+) of \1 lines/)]);
  });

  it("follows the documented mapping file", () => {
    const mapping = /```yaml\n([^]*?)```/.exec(readText("docs/porting.md"))![1]!;
    const { xscript, read } = workspace({ ...TRAP, "map.yaml": mapping });
    expect(xscript("cog2doom trap.cog --map map.yaml").status).toBe(0);
    expect(read("trap.script")).toContain('"projectile_plasmablast"');
    expect(read("trap.doom3.md")).toMatch(/`SetWallCel`.*mapping/);
  });

  it("takes the starter mapping of its own report, which changes nothing", () => {
    const { xscript, read, write } = workspace(TRAP);
    xscript("cog2moh trap.cog -o first");
    write("map.yaml", /```yaml\n([^]*?)```/.exec(read("first/trap.mohaa.md"))![1]!);
    expect(xscript("cog2moh trap.cog -o second --map map.yaml").status).toBe(0);
    expect(read("second/trap.scr")).toBe(read("first/trap.scr"));
  });

  it.each([
    ["version: 1\nscale: big\n", "map.yaml:2"],
    ["version: 1\ncalls:\n  SetWallCel(wall, cel): sparkle(wall)\n", "map.yaml:3"],
    ["version: 99\n", "map.yaml:1"],
  ])("names the line of a mistake in the mapping file %j", (mapping, place) => {
    const { xscript, root } = workspace({ ...TRAP, "map.yaml": mapping });
    const { status, stderr } = xscript("cog2doom trap.cog --map map.yaml");
    expect([status === 0, stderr, existsSync(`${root}/trap.script`)]).toEqual([
      false,
      expect.stringContaining(place),
      false,
    ]);
  });

  it("warns at the line of what is left to do by hand, which fails --strict", () => {
    const { xscript, read } = workspace(programOf("cog", "SetFireWait(0, 1);"));
    expect(xscript("cog2doom sample.cog").stderr).toMatch(/sample\.cog:7:1.*port-manual/);
    expect(read("sample.script")).toContain("Line 7 was: SetFireWait(0, 1);");
    expect(xscript("cog2doom sample.cog --strict")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("--strict"),
    });
  });

  it("is refused, with the line, where the target cannot do it", () => {
    const recursive = "float depth( float n ) {\n if ( n < 1 ) { return 0; }\n return depth( n - 1 ) + 1;\n}";
    const { xscript, root } = workspace(programOf("doom3", "sys.println( depth( 3 ) );", recursive));
    const { status, stderr } = xscript("doom2cog sample.script");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/sample\.script:1:7.*no recursion/)]);
    expect(existsSync(`${root}/sample.cog`)).toBe(false);
  });
});

it("a script with more functions than a cog has slots is refused if they share a variable", async () => {
  const names = Array.from({ length: 300 }, (_, index) => `v${index}`);
  const files = programOf(
    "doom3",
    names.map((name) => `${name}();`).join("\n"),
    `float count; ${names.map((name) => `void ${name}() { count++; }`).join("\n")}`,
  );
  expect((await convert(files, { to: "cog" })).diagnostics).toMatchObject([{ code: "port-refused", line: 257 }]);
});

it.each(DIRECTIONS)("text from %s stays text in %s", async (from, to) => {
  const text = "*/ // /* # end } ; %s %d ${x} `a` 'b' $c";
  const port = await convert(programOf(from, `// ${text} \\ x\n${printing(from, `"${text}"`)}`), { to });
  expect((await run(port.files)).output).toBe(`${text}\n`);
});

it("verify takes a scenario that is named after a script to be about that one", () => {
  const names = ["HillZone.uc", "HillReplicationInfo.uc", "HillZone.yaml"];
  const { xscript } = workspace(
    Object.fromEntries(names.map((name) => [`hill/${name}`, readText(`golden/unreal/hill/${name}`)])),
  );
  const { status, stdout } = xscript("verify hill --to cog --scenario hill/HillZone.yaml");
  expect([status, stdout.match(/\w+\.uc/g)]).toEqual([0, ["HillZone.uc"]]);
});

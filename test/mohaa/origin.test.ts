import { describe, expect, it } from "vitest";
import { convert, run } from "../../src/index.js";
import { compile } from "../../src/pipeline/compile.js";
import { portModule } from "../../src/pipeline/port.js";
import { textRequest } from "../../src/pipeline/text-request.js";
import { starterFor } from "../../src/pipeline/port.js";
import { verifyPort } from "../../src/pipeline/verify.js";
import { filesOf } from "./support.js";

/** What the script does in Doom 3, and what was left to do by hand. */
async function ported(source: string | Record<string, string>, scenario = "") {
  const { files, diagnostics } = await convert(filesOf(source), { to: "doom3" });
  const [entry, ...others] = Object.entries(files).filter(([path]) => path.endsWith(".script"));
  const helpers = others.filter(([path]) => path.startsWith("xscript"));
  const result = await run(Object.fromEntries([entry!, ...helpers]), { scenario: `version: 1\nuntil: 8\n${scenario}` });
  return [
    ...result.output.split("\n").slice(0, -1),
    ...[...diagnostics, ...result.diagnostics].map(({ line, code }) => `${line} ${code}`),
  ];
}

describe("a port from MOHAA", () => {
  it("joins a mover's orders into one move, with the time that is set after them", async () => {
    const script = "$a moveup 160; $a movenorth 160; $a time 2; $a waitmove; println (int (level.time + 0.5))";
    const scenario = `entities: { a: { kind: mover } }
expect: [{ effect: move, count: 1 }, { entity: a, has: { position: [0, 3.05, 3.05] } }]`;
    expect(await ported(script, scenario)).toEqual(["2"]);
  });

  it("keeps the variables of each entity apart, and hands `self` on", async () => {
    const script = `$a.count = 1; $b.count = 5; $a thread bump; $b thread bump; end
      bump: thread add; println self.count; end
      add: self.count += 2; end`;
    expect(await ported(script, "entities: { a: , b: }")).toEqual(["3", "7"]);
  });

  it("runs a trigger's thread each time", async () => {
    const script = `$bell setthread ring; end\nring: println self.targetname; end`;
    const scenario =
      "entities: { bell: { position: [9, 0, 0] } }\nevents: [{ at: 1, use: bell }, { at: 2, trigger: bell }]";
    expect(await ported(script, scenario)).toEqual(["bell", "bell"]);
  });

  it("splits a variable that is used again for another type", async () => {
    expect(await ported('local.x = 7; println (local.x / 2); local.x = "a"; println (local.x + 1)')).toEqual([
      "3",
      "a1",
    ]);
  });

  it("sets a cvar that is sent to the console", async () => {
    const script = 'local.n = 4; $player stufftext ("set lives " + local.n); println (getcvar "lives")';
    expect(await ported(script)).toEqual(["4"]);
  });

  it("stands in for the game's minefields", async () => {
    const { files, diagnostics } = await convert(filesOf("thread global/minefield.scr::minefield_setup"), {
      to: "doom3",
    });
    expect(diagnostics).toEqual([]);
    expect(Object.values(files).join("")).toContain("sys.radiusDamage");
  });

  it("reads from a key the flag of an entity that nothing sets", async () => {
    expect(await ported('println (1 + $a.flags["on"])', "entities: { a: { keys: { flags_on: 2 } } }")).toEqual(["3"]);
  });

  it("brings along what it uses of other files", async () => {
    const files = {
      "a.scr": "println (waitthread lib.scr::half 7)",
      "lib.scr": "end\nhalf local.n: end (local.n / 2)",
    };
    expect(await ported(files)).toEqual(["3"]);
  });

  it("takes along a framework of any length that fits the game", async () => {
    const files = {
      "a.scr": "println (waitthread lib.scr::half 7)\nthread lib.scr::framework",
      "lib.scr": `end\nhalf local.n: end (local.n / 2)\nframework: thread bulk; end\nbulk:\n//${"-".repeat(100_000)}\nprintln 1; end`,
    };
    expect(await ported(files)).toEqual(["3", "1"]);
    expect((await convert(files, { to: "unreal" })).diagnostics).toEqual([]);
  });

  it("keeps a small label when the game has no room for the framework beside it", async () => {
    const lines = Array.from({ length: 250 }, (_, n) => `$a say "line${n}";`).join(" ");
    const files = {
      "a.scr": "println (waitthread lib.scr::half 7)\nthread lib.scr::talk",
      "lib.scr": `end\nhalf local.n: end (local.n / 2)\ntalk: ${lines} end`,
    };
    expect(await ported(files)).toEqual(["3", "1 port-partial", "2 port-manual", "3 port-refused"]);
  });

  it("says at once that other files have far too many strings for Doom 3", async () => {
    const lines = Array.from({ length: 450 }, (_, n) => `println "line${n}";`).join(" ");
    const { diagnostics } = await convert(
      { "a.scr": "thread lib.scr::talk", "lib.scr": `end\ntalk: ${lines} end` },
      { to: "doom3" },
    );
    expect(diagnostics.find(({ code }) => code === "port-partial")!.message).toMatch(
      /have 450 different strings, and the game has room for 200$/,
    );
  });

  it("goes without the other files when the target cannot take them", async () => {
    const files = {
      "a.scr": "println 1\nthread lib.scr::talk",
      "lib.scr": `end\ntalk: ${Array.from({ length: 250 }, (_, n) => `$a say "line${n}";`).join(" ")} end`,
    };
    const { diagnostics, files: outputs } = await convert(files, { to: "doom3" });
    expect(diagnostics.map(({ path, line, code }) => `${path} ${line} ${code}`)).toEqual([
      "a.scr 1 port-partial",
      "a.scr 2 port-manual",
      "lib.scr 2 port-refused",
    ]);
    expect(outputs["a.script"]).toContain("so port 'lib.scr' by itself");
  });

  it("keeps the name of a label that is called from outside", async () => {
    const [program] = await compile(textRequest(filesOf("end\n20mm_gun: end"), {}, "convert", true));
    expect(await starterFor(program!, program!.modules[0]!)).toContain("message: 20mm_gun");
  });

  it("verifies a loop that counts frames", async () => {
    const request = textRequest(
      filesOf("for (local.i = 0; local.i < 20; local.i++) waitframe\nprintln done"),
      {},
      "convert",
      true,
    );
    const [program] = await compile(request);
    const module = program!.modules[0]!;
    const port = await portModule(program!, module, { to: "doom3", diagnostics: request.diagnostics });
    expect(await verifyPort(program!, port!, { to: "doom3" })).toMatchObject({ outcome: "same", compared: 1 });
  });

  it("marks what it cannot do, and does not spin in a loop whose wait is left out", async () => {
    const script = `thread spin; println "on"; end\nspin:\nwhile (1)\nwaitthread absent.scr::step\nend`;
    expect(await ported(script)).toEqual(["on", "4 port-manual"]);
  });
});

import { describe, expect, it } from "vitest";
import { z } from "zod";
import { run } from "../../src/index.js";
import { EVENTS } from "../../src/port/concept-table.js";
import { CONCEPTS } from "../../src/port/concepts.js";
import { mappingSchema } from "../../src/port/mapping.js";
import { scenarioSchema } from "../../src/simulate/scenario/schema.js";
import { OPERATIONS } from "../../src/simulate/world/operations.js";
import { cog } from "../cog/support.js";
import { SAMPLES } from "../port/samples.js";
import { workspace } from "../support/command-line.js";
import { readText } from "../support/suites.js";

const golden = (...names: string[]) => Object.fromEntries(names.map((name) => [name, readText(`golden/cog/${name}`)]));
const TRAP = golden("trap.cog", "trap.yaml");

describe("the golden COG scenarios", () => {
  it.each([["trap"], ["grapple"], ["boss_goal"], ["hotkey_heal"], ["sound_switch", "sound_player"]])(
    "%s meets its expectations",
    async (...names) => {
      const scenario = readText(`golden/cog/${names[0]}.yaml`);
      expect(scenario).toContain("expect:");
      expect((await run(golden(...names.map((name) => `${name}.cog`)), { scenario })).diagnostics).toEqual([]);
    },
  );
});

describe("a scenario", () => {
  it.each([
    ["entities: {}", 1, "needs `version: 1`"],
    ["version: 2", 1, "the only one that this release reads"],
    ["version: 1\nentities: [", 2, "not valid YAML"],
    ["version: 1\nentities:\n  lever: { postion: [0, 0, 0] }", 3, "`postion` means nothing here"],
    ["version: 1\nentities:\n  lever:\n    position: [0, 0]", 4, "expected three numbers"],
    ["version: 1\nentities: { lever: }\nevents:\n  - { at: 1, use: levre }", 4, "did you mean `lever`?"],
    ["version: 1\nevents:\n  - { at: 1 }", 3, "exactly one of"],
    ["version: 1\nvalues:\n  volleys: 1\n  intervall: 2", 4, "did you mean `interval`?"],
    ["version: 1\nvalues:\n  lever: nobody", 3, "there is no entity `nobody`"],
    ["version: 1\nevents:\n  - { at: 1, message: user3 }", 3, "has no handler `user3`"],
    ["version: 1\nexpect:\n  - { effect: spawn, count: 2 }", 3, "spawn never happened; expected 2"],
    ["version: 1\nexpect:\n  - { entity: player, has: { health: 5 } }", 3, "health of player is 100; expected 5"],
    ["version: 1\nexpect:\n  - prints: [hello]", 3, 'printed line 1 is nothing; expected "hello"'],
  ])("%j is an error at line %d", async (scenario, line, words) => {
    const { diagnostics } = await run(golden("trap.cog"), { scenario });
    expect(diagnostics).toMatchObject([
      { severity: "error", path: "scenario.yaml", line, message: expect.stringContaining(words) },
    ]);
  });

  it("repeats a run for one seed", async () => {
    const [a, b, c] = await Promise.all(
      [1, 1, 2].map(async (seed) => (await run({ "a.cog": cog("PrintFlex(Rand());") }, { seed })).output),
    );
    expect([a === b, a === c]).toEqual([true, false]);
  });

  it.each([
    ["scenario", scenarioSchema],
    ["mapping", mappingSchema],
  ])("has the published schema for a %s", async (name, schema) => {
    await expect(`${JSON.stringify(z.toJSONSchema(schema, { io: "input" }), undefined, 2)}\n`).toMatchFileSnapshot(
      `${process.cwd()}/docs/schemas/${name}.json`,
    );
  });
});

describe("the world", () => {
  const concepts = [...CONCEPTS.values()]
    .filter(({ host }) => host)
    .map(({ name }) => name)
    .sort();

  it("has an operation and a sample for each concept", () => {
    expect(Object.keys(OPERATIONS).sort()).toEqual(concepts);
    expect(Object.keys(SAMPLES).sort()).toEqual(concepts);
    expect([concepts.length >= 80, Object.keys(EVENTS).length >= 15]).toEqual([true, true]);
  });

  it("flies a projectile until it hits and hurts", async () => {
    const scenario = `version: 1
entities: { gun: { position: [20, 0, 0], angles: [0, 180, 0] } }
templates: { bolt: { speed: 10, damage: 30 } }
expect: [{ effect: health, of: player, with: [70], times: [1.96] }, { effect: remove, of: bolt, count: 1 }]`;
    const shooter = cog(
      "FireProjectile(gun, bolt, -1, -1, '0 0 0', '0 0 0', 1, 0, 0, 0);",
      "thing gun; template bolt=bolt",
    );
    expect((await run({ "a.cog": shooter }, { scenario })).diagnostics).toEqual([]);
  });
});

describe("run", () => {
  it("traces time, line, call and arguments, as text and as JSON lines", () => {
    const { xscript } = workspace(TRAP);
    expect(xscript("run trap.cog --scenario trap.yaml --trace").stdout).toMatch(
      /^ +3\.000 +trap\.cog:47 +SetWallCel\(lever, 1\)$/m,
    );
    const lines = xscript("run trap.cog --scenario trap.yaml --trace --json")
      .stdout.trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(lines[0]).toEqual({
      type: "call",
      time: 0,
      script: "trap.cog",
      line: 41,
      call: "SetWallCel",
      arguments: ["lever", 0],
      known: true,
    });
  });

  it("exits with 1 when an expectation fails", () => {
    const { xscript } = workspace({ ...TRAP, "trap.cog": TRAP["trap.cog"]!.replace("volleys=2", "volleys=1") });
    expect(xscript("run trap.cog --scenario trap.yaml")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("spawn of +stlaser happened 4 times"),
    });
  });

  it("lists the calls that have no meaning, and gives zero for all in the blank world", () => {
    const { xscript } = workspace({ "a.cog": cog("PrintInt(GetSithMode()); PrintInt(GetThingHealth(0));") });
    expect(xscript("run a.cog")).toMatchObject({
      stdout: "0\n100\n",
      stderr: expect.stringContaining("gave zero: GetSithMode (1)"),
    });
    expect(xscript("run a.cog --world blank")).toMatchObject({ stdout: "0\n0\n", stderr: "" });
  });

  it("takes a cog's values from a level, by position, once for each placing", () => {
    const level =
      "SECTION: COGS\nWorld cogs 3\n0: a.cog 1 2.5 (1/2/3)\n1: other.cog\n2: A.COG -1 7\nend\nSECTION: THINGS\n1: ghost ghost 0.5 1 2 0 0 0 3\nend";
    const script = cog(
      "PrintVector(GetThingPos(door)); PrintFlex(speed); PrintVector(way);",
      "thing door; int skipped local; flex speed; vector way",
    );
    const { stdout } = workspace({ "a.cog": script, "l.jkl": level }).xscript("run a.cog --level l.jkl");
    expect(stdout.replaceAll(/\.0+\b|(?<=\.5)0+/g, "").split("\n")).toEqual([
      "<0.5 1 2>",
      "2.5",
      "<1 2 3>",
      "<0 0 0>",
      "7",
      "<0 0 0>",
      "",
    ]);
  });

  it("reaches each handler with the starter scenario", () => {
    const { xscript, write } = workspace(TRAP);
    write("starter.yaml", xscript("scenario trap.cog").stdout);
    expect(xscript("run trap.cog --scenario starter.yaml --trace").stdout.match(/FireProjectile/g)).toHaveLength(8);
  });
});

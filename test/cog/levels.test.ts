import { describe, expect, it } from "vitest";
import { lineOf } from "../../src/source/source-file.js";
import { runOnLevel, setUp } from "../support/recordings.js";
import { readText } from "../support/suites.js";

/** Three rooms in a row, the player, and an item as thing 1. */
const ROOMS = readText("test/cases/cog/world/take_item.jkl").replace("take_item.cog 1", "a.cog 1");

const script = (symbols: string, code: string) =>
  `symbols\n${symbols.replaceAll("; ", "\n")}\nend\ncode\n${code}\nreturn;\nend\n`;
const atStart = (code: string, symbols = "") => script(`message startup; ${symbols}`, `startup:\n${code}`);
const scenario = (text: string) => `version: 1\nuntil: 3\n${text}`;
const printed = async (files: Record<string, string>) => (await runOnLevel(files)).output.trim().split("\n");

describe("a .jkl", () => {
  it("names things by number and by their own name, and links sectors and surfaces", async () => {
    const { level } = await setUp({ "a.cog": atStart(""), "l.jkl": ROOMS });
    const named = (name: string) => level!.entities.find((entity) => entity.name === name);
    expect(level).toMatchObject({ gravity: 40, scripts: [{ path: "a.cog", values: ["1"] }] });
    expect(named("thing1")).toMatchObject({ aliases: ["item"], position: { x: 0, y: -10, z: 10 }, radius: 1 });
    expect(named("surface3")).toMatchObject({ solid: false, links: [{ to: "sector0" }, { to: "surface8" }] });
    expect(Object.fromEntries(level!.definitions.get("man")!.keys)).toMatchObject({ type: "actor", mass: "150" });
  });

  it("may have Windows line ends, capitals, comments, continued lines and a normal that is no number", async () => {
    const untidy = ROOMS.replace("1: item item 1 0 1", "# an item\n1:\tITEM item \\\n 1 0 1")
      .replace("\n5: -1 0 0\n", "\n5: -1.#IND00 -1.#IND00 -1.#IND00\n")
      .replaceAll("\n", "\r\n");
    const probe = atStart("PrintInt(GetThingType(1)); PrintInt(VectorX(GetSurfaceNormal(5)));");
    expect(await printed({ "a.cog": probe, "l.jkl": untidy })).toEqual(["5", "-1"]);
  });

  it.each([
    ["3: 2 -2 4", "3: 2 minus 4", "expected a vertex's three numbers, and found `minus`"],
    ["0 4 0,0 1,0 5,0", "0 4 0,0 99,0 5,0", "there is no vertex 99; the level has 16"],
    ["World vertices 16", "World vertices 900", "this counts 900 vertices, and only 16 follow"],
    ["World surfaces 18", "World surfaces 2000000000", "a level may have 200000 surfaces"],
    ["SURFACES 12 6", "SURFACES 12 7", "there is no surface 18; the level has 18"],
    ["World sectors 3", "World sectors 4", "this counts 4 sectors, and only 3 follow"],
    ["1: item item 1 0 1 0 0 0 0", "1: item item 1 0", "this line ends before the thing's place"],
    ["1: item item", "1e9: item item", "a thing's number is from 0 to 199999"],
  ])("is refused at the line where %j has become %j", async (good, bad, message) => {
    const { diagnostics } = await runOnLevel({ "a.cog": atStart(""), "l.jkl": ROOMS.replace(good, bad) });
    const line = ROOMS.slice(0, ROOMS.indexOf(good)).split("\n").length;
    expect(diagnostics.map(({ message, span }) => [message, lineOf(span)])).toEqual([[message, line]]);
  });

  it.each([
    [ROOMS.slice(0, ROOMS.indexOf("SECTION: TEMPLATES")), "the level ends before its `SECTION: THINGS`"],
    ["hello", "this is no Jedi Knight level: it has no `SECTION:` line"],
  ])("is refused when it is cut short or is something else (%#)", async (text, message) => {
    expect((await runOnLevel({ "a.cog": atStart(""), "l.jkl": text })).errors).toEqual([message]);
  });
});

describe("a level's cogs", () => {
  it("run in its order, keep their numbers beside a missing one, and leave out the unplaced", async () => {
    const { output, errors, diagnostics } = await runOnLevel({
      "a.cog": atStart("PrintInt(other);", "cog other"),
      "b.cog": atStart("PrintInt(GetSelfCog());"),
      "broken.cog": "symbols end code ((",
      "l.jkl": ROOMS.replace("0: a.cog 1", "0: kyle.cog\n1: B.COG\n2: a.cog 7"),
    });
    expect([output, errors]).toEqual(["1\n7\n", []]);
    expect(diagnostics.map(({ message }) => message)).toContainEqual(expect.stringContaining("also places kyle.cog"));
  });

  it("run a lone one that is not placed, and say so", async () => {
    const { output, diagnostics } = await runOnLevel({
      "b.cog": atStart("PrintInt(GetThingType(1));"),
      "l.jkl": ROOMS,
    });
    expect(output).toBe("5\n");
    expect(diagnostics[0]?.message).toContain("l.jkl does not place this script");
  });

  it("hear of the sectors that a partial level only names", async () => {
    const files = {
      "a.cog": script("message entered; sector room", "entered:\nPrintInt(GetSenderRef());"),
      "l.jkl": "SECTION: COGS\n0: a.cog 12\nend",
      "s.yaml": scenario(
        "entities: { sector12: { kind: zone, position: [9, 0, 0] } }\nevents: [{ at: 1, enter: sector12 }]",
      ),
    };
    expect(await printed(files)).toEqual(["12"]);
  });
});

describe("a scenario", () => {
  it("numbers things, sectors and surfaces apart, and gives a list to a family of symbols", async () => {
    const files = {
      "a.cog": atStart(
        "PrintInt(turret0); PrintInt(turret0[1]); PrintInt(room); PrintInt(wall);",
        "thing turret0; thing turret1; sector room; surface wall",
      ),
      "s.yaml": scenario(
        "entities: { room: { kind: zone }, a: {}, wall: { kind: surface }, b: {} }\nvalues: { turret: [b, a] }",
      ),
    };
    expect(await printed(files)).toEqual(["2", "1", "0", "0"]);
  });

  it("adds a thing to a level's sector, and sets the difficulty", async () => {
    const files = {
      "a.cog": atStart(
        "Sleep(1); PrintInt(box); PrintInt(GetThingSector(box)); PrintInt(GetThingHealth(1));",
        "thing box",
      ),
      "l.jkl": ROOMS.replace("1: item item", "1: man guard"),
      "s.yaml": scenario(
        "entities: { box: { position: [40, 0, 5] } }\nvalues: { box: box }\nsettings: { difficulty: 2 }",
      ),
    };
    expect(await printed(files)).toEqual(["2", "1", "120"]);
  });

  it("says why an event comes to nothing", async () => {
    const files = { "a.cog": atStart(""), "l.jkl": ROOMS, "s.yaml": scenario("events: [{ at: 1, use: item }]") };
    expect((await runOnLevel(files)).diagnostics[0]?.message).toBe(
      "the scenario's `use: thing1` comes to nothing: it is an item or a weapon",
    );
  });
});

it("keeps a bin within the range that the mod's items.dat gives it", async () => {
  const files = {
    "a.cog": atStart("PrintInt(ChangeInv(0, 11, 900)); PrintInt(GetInvMax(0, 11));"),
    "misc/items.dat": "# name, bin, least, most\nenergy\t11\t0\t500\t0x020\n",
  };
  expect(await printed(files)).toEqual(["500", "500"]);
});

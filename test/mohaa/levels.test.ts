import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { seededRandom } from "../../src/runtime/core/numbers.js";
import { lineOf } from "../../src/source/source-file.js";
import { runOnLevel, setUp, type Folder } from "../support/recordings.js";

const UNIT = 0.3048 / 16;
const LIFT = readFileSync("test/cases/mohaa/everyday/call_lift.bsp");

function brush([x, y, z, X, Y, Z]: number[], texture = "stone") {
  const sides = [
    [x, y, z, X, y, z, x, Y, z],
    [x, y, Z, x, Y, Z, X, y, Z],
    [x, y, z, x, y, Z, X, y, z],
    [x, Y, z, X, Y, z, x, Y, Z],
    [x, y, z, x, Y, z, x, y, Z],
    [X, y, z, X, y, Z, X, Y, z],
  ];
  const points = (side: unknown[]) => [0, 3, 6].map((at) => `( ${side.slice(at, at + 3).join(" ")} )`).join(" ");
  return `{\n${sides.map((side) => `${points(side)} ${texture} 0 0 0 1 1 0 0 0\n`).join("")}}\n`;
}

function entity(classname: string, keys: Record<string, string> = {}, ...brushes: string[]) {
  const lines = Object.entries({ classname, ...keys }).map(([key, value]) => `"${key}" "${value}"\n`);
  return `{\n${lines.join("")}${brushes.join("")}}\n`;
}

const ROOM = entity("worldspawn", {}, brush([-500, -500, -16, 500, 500, 0])) + entity("info_player_start");
const inUnits = (place: object) => Object.values(place).map((metres) => Math.round(metres / UNIT) + 0);

async function read(files: Folder) {
  const { level, diagnostics } = await setUp({ "a.scr": "end", ...files });
  return { level, errors: diagnostics.files().flatMap((file) => diagnostics.in(file)) };
}

describe("a MOHAA .map", () => {
  it("is read as its compiler would", async () => {
    const terrain = "{\nterrainDef\n{\n9 9 0\n0 0 0\n{\n0 0 ( grass 0 0 )\n}\n{\n54.0 ( ) ( )\n}\n}\n}\n";
    const { level } = await read({
      "a.map": [
        entity("worldspawn", {}, brush([0, 0, 0, 8, 8, 8]), brush([0, 0, 0, 9, 9, 9], "common/clip"), terrain),
        entity("func_group", {}, brush([20, 0, 0, 28, 8, 8])),
        entity("light", { targetname: "lamp" }),
        entity("info_player_start", { origin: "10 20 30" }),
        entity(
          "script_object",
          { $targetname: "gate", target: "bell" },
          brush([100, 0, 0, 164, 8, 128]),
          brush([96, 0, 0, 104, 8, 8], "common/origin"),
        ),
      ].join(""),
    });
    expect(level!.walls.map(({ bounds }) => inUnits(bounds.max))).toEqual([
      [8, 8, 8],
      [28, 8, 8],
    ]);
    expect(level!.entities.map(({ name, number, position }) => [name, number, ...inUnits(position)])).toEqual([
      ["player", 0, 10, 20, 31],
      ["world", 1022, 0, 0, 0],
      ["info_player_start_2", -1, 10, 20, 30],
      ["gate", 1, 100, 4, 4],
    ]);
    const { box, links } = level!.entities.at(-1)!;
    expect([inUnits(box!.min), inUnits(box!.max), links]).toEqual([
      [0, -4, -4],
      [64, 4, 124],
      [{ relation: "target", to: "bell" }],
    ]);
  });

  it.each([
    [entity("light"), "1: a level's first entity must be its worldspawn"],
    [ROOM.slice(0, -2), "12: this entity is never closed; the file may be cut short"],
    [ROOM.replace("( 500 ", "( x "), "4: expected a number, and found `x`"],
  ])("is refused at the line of its damage (%#)", async (text, expected) => {
    const { errors } = await read({ "a.map": text });
    expect(errors.map(({ span, message }) => `${lineOf(span)}: ${message}`)).toEqual([expected]);
  });
});

describe("a MOHAA .bsp", () => {
  const changed = (change: (bytes: Buffer) => unknown) => {
    const bytes = Buffer.from(LIFT);
    change(bytes);
    return bytes;
  };
  const entry = (lump: number) => 12 + 8 * lump;
  const startOf = (lump: number) => LIFT.readInt32LE(entry(lump));
  const summary = async (bytes: Buffer) => {
    const { level } = await read({ "a.bsp": bytes });
    return [level!.walls.length, inUnits(level!.entities.find(({ name }) => name === "lift")!.box!.max)];
  };

  it.each([17, 18, 19, 20, 21])("is read in version %i", async (version) => {
    const bytes = changed((bytes) => {
      bytes.writeInt32LE(version, 4);
      if (version === 21) bytes.write("EALA");
      if (version <= 18) bytes.copyWithin(entry(14), entry(13), entry(15));
    });
    expect(await summary(bytes)).toEqual([6, [64, 64, 8]]);
  });

  it.each([
    [changed((bytes) => bytes.write("IBSP")), /^at byte 0: this is no level of MOHAA's/],
    [changed((bytes) => bytes.writeInt32LE(46, 4)), /^at byte 4: the version is 46/],
    [LIFT.subarray(0, 100), /^at byte 100: the file ends within its header/],
    [LIFT.subarray(0, 300), /^at byte 124: lump 14 \(entities\) is said to lie from/],
    [changed((bytes) => bytes.writeInt32LE(41, entry(13) + 4)), /^at byte 120: lump 13 \(models\) has 41 bytes/],
    [changed((bytes) => bytes.write("*9", bytes.indexOf('"*1"') + 1)), /record 9 of lump 13 \(models\) is wanted/],
    [changed((bytes) => bytes.writeInt32LE(2e9, startOf(13) + 36)), /a level may have 200000 brushes/],
    [changed((bytes) => bytes.write("x", startOf(14))), /in line 1 of lump 14 \(entities\), expected `\{`/],
  ])("is refused at the place of its damage (%#)", async (bytes, expected) => {
    const { errors } = await read({ "a.bsp": bytes });
    expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(expected)]);
  });

  it("is read or refused, whichever of its numbers is spoilt", async () => {
    const random = seededRandom(1);
    for (let trial = 0; trial < 100; trial++) {
      const at = 4 * Math.floor((random() * startOf(14)) / 4);
      const bytes = changed((bytes) => bytes.writeInt32LE([-1, 7, 2 ** 31 - 1][trial % 3]!, at));
      const { level, errors } = await read({ "a.bsp": bytes });
      expect(errors.map(({ code }) => code)).toEqual(level ? [] : ["level"]);
    }
  });
});

describe("a run on a MOHAA level", () => {
  const play = async (script: string, scenario: string, level = ROOM, others: Folder = {}) => {
    const { output, diagnostics } = await runOnLevel({
      ...others,
      "maps/a.scr": `level waittill spawn\n${script}`,
      "maps/a.map": level,
      "a.yaml": `version: 1\nuntil: 5\n${scenario}`,
    });
    return [...output.split("\n").slice(0, -1), ...diagnostics.map(({ message }) => message)];
  };

  it("starts the map's script and those that its keys name, whatever is wrong with the mod's others", async () => {
    const level = ROOM + entity("trigger_relay", { targetname: "relay", setthread: "global/bell.scr::ring" });
    const others = { "maps/broken.scr": "}", "global/bell.scr": "ring: println self; end" };
    expect(await play("trigger $relay", "", level, others)).toEqual(["relay"]);
  });

  it("makes `$player` an array of a scenario's players, who have less health in a network game", async () => {
    const scenario =
      "settings: { g_gametype: 2 }\nentities: { second: { kind: player, position: [3, 0, 0], health: 7 } }";
    const script = `println $player.size " " $player[1].health " " $player[2].health " " (getcvar "g_gametype")`;
    expect(await play(script, scenario)).toEqual(["2 100.000 7.000 2"]);
  });

  it("gives a list as an array from 1", async () => {
    const script = `println level.stops.size " " level.stops[1] " " level.stops[2].health`;
    expect(await play(script, "values: { stops: [cellar, player] }")).toEqual(["2 cellar 750.000"]);
  });

  it("lets a scenario name one of a group, and what a script has named", async () => {
    const bar = (x: number) => entity("trigger_relay", { targetname: "bar", origin: `${x} 0 0`, setthread: "hit" });
    const script = `local.e = spawn trigger_relay origin (3 0 0); local.e.targetname = late; local.e setthread hit; end
      hit: println self.origin[0]; end`;
    const scenario = `events: [{ at: 1, trigger: bar }, { at: 2, trigger: "bar#2" }, { at: 3, trigger: late }]`;
    expect(await play(script, scenario, ROOM + bar(1) + bar(2))).toEqual(["2.000", "1.000", "3.000"]);
  });

  it("drives a vehicle along its path", async () => {
    const level = [
      ROOM,
      entity("vehicle_german_truck", { targetname: "truck", model: "vehicles/truck.tik", origin: "0 200 0" }),
      entity("info_vehiclepoint", { targetname: "road", origin: "100 200 0", target: "bend" }),
      entity("info_vehiclepoint", { targetname: "bend", origin: "100 400 0" }),
    ].join("");
    const script = `$truck drive $road 100 30; $truck waittill drive; println $truck.origin (int level.time)`;
    expect(await play(script, "", level)).toEqual(["( 100.000 400.000 0.000 )3"]);
  });

  it.each([
    ["", "750.000"],
    ["local.shot solid", "725.000"],
  ])("lets a spawned projectile hurt only once it is solid (%#)", async (line, health) => {
    const script = `local.shot = spawn Projectile model "bolt.tik" origin (200 0 50); ${line}
      local.shot.velocity = ( -400 0 0); wait 2; println $player.health`;
    expect(await play(script, "templates: { bolt: { damage: 25 } }")).toEqual([health]);
  });
});

import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { compare, observations } from "../../src/simulate/compare.js";
import type { TimelineEntry } from "../../src/simulate/timeline.js";
import { recordingsIn } from "../support/recordings.js";
import { ported } from "../unreal/ported.js";

const cog = (symbols: string, code: string) => ({
  "a.cog": `symbols\n${symbols.replaceAll("; ", "\n")}\nend\ncode\n${code}\nend\n`,
});
const recording = (language: Language, kind: string, name: string) =>
  recordingsIn(`test/cases/${language}/${kind}`, language).find(([own]) => own === name)![1];

describe("a port does the same", () => {
  const rooms = "message entered; message exited; sector a; sector b";
  const gravity = 'startup: if (GetGravity() == 4) Print("usual"); return;';
  it.each<[string, Language[], Record<string, string>]>([
    [
      "with a symbol that nothing sets, which is the player",
      ["mohaa"],
      cog("message startup; sound s=a.wav", "startup: PlaySoundThing(s, who, 1, -1, -1, 0); return;"),
    ],
    [
      "with a thing that is named by its number",
      ["doom3"],
      cog("message startup", "startup: SetThingFlags(7, 0x10); return;"),
    ],
    [
      "with a sound that is given as none",
      ["doom3"],
      cog("message startup; sound s=none", 'startup: PlaySoundLocal(s, 1, 0, 0); Print("a"); return;'),
    ],
    ["in its own engine's gravity", ["doom3", "mohaa", "unreal"], cog("message startup", gravity)],
    [
      "when the player walks from one zone into the next",
      ["doom3", "mohaa"],
      cog(rooms, 'entered: Print("in"); return; exited: Print("out"); return;'),
    ],
    [
      "when he steps on a lift",
      ["mohaa"],
      cog(
        "message entered; thing lift; surface call",
        "entered: if (GetSenderRef() == lift) MoveToFrame(lift, 2, 4); return;",
      ),
    ],
    [
      "when a move is overruled at once",
      ["unreal"],
      cog(
        "message startup; thing a",
        "startup: MoveToFrame(a, 1, 1); MoveToFrame(a, 0, 8); MoveToFrame(a, 1, 2); return;",
      ),
    ],
    [
      "with the player's health",
      ["unreal"],
      {
        ...cog("message startup", "startup: PrintInt(GetThingHealth(0)); return;"),
        "a.yaml": "version: 1\nentities: { player: { health: 60 } }",
      },
    ],
  ])("%s", async (_, targets, files) => {
    for (const to of targets) {
      const { outcome, difference } = await (await ported(files, to)).verify();
      expect({ to, outcome, difference }).toEqual({ to, outcome: "same" });
    }
  });

  it.each<[Language, string, string, Language]>([
    ["mohaa", "everyday", "call_lift", "doom3"],
    ["doom3", "world", "trigger_repeats", "cog"],
    ["doom3", "world", "door_lock", "cog"],
    ["mohaa", "world", "door_sliding", "doom3"],
    ["doom3", "world", "door_lock", "mohaa"],
    ["cog", "world", "face_geo_mode", "mohaa"],
  ])("as the %s %s case %s, in %s", async (from, kind, name, to) => {
    const { outcome, difference } = await (await ported(recording(from, kind, name), to)).verify();
    expect({ outcome, difference }).toEqual({ outcome: "same" });
  });
});

it("a turn to a frame takes a second at least in Doom 3 too", async () => {
  const { timelines } = await (await ported(recording("cog", "world", "frame_angles"), "doom3")).verify();
  expect(timelines.port.find((entry) => entry.type === "effect" && entry.kind === "spin")).toMatchObject({
    details: [{ y: expect.closeTo(90, 1) }],
  });
});

it("an original without a level meets the walls of its port's room", async () => {
  const dart = `class Dart extends Projectile;
    function PostBeginPlay() { Velocity = vect(1000,0,0); }
    function HitWall(vector HitNormal, Actor Wall) { Log("wall"); Destroy(); }`;
  const scenario = "version: 1\nuntil: 6\nentities: { dart: { position: [10, 0, 2] } }\nself: dart";
  const { timelines } = await (await ported({ "Dart.uc": dart, "a.yaml": scenario }, "doom3")).verify();
  expect(timelines.original).toContainEqual(expect.objectContaining({ text: "wall\n", time: expect.closeTo(2, 0) }));
});

it("a room has each waypoint of a chain", async () => {
  const { port } = await ported(recording("mohaa", "world", "mover_waypoints"), "doom3");
  expect(port.room!.room.entities.map(({ standsFor }) => standsFor)).toContain("third");
});

it("to trigger a light of Doom 3 switches it in a port too", async () => {
  const { verify } = await ported(recording("doom3", "world", "target_and_call_keys"), "mohaa");
  expect((await verify()).timelines.port).toContainEqual(
    expect.objectContaining({ kind: "light", subject: "lamp", details: [0] }),
  );
});

it.each([
  [
    "the type of damage",
    cog("message damaged; thing a", "damaged: PrintInt(GetParam(1)); return;"),
    "manual",
    /type of damage/,
  ],
  [
    "a thing that is taken for a surface",
    cog("message startup; thing a", "startup: SetWallCel(a, 1); return;"),
    "approximate",
    /surface of the same number/,
  ],
  ["what a template does by itself", recording("cog", "world", "grenade_fuse"), "approximate", /explodes/],
  ["a push that a door ignores", recording("cog", "world", "thing_velocity"), "approximate", /does nothing to `thing/],
])("the report tells of %s", async (_, files, fidelity, reason) => {
  const { port } = await ported(files, "doom3");
  expect(port.uses.filter((use) => use.fidelity === fidelity).flatMap(({ reasons }) => reasons)).toContainEqual(
    expect.stringMatching(reason),
  );
});

describe("an effect with an excuse", () => {
  const effect = (kind: string, value: unknown, excuse?: string) =>
    ({ type: "effect", kind, subject: "a", details: [value], time: 1, excuse }) as TimelineEntry;
  const compared = (original: TimelineEntry[], port: TimelineEntry[]) =>
    compare(observations(original), observations(port), 9);

  it("is paired if it can be, and listed if not", () => {
    const original = [effect("locked", true, "kept"), effect("enabled", true, "kept")];
    expect(compared(original, [effect("locked", true)])).toMatchObject({
      difference: undefined,
      compared: 1,
      excused: [{ kind: "enabled" }],
    });
  });

  it("does not excuse the other run's doing the opposite", () => {
    expect(compared([effect("locked", true, "kept")], [effect("locked", false)]).difference).toBeDefined();
  });

  it("is told of in the verdict", async () => {
    const { omissions } = await (await ported(recording("mohaa", "everyday", "call_lift"), "cog")).verify();
    expect(omissions).toContainEqual(expect.stringMatching(/`health` of player, since that is harm from a fall/));
  });
});

import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { compare, observations } from "../../src/simulate/compare.js";
import type { TimelineEntry } from "../../src/simulate/timeline.js";
import { ported, printed } from "../unreal/ported.js";

const doom = (main: string, rest = "") => ({ "a.script": `${rest}\nvoid main() { ${main} }` });
const cog = (code: string) => ({
  "a.cog": `symbols\nmessage startup\nsurface s\nthing t\nmodel m=a.3do\nint old local\nend\ncode\nstartup:\n${code}\nreturn;\nend\n`,
});

async function reasons(files: Record<string, string>, to: Language) {
  return (await ported(files, to)).port.uses.flatMap((use) => use.reasons).join("\n");
}

describe("a port does the same on its starter scenario", () => {
  it.each<[string, Language[], Record<string, string>]>([
    ["with a light that fades out from full", ["mohaa", "unreal"], doom("$lamp.fadeOutLight(2);")],
    [
      "with a lit light that fades in",
      ["mohaa", "unreal"],
      doom("sys.wait(1); $lamp.fadeInLight(1); sys.wait(2); $lamp.fadeOutLight(1);"),
    ],
    [
      "with an eased turn that is cut short",
      ["mohaa"],
      doom("$a.time(1); $a.decelTime(1); $a.rotateOnce('0 40 0'); sys.wait(0.5); $a.rotateOnce('0 -10 0');"),
    ],
    [
      "with hundreds of short turns",
      ["mohaa"],
      doom(
        "$a.time(0.1); while (1) { $a.rotateOnce('2 0 0'); sys.waitFor($a); $a.rotateOnce('-2 0 0'); sys.waitFor($a); }",
      ),
    ],
    [
      "with a move that is over within a frame",
      ["mohaa"],
      doom("$a.moveTo($c); sys.waitFor($a); $a.time(0.01); $a.moveTo($b);"),
    ],
    [
      "with a door that is waited for",
      ["mohaa", "unreal", "cog"],
      doom('$d.open(); sys.waitFor($d); sys.println("in");'),
    ],
    [
      "with a door that is opened as a move ends",
      ["mohaa"],
      doom('$a.moveTo($b); sys.waitFor($a); $d.open(); sys.waitFor($d); sys.println("in");'),
    ],
    ["with a door that is disabled", ["unreal"], doom("$d.disable(); $d.open(); sys.waitFor($d);")],
    ["with a bound fan that spins", ["unreal"], doom("$fan.bind($a); $fan.rotate('0 90 0');")],
    [
      "with a turn that follows another at once",
      ["mohaa"],
      doom("$a.time(1); $a.rotateOnce('0 90 0'); sys.waitFor($a); $a.rotateOnce('0 -90 0'); sys.waitFor($a);"),
    ],
    [
      "with what is bound to a mover as its quick turn ends",
      ["mohaa"],
      doom(`$a.time(0.1); $a.accelTime(0); $a.rotateOnce('0 90 0'); sys.waitFor($a); $a.rotateOnce('0 180 0');
        sys.waitFor($a); $b.bind($a); sys.wait(1); $b.move(0, 24);`),
    ],
    ["with a flash of no colour", ["doom3"], cog('AddDynamicAdd(GetLocalPlayerThing(), 0, 0, 0); Print("a");')],
  ])("%s", async (_, targets, files) => {
    for (const to of targets) {
      const { outcome, difference } = await (await ported(files, to)).verify();
      expect({ to, outcome, difference }).toEqual({ to, outcome: "same" });
    }
  });
});

it("a move within a frame is still held to its goal, and a longer one to its pace", () => {
  const move = (speed: number, seconds: number, goal: number) =>
    observations([
      { type: "effect", kind: "move", subject: "a", details: [{ x: speed, y: 0, z: 0 }], time: 1 },
      { type: "effect", kind: "halt", subject: "a", details: [{ x: goal, y: 0, z: 0 }], time: 1 + seconds },
    ] as TimelineEntry[]);
  expect(compare(move(100, 0.01, 1), move(40, 0.05, 2), 9).difference?.original).toMatchObject({ kind: "halt" });
  expect(compare(move(100, 0.01, 1), move(10, 0.1, 1), 9).difference).toBeDefined();
});

it("two sounds may change places only within the tolerance of time", () => {
  const sounds = (...played: [string, number][]) =>
    observations(
      played.map(([name, time]) => ({ type: "effect", kind: "sound", details: [name], time }) as TimelineEntry),
    );
  expect(compare(sounds(["a", 1], ["b", 1.01]), sounds(["b", 1], ["a", 1.01]), 9).difference).toBeUndefined();
  expect(compare(sounds(["a", 1], ["b", 1.2]), sounds(["b", 1], ["a", 1.2]), 9).difference).toBeDefined();
});

it("the report tells that a name which a Doom 3 script works out may end its thread", async () => {
  const script = doom('sys.trigger(sys.getEntity("door" + sys.getTime()));');
  expect(await reasons(script, "mohaa")).toMatch(/ends the thread/);
});

it("the report tells of a move that is shorter than MOHAA's frame", async () => {
  expect(await reasons(doom("$a.time(0.01); $a.moveTo($b);"), "mohaa")).toMatch(/a frame of 0.05 seconds/);
});

it("the report tells of two threads that wait for one Doom 3 mover, and not of one that waits twice", async () => {
  const watch = "void watch() { sys.waitFor($a); }";
  const waits = (start: string) => reasons(doom(`$a.moveTo($b); ${start} watch(); sys.waitFor($a);`, watch), "mohaa");
  expect(await waits("thread")).toMatch(/only one thread waits/);
  expect(await waits("")).not.toMatch(/only one thread waits/);
});

describe("what a COG verb has replaced", () => {
  it.each<Language>(["doom3", "mohaa", "unreal"])("is the old cel in %s", async (to) => {
    const port = await ported(cog("SetWallCel(s, 2); old = SetWallCel(s, 1); PrintInt(old);"), to);
    expect(printed(await port.verify())).toEqual(["2\n", "2\n"]);
  });

  it("is left to do by hand for a model, unless nothing reads it", async () => {
    const manual = async (rest: string) => (await ported(cog(`old = SetThingModel(t, m); ${rest}`), "doom3")).manual;
    expect(await manual("PrintInt(old);")).toContainEqual(expect.stringMatching(/the old model/));
    expect(await manual("")).toEqual([]);
  });
});

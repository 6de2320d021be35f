import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { convert } from "../../src/index.js";
import { simulate } from "../../src/testing/index.js";
import { workspace } from "../support/command-line.js";
import { actor, box, room } from "../unreal/level-text.js";

const read = (path: string) => readFileSync(path, "utf8");
const TRAP = read("golden/cog/trap.ts");
const lineOf = (text: string, part: string) => text.slice(0, text.indexOf(part)).split("\n").length;

describe("converted TypeScript", () => {
  it.each(["cog/trap.cog", "doom3/crane.script", "doom3/outpost/script/weapon_rivetgun.script", "mohaa/elevator.scr"])(
    "does what %s does, to the same scenario",
    async (path) => {
      const stem = `golden/${path.replace(/\.\w+$/, "")}`;
      const scenario = `${stem.replace("/script/", "/")}.yaml`;
      const [original, kept] = [
        await simulate(`golden/${path}`, { scenario }),
        await simulate(`${stem}.ts`, { scenario }),
      ];
      original.finish();
      kept.finish();
      expect(kept.effects.length).toBeGreaterThan(0);
      expect([kept.printed, kept.effects]).toEqual([original.printed, original.effects]);
    },
  );

  it("does what Unreal classes do, with the scenario's values", async () => {
    const paths = ["HillZone.uc", "HillReplicationInfo.uc"];
    const sources = Object.fromEntries(paths.map((path) => [path, read(`golden/unreal/hill/${path}`)]));
    const { root } = workspace((await convert(sources, { format: false })).files);
    const game = await simulate(`${root}/HillZone.ts`, { scenario: "golden/unreal/hill/HillZone.yaml" });
    game.finish();
    expect(game.effects.findLast(({ effect }) => effect === "score")?.details).toEqual([15]);
  });

  it("runs as edited, from a project, with its own lines in the trace", () => {
    const { xscript, write, read: written } = workspace({ "trap.cog": read("golden/cog/trap.cog") });
    xscript("cog2ts trap.cog -o out --project --no-format");
    const edited = written("out/trap.ts").replace("activated(): void {", "$&\nthis.print(GREETING);");
    write("out/trap.ts", `${edited}\nimport { GREETING } from "./words.js";`);
    write("out/words.ts", 'export const GREETING: string = "click";');
    write("out/host.ts", 'import { Game } from "./xscript-runtime/cog/index.js"; import "node:fs"; new Game({});');
    write("trap.yaml", read("golden/cog/trap.yaml"));
    const { stdout, stderr } = xscript("run out --scenario trap.yaml --trace");
    expect(stdout).toMatch(new RegExp(`trap.ts:${lineOf(edited, "GREETING")} +print "click"`));
    expect(stderr).toContain("5 of 5 expectations met");
  });

  it("runs on a level", async () => {
    const stem = "test/cases/cog/everyday/switch_lift";
    const { root } = workspace((await convert({ "switch_lift.cog": read(`${stem}.cog`) }, { format: false })).files);
    const options = { level: `${stem}.jkl`, scenario: `${stem}.yaml` };
    const [original, kept] = [await simulate(`${stem}.cog`, options), await simulate(root, options)];
    original.finish();
    kept.finish();
    expect(kept.printed.length).toBeGreaterThan(2);
    expect(kept.printed).toEqual(original.printed);
  });

  it("gets a level's enums, structs, arrays and actors in UnrealScript", async () => {
    const safe = `class Safe extends Actor; enum ELock { L_Open, L_Shut }; struct Dial { var int Turns; var name Mark; };
      var() ELock Lock; var() Dial Dials[2]; var() Actor Guard; var() int Code; var() float Delay; var() color Paint;
      function PostBeginPlay() { Log(int(Lock) @ Dials[1].Turns @ Dials[1].Mark @ Guard.Tag @ Code @ Delay @ Paint.G); }`;
    const values = ["Lock=L_Shut", "Dials(1)=(Turns=3,Mark=Red)", "Guard=Trigger'MyLevel.Plate'", "Code=123456789"];
    const map = room(
      actor("Trigger", "Plate", [99, 0, 0], "Tag=Watch"),
      actor("Safe", "Safe0", [0, 0, 0], ...values, "Delay=0.5", "Paint=(G=7)"),
    );
    const { files } = await convert({ "Safe.uc": safe }, { format: false, dialect: "ue1" });
    const { root } = workspace({ ...files, "map.t3d": map });
    const { printed, warnings } = await simulate(`${root}/Safe.ts`, { level: `${root}/map.t3d` });
    expect(warnings).toEqual([expect.stringContaining("convert with `--level`")]);
    expect(printed).toEqual(["1 3 Red Watch 123456789 0.500000 7"]);
  });

  it("works an Unreal level's own movers, once converted for that level", async () => {
    const map = room(
      actor("Trigger", "Plate", [100, 50, 40], "Event=Gate"),
      actor(
        "Mover",
        "Gate0",
        [0, 500, 100],
        "Tag=Gate",
        "KeyPos(1)=(Z=50)",
        "InitialState=TriggerToggle",
        box(50, 5, 100),
      ),
    );
    const { root, xscript } = workspace({ "Idle.uc": "class Idle extends Actor;", "map.t3d": map });
    expect(xscript("uc2ts Idle.uc --dialect ue1 --level map.t3d --no-format").status).toBe(0);
    const game = await simulate(`${root}/Idle.ts`, { level: `${root}/map.t3d` });
    game.act({ enter: "Plate" });
    game.advance(3);
    expect([game.entity("Gate0")?.position[2], game.warnings]).toEqual([3, []]);
  });

  it("finds a MOHAA script whose path is put together", async () => {
    const map = 'main:\nlocal.name = "bell"\nexec ("global/" + local.name + ".scr")\nend';
    const { files } = await convert(
      { "maps/yard.scr": map, "global/bell.scr": 'println "ding"\nend' },
      { format: false },
    );
    expect((await simulate(`${workspace(files).root}/maps/yard.ts`)).printed).toEqual(["ding"]);
  });

  it.each([
    ["a mistake of syntax", "interval = 0.25", "interval = = 0.25", "Expression expected"],
    ["a failing field", "interval = 0.25", "interval = JSON.parse('{')", "JSON"],
    ["a failing handler", "startup(): void {", "startup(): void { this.hyde();", "this.hyde is not a function"],
    ["a runaway", "startup(): void {", "startup(): void { while (true);", "never waits"],
    ["a missing file", "export class", 'import "./gone.js"; export class', "no TypeScript file for ./gone.js"],
    ["a package", "export class", 'import "node:fs"; export class', "can import only xscript/runtime/cog"],
  ])("has %s reported at its line", async (_, before, after, message) => {
    const { root } = workspace({ "trap.ts": TRAP.replace(before, after) });
    const failure = simulate(`${root}/trap.ts`);
    await expect(failure).rejects.toThrow(`trap.ts:${lineOf(TRAP, before)}:`);
    await expect(failure).rejects.toThrow(message);
  });

  it("is refused if it is no script", async () => {
    const { root } = workspace({ "a.ts": "export const a = 1;", "b.ts": 'import "xscript/runtime/mohaa";' });
    await expect(simulate(`${root}/a.ts`)).rejects.toThrow("imports nothing from xscript/runtime");
    await expect(simulate(`${root}/b.ts`)).rejects.toThrow("defineScript");
  });
});

describe("a simulation", () => {
  it("throws for an unmet expectation, a wrong event and an unknown entity", async () => {
    const start = () => simulate("golden/cog/trap.ts", { scenario: { expect: [{ effect: "spawn" }] } });
    const [first, second] = [await start(), await start()];
    expect(() => first.entity("playr")).toThrow("did you mean `player`");
    expect(() => first.finish()).toThrow(/expect/);
    expect(() => second.act({ use: "levr" })).toThrow("there is no entity `levr`");
  });
});

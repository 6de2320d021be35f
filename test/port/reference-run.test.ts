import { describe, expect, it } from "vitest";
import { builtInClasses } from "../../src/engines/unreal/built-in.js";
import { convert } from "../../src/index.js";
import { filesOf } from "../unreal/support.js";
import { verified } from "./support.js";

const SHORT = "version: 1\nuntil: 2\nentities:\n  placedActor: { position: [10, 0, 5] }\nself: placedActor\n";
const STONE = {
  "Stone.uc": `class Stone extends Actor;
    function PostBeginPlay() { Log("ready"); SetTimer(1, false); }
    function Timer() { SetPhysics(PHYS_Falling); }`,
};

describe("an original's run that lacks the engine's physics", () => {
  it("proves nothing from then on, and says what is missing", async () => {
    const { verdict } = await verified(STONE, "doom3", SHORT);
    expect(verdict.outcome).toBe("not-proven");
    expect(verdict.gaps.slice(0, 2).map(({ text }) => text)).toEqual([
      expect.stringMatching(/^From 1\.0\d+ s .* the `Stone` would fall/),
      expect.stringMatching(/^The runs then part.* the port `move placedActor/),
    ]);
  });

  it("still shows a difference that comes before", async () => {
    const { verdict } = await verified(STONE, "doom3", SHORT, (text) => text.replace("ready", "steady"));
    expect(verdict.outcome).toBe("different");
  });
});

describe("an original's run on its game's scripts, with no match", () => {
  const game = filesOf(
    builtInClasses("ue1").get("actor")!.text,
    "class GameInfo extends Info; function bool IsRelevant(Actor A) { return false; }",
    `class Mover extends Brush; var vector BasePos;
     function BeginPlay() { SetLocation(BasePos); if (!Level.Game.IsRelevant(self)) bHidden = true; }`,
    `class Inventory extends Actor; var Mesh PickupViewMesh;
     function BeginPlay() { Mesh = PickupViewMesh; }`,
  );
  const judged = async (text: string, scenario: string) =>
    (await verified(filesOf(text), "doom3", scenario, undefined, { dialect: "ue1", bases: [game] })).verdict;

  it("leaves a mover where it is", async () => {
    const verdict = await judged('class Lift extends Mover; function PostBeginPlay() { Log("up"); }', SHORT);
    expect(verdict.timelines.original.filter(({ type }) => type !== "call")).toMatchObject([{ text: "up\n" }]);
  });

  it("proves nothing of a pickup that is touched", async () => {
    const coin = "class Coin extends Inventory; defaultproperties { Mesh=Mesh'A.Coin' PickupViewMesh=Mesh'A.Coin' }";
    const verdict = await judged(coin, `${SHORT}events:\n  - { at: 1, touch: placedActor }\n`);
    expect(verdict.outcome).toBe("not-proven");
    expect(verdict.gaps[0]!.text).toMatch(/^From 1\.000 s .* no match.* take the `Coin`/);
  });
});

describe("a port to Doom 3 does the same", () => {
  it("when it stops a mover to put it elsewhere, and sends it on", async () => {
    const bolt = `class Bolt extends Actor;
      function PostBeginPlay() { Velocity = vect(100,0,0); SetLocation(Location + vect(0,0,25)); }`;
    expect((await verified({ "Bolt.uc": bolt }, "doom3", SHORT)).verdict.outcome).toBe("same");
  });

  it("when what it spawns plays an animation", async () => {
    const files = { "a.scr": 'main:\nlocal.fx = spawn "fx/spark.tik"\nlocal.fx anim start\nend\n' };
    expect((await verified(files, "doom3")).verdict.outcome).toBe("same");
    const { verdict } = await verified(files, "doom3", undefined, (text) => text.replace('"start"', '"idle"'));
    expect(verdict.outcome).toBe("different");
  });

  it("when it spawns a soldier and keeps him from fighting", async () => {
    const files = { "a.scr": "main:\nlocal.man = spawn human/soldier\nlocal.man exec global/disable_ai.scr\nend\n" };
    const { verdict } = await verified(files, "doom3", "version: 1\nuntil: 1\n");
    expect(verdict.difference).toBeUndefined();
    expect(verdict.timelines.port.filter((entry) => entry.type === "effect" && entry.kind === "enemy")).toHaveLength(1);
  });
});

it("proves nothing of the port's stand-in for a script that the original's run lacks", async () => {
  const { verdict } = await verified({ "a.scr": "main:\nexec global/door_locked.scr::lock\nend\n" }, "doom3");
  expect(verdict.outcome).toBe("not-proven");
  expect(verdict.gaps.map(({ text }) => text).join()).toMatch(/doorwoodlocked.*The original calls `global.door_locked/);
});

it("marks a MOHAA script whose first label is started without its values", async () => {
  const { files } = await convert({ "a.scr": "watch local.index:\n$mine[local.index] hide\nend\n" }, { to: "doom3" });
  expect(files["a.doom3.md"]).toMatch(/\| 1 \| .*starts it with no values/);
});

describe("the port of a stock Unreal class", () => {
  const ported = async (text: string) =>
    (await convert({ "Box.uc": text }, { to: "doom3", dialect: "ue1" })).files["Box.script"];

  it("goes by a default that only its generation has a field for", async () => {
    const box = "class Box extends Decoration;\ndefaultproperties\n{\nbPushable=True\nPushSound=Sound'A.Push'\n}\n";
    expect(await ported(box)).toContain('startSoundShader( "A/Push"');
  });

  it("lands a pickup that falls", async () => {
    const box = "class Box extends Ammo;\ndefaultproperties\n{\nPhysics=PHYS_Falling\n}\n";
    expect(await ported(box)).toMatch(/if \( xs_isAboutToLand/);
  });
});

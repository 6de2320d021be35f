import { describe, expect, it } from "vitest";
import { convert } from "../../src/index.js";
import { verified } from "../port/support.js";
import { neutralScript, runPorted, targetSuite } from "../port/target-suite.js";

// These are kept in keys, which the world does not show.
const COUNTS = ["setTeam", "score", "setScore", "teamScore", "setTeamScore"];

await targetSuite(
  "doom3",
  "d3",
  {
    // The game measures a blast to the victim's box.
    radiusDamage: "radiusDamage(centre(guard), 4, 40, none)",
    isAnimating: `playAnimation(lift, "wave"); wait(0.5); tell(isAnimating(lift)); wait(1); tell(isAnimating(lift))`,
    stopAnimation: `loopAnimation(box, "walk"); wait(0.5); stopAnimation(box); loopAnimation(guard, "walk"); stopAnimation(guard)`,
    // So are these.
    inventory: `setInventory(player(), "shells", 4); tell(inventory(player(), "shells"))`,
    setInventory: `setInventory(player(), "shells", -4); tell(inventory(player(), "shells"))`,
    giveInventory: `giveInventory(player(), "shells", 4); giveInventory(player(), "shells", 2); tell(inventory(player(), "shells"))`,
    scrollMaterial: "scrollMaterial(box, vec(1, 0, 0)); tell(materialParameter(box, 5))",
  },
  [...COUNTS, "setFogDistance", "setFogColor"],
);

it("counts teams and scores in Doom 3", async () => {
  const rules = `main() { setTeam(player(), 3); setScore(player(), 7); setTeamScore(3, 9);
    print(text(team(player()) + score(player()) * teamScore(3) + teamScore(1))); }`;
  expect((await runPorted(neutralScript(rules).script, "doom3")).printed).toEqual(["66"]);
});

it("makes fog with one fog light in Doom 3", async () => {
  const rules = "main() { setFogColor(vec(1, 0.5, 0)); setFogDistance(25.4); }";
  const { timeline } = await runPorted(neutralScript(rules).script, "doom3");
  const calls = timeline.flatMap((entry) => (entry.type === "call" ? [entry] : []));
  const parms = calls
    .filter(({ call }) => call.endsWith("setLightParm"))
    .map(({ args }) => args.map(({ data }) => data).slice(-2));
  expect(parms).toEqual([
    [0, 1],
    [1, 0.5],
    [2, 0],
    [3, 1000],
  ]);
  expect(calls.filter(({ call }) => call.endsWith("spawn"))).toHaveLength(1);
});

describe("what would stop the game", () => {
  it("a loop that removes an entity until it is gone lets the frame end", async () => {
    const files = { "a.scr": `while ($guard) { println "once"\n$guard runto $player\n$guard remove }` };
    expect((await verified(files, "doom3")).verdict).toMatchObject({ outcome: "same", failures: [] });
  });

  it("only a character is made an enemy", async () => {
    const { files } = await convert({ "a.scr": "$gun setaimtarget $spot\n$gun setaimtarget $player" }, { to: "doom3" });
    expect(files["a.script"]!.match(/(setEnemy|takeAim)\(.*/g)).toEqual([
      expect.stringMatching(/^takeAim.*spot/),
      "setEnemy( $player1 );",
    ]);
  });

  it("the sounds of one Unreal package stay apart", async () => {
    const text = "class A extends Actor; function PostBeginPlay() { PlaySound(Sound'Pack.Group.Hit'); }";
    expect((await convert({ "A.uc": text }, { to: "doom3" })).files["A.script"]).toContain('"Pack/Group/Hit"');
  });
});

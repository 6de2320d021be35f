import { expect, it } from "vitest";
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
  },
  COUNTS,
);

it("counts teams and scores in Doom 3", async () => {
  const rules = `main() { setTeam(player(), 3); setScore(player(), 7); setTeamScore(3, 9);
    print(text(team(player()) + score(player()) * teamScore(3) + teamScore(1))); }`;
  expect((await runPorted(neutralScript(rules).script, "doom3")).printed).toEqual(["66"]);
});

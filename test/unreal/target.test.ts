import { targetSuite } from "../port/target-suite.js";

await targetSuite(
  "unreal",
  "ue2",
  {
    owner: `let shot = fire(guard, "bolt"); tell(health(owner(shot))); remove(shot)`,
    // These are variables of the support classes, and the rooms' tests show what they do.
    setLocked: "setLocked(lift, true); setLocked(lift, false); tell(isLocked(lift))",
    isLocked: "tell(isLocked(lift)); setLocked(lift, true); tell(isLocked(lift))",
    setEnabled: "setEnabled(room, false); tell(1)",
    // A light holds the colour.
    color: "point(color(box)); setColor(box, vec(1, 0.5, 0.25)); point(color(box) * 20)",
    setColor: "setColor(box, vec(0, 0.2, 0.8)); point(color(box) * 20)",
  },
  [
    // Goals are only announced.
    ...["showGoal", "addGoal", "completeGoal"],
    // The simulated engine shows none of these, or has no weapons. `effects.test.ts` reads most of what they set.
    ...["fadeScreen", "fadeScreenTo", "setFogDistance", "setFogColor", "scrollMaterial", "setPortalOpen"],
    ...["setWeightless", "setFlying", "selectWeapon"],
  ],
);

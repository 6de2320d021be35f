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
  },
  // Goals are only announced.
  ["showGoal", "addGoal", "completeGoal"],
);

import type { LevelMeanings } from "../../setting.js";

export const quirksOf: LevelMeanings["quirksOf"] = ({ uses, fixture: { parent, door } }, threadsOf) => {
  const usesAny = (...concepts: string[]): boolean => concepts.some((name) => uses.has(name));
  const sentences = [
    door?.by.includes("touch") && door.wait < Infinity && "in its own game it stays open while the player is near",
    door?.isLocked && uses.has("trigger") && "only the script's own triggering unlocks it, and not another entity's",
  ];
  const waits = [
    usesAny("moveTo", "moveBy", "moveToEntity") &&
      usesAny("rotateTo", "rotateBy") &&
      "it waits for both a move and a turn, and in its own game only for the later of the two",
    uses.has("waitForMove") &&
      threadsOf("waitForMove") > 1 &&
      "in its own game only one thread waits for a move: a second goes on at once, and after a new order the first never does",
  ];
  return {
    self: sentences.filter(Boolean).join("; "),
    moveBy:
      (parent !== undefined || uses.has("attach")) && "in its own game the direction turns with what it is bound to",
    waitForMove: waits.filter(Boolean).join("; "),
    trigger: uses.has("setEnabled") && "in its own game this fires even a trigger that is disabled",
    setEnabled: door && "in its own game a door takes this to be about the player's coming near",
  };
};

import type { LevelMeanings } from "../../setting.js";

const BOUND = "in its own game the direction turns with what it is bound to";

export const quirksOf: LevelMeanings["quirksOf"] = ({ uses, fixture: { parent, door, pace } }) => {
  const isBound = parent !== undefined || uses.has("attach");
  const moves = ["moveTo", "moveBy", "moveToEntity"].some((name) => uses.has(name));
  const isBySpeed = uses.has("setMoveSpeed") || (Boolean(pace?.speed) && !uses.has("setMoveTime"));
  return {
    rotateBy: isBySpeed && "at a set speed, a turn in its own game lasts as long as the move that goes with it",
    setSpin: moves && "in its own game the end of a move ends a spin too",
    self: door && door.wait < Infinity && "in its own game it stays open while somebody is in its way",
    moveBy: isBound && BOUND,
    moveTo: isBound && BOUND,
    stop: uses.has("waitForMove") && "a thread that waits for the move goes on, and in its own game it ends",
    isOpen: door && "in its own game a door counts as open until it is quite shut",
  };
};

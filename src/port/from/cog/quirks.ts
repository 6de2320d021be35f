import { distance } from "../../../levels/geometry.js";
import type { LevelMeanings } from "../../setting.js";

export const quirksOf: LevelMeanings["quirksOf"] = ({ uses, events, fixture: { frames, angles } }) => ({
  isMoving:
    (uses.has("rotateAbout") || frames.some((frame) => distance(frame.angles, angles) > 1)) &&
    "it gives 1, where its own game gives 2 during a turn and 3 during both",
  currentFrame:
    (uses.has("moveToFrame") || uses.has("rotateAbout")) &&
    "in its own game `SkipToFrame` and `RotatePivot` lose count of the frames",
  stop: events.has("arrived") && "in its own game this sends `arrived` at once, even to a thing at rest",
  moveThroughFrames: events.has("blocked") && "each game has its own rules for what blocks a mover, and how that hurts",
  "attach:1": (events.has("enter") || events.has("exit")) && "in its own game this sends `entered`, and later `exited`",
  damage: events.has("damaged") && "in its own game `damaged` comes at once, and even to what takes no harm",
});

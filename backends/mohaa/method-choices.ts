import type { Expression } from "../../src/ir/expressions.js";
import type { Span } from "../../src/source/source-file.js";

/** Calls a rule of the table by its name. */
export type Helper = (name: string, args: readonly Expression[], span: Span) => Expression;

/** The rule to use for a concept whose entities may be none. */
export const GUARDED: Readonly<Record<string, string>> = {
  position: "position_of",
  velocity: "velocity_of",
  right: "right_of",
  health: "health_of",
  nameOf: "name_of",
  isOpen: "is_open",
  isInside: "is_inside",
  canSee: "can_see",
};

/** The templates that reach nobody until the level has spawned. */
export const NEEDS_LEVEL =
  /\$|^(?:cue|freeze|release)player|^(?:drawhud|huddraw|showmenu|hidemenu|soundtrack|(?:mission|level)transition|setcvar|fade|iprintln|earthquake|addobjective|radiusdamage|trace)/;

const CHANNEL_USERS = ["stopSound", "waitForSound", "setSoundVolume", "fadeSound", "fadeOutSound"];

/** A concept is done by its rule `NAME_plain` unless the script uses one of those that need its bookkeeping. */
export const PLAIN_UNLESS: Readonly<Record<string, readonly string[]>> = {
  setVisible: ["isVisible"],
  setSolid: ["isSolid"],
  setLocked: ["isLocked"],
  stopSoundsOn: [...CHANNEL_USERS, "fadeSoundsOn"],
  playSound: CHANNEL_USERS,
  playSoundOn: CHANNEL_USERS,
  playSoundAt: CHANNEL_USERS,
  loopSoundOn: [...CHANNEL_USERS, "fadeSoundsOn"],
};

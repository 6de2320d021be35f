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
  /\$|^(?:cue|freeze|release)player|^(?:drawhud|fade|iprintln|earthquake|addobjective|radiusdamage|trace)/;

const MOVE_WATCHERS = ["isMoving", "waitForMove", "stop", "rotateBy", "rotateTo", "await_arrived"];
const CHANNEL_USERS = ["stopSound"];

/** A concept is done by its rule `NAME_plain` unless the script uses one of those that need its bookkeeping. */
export const PLAIN_UNLESS: Readonly<Record<string, readonly string[]>> = {
  setVisible: ["isVisible"],
  setLight: ["light"],
  moveTo: MOVE_WATCHERS,
  stop: ["moveTo", "moveBy", "moveToEntity", "moveToFrame", "rotateBy", "rotateTo", "setSpin"],
  playSound: CHANNEL_USERS,
  playSoundOn: CHANNEL_USERS,
  playSoundAt: CHANNEL_USERS,
  loopSoundOn: CHANNEL_USERS,
};

/** The game measures a bound mover's goal from its parent. In a script that binds and moves, these are done by `NAME_bound`. */
export const MOVES: readonly string[] = ["moveTo", "moveBy", "moveToEntity"];
export const BINDINGS: readonly string[] = ["attach", "detach"];
